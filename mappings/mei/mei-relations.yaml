# yaml-language-server: $schema=../schema.json
description: Part of mei.yaml. Relations between works, expressions, sources and copies.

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
  # The levels that each property may join, by its domain and its range. Parts may be of any.
  mei-domains:
    lrmoo:R3_is_realised_in: work
    lrmoo:R4_embodies: manifestation
    lrmoo:R7_exemplifies: item
    frbr:abridgement: expression
    frbr:adaption: work expression
    frbr:alternate: manifestation
    frbr:arrangement: expression
    frbr:complement: work expression
    frbr:imitation: work expression
    frbr:reconfiguration: item
    frbr:reproduction: manifestation item
    frbr:revision: expression
    frbr:successor: work expression
    frbr:summarization: work expression
    frbr:supplement: work expression
    frbr:transformation: work expression
    frbr:translation: expression
  # Where the range is not the domain.
  mei-ranges:
    lrmoo:R3_is_realised_in: expression
    lrmoo:R4_embodies: expression
    lrmoo:R7_exemplifies: manifestation
  mei-levels:
    {work: work, expression: expression, manifestation: manifestation, source: manifestation, item: item, mei: work}

rules:
  mei-relation:
    params: [holder]
    let:
      targets:
        select: tokens(@target)
        rule: mei-related
        given: {holder: $holder, pointer: $value}
    subject: $holder
    properties:
      # With no target, a source is one of the work that the record describes. It does not say of which version.
      ^tg:witness:
        when: "@rel = 'isEmbodimentOf' and not(normalize-space(@target))"
        first:
          - select: ../parent::*[is('mei:manifestation mei:source')]/ancestor::mei:meiHead[1]
            rule: mei-only-work
      # What the target is cannot be told, so the words remain.
      tg:note:
        when: not($targets) and either(normalize-space(@label), normalize-space(@target))
        type: tg:Note
        properties:
          rdf:value: {string: "join(', ', @label, @target)"}
          tg:noteType: {string: "@rel"}

  # States the relation to one target, and gives that target.
  mei-related:
    params: [holder, pointer]
    let:
      known: {rule: mei-catalogue-id, given: {id: $pointer}}
      element: choose(not($known), target($pointer))
      other: {first: [{iri: $known}, {select: $element, rule: mei-thing}]}
      own-level: {select: ../.., rule: mei-level}
      other-level: {first: [{select: $element, rule: mei-level}, {rule: mei-catalogue-level, given: {id: $pointer}}]}
      inverse: lookup('mei-inverse-relations', @rel)
      standard: either(lookup('mei-relations', @rel), $inverse)
      domain: lookup('mei-domains', $standard)
      range: either(lookup('mei-ranges', $standard), $domain)
      from-level: choose($inverse, $other-level, $own-level)
      to-level: choose($inverse, $own-level, $other-level)
      _levels-fit: contains($domain, string($from-level)) and contains($range, string($to-level))
      fits: $standard and (not($domain) or $_levels-fit)
      embodies: $standard = 'lrmoo:R4_embodies' and contains('manifestation', string($from-level))
      _embodies-work: $embodies and $to-level = 'work'
      # A relation that no standard property can state between these levels keeps MEI's own name.
      own-property: choose(not($fits or $_embodies-work), mint('relation', @rel))
      _substitute: choose($_embodies-work, 'tg:witness', either($own-property, 'dcterms:relation'))
      property: choose($fits, $standard, $_substitute)
      turned: choose($fits, $inverse, not($inverse) and $property = 'tg:witness')
      from: choose($turned, $other, $holder)
      to: choose($turned, $holder, $other)
      locus: {rule: mei-locus}
    subject: $other
    rules:
      - subject: $from
        properties:
          $property: {when: not(@cert = 0), iri: $to}
      - when: either($locus, @cert, @resp, @source)
        rule: claim
        given: {about: $from, role: $property, object: $to, locus: $locus}
      - subject: $own-property
        type: rdf:Property
        label: {string: "@rel"}
      - when: $known
        rule: mei-catalogue-record
        given: {id: $pointer, name: "@label"}
      - when: $fits and $embodies
        subject: $to
        type: lrmoo:F2_Expression
        rules:
          - select: choose($inverse, ../.., $element)
            subject: {select: "ancestor::mei:work[1]", rule: mei-work}
            properties:
              tg:witness: {iri: $from}

  # Where in a source an expression stands. A bare number only counts the relations.
  mei-locus:
    string: choose(matches(@n, '\D'), @n)

  mei-level:
    string: lookup('mei-levels', local-name())

  # The FRBR level of the record that a catalogue's id names. A dialect overrides this.
  mei-catalogue-level:
    params: [id]
    string: "''"

  # What is known of a record from a mention of its id. A dialect overrides this.
  mei-catalogue-record:
    params: [id, name]
    first:
      - subject: {rule: mei-catalogue-id, given: {id: $id}}
        label: {string: $name}

  mei-thing:
    first:
      - {select: "self::mei:work", rule: mei-work}
      - {select: "self::mei:mei/mei:meiHead", rule: mei-only-work}
      - {select: "self::mei:mei", rule: mei-score-work}
      - {select: "self::mei:expression", rule: mei-expression}
      - {select: "self::mei:manifestation | self::mei:source", rule: mei-manifestation}
      - {select: "self::mei:item", rule: mei-item}
