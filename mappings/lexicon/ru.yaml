# Russian. lists.yaml says what each list means. New words go under `in-this-language`.
language: ru

in-any-language:
  perhaps: [возможно, вероятно, предположительно, видимо, по-видимому]
  at-a-place: [в]
  placeholders: [аноним, неизвестен, неизвестный]
