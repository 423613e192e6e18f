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
  divisions: {boek: book, deel: part, hoofdstuk: chapter, bedrijf: act, toneel: scene, tooneel: scene}
  numbers: {eerste: 1, tweede: 2, derde: 3, vierde: 4, vijfde: 5, zesde: 6, zevende: 7, achtste: 8, negende: 9,
    tiende: 10}
  parts-of-a-letter: {afzender: sender, geadresseerde: addressee, ontvanger: addressee, plaats: place}
  months: {januari: 1, februari: 2, maart: 3, mei: 5, augustus: 8}
  date-fillers: [maandag, dinsdag, woensdag, donderdag, vrijdag, zaterdag, zondag, op, den]
