# yaml-language-server: $schema=../schema.json
description: Part of tei.yaml. Running text, with its divisions, headings, paragraphs and lines.

variables:
  # A project's setting `text` turns this off.
  tei-with-text: with-text()
  tei-outline: choose($expression and $has-text, outline())
  # EpiDoc parts its body into an edition, a translation, a commentary and so on.
  edition-parts: text/body/div[@type = 'edition']
  # An inscription, a papyrus or the like, whose editors use the Leiden signs.
  tei-is-document: >-
    boolean($edition-parts and (teiHeader/fileDesc/sourceDesc/descendant::*[self::msDesc or self::object] or $edition-parts/descendant::ab/lb))
  lines: >-
    choose($expression, text/descendant::l[not(ancestor::note or ancestor::rdg or ancestor::head or ancestor::del
      or ancestor::entry or ancestor::msDesc)])
  line-groups: text/descendant::lg
  tei-cast-groups: text/descendant::castGroup
  page-breaks: text/descendant::pb

tables:
  block-types: {p: paragraph, ab: block, u: utterance, sp: speech, stage: stage direction, row: table row, item: list item,
    salute: salutation, signed: signature, castItem: cast entry, docImprint: imprint, docAuthor: byline, addrLine: address,
    q: quotation, quote: quotation, cit: quotation, bibl: reference}

rules:
  tei-passages:
    select: $tei-outline
    rule: passage-of-outline

  passage-of-outline:
    when: ordinal($tei-outline)
    first:
      - {when: "self::l", rule: line}
      - {when: "self::head or self::titlePart or self::trailer", rule: heading}
      - {when: "self::sp or self::u", rule: tei-speech}
      - {when: "matches(local-name(), '^div\\d?$')", rule: tei-division}
      - {when: "$tei-with-text and not(self::l or self::head or self::titlePart or self::trailer)", rule: tei-block}

  # Where a division, heading, block or speech stands.
  tei-placed:
    properties:
      dcterms:isPartOf: {rule: text-of}
      tg:position: {string: ordinal($tei-outline), datatype: "xsd:integer"}
      tg:division: {rule: division-around}
      tg:reference: {string: reference()}
      tg:n: {string: "@n"}
      tg:locus: {string: last-before($page-breaks)/@n}
      tg:page: {select: "find(last-before($page-breaks)/@facs)[self::surface]", rule: page}

  division-around:
    subject: {select: "ancestor::*[self::div or self::div1 or self::div2 or self::div3 or self::div4 or self::div5 or self::div6 or self::div7][1]", rule: tei-division}

  tei-division:
    when: ordinal($tei-outline)
    let:
      kind: choose(@type = 'textpart', @subtype, @type)
      cited: reference()
      number: choose(@n and contains($cited, normalize-space(@n)), @n)
    subject: here(either(join(' ', $kind, $cited, choose(not($number), head)), substring(normalize-space(), 1, 60)))
    type: tg:Division
    label:
      - {select: "head[$tei-with-text]", rule: spoken-text}
      # The heading of a cast list or a poem that is all the division holds.
      - {select: "choose($tei-with-text and count(*[not(self::pb)]) = 1, *[self::castList or self::list or self::lg]/head)", rule: spoken-text}
      - string: either(join(' ', replace($kind, '_', ' '), either($number, choose($kind, replace($cited, '^.*\.', '')))), 'Section')
    use: tei-placed
    properties:
      tg:passageType: {string: $kind}
      dcterms:language: {string: "@xml:lang"}
      dcterms:type: {when: "@ana", rule: categories, given: {pointers: "@ana"}}
      tg:text:
        when: $tei-with-text and count(block() | .) = 1 and block()
        text: edited(., *[self::head or self::p or self::ab or self::lg or self::l or self::sp or starts-with(local-name(), 'div')])
        lang: language(.)
      tg:markedText:
        when: $tei-with-text and count(block() | .) = 1 and block()
        rule: tei-marked-text
        given: {left-out: "*[self::head or self::p or self::ab or self::lg or self::l or self::sp or starts-with(local-name(), 'div')]"}

  # The words with the signs that tell the editor's from the source's, where there are any.
  tei-marked-text:
    params: [left-out]
    first:
      - when: $tei-is-document and ancestor-or-self::div[@type = 'edition']
        let: {signed: "leiden(., $left-out)"}
        text: choose(string($signed) != string(edited(., $left-out)), $signed)
        lang: language(.)
      - when: descendant::supplied
        let: {signed: "marked(., $left-out)"}
        text: choose(string($signed) != string(edited(., $left-out)), $signed)
        lang: language(.)

  # A paragraph or the like. It is known by its xml:id, or else its number, or else its first words,
  # so that no other paragraph's IRI changes when one is added.
  tei-block:
    when: edited(.)
    subject: here(choose(@n, reference(), replace(replace(edited(.), '(?s)(?<=^.{60}).+', ''), '\s', ' ')))
    type: tg:Passage
    use: [tei-placed, tei-worded]
    properties:
      rdf:type: {when: "self::stage", iri: "'tg:StageDirection'"}
      tg:passageType: {string: "either(lookup('block-types', local-name()), local-name())"}
      tg:speech: {select: "ancestor::sp[1]", rule: tei-speech}
      tg:castGroup: {select: "parent::castGroup", string: ordinal($tei-cast-groups), datatype: "xsd:integer"}

  # The words of a block, without what only stands between them.
  tei-worded:
    let:
      directions: choose(* and not(self::stage), descendant::*[self::stage or self::incident or self::kinesic or self::vocal])
      unspoken: choose(*, $directions | speaker)
      words: choose($tei-with-text and count(block() | .) = 1 and block(), edited(., $unspoken))
    properties:
      tg:text: {text: $words, lang: language(.)}
      tg:laterReference: {string: "choose(*, later-references())"}
      tg:diplomaticText:
        when: $words and descendant::*[self::choice or self::del or self::supplied or self::ex or self::am or self::surplus or self::metamark or self::transpose]
        let: {written: "diplomatic(., $unspoken)"}
        text: choose(string($written) != string($words), $written)
        lang: language(.)
      tg:markedText: {when: "$words and ($tei-is-document or descendant::supplied)", rule: tei-marked-text, given: {left-out: $unspoken}}
      tg:stageDirection: choose($words, $directions)
      tg:mentionedName:
        when: $words and *
        text: descendant::*[self::persName or self::placeName or self::orgName][not(@ref or @key or ancestor::note or ancestor::persName)]

  # The expression to which a passage belongs. A translation or commentary beside the edition is one of its own.
  text-of:
    first:
      - select: choose($edition-parts, ancestor-or-self::div[parent::body or parent::back][@type])
        rule: companion-text
      - iri: $expression

  companion-text:
    when: contains(' edition translation commentary apparatus bibliography ', concat(' ', @type, ' ')) and count(. | $edition-parts[1]) = 2
    subject: choose(not(@type = 'edition' and string(@subtype) = string($edition-parts[1]/@subtype)), mint('expression', $file, @type, @subtype, @xml:lang, @n))
    type: lrmoo:F2_Expression
    describes: true
    label: {string: "concat(either($title, file-name()), ' (', join(', ', @type, @subtype, @xml:lang), ')')"}
    properties:
      tg:textStatus: {string: "@type"}
      dcterms:language: {string: "@xml:lang"}
      prov:wasAttributedTo: {rule: responsible}
      dcterms:source: {rule: sources}
      ^lrmoo:R3_is_realised_in: {when: "@type = 'edition' or @type = 'translation'", iri: $work}
      lrmoo:R76_is_derivative_of: {when: "@type = 'edition' or @type = 'translation'", iri: $expression}
      ^tg:commentary: {when: "not(@type = 'edition' or @type = 'translation')", iri: $work}

  # --- Verse

  line:
    select: $lines
    when: $tei-with-text
    let:
      position: ordinal($lines)
    subject:
      - {when: "@xml:id", iri: "choose($position, here())"}
      - choose($position, mint('line', $expression, $position))
    type: tg:Line
    properties:
      dcterms:isPartOf: {rule: text-of}
      tg:n: {string: "@n"}
      tg:position: {string: $position, datatype: "xsd:integer"}
      tg:order: {string: ordinal($tei-outline), datatype: "xsd:integer"}
      tg:division: {rule: division-around}
      tg:reference: {string: "choose(@n, reference())"}
      tg:speech: {select: "ancestor::sp[1]", rule: tei-speech}
      tg:passage: {select: "choose(ancestor::*[not(self::lg)][1][not(self::sp or self::div or self::body)], ..)", rule: block-around}
      tg:text: {rule: spoken-text}
      tg:diplomaticText:
        when: "*"
        let: {written: "diplomatic(., descendant::stage)"}
        text: choose(string($written) != string(edited(., descendant::stage)), $written)
        lang: language(.)
      tg:markedText: {when: "$tei-is-document or descendant::supplied", rule: tei-marked-text, given: {left-out: "descendant::stage"}}
      tg:stageDirection: descendant::stage
      tg:verse: {rule: verse, given: {number: $position, shown: "@n"}, fallback: true}
      tg:group: {select: "ancestor::lg[1]", rule: line-group}
      tg:scansion: {string: "@real"}
      tg:speaker: ancestor::sp[1]/speaker
      tg:locus: {string: last-before($page-breaks)/@n}
      tg:page: {select: "target(last-before($page-breaks)/@facs)[self::surface]", rule: page}

  spoken-text:
    text: edited(., descendant::stage)
    lang: language(.)

  # What the same verse is in all witnesses.
  verse:
    params: [number, shown]
    subject: choose($number, mint('verse', $work, $number))
    type: tg:Verse
    properties:
      tg:n: {string: "either($shown, $number)"}
      dcterms:isPartOf: {iri: $work}

  line-group:
    subject: mint('line-group', $expression, either(@xml:id, ordinal($line-groups)))
    type: tg:LineGroup
    properties:
      dcterms:isPartOf: {rule: text-of}
      tg:n: {string: "@n"}
      tg:groupType: {string: "@type"}
      tg:rhyme: {string: "@rhyme"}
      tg:scansion: {string: "@met"}
      dcterms:type: {when: "@ana", rule: categories, given: {pointers: "@ana"}}

  heading:
    when: $tei-with-text and $expression and normalize-space()
    type: tg:Heading
    use: tei-placed
    properties:
      tg:text: .
      tg:markedText: {when: "descendant::supplied", rule: tei-marked-text}

  block-around:
    subject: {select: block(), rule: passage-of-outline}

  # The line, heading or block in which a node stands.
  passage:
    first:
      - {select: "ancestor-or-self::l[1]", rule: line}
      - {select: "ancestor-or-self::head[1]", rule: heading}
      - {select: "self::lg/l", rule: line}
      - {when: $tei-outline, rule: block-around}
