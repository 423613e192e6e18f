# Dutch. lists.yaml says what each list means. New words go under `in-this-language`.
language: nl

in-any-language:
  placeholders: [anoniem, onbekend]
  conjunctions: [en]
  by: [door]
  before: [voor]
  after: [na]
