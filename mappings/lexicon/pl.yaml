# Polish. lists.yaml says what each list means. New words go under `in-this-language`.
language: pl

in-any-language:
  born: [ur., urodzony, urodzona]
  died: [zm., zmarł, zmarła]
  perhaps: [prawdopodobnie, zapewne, być może]
  at-a-place: [w, we]
  placeholders: [nieznany]
  organisations: [akademia*, akademy*]
  before: [przed]

in-this-language:
  months: {stycznia: 1, lutego: 2, marca: 3, kwietnia: 4, maja: 5, czerwca: 6, lipca: 7, sierpnia: 8, września: 9,
    października: 10, listopada: 11, grudnia: 12}
  date-fillers: [dnia, r., roku]
