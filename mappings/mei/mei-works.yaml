# yaml-language-server: $schema=../schema.json
description: Part of mei.yaml. Works and expressions, and what all four FRBR levels share.

tables:
  mei-accidentals: {s: "♯", f: "♭", ss: "♯♯", x: "♯♯", ff: "♭♭"}

rules:
  # What works, expressions, manifestations and items have in common.
  mei-entity:
    let:
      titles: (. | mei:titleStmt | mei:bibl)/mei:title[normalize-space()][not(@type = 'placeholder')]
      main-titles: $titles[not(@type) or @type = '' or @type = 'main' or @type = 'uniform']
      _creation-elements: mei:creation | mei:history/mei:creation
      creation: $_creation-elements | mei:history//mei:event[mei:head = 'Origination' or mei:head = 'Creation']
      imprint: mei:pubStmt | mei:bibl | mei:bibl/mei:imprint
      dates: $creation//mei:date[not(within('mei:dedication mei:desc mei:bibl mei:annot mei:p'))]
    subject: {rule: mei-identity}
    label:
      - {select: $main-titles, rule: mei-title}
      - {select: $titles, rule: mei-title}
      - string: "@label"
      - string: mei:identifier[not(@label != '')]
      - {select: "mei:identifier", rule: mei-identifier}
      - mei:incip/mei:incipText/*[not(self::mei:head)]
      - {rule: mei-untitled}
    properties:
      skos:altLabel: $titles
      owl:sameAs:
        iri: authority('work', @codedval | @sameas | mei:identifier)
      dcterms:identifier: {select: "(. | mei:pubStmt | mei:bibl)/mei:identifier", rule: mei-identifier}
      tg:incipit: {rule: mei-incipits}
      tg:origin: [{select: $creation/mei:geogName, rule: mei-places}, {select: $imprint/mei:pubPlace, rule: mei-places}]
      tg:date:
        - {select: $dates, rule: mei-date}
        - {select: $creation, rule: dating}
        - {select: "$imprint/mei:date[not(@type) or @type = '' or @type = 'publication']", rule: mei-date}
      dcterms:language: {select: "mei:langUsage/mei:language", rule: mei-language}
      dcterms:abstract: mei:contents[mei:p or not(*)]
      dcterms:tableOfContents: mei:contents/mei:contentItem
      skos:note: {select: "(mei:notesStmt | mei:bibl)/mei:annot[not(@type = 'private_notes')] | mei:history/mei:p"}
      tg:note:
        - {select: "mei:notesStmt/mei:annot[not(@type = 'private_notes')]", rule: mei-annotation}
        - {select: "$_creation-elements[text()[normalize-space()]]", rule: mei-note}
        - select: "*[is('mei:context mei:audience mei:otherChar mei:perfDuration mei:scoreFormat mei:mensuration')]"
          rule: mei-note
        - {select: "$imprint/mei:date[@type != '' and @type != 'publication']", rule: mei-other-date}
      # In "To A, in memory of B", only the first name is surely the dedicatee's.
      rel:dte:
        select: (. | $_creation-elements)/mei:dedication[not(.//mei:dedicatee or .//@role)]/descendant::mei:persName[1]
        when: matches(preceding-sibling::text(), '(?i)^(\L<dedicated> )?\L<dedicated-to>$')
        rule: mei-agent
      tg:dedication:
        select: (. | $_creation-elements | mei:physDesc | mei:physDesc/mei:titlePage)/mei:dedication
      dcterms:type: {select: "mei:classification//mei:term", rule: mei-type}
      tg:event: {select: "mei:history//mei:event", rule: mei-event}
      tg:citation: {select: "mei:biblList/descendant::mei:bibl[parent::mei:biblList]", rule: mei-citation}
    use: mei-music
    rules:
      - {select: $creation/mei:geogName, rule: mei-doubted-place, given: {about: $parent, property: "'tg:origin'"}}
      - {select: $imprint/mei:pubPlace, rule: mei-doubted-place, given: {about: $parent, property: "'tg:origin'"}}
      - let:
          copy: {select: "self::mei:manifestation | self::mei:source", rule: mei-only-copy}
        rule: mei-roles
        given: {work: $parent, copy: $copy}
      - {select: "mei:relationList/mei:relation", rule: mei-relation, given: {holder: $parent}}

  mei-identity:
    let:
      coded: {rule: mei-coded-iri}
      level: {rule: mei-level}
    first:
      - iri: own-iri($coded)
      - {rule: mei-record-id}
      # MerMEId describes a source once, and points at it from the records of other works.
      - select: find(@target)[is('mei:manifestation mei:source')][$level = 'manifestation']
        rule: mei-manifestation
      - iri: own-iri(mei:identifier[@type = 'URI' or @label = 'URI'])
      - iri: here(either((mei:title | mei:titleStmt/mei:title)[1], mei:identifier[1], @label))

  # A title as one would cite it, without the subtitle inside it.
  mei-title:
    text: either(edited(., *[is('mei:titlePart mei:title')][@type = 'subordinate']), .)
    lang: language(.)

  # A work's record is often named after it. Anything else would be taken for the work by that name.
  mei-untitled:
    let:
      record: ancestor::mei:meiHead[1]/mei:fileDesc/mei:titleStmt/mei:title[normalize-space()][1]
      name: {first: [{select: $record, rule: mei-title}, {string: "either(ancestor::mycoreobject/@ID, file-name())"}]}
      _is-only-work: self::mei:work and count(ancestor::mei:meiHead[1]/*/mei:work) = 1 and not(ancestor::mei:work)
    string: choose(not(parent::mei:*) or $_is-only-work, $name, concat('Untitled, in ', $name))

  mei-identifier:
    when: normalize-space()
    string: join(' ', either(normalize-space(@label), normalize-space(@type), @auth, @authority), .)

  # An xml:id is the language's code by convention only.
  mei-language:
    string: either(normalize-space(@codedval), choose(matches(@xml:id, '^[a-z]{2,3}(-[A-Za-z]+)*$'), @xml:id), .)

  mei-incipits:
    first:
      - select: mei:incip/mei:incipText
        text: either(mei:p[normalize-space()], .)

  # Key, meter, tempo and scoring.
  mei-music:
    properties:
      tg:key:
        select: mei:key
        let:
          tonic: concat(translate(@pname, 'abcdefg', 'ABCDEFG'), lookup('mei-accidentals', @accid))
        string: either(edited(.), join(' ', $tonic, @mode))
      tg:timeSignature: {select: "mei:meter", rule: mei-meter}
      tg:tempo: mei:tempo
      tg:medium:
        - mei:perfMedium//mei:perfRes[not(@count = 0)]
        - mei:perfMedium//mei:perfResList[not(.//mei:perfRes[normalize-space()])]/mei:head
      tg:scoring:
        select: mei:perfMedium/mei:perfResList
        let:
          # A list that names no instrument has only its heading.
          headings: descendant-or-self::mei:perfResList[not(.//mei:perfRes[normalize-space()])]/mei:head
          parts:
            select: $headings | .//mei:perfRes[not(@count = 0)]
            when: either(edited(.), @codedval != '')
            let:
              number: choose(@count > 1 and not(matches(., '^\d')), @count)
            string: join(' ', $number, either(edited(.), @codedval), choose(@solo = 'true', 'solo'))
        string: join(', ', $parts)
      tg:castRole:
        select: mei:perfMedium//mei:castItem
        string: either(join(', ', mei:role, mei:roleDesc, mei:perfRes), .)

  mei-meter:
    string: either(edited(.), join('/', @count, @unit), @sym)

  mei-work:
    use: mei-entity
    type: lrmoo:F1_Work
    describes: true
    properties:
      lrmoo:R3_is_realised_in: {select: "mei:expressionList/mei:expression", rule: mei-expression}
      lrmoo:R67_has_part: {select: "mei:componentList/mei:work", rule: mei-work}
      # A work is looked for by its first words, which catalogues give on its expressions.
      tg:incipit:
        select: self::*[not(mei:incip/mei:incipText[normalize-space()])]/mei:expressionList/mei:expression
        rule: mei-incipits

  # The work that a header describes, if it is only one. Its components do not count.
  mei-only-work:
    when: count(*/mei:work) = 1
    first:
      - {select: "*/mei:work", rule: mei-work}

  mei-expression:
    let:
      record:
        first:
          - {rule: mei-coded-iri}
          - {rule: mei-catalogue-id, given: {id: "@data"}}
    first:
      # An entry that only points at a record does not describe it.
      - when: $record and not(*[not(@type = 'placeholder')][* or normalize-space() or @*[name() != 'xml:id']])
        subject: own-iri($record)
        type: lrmoo:F2_Expression
        label: [{string: "@label"}, {string: "either(@codedval, @data)"}]
      - use: mei-entity
        type: lrmoo:F2_Expression
        describes: true
        label:
          - {select: "$main-titles[not(@type = 'uniform')]", rule: mei-title}
          - {select: $titles, rule: mei-title}
          - string: "@label"
          # A movement is known by its tempo or its number, and the whole by the title of its work.
          - when: parent::mei:componentList
            first:
              - mei:tempo
              - {rule: mei-incipits}
              - string: concat('No. ', either(normalize-space(@n), count(preceding-sibling::mei:expression) + 1))
          - select: ((ancestor::mei:work[1] | ancestor::mei:work[1]/mei:titleStmt)/mei:title[normalize-space()])[1]
            rule: mei-title
          - {rule: mei-incipits}
          - {select: "mei:identifier", rule: mei-identifier}
          - {rule: mei-untitled}
        properties:
          lrmoo:R5_has_component: {select: "mei:componentList/mei:expression", rule: mei-expression}

  # The terms that become dcterms:type. A dialect overrides this to leave some out.
  mei-type:
    rule: mei-term

  # A term list names its scheme in @class (MEI 4 and 5) or through a classCode (MEI 3).
  mei-scheme:
    let:
      _class-code: find(either(@classcode, ../@classcode))
    iri: either(iri(../@class), iri($_class-code/@authURI))

  mei-term:
    let:
      scheme: {rule: mei-scheme}
      coded: {rule: mei-coded-iri}
    first:
      - when: $coded
        rule: concept-at
        given: {iri: "either(authority('concept', $coded), $coded)", name: .}
      # In a MyCoRe classification the term is the ID of a category. Other schemes make their IRIs otherwise.
      - when: >-
          normalize-space() and $scheme and (ancestor::mycoreobject or matches($scheme, '/classifications/[^/#]+$'))
        rule: concept-at
        given:
          iri: concat($scheme, '#', escape(translate(normalize-space(), ' ', '_')))
          name: .
      - rule: concept-spelled
        given: {kind: "'keyword'", spelling: .}
