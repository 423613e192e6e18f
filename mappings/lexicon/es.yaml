# Spanish. lists.yaml says what each list means. New words go under `in-this-language`.
language: es

in-any-language:
  placeholders: [desconocida, desconocido]
  organisations: [academia*]
