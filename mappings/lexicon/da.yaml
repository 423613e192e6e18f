# Danish. lists.yaml says what each list means. New words go under `in-this-language`.
language: da

in-any-language:
  perhaps: [måske, formentlig, sandsynligvis, muligvis]
  at-a-place: [i, på]
  placeholders: [ukendt]
  dedicated-to: [til]
  alternatives: [eller]
  conjunctions: [og]
  by: [af]
  after-open-hyphen: [eller, og]
  after: [efter]
