# yaml-language-server: $schema=../schema.json
description: Part of tei.yaml. How a manuscript or inscribed object was made, and what has happened to it since.

variables:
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
          - {select: "$physical//objectType | parent::witness/objectType", string: "either(edited(.), @key, @corresp)"}
          - string: $physical/objectDesc/@form
      tg:condition: {select: $physical/objectDesc/supportDesc/condition, first: [., {string: "@key"}]}
      tg:collation: $physical/objectDesc/supportDesc/*[self::collation or self::foliation]
      tg:layout:
        select: $physical/objectDesc/layoutDesc/*[self::layout or self::p or self::summary]
        first:
          - {when: "matches(text() | p | rs, '\\w')", text: .}
          - string: join(', ', replace(@columns, '^([1-9].*)$', 'columns $1'), replace(either(@writtenLines, @ruledLines), '^([1-9].*)$', 'lines $1'))
      tg:decoration: $physical/decoDesc/*[self::decoNote or self::p or self::summary]
      tg:binding: $physical/bindingDesc/*
      tg:hand: {select: "$physical/handDesc/*[self::summary or self::p]"}
      tg:writtenBy: {select: $physical/handDesc/handNote, rule: tei-hand}
      tg:facsimile: {iri: $copies}
      tg:iiifManifest: {select: iri($copies), when: "matches($value, '(?i)manifest(\\.json)?/?$|/manifests?/')", iri: $value}
      tg:event:
        - {select: "history/provenance | history/acquisition | additional/adminInfo/custodialHist/custEvent", rule: tei-custody-event}
        - {select: "$physical/bindingDesc/binding[date-attributes()]", rule: tei-custody-event}
        - {select: "history/origin[.//geo or matches(text() | p, '\\w')]", rule: origin-event}

  tei-hand:
    when: normalize-space() or @script or @scribe or @scribeRef or @medium
    type: tg:Hand
    label: [{when: "matches(edited(., dimensions | locus), '\\w')", text: "edited(., dimensions)"}, {string: "join(' ', 'Hand', either(@n, @scribe, @xml:id))"}]
    properties:
      tg:script: {string: "without(tokens(@script), 'unknown')"}
      tg:writingMedium: {string: "without(@medium, 'unknown')"}
      tg:scope: {string: "@scope"}
      tg:mentionedName: {string: "choose(not(@scribe = .//@key or placeholder(@scribe) or matches(@scribe, '[0-9]')), @scribe)"}
      tg:locus: {select: "descendant::locus", rule: tei-locus}
      rel:scr: {rule: scribes-of-hand}

  scribes-of-hand:
    subject:
      - {select: "target(@scribeRef)", rule: named-thing}
      - {select: "descendant::*[self::persName or self::name][@key = ancestor::handNote/@scribe]", rule: agent}
      - select: descendant::*[self::persName or self::name][@role]
        let: {roles: {rule: roles-in-attribute}}
        subject: {when: "matches($roles, '/scr$')", rule: agent}

  # A find, a sale, a gift, a binding. The source's own word says which.
  tei-custody-event:
    when: matches(., '\w') and not(is-word(replace(., '\.$', ''), 'nothing-known')) or date-attributes() or */@ref
    let:
      parts: (. | p)/*
      dates: $parts[self::date]
      is-find: "@type = 'found' or @type = 'discovery' or @type = 'findspot'"
      places: {select: "choose($is-find or @type = 'observed', $parts[self::placeName or self::settlement or self::geogName][not(matches(preceding-sibling::text()[1], $tei-elsewhere))])", rule: place-name}
    type: crm:E5_Event
    label: ["edited(., descendant::geo)", {string: "join(', ', either(@type, local-name()), date-in-words())"}]
    properties:
      tg:eventType: {string: "either(@type, replace(local-name(), '^custEvent$', 'custody'))"}
      tg:date:
        first:
          - {rule: dating}
          # Of several dates in the prose, nothing says which is that of the event.
          - {select: "choose(count($dates) = 1 and (self::acquisition or $is-find or ends-with-word($dates/preceding-sibling::text()[1], 'on-a-date')), $dates)", rule: time-span}
      crm:P7_took_place_at: {iri: $places}
      tg:location: {select: descendant::geo, when: normalize-space(), rule: tei-point}
      crm:P11_had_participant: {select: "descendant::*[self::persName or self::orgName or self::name][@role][not(ancestor::bibl)]", rule: agent}
      prov:wasAttributedTo: {rule: responsible}
    rules:
      - when: $is-find
        subject: {select: "ancestor::*[self::msDesc or self::msPart or self::msFrag][1]", rule: manuscript}
        properties:
          tg:findspot: {iri: $places}

  # What the source says of the origin beyond its date and place.
  origin-event:
    when: matches(., '\w')
    type: crm:E5_Event
    label: ["edited(., descendant::geo)", .]
    properties:
      tg:eventType: {string: "'origin'"}
      tg:date: {select: descendant::origDate, rule: time-span}
      tg:location: {select: descendant::geo, when: normalize-space(), rule: tei-point}

  # Each name and date in the prose of a description. One with a role in the making or keeping of the copy gets that role.
  named-in-description:
    select: >-
      descendant-or-self::msDesc/descendant::*[self::persName or self::orgName or self::placeName or self::geogName or self::settlement
        or self::region or self::country or self::name[@type] or self::rs[@ref or @key] or self::date or self::origDate]
        [not(ancestor::msIdentifier or ancestor::author or ancestor::editor or parent::respStmt or ancestor::bibl or ancestor::origPlace
          or ancestor::availability or ancestor::recordHist or parent::persName or parent::name or self::origDate[ancestor::origin])]
    let:
      named:
        first:
          - {when: "self::date or self::origDate", rule: time-span}
          - {rule: tei-mentioned}
      part: {select: "ancestor::*[self::msDesc or self::msPart or self::msFrag][1]", rule: manuscript}
    when: not(self::date) or date-attributes()
    subject:
      - {select: "ancestor::*[self::provenance or self::acquisition][1]", rule: tei-custody-event}
      - {select: "ancestor::msItem[1]", rule: manuscript-item}
      - $part
    properties:
      tg:mentions: {iri: $named}
    rules:
      - when: "@role and $part and not(self::date or self::placeName or self::settlement or @type = 'place')"
        let:
          copy: {select: "ancestor::*[self::msDesc or self::msPart or self::msFrag][1]", rule: tei-copy}
          text: {select: "ancestor::msItem[1]", rule: manuscript-item}
        # An "author" in a note may be the author of anything, so no work is given.
        rule: role
        given: {agent: $named, text: $text, source: $part, copy: $copy}

  # The physical object. Called on an msDesc or one of its parts.
  tei-copy:
    let:
      manuscript: {rule: manuscript}
      part: choose(not(self::msDesc), join(' ', 'Part', either(@n, count(preceding-sibling::msPart | preceding-sibling::msFrag) + 1)))
    subject: mint('item', $manuscript)
    type: [lrmoo:F5_Item, crm:E22_Human-Made_Object]
    label: {when: "not(msIdentifier/*[self::idno or self::altIdentifier or self::repository or self::institution][normalize-space() or @ref or @key])", string: "either(msIdentifier/msName, join(', ', $title, $part), 'Unnamed copy')"}
    properties:
      lrmoo:R7_exemplifies: {iri: $manuscript}

  hand-of-known-scribe:
    select: descendant::handNote[@scribeRef or @scribe = .//@key]
    subject: {select: "ancestor::*[self::msDesc or self::msPart or self::msFrag][1]", rule: tei-copy}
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
        select: descendant::*[self::date[date-attributes()] or self::persName or self::orgName or self::name[@type]][not(parent::persName or parent::name)]
        first: [{when: "self::date", rule: time-span}, {rule: tei-mentioned}]
