# yaml-language-server: $schema=../schema.json
description: Part of tei.yaml. Births, deaths, states and other events.

variables:
  _events-of-a-work: >-
    '(?i)^(print|premiere|written|performance|publication|composition|first.?(print|edition|performance))$'
  # Words in the prose of a birth or death, which say that the date or place after them is not its own.
  before-or-after: >-
    '(?i)(\b\L<before-or-after>)\s*$'
  other-occasion: >-
    '(?i)(\b\L<other-occasions>\b)'
  not-there: >-
    '(?i)(\b\L<not-there>)(?<!\L<there>)\s*$'

tables:
  # Values of @type, as fold() gives them, that leave a date or place in `birth` that of the birth.
  # Any other, such as "baptism", makes an event of its own.
  plain-life-types: {
    actual: yes, ancient: yes, approx: yes, approximate: yes, birth: yes, birthdate: yes, birthplace: yes, born: yes,
    calculated: yes, certain: yes, circa: yes, city: yes, computed: yes, country: yes, date: yes, day: yes, death: yes,
    deathdate: yes, deathplace: yes, died: yes, estimated: yes, exact: yes, floruit: yes, geburt: yes, gregorian: yes,
    hijri: yes, historical: yes, iso: yes, julian: yes, main: yes, modern: yes, normalized: yes, place: yes, pref: yes,
    region: yes, settlement: yes, sort: yes, standard: yes, tod: yes, town: yes, uncertain: yes, village: yes,
    year: yes}

rules:
  life-date:
    when: not(@type) or lookup('plain-life-types', fold(@type))
    let:
      own: date-attributes()
      in-prose: "* and matches(text(), '[^\\W\\d]{2}')"
      qualified: $in-prose and matches(date/preceding-sibling::text()[1], $before-or-after)
    first:
      # Neither a date in its prose, nor one that only words them, hides the element's own attributes.
      - select: >-
          choose(not($qualified or ($own and $in-prose)), date[not(@type) or lookup('plain-life-types', fold(@type))])
        when: (date-attributes() or not($own)) and not(matches(preceding-sibling::text()[1], $other-occasion))
        rule: time-span
      - when: $own or $qualified or not(*)
        rule: time-span
        given:
          wording: >-
            choose($in-prose, edited(.),
              either(edited(., placeName | settlement | region | country | date[@type]), $own))

  # The @cert of a birth, death or floruit, or that of a date in it.
  tei-doubted-life-date:
    params: [person]
    let:
      role: concat('tg:', local-name())
      spans: {rule: life-date}
    subject: choose($spans, $person)
    rules:
      - {select: $spans, when: "@cert", rule: claim, given: {about: $person, role: $role, object: $value}}
      - select: date[@cert]
        let: {span: {rule: time-span}}
        rule: claim
        given: {about: $person, role: $role, object: "choose(not(without($span, $spans)), $span)"}

  life-place:
    when: not(@type) or lookup('plain-life-types', fold(@type))
    let:
      _of-other-type: "*[@type and not(lookup('plain-life-types', fold(@type)))]"
      _denied: "*[matches(preceding-sibling::node()[1][self::text()], $not-there)]"
      _of-other-occasion: "*[matches(preceding-sibling::text(), $other-occasion)]"
    rule: places-in
    given: {others: $_of-other-type | $_denied | $_of-other-occasion}

  other-life-events:
    subject:
      select: (. | date | placeName | settlement)[@type]
      when: not(lookup('plain-life-types', fold(@type)))
      rule: event

  event:
    select: descendant::listEvent/event
    when: normalize-space() or @*
    type: crm:E5_Event
    let: {this: .}
    use: tei-happening
    keys: choose(idno, mint('event', idno[contains(., '://')][1]))
    properties:
      crm:P11_had_participant:
        - select: (. | desc | p)/*[is('persName orgName')][@role or parent::event or parent::correspAction]
          rule: agent
        - {select: "descendant::*[is('person org')][count(ancestor::event[1] | $this) = 1]", rule: agent}
      tg:mentions: {select: "(label | desc | p)/*[is('persName orgName placeName')][not(@role)]", rule: tei-mentioned}
      ^crm:P9_consists_of: {select: "parent::event | parent::listEvent/parent::event", rule: event}
      rdfs:seeAlso: {iri: idno}
      # A file may list any events, but these are a text's own.
      ^tg:event:
        when: within('standOff teiHeader') and not(within('person place org event'))
        iri: choose(matches(@type, $_events-of-a-work), $work, $file)

  # What a person, group or place was or had, such as an office or a congregation.
  tei-state:
    when: normalize-space() or @ref or @key or @type or @role
    type: tg:State
    use: tei-happening
    properties:
      dcterms:subject: {when: "@ref", rule: categories, given: {pointers: "@ref", name: "either(label, desc)"}}
      tg:event: {select: "state | trait", rule: tei-state}

  # What events and states have in common. One of an unknown kind keeps the source's words for it.
  tei-happening:
    let:
      wording: "*[is('head label eventName desc p')][normalize-space()]"
    label:
      - $wording[is('head label eventName')]
      - $wording
      - when: not(is('date placeName settlement'))
        text: .
      - string: >-
          join(', ', either(@type, @role, @n, @key, replace(@ref, '^.*[/#](?=.)', '')),
            either(edited(.), date-in-words()))
      - string: either(@xml:id, 'Unnamed event')
    properties:
      tg:eventType:
        - string: "@type | @subtype | @role"
        - string: choose(is('education faith nationality socecStatus'), local-name())
      dcterms:description: choose($wording[2], $wording[is('desc p')])
      skos:note: note
      tg:date:
        first:
          - {rule: dating}
          - {select: "date | self::date", rule: time-span}
      crm:P7_took_place_at:
        - {when: is('placeName settlement'), rule: place-name}
        - select: self::*[not(is('state trait'))]/*[is('placeName settlement place')] | self::event/listPlace/place
          first: [{select: "self::place", rule: place}, {rule: place-name}]
        - {when: "@where and self::event", rule: pointed-things, given: {pointers: "@where"}}
      dcterms:source: {rule: sources}
