# Latin. lists.yaml says what each list means. New words go under `in-this-language`.
language: la

in-any-language:
  born: [natus]
  died: [obiit, ob., mortuus, mortua]
  perhaps: [fortasse, forsan, forsitan, probabiliter]
  at-a-place: [apud]
  kinds-of-witness: [codex, codices, editio, princeps]
  placeholders: [anonymi, anonymus, et al., et alii, ignotus, in situ, incertus, N. N., nomen nescio, s. l., s. n.,
    sine loco, sine nomine, varii]
  alternatives: [vel]
  before-or-after: [ante, post]
  no-shelfmark: [s.*, sin*]
  syriaca-asides: [incipit*]
  syriaca-common-words: [cod, codex, fol, oct, quart]
  syriaca-references: [cf, cfr]
  also-named: [i.e, i. e, recte]
  see-note: [cf.]
  until: [non post, terminus ante quem]
  since: [non ante, terminus post quem]
  before: [ante]
  after: [post]
  shortly: [paulo]
  between: [inter]
  date-fillers: [anno]
  hijri-era: [AH, A.H., H.]
  solar-hijri-era: [AHS, A.HS, AH S, A.H.S., AP, A.P.]
  rumi-era: [AR, A.R.]
  seleucid-era: [AG, A.G., AGr, A.Gr.]
  hebrew-era: [AM, A.M.]
  ethiopian-era: [AM, A.M.]
  coptic-era: [AM, A.M.]
  surely-hijri: [AH, A.H.]
  surely-seleucid: [AG, A.G., AGr, A.Gr.]

in-this-language:
  divisions: {liber: book, lib: book, pars: part, caput: chapter, capitulum: chapter, cap: chapter, actus: act,
    scaena: scene, scena: scene, scoena: scene, epistola: letter, epistula: letter, carmen: poem}
  numbers: {prim: 1, secund: 2, terti: 3, quart: 4, quint: 5, sext: 6, septim: 7, octav: 8, non: 9, decim: 10,
    undecim: 11, duodecim: 12}
  number-endings: [a, um, us]
