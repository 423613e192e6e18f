# yaml-language-server: $schema=../schema.json
description: Part of tei.yaml. Files that hold several works, and works that stand in several files.

variables:
  # The title of an issue or a letter may point at the whole to which it belongs.
  _title-of-work: choose(not($tei-letters), $own-titles[@ref or @key][count(. | $title) = 1])
  _cts-urn: (text/body | text/body/div[one-of(@type, 'edition translation')])/@n[starts-with(., 'urn:cts:')]
  _cts-work: choose($_cts-urn, replace($_cts-urn[1], '^(urn:cts:[^:]+:[^.:]+\.[^.:]+).*$|^.*$', '$1'))
  # Its entries stand in lists, and their text is in another file.
  _is-only-apparatus: >-
    $has-text[self::app][parent::listApp] and not($_text/descendant::*[is('p l ab u')][not(within('app note'))][1])
  _name-of-text: choose($_is-only-apparatus, concat('The text to “', either($title, file-name()), '”'), $title)

rules:
  # What makes the work of this file one with that of another.
  _keys-of-work:
    first:
      - select: $_title-of-work
        let:
          _ids: identifying(@ref)
          # An entry for a printed book describes a source of the text, and not its work.
          _entries: find($_ids)[is('bibl biblStruct')][not(.//*[is('publisher pubPlace imprint')] or within('sourceDesc'))]
          _keys:
            - {select: $_entries, rule: thing}
            - iri: own-iri($_ids)
            - {select: "either(identifying(@key), unresolved($_ids))", iri: "mint('work', 'key', $value)"}
        # A title that points at several works is none of them.
        iri: choose(count(tokens($_ids)) < 2 and count(tokens(@key)) < 2, $_keys)
      - iri: choose($_cts-work, concat($base, 'id/cts-work/', escape($_cts-work)))

  _work-of-apparatus:
    select: self::*[$work and $_is-only-apparatus]
    let:
      _pointers: text/descendant::listApp/@corresp | text/descendant::app/@*[one-of(name(), 'from to corresp')]
      _edited: find($_pointers)[1]/ancestor::TEI[1]
      _works: {select: $_edited, iri: $work}
      _others: without($_works, $work)
    subject: $work
    keys: choose(count($_others) = 1, $_others)
    type: lrmoo:F1_Work
    label: {string: "choose(count($_others) != 1, concat($_name-of-text, ' (not identified)'))"}

  # A volume has the issues that it includes. Their texts stay with their own files.
  _volume:
    select: self::*[$work and $_included-texts]
    subject: $work
    properties:
      lrmoo:R67_has_part: {select: "find($_included-texts/@copyOf)[self::TEI]", iri: $work}

  # One of the texts that a book collects.
  _text-in-group:
    select: choose($work, text/group/descendant::text[parent::group][body])
    let:
      _front: front | front/titlePage
      _titles: either($_front/docTitle/titlePart[not(@type) or @type = 'main'], $_front/head, body/head)
      _authors: {select: "($_front | body)/*[is('byline docAuthor')]", rule: _author-in-byline}
      _passages: descendant::*[is('head titlePart div p l ab sp')][ordinal($tei-outline)][1]
    subject: choose($_titles[normalize-space()], mint('work', here(join(' ', $_titles))))
    type: lrmoo:F1_Work
    describes: true
    label: {select: "$_titles[normalize-space()][1]", rule: spoken-text}
    properties:
      ^lrmoo:R67_has_part: {iri: $work}
      rel:aut: {iri: $_authors}
      tg:passage: {select: $_passages, rule: passage-of-outline}
