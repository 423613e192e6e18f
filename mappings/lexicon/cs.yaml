# Czech. lists.yaml says what each list means. New words go under `in-this-language`.
language: cs

in-any-language:
  born: [narozen, narozena]
  died: [zemřel, zemřela]
  perhaps: [snad, pravděpodobně, možná, patrně]
  at-a-place: [v, ve]
  placeholders: [neznámý]
  before: [před]

in-this-language:
  months: {ledna: 1, února: 2, března: 3, dubna: 4, května: 5, června: 6, července: 7, srpna: 8, září: 9, října: 10,
    listopadu: 11, prosince: 12}
  date-fillers: [dne]
