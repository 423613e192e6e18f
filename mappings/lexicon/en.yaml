# English. lists.yaml says what each list means. New words go under `in-this-language`.
language: en

in-any-language:
  contributions: [article, editorial, essay, item, obituary, review]
  sites: [abbey, building, castle, cemetery, church, house, monastery, monument, monuList, site, street, temple]
  landscapes: [area, bay, coast, desert, forest, island*, isle, lake, mount*, ocean, peninsula, plain, region, river,
    sea, valley]
  born: [b., born, birthplace, native of]
  died: [d., died, dies, killed, executed, murdered, martyred, drowned]
  perhaps: [perhaps, possibly, probably, presumably, maybe, apparently, likely, most likely, prob., poss.]
  at-a-place: [at, in]
  ranks: [former, main, other, paid, primary, principal, secondary, unknown, unpaid]
  letters: [epistle, letter, postcard, telegram]
  senders: [author, from, sender, writer]
  addressees: [addressee, receiver, recipient, to]
  not-the-author: [after, ed, edit*, illustrat*, to, tr, trans, transl*]
  link-words: [above, below, click here, here, ibid, ibid., link, online, see, there, this, website]
  page-words: [and, cf, col, fig, n, "no", nos, nr, page, pages, pl, see]
  kinds-of-witness: [autograph, base, codex, copy, draft, edition, fair, first, folio, fragment, holograph, manuscript, ms, mss, original,
    print*, proof*, quarto, second, text, the, third, transcript*, typescript, version, witness]
  placeholders: [a gentleman, a lady, and others, anon., anonymous, anonymous author, at sea, author unknown, blank,
    lost, nameless, no name, not identified, not known, not stated, others, place unknown, private collection, trad.,
    traditional, unattributed, uncertain, undetermined, unidentified, unidentified author, unidentified text, unknown,
    unknown author, unknown composer, unknown person, unknown place, unknown scribe, unnamed, unspecified, untitled,
    various]
  placeholder-words: [unidentified, unknown, various]
  roles:
    abridger: rel:abr
    adapter: rel:adp
    addressee: rel:rcp
    annotator: rel:ann
    arranger: rel:arr
    artist: rel:art
    attributed: rel:att
    attributed author: rel:att
    attributed name: rel:att
    author: rel:aut
    binder: rel:bnd
    bookbinder: rel:bnd
    bookseller: rel:bsl
    co-author: rel:aut
    co-editor: rel:edt
    collector: rel:col
    commentator: rel:cwt
    compiler: rel:com
    composer: rel:cmp
    conductor: rel:cnd
    contributor: rel:ctb
    copyist: rel:scr
    corrector: rel:crr
    creator: rel:cre
    dedicatee: rel:dte
    dedicator: rel:dto
    disputed: rel:dub
    donor: rel:dnr
    doubtful: rel:dub
    dubious: rel:dub
    editor: rel:edt
    encoder: rel:mrk
    engraver: rel:egr
    former owner: rel:fmo
    funder: rel:fnd
    general: rel:edt
    general editor: rel:edt
    illuminator: rel:ilu
    illustrator: rel:ill
    librettist: rel:lbt
    lyricist: rel:lyr
    owner: rel:own
    patron: rel:pat
    performer: rel:prf
    photographer: rel:pht
    poet: rel:lyr
    printer: rel:prt
    proofreader: rel:pfr
    pseudo: tg:pseudonymousAuthor
    pseudonymous: tg:pseudonymousAuthor
    publisher: rel:pbl
    recipient: rel:rcp
    rubricator: rel:rbr
    scribe: rel:scr
    singer: rel:sng
    sponsor: rel:spn
    transcriber: rel:trc
    translated by: rel:trl
    translator: rel:trl
    writer: rel:aut
  organisations: [academy*, archive, archives, association*, center for*, centre for*, church of, college*,
    committee*, consortium*, council*, department*, foundation*, group, inc, institut*, libraries, library, ltd,
    ministry*, museum*, partnership*, project*, society*, team, universit*]
  personal-titles: [Dr, Mr, Mrs, Ms, Prof, Sir]
  named-after-persons: ["*foundation*", "*fund*", "*institut*", "*librar*", "*trust*"]
  partners: [and, "&"]
  dedicated: [dedicated]
  dedicated-to: [for, to]
  alternatives: [or]
  before-or-after: [after, before, by, since, until]
  other-occasions: [baptis*, baptiz*, burial, buried, christened, interred]
  not-there: [from, near, of, to, toward, towards]
  there: ["*city of", "*island of", "*native of", "*parish of", "*town of", "*village of"]
  nearby: [east of, from, near, north of, northeast of, northwest of, outside, south of, southeast of, southwest of,
    west of]
  elsewhere: [brought, kept, moved, now, taken, today, transferred]
  not-at: [not, not at, not in]
  on-a-date: [in, on]
  in-place: [in situ]
  samples: [demo, example, sample]
  nothing-known: [n/a, na, none, unknown, not seen, non vidi, no gnd provided, not provided]
  performances: [first performance, first performances, firstPerformance, firstPerformances, performance,
    performances, premiere]
  no-shelfmark: [no*, without*]
  keepers: [archive, archives, library, museum]
  kinds-of-keeper: [college, main, old, university]
  articles: [the]
  secondary-literature: ["*further reading*", "*references*", "*secondar*", "*studies*"]
  online: [online]
  range-units: [f, ff, fol, foll, p, pp, vol]
  mei-range-units: [no]
  mei-extent-units: [folio, folios, leaves, page, pages]
  cmo-origins: [creation, origin, origination, production]
  cmo-units: [col, cols, f, ff, fol, folio, folios, fols, l, leaf, leaves, line, lines, ll, no, nos, number, numbers,
    p, page, pages, piece, piece no, piece nos, pp, vol, vols, volume, volumes]
  syriaca-asides: [excerpt*, lost*, section*]
  syriaca-remarks: [are, has, have, is, none, not, undetermined, unidentified, unknown, unspecified, was, were]
  syriaca-common-words: [add, additional, church, coll, collection, college, library, monastery, ms, mss, national,
    no, number, or, orient, oriental, shelf, syr, syriac, university]
  syriaca-references: [see]
  syriaca-conjunctions: [and]
  attributed-to: [ascribed to, attr to, attr. to, attrib to, attrib. to, attributed to]
  attributed-how: [formerly, here, sometimes, traditionally]
  no-name: [a, an, the]
  attributed: [attr, attrib, attributed]
  also-named: [alias, known as, pseud*]
  conjunctions: [and]
  by: [by]
  done: [copied, ed, edited, eds, printed, published, tr, trans, translated, written]
  honorifics: [Dr, Mr, Mrs, Prof, Rev, Saint, Sir, St, the]
  distancing: [ascribed, attr, attrib, attributed, not, or, ps, pseudo]
  after-open-hyphen: [and, or]
  see-note: [above, below, n., nn., note, notes, see]
  until: [by, no later than, not after, not later than, till, until, up to]
  or-earlier: [at the latest, or before, or earlier]
  since: [from, no earlier than, not before, not earlier than, since]
  or-later: [at the earliest, onward, onwards, or after, or later]
  before: [bef., before, earlier than, pre, prior to]
  after: [aft., after, later than]
  shortly: [just, shortly, some time, sometime, soon]
  between: [between, from]
  between-and: [and, to, until]
  date-fillers: [dated, in, month, of, on, the, year, Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday]
  ordinal-endings: [nd, rd, st, th]
  parts-of-a-date: [beginning, early, end, late, mid, middle]
  before-christ: [BC, B.C., BCE, B.C.E., BC E, B CE]
  gregorian-era: [AD, A.D., CE, C.E.]
  julian-era: [AD, A.D., CE, C.E., OS, O.S.]
  seleucid-era: [Greeks]
  ethiopian-era: [EC, E.C.]
  not-this-calendar: [convert*, no, not, regnal, than, unlike]
  months:
    January: 1
    Jan: 1
    February: 2
    Feb: 2
    March: 3
    Mar: 3
    April: 4
    Apr: 4
    May: 5
    June: 6
    Jun: 6
    July: 7
    Jul: 7
    August: 8
    Aug: 8
    September: 9
    Sept: 9
    Sep: 9
    Sepember: 9
    October: 10
    Oct: 10
    November: 11
    Nov: 11
    December: 12
    Dec: 12

in-this-language:
  divisions: {volume: volume, vol: volume, book: book, booke: book, part: part, chapter: chapter, chap: chapter,
    ch: chapter, section: section, sect: section, act: act, scene: scene, canto: canto, letter: letter, poem: poem,
    sonnet: poem, psalm: poem}
  numbers: {one: 1, first: 1, two: 2, second: 2, three: 3, third: 3, four: 4, fourth: 4, five: 5, fifth: 5, six: 6,
    seven: 7, eight: 8, eighth: 8, nine: 9, ninth: 9, ten: 10, eleven: 11, twelve: 12, twelfth: 12, thirteen: 13,
    fourteen: 14, fifteen: 15, sixteen: 16, seventeen: 17, eighteen: 18, nineteen: 19, twenty: 20, twentieth: 20,
    thirty: 30, thirtieth: 30, forty: 40, fortieth: 40, fifty: 50, fiftieth: 50, hundred: 100}
  number-endings: [th]
  before-a-number: [the]
  parts-of-a-letter: {addressee: addressee, author: sender, date: date, from: sender, let: letter, letter: letter,
    place: place, receiver: addressee, recipient: addressee, sender: sender, to: addressee, writer: sender}
