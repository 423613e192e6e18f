# yaml-language-server: $schema=schema.json
description: Part of tei.yaml. Witnesses, manuscript descriptions and bibliography.

variables:
  witnesses: descendant-or-self::listWit/witness
  # Where there is no list of witnesses, the text is that of the source described in the header.
  only-source: choose(not($witnesses), teiHeader/fileDesc/sourceDesc/descendant::*[self::msDesc or self::bibl or self::biblStruct][normalize-space()][1])

rules:
  witness:
    select: $witnesses
    let:
      siglum: either(edited((abbr | idno)[@type = 'siglum'][1]), @n, @xml:id)
    subject:
      - {select: "find(@sameAs | @corresp | ptr/@target)[self::witness]", rule: witness}
      - own-iri((. | msDesc/msIdentifier)/idno[@type = 'URI'])
      - here()
    type: lrmoo:F3_Manifestation
    describes: true
    label: [{string: $siglum}, "edited(., listWit)", {string: "'witness'"}]
    properties:
      tg:siglum: {string: $siglum}
      dcterms:description:
        when: not(msDesc)
        text: edited(., listWit | abbr[@type = 'siglum'])
      dcterms:isPartOf: {select: "ancestor::witness[1]", rule: witness}
      rdfs:seeAlso: {iri: ptr/@target | ref/@target}
      tg:date: {select: "date | origDate | bibl/date", rule: time-span}
      lrmoo:R4_embodies: {rule: witness-text}
      ^tg:witness: {iri: $work}

  # The work as one witness has it. Called on the `witness`.
  witness-text:
    let:
      witness: {rule: witness}
    subject: mint('expression', $work, $witness)
    type: lrmoo:F2_Expression
    label:
      string: join(' in ', $title, either(edited((abbr | idno)[@type = 'siglum'][1]), @n, @xml:id))
    properties:
      ^lrmoo:R3_is_realised_in: {iri: $work}

  manuscript:
    select: descendant-or-self::*[self::msDesc or self::msPart or self::msFrag]
    let:
      identifier: msIdentifier | altIdentifier
      shelfmark: >-
        either(
          $identifier/descendant::idno[contains(translate(concat(@type, @ana), 'S', 's'), 'shelfmark')][1],
          $identifier/idno[normalize-space()][not(contains(., '://') or contains(concat(@type, @ana), 'iglum'))][1],
          $identifier/altIdentifier[1]/idno[1])
      keeper: either($identifier/repository[1], $identifier/institution[1], ancestor::msDesc/msIdentifier/repository[1])
      shown: join(', ', either($keeper/orgName, $keeper), $shelfmark)
    subject:
      - {select: "parent::witness", rule: witness}
      - own-iri($identifier/idno[@type = 'URI'])
      - when: $keeper and $shelfmark and self::msDesc
        iri: mint('manuscript', $shelfmark, either($keeper/orgName, $keeper), $identifier/settlement)
      - here($shelfmark)
    type: lrmoo:F3_Manifestation
    describes: true
    label:
      - when: $shelfmark and not(parent::witness)
        string: $shown
      - $identifier/msName
      - head
      - string: join(' ', $shown, either(@n, @xml:id, local-name()))
    use: manuscript-description

  # Its user gives $identifier, $shelfmark, $keeper and $shown.
  manuscript-description:
    properties:
      skos:altLabel: $identifier/msName
      dcterms:identifier:
        select: $identifier/altIdentifier/idno
        string: join(' ', @type, .)
      dcterms:abstract: msContents/summary | summary | head/note | head[not(*)]
      dcterms:language: {string: tokens(msContents/textLang/@mainLang | msContents/textLang/@otherLangs)}
      tg:date:
        select: either(history/origin//origDate, history/origin//date, history/p//date | history/p//origDate, head/origDate)
        rule: time-span
      tg:origin:
        select: history/origin//origPlace | history/p//geogName | history/p//origPlace
        rule: place-name
      dcterms:provenance: history/provenance | history/acquisition
      tg:material: {string: "either(physDesc//supportDesc//material, physDesc//supportDesc/@material)"}
      dcterms:extent: either(physDesc//supportDesc/extent/measure, physDesc//supportDesc/extent)
      tg:script: {string: physDesc/handDesc/handNote/@script}
      skos:note: physDesc/p | physDesc/additions//item | physDesc//decoNote | physDesc/bindingDesc
      tg:facsimile: {iri: additional/surrogates//@target}
      lawd:hasCitation: {select: additional/listBibl/bibl, rule: citation}
      ^lrmoo:R71_has_part: {select: "parent::msDesc | parent::msPart", rule: manuscript}
      ^lrmoo:R7_exemplifies:
        when: either($shelfmark, $keeper)
        subject: mint('item', $subject)
        type: lrmoo:F5_Item
        label: {string: $shown}
        properties:
          tg:shelfmark: {string: $shelfmark}
          tg:collection: $identifier/collection
          crm:P50_has_current_keeper: {select: $keeper, rule: group-name}
          crm:P55_has_current_location: {select: $identifier/settlement, rule: place-name}
          tg:country: $identifier/country

  # The text that one item of a manuscript is.
  manuscript-item:
    select: descendant::msItem
    let:
      work: {rule: item-work}
      codex: {select: "ancestor::msDesc[1]", rule: manuscript}
    subject: choose($work, mint('expression', here(), $work))
    type: lrmoo:F2_Expression
    describes: true
    label: [title, rubric, incipit, {string: "join(' ', 'Item', @n)"}]
    properties:
      ^lrmoo:R3_is_realised_in: {iri: $work}
      ^lrmoo:R4_embodies:
        - iri: $codex
        - {select: "ancestor::msPart[1]", rule: manuscript}
      ^lrmoo:R5_has_component: {select: "parent::msItem", rule: manuscript-item}
      tg:n: {string: "@n"}
      tg:locus:
        select: locus | locusGrp/locus
        string: either(edited(.), join('–', @from, @to))
      tg:rubric: rubric | finalRubric
      tg:incipit: incipit
      tg:explicit: explicit
      skos:note: note | colophon
      dcterms:language: {string: textLang/@mainLang}
    rules:
      - subject: $work
        properties:
          tg:witness: {iri: $codex}
          tg:incipit: incipit
        rules:
          - {select: "author | editor", rule: work-role, given: {work: $work}}

  item-work:
    first:
      - subject: [own-iri(title/@ref), "by-authority('work', title/@ref)"]
        type: lrmoo:F1_Work
        label: [title, {string: title/@ref}]
        properties:
          skos:altLabel: title
          owl:sameAs:
            iri: authority('work', title/@ref)
      - when: "*[self::title or self::author or self::rubric or self::incipit][normalize-space()]"
        subject: mint('work', here())
        type: lrmoo:F1_Work
        describes: true
        label: [title, rubric, incipit, {string: "join(' ', 'A text by', author[1])"}]
        properties:
          skos:altLabel: title

  # Called on an `author` or `editor` of a work.
  work-role:
    params: [work]
    let:
      agent: {rule: agent}
    rule: role
    given:
      work: $work
      agent: $agent
      default: choose(self::author, 'rel:aut', 'rel:edt')

  # --- Bibliography

  sources:
    iri: null
    when: "@source"
    rule: pointed-things
    given: {pointers: "@source"}

  source:
    first:
      - when: ancestor::person or ancestor::place or ancestor::org or ancestor::personGrp or ancestor::additional
        rule: citation
      - rule: publication

  # A reference to a place in a publication.
  citation:
    when: ptr or normalize-space()
    type: lawd:Citation
    label:
      when: not(ptr)
      rule: reference-text
    properties:
      dcterms:references: {select: ptr, rule: cited-publication}
      dcterms:title: title[@level = 'a']
      tg:citedRange: {select: citedRange | biblScope, rule: range-text}
      rdfs:seeAlso: {iri: citedRange/@target | ref/@target}

  range-text:
    when: either(edited(.), @from)
    string: join(' ', choose(not(matches(., '(?i)^(foll?|ff?|pp?|vol)[. ]')), @unit), either(edited(.), join('–', @from, @to)))

  # A reference as a reader would write it, whether the source gives its punctuation or only its parts.
  reference-text:
    first:
      - when: text()[normalize-space()]
        text: edited(., listRelation | idno[@type = 'URI'] | abbr[@type = 'siglum'])
      - string: join(', ', either(.//author, .//editor), .//title[not(parent::series)], descendant::date[1])
      - string: edited(., listRelation)

  # Called on a `ptr` or `ref`.
  cited-publication:
    first:
      - {select: "target(@target)[self::bibl or self::biblStruct]", rule: publication}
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
    select: descendant::listBibl[not(ancestor::person or ancestor::place or ancestor::org or ancestor::msDesc or ancestor::publicationStmt)]/*[self::bibl or self::biblStruct or self::biblFull]
    when: normalize-space()
    let:
      kind: "'publication'"
      levels: . | analytic | monogr | titleStmt
      ids: $levels/idno[not(@subtype = 'deprecated')] | @sameAs | @corresp | $levels/ptr/@target | $levels/ref/@target
    subject:
      - own-iri($levels/idno[@type = 'URI'])
      - here()
    type: [dcterms:BibliographicResource, lrmoo:F3_Manifestation]
    describes: true
    label: [{rule: reference-text}]
    use: identified
    properties:
      skos:altLabel: either(analytic/title, $levels/title)
      tg:siglum: {string: "abbr[@type = 'siglum']"}
      tg:containerTitle: self::*[analytic]/monogr/title | series/title
      rel:aut: {select: $levels/author, rule: agent}
      rel:edt: {select: $levels/editor, rule: agent}
      dcterms:publisher: {select: "publisher | monogr/imprint/publisher", rule: group-name}
      rel:pup: {select: "pubPlace | monogr/imprint/pubPlace", rule: place-name}
      tg:date: {select: "date | monogr/imprint/date", rule: time-span}
      tg:citedRange: {select: "$levels/biblScope | monogr/imprint/biblScope", rule: range-text}
      dcterms:type:
        rule: concept-spelled
        given: {kind: "'publication-type'", spelling: "@type"}
      dcterms:abstract: note[@type = 'abstract']
      skos:note: note[not(@type = 'abstract')]
