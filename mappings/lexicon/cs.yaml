# Czech. lists.yaml says what each list means. New words go under `in-this-language`.
language: cs

in-any-language:
  perhaps: [snad, pravděpodobně, možná, patrně]
  at-a-place: [v, ve]
  placeholders: [neznámý]
  before: [před]
