# yaml-language-server: $schema=../schema.json
description: Part of syriaca.yaml. Persons, groups and places.

variables:
  _syriaca-containments: text/body/listPlace/descendant::relation[@type = 'contained-within' or @name = 'contained']

rules:
  person:
    select: text/body/listPerson/person
    aliases: null
  group:
    select: text/body/listPerson/personGrp
    aliases: null
    properties:
      # As of a company of martyrs.
      tg:death: {select: death, rule: life-date}
      tg:gender: {string: sex | gender}
  place:
    select: text/body/listPlace/place
    aliases: null

  entry-of-list:
    subject:
      - own-iri(idno[@type = 'URI'][normalize-space() = $record])
      - own-iri(idno[@type = 'URI' and not(@subtype = 'deprecated')])
      - either($record, here())
    label:
      - $names[contains(@srophe:tags, 'syriaca-headword')][starts-with(@xml:lang, 'en')]
      - $names[contains(@srophe:tags, 'headword')]
      - $names
      - $title
    properties:
      dcterms:type:
        - {when: "@ana", rule: categories, given: {pointers: "@ana"}}
        # Saint, martyr or author. An office or a confession is no kind of person or place.
        - {select: "state[@type = 'status'][@ref]", rule: state-term}
      tg:occupation: {select: "state[@type = 'occupation'][@ref]", rule: state-term}
      tg:note:
        - {select: note | desc, rule: sourced-note}
        - {select: "location[@type = 'relative']", rule: relative-location}

  # --- States

  # Nearly every place has an empty state of existence, which says nothing.
  tei-state:
    when: "@ref or normalize-space() or precision or @from or @to or @when or @notBefore or @notAfter"
    label:
      - "*[self::label or self::desc]"
      - string: join(', ', either(@type, @ref), replace(@ref[../@type], '^.*[/#](?=.)', ''))
      - .
      - string: date-in-words()
    properties:
      dcterms:subject: {when: "@ref", rule: state-term}

  # The term is named by its URI: "bishops", where the state says "Bishop of Edessa".
  state-term:
    rule: categories
    given: {pointers: "@ref"}

  tei-happening:
    properties:
      tg:date:
        first:
          - {when: "precision[@match = '@from' or @match = '@to']", rule: imprecise-span}
          - {rule: dating}
          - {select: "date | self::date", rule: time-span}

  # from="0925" with <precision match="@from" notAfter="0925"/> began in 925 or earlier, so it has no earliest day.
  imprecise-span:
    let:
      start: precision[@match = '@from']
      end: precision[@match = '@to']
      first-day: {select: "choose($start, $start[@notBefore], self::*[@from])", string: earliest()}
      last-day: {select: "choose($end, $end[@notAfter], self::*[@to])", string: latest()}
      from: {select: $start, rule: imprecise-wording}
      to: {select: $end, rule: imprecise-wording}
      shown: join(' ', replace(either($from, @from), '^(.)', 'from $1'), replace(either($to, @to), '^(.)', 'until $1'))
      sources: {rule: sources}
    subject: mint('time', $shown, $first-day, $last-day, $sources)
    type: crm:E52_Time-Span
    label: {string: $shown}
    properties:
      tg:earliest: {string: $first-day, datatype: "xsd:date"}
      tg:latest: {string: $last-day, datatype: "xsd:date"}
      crm:P81a_end_of_the_begin: {select: "$start[@notAfter]", string: latest(), datatype: "xsd:date"}
      crm:P81b_begin_of_the_end: {select: "$end[@notBefore]", string: earliest(), datatype: "xsd:date"}
      dcterms:source: {iri: $sources}

  imprecise-wording:
    let:
      _between: choose(@notBefore and @notAfter, concat('between ', @notBefore, ' and ', @notAfter))
      _or-earlier: choose(@notAfter, concat(@notAfter, ' or earlier'))
      _or-later: choose(@notBefore, concat(@notBefore, ' or later'))
    # A year loses its leading zeros.
    string: replace(either($_between, $_or-earlier, $_or-later), '(?<![\d-])(-?)0+(?=\d)', '$1')

  # --- Names and where they are attested

  syriaca-attestation:
    select: text/body/*/*/event[link]
    let:
      event: {rule: event}
    subject:
      - select: target(link/@target)
        first:
          - {select: "self::placeName | self::persName", rule: attested-name}
          - {select: "self::state", rule: tei-state}
    properties:
      tg:event: {iri: $event}

  # A note that says what is wrong with one of the names.
  note-on-name:
    select: text/body/*/*/note[@target]
    subject: {select: "find(@target)[self::placeName or self::persName]", rule: attested-name}
    properties:
      skos:note: .

  # --- Where a place is

  # "Three miles from Hula" is neither in Hula nor at its coordinates.
  relative-location:
    when: normalize-space()
    type: tg:Note
    properties:
      rdf:value: either(desc, .)
      tg:noteType: {string: "'relative location'"}
      dcterms:source: {select: "descendant-or-self::*[@source]", rule: sources}

  # The relation keeps its own triple. One that is dated or doubted does not hold without its claim.
  syriaca-containment:
    select: $_syriaca-containments[not(@cert or @from or @to or @when or @notBefore or @notAfter)]
    subject: "@active"
    properties:
      crm:P89_falls_within: {iri: "without(iri(@passive), $subject)"}
