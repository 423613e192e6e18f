# Polish. lists.yaml says what each list means. New words go under `in-this-language`.
language: pl

in-any-language:
  perhaps: [prawdopodobnie, zapewne, być może]
  at-a-place: [w, we]
  placeholders: [nieznany]
  organisations: [akademia*, akademy*]
  before: [przed]
