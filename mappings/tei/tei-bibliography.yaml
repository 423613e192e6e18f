# yaml-language-server: $schema=../schema.json
description: Part of tei.yaml. Publications, and citations of them.

variables:
  _lists-of-books: descendant-or-self::listBibl[not(within('person place org msDesc publicationStmt'))]
  # Numbers, punctuation and words such as "pp.": taking these away leaves nothing of a mere place in a book.
  _pages: >-
    '(?i)[\W_]|\d(?:[a-z]{1,2}\b)?|\b(?:\L<range-units>|\L<page-words>|[ivxlc]+)\b'
  # A citation key, such as "bib:Marrow1988_02".
  _author-and-year: >-
    '^[a-z]+:([^\W\d_]+(?:\+[^\W\d_]+)*)[_-]?(\d{4}(?:-\d+)?[a-z]?)(?:_0*1|_0*(\d+))?$'

rules:
  _key-in-words:
    params: [key]
    string: replace(replace($key, $_author-and-year, '$1 $2 ($3)'), ' \(\)$', '')

  # The words of an element, with commas where it gives only parts.
  _parts-with-commas:
    let:
      is-in-parts: is('bibl biblStruct analytic monogr imprint series msIdentifier edition')
      parts: {select: "choose($is-in-parts and not(text()[normalize-space()]), *)", rule: _parts-with-commas}
    string: either(join(', ', $parts), edited(.))

  sources:
    iri: null
    when: "@source"
    rule: pointed-things
    given: {pointers: "@source"}

  source:
    first:
      - when: within('person place org personGrp msDesc')
        rule: citation
      - rule: publication
      - rule: citation

  # The publication that an entry describes, or else the one that it only cites.
  _publication-meant:
    first: [{rule: publication}, {rule: _cited}]

  # What a `bibl` points at.
  _cited:
    first:
      - {select: ptr, rule: cited-publication}
      - {select: "ref[not(iri(@target))]", rule: cited-publication}
      - {select: "self::*[not(ptr)]", rule: _publication-pointed-at, given: {pointers: "@corresp | @sameAs | @ref | @key"}}
      - {select: "ref[not(replace(., $_pages, ''))]", rule: cited-publication}

  _publication-pointed-at:
    params: [pointers]
    when: $pointers
    let:
      _found: target($pointers)
    first:
      - {select: "$_found[is('bibl biblStruct biblFull')]", rule: publication}
      - {select: "$_found[is('msDesc msPart msItem witness TEI item')]", rule: thing}
      - when: not($_found)
        select: either(identifying(iri($pointers)), identifying(unresolved($pointers)))
        subject: either(iri($value), mint('pointer', $value))
        label: {rule: _key-in-words, given: {key: $value}}
        properties:
          dcterms:identifier: {string: "choose(matches($value, $_author-and-year), $value)"}
          rdf:type: {iri: "'dcterms:BibliographicResource'", fallback: true}

  # A `bibl` in a text. What a bibliography lists is literature on the work.
  _cited-here:
    let:
      _points: ptr/@target or ref/@target or @corresp or @sameAs or @ref or @key
      _passage: {when: $_points and $work and not(parent::listBibl), rule: _part-of-text}
      _described: {when: "parent::listBibl and ($work or $_points)", rule: publication}
      _cited: {when: $_points and not($_described), rule: _cited}
      _citation: {when: $_cited, rule: citation}
      _is-listed: parent::listBibl or ancestor::div[@type = 'bibliography']
    rules:
      - {when: $work and $_described, subject: $file, properties: {"dcterms:references": {iri: $_described}}}
      - when: $_citation
        subject: either(without($_passage, $_citation), choose($_is-listed, $work), $file)
        properties:
          tg:citation: {iri: $_citation}
    subject: $file

  # A reference to a place in a publication.
  citation:
    when: ptr[@target != ''] or normalize-space() or @corresp or @sameAs or @ref or @key
    let:
      _own-words: choose(not(title and iri(ptr/@target)), edited(., citedRange | biblScope))
      _is-bare: not(title or author) and not(replace($_own-words, $_pages, ''))
    type: lawd:Citation
    label:
      - when: not(ptr or ($_is-bare and (ref/@target or @corresp or @sameAs or @ref or @key)))
        rule: reference-text
      - when: not($_is-bare or iri(ptr/@target) or find(ptr/@target))
        string: $_own-words
    properties:
      dcterms:references: {rule: _cited}
      dcterms:title: title[@level = 'a']
      tg:citedRange:
        first:
          # Pages may stand beside the pointer with no markup.
          - {when: "$_is-bare and matches($_own-words, '\\d')", string: "replace(edited(.), '^[\\s,;:.]+|[\\s,;:]+$', '')"}
          - {select: citedRange | biblScope, rule: range-text}
      rdfs:seeAlso: {iri: "citedRange/@target | ref/@target | self::*[not(*)][matches(., '^https?://\\S+$')]"}
      # In prose, an author or a date may be that of any book that the sentence names.
      tg:mentions:
        - {select: "choose(not(ptr), descendant::date[date-attributes()])", rule: time-span}
        - select: choose(not(ptr), descendant::*[is('author editor persName')][@ref or @key])
          when: not(self::persName and (parent::author or parent::editor))
          rule: agent

  range-text:
    when: either(edited(.), @from)
    let:
      _range: either(edited(.), join('–', @from, @to[not(. = ../@from)]))
    string: join(' ', choose(not(matches(., '(?i)^\L<range-units>[. ]')), @unit), $_range)

  # A reference as a reader would write it, whether the source gives its punctuation or only its parts.
  reference-text:
    first:
      - when: text()[normalize-space()]
        let:
          asides: listRelation | idno[contains(., '://')] | abbr[@type = 'siglum'] | availability
        text: replace(edited(., $asides), '\s*\b(URL|DOI):\s*\.?$', '')
        lang: language(.)
      - let:
          parts: . | analytic | monogr | monogr/imprint | (. | fileDesc)/*[is('titleStmt publicationStmt')]
          authors: $parts/author[normalize-space()]
          makers:
            select: either($authors[parent::analytic], $authors, $parts/editor[normalize-space()])
            string: either(plain-name(name-forms()[1]), plain-name(.))
          titles:
            select: $parts/title[not(contains(., '://'))]
            let: {level: string(@level)}
            # The same title again in another language.
            string: choose(not(@xml:lang != ../title[string(@level) = $level][1]/@xml:lang), .)
          date: $parts/date[normalize-space()][1]
        string: choose($makers or $parts/title[normalize-space()], join(', ', $makers, $titles, $date))
      - name
      - string: either(edited(., listRelation), descendant::*/@target)

  # Called on a `ptr` or `ref`.
  cited-publication:
    first:
      - {select: "target(@target)[is('bibl biblStruct')]", rule: publication}
      - rule: publication-at
      - {when: "parent::bibl", rule: _publication-pointed-at, given: {pointers: "@target"}}

  publication-at:
    subject: "@target"
    type: dcterms:BibliographicResource
    label:
      - parent::bibl/title[@level = 'm']
      - parent::bibl/title
      - self::*[replace(., $_pages, '') and not(is-word(., 'link-words'))]
      - string: "@target"

  publication:
    select: >-
      ($_lists-of-books/* | self::*)[is('bibl biblStruct biblFull')]
    when: normalize-space() or descendant::*/@target or (@xml:id and not(parent::*))
    let:
      kind: "'publication'"
      statements: (. | fileDesc)/*[is('titleStmt editionStmt publicationStmt')]
      levels: . | analytic | monogr | $statements
      imprint: . | monogr/imprint | $statements[self::publicationStmt]
      # The ids of the book or journal are not those of an article in it.
      own: . | analytic | self::*[not(analytic)]/monogr | $statements
      _current-ids: $own/idno[not(@type = 'deprecated' or @subtype = 'deprecated')]
      ids: identifying($_current-ids | @sameAs | @corresp | $own/ptr/@target | $own/ref/@target)
      # An entry that gives no imprint may be that of a work, as it is if a manuscript's title has its key.
      _has-imprint: publisher or pubPlace or biblScope or edition
      may-be-work: self::bibl[@xml:id][title][not($_has-imprint or ancestor::sourceDesc or text()[normalize-space()])]
      _links: choose(self::bibl, ptr/@target | ref[not(iri(@target) and replace(., $_pages, ''))]/@target)
      _points: $_links or (self::bibl and (@corresp or @sameAs or @ref or @key))
      _words: choose(self::bibl and not(title[normalize-space()]), edited(., citedRange | biblScope | note | ref[$_links]))
      _is-wordless: self::bibl and not(title[normalize-space()] or idno or replace($_words, $_pages, ''))
      # It describes no book, but cites one. Mere page numbers do neither.
      _only-cites: ($_is-wordless and $_points) or ($_links and citedRange and find(ptr/@target)[is('bibl biblStruct')])
      _says-nothing: $_is-wordless and not(@xml:id or note or date or ancestor::sourceDesc or ref/@target)
    subject:
      - own-iri(identifying($_current-ids[@type = 'URI']))
      - choose(not($_only-cites or $_says-nothing), here())
    aliases: choose($may-be-work, mint('work', 'key', @xml:id))
    describes: true
    label:
      - $may-be-work/title[@type = 'uniform' or @type = 'main']
      - $may-be-work[not(date)]/title
      - let:
          _text: {rule: reference-text}
        first:
          - {when: "$levels/title[normalize-space()] or replace($_text, $_pages, '')", rule: reference-text}
      - string: join(' ', $own/idno[normalize-space()][1]/@type, $own/idno[normalize-space()][1])
      - note[normalize-space()][1]
      - string: >-
          join(', ', either(replace(choose(ancestor::sourceDesc, $title), '^(.+)$', 'Source of $1'), @xml:id), edited(.))
      - string: "'Unnamed publication'"
    use: identified
    properties:
      rdf:type:
        - {when: not($may-be-work), iri: "'dcterms:BibliographicResource lrmoo:F3_Manifestation'"}
        - {when: $may-be-work, iri: "'dcterms:BibliographicResource lrmoo:F3_Manifestation'", fallback: true}
      skos:altLabel:
        - analytic/title[normalize-space()]
        - when: not(analytic/title[normalize-space()])
          text: $levels/title[not(contains(., '://') or (@level != 'a' and ../title/@level = 'a'))]
      tg:siglum: {string: "abbr[@type = 'siglum']"}
      tg:containerTitle: >-
        self::*[analytic]/monogr/title | series/title | seriesStmt/title | title[@level != 'a'][../title/@level = 'a']
      rel:aut:
        select: >-
          self::*[not(analytic/author)][not(analytic) or not(monogr/editor)]/monogr[../analytic]/author[not(@role)]
        rule: agent
      dcterms:isPartOf: {select: "self::*[analytic]/monogr[author or editor or idno]", rule: containing-publication}
      dcterms:publisher: {select: $imprint/publisher, rule: tei-body}
      rel:dst: {select: $imprint/distributor, rule: tei-body}
      rel:pup: {select: $imprint/pubPlace, rule: tei-place-of-publication}
      tg:date: {select: $imprint/date, rule: time-span}
      tg:edition: {string: $levels/edition}
      tg:credit: {select: $levels/respStmt, rule: stated-credits}
      dcterms:extent: {select: "(. | monogr[not(../analytic)] | fileDesc)/extent", rule: tei-extent}
      dcterms:language:
        select: $levels/textLang
        string: choose(contains(@mainLang, ';'), @mainLang, tokens(@mainLang))
      tg:citedRange: {select: "$levels/biblScope | monogr/imprint/biblScope", rule: range-text}
      dcterms:type:
        rule: concept-spelled
        given: {kind: "'publication-type'", spelling: "@type"}
      dcterms:abstract: note[@type = 'abstract']
      skos:note: note[not(@type = 'abstract')] | (. | fileDesc)/notesStmt/note
    rules:
      - {select: "$own/author | $own/editor", rule: publication-role, given: {publication: $parent}}

  containing-publication:
    let:
      kind: "'publication'"
      ids: identifying(idno[not(@type = 'deprecated' or @subtype = 'deprecated')])
    subject: [own-iri($ids), here()]
    type: [dcterms:BibliographicResource, lrmoo:F3_Manifestation]
    label: [title, {string: "either(join(', ', author), join(', ', idno), 'Unnamed publication')"}]
    use: identified
    rules:
      - {select: "author | editor", rule: publication-role, given: {publication: $parent}}

  # Called on an `author` or `editor`. Only a role that the source words or doubts needs a claim.
  publication-role:
    params: [publication]
    let:
      agent: {rule: agent}
      default: choose(self::author, 'rel:aut', 'rel:edt')
      plain: choose(not(either(@role, @cert, */@role, undecided(.))), $default)
    subject: $publication
    properties:
      $plain: {iri: $agent}
    rules:
      - {when: not($plain), rule: role, given: {work: $publication, agent: $agent, default: $default}}
