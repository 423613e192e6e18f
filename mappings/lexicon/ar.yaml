# Arabic. lists.yaml says what each list means. New words go under `in-this-language`.
language: ar

in-any-language:
  placeholders: [majhūl, مجهول]
