# yaml-language-server: $schema=../schema.json
description: Part of mei.yaml. Performances and other events in the history of a work or a source.

rules:
  mei-event:
    when: normalize-space() or date-attributes() or mei:date[date-attributes()]
    let:
      _list-type: normalize-space(ancestor::mei:eventList[@type != ''][1]/@type)
      kind: either(normalize-space(@type), $_list-type, local-name(ancestor::mei:provenance))
      performed: is-word(@type | ancestor::mei:eventList/@type | mei:head, 'performances')
      venues: mei:geogName[@role = 'venue'][normalize-space()]
      towns: mei:geogName[not(@role = 'venue')][normalize-space()] | mei:settlement
      day: {first: [{select: "mei:date", string: "either(edited(.), date-in-words())"}, {string: date-in-words()}]}
      # A description serves as a name only while it is short.
      brief: replace((mei:desc | mei:p)[normalize-space()][1][string-length(normalize-space()) < 80], '\.$', '')
      _heading: edited((mei:head | mei:title | mei:name)[normalize-space()][1])
      _kind-in-words: choose($performed, 'Performance', normalize-space(@type))
      name: either($_heading, normalize-space(@label), $brief, $_kind-in-words)
    type: crm:E5_Event
    label:
      - string: join(', ', $name, $venues, $towns, $day)
      - string: replace(., '^(.{80}\S*) .+$', '$1 …')
    properties:
      rdf:type: {when: $performed, iri: "'lrmoo:F31_Performance'"}
      # The performance of one movement is not one of the whole work.
      lrmoo:R80_performed:
        select: choose($performed, ancestor::mei:history[1])
        first:
          - {select: "parent::mei:work", rule: mei-work}
          - {select: "parent::mei:expression/parent::mei:expressionList/parent::mei:work", rule: mei-work}
      tg:eventType: {string: "either($kind, mei:head)"}
      tg:date: [{select: "mei:date", rule: mei-date}, {rule: dating}]
      crm:P7_took_place_at:
        - {select: $towns, rule: mei-places}
        - {select: $venues, rule: mei-venue}
      crm:P11_had_participant:
        select: (. | mei:respStmt)/*[is('mei:persName mei:corpName')]
        when: not(one-of(@role, 'composer author lyricist librettist dedicatee cmp aut lyr lbt dte'))
        rule: mei-agent
      skos:note: mei:desc | mei:p | self::*[text()[normalize-space()]]
      tg:note: {select: "mei:desc", rule: mei-annotation}
      tg:citation: {select: "mei:biblList/mei:bibl", rule: mei-citation}
    rules:
      - {select: $towns, rule: mei-doubted-place, given: {about: $parent, property: "'crm:P7_took_place_at'"}}
      - select: (mei:persName | mei:corpName)[normalize-space(@role)] | mei:respStmt/*[not(is('mei:resp mei:head'))]
        rule: mei-role
        given: {work: $parent}
      - select: mei:castList//mei:castItem
        let:
          performer: {select: "either(mei:actor, mei:persName)", rule: mei-agents}
        subject: $parent
        properties:
          crm:P11_had_participant: {iri: $performer}
          rel:prf: {iri: $performer}
        rules:
          - select: $performer
            rule: claim
            given:
              about: $subject
              role: "'rel:prf'"
              object: $value
              wording: join(', ', mei:role, mei:roleDesc, mei:perfRes)

  # Many towns have a Stadttheater, so a venue without an id is known by its name and its town.
  mei-venue:
    let:
      town: ../mei:geogName[not(@role = 'venue')][normalize-space()] | ../mei:settlement
    first:
      - when: $town and not(@codedval != '' or @nymref != '' or @sameas != '' or placeholder(.))
        rule: _mei-venue-in-town
        given: {town: $town}
      - {rule: mei-place}

  _mei-venue-in-town:
    params: [town]
    subject: mint('place', ., $town)
    type: crm:E53_Place
    label: .
    properties:
      skos:altLabel: .
      crm:P89_falls_within: {select: "$town[last() = 1]", rule: mei-places}
