# Swedish. lists.yaml says what each list means. New words go under `in-this-language`.
language: sv

in-any-language:
  born: [född]
  died: [död]
  perhaps: [kanske, troligen, förmodligen, möjligen]
  placeholders: [anonymt, okänd]
  dedicated-to: [till]
  conjunctions: [och]
  by: [av]
  after-open-hyphen: [och]

in-this-language:
  months: {januari: 1, februari: 2, maj: 5, augusti: 8}
  date-fillers: [måndag, tisdag, onsdag, torsdag, fredag, lördag, söndag, den]
