# What each list means. The words are in the files beside this one, and docs/lexicon.md describes their form.
new-lists:
  # Persons and bodies
  placeholders: Whole names that stand for nobody and nothing in particular.
  placeholder-words: A short name that begins or ends with one of these is a placeholder too, as "Place of origin
    unknown" is.
  roles: A table of words for what someone did, each with its property.
  organisations: Before any comma or bracket, these make an unmarked name that of a body.
  personal-titles: At the start of a name, and in this very case, these make a funder or publisher a person.
  named-after-persons: With one of these, a name that starts with a personal title is that of a body after all.
  partners: Between two capitalised names, these leave open whether two persons or a firm are meant.
  dedicated: May stand before a word of `dedicated-to`.
  dedicated-to: All that a dedication says before the dedicatee's name.
  ranks: As the @type of an occupation, these say how much it mattered, and not what it was.

  # Letters, bylines and links
  letters: The @type of a text or division that is a letter.
  senders: The @role of the participant who sent a letter.
  addressees: The @role of the participant to whom it was sent.
  not-the-author: With one of these, a byline may name someone other than the author.
  link-words: The words of a link that do not name what it leads to.
  page-words: With `range-units`, the words that a reference may have and still give only a place in a book.

  # Letters
  parts-of-a-letter: A table for `teigraph init` of the words in the names of a project's own elements. Each means
    sender, addressee, place or date, or only letter.

  # Witnesses
  kinds-of-witness: Words for a witness that any work may have. Files that describe one so mean different ones,
    unless they add a name and a number.

  # Places and events
  alternatives: Between two names of places, these say that it is one or the other.
  perhaps: With one of these, the editor leaves a name or a place open, so that it is a claim and no fact.
  at-a-place: Prepositions that lead to the place where something happened.
  born: In the prose of a birth, these lead to its place. After a name, they lead to the year of birth.
  died: These do the same for a death.
  sites: Values of @type that make a place beside a `settlement` a site in it.
  landscapes: Words in the @type or the name of a `geogName` that is no site in the `settlement` beside it.
  before-or-after: In a birth or death, the date after one of these is not the date of it.
  other-occasions: In a birth or death, the dates and places after one of these belong to another event.
  not-there: In a birth or death, the place after one of these is not where it happened.
  there: Phrases that end in a word of `not-there`, and yet lead to the place itself.
  nearby: Beside a place's name, these say that the coordinates are not that place's.
  elsewhere: In the account of a find, a place after one of these is not where the object was found.
  not-at: Nor is a place that directly follows one of these.
  on-a-date: In a provenance, the one date that directly follows one of these is the date of the event.
  nothing-known: A provenance, a summary, a hand's description or a register's note that says only this is left out.
  in-place: What stands for the keeper of an object that has not been moved.
  samples: At the start of a file's title, these say that it only shows how to encode.
  performances: The heading or type of an MEI event that is a performance.

  # Manuscripts and books
  no-shelfmark: A shelfmark that starts with one of these, and has no digit, says that there is none.
  keepers: Names of repositories that many institutions have, so that a label needs the institution's name too.
  kinds-of-keeper: May stand before a word of `keepers`.
  articles: May stand before both.
  secondary-literature: The heading or type of a bibliography whose entries are no sources of the text.
  online: A place of publication that is no place.
  range-units: A cited range that starts with one of these needs no @unit before it.
  mei-range-units: More of those, for MEI.
  mei-extent-units: In this very case, an MEI extent that says only this lacks its number and is left out.

  # Corpus Musicae Ottomanicae
  cmo-origins: Before a colon in a source's history, these lead to its place and date of origin.
  cmo-units: The units in which the place of a piece in a source is given.

  # Syriaca.org
  syriaca-asides: A bracket that starts with one of these speaks of the text or of the manuscript's fate.
  syriaca-counted: So does one that starts with a number of these.
  syriaca-remarks: The words of a sentence about manuscripts, which names none.
  syriaca-common-words: Words that many libraries and shelfmarks share, so that they do not say where a manuscript is.
  syriaca-references: A citation that starts with one of these names a book that speaks of the text, and does not hold
    it.
  syriaca-conjunctions: These part the names of two scholars in one element.

  # Names
  attributed-to: Before a name, these say that a work is only attributed to its bearer.
  attributed-how: May stand before a word of `attributed-to`.
  no-name: After `attributed-to`, these begin a description such as "the school of", which stays whole.
  attributed: After a name, these say the same as `attributed-to`.
  also-named: Between two names, these say that both are names of one person.
  conjunctions: Single words that may stand between the names inside one name.
  by: In an element such as `author`, these leave the name after them that of the one who is meant, as "a pupil of"
    does not. Write them without full stops.
  done: So do these, alone or before a word of `by`.
  honorifics: So do these.
  distancing: A longer name with one of these single words is not chosen as the label of the person with the shorter
    name.
  name-articles: These make no second word of a name, as in "al-Jāḥiẓ".

  # Running text
  after-open-hyphen: Before one of these, in this very case, a hyphen at the end of a line divides no word, as in
    "Haus- und Hofmeister".
  contributions: The @type or @subtype of a division that is a piece of its own in an issue or a collection.
  divisions: A table of the words by which a heading calls its division, each with the @type that it means.
  numbers: A table of the words for numbers that stand beside those, each with its number.
  number-endings: May follow a word of `numbers`, so that its stem is enough there.
  before-a-number: In such a heading these add nothing, as in "Chapter the First".
  see-note: After one of these, an empty pointer to a note is a reference, and not the anchor of that note.

  # The wording of dates. Case, accents and punctuation do not count in these
  until: Before a date, these make it the last possible one.
  or-earlier: After a date, these do the same.
  since: Before a date, these make it the first possible one.
  or-later: After a date, these do the same.
  before: Before a date, these end the time on the day before it.
  before-trailing: After a date, these do the same.
  after: Before a date, these start the time on the day after it.
  after-trailing: After a date, these do the same.
  shortly: May stand before a word of `before` or `after`.
  between: These open a range of two dates.
  between-and: These stand between its dates.
  date-fillers: Words that add nothing to a date.
  ordinal-endings: These add nothing to the number that they follow.
  parts-of-a-date: These name a part of a year or month, which then counts as a whole.
  before-christ: These put a year before the common era.
  gregorian-era: These may stand beside a Gregorian year.
  julian-era: These may stand beside a Julian year.
  hijri-era: These may stand beside a Hijri year.
  solar-hijri-era: These may stand beside a Solar Hijri year.
  rumi-era: These may stand beside a Rumi year.
  seleucid-era: These may stand beside a Seleucid year.
  hebrew-era: These may stand beside a Hebrew year.
  ethiopian-era: These may stand beside an Ethiopian year.
  coptic-era: These may stand beside a Coptic year.
  surely-hijri: These make a year a Hijri one, though no attribute says so.
  surely-seleucid: These show that the year in an attribute may be an unconverted Seleucid one.
  not-this-calendar: With one of these, the description of a calendar is not taken for the one that it names.
  months: A table of the Western months, each with its number.
  hijri-months: A table of the Hijri months.
  solar-hijri-months: A table of the Solar Hijri months.
  hebrew-months: A table of the Hebrew months, of which Nisan is the first.
  ethiopian-months: A table of the Ethiopian months.
  coptic-months: A table of the Coptic months.
