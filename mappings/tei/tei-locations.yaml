# yaml-language-server: $schema=../schema.json
description: Part of tei.yaml. Where a place is.

variables:
  _types-of-container: "'(?i)located.?in|within|nested|part.?of|parent|contain|belongs|^in$'"
  # "48.2 16.4", "48,2 16,4" and "48.2, .4" are all in use.
  _pair-of-numbers: >-
    '^([-+]?(?:\d+(?:\.\d+|,\d+(?=[,;]?\s))?|\.\d+))[,;\s]+([-+]?(?:\d+(?:[.,]\d+)?|\.\d+))(?:,?\s.*)?$'

rules:
  located:
    properties:
      tg:location:
        - {select: location/geo, rule: own-point}
        - {select: "choose(*, geo | self::place/placeName/geo)", rule: tei-point-of-name}
    rules:
      # The ids in a `location` are those of the one place that it names.
      - select: location[idno][count(placeName | settlement | region | country) = 1]
        let: {kind: "'place'", ids: idno}
        subject: {rule: tei-containers}
        use: identified
      - select: location[geo][*[is('placeName settlement region country')]]
        let:
          point: {select: geo, rule: container-point}
        subject: {when: $point, rule: tei-containers}
        properties:
          tg:location: {iri: $point}

  # The places that a `location` names.
  tei-containers:
    rule: places-in

  own-point:
    let:
      elsewhere: {rule: container-point}
    when: normalize-space()
    first:
      - {when: not($elsewhere), rule: tei-point}

  # A `geo` in or beside a name, without a `location`. "Near Fenby" is not where Fenby is.
  tei-point-of-name:
    when: >-
      normalize-space() and not(../measure or ../offset[not(placeName)]
        or has-word(../text(), 'nearby'))
    rule: tei-point

  # The coordinates beside the name of another place are that place's, if the `location` says that it is a
  # container, or if another `location` gives the entry's own.
  container-point:
    when: >-
      parent::*[placeName or settlement or region or country]
        [not(offset or address)]
        [matches(@type, $_types-of-container) or ../location[geo][not(placeName or settlement or region or country)]]
    rule: tei-point

  tei-point:
    let:
      _converted: decimal-degrees(.)
      pair: either($_converted, replace(., $_pair-of-numbers, '$1 $2'))
      _default: ancestor::TEI[1]/teiHeader/encodingDesc/geoDecl[@default = 'true' or last() = 1]
      declared: either(find(@decls | ../@decls)[self::geoDecl], $_default)
      # Numbers in another datum are no latitude and longitude of WGS 84, and stay as the label.
      other-datum: $declared/@datum and not(matches($declared/@datum, '(?i)WGS.?84|4326'))
      readable: not($other-datum) and matches($pair, '^[-+\d.,]+ [-+\d.,]+$')
      sources: {select: .., rule: sources}
    subject: mint('point', $pair, $sources, ../@subtype, choose($other-datum, $declared/@datum))
    type: geo:Point
    label: {string: "choose($other-datum, concat(edited(.), ' (', $declared/@datum, ')'), $pair)"}
    properties:
      geo:lat:
        when: not($other-datum)
        first:
          - {when: $readable, string: "substring-before($pair, ' ')", datatype: "xsd:decimal"}
          - when: not($readable)
            string: >-
              warn('invalid-coordinates',
                concat('"', $pair, '" is no latitude and longitude. Write <geo> as "41.01 28.98".'))
      geo:long: {string: "choose($readable, substring-after($pair, ' '))", datatype: "xsd:decimal"}
      tg:locationType: {string: ../@subtype}
      dcterms:source: {iri: $sources}
