# French. lists.yaml says what each list means. New words go under `in-this-language`.
language: fr

in-any-language:
  born: [né, née, naquit]
  died: [mort, morte, mourut, décédé, décédée]
  perhaps: [peut-être, probablement, vraisemblablement, sans doute]
  at-a-place: [à, au, aux, en, dans]
  letters: [lettre]
  senders: [expéditeur]
  addressees: [destinataire]
  not-the-author: [trad, tradu*]
  link-words: [ici]
  kinds-of-witness: [autographe, brouillon, copie, édition, imprimé, manuscrit, première, témoin]
  placeholders: [anonyme, auteur inconnu, collection privée, inconnu, inconnue, sans lieu, sans nom, sans titre]
  placeholder-words: [inconnu, inconnue]
  roles:
    auteur: rel:aut
    traducteur: rel:trl
  organisations: [academie*, bibliothè*, bibliotè*, fondation*, societe*, societé*, sociéte*, société*]
  dedicated: [dédié, dédiée]
  dedicated-to: [à]
  alternatives: [ou]
  before-or-after: [après, avant]
  other-occasions: [enterré, enterrée, inhumé, inhumée]
  not-there: [près de]
  nearby: [près]
  elsewhere: [aujourd'hui]
  on-a-date: [en, le]
  performances: [première]
  no-shelfmark: [sans*]
  syriaca-asides: [extr*, fgt*, fragm*, histoire*, incompl*, introuv*, lacun*, ms disparu*, ms perdu*, mss disparu*,
    mss perdu*, mutil*]
  syriaca-counted: [pièces*, textes*]
  syriaca-remarks: [aucun, est, inconnu, inconnus, indéterminé, indéterminés, sont]
  syriaca-common-words: [bibliothèque, église, fonds, monastère, nationale, syriaque, université]
  syriaca-references: [voir]
  syriaca-conjunctions: [et]
  attributed-to: [attribué à]
  also-named: [né, née]
  conjunctions: [et]
  by: [par]
  until: [au plus tard, jusqu'à, jusqu'au, jusqu'en, pas après]
  since: [au plus tôt, depuis, pas avant]
  before: [avant]
  after: [après]
  shortly: [peu]
  between: [de, entre]
  between-and: [à, et]
  date-fillers: [de, en, le]
  ordinal-endings: [er]
  parts-of-a-date: [début, fin]
  before-christ: [av. J.-C.]
  gregorian-era: [ap. J.-C.]
  months:
    janvier: 1
    février: 2
    mars: 3
    avril: 4
    juin: 6
    juillet: 7
    août: 8
    septembre: 9
    sepembre: 9
    octobre: 10
    novembre: 11
    décembre: 12

in-this-language:
  divisions: {tome: volume, livre: book, partie: part, chapitre: chapter, acte: act, scène: scene, chant: canto,
    lettre: letter}
  numbers: {premier: 1, second: 2, deuxième: 2, troisième: 3, quatrième: 4, cinquième: 5, sixième: 6, septième: 7,
    huitième: 8, neuvième: 9, dix: 10, dixième: 10, onzième: 11, douzième: 12, treizième: 13, quatorzième: 14,
    quinzième: 15, seizième: 16, vingtième: 20}
  number-endings: [e]
  parts-of-a-letter: {auteur: sender, destinataire: addressee, expéditeur: sender, lettre: letter, lieu: place}
  months: {janv: 1, févr: 2, avr: 4, juil: 7}
  date-fillers: [lundi, mardi, mercredi, jeudi, vendredi, samedi, dimanche, ce]
