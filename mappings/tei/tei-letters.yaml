# yaml-language-server: $schema=../schema.json
description: Part of tei.yaml. Letters, in an edition or in a calendar such as a CMIF file.

variables:
  tei-letters: teiHeader/profileDesc/correspDesc
  # A file with a text and one description is that letter.
  tei-is-letter: boolean($work and count($tei-letters) = 1)

rules:
  tei-letter:
    select: descendant::correspDesc
    when: "*"
    let:
      sent: correspAction[@type = 'sent']
      received: correspAction[@type = 'received']
      links: correspContext//*[is('ref ptr')]
    subject: choose($tei-is-letter, $work, here(choose(@key, join(' ', @source, @key))))
    # A calendar knows the letter by its URI. One that letters of different days share is that of their edition.
    keys: narrowed(mint('letter-uri', own-iri(identifying(@ref | @sameAs))), $sent/date/@when)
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
          senders: either(join(' and ', $from), 'A letter')
          addressees: replace(join(' and ', $to), '^(.+)$', 'to $1')
        string: join(', ', join(' ', $senders, $addressees), $day)
    properties:
      tg:n: {string: "either(@key, @n)"}
      tg:printedIn: {rule: sources}
      rdfs:seeAlso: {iri: "@ref | @sameAs | @corresp"}
      dcterms:type: {rule: concept-spelled, given: {kind: "'letter-type'", spelling: "@type"}}
      skos:note: (. | correspAction)/*[is('note p')][not(ref/@type)]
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
    subject: $letter
    rules:
      - select: "*[is('persName orgName name rs')][not(@type = 'place')]"
        let: {agents: {rule: agent}}
        rule: letter-fact
        given: {letter: $letter, property: $who, object: $agents}
      - select: "*[is('placeName settlement country region origPlace') or @type = 'place']"
        let: {places: {rule: place-name}}
        rule: letter-fact
        given: {letter: $letter, property: $where, object: $places}
      - select: address[not(../placeName or ../settlement)]
        let: {places: {rule: places-in}}
        rule: letter-fact
        given: {letter: $letter, property: $where, object: $places}
      - select: date | origDate
        let: {span: {rule: time-span}}
        rule: letter-fact
        given: {letter: $letter, property: $when, object: $span}

  # A direct triple, and a claim where the editor doubts or infers it.
  letter-fact:
    params: [letter, property, object]
    subject: $letter
    properties:
      $property: {when: not(number(@cert) = 0), iri: $object}
    rules:
      - select: $object
        when: either(@cert, @evidence, doubted(.))
        rule: claim
        given: {about: $letter, role: $property, object: $value}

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
    select: self::*[$work and not($tei-letters)]/text/body[count(div) = 1 and not(p)]/div[@type = 'letter']
    subject: $work
    type: tg:Letter
    describes: true
    properties:
      tg:sender: {select: "ancestor::TEI[1]/teiHeader/fileDesc/titleStmt/author[not(@role)]", rule: agent}
      tg:date: {select: "(opener | closer | .)/dateline/date", rule: time-span}
      tg:sentFrom: {select: "(opener | closer | .)/dateline/placeName", rule: place-name}

  # In a collection, a division names the description of the letter that it is.
  text-of-letter:
    select: self::*[$tei-letters and not($tei-is-letter)]/text/descendant::div[@decls or @corresp]
    let:
      division: {rule: tei-division}
    subject: {select: "find(@decls | @corresp)[self::correspDesc]", rule: tei-letter}
    properties:
      tg:passage: {iri: $division}
