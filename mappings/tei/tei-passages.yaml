# yaml-language-server: $schema=../schema.json
description: Part of tei.yaml. Running text, with its divisions, headings, paragraphs and lines.
extends: tei-pages

variables:
  # A project's setting `text` turns this off.
  tei-with-text: with-text()
  tei-outline: choose($expression and $has-text, outline())
  # EpiDoc parts its body into an edition, a translation, a commentary and so on.
  edition-parts: text/body/div[@type = 'edition']
  _translations: text/body/div[@type = 'translation']
  _beside-the-text: "'translation commentary apparatus bibliography notes'"
  # A translation may also stand beside a text that is called otherwise.
  _main-parts: >-
    either($edition-parts, choose($_translations, text/body/*[is('div p lg ab')][not(one-of(@type, $_beside-the-text))]))
  # An inscription, a papyrus or the like, whose editors use the Leiden signs.
  tei-is-document: >-
    $edition-parts and (teiHeader/fileDesc/sourceDesc//*[is('msDesc object')] or $edition-parts//ab/lb)
  lines: >-
    choose($expression, $_text/descendant::l[not(within('note rdg head del entry msDesc'))])
  line-groups: $_text/descendant::lg
  _has-struck-spans: boolean($_text/descendant::delSpan)
  tei-cast-groups: text/descendant::castGroup
  # A label that is a number, a letter or a sign, and no word of the text.
  _is-numbering: '''\d|^\W*(\w|[IVXLC]+|[ivxlc]+)?\W*$'''
  # All that follows the first 60 characters.
  _after-opening: "'(?s)(?<=^.{60}).+'"

tables:
  block-types: {
    p: paragraph, ab: block, u: utterance, sp: speech, stage: stage direction, row: table row, item: list item,
    salute: salutation, signed: signature, castItem: cast entry, docImprint: imprint, docAuthor: byline,
    addrLine: address, q: quotation, quote: quotation, cit: quotation, bibl: reference}

rules:
  tei-passages:
    select: $tei-outline
    rule: passage-of-outline

  passage-of-outline:
    when: ordinal($tei-outline)
    first:
      - {when: "self::l", rule: line}
      - {when: "is('head titlePart trailer')", rule: heading}
      - {when: "is('sp u')", rule: tei-speech}
      - {when: "matches(local-name(), '^div\\d?$')", rule: tei-division}
      - {when: "$tei-with-text and not(is('l head titlePart trailer'))", rule: tei-block}

  # Where a division, heading, block or speech stands.
  tei-placed:
    properties:
      dcterms:isPartOf: {rule: text-of}
      tg:position: {string: ordinal($tei-outline), datatype: "xsd:integer"}
      tg:division: {rule: division-around}
      tg:reference: {string: cited-as()}
      # What an item shares with its list is a group's code.
      tg:n: {string: "choose(not(self::item and @n = ../@n), @n)"}
      tg:locus: {when: $page-breaks, rule: _page-number}
      tg:page: {when: $page-breaks, rule: _page-at}

  division-around:
    subject: {select: "ancestor::*[is('div div1 div2 div3 div4 div5 div6 div7')][1]", rule: tei-division}

  tei-division:
    when: ordinal($tei-outline)
    let:
      kind: choose(@type = 'textpart', @subtype, @type)
      cited: reference()
      _stated: cited-as()
      _authors: {select: "(. | opener | closer)/*[is('byline docAuthor')]", rule: _author-in-byline}
      number: choose(@n and contains($cited, normalize-space(@n)), @n)
      # Words that stand in the division itself, beside its blocks.
      _has-own-words: $tei-with-text and count(block() | .) = 1 and block()
      _inner-blocks: choose($_has-own-words, *[is('head p ab lg l sp') or starts-with(local-name(), 'div')])
    subject: here(either(join(' ', $kind, $cited, choose(not($number), head)), substring(normalize-space(), 1, 60)))
    type: tg:Division
    label:
      - {select: "head[$tei-with-text]", rule: spoken-text}
      # The heading of a cast list or a poem that is all the division holds.
      - select: choose($tei-with-text and count(*[not(self::pb)]) = 1, *[is('castList list lg')]/head)
        rule: spoken-text
      - let:
          last-of-reference: choose($kind and not(parent::*[cited-as() = $_stated]), replace($_stated, '^.*\.', ''))
        string: either(join(' ', replace($kind, '_', ' '), either($number, $last-of-reference)), 'Section')
    use: tei-placed
    marks: passage
    properties:
      tg:passageType: {string: $kind}
      dcterms:language: {string: "@xml:lang"}
      dcterms:type: {when: "@ana", rule: categories, given: {pointers: "@ana"}}
      tg:text: {when: $_has-own-words, text: "edited(., $_inner-blocks)", lang: language(.)}
      tg:markedText: {when: $_has-own-words, rule: tei-marked-text, given: {left-out: $_inner-blocks}}
      rel:aut: {iri: $_authors}
      rdf:type: {when: "($_authors or @type) and head[normalize-space()]", rule: _class-of-part, given: {_signed: $_authors}}

  # An article, a review or a signed poem among others. A law has articles too, but they are only numbered.
  _class-of-part:
    params: [_signed]
    when: not(within('front back') or matches(head[1], '(?i)^\W*(\L<contributions>|art)\W*[\divxlc]+\W*$'))
    let:
      _is-alone: parent::body and not(preceding-sibling::*[is('div div1')][1] or following-sibling::*[is('div div1')][1])
    iri: choose(not($_is-alone) and ($_signed or is-word(@type | @subtype, 'contributions')), 'tg:Contribution')

  _author-in-byline:
    when: not(has-word(text(), 'not-the-author'))
    let:
      # The editor may have supplied the name of an unsigned piece.
      _inner: (. | supplied | add | hi)/*
      _names: $_inner[is('persName orgName') or is('name rs') and one-of(@type, 'person org')]
    subject:
      select: either(self::docAuthor, $_inner[self::docAuthor], $_names)
      when: (not(@role) or lookup('roles', fold(@role)) = 'rel:aut') and not(doubted(.) or attributed(..))
      rule: agent

  # The diplomatic reading, where it differs. No scribe wrote the editor's translation or commentary.
  _as-written:
    params: [left-out]
    when: not($edition-parts and ancestor::div[one-of(@type, 'translation commentary')])
    let: {written: "diplomatic(., $left-out)"}
    text: choose(string($written) != string(edited(., $left-out)), $written)
    lang: language(.)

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
    let:
      _opening: either(edited(.), diplomatic(.))
    when: edited(.) or diplomatic(.)
    subject: here(choose(@n, reference(), replace(replace($_opening, $_after-opening, ''), '\s', ' ')))
    type: tg:Passage
    use: [tei-placed, tei-worded]
    properties:
      rdf:type: {when: "self::stage", iri: "'tg:StageDirection'"}
      tg:passageType: {string: "either(lookup('block-types', local-name()), local-name())"}
      tg:speech: {select: "ancestor::sp[1]", rule: tei-speech}
      tg:siglum: {string: "self::item/abbr[@type = 'siglum'][1]"}
      tg:castGroup: {select: "parent::castGroup", string: ordinal($tei-cast-groups), datatype: "xsd:integer"}

  # A numbered stretch of a paragraph, whose words are also the paragraph's.
  _numbered-section:
    select: choose($tei-with-text and $tei-outline, sections())
    when: edited(.)
    let:
      _block: {rule: block-around}
    subject: choose($_block, here(concat('section ', cited-as())))
    type: tg:Section
    marks: section
    properties:
      dcterms:isPartOf: {rule: text-of}
      tg:passage: {iri: $_block}
      tg:position: {string: ordinal(sections()), datatype: "xsd:integer"}
      tg:order: {select: block(), string: ordinal($tei-outline), datatype: "xsd:integer"}
      tg:reference: {string: cited-as()}
      tg:n: {string: "@n"}
      tg:text: {text: edited(.), lang: language(.)}

  # The words of a block, without what only stands between them.
  tei-worded:
    let:
      directions: choose(* and not(self::stage), descendant::*[is('stage incident kinesic vocal')])
      _labels: choose(*, label[matches(., $_is-numbering)])
      unspoken: choose(*, $directions | speaker | $_labels | descendant::cit[quote or q]/*[is('bibl ref')])
      _is-block: $tei-with-text and count(block() | .) = 1 and block()
      words: choose($_is-block, edited(., $unspoken))
    marks: passage
    properties:
      # A label further on belongs to a milestone.
      skos:notation: {string: "choose($words, $_labels[not(preceding-sibling::text()[normalize-space()] or ../label[2])])"}
      tg:text: {text: $words, lang: language(.)}
      tg:laterReference: {string: "choose(*, later-references())"}
      tg:diplomaticText:
        when: $_is-block and ($_has-struck-spans or descendant::*[is('choice del supplied ex am surplus metamark transpose g')])
        rule: _as-written
        given: {left-out: $unspoken}
      tg:markedText:
        when: $words and ($tei-is-document or descendant::supplied)
        rule: tei-marked-text
        given: {left-out: $unspoken}
      tg:stageDirection: choose($_is-block, $directions)
      tg:mentionedName:
        when: $words and *
        text: descendant::*[is('persName placeName orgName')][not(@ref or @key or within('note persName'))]

  # The expression to which a passage belongs. A translation or commentary beside the edition is one of its own.
  text-of:
    first:
      - select: choose($_main-parts, ancestor-or-self::div[parent::body or parent::back][@type])
        rule: companion-text
      - iri: $expression

  companion-text:
    when: one-of(@type, 'edition translation commentary apparatus bibliography') and count(. | $_main-parts[1]) = 2
    let:
      _continues-edition: "@type = 'edition' and string(@subtype) = string($edition-parts[1]/@subtype)"
      # "Cannot be translated" is no translation.
      _is-only-a-note: >-
        @type = 'translation' and not((descendant::text()[normalize-space()] | descendant::gap)[not(ancestor::note)])
    subject: choose(not($_continues-edition or $_is-only-a-note), mint('expression', $file, @type, @subtype, @xml:lang, @n))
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
      _number: either(@n, choose(*, label[matches(., '\d')][1]))
      _unspoken: choose(*, descendant::stage | label[matches(., $_is-numbering)])
    subject:
      - {when: "@xml:id", iri: "choose($position, here())"}
      - choose($position, mint('line', $expression, $position))
    type: tg:Line
    marks: passage
    properties:
      dcterms:isPartOf: {rule: text-of}
      tg:n: {string: $_number}
      tg:position: {string: $position, datatype: "xsd:integer"}
      tg:order: {string: ordinal($tei-outline), datatype: "xsd:integer"}
      tg:division: {rule: division-around}
      tg:reference: {string: cited-as()}
      tg:speech: {select: "ancestor::sp[1]", rule: tei-speech}
      tg:passage: {select: "choose(ancestor::*[not(self::lg)][1][not(is('sp div body'))], ..)", rule: block-around}
      tg:text: {text: "edited(., $_unspoken)", lang: language(.)}
      tg:diplomaticText:
        when: "* or $_has-struck-spans"
        rule: _as-written
        given: {left-out: $_unspoken}
      tg:markedText:
        when: $tei-is-document or descendant::supplied
        rule: tei-marked-text
        given: {left-out: $_unspoken}
      tg:stageDirection: descendant::stage
      tg:verse:
        rule: verse
        given: {number: $position, shown: $_number, _is-only-counted: not($_number)}
        fallback: true
      tg:group: {select: "ancestor::lg[1]", rule: line-group}
      tg:scansion: {string: "@real"}
      tg:speaker: ancestor::sp[1]/speaker
      tg:locus: {when: $page-breaks, rule: _page-number}
      tg:page: {when: $page-breaks, rule: _page-at}

  spoken-text:
    text: edited(., descendant::stage | self::l/label[matches(., $_is-numbering)])
    lang: language(.)

  # What the same verse is in all witnesses.
  verse:
    params: [number, shown, _is-only-counted]
    subject: choose($number, mint('verse', $work, $number))
    # In the files of one work, lines with the same reference are one verse.
    keys:
      when: "@n and ($_cts-work or $_title-of-work)"
      let: {_works: {select: "ancestor::TEI[1]", rule: _keys-of-work}}
      iri: choose($_works and cited-as(), mint('verse-of-work', $_works[1], cited-as()))
    type: tg:Verse
    properties:
      tg:n: {string: "choose(not($_is-only-counted), either($shown, $number))"}
      tg:position: {string: "choose($_is-only-counted, $number)", datatype: "xsd:integer"}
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
    marks: passage
    use: tei-placed
    properties:
      tg:text: .
      tg:diplomaticText: {when: "$_has-struck-spans or descendant::del", rule: _as-written}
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
