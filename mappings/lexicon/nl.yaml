# Dutch. lists.yaml says what each list means. New words go under `in-this-language`.
language: nl

in-any-language:
  perhaps: [misschien, waarschijnlijk, vermoedelijk, wellicht, mogelijk]
  at-a-place: [te]
  placeholders: [anoniem, onbekend]
  conjunctions: [en]
  by: [door]
  before: [voor]
  after: [na]

in-this-language:
  parts-of-a-letter: {afzender: sender, geadresseerde: addressee, ontvanger: addressee, plaats: place}
