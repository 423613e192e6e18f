# Portuguese. lists.yaml says what each list means. New words go under `in-this-language`.
language: pt

in-any-language:
  placeholders: [desconhecido]
  after: [depois de]
