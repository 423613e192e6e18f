# yaml-language-server: $schema=../schema.json
description: Part of tei.yaml. Relations, and whatever a pointer may lead to.

variables:
  # What a register or a header describes, as against a part of a running text.
  _entries: >-
    'person personGrp org place TEI bibl biblStruct biblFull witness msDesc msPart msFrag msItem category entry event'
  _more-entries: "'correspDesc role object'"
  _a-word: "'[^\\W\\d_]{3}|[^\\x00-\\u052f\\W\\d]'"

rules:
  relation:
    select: descendant-or-self::relation
    let:
      word: replace(either(@name, @ref, @key, @type), '^#', '')
      given: either(iri(@ref), iri(@name))
      property: either($given, mint('relation', $word), 'dcterms:relation')
      from: {rule: pointed-things, given: {pointers: "either(@active, @mutual)"}}
      to: {rule: pointed-things, given: {pointers: "either(@passive, @mutual)"}}
    subject: $file
    rules:
      - subject: $from
        properties:
          $property:
            - when: not(@cert = 0)
              iri: without($to, $subject)
            # With no other end, the description is the value.
            - when: not(either(@passive, @mutual))
              text: desc
      # One claim for the whole relation: twenty mutual members would otherwise make 380.
      - when: $from and $to and either(@source, @cert, @resp, desc, date-attributes())
        let:
          notes: ["wording(desc, desc/desc)", desc/desc]
        subject: {rule: claim, given: {about: $from, role: $property, object: $to, note: desc, _notes: $notes}}
      - when: not($given)
        subject: mint('relation', $word)
        type: rdf:Property
        label: {string: $word}

  pointed-things:
    params: [pointers]
    let:
      all:
        - iri: identifying(iri($pointers))
        - {select: target($pointers), rule: thing}
        - {select: identifying(unresolved($pointers)), rule: _unresolved, given: {key: $value}}
    iri: $all

  # What a pointer that leads nowhere stands for. Should a register have the key after all, it is that entry.
  _unresolved:
    params: [key]
    subject: mint('pointer', $key)
    label: {rule: _key-in-words, given: {key: $key}}

  # Whatever a pointer may lead to.
  thing:
    first:
      - {select: "self::item", rule: _plain-entry}
      - {rule: named-thing}
      - {select: "self::bibl | self::biblStruct | self::biblFull", rule: source}
      - {select: "self::witness", rule: witness}
      - {select: "self::msDesc | self::msPart | self::msFrag", rule: manuscript}
      - {select: "self::msItem", rule: item-work}
      - {select: "self::category", rule: category}
      - {select: "self::entry", rule: entry}
      - {select: "self::event", rule: event}
      - {select: "self::state | self::trait", rule: tei-state}
      - {select: "self::l", rule: line}
      - {select: "self::correspDesc", rule: tei-letter}
      - {rule: passage-of-outline}
      - {select: "self::TEI", iri: "either($work, $file)"}
      - subject: here()
        label: ["abbr[@type = 'siglum']", head, label, ., {string: "either(@n, @xml:id)"}]

  # An item of a list that serves as a register.
  _plain-entry:
    select: self::*[not($has-text)]/text/body/descendant::item[@xml:id][not(within('person place org msDesc entry note'))]
    let:
      names: "*[is('name persName placeName orgName title term label')][normalize-space()]"
    subject: here()
    # One register may repeat the entries of another.
    keys: choose($names and @xml:id and not($has-text), mint('list-entry', @xml:id, $names[1]))
    describes: true
    label:
      - $names[one-of(@type, 'main pref preferred reg standard')]
      - $names[1]
      - choose(not(ordinal($tei-outline)), either(preceding-sibling::*[1][self::label], .))
    properties:
      skos:altLabel: $names
      owl:sameAs: {iri: "authority('thing', identifying(@sameAs | @corresp | idno | $names/@ref))"}

  # --- Mentions

  _pointers-in-text:
    select: self::*[$_text]
    subject: $file
    rules:
      - select: $_text/descendant::*[is('term title ref ptr quote q cit')][@*]
        when: >-
          ($work or normalize-space()) and not(within('person place org msDesc entry listBibl index linkGrp'))
        rule: _pointing-words
      - {select: "descendant::index[not(within('index person place org entry'))]", rule: _indexed}
      - {select: "$_text/descendant::bibl[not(within('person place org msDesc entry bibl event'))]", rule: _cited-here}

  _pointing-words:
    when: not(is('ref ptr') and within('bibl biblStruct') and (self::ptr or not(ancestor::bibl[title or author])))
    let:
      named: {rule: _meant}
      others: without($named, $work)
    subject: $file
    properties:
      crm:P67_refers_to: {iri: $others}
    rules:
      - {when: $others, rule: _mentioned-here, given: {named: $others}}
      - when: not($named) and is('ref ptr quote q cit')
        let:
          parts: find(@target | @corresp | @sameAs | @source)
          # A note that stands apart from the text belongs where it is called.
          called: choose(is('ref ptr') and not(within('note')), $parts[self::note][not(within('p l ab') or @target)])
          others: {select: "without($parts, $called)", rule: _part-of-text}
          holder: {when: $parts, rule: _part-of-text}
        subject: $holder
        properties:
          tg:note: {select: $called, rule: note}
          dcterms:references: {iri: "without($others, $subject)"}
        rules:
          - {subject: {select: $called, rule: note}, marks: note}
          - {when: "self::ref", subject: $others, marks: name}

  # The note, passage or division that an element is, or in which it stands.
  _part-of-text:
    first:
      - {select: "ancestor-or-self::note[1]", rule: note}
      - {when: not(ancestor-or-self::note), first: [{rule: passage-of-outline}, {rule: passage}, {rule: division-around}]}

  _mentioned-here:
    params: [named]
    when: $work
    subject: {rule: _mentioning}
    properties:
      crm:P67_refers_to: {iri: $named}
    rules:
      - {subject: $named, marks: name}

  # What an editor's note mentions, the text does not. Nor does the work mention what its preface or translation does.
  _mentioning:
    first:
      - {select: "ancestor::note[1][within('text') or $_is-piece-of-text]", rule: note}
      - when: not(ancestor::note) and (within('text') or $_is-piece-of-text)
        let:
          passage: {rule: passage}
          text: {when: "not(within('front back'))", rule: text-of}
          part: ancestor::*[@decls or @corresp][1]
          letter:
            - {select: "find($part/@decls | $part/@corresp)[self::correspDesc]", rule: tei-letter}
            - {select: "ancestor::div[@type][ordinal($_letters-in-collection)][1]", rule: _letter-of-division}
          all: [{iri: $passage}, {iri: $letter}, {when: $text = $expression, iri: $work}]
        iri: $all

  # What the pointers of a name or of other words stand for, whatever its kind.
  _meant:
    let:
      _is-link: is('ref ptr quote q cit')
      _direct: choose($_is-link, either(@target | @sameAs, @source), @ref | @sameAs | @target)
      _pointers: either($_direct, choose(not(@key), @corresp))
      _found: either(target($_pointers), choose(@key and not(unresolved(@key)), find(@key)))
      _several: choose($_is-link, choose(count(tokens($_pointers)) > 1, tokens($_pointers)), several-ids())
      # A link may lead to any part of a text, and words may correspond to their translation.
      _any-element: not($_is-link) and ($_direct or @key)
      _class: choose($_any-element and $_found, $_found[self::ab][seg][not(text()[normalize-space()])][1])
      _short: choose($_any-element, $_found[not(*)][not(is('item role p ab l'))][string-length() < 120])
      _all:
        - {when: $_class, rule: _listed-class, given: {entry: $_class}}
        - select: without($_found, $_class)
          first:
            - {when: "$_any-element or one-of(local-name(), $_entries) or one-of(local-name(), $_more-entries)", rule: thing}
            - {when: "self::item and not(ordinal($tei-outline))", rule: thing}
        - select: $_several
          when: not(find($value))
          rule: _unlisted
          given: {ids: $value, key: unresolved($value), among: true()}
        - when: ($_pointers or @key) and not($_found or $_several)
          rule: _unlisted
          given: {ids: $_pointers, key: "either(replace(@key, '^#', ''), unresolved($_pointers))"}
    subject: $_all
    # The file of an element that no rule describes gives it no label.
    label:
      when: $_any-element and count($_found) = 1 and not($_class or $_found[one-of(local-name(), $_entries)])
      text: either($_found[not(is('item div role correspDesc'))]/*[is('head label name term title')][1], $_short)
    properties:
      # A plain list has no place for the authority ids that stand beside its keys.
      owl:sameAs: {iri: "choose(count($_found) = 1 and $_found[self::item], authority('thing', identifying(@ref)))"}

  # What no entry describes is known by its address or key, and shown by the words for it.
  _unlisted:
    params: [ids, key, among]
    let:
      _kind: choose(self::title, 'work', choose(self::term, 'concept', 'thing'))
      _ids: identifying($ids)
      _key: identifying($key)[1]
      # The words of a quotation are not the name of its source.
      _words: edited(choose(is('quote q cit'), (parent::cit | self::cit)/*[is('bibl ref')][1], .))
      # A thing may be called by its number in a catalogue, such as "F 456".
      _is-number: is('rs name') and matches($_words, '[A-Z] ?\d')
      _is-named: >-
        string-length($_words) < 120 and (matches($_words, $_a-word) or (self::title and $_words) or $_is-number)
      _is-inner-link: is('ref ptr') and starts-with($ids, '#')
      # Each kind of thing may be numbered for itself, and each file numbers its own notes and pages.
      _scope: >-
        choose($_is-inner-link and matches($_words, '\d'), $file, choose(matches($_key, '^\d+$'), either(@type, name())))
      _id: either($_key, replace(iri($_ids)[1], '^\w+://(www\.)?', ''))
    subject:
      - own-iri($_ids)
      - by-authority($_kind, $_ids)
      - choose(self::title and $_key, mint('work', 'key', $_key))
      - when: $_key and (not($_is-inner-link) or $_is-named or matches($_key, '[^\W\d_]{4}'))
        iri: mint('pointer', $_key, $_scope)
      - iri: iri($_ids)[1]
    label:
      - {when: $_is-named and $among, string: "concat($_words, ' (', $_id, ')')"}
      - {when: "$_is-named and not(is-word($_words, 'link-words'))", text: $_words, lang: language(.)}
      - {when: "matches($_id, '^\\d+$')", string: "join(' ', @type, $_id)"}
      - {rule: _key-in-words, given: {key: $_id}}
    properties:
      rdf:type: {iri: "choose(self::title, 'lrmoo:F1_Work', choose(self::term, 'skos:Concept'))", fallback: true}
      skos:altLabel: {when: "$_is-named and is('name title term') and not($among)", text: $_words, lang: language(.)}
      owl:sameAs: {iri: "authority($_kind, $_ids)"}

  # A pointer that leads nowhere may spell the name that the text inflects.
  _name-in-key:
    params: [named]
    when: matches(@ref | @key | @sameAs, '^#?[^\W\d_]{5,}$') and not(self::rs)
    let:
      _key: unresolved(@ref | @key | @sameAs)
      _is-one-word: substring($_key, 2) = lower(substring($_key, 2))
      _stem: substring(fold($_key), 1, string-length(fold($_key)) - 1)
    subject: choose($_key and $_is-one-word and starts-with(fold(.), $_stem) and fold(.) != fold($_key), $named)
    properties:
      skos:altLabel: {string: $_key}
