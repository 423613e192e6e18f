# The IRIs that earlier releases made. The setting former_iris turns these clauses off.
cmo:
  rules:
    supplied-incipit:
      let:
        editors: {rule: responsible}
      formerly: mint('claim', $work, 'tg:incipit', $expression, @cert, $editors, '', '', .)

cmo-parameters:
  rules:
    _cmo-parameter-claim:
      let:
        _editors: {rule: responsible}
      formerly:
        when: $pointers and $spelling/self::note
        iri: >-
          mint('claim', $work, $property, spelled(lookup('kinds', $name), $spelling),
            @cert, $_editors, '', '', $spelling)

cmo-witnesses:
  rules:
    witness:
      formerly: choose(not($record or idno[@type = 'CMO'][normalize-space()]), mint('source', @xml:id))

    witness-text:
      formerly:
        when: not($record or idno[@type = 'CMO'][normalize-space()] or count(. | $base-witness) = 1)
        iri: mint('expression', $work, mint('source', @xml:id))
