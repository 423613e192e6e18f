# yaml-language-server: $schema=../schema.json
description: Part of tei.yaml. Letters, in an edition or in a calendar such as a CMIF file.

variables:
  tei-letters: teiHeader/profileDesc/correspDesc
  # A file with a text and one description is that letter.
  tei-is-letter: boolean($work and count($tei-letters) = 1)
  _correspondents: teiHeader/profileDesc/particDesc/descendant::*[is('person org personGrp')][@role]
  _senders: $_correspondents[is-word(tokens(@role), 'senders')]
  _addressees: $_correspondents[is-word(tokens(@role), 'addressees')]
  _letter-divisions: choose($work and not($tei-letters), $_text/descendant::div[is-word(@type, 'letters')])
  _only-letter: $_letter-divisions[parent::body[count(div) = 1 and not(p)]]
  _says-it-is-letter: is-word($_text/@type, 'letters') or ($_senders and $_addressees)
  _letter-as-whole: choose($_says-it-is-letter and count($_letter-divisions) < 2, text/body | self::text/body)
  # Without a dateline or a signature, it may be a chapter of a novel.
  _letters-in-collection: >-
    choose(not($_only-letter or $_letter-as-whole), $_letter-divisions[(. | opener | closer)/*[is('dateline signed')]])

rules:
  tei-letter:
    select: descendant-or-self::correspDesc
    when: "*"
    let:
      sent: correspAction[@type = 'sent']
      received: correspAction[@type = 'received']
      links: correspContext//*[is('ref ptr')]
      _uri: (@ref | @sameAs)[not(. = (../preceding-sibling::*[1] | ../following-sibling::*[1])/@ref)]
      _between: choose(not($tei-is-letter), join(' ', ($sent | $received)/*[is('persName orgName')]/@ref))
    subject: choose($tei-is-letter, $work, here(choose(@key, join(' ', @source, @key))))
    # A calendar knows the letter by its URI. One that neighbours share, or letters of different days or
    # correspondents, is that of a page or of their edition.
    keys: narrowed(mint('letter-uri', own-iri(identifying($_uri))), $sent/date/@when, $_between)
    # Other files may point at this one by its xml:id under xml:base.
    aliases: choose($tei-is-letter, iri(ancestor::TEI[1]/@xml:id))
    type: [tg:Letter, lrmoo:F1_Work]
    describes: true
    label:
      - {when: $tei-is-letter, text: $title}
      - let:
          from: {select: $sent, rule: correspondents-in-words}
          to: {select: $received, rule: correspondents-in-words}
          day: {select: $sent/date, string: "either(edited(.), date-in-words())"}
          senders: either(join(choose(undecided($sent/persName), ' or ', ' and '), $from), 'A letter')
          addressees: replace(join(choose(undecided($received/persName), ' or ', ' and '), $to), '^(.+)$', 'to $1')
        string: join(', ', join(' ', $senders, $addressees), join(choose(undecided($sent/date), ' or ', ', '), $day))
    properties:
      tg:n: {string: "either(@key, @n)"}
      tg:printedIn: {rule: sources}
      rdfs:seeAlso: {iri: "@ref | @sameAs | @corresp"}
      dcterms:type: {rule: concept-spelled, given: {kind: "'letter-type'", spelling: "@type"}}
      skos:note: (. | correspAction)/*[is('note p')][not(ref/@type)]
      # Several letters may lie under one shelfmark, and each file sums up its own.
      dcterms:abstract:
        select: choose($tei-is-letter, $only-source[self::msDesc]/msContents[not(msItem)]/*[is('summary p ab')])
        rule: _informative
      tg:previousLetter: {select: "$links[matches(concat(@type, ' ', @subtype), '(?i)prev')]", rule: linked-letter}
      tg:nextLetter: {select: "$links[matches(concat(@type, ' ', @subtype), '(?i)next')]", rule: linked-letter}
      tg:event: {select: "correspAction[not(@type = 'sent' or @type = 'received')]", rule: event}
      # CMIF 2 lists what a letter mentions in a note.
      crm:P67_refers_to:
        - {select: "note/ref[contains(@type, 'mentionsPerson')]", rule: linked-name, given: {kind: "'person'"}}
        - {select: "note/ref[contains(@type, 'mentionsPlace')]", rule: linked-name, given: {kind: "'place'"}}
        - {select: "note/ref[contains(@type, 'mentionsOrg')]", rule: linked-name, given: {kind: "'group'"}}
    rules:
      - select: $sent
        rule: letter-action
        given: {letter: $parent, who: "'tg:sender'", where: "'tg:sentFrom'", when: "'tg:date'"}
      - select: $received
        rule: letter-action
        given: {letter: $parent, who: "'tg:addressee'", where: "'tg:receivedAt'", when: "'tg:receiptDate'"}

  correspondents-in-words:
    first:
      - {select: "persName | orgName | name | rs", string: plain-name(.)}

  letter-action:
    params: [letter, who, where, when]
    let:
      _parts: (. | choice | choice/*[is('unclear seg supplied corr reg')])/*
    subject: $letter
    rules:
      - select: "$_parts[is('persName orgName name rs')][not(@type = 'place')]"
        let: {agents: {rule: agent}}
        rule: letter-fact
        given: {letter: $letter, property: $who, object: $agents}
      - select: "$_parts[is('placeName settlement country region origPlace') or @type = 'place']"
        let: {places: {rule: place-name}}
        rule: letter-fact
        given: {letter: $letter, property: $where, object: $places}
      - select: address[not(../placeName or ../settlement)]
        let: {places: {rule: places-in}}
        rule: letter-fact
        given: {letter: $letter, property: $where, object: $places}
      - select: $_parts[is('date origDate')]
        let: {span: {rule: time-span}}
        rule: letter-fact
        given: {letter: $letter, property: $when, object: $span}

  letter-fact:
    params: [letter, property, object]
    rule: _fact-or-claim
    given: {about: $letter, role: $property, object: $object}

  # Called on a `ref` or `ptr`. A letter that is not in the corpus is known by its address, or by the words for it.
  linked-letter:
    first:
      - select: choose(contains(@target, '#'), target(@target), find(@target))
        subject:
          select: self::correspDesc | self::TEI[$tei-is-letter]/teiHeader/profileDesc/correspDesc
          rule: tei-letter
      - subject: either(iri(@target), mint('letter', either(@target, .)))
        label: [., {string: "@target"}]

  linked-name:
    params: [kind]
    let: {name: ., ids: "@target", key: "''", entry: "''"}
    use: naming
    properties:
      rdf:type: {iri: "lookup('classes', $kind)"}

  # A text that says that it is one letter, and has no correspDesc.
  undescribed-letter:
    select: choose($work and not($tei-letters), either($_only-letter, $_letter-as-whole))
    subject: $work
    type: tg:Letter
    describes: true
    properties:
      tg:sender:
        first:
          - {select: $_senders, rule: agent}
          - {select: "ancestor::TEI[1]/teiHeader/fileDesc/titleStmt/author[not(@role)]", rule: agent}
          - {rule: _signers}
      tg:addressee: {first: [{select: $_addressees, rule: agent}, {rule: _greeted}]}
    use: _dated-in-dateline

  _letter-of-division:
    select: $_letters-in-collection
    let:
      _division: {rule: tei-division}
      _dateline: (. | opener | closer)/dateline[1]
    subject: mint('letter', $_division)
    type: [tg:Letter, lrmoo:F1_Work]
    describes: true
    label:
      - head[matches(., $_a-word)][1]
      - string: join(', ', join(' ', 'Letter', either(@n, head[1])), either(edited($_dateline[1]), $title))
    properties:
      tg:passage: {iri: $_division}
      tg:sender: {rule: _signers}
      tg:addressee: {rule: _greeted}
    use: _dated-in-dateline

  # An enclosed or quoted letter has an opener and a closer of its own.
  _signers:
    subject:
      select: (. | closer | self::body/div[1] | self::body/div[1]/closer)/signed/*[is('persName orgName name rs')]
      when: not(@type = 'place' or doubted(.))
      rule: agent

  _greeted:
    subject:
      select: (. | self::body/div[1])/opener/salute/*[self::persName or @type = 'person'][@ref or @key]
      when: not(doubted(.))
      rule: agent

  _dated-in-dateline:
    let:
      _whole: . | self::body/div[1]
      _lines: ($_whole | $_whole/opener | $_whole/closer)/dateline
      _dates: either($_lines[.//date][1]//date[not(parent::date)], $_whole/opener/date, $_whole/head/date[@when])
      _places: $_lines//*[is('placeName settlement') or @type = 'place'][not(within('placeName note'))]
    rules:
      - select: $_dates[not(within('note'))]
        let: {span: {rule: time-span}}
        rule: letter-fact
        given: {letter: $parent, property: "'tg:date'", object: $span}
      - select: $_places
        let: {places: {rule: place-name}}
        rule: letter-fact
        given: {letter: $parent, property: "'tg:sentFrom'", object: $places}

  # In a collection, a division names the description of the letter that it is.
  text-of-letter:
    select: self::*[$tei-letters and not($tei-is-letter)]/text/descendant::div[@decls or @corresp]
    let:
      division: {rule: tei-division}
    subject: {select: "find(@decls | @corresp)[self::correspDesc]", rule: tei-letter}
    properties:
      tg:passage: {iri: $division}
