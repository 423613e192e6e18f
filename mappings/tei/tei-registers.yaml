# yaml-language-server: $schema=../schema.json
description: Part of tei.yaml. Persons, groups and places, where a list describes them.
extends: [tei-events, tei-locations]

rules:
  person:
    select: descendant-or-self::person[* or @xml:id or @ref or @sameAs or @corresp]
    when: not(ordinal($tei-characters))
    let:
      kind: "'person'"
      names: persName | name
    use: entry-of-list
    type: crm:E21_Person
    describes: true
    aliases: >-
      choose(@xml:id, join(' ', mint('person', 'key', @xml:id), mint('agent', 'key', @xml:id), mint('pointer', @xml:id)))
    properties:
      tg:birth: {select: birth, rule: life-date}
      tg:death: {select: death, rule: life-date}
      tg:floruit: {select: floruit, rule: life-date}
      tg:birthPlace: {select: "birth[*]", rule: life-place, given: {_person: $subject}}
      tg:deathPlace: {select: "death[*]", rule: life-place, given: {_person: $subject}}
      tg:event: {select: "(birth | death)[@type or */@type]", rule: other-life-events}
      tg:mentions:
        select: unwrapped((birth | death | floruit)[*][matches(text() | seg/text(), '\w')])
        when: is('persName orgName placeName settlement') or self::date[date-attributes()]
        first: [{when: "self::date", rule: time-span}, {rule: tei-mentioned}]
      tg:datesInName:
        select: choose(not(birth or death), $names[matches(., '\d')])
        rule: _years-in-name
        given: {name: plain-name(.), person: $subject}
      tg:gender:
        - select: sex | gender
          string: either(edited(.), @value)
        - string: "@sex | @gender"
      tg:occupation: {select: occupation, rule: tei-occupation, given: {person: $subject}}
      tg:residence: {select: residence, rule: tei-residence, given: {person: $subject}}
    rules:
      - {select: affiliation, rule: affiliation, given: {member: $parent}}
      - select: (birth | death | floruit)[@cert or date/@cert or undecided(. | date)]
        rule: tei-doubted-life-date
        given: {person: $parent}

  tei-occupation:
    params: [person]
    subject:
      - {when: "not(normalize-space())", rule: categories, given: {pointers: "@code | @ref"}}
      - rule: concept-spelled
        given: {kind: "'occupation'", spelling: "either(edited(., date), @type, @role, @key)"}
    properties:
      # The words and the address name one occupation, not two.
      skos:closeMatch: {iri: "choose(normalize-space(), @ref[not(find(.))])"}
    rules:
      - {rule: dated-fact, given: {about: $person, role: "'tg:occupation'", object: $parent}}

  tei-residence:
    params: [person]
    let:
      _claims: {rule: _doubted-places, given: {about: $person, role: "'tg:residence'"}}
    subject:
      - {when: "not(@ref or @key)", rule: places-in}
      - {when: "not(date or undecided(*))", rule: place-name}
    rules:
      - {rule: dated-fact, given: {about: $person, role: "'tg:residence'", object: $parent}}

  # A claim that says when a fact held, or on whose word.
  dated-fact:
    params: [about, role, object]
    when: either(date-attributes(), date, @cert, @source)
    subject: {rule: claim, given: {about: $about, role: $role, object: $object, note: "choose(date, .)"}}
    properties:
      tg:date: {select: date, rule: time-span}

  group:
    select: descendant-or-self::*[is('org personGrp')][* or @xml:id or @ref or @sameAs or @corresp]
    when: not(ordinal($tei-characters))
    let:
      kind: "'group'"
      names: orgName | persName | name
    use: [entry-of-list, located]
    type: crm:E74_Group
    describes: true
    aliases: >-
      choose(@xml:id, join(' ', mint('group', 'key', @xml:id), mint('agent', 'key', @xml:id), mint('pointer', @xml:id)))
    properties:
      dcterms:isPartOf: {select: "ancestor::org[1]", rule: group}
      tg:floruit: {select: floruit, rule: life-date}
      crm:P107_has_current_or_former_member: {select: "person | listPerson/person", rule: person}
      crm:P74_has_current_or_former_residence:
        - {select: "location[not(offset or measure)]", rule: tei-containers}
        - {select: "placeName | settlement | country", rule: place-name}

  place:
    select: descendant-or-self::place[* or @xml:id or @ref or @sameAs or @corresp]
    let:
      kind: "'place'"
      proper: (placeName | geogName | name)[normalize-space() or @ref]
      # Without a name of its own, the entry is the smallest of the areas that it names.
      names: >-
        either($proper, district[normalize-space()], settlement[normalize-space()], region[normalize-space()], country)
    use: [entry-of-list, located]
    type: crm:E53_Place
    describes: true
    aliases: choose(@xml:id, join(' ', mint('place', 'key', @xml:id), mint('pointer', @xml:id)))
    properties:
      crm:P89_falls_within:
        - {select: "ancestor::place[1]", rule: place}
        - let:
            areas:
              - {select: "without(region | country, $names)", rule: place-name}
              - {select: "location[not(offset or measure or @type = 'relative')]", rule: tei-containers}
          iri: without($areas, $subject)
      dcterms:type:
        when: not(@ana or @type = 'place' or @type = 'placeName')
        rule: concept-spelled
        given: {kind: "'place-type'", spelling: "@type"}

  entry-of-list:
    params: [kind, names]
    let:
      _current-ids: idno[not(@type = 'deprecated' or @subtype = 'deprecated')]
      ids: identifying($_current-ids | @sameAs | @corresp | @ref | $names/@ref)
      # A title without a name is what many are called.
      _titles: $names[roleName][not(legible(edited(., roleName)))]
      _proper: choose($_titles, without($names, $_titles), $names)
    subject:
      - own-iri(identifying(unshared($_current-ids[@type = 'URI' or @type = 'uri'])))
      - here($names[1])
    # Many editions repeat an entry in each file that needs it.
    keys:
      - choose(@xml:id and idno, mint(concat($kind, '-entry'), $_current-ids[contains(., '://')][1], @xml:id))
      # One copy may lack the addresses of another. Copies whose addresses differ are not joined by their name.
      - when: "@xml:id and edited($names[1]) and not(placeholder($names[1]))"
        let:
          address: idno[contains(., '://')][1]
          life-dates: (birth | death)/descendant-or-self::*/@when
          by-name: mint(concat($kind, '-entry'), $names[1], @xml:id, $life-dates, location/geo[1])
          # Any play may have a Berta with the id "berta".
          is-forename: $kind = 'person' and word-count($names[1]) = 1 and contains(fold(@xml:id), fold($names[1]))
        first:
          - {when: $address, iri: "narrowed($by-name, $address)"}
          - {when: "$life-dates or not($is-forename)", iri: $by-name}
      # The entry is the one that its name's key stands for.
      - select: >-
          identifying(either($names[1]/@key, choose(not(@xml:id), replace($names[1]/@ref, '^#|^.*[:/#. ].*$', ''))))
        iri: mint($kind, 'key', $value)
      # A file that holds one record is pointed at by its own id.
      - when: not(@xml:id or idno) and ../parent::body and not($work)
        let:
          is-first: not(preceding-sibling::*[is('person org place personGrp')])
          is-last: not(following-sibling::*[is('person org place personGrp')])
          file-keys:
            - {select: "ancestor::TEI[1]/@xml:id", when: $is-first and $is-last, iri: "mint($kind, 'key', $value)"}
            - {when: $is-first and $is-last, iri: "iri(string(ancestor::TEI[1]/@xml:id))"}
        iri: $file-keys
    label:
      - edited($names[abbr[@type = 'siglum']], $names/abbr)
      - select: $_proper[one-of(@type, 'main pref preferred reg standard display index')]
        rule: shown-name
      - {select: "$_proper[not(@type)]", rule: shown-name}
      - {select: $_proper, rule: shown-name}
      - legible(*[is('head label')] | $_titles)
      # An id with a number is no name, though it is all that tells the entry from others.
      - when: not(@n) and matches(@xml:id, '\d')
        let:
          known: {select: "occupation[1] | affiliation[1] | residence[1] | floruit[1]", string: "wording(.)[1]"}
        string: concat('Unnamed ', $kind, ' (', join('; ', join(', ', $known), @xml:id), ')')
      - string: either(@n, @xml:id, @role, replace($ids, '^.*[/#](?=.)', ''), concat('Unnamed ', $kind))
    use: identified
    properties:
      skos:altLabel: {select: $_proper, rule: shown-name}
      lawd:hasName: {select: $names, rule: attested-name}
      dcterms:abstract: "*[is('note desc')][@type = 'abstract']"
      skos:note: {select: "*[is('note desc p')][not(@type = 'abstract')]", rule: _note-of-entry}
      # An authority's record in @ana may be that of the entry itself, so it is no category.
      dcterms:type: {when: "@ana and not(authority($kind, @ana))", rule: categories, given: {pointers: "@ana"}}
      rdfs:seeAlso:
        - iri: choose(@ana, authority($kind, @ana))
        - {select: "choose(@corresp, find(@corresp)[is('person org place')])", rule: named-thing}
      owl:sameAs: {select: "choose(@sameAs, find(@sameAs)[is('person org place')])", rule: named-thing}
      tg:event:
        - {select: "event | listEvent/event", rule: event}
        - {select: "state | trait | education | faith | nationality | socecStatus", rule: tei-state}
      tg:citation: {select: "bibl | listBibl/bibl", rule: citation}
      crm:P138i_has_representation: {iri: figure/graphic/@url}

  # Paragraphs that are no sentences are the fields of a form, and would run together.
  _note-of-entry:
    let:
      is-form: p[2] and not(text()[normalize-space()] or *[not(self::p)]) and p[not(matches(., '[.!?:]\W*$'))][2]
      ids: choose($is-form, ../idno)
    text: choose($is-form, p[not(. = $ids)], .)[not(matches(., $_nothing-known))]

  # A name as it stands, but with the forename first where the source gives only its parts.
  shown-name:
    first:
      - when: surname and forename and not(*/@xml:lang and wording(.)[2])
        text: plain-name(.)
        lang: language(.)
      - legible(wording(.))

  identified:
    params: [kind, ids]
    properties:
      owl:sameAs:
        iri: authority($kind, $ids)
      rdfs:seeAlso:
        iri: without(pages($kind, $ids), $subject)
      dcterms:identifier:
        select: idno[normalize-space()][not(contains(., '://'))][not(@type = 'deprecated' or @subtype = 'deprecated')]
        string: join(' ', @type, .)
      # Plain text: an identifier that was given up claims no identity.
      tg:deprecatedIdentifier:
        string: idno[@type = 'deprecated' or @subtype = 'deprecated']

  # A name of which the source says where it is attested, when, or of what kind it is.
  attested-name:
    when: either(@source, @type, date-attributes())
    subject: choose(edited(.), here())
    type: lawd:Name
    properties:
      rdf:value: wording(.)
      tg:nameType: {string: "@type"}
      dcterms:source: {rule: sources}
      tg:date: {rule: dating}

  affiliation:
    params: [member]
    let:
      body:
        first:
          - {select: "target(@corresp)", rule: agent}
          - {rule: tei-body}
    subject: $member
    properties:
      tg:affiliation: {iri: $body}
    rules:
      - select: $body
        when: either(@role, term, date-attributes())
        rule: claim
        given: {about: $member, role: "'tg:affiliation'", object: $value, wording: "either(@role, term)"}
