# yaml-language-server: $schema=../schema.json
description: Part of tei.yaml. The witnesses and sources of a text.
extends: [tei-manuscripts, tei-bibliography]

variables:
  witnesses: descendant-or-self::listWit/witness
  described-sources: >-
    teiHeader/fileDesc/sourceDesc/descendant::*[is('msDesc bibl biblStruct biblFull')]
      [normalize-space() or descendant::*/@ref or descendant::*/@target or self::bibl/@corresp or self::bibl/@sameAs]
      [not(within('witness msDesc note relatedItem person place org'))]
      [not(note//bibl) or *[not(self::note)] or text()[normalize-space()]]
      [not($_own-citation) or count(. | $_own-citation) > 1]
  # Beside its source, a file may say how it is itself to be cited, beginning with its own id.
  _own-citation: >-
    self::*[string-length(@xml:id) > 8]/teiHeader/fileDesc/sourceDesc[msDesc]
      /bibl[not(*)][starts-with(normalize-space(), concat(ancestor::TEI[1]/@xml:id, ','))][1]
  # A `bibl` that is only a note on other books is no book.
  _notes-on-books: without(teiHeader/fileDesc/sourceDesc/bibl[note//bibl], $described-sources)/note
  # Where there is no list of witnesses, the text is that of the sources described in the header.
  only-source: choose(not($witnesses), $_primary-sources[not(note) or *[not(self::note)] or text()[normalize-space()]])
  _primary-sources: >-
    without($described-sources, $_other-books)[not(ancestor::listBibl[has-word(head | @type, 'secondary-literature')])]
  _authors-of-text: teiHeader/fileDesc/titleStmt/author
  # Beside editions of the author, a book that names neither author nor text is only there to be cited.
  _other-books: >-
    choose($described-sources[2] and $described-sources[@xml:id]/author[fold(.) = fold($_authors-of-text)],
      $described-sources[self::bibl[@xml:id and title and not(@type)]]
        [not(author[fold(.) = fold($_authors-of-text)] or contains(fold(.), fold($title)))])

rules:
  witness:
    select: $witnesses
    let:
      siglum: {rule: _siglum}
      _in-parts:
        select: (bibl | biblStruct | msDesc/msIdentifier)[not((. | ..)/text()[normalize-space()])]
        rule: _parts-with-commas
      _is-code: $siglum = @xml:id and matches(@xml:id, '^[^A-Z0-9]{3,}[-_]')
    subject:
      - {select: "find(@sameAs | @corresp | ptr/@target)[self::witness]", rule: witness}
      - own-iri((. | msDesc/msIdentifier)/idno[@type = 'URI'])
      - here()
    keys: {rule: _witness-as-declared}
    type: lrmoo:F3_Manifestation
    describes: true
    label:
      # A mere running number names nothing, and neither does an id such as "ms-berlin".
      - select: choose($_is-code or not(matches($siglum, '\D')), msDesc[msIdentifier/idno[normalize-space()]])
        string: join(', ', msIdentifier/repository, msIdentifier/idno[1])
      - string: choose($_is-code, replace(either($_in-parts, edited(., listWit)), $_after-opening, '…'))
      - string: replace($siglum, '^(\d+)$', 'Witness $1')
      - edited(., listWit)
      - string: "'Unnamed witness'"
    properties:
      # Without an apparatus, a number only counts the witnesses, and a code is only an id.
      tg:siglum: {string: "choose($units or (matches($siglum, '\\D') and not($_is-code)), $siglum)"}
      dcterms:description:
        when: not(msDesc)
        first:
          - string: choose(count(*[not(is('listWit abbr'))]) = 1, $_in-parts)
          - edited(., listWit | abbr[@type = 'siglum'])
      dcterms:isPartOf: {select: "ancestor::witness[1]", rule: witness}
      rdfs:seeAlso: {iri: ptr/@target | ref/@target}
      tg:date: {select: "date | origDate | bibl/date | biblStruct/monogr/imprint/date", rule: time-span}
      lrmoo:R4_embodies: {rule: witness-text}
      ^tg:witness: {iri: $work}

  _siglum:
    let:
      # Beside a capital, a word in @n is the project's short name for the manuscript.
      number: "@n[not(matches(., '^[a-z][a-z-]{2,}$') and matches(../@xml:id, '^[A-Z]{1,3}[0-9]?$'))]"
    string: either(edited((abbr | idno)[@type = 'siglum'][normalize-space()][1]), $number, @xml:id)

  # A witness that files declare alike is one, unless any work may have one of that description.
  _witness-as-declared:
    let:
      words: edited(., listWit | abbr[@type = 'siglum'])
      own-words: replace($words, '(?i)\b\L<kinds-of-witness>\b', '')
      is-particular: matches($own-words, '[^\W\d]{3}') and ($own-words = $words or matches($words, '\d'))
    iri: choose($is-particular and not(placeholder($words)), mint('witness-entry', $words, either(@xml:id, @n)))

  # The work as one witness has it. Called on the `witness`.
  witness-text:
    let:
      witness: {rule: witness}
      siglum: {rule: _siglum}
      shelfmark: {select: "msDesc/msIdentifier[idno[normalize-space()]]", string: "join(', ', repository, idno[1])"}
    subject: mint('expression', $work, $witness)
    type: lrmoo:F2_Expression
    label:
      # A mere running number names nothing.
      let:
        in-words: either($shelfmark, replace($siglum, '^(.+)$', 'witness $1'))
      string: join(' in ', $_name-of-text, choose(matches($siglum, '\D'), $siglum, $in-words))
    properties:
      ^lrmoo:R3_is_realised_in: {iri: $work}

  described-source:
    first:
      - {select: "self::msDesc", rule: manuscript}
      - {rule: _publication-meant}
