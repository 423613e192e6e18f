# Polish. lists.yaml says what each list means. New words go under `in-this-language`.
language: pl

in-any-language:
  placeholders: [nieznany]
  organisations: [akademia*, akademy*]
  before: [przed]
