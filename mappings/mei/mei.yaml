# yaml-language-server: $schema=../schema.json
description: The metadata of MEI 3, 4 and 5, bare or in a MyCoRe envelope. Notes of the music are not lifted.
extends: [common, mei-header, mei-works, mei-sources, mei-scores, mei-relations, mei-events, mei-notes, mei-names,
          mei-roles, mei-engraving]
roots: [mei:mei, mei:meiCorpus, mei:meiHead, mei:work, mei:workList, mei:expression, mei:manifestation,
        mei:manifestationList, mei:source, mei:item, mei:persName, mei:corpName, mei:bibl, mycoreobject]
detect: descendant-or-self::mei:*

normalise:
  # MEI 3's name. Its @authority and @authURI may stand on any element, and a search of every note of a score for
  # them would be slow, so the rules name those beside @auth and @auth.uri.
  - {match: "mei:componentGrp", rename: "mei:componentList"}

rules:
  # Each piece of MEI, wherever it stands: a file's root, an envelope's content, a score inside TEI.
  mei:
    select: descendant-or-self::mei:*[not(parent::mei:*)]
    rules:
      - {select: "descendant-or-self::mei:work", rule: mei-work}
      - {select: "descendant-or-self::mei:expression", rule: mei-expression}
      - {select: "descendant-or-self::mei:manifestation | descendant-or-self::mei:source", rule: mei-manifestation}
      - {select: "descendant-or-self::mei:item", rule: mei-item}
      - {select: "descendant-or-self::mei:mei", rule: mei-score}
      - {select: "descendant-or-self::mei:meiHead", rule: mei-header-roles}
      - {select: "self::mei:persName", rule: mei-person-record}
      - {select: "self::mei:corpName", rule: mei-group}
      - {select: "self::mei:bibl", rule: mei-publication}

  # The IRI that a catalogue gives to one of its ids. A dialect overrides this.
  mei-catalogue-id:
    params: [id]
    iri: $id

  # The IRI of a record in a MyCoRe envelope.
  mei-record-id:
    first:
      - select: parent::meiContainer/ancestor::mycoreobject/@ID
        rule: mei-catalogue-id
        given: {id: $value}

  # The IRI that @auth.uri and @codedval make together. Either alone names no thing.
  mei-coded-iri:
    when: normalize-space(@codedval)
    let:
      base: normalize-space(@auth.uri | @authURI)
      code: normalize-space(@codedval)
    first:
      - {rule: mei-catalogue-id, given: {id: $code}}
      - when: matches($base, '[/#=:]$')
        iri: concat($base, $code)
      - when: contains($base, $code)
        iri: $base
