# The IRIs that earlier releases made. The setting former_iris turns these clauses off.
tei-header:
  rules:
    # Every `editor` was credited as an editor, whatever its @role.
    editor-credit:
      subject:
        given: {former-role: "choose(self::editor, 'http://id.loc.gov/vocabulary/relators/edt')"}

    _class-in-scheme:
      formerly: spelled('keyword', .)

tei-items:
  rules:
    manuscript-item:
      formerly: >-
        choose(title[@key or @ref] and not(own-iri(title/@ref)), mint('expression', here(), mint('work', here())))

    _work-with-id:
      formerly: choose(not(iri($ids)), mint('work', here()))

tei-locations:
  rules:
    # Degrees and minutes were not read.
    tei-point:
      formerly: choose($_converted and not($other-datum), mint('point', ., $sources, ../@subtype))

tei-terms:
  rules:
    # A term whose pointer led nowhere was known by its words.
    _undeclared-class:
      formerly: choose(self::term, spelled('keyword', .))

    _listed-class:
      formerly: {select: "$entry[self::ab]", iri: here()}

tei-manuscripts:
  rules:
    manuscript:
      formerly: {rule: former-manuscript, given: {shelfmark: $shelfmark}}

    # The IRI that it had when only shelfmark, repository and settlement counted.
    former-manuscript:
      params: [shelfmark]
      when: self::msDesc and not(parent::witness or msIdentifier/idno[@type = 'URI'])
      let:
        keeper: either(msIdentifier/repository[1], msIdentifier/institution[1])
        _name: either($keeper/orgName, $keeper)
      iri: choose($keeper and $shelfmark, mint('manuscript', $shelfmark, $_name, msIdentifier/settlement))

    manuscript-description:
      let:
        former: {rule: former-manuscript, given: {shelfmark: $shelfmark}}
      properties:
        ^lrmoo:R7_exemplifies:
          formerly: mint('item', $former)

    _keeper-without-id:
      formerly:
        - mint('group', $name)
        # Its languages ran together.
        - choose($name/*/@xml:lang, mint('group', edited($name), $body, ../settlement, ../region))

tei-names:
  rules:
    name-of-thing:
      formerly:
        # An id in another file was not followed, so the name had a node of its own, which linking joined to the entry.
        - when: $entry and $key and not($unidentified or $several or starts-with($entry, $file))
          iri: either(by-authority($kind, $sound-ids), mint($kind, 'key', $sound-key))
        # Any other pointer that led nowhere was passed over.
        - when: $sound-key and not($entry or $_stated-key or iri($sound-ids)) and matches($sound-key, '[:/#.]')
          iri: mint($kind, choose($aside, edited($named, $aside), $named))
        # Languages ran together or named two things, and "perhaps" and a nested person were part of the name.
        - when: not($ids or $unidentified or @corresp) and (* or $entry)
          iri: mint($kind, choose($aside, edited($named, $aside), $named))
        - when: $is-bare and $core and has-word(text(), 'perhaps')
          iri: mint($kind, .)

    _site-in-town:
      formerly: choose(not(@ref or @key), mint('place', plain-name(.), $region, $country))

    _body-by-its-words:
      formerly: mint('person', .)

    _person-in-place-of-body:
      formerly: mint('group', .)

    _place-in-area:
      formerly: choose(plain-name(.) != edited(.), mint('place', .))

tei-works:
  rules:
    # It was taken for a text.
    _work-of-apparatus:
      formerly: $expression

    # It repeated the verse of its issues, under numbers of its own.
    _volume:
      let:
        _issues: find($_included-texts/@copyOf)/text
        _whole: $work
        _text-of-whole: $expression
        _verse: $_issues/descendant::l[not(within('note rdg head del entry msDesc'))]
        # Nothing can be said at an element of another file, so each new IRI is listed with its former one.
        _pairs:
          - select: $_verse
            let: {_line: {rule: line}}
            string: choose(not(@xml:id), join(' ', $_line, mint('line', $_text-of-whole, $position)))
          - select: $_verse
            string: join(' ', mint('verse', $work, ordinal($lines)), mint('verse', $_whole, $position))
          - select: $_issues/descendant::lg
            let: {_group: {rule: line-group}}
            string: join(' ', $_group, mint('line-group', $_text-of-whole, either(@xml:id, $position)))
      rules:
        - select: choose($tei-with-text, $_pairs)
          subject: substring-before($value, ' ')
          formerly: substring-after($value, ' ')
