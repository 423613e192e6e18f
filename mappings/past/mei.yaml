# The IRIs that earlier releases made. The setting former_iris turns these clauses off.
mei-events:
  rules:
    _mei-venue-in-town:
      formerly: mint('place', .)

mei-names:
  rules:
    mei-name:
      # Such a name was known by its whole text, whatever id it had.
      formerly:
        when: not(@nymref) and (not($authorities) or matches($authorities, 'getty|id\.loc|idref|bnf'))
        iri: mint($kind, choose(parent::mei:publisher, .., edited(., mei:identifier | mei:date | mei:address)))

mei-notes:
  rules:
    mei-date:
      # A catalogue's id in @source did not count as a source.
      formerly:
        when: "@source and not(contains(@source, '://'))"
        iri: mint('time', either(edited(.), date-attributes()), earliest(), latest(), recurring(), calendar())

mei-sources:
  rules:
    mei-manifestation:
      formerly: choose(find(@target), here(either(mei:titleStmt/mei:title[1], mei:identifier[1], @label)))
