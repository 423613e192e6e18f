# yaml-language-server: $schema=schema.json
description: The metadata of MEI 3, 4 and 5, bare or in a MyCoRe envelope. Notes of the music are not lifted.
extends: common
roots: [mei:mei, mei:meiCorpus, mei:meiHead, mei:work, mei:workList, mei:expression, mei:manifestation,
        mei:manifestationList, mei:source, mei:item, mei:persName, mei:corpName, mei:bibl, mycoreobject]
detect: descendant-or-self::mei:*

prefixes:
  frbr: http://purl.org/vocab/frbr/core#

tables:
  mei-relations:
    hasRealization: lrmoo:R3_is_realised_in
    isEmbodimentOf: lrmoo:R4_embodies
    isExemplarOf: lrmoo:R7_exemplifies
    hasPart: dcterms:hasPart
    isPartOf: dcterms:isPartOf
    hasAbridgement: frbr:abridgement
    hasAdaptation: frbr:adaption
    hasAlternate: frbr:alternate
    isAlternateOf: frbr:alternate
    hasArrangement: frbr:arrangement
    hasComplement: frbr:complement
    hasImitation: frbr:imitation
    hasReconfiguration: frbr:reconfiguration
    hasReproduction: frbr:reproduction
    hasRevision: frbr:revision
    hasSuccessor: frbr:successor
    hasSummarization: frbr:summarization
    hasSupplement: frbr:supplement
    hasTransformation: frbr:transformation
    hasTranslation: frbr:translation
  # These are stated from the target to the element that holds them.
  mei-inverse-relations:
    isRealizationOf: lrmoo:R3_is_realised_in
    hasEmbodiment: lrmoo:R4_embodies
    hasExemplar: lrmoo:R7_exemplifies
    isAbridgementOf: frbr:abridgement
    isAdaptationOf: frbr:adaption
    isArrangementOf: frbr:arrangement
    isComplementOf: frbr:complement
    isImitationOf: frbr:imitation
    isReconfigurationOf: frbr:reconfiguration
    isReproductionOf: frbr:reproduction
    isRevisionOf: frbr:revision
    isSuccessorOf: frbr:successor
    isSummarizationOf: frbr:summarization
    isSupplementOf: frbr:supplement
    isTransformationOf: frbr:transformation
    isTranslationOf: frbr:translation
  mei-accidentals: {s: "♯", f: "♭"}

rules:
  mei-file:
    select: self::mei:* | self::mycoreobject
    let:
      about: descendant::mei:fileDesc[1]
    subject: $file
    type: tg:SourceFile
    label: ["$about/mei:titleStmt/mei:title", {string: file-path()}]
    properties:
      tg:path: {string: file-path()}
      dcterms:title: $about/mei:titleStmt/mei:title
      dcterms:bibliographicCitation:
        string: join('. ', either(edited($about/mei:titleStmt/mei:title[1]), file-path()), $about/mei:pubStmt/mei:publisher[1], $about/mei:pubStmt/mei:date[1])
      dcterms:publisher: {select: $about/mei:pubStmt/mei:publisher, rule: mei-group}
      dcterms:license:
        iri: $about/mei:pubStmt//mei:useRestrict/descendant-or-self::*/@*[name() = 'target' or name() = 'auth.uri' or name() = 'authURI']
      dcterms:rights: $about/mei:pubStmt//mei:useRestrict
      dcterms:contributor:
        select: $about/*[not(self::mei:sourceDesc)]/mei:respStmt/*[not(self::mei:resp)][not(contains(' composer lyricist librettist author poet ', concat(' ', @role, ' ')))]
        rule: mei-agent

  # Each piece of MEI, wherever it stands: a file's root, an envelope's content, a score inside TEI.
  mei:
    select: descendant-or-self::mei:*[not(parent::mei:*)]
    rules:
      - {select: "descendant-or-self::mei:work", rule: mei-work}
      - {select: "descendant-or-self::mei:expression", rule: mei-expression}
      - {select: "descendant-or-self::mei:manifestation | descendant-or-self::mei:source", rule: mei-manifestation}
      - {select: "descendant-or-self::mei:item", rule: mei-item}
      - {select: "descendant-or-self::mei:mei", rule: mei-score}
      - {select: "self::mei:persName", rule: mei-person-record}
      - {select: "self::mei:corpName", rule: mei-group}

  # The IRI that a catalogue gives to one of its ids. A dialect overrides this.
  mei-catalogue-id:
    params: [id]
    iri: $id

  # What works, expressions, manifestations and items have in common.
  mei-entity:
    let:
      titles: mei:title | mei:titleStmt/mei:title
    subject:
      - when: "@codedval"
        iri: own-iri(concat(@auth.uri, @authURI, @codedval))
      - select: parent::meiContainer/ancestor::mycoreobject/@ID
        rule: mei-catalogue-id
        given: {id: $value}
      - own-iri(mei:identifier[@type = 'URI' or @label = 'URI'])
      - here(either($titles[1], mei:identifier[1], @label))
    label:
      - select: $titles[not(@type) or @type = 'main' or @type = 'uniform']
      - $titles
      - string: "@label"
      - string: mei:identifier
      - mei:incip/mei:incipText/*[1]
      - string: file-name()
    properties:
      skos:altLabel: $titles
      owl:sameAs:
        iri: authority('work', @codedval | mei:identifier)
      dcterms:identifier:
        select: mei:identifier[normalize-space()]
        string: join(' ', either(@label, @type), .)
      tg:incipit: either(mei:incip/mei:incipText/mei:p, mei:incip/mei:incipText)
      tg:date:
        select: mei:creation//mei:date | mei:history/mei:creation//mei:date | mei:pubStmt/mei:date | mei:history//mei:event[mei:head = 'Origination']/mei:date
        rule: time-span
      tg:origin:
        select: mei:creation/mei:geogName | mei:pubStmt/mei:pubPlace | mei:history//mei:event[mei:head = 'Origination']/mei:geogName
        rule: mei-place
      dcterms:language:
        select: mei:langUsage/mei:language
        string: either(@xml:id, @codedval, .)
      dcterms:abstract: mei:contents[mei:p or not(*)]
      skos:note: {select: "mei:notesStmt/mei:annot[not(@type = 'private_notes')]"}
      dcterms:type: {select: "mei:classification//mei:term", rule: mei-term}
      tg:key:
        select: mei:key
        string: either(edited(.), join(' ', concat(translate(@pname, 'abcdefg', 'ABCDEFG'), lookup('mei-accidentals', @accid)), @mode))
      tg:timeSignature:
        select: mei:meter
        string: either(edited(.), join('/', @count, @unit), @sym)
      tg:tempo: mei:tempo
      tg:medium: mei:perfMedium//mei:perfRes
      tg:event:
        select: mei:history/mei:eventList/mei:event[normalize-space()][not(mei:head = 'Origination')]
        type: crm:E5_Event
        label:
          - string: join(', ', either(mei:head, mei:desc, ../@type), mei:date[1])
          - string: .
        properties:
          tg:date: {select: "mei:date", rule: time-span}
          crm:P7_took_place_at: {select: "mei:geogName", rule: mei-place}
          crm:P11_had_participant: {select: "mei:persName | mei:corpName", rule: mei-agent}
      lawd:hasCitation:
        select: mei:biblList/mei:bibl[normalize-space()]
        type: lawd:Citation
        label:
          string: either(join(', ', mei:genre, mei:author, mei:title, .//mei:date, .//mei:biblScope), edited(.))
    rules:
      - {select: ., rule: mei-roles, given: {work: $parent}}
      - {select: "mei:relationList/mei:relation", rule: mei-relation, given: {holder: $parent}}

  mei-work:
    use: mei-entity
    type: lrmoo:F1_Work
    describes: true
    properties:
      lrmoo:R3_is_realised_in: {select: "mei:expressionList/mei:expression", rule: mei-expression}
      lrmoo:R67_has_part: {select: "mei:componentList/mei:work | mei:componentGrp/mei:work", rule: mei-work}

  mei-expression:
    first:
      # An entry that only points at a record does not describe it.
      - when: "@codedval and not(*)"
        subject: own-iri(concat(@auth.uri, @authURI, @codedval))
        type: lrmoo:F2_Expression
        label: {string: "@label"}
      - use: mei-entity
        type: lrmoo:F2_Expression
        describes: true
        label:
          - select: $titles[not(@type) or @type = 'main']
          - $titles
          - string: "@label"
          - ancestor::mei:work[1]/descendant::mei:title[1]
        properties:
          lrmoo:R5_has_component:
            select: mei:componentList/mei:expression | mei:componentGrp/mei:expression
            rule: mei-expression
        rules:
          - select: ancestor::mei:work[1][not(mei:incip)]
            subject: {rule: mei-work}
            properties:
              tg:incipit: mei:expressionList/mei:expression/mei:incip/mei:incipText/mei:p

  mei-manifestation:
    when: "* or @label != ''"
    use: mei-entity
    type: lrmoo:F3_Manifestation
    describes: true
    properties:
      tg:siglum:
        string: mei:identifier[@type = 'siglum' or @label = 'siglum']
      dcterms:publisher: {select: "mei:pubStmt/mei:publisher", rule: mei-group}
      dcterms:extent: mei:physDesc/mei:extent
      rdfs:seeAlso: {iri: "@target"}
      lrmoo:R71_has_part:
        select: mei:componentList/* | mei:componentGrp/*
        rule: mei-manifestation
      ^lrmoo:R7_exemplifies:
        - {select: "mei:itemList/mei:item", rule: mei-item}
        - select: mei:physLoc[normalize-space()]/..
          subject: mint('item', $subject)
          type: lrmoo:F5_Item
          use: mei-holding

  mei-item:
    use: [mei-entity, mei-holding]
    type: lrmoo:F5_Item
    describes: true
    label:
      - string: join(', ', mei:physLoc/mei:repository/mei:identifier[1], mei:physLoc/mei:identifier[1])
      - string: "@label"
    properties:
      lrmoo:R71_has_part: {select: "mei:componentList/mei:item | mei:componentGrp/mei:item", rule: mei-item}

  mei-holding:
    label:
      string: join(', ', mei:physLoc/mei:repository/mei:corpName, mei:physLoc//mei:identifier)
    properties:
      tg:shelfmark:
        string: mei:physLoc/mei:identifier | mei:physLoc/mei:repository/mei:identifier[@type = 'shelfmark']
      tg:facsimile:
        iri: mei:physLoc//mei:ptr/@target
      crm:P50_has_current_keeper:
        select: mei:physLoc/mei:repository
        let:
          kind: "'group'"
          name: either(edited(mei:corpName[1]), edited(mei:identifier[not(@type = 'shelfmark')][1]), edited(., *))
          ids: mei:corpName/@codedval
          key: "''"
          entry: "''"
        use: naming
        type: crm:E74_Group
      crm:P55_has_current_location:
        select: mei:physLoc/mei:repository/descendant::mei:geogName[not(*)][last()]
        rule: mei-place

  mei-relation:
    params: [holder]
    let:
      targets:
        first:
          - select: tokens(@target)
            first:
              - {rule: mei-catalogue-id, given: {id: $value}}
              - {select: target($value), rule: mei-thing}
          # With no target, a source embodies the only expression that its file has.
          - select: self::*[@rel = 'isEmbodimentOf' and not(normalize-space(@target))]/ancestor::mei:meiHead[count(.//mei:expressionList/mei:expression) = 1]//mei:expressionList/mei:expression
            rule: mei-expression
      inverse: lookup('mei-inverse-relations', @rel)
      property: either(lookup('mei-relations', @rel), choose(not($inverse), mint('relation', @rel)))
    subject: $holder
    properties:
      $property: {iri: $targets}
      ^$inverse: {iri: $targets}
    rules:
      - select: $targets
        when: "@n and $property"
        rule: claim
        given: {about: $holder, role: $property, object: $value, locus: "@n"}
      - when: "@rel = 'isEmbodimentOf'"
        subject: $targets
        type: lrmoo:F2_Expression
      - select: either(find(@target), self::*[not(normalize-space(@target))][$targets]/ancestor::mei:meiHead//mei:expressionList/mei:expression)
        when: self::mei:expression and $property = 'lrmoo:R4_embodies'
        subject: {select: "ancestor::mei:work[1]", rule: mei-work}
        properties:
          tg:witness: {iri: $holder}

  mei-thing:
    first:
      - {select: "self::mei:work | self::mei:mei/descendant::mei:work[1]", rule: mei-work}
      - {select: "self::mei:expression", rule: mei-expression}
      - {select: "self::mei:manifestation | self::mei:source", rule: mei-manifestation}
      - {select: "self::mei:item", rule: mei-item}

  mei-score:
    when: mei:music//mei:scoreDef
    let:
      work:
        first:
          - {select: "mei:meiHead/descendant::mei:work[1]", rule: mei-work}
          - subject: mint('work', here())
            type: lrmoo:F1_Work
            describes: true
            label: ["mei:meiHead/mei:fileDesc/mei:titleStmt/mei:title", {string: file-name()}]
    subject: mint('score', here())
    type: lrmoo:F2_Expression
    describes: true
    use: mei-notation
    label: ["mei:meiHead/mei:fileDesc/mei:titleStmt/mei:title", {string: file-name()}]
    properties:
      ^lrmoo:R3_is_realised_in: {iri: $work}
    rules:
      - {select: "mei:meiHead/mei:fileDesc", rule: mei-roles, given: {work: $work}}

  # The key and meter with which a score opens.
  mei-notation:
    let:
      opening: mei:music/descendant::mei:scoreDef[1]/descendant-or-self::*
    properties:
      rdf:type: {iri: "'tg:Score'"}
      tg:keySignature:
        string: string($opening/@key.sig | $opening/@keysig | $opening[self::mei:keySig]/@sig)
      tg:key:
        string: join(' ', translate($opening/@key.pname, 'abcdefg', 'ABCDEFG'), string($opening/@key.mode | $opening[self::mei:keySig]/@mode))
      tg:timeSignature:
        first:
          - select: $opening[@meter.count][1]
            string: join('/', @meter.count, @meter.unit)
          - select: $opening[self::mei:meterSig][1]
            string: either(join('/', @count, @unit), @sym)
          - string: string($opening/@meter.sym)

  mei-roles:
    params: [work]
    subject: $work
    rules:
      - select: (. | mei:titleStmt)/*[contains(' composer lyricist librettist arranger author editor ', concat(' ', local-name(), ' '))]
        let:
          default: lookup('roles', local-name())
          agent: {select: "either(mei:persName | mei:corpName | mei:name, .)", rule: mei-agent}
        rule: role
        given: {work: $work, agent: $agent, default: $default}
      - select: (mei:contributor | mei:respStmt | mei:titleStmt/mei:respStmt)/*[not(self::mei:resp)] | mei:creator
        let:
          agent: {rule: mei-agent}
        rule: role
        given:
          work: $work
          agent: $agent
          default: either(lookup('roles', lower(preceding-sibling::mei:resp[1])), 'rel:ctb')

  mei-agent:
    first:
      - {select: "self::mei:corpName", rule: mei-group}
      - {select: "@nymref", rule: mei-known-person}
      - {rule: mei-person}

  # A person whom @nymref finds in a catalogue or elsewhere in the corpus.
  mei-known-person:
    subject:
      - {rule: mei-catalogue-id, given: {id: "@nymref"}}
      - {select: "target(@nymref)", rule: mei-person}
    type: crm:E21_Person
    label: [., {string: "@nymref"}]
    properties:
      skos:altLabel:
        - .
        # The source's own spelling, beside the standard name.
        - select: parent::*[self::mei:composer or self::mei:lyricist][count(*) = 1]
          text: edited(., *)
      owl:sameAs:
        iri: authority('person', @codedval)

  mei-name:
    let:
      name: either(edited(., mei:identifier | mei:date | mei:address), .)
      ids: "@codedval | @auth.uri[not(../@codedval)] | @authURI[not(../@codedval)] | mei:identifier | */@codedval"
      key: "''"
      entry: "''"
    use: naming

  mei-person:
    let: {kind: "'person'"}
    use: mei-name
    type: crm:E21_Person

  mei-group:
    let: {kind: "'group'"}
    use: mei-name
    type: crm:E74_Group

  mei-place:
    let: {kind: "'place'"}
    use: mei-name
    type: crm:E53_Place

  # A file of its own for one person, as a MyCoRe catalogue has.
  mei-person-record:
    subject:
      - select: ancestor::mycoreobject/@ID
        rule: mei-catalogue-id
        given: {id: $value}
      - here()
    type: crm:E21_Person
    describes: true
    label:
      - mei:name[@type = 'CMO' or @type = 'main']
      - mei:name
      - edited(., mei:identifier | mei:date | mei:annot)
      - string: file-name()
    properties:
      skos:altLabel: mei:name
      owl:sameAs:
        iri: authority('person', @codedval | mei:identifier)
      tg:birth: {select: "mei:date[@type = 'birth']", rule: time-span}
      tg:death: {select: "mei:date[@type = 'death']", rule: time-span}
      tg:floruit: {select: "mei:date[not(@type = 'birth' or @type = 'death')]", rule: time-span}
      skos:note: mei:annot

  # A term names its scheme in @class (MEI 4 and 5) or through a classCode (MEI 3).
  mei-term:
    let:
      scheme: either(iri(../@class), iri(find(either(@classcode, ../@classcode))/@authURI))
    first:
      - when: $scheme and normalize-space()
        rule: concept-at
        given:
          iri: concat($scheme, '#', escape(translate(normalize-space(), ' ', '_')))
          name: .
      - rule: concept-spelled
        given: {kind: "'keyword'", spelling: .}
