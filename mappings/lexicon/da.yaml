# Danish. lists.yaml says what each list means. New words go under `in-this-language`.
language: da

in-any-language:
  born: [født]
  died: [død]
  perhaps: [måske, formentlig, sandsynligvis, muligvis]
  at-a-place: [i, på]
  placeholders: [ukendt]
  dedicated-to: [til]
  alternatives: [eller]
  conjunctions: [og]
  by: [af]
  after-open-hyphen: [eller, og]
  after: [efter]

in-this-language:
  months: {marts: 3, maj: 5}
  date-fillers: [mandag, tirsdag, onsdag, torsdag, fredag, lørdag, søndag, den]
