# Latin. lists.yaml says what each list means. New words go under `in-this-language`.
language: la

in-any-language:
  placeholders: [anonymi, anonymus, et al., et alii, ignotus, in situ, incertus, N. N., nomen nescio, s. l., s. n.,
    sine loco, sine nomine, varii]
  alternatives: [vel]
  before-or-after: [ante, post]
  no-shelfmark: [s.*, sin*]
  syriaca-asides: [incipit*]
  syriaca-common-words: [cod, codex, fol, oct, quart]
  syriaca-references: [cf, cfr]
