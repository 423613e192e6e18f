# yaml-language-server: $schema=schema.json
description: CMO's source catalogue in MEI. Its ids give the IRIs that the editions use.
extends: mei
detect: >-
  self::mycoreobject[starts-with(@ID, 'cmo_')][descendant::mei:*]
  or self::mei:*[not(self::mei:mei)]/descendant-or-self::*[@*[starts-with(., 'cmo_')] or self::mei:identifier[@type = 'CMO']]

prefixes:
  cmo: https://corpus-musicae-ottomanicae.de/receive/

tables:
  properties: {cmo_makamler: "tg:makam", cmo_usuler: "tg:usul", cmo_musictype: "tg:genre", cmo_litform: "tg:poeticForm"}

rules:
  mei-catalogue-id:
    iri: replace($id, '^(cmo_[a-z]+_\d+)$', 'cmo:$1')

  mei-manifestation:
    let:
      siglum: mei:identifier[@type = 'CMO'][1]
    # A bare record has no id, and meets the editions' witness by its siglum.
    subject:
      - select: parent::meiContainer/ancestor::mycoreobject/@ID
        rule: mei-catalogue-id
        given: {id: $value}
      - mint('source', $siglum)
      - here()
    aliases: mint('source', $siglum)
    label: [{string: $siglum}, $titles, {string: "mei:identifier"}, {string: file-name()}]
    properties:
      tg:siglum: {string: $siglum}
      tg:rismSiglum: {string: "mei:identifier[@type = 'RISM']"}

  classified:
    select: descendant::mei:expression/mei:classification//mei:term
    let:
      scheme: either(iri(../@class), iri(find(../@classcode)/@authURI))
      property: lookup('properties', replace($scheme, '^.*/', ''))
    subject: {select: "ancestor::mei:expression[1]", rule: mei-expression}
    properties:
      $property: {rule: mei-term}
