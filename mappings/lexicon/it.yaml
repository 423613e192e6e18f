# Italian. lists.yaml says what each list means. New words go under `in-this-language`.
language: it

in-any-language:
  born: [nato, nata, nacque]
  died: [morto, morta, morì]
  perhaps: [forse, probabilmente, presumibilmente]
  at-a-place: [a, ad]
  kinds-of-witness: [autografo, edizione, manoscritto, prima, stampa, testimone]
  placeholders: [anonima, anonimo, collezione privata, ignoto, sconosciuto]
  organisations: [bibliote*, museo]
  dedicated-to: [a]
  alternatives: [o]
  before-or-after: [dopo, prima del]
  not-there: [presso, vicino a, vicino ad]
  nearby: [presso]
  elsewhere: [oggi, ora]
  on-a-date: [nel]
  no-shelfmark: [senza*]
  syriaca-common-words: [sir]
  conjunctions: [e]
  by: [da]
  until: [entro, fino a, fino al, non dopo]
  since: [dal, non prima del]
  before: [prima del]
  after: [dopo, dopo il]
  shortly: [poco]
  between: [dal, fra, tra]
  between-and: [al, e]
  gregorian-era: [dC, d.C.]
  months:
    gennaio: 1
    febbraio: 2
    marzo: 3
    aprile: 4
    maggio: 5
    giugno: 6
    luglio: 7
    agosto: 8
    settembre: 9
    ottobre: 10
    dicembre: 12

in-this-language:
  divisions: {libro: book, parte: part, capitolo: chapter, capo: chapter, atto: act, scena: scene, canto: canto,
    lettera: letter}
  numbers: {prim: 1, second: 2, terz: 3, quart: 4, quint: 5, sest: 6, settim: 7, ottav: 8, non: 9, decim: 10,
    undicesim: 11, dodicesim: 12}
  number-endings: [a, o]
  parts-of-a-letter: {data: date, destinatario: addressee, lettera: letter, luogo: place, mittente: sender}
  date-fillers: [lunedì, martedì, mercoledì, giovedì, venerdì, sabato, domenica, il, li, del, di, addì]
