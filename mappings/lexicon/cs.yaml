# Czech. lists.yaml says what each list means. New words go under `in-this-language`.
language: cs

in-any-language:
  placeholders: [neznámý]
  before: [před]
