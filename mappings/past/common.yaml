# The IRIs that earlier releases made. The setting former_iris turns these clauses off.
common:
  rules:
    # A source or an editor whose pointer led nowhere was no part of the IRI.
    time-span:
      let:
        _known: choose($sources, $sources[not(contains(., '/pointer/'))])
      formerly:
        - >-
          mint('time', $key, former-date('earliest'), former-date('latest'), recurring(),
            former-date('calendar'), $_known)
        - when: count($_known) < count($sources)
          iri: mint('time', $key, earliest(), latest(), recurring(), calendar(), $_known)

    claim:
      let:
        _known: choose($sources, $sources[not(contains(., '/pointer/'))])
        _is-of-entry-elsewhere: (@key or @ref or */@key or */@ref) and not(starts-with($object, $file))
        _who: choose($by, $by[not(contains(., '/agent/key/'))])
      formerly:
        - when: $former-about
          iri: mint('claim', $former-about, $role, $object, @cert, $_who, $_known, $wording, '', '', date-attributes())
        # It was made from the IRI of the mention, which linking joined to the entry in another file.
        - select: self::*[$_is-of-entry-elsewhere]
          let: {object: {rule: _former-mention}}
          iri: >-
            choose($object,
              mint('claim', $about, $role, $object, @cert, $_who, $_known, $_words, $spelling, $locus, date-attributes()))
        - when: count($_known) + count($_who) < count($sources) + count($by)
          iri: mint('claim', $about, $role, $object, @cert, $_who, $_known, $_words, $spelling, $locus, date-attributes())

    _former-mention:
      let:
        name: either(self::*[@key or @ref], *[@key or @ref][1])
        key: either(replace($name/@key, '^#', ''), replace($name/@ref, '^#|^.*[:/#.].*$', ''))
        is-place: $name[is('placeName origPlace settlement region country geogName') or @type = 'place']
        kind: choose($is-place, 'place', choose($name[self::orgName or @type = 'org'], 'group', 'person'))
      iri: choose($key and find($key), either(by-authority($kind, $name/@ref), mint($kind, 'key', $key)))

    # Every role was claimed of the work, whatever its level.
    _claim-of-role:
      given: {former-about: "choose($role and $level, $work)"}

    credit:
      formerly: choose($former-role, mint('credit', $agent, $former-role, $wording))
