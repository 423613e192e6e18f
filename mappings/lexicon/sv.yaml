# Swedish. lists.yaml says what each list means. New words go under `in-this-language`.
language: sv

in-any-language:
  perhaps: [kanske, troligen, förmodligen, möjligen]
  placeholders: [anonymt, okänd]
  dedicated-to: [till]
  conjunctions: [och]
  by: [av]
  after-open-hyphen: [och]
