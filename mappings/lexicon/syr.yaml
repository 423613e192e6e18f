# Syriac. lists.yaml says what each list means. New words go under `in-this-language`.
language: syr

in-any-language:
  syriaca-asides: [memra*]
  honorifics: [Mar, Mār]
