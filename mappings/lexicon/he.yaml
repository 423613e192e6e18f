# Hebrew. lists.yaml says what each list means. New words go under `in-this-language`.
language: he

in-any-language:
  placeholders: [אנונימי]
