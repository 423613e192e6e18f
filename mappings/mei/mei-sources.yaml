# yaml-language-server: $schema=../schema.json
description: Part of mei.yaml. Manuscripts and prints, and their copies.

rules:
  mei-manifestation:
    # An editor's empty form is no source.
    when: >-
      normalize-space() or not(parent::mei:*)
      or descendant-or-self::*[concat(@label, @target, @codedval, @isodate) != '']
    use: [mei-entity, mei-physical]
    type: lrmoo:F3_Manifestation
    describes: true
    label:
      - {select: $main-titles, rule: mei-title}
      - {select: $titles, rule: mei-title}
      - string: "@label"
      - {select: "mei:identifier", rule: mei-identifier}
      - {select: "(. | mei:itemList/mei:item | mei:bibl)/mei:physLoc", rule: mei-shelf}
      - mei:bibl[text()[normalize-space()]][string-length(normalize-space()) < 300]
      - string: join(', ', mei:pubStmt/mei:publisher, mei:pubStmt/mei:date)
      - {rule: mei-untitled}
    properties:
      tg:siglum:
        string: mei:identifier[@type = 'siglum' or @label = 'siglum']
      dcterms:bibliographicCitation: mei:bibl[text()[normalize-space()]]
      dcterms:publisher: {select: "$imprint/mei:publisher", rule: mei-agents}
      tg:edition: {string: "(mei:editionStmt | mei:bibl)/mei:edition"}
      dcterms:rights: (. | mei:pubStmt)/mei:availability/mei:useRestrict
      rdfs:seeAlso:
        iri: (. | mei:bibl | mei:bibl/mei:ptr | mei:extMeta/mei:ptr)/@target | mei:bibl/mei:identifier[@type = 'URI']
      lrmoo:R71_has_part: {select: "mei:componentList/*[is('mei:manifestation mei:source')]", rule: mei-manifestation}
      dcterms:hasPart: {select: "mei:componentList/mei:item", rule: mei-item}
      ^lrmoo:R7_exemplifies:
        - {select: "mei:itemList/mei:item", rule: mei-item}
        # Each place of keeping holds a copy of its own.
        - select: (. | mei:bibl)/mei:physLoc[normalize-space()]
          subject: mint('item', $subject, choose($position > 1, $position))
          type: [lrmoo:F5_Item, crm:E22_Human-Made_Object]
          use: mei-location
          label:
            - {rule: mei-shelf}
            - {select: "ancestor::*[is('mei:manifestation mei:source')][1]", rule: mei-copy-label}
    rules:
      - select: mei:physDesc/mei:handList/mei:hand
        let:
          copy: {select: ../../.., rule: mei-only-copy}
        rule: mei-hand
        given: {holder: "either($copy, $parent)"}
      - select: mei:seriesStmt
        let:
          series: {rule: mei-series}
          volume: {select: "mei:biblScope", rule: mei-range}
        subject: $parent
        properties:
          dcterms:isPartOf: {iri: $series}
        rules:
          - when: $volume
            rule: claim
            given: {about: $subject, role: "'dcterms:isPartOf'", object: $series, locus: "join(', ', $volume)"}

  # The copy of a source that has just one. A source with hands is a manuscript, and so has one even if none is listed.
  mei-only-copy:
    let:
      listed: mei:itemList/mei:item[normalize-space() or @label != '']
      kept: (. | mei:bibl)/mei:physLoc[normalize-space()]
      _hands: mei:physDesc/mei:handList/mei:hand[normalize-space() or @resp != '']
    first:
      - when: count($listed) = 1 and not($kept)
        first: [{select: $listed, rule: mei-item}]
      - when: not($listed) and (count($kept) = 1 or (not($kept) and $_hands))
        let:
          source: {rule: mei-manifestation}
        subject: mint('item', $source)
        type: [lrmoo:F5_Item, crm:E22_Human-Made_Object]
        label: [{select: $kept, rule: mei-shelf}, {rule: mei-copy-label}]
        properties:
          lrmoo:R7_exemplifies: {iri: $source}

  mei-item:
    when: normalize-space() or not(parent::mei:*) or descendant-or-self::*[concat(@label, @target, @codedval) != '']
    use: [mei-entity, mei-physical, mei-holding]
    type: [lrmoo:F5_Item, crm:E22_Human-Made_Object]
    describes: true
    label:
      - select: mei:physLoc[mei:identifier[normalize-space()] or mei:repository/mei:identifier[@type = 'shelfmark']]
        rule: mei-shelf
      - string: "@label"
      - {select: $titles, rule: mei-title}
      - {select: "mei:physLoc", rule: mei-shelf}
      - {select: "mei:identifier", rule: mei-identifier}
      - {select: "parent::mei:itemList/..", rule: mei-copy-label}
      - {rule: mei-untitled}
    properties:
      crm:P46_is_composed_of: {select: "mei:componentList/mei:item", rule: mei-item}
      tg:facsimile: {iri: "@target"}
    rules:
      - {select: "mei:physDesc/mei:handList/mei:hand", rule: mei-hand, given: {holder: $parent}}

  mei-copy-label:
    let:
      name:
        first:
          - {select: "(mei:titleStmt | mei:bibl)/mei:title[normalize-space()][1]", rule: mei-title}
          - string: either(normalize-space(@label), edited(mei:identifier[normalize-space()][1]), 'an untitled source')
    string: concat('Copy of ', $name)

  mei-holding:
    rules:
      - {select: "mei:physLoc", subject: $parent, use: mei-location}

  # What a physLoc says of a copy.
  mei-location:
    properties:
      tg:shelfmark: {rule: mei-shelfmarks}
      tg:collection: {string: "(. | mei:repository)/mei:identifier[@type = 'collection']"}
      tg:facsimile:
        iri: (. | mei:repository)/mei:ptr/@target
      crm:P50_has_current_keeper: {select: "mei:repository", rule: mei-repository}
      tg:country: {string: "mei:repository//*[self::mei:country or self::mei:geogName[@type = 'country']]"}
      crm:P55_has_current_location:
        first:
          - select: mei:repository//*[self::mei:settlement or self::mei:geogName[not(*)][not(@type = 'country')]]
            rule: mei-place
          - {select: "mei:repository//mei:geogName[not(*)]", rule: mei-place}
      tg:event: {select: ".//mei:event", rule: mei-event}
      tg:note: {select: ".//mei:provenance[not(.//mei:event)]", rule: mei-note}

  # In a repository that has a name, an identifier that is not RISM's siglum is the copy's.
  mei-shelfmarks:
    first:
      - string: mei:identifier[not(@type = 'collection')] | mei:repository/mei:identifier[@type = 'shelfmark']
      - let:
          named: mei:repository[mei:corpName[normalize-space()] or text()[normalize-space()]]
        string: $named/mei:identifier[not(@type != '' or @*[. = 'RISM'])]

  mei-shelf:
    let:
      keeper:
        select: mei:repository
        first: [{string: "mei:identifier[@auth = 'RISM' or @authority = 'RISM']"}, {rule: mei-repository-name}]
      marks: {rule: mei-shelfmarks}
    string: join(', ', $keeper, (. | mei:repository)/mei:identifier[@type = 'collection'], $marks)

  mei-repository-name:
    let:
      _bodies: join(', ', edited(mei:corpName | mei:name, .//mei:address | .//mei:identifier))
      _sigla: mei:identifier[normalize-space()][not(@type = 'shelfmark' or @type = 'collection')]
    string: either($_bodies, edited(., *), edited($_sigla[1]))

  mei-repository:
    let:
      siglum: mei:identifier[normalize-space()][@*[. = 'RISM']]
      kind: "'group'"
      name: {rule: mei-repository-name}
      ids: "@codedval | mei:corpName/@codedval"
      key: "''"
      entry: "''"
    use: naming
    type: crm:E74_Group
    # A siglum beside a name makes this the library that other records know by the siglum alone.
    aliases: without(mint('group', $siglum), $subject)
    properties:
      dcterms:identifier: {select: $siglum, string: "concat('RISM ', .)"}

  # The description of a source or of a copy as an object.
  mei-physical:
    properties:
      dcterms:extent:
        select: mei:physDesc/*[is('mei:extent mei:dimensions')] | mei:bibl/mei:extent
        rule: mei-measure
      tg:material:
        select: mei:physDesc/mei:physMedium[normalize-space()]
        first: [{when: normalize-space(@label), string: "join(': ', @label, .)"}, .]
      dcterms:identifier:
        select: mei:physDesc/mei:plateNum[normalize-space()]
        string: join(' ', 'Plate number', .)
      tg:event: {select: "mei:physDesc/mei:provenance//mei:event", rule: mei-event}
      tg:note:
        - select: mei:physDesc/*[not(one-of(local-name(), 'extent dimensions physMedium plateNum handList dedication'))]
          when: not(.//mei:event)
          rule: mei-note
        - select: mei:history/*[is('mei:provenance mei:acquisition mei:exhibHist mei:treatHist')]
          when: not(.//mei:event)
          rule: mei-note

  # A form may leave a unit, such as "pages", without a number.
  mei-measure:
    let:
      sides: {select: "*[not(../text()[normalize-space()])]", rule: mei-measure}
      amount: either(join(' × ', $sides), edited(.), normalize-space(@quantity))
      # A full stop after a letter ends an abbreviated unit.
      _lacks-unit: matches($amount, '[\d.]$') and not(matches($amount, '[^\W\d]\.$'))
    when: not(matches(., '^\L<mei-extent-units>$'))
    string: choose($amount, join(' ', $amount, choose($_lacks-unit, @unit)))

  # In MEI, @resp is whoever identified the hand.
  # The scribe is a name that is the hand's whole content, or has a @role.
  mei-hand:
    params: [holder]
    subject: $holder
    properties:
      tg:note:
        when: either(edited(.), @medium != '')
        type: tg:Note
        properties:
          rdf:value: {string: "join('; ', ., @medium)"}
          tg:noteType: {string: "'hand'"}
          dcterms:language: {string: "@xml:lang"}
    rules:
      - select: mei:persName[normalize-space(@role) or (count(../*) = 1 and not(../text()[normalize-space()]))]
        let:
          agent: {rule: mei-agent}
        rule: role
        given: {work: $holder, copy: $holder, agent: $agent, default: "'rel:scr'"}
