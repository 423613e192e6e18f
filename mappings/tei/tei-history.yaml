# yaml-language-server: $schema=../schema.json
description: Part of tei.yaml. How a manuscript or inscribed object was made, and what has happened to it since.

variables:
  _nothing-known: "'(?i)^(\\L<nothing-known>\\.? ?)+$'"
  # "See text 2." describes no hand of its own.
  _only-refers: "'(?i)^\\L<see-note> [^.,;]{1,25}\\d\\.?$'"
  tei-elsewhere: >-
    '(?i)(\b\L<elsewhere>\b)|\b\L<not-at>\s*$'

rules:
  # Used by manuscript-description.
  tei-physical-description:
    let:
      physical: physDesc
      copies: additional/surrogates//@target | additional/surrogates//@url | msIdentifier/idno/@facs | @facs
    properties:
      tg:objectType:
        first:
          - {select: "$physical//objectType | parent::witness/objectType", rule: _word-for-kind}
          - string: $physical/objectDesc/@form
      tg:condition: {select: $physical/objectDesc/supportDesc/condition, first: [wording(.), {string: "@key"}]}
      tg:collation: $physical/objectDesc/supportDesc/*[is('collation foliation')]
      tg:layout:
        select: $physical/objectDesc/layoutDesc/*[is('layout p summary')]
        first:
          - {when: "matches(text() | p | rs, '\\w')", text: wording(.)}
          - let:
              columns: replace(@columns, '^([1-9].*)$', 'columns $1')
              lines: replace(either(@writtenLines, @ruledLines), '^([1-9].*)$', 'lines $1')
            string: join(', ', $columns, $lines)
      tg:decoration: wording($physical/decoDesc/*[is('decoNote p summary')])
      tg:binding: $physical/bindingDesc/*
      tg:hand: legible($physical/handDesc/*[is('summary p')])
      tg:writtenBy: {select: $physical/handDesc/handNote, rule: tei-hand}
      tg:facsimile: {iri: $copies}
      tg:iiifManifest:
        select: iri($copies)
        when: matches($value, '(?i)manifest(\.json)?/?$|/manifests?/')
        iri: $value
      tg:event:
        - select: history/provenance | history/acquisition | additional/adminInfo/custodialHist/custEvent
          rule: tei-custody-event
        - {select: "$physical/bindingDesc/binding[date-attributes()]", rule: tei-custody-event}
        - {select: "history/origin[.//geo or matches(text() | p, '\\w')]", rule: origin-event}

  # The words of a material or a type of object, with the editor's doubt.
  _word-for-kind:
    let:
      words: replace(edited(., descendant::geo | descendant::placeName[geo]), '^[\s,;]+', '')
      shown: either($words, @key, choose(self::material, @type, @corresp))
    string: choose(certainty and doubted(.), replace($shown, '^([^?]+?)[\s.]*$', '$1 (?)'), $shown)

  # The words in each language, unless one of them says that nothing is known.
  _informative:
    params: [_left-out]
    let:
      words: legible(wording(., $_left-out))
    text: choose(not(matches($words, $_nothing-known)), $words)

  tei-hand:
    when: >-
      (normalize-space() and not(matches(wording(.), $_nothing-known) or matches(wording(.), $_only-refers)))
        or @script or @scribe or @scribeRef or @medium or descendant::*[is('height width dim')][normalize-space()]
    let:
      _sizes: dimensions | self::*[not(text()[normalize-space()])]/*[is('height width depth dim')]
    type: tg:Hand
    label:
      - {when: "matches(edited(., $_sizes | locus), '\\w')", rule: _informative, given: {_left-out: $_sizes}}
      - {string: "join(', ', join(' ', 'Hand', either(@n, @scribe, @xml:id)), without(@script, 'unknown'))"}
    properties:
      tg:dimensions: {select: "dimensions | self::*[$_sizes]", rule: tei-dimensions}
      tg:script: {string: "without(tokens(@script), 'unknown')"}
      tg:writingMedium: {string: "without(@medium, 'unknown')"}
      tg:scope: {string: "@scope"}
      tg:mentionedName:
        string: choose(not(@scribe = .//@key or placeholder(@scribe) or matches(@scribe, '[0-9]')), @scribe)
      tg:locus: {select: "descendant::locus", rule: tei-locus}
      rel:scr: {rule: scribes-of-hand}

  # The hands that a profileDesc lists are those of the one manuscript that the header describes, or else of the text.
  _hands-in-profile:
    select: teiHeader/profileDesc/handNotes
    let:
      described: ancestor::teiHeader/fileDesc/sourceDesc//msDesc
    subject:
      - {select: "choose(count($described) = 1, $described)", rule: manuscript}
      - {iri: "either($expression, $file)"}
    properties:
      tg:writtenBy: {select: handNote, rule: tei-hand}
      tg:script: {string: "without(tokens(handNote/@script), 'unknown')"}

  scribes-of-hand:
    subject:
      - {select: "target(@scribeRef)", rule: named-thing}
      - {select: "descendant::*[is('persName name')][@key = ancestor::handNote/@scribe]", rule: agent}
      - select: descendant::*[is('persName name')][@role]
        let: {roles: {rule: roles-in-attribute}}
        subject: {when: "matches($roles, '/scr$')", rule: agent}

  # A find, a sale, a gift, a binding. The source's own word says which.
  tei-custody-event:
    when: (legible(wording(.)) and not(matches(wording(.), $_nothing-known))) or date-attributes() or */@ref
    let:
      parts: unwrapped(. | p)
      dates: $parts[self::date][not(first-form())]
      is-find: one-of(@type, 'found discovery findspot')
      _named: choose($is-find or @type = 'observed', $parts[is('placeName settlement geogName')])
      _there: $_named[not(matches(replace(words-before(), '^.*§', ''), $tei-elsewhere))]
      places:
        first:
          # A site and its town, in a bare list.
          - select: choose($_there[self::settlement] and $_there[2], (. | p)[not(matches(text() | seg/text(), '\w'))])
            rule: places-in
          - {select: "$_there[not(undecided(.) or matches(., $_nothing-known))]", rule: place-name}
    type: crm:E5_Event
    label:
      # Dates alone do not say what happened.
      - when: $dates and not(legible(wording(., descendant::date)))
        string: "join(': ', either(@subtype, @type, local-name()), wording(.)[1])"
      - legible(wording(., descendant::geo))
      - string: join(', ', either(@type, local-name()), date-in-words())
    properties:
      tg:eventType: {string: "either(@type, replace(local-name(), '^custEvent$', 'custody'))"}
      tg:date:
        first:
          - {rule: dating}
          # Of several dates in the prose, nothing says which is that of the event.
          - when: self::acquisition or $is-find or ends-with-word($dates/preceding-sibling::text()[1], 'on-a-date')
            subject: {select: "choose(count($dates) = 1 and not(undecided($dates)), $dates)", rule: time-span}
      crm:P7_took_place_at: {iri: $places}
      tg:location: {select: descendant::geo, when: normalize-space(), rule: tei-point}
      crm:P11_had_participant:
        select: descendant::*[is('persName orgName name')][@role][not(ancestor::bibl)]
        rule: agent
      prov:wasAttributedTo: {rule: responsible}
    rules:
      - when: $is-find
        subject: {select: "ancestor::*[is('msDesc msPart msFrag')][1]", rule: manuscript}
        properties:
          tg:findspot: {iri: $places}
        rules:
          - select: $_there[doubted(.)]
            let: {place: {rule: place-name}}
            rule: claim
            given: {about: $parent, role: "'tg:findspot'", object: $place}

  # What the source says of the origin beyond its date and place.
  origin-event:
    when: matches(., '\w')
    type: crm:E5_Event
    label: ["wording(., descendant::geo)", .]
    properties:
      tg:eventType: {string: "'origin'"}
      tg:date: {select: "descendant::origDate[not(undecided(.))]", rule: time-span}
      tg:location: {select: descendant::geo, when: normalize-space(), rule: tei-point}

  # Each name and date in the prose of a description.
  # One with a role in the making or keeping of the copy gets that role.
  named-in-description:
    select: >-
      descendant-or-self::msDesc
        //*[is('persName orgName placeName geogName settlement region country name rs date origDate')]
        [not(self::name) or @type]
        [not(self::rs) or @ref or @key]
        [not(self::origDate and ancestor::origin)]
        [not(within('msIdentifier author editor bibl origPlace availability recordHist'))]
        [not(parent::respStmt or parent::persName or parent::name)]
    let:
      named:
        first:
          - {when: "is('date origDate')", rule: time-span}
          - {rule: tei-mentioned}
      part: {select: "ancestor::*[is('msDesc msPart msFrag')][1]", rule: manuscript}
    when: not(self::date) or date-attributes()
    subject:
      - {select: "ancestor::*[is('provenance acquisition')][1]", rule: tei-custody-event}
      - {select: "ancestor::msItem[1]", rule: manuscript-item}
      - $part
    properties:
      tg:mentions: {iri: $named}
    rules:
      - when: "@role and $part and not(is('date placeName settlement') or @type = 'place')"
        let:
          copy: {select: "ancestor::*[is('msDesc msPart msFrag')][1]", rule: tei-copy}
          text: {select: "ancestor::msItem[1]", rule: manuscript-item}
        # An "author" in a note may be the author of anything, so no work is given.
        rule: role
        given: {agent: $named, text: $text, source: $part, copy: $copy}

  # The physical object. Called on an msDesc or one of its parts.
  tei-copy:
    let:
      manuscript: {rule: manuscript}
      _number: either(@n, count(preceding-sibling::msPart | preceding-sibling::msFrag) + 1)
      part: choose(not(self::msDesc), join(' ', 'Part', $_number))
    subject: mint('item', $manuscript)
    type: [lrmoo:F5_Item, crm:E22_Human-Made_Object]
    label:
      when: not(msIdentifier/*[is('idno altIdentifier repository institution')][normalize-space() or @ref or @key])
      string: either(msIdentifier/msName, join(', ', $title, $part), 'Unnamed copy')
    properties:
      lrmoo:R7_exemplifies: {iri: $manuscript}

  hand-of-known-scribe:
    select: descendant::handNote[@scribeRef or @scribe = .//@key]
    subject: {select: "ancestor::*[is('msDesc msPart msFrag')][1]", rule: tei-copy}
    properties:
      rel:scr: {rule: scribes-of-hand}

  history-of-record:
    select: descendant::recordHist/*[matches(., '\w')]
    type: tg:Note
    properties:
      ^tg:recordHistory: {iri: $file}
      rdf:value: .
      tg:date: {rule: dating}
      tg:mentions:
        select: descendant::*[self::date[date-attributes()] or is('persName orgName') or self::name[@type]]
        when: not(parent::persName or parent::name)
        first: [{when: "self::date", rule: time-span}, {rule: tei-mentioned}]
