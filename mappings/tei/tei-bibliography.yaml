# yaml-language-server: $schema=../schema.json
description: Part of tei.yaml. Publications, and citations of them.

rules:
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

  # A reference to a place in a publication.
  citation:
    when: ptr[@target != ''] or normalize-space()
    type: lawd:Citation
    label:
      - when: not(ptr)
        rule: reference-text
      - when: not(iri(ptr/@target) or find(ptr/@target))
        string: join(', ', either(edited(., citedRange | biblScope), ptr/@target))
    properties:
      dcterms:references: {select: ptr, rule: cited-publication}
      dcterms:title: title[@level = 'a']
      tg:citedRange: {select: citedRange | biblScope, rule: range-text}
      rdfs:seeAlso: {iri: citedRange/@target | ref/@target}
      # In prose, an author or a date may be that of any book that the sentence names.
      tg:mentions:
        - {select: "choose(not(ptr), descendant::date[date-attributes()])", rule: time-span}
        - select: choose(not(ptr), descendant::*[is('author editor persName')][@ref or @key])
          when: not(self::persName and (parent::author or parent::editor))
          rule: agent

  range-text:
    when: either(edited(.), @from)
    string: >-
      join(' ', choose(not(matches(., '(?i)^\L<range-units>[. ]')), @unit), either(edited(.), join('–', @from, @to)))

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
          makers:
            select: either($parts/author[normalize-space()], $parts/editor[normalize-space()])
            string: either(plain-name(name-forms()[1]), plain-name(.))
          titles: $parts/title[not(contains(., '://'))]
          date: $parts/date[normalize-space()][1]
        string: choose($makers or $parts/title[normalize-space()], join(', ', $makers, $titles, $date))
      - name
      - string: either(edited(., listRelation), descendant::*/@target)

  # Called on a `ptr` or `ref`.
  cited-publication:
    first:
      - {select: "target(@target)[is('bibl biblStruct')]", rule: publication}
      - rule: publication-at

  publication-at:
    subject: "@target"
    type: dcterms:BibliographicResource
    label:
      - parent::bibl/title[@level = 'm']
      - parent::bibl/title
      - .
      - string: "@target"

  publication:
    select: >-
      descendant::listBibl[not(within('person place org msDesc publicationStmt'))]/*[is('bibl biblStruct biblFull')]
    when: normalize-space() or descendant::*/@target
    let:
      kind: "'publication'"
      statements: (. | fileDesc)/*[is('titleStmt editionStmt publicationStmt')]
      levels: . | analytic | monogr | $statements
      imprint: . | monogr/imprint | $statements[self::publicationStmt]
      # The ids of the book or journal are not those of an article in it.
      own: . | analytic | self::*[not(analytic)]/monogr | $statements
      ids: >-
        identifying($own/idno[not(@subtype = 'deprecated')] | @sameAs | @corresp | $own/ptr/@target | $own/ref/@target)
      # An entry that gives no imprint may be that of a work, as it is if a manuscript's title has its key.
      _has-imprint: publisher or pubPlace or biblScope or edition
      may-be-work: self::bibl[@xml:id][title][not($_has-imprint or ancestor::sourceDesc or text()[normalize-space()])]
    subject:
      - own-iri(identifying($own/idno[@type = 'URI']))
      - here()
    aliases: choose($may-be-work, mint('work', 'key', @xml:id))
    describes: true
    label:
      - $may-be-work/title[@type = 'uniform' or @type = 'main']
      - $may-be-work[not(date)]/title
      - {rule: reference-text}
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
      dcterms:isPartOf: {select: "self::*[analytic]/monogr[author or idno]", rule: containing-publication}
      dcterms:publisher: {select: $imprint/publisher, rule: tei-body}
      rel:dst: {select: $imprint/distributor, rule: tei-body}
      rel:pup: {select: $imprint/pubPlace, rule: tei-place-of-publication}
      tg:date: {select: $imprint/date, rule: time-span}
      tg:edition: {string: $levels/edition}
      tg:credit: {select: $levels/respStmt, rule: stated-credits}
      dcterms:extent: {select: "(. | monogr | fileDesc)/extent", rule: tei-extent}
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
      - {select: "$own/author | $levels/editor", rule: publication-role, given: {publication: $parent}}

  containing-publication:
    let:
      kind: "'publication'"
      ids: identifying(idno)
    subject: [own-iri($ids), here()]
    type: [dcterms:BibliographicResource, lrmoo:F3_Manifestation]
    label: [title, {string: "either(join(', ', author), join(', ', idno))"}]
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
