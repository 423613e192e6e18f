# Swedish. lists.yaml says what each list means. New words go under `in-this-language`.
language: sv

in-any-language:
  placeholders: [anonymt, okänd]
  dedicated-to: [till]
