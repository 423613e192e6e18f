# Icelandic. lists.yaml says what each list means. New words go under `in-this-language`.
language: is

in-any-language:
  placeholders: [óþekkt, óþekktur, óvíst]
  alternatives: [eða]
