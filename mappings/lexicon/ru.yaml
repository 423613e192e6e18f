# Russian. lists.yaml says what each list means. New words go under `in-this-language`.
language: ru

in-any-language:
  placeholders: [аноним, неизвестен, неизвестный]
