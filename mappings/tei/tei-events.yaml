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
  # The prose before a place, if it says that the birth or death was there. § stands for an earlier place.
  _up-to-preposition: >-
    '(((?!\b\L<conjunctions>\b|\w{4}\. )[^;§])*\b\L<at-a-place>\b)?)'
  _nothing-more: >-
    '([\W\d]|\b(?:\L<at-a-place>|\L<on-a-date>|\L<months>|\L<there>)(?!\w))*$'
  _leads-to-birthplace: concat('(?i)(^|\b\L<born>\b', $_up-to-preposition, $_nothing-more)
  _leads-to-deathplace: concat('(?i)(^|\b\L<died>\b', $_up-to-preposition, $_nothing-more)
  _unknown-words-follow: >-
    '(?i)^(?!.*\b(\L<born>|\L<died>))[ (]*(?!\b\L<at-a-place>\b|\b\L<months>\b)(?-i:[^\W\dA-Z]{4})'
  _idle-words: >-
    '(?i)(?<!\w)(\L<perhaps>|\L<alternatives>|\L<articles>|\d+\L<ordinal-endings>)(?!\w)'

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
    params: [_with-undecided]
    when: (not(@type) or lookup('plain-life-types', fold(@type))) and ($_with-undecided or not(undecided(.)))
    let:
      own: date-attributes()
      _dates: unwrapped(.)[self::date][not(@type) or lookup('plain-life-types', fold(@type))]
      in-prose: "* and matches(text(), '[^\\W\\d]{2}')"
      qualified: $in-prose and matches(date/preceding-sibling::text()[1], $before-or-after)
    first:
      # Neither a date in its prose, nor one that only words them, hides the element's own attributes.
      - select: choose(not($qualified or ($own and $in-prose)), $_dates)
        when: (date-attributes() or not($own)) and not(matches(preceding-sibling::text()[1], $other-occasion))
        subject: {when: $_with-undecided or not(undecided(.)), rule: time-span}
      - when: $own or $qualified or not(*)
        rule: time-span
        given:
          wording: >-
            choose($in-prose, edited(.),
              either(edited(., placeName | settlement | region | country | date[@type]), $own))

  # The doubt of a birth, death or floruit, or that of a date in it.
  tei-doubted-life-date:
    params: [person]
    let:
      role: concat('tg:', local-name())
      spans: {rule: life-date, given: {_with-undecided: true()}}
    subject: choose($spans, $person)
    rules:
      - select: $spans
        when: "@cert or undecided(.)"
        rule: claim
        given: {about: $person, role: $role, object: $value}
      - select: unwrapped(.)[self::date][@cert or undecided(.)]
        let: {span: {rule: time-span}}
        rule: claim
        given: {about: $person, role: $role, object: "choose(not(without($span, $spans)), $span)"}

  # A place in prose counts only if the words that lead to it are understood. Any other stays a mention.
  life-place:
    params: [_person]
    when: not(@type) or lookup('plain-life-types', fold(@type))
    let:
      _children: unwrapped(.)
      _of-other-type: $_children[@type and not(lookup('plain-life-types', fold(@type)) or has-word(@type, 'sites'))]
      _denied: $_children[matches(words-before(), $not-there)]
      _of-other-occasion: $_children[matches(words-before(), $other-occasion)]
      _leading: choose(self::death, $_leads-to-deathplace, $_leads-to-birthplace)
      _not-led-to: >-
        $_children[words-before()][not(matches(concat('.', replace(words-before(), $_idle-words, '')), $_leading))]
      # Some languages say what happened after the place.
      _explained-after: >-
        $_children[not(words-before())][matches(replace(words-after(), $_idle-words, ''), $_unknown-words-follow)]
      _others: $_of-other-type | $_denied | $_of-other-occasion | $_not-led-to | $_explained-after
      _role: concat('tg:', local-name(), 'Place')
      _claims: {rule: _doubted-places, given: {about: $_person, role: $_role, others: $_others}}
    rule: places-in
    given: {others: $_others}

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
      - legible(wording($wording[is('head label eventName')]))
      - legible(wording($wording))
      - when: not(is('date placeName settlement'))
        text: legible(wording(.))
      - let:
          kind: either(@type, @role, @n, @key, replace(@ref, '^.*[/#](?=.)', ''))
        string: join(', ', $kind, either(legible(.), date-in-words()))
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
        - select: >-
            unwrapped(self::*[not(is('state trait'))])[is('placeName settlement place')] | self::event/listPlace/place
          when: not(undecided(.))
          first: [{select: "self::place", rule: place}, {rule: place-name}]
        - {when: "@where and self::event", rule: pointed-things, given: {pointers: "@where"}}
      dcterms:source: {rule: sources}
    rules:
      - when: placeName or settlement
        rule: _doubted-places
        given: {about: $parent, role: "'crm:P7_took_place_at'"}
