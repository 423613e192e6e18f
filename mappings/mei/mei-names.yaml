# yaml-language-server: $schema=../schema.json
description: Part of mei.yaml. Persons, bodies and places.

rules:
  # Those whom an element such as publisher names, in its own text or in name elements.
  mei-agents:
    first:
      - {select: "mei:persName | mei:corpName", rule: mei-agent}
      - {rule: mei-agent}

  mei-agent:
    first:
      - when: is('mei:corpName mei:publisher mei:distributor mei:funder mei:sponsor')
        rule: mei-group
      - {when: normalize-space(@nymref), rule: mei-known-person}
      - when: not(self::mei:corpName)
        rule: mei-person

  # A person whom @nymref finds in a catalogue or elsewhere in the corpus.
  mei-known-person:
    subject: {rule: mei-person}
    properties:
      skos:altLabel:
        # The source's own spelling, beside the standard name.
        select: parent::*[lookup('mei-role-elements', local-name())][count(*) = 1]
        text: replace(edited(., *), '^[\s,;:()]+$', '')

  mei-name:
    params: [kind]
    let:
      asides: mei:identifier | mei:date | mei:address | mei:abbr[../mei:expan[normalize-space()]]
      name: edited(., $asides)
      coded: {rule: mei-coded-iri}
      # An @auth.uri without a code is mostly the address of the authority, which all its names share.
      given-ids:
        - iri: $coded
        - iri: "@sameas | @nymref"
        - select: choose(not(normalize-space(@codedval)), @auth.uri | @authURI)
          iri: choose(matches($value, '//[^/]+/.*\d\w*/?$'), $value)
      # A publisher has the id of the name inside it, but a body not that of the town inside its name.
      inner: self::*[not(is('mei:persName mei:corpName mei:geogName'))][count(*) = 1]/*
      authorities: authority($kind, @codedval | mei:identifier | $inner/@codedval)
      ids:
        - iri: $authorities
        - iri: choose($authorities, own-iri(@sameas), $given-ids)
        - iri: mei:identifier
      key: choose(not($ids) and normalize-space(@codedval), join(' ', either(@auth, @authority), @codedval))
      entry:
        first:
          - select: tokens(@nymref)
            first:
              - let:
                  id: {rule: mei-catalogue-id, given: {id: $value}}
                iri: own-iri($id)
              - {select: "target($value)[is('mei:persName mei:name')][$kind = 'person']", rule: mei-named-person}
              - {select: "find($value)[self::mei:corpName][$kind = 'group']", rule: mei-group}
              - {select: "find($value)[self::mei:geogName][$kind = 'place']", rule: mei-place}
    use: naming
    properties:
      # An id that no known authority has for such a thing.
      dcterms:identifier: {string: $key}
      skos:altLabel: mei:abbr[../mei:expan[normalize-space()]]

  mei-named-person:
    first:
      - {when: not(parent::mei:*), rule: mei-person-record}
      - {rule: mei-person}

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

  # The places that an element such as pubPlace names, in its own text or in name elements.
  mei-places:
    first:
      - select: descendant::*[is('mei:geogName mei:settlement')][not(mei:geogName or mei:settlement)]
        rule: mei-place
      - {rule: mei-place}

  # "Bursa?" is the place Bursa, so a claim keeps the doubt.
  mei-doubted-place:
    params: [about, property]
    let:
      places: {rule: mei-places}
    rule: doubt-as-claim
    given: {about: $about, role: $property, object: $places}

  # A file of its own for one person, as a MyCoRe catalogue has.
  mei-person-record:
    subject: [{rule: mei-record-id}, here()]
    type: crm:E21_Person
    describes: true
    label:
      - mei:name[@type = 'CMO' or @type = 'main']
      - mei:name
      - edited(., mei:identifier | mei:date | mei:annot)
      - string: file-name()
    properties:
      skos:altLabel: mei:name
      lawd:hasName:
        select: mei:name[normalize-space()][@source != '' or @label != '' or @type != '']
        type: lawd:Name
        use: mei-attested
        properties:
          rdf:value: .
          tg:nameType: {string: "@type"}
      owl:sameAs:
        iri: authority('person', @codedval | mei:identifier)
      dcterms:identifier: {select: "mei:identifier", rule: mei-identifier}
      tg:birth: {select: "mei:date[@type = 'birth']", rule: mei-date}
      tg:death: {select: "mei:date[@type = 'death']", rule: mei-date}
      tg:floruit: {select: "mei:date[one-of(@type, 'floruit flourished active')]", rule: mei-date}
      skos:note: mei:annot
      tg:note:
        - {select: "mei:annot", rule: mei-annotation}
        - select: mei:date[not(one-of(@type, 'birth death floruit flourished active'))]
          rule: mei-other-date
