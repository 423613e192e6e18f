# Dutch. lists.yaml says what each list means. New words go under `in-this-language`.
language: nl

in-any-language:
  died: [gestorven, overleden]
  perhaps: [misschien, waarschijnlijk, vermoedelijk, wellicht, mogelijk]
  at-a-place: [te]
  placeholders: [anoniem, onbekend]
  conjunctions: [en]
  by: [door]
  before: [voor]
  after: [na]

in-this-language:
  parts-of-a-letter: {afzender: sender, geadresseerde: addressee, ontvanger: addressee, plaats: place}
  months: {januari: 1, februari: 2, maart: 3, mei: 5, augustus: 8}
  date-fillers: [maandag, dinsdag, woensdag, donderdag, vrijdag, zaterdag, zondag, op, den]
