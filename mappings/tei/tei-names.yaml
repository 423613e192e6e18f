# yaml-language-server: $schema=../schema.json
description: Part of tei.yaml. Persons, groups and places, where they are named.
extends: [tei-registers, tei-relations]

normalise:
  - {match: "creation/*[@type = 'city']", set: {"@type": "'place'"}}
  # In a register's entry, the @type of a name says what kind of name it is, and stays.
  - match: name[@type != 'person'][not(parent::person or parent::org or parent::place)] | rs[@type != 'person']
    set: {"@type": "lookup('_kinds-of-name', lower(@type))"}
  - match: "*[is('author editor publisher funder sponsor principal')][@type]"
    set: {"@type": "lookup('_kinds-of-name', lower(@type))"}

tables:
  _kinds-of-name: {
    person: person, persons: person, pers: person, persname: person, personal: person, people: person,
    org: org, orgs: org, orgname: org, organisation: org, organization: org, corporate: org, institution: org,
    place: place, places: place, placename: place, city: place, town: place, village: place, settlement: place}

variables:
  # Taking this away leaves "p1" of "#p1", and nothing of an address or a pointer into another file.
  _all-but-a-bare-id: "'^#|^.*[:/#.].*$'"
  personal-title: >-
    '^(\L<personal-titles>)\.? (?!.*(?i:\b\L<named-after-persons>\b))'
  tei-alternative: >-
    '(?i)(\b\L<alternatives>\b)'

rules:
  # Any element that names a person or a body, or several.
  agent:
    first:
      - {when: "is('person personGrp')", rule: tei-character}
      - {select: "self::person", rule: person}
      - {select: "self::org | self::personGrp", rule: group}
      - {select: several-names(), rule: agent}
      # A persName in a `name` is that name, with its identifiers and affiliations.
      - select: self::persName/parent::name | self::orgName/parent::name
        when: name-forms() and not(several-names())
        rule: agent
      - {when: "self::orgName or @type = 'org'", rule: group-name}
      - {when: "name-forms()[1][self::orgName or @type = 'org']", rule: group-name}
      - {when: "is('funder sponsor') and not(persName or matches(., $personal-title))", rule: group-name}
      # Only where the markup is silent do the words decide.
      - when: not(self::persName or persName or forename or surname or affiliation or @type or @key)
        rule: _body-by-its-words
      - rule: person-name

  # What follows a comma or a bracket may be where a person works.
  _body-by-its-words:
    when: has-word(replace(., '[,(].*', ''), 'organisations')
    subject: {rule: group-name}

  # A publisher, funder or the like, which is a body unless the source says that it is a person.
  tei-body:
    repeats: true
    first:
      - {select: "several-names()", rule: tei-body}
      - {when: "self::persName or @type = 'person'", rule: _person-in-place-of-body}
      - {when: "name-forms()[1][self::persName or @type = 'person']", rule: _person-in-place-of-body}
      - {when: "not(*) and matches(., $personal-title)", rule: _person-in-place-of-body}
      - rule: group-name

  _person-in-place-of-body:
    subject: {rule: person-name}

  # The person, body or place that an element names. $core is the child that holds the name proper, if one does.
  name-of-thing:
    params: [kind, core]
    let:
      several: several-ids()
      named: choose(not($several), choose($core, $core, .))
      # What stands in a name, and is no part of it.
      _particulars: choose(* and $named, $named/*[is('idno affiliation email address listRef term location geo')])
      aside: choose(* and $named, $_particulars | self::affiliation[not($core)]/date)
      _wordings: choose(*, wording($named, $aside), $named)
      name: $_wordings[1]
      _outer-ids: "@ref | @key | @sameAs | idno"
      ids: choose($core, $_outer-ids | $core/@ref | $core/@key | $core/idno, choose($named, $_outer-ids))
      _stated-key: either(@key, $core/@key)
      _pointers: choose($core, @ref | @sameAs | $core/@ref, @ref | @sameAs)
      # A pointer that leads nowhere still tells this one from others of its name.
      _key-in-pointer: >-
        choose($ids, either(unresolved($_pointers), replace(either(@ref, $core/@ref), $_all-but-a-bare-id, '')))
      # A key of several words may be no more than a description, so a pointer beside it says more.
      _is-key-vague: contains($_stated-key, ' ') and unresolved($_pointers)
      key: choose($ids, either(choose(not($_is-key-vague), replace($_stated-key, '^#', '')), $_key-in-pointer))
      _may-be-translated: "@xml:lang or not(is('name author editor funder sponsor authority'))"
      entry:
        first:
          - {select: $several, rule: one-of-several, given: {kind: $kind, id: $value}}
          - select: target($_pointers)
            when: not(self::nym)
            rule: named-as
            given: {kind: $kind}
          # In key="Null, Ada", a word is no id.
          - select: choose($_stated-key and not(unresolved($_stated-key)), find($_stated-key))
            when: is('person personGrp org place TEI item')
            rule: named-as
            given: {kind: $kind}
          - select: choose(not($ids), target(either(@corresp, $core/@corresp)))
            rule: _corresponding-entry
            given: {kind: $kind, name: $name}
          - select: choose(not($ids) and $_may-be-translated, first-form())
            rule: _same-in-first-form
            given: {kind: $kind}
    use: naming
    properties:
      skos:altLabel:
        - select: choose($core and not(several-names()), name-forms()[position() > 1])
          rule: shown-name
        - choose(*, $_wordings[position() > 1])

  _same-in-first-form:
    params: [kind]
    first:
      - {when: $kind = 'place', rule: place-name}
      - {when: $kind = 'group', rule: group-name}
      - {rule: person-name}

  # What a name only corresponds to may be its publisher or its translation, unless that is a register's entry
  # or the same name again.
  _corresponding-entry:
    params: [kind, name]
    first:
      - when: is('person place') or (self::org and $kind = 'group') or not(edited($name))
        rule: named-as
        given: {kind: $kind}
      - select: self::*[is('name persName orgName') and fold(.)]
        when: contains(fold($name), fold(either(name-forms()[1], .))) or contains(fold(.), fold($name))
        rule: named-as
        given: {kind: $kind}

  # One of the things that a name such as "the brothers" points at.
  one-of-several:
    params: [kind, id]
    let:
      name: "''"
      ids: $id
      key: either(unresolved($id), replace($id, $_all-but-a-bare-id, ''))
      entry: {select: find($id), rule: named-as, given: {kind: $kind}}
    use: naming
    properties:
      rdf:type: {iri: "lookup('classes', $kind)", fallback: true}

  # The entry at which a name points, unless it is a place for a person or a person for a place.
  named-as:
    params: [kind]
    when: ($kind = 'place') = boolean(self::place or self::TEI[not(text/body//person)]) or is('org item')
    rule: named-thing

  named-thing:
    first:
      - {select: "self::place", rule: place}
      - {select: "self::role", rule: tei-cast-role}
      - {when: is('person org personGrp name persName orgName editor author principal'), rule: agent}
      - {when: is('publisher authority funder sponsor'), rule: tei-body}
      - {select: "self::respStmt/*[not(is('resp note'))]", rule: agent}
      # An authority list may be a plain list.
      - {when: "self::item", iri: here()}
      # A file that is the record of one person, body or place.
      - select: >-
          self::TEI/text/body[count(*/person | */org | */personGrp | */place) = 1]/*/*[is('person org personGrp place')]
        rule: named-thing

  person-name:
    let:
      kind: "'person'"
      core: name-forms()[1]
    use: name-of-thing
    keys: choose($sound-key and not($entry or self::persName or persName or @type), mint('agent', 'key', $sound-key))
    properties:
      rdf:type:
        - when: self::persName or persName or surname or @type = 'person' or name/@type = 'person'
          iri: "'crm:E21_Person'"
        # "Null and Void" may be two persons or a firm.
        - iri: choose(not(*) and matches(., '^[A-Z][^()]*\w,? \L<partners> [A-Z]'), 'crm:E39_Actor', 'crm:E21_Person')
          fallback: true
      tg:datesInName:
        first:
          - {select: "choose(*, (self::persName | $core)/date[date-attributes()])", rule: time-span}
          - {when: "matches($plain-name, '\\d')", rule: _years-in-name, given: {name: $plain-name, person: $subject}}
    rules:
      - {select: affiliation, rule: affiliation, given: {member: $parent}}

  # "Marrow, Ilse (1851-1920)" keeps its years, which tell her from others, and is found without them too.
  _years-in-name:
    params: [name, person]
    let:
      years: years-in-name($name, 'wording')
      first: years-in-name($name, 'earliest')
      last: years-in-name($name, 'latest')
    subject: choose($first or $last, mint('time', $years, $first, $last))
    type: crm:E52_Time-Span
    label: {string: $years}
    properties:
      tg:earliest: {string: $first, datatype: "xsd:date"}
      tg:latest: {string: $last, datatype: "xsd:date"}
    rules:
      - subject: $person
        properties:
          skos:altLabel: {text: "years-in-name($name, 'name')", lang: language(.)}

  group-name:
    repeats: true
    let:
      kind: "'group'"
      core: name-forms()[1]
    use: name-of-thing
    properties:
      rdf:type:
        - {when: "self::orgName or orgName or @type = 'org'", iri: "'crm:E74_Group'"}
        - {iri: "'crm:E74_Group'", fallback: true}

  place-name:
    let:
      kind: "'place'"
      core: >-
        self::*[not(offset or (self::placeName and text()[normalize-space()]))]
          /placeName[normalize-space() or @ref or @key][1]
    use: [name-of-thing, located]
    type: crm:E53_Place

  # The places that an element such as origPlace or birth gives, without the $others among its children.
  # Of "England, Oxford" that is Oxford, which falls within England. What the editor leaves open is passed over.
  places-in:
    params: [others, _with-undecided]
    let:
      _wrappers: address | placeName[not(@ref or @key or offset or measure or text()[normalize-space()])]
      _given: without(unwrapped(. | $_wrappers)[normalize-space() or @ref or @key], $others)
      parts: $_given[not(first-form())][$_with-undecided or not(undecided(.))]
      # A placeName that only lists areas names no place of its own.
      _lists-of-areas: >-
        $parts[settlement or region or country][not(@ref or @key or offset or measure or text()[normalize-space()])]
      _may-have-sites: count($parts[self::settlement]) = 1 and not(matches(text(), $tei-alternative))
      _features: $parts[self::geogName][not(has-word(. | @type, 'landscapes') or matches(../text(), '\w'))]
      _sites: choose($_may-have-sites, $_features | $parts[is('geogName placeName name')][has-word(@type, 'sites')])
      _named: $parts[is('settlement geogName') or self::name[@type = 'place']]
      towns: without($_named | without($parts[self::placeName], $_lists-of-areas), $_sites)
      regions: $parts[self::region]
      countries: $parts[self::country]
      smallest: either($towns, $parts[self::district], $regions, $countries)
      # Of several, nothing says which lies in which.
      nested: >-
        count($regions) < 2 and count($countries) < 2 and ($regions or $countries)
        and not(matches(text(), $tei-alternative))
      # Coordinates beside a town's names are the town's. Beside a region, or in prose, they are some spot nearby.
      own-geo: choose(geo and not(self::location or matches(text(), '\w')), geo)
      _areas:
        select: $smallest
        subject:
          rule: place-within
          given: {region: "choose($nested, without($regions, .))", country: "choose($nested, without($countries, .))"}
        properties:
          skos:altLabel: other-forms()
          crm:P89_falls_within:
            when: $nested and not(placeholder(.)) and (count($smallest) = 1 or (self::placeName and @type))
            let:
              areas: {select: "without($regions | $countries, $smallest)", when: not(placeholder(.)), rule: place-name}
            iri: without($areas, $subject)
          tg:location:
            when: $own-geo and not($_sites)
            let:
              is-one-town: >-
                count($towns) = 1 or (count($towns) = 2 and $towns[@type = 'ancient'] and $towns[@type = 'modern'])
            subject: {select: $own-geo, when: $is-one-town, rule: tei-point-of-name}
    subject:
      - select: $_sites
        subject:
          rule: _site-in-town
          given:
            town: $parts[self::settlement]
            region: choose($nested, $regions)
            country: choose($nested, $countries)
        properties:
          crm:P89_falls_within:
            when: count($towns) = 1 and not(placeholder($towns))
            iri: without($_areas, $subject)
          tg:location: {select: "choose(count($_sites) = 1, $own-geo)", rule: tei-point-of-name}
      - {iri: $_areas}

  # Many towns have an "Old Mill".
  _site-in-town:
    params: [town, region, country]
    subject:
      rule: place-within
      given: {region: "join(' ', either(edited($town), $town/@key, $town/@ref), $region)", country: $country}

  # The claims for those places in an element that the editor doubts.
  _doubted-places:
    params: [about, role, others]
    let:
      doubted: without(unwrapped(. | address), $others)[is('placeName geogName settlement district region country')]
      places:
        when: doubted($doubted)
        rule: places-in
        given: {others: $others, _with-undecided: true()}
    subject:
      select: $places
      rule: claim
      given: {about: $about, role: $role, object: $value, _doubt: doubt($doubted)}

  # A place with nothing but a name is the one of that name, unless the corpus puts it in two regions or countries.
  place-within:
    params: [region, country]
    first:
      - when: >-
          ($region or $country) and edited(.)
          and not(@ref or @key or @sameAs or @corresp or * or placeholder(plain-name(.)))
        rule: _place-in-area
        given: {region: $region, country: $country}
      - rule: place-name

  _place-in-area:
    params: [region, country]
    subject: mint('place', plain-name(.), $region, $country)
    keys: narrowed(mint('place', plain-name(.)), $region, $country)
    type: crm:E53_Place
    label: {text: plain-name(.), lang: language(.)}
    properties:
      skos:altLabel: {text: plain-name(.), lang: language(.)}

  responsible:
    iri: null
    when: "@resp"
    subject:
      # Many editions write a word, such as "editor", which means someone else in each file.
      - when: not(matches(@resp, '[#:/.]') or find(@resp))
        subject: mint('agent', @resp, $file)
        type: crm:E39_Actor
        label: {string: "@resp"}
      - select: target(@resp)
        subject: {rule: named-thing}
        # A principle that the header lists.
        label: choose(self::item and within('encodingDesc'), replace(edited(.), $_after-opening, '…'))
      - "@resp"
      - select: identifying(unresolved(@resp))
        let: {key: $value}
        first:
          - {select: "ancestor::TEI/teiHeader/fileDesc//persName[@ref = $key][1]", rule: agent}
          # Another file's header may name the person who has a key such as "team:ada".
          - let:
              kind: choose(contains($key, ':'), 'person', 'agent')
              name: "''"
              ids: $key
              entry: "''"
            use: naming
            properties:
              rdf:type: {iri: "'crm:E39_Actor'", fallback: true}

  # The persons, bodies and places that a text mentions.
  mentions:
    select: >-
      descendant::*[is('persName placeName orgName geogName settlement region country name rs')]
        [@ref or @key or @sameAs or @corresp][within('text msDesc correspDesc') or $_is-piece-of-text]
        [not(within('person place org') or parent::author or parent::editor)]
    let:
      named:
        - {when: "@ref or @key or @sameAs", rule: tei-mentioned}
        - {when: "@corresp and not(@ref or @key or @sameAs or is('note desc'))", rule: _meant}
    subject: $file
    properties:
      crm:P67_refers_to: {iri: $named}
    rules:
      - {when: "$named and not(within('msDesc bibl'))", rule: _mentioned-here, given: {named: $named}}
      - {when: "$named and not(is('note desc'))", rule: _name-in-key, given: {named: $named}}

  # What a name or a referring phrase stands for.
  tei-mentioned:
    first:
      - when: is('placeName geogName settlement region country origPlace') or one-of(@type, 'place country region')
        rule: place-name
      - when: is('persName orgName') or one-of(@type, 'person org')
        rule: agent
      - {when: "is('name rs')", rule: _meant}

  speakers:
    select: text/descendant::*[@who][is('u sp said')]
    when: not($tei-is-play)
    subject: $file
    properties:
      rel:spk: {select: target(@who), rule: named-thing}
