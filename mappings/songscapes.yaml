# yaml-language-server: $schema=schema.json
description: >-
  Early Modern Songscapes. A song has a collation, collations/<song>.xml, and for each witness a text,
  tei/<song>-<siglum>.xml, which includes its score, mei/<song>-<siglum>.mei.
extends: tei
roots: [TEI, mei:mei]
detect: >-
  teiHeader/fileDesc/publicationStmt[contains(., 'Early Modern Songscapes')]
  or (self::mei:mei and find(concat('../collations/', escape(replace(file-name(), '-[^-]+$', '')), '.xml'))/teiHeader[contains(., 'Songscapes')])

variables:
  is-collation: boolean($witnesses)
  # Witnesses give a song different titles, so the file names say which song it is.
  song: choose($is-collation, file-name(), replace(file-name(), '-[^-]+$', ''))
  siglum: choose(not($is-collation), replace(file-name(), '^.*-', ''))
  work: mint('work', $song)
  expression: choose($siglum, mint('expression', $song, $siglum))
  source: teiHeader/fileDesc/sourceDesc/descendant::bibl[1]
  units: descendant::*[self::app or self::mei:app]

rules:
  mei: null
  manuscript: null
  manuscript-item: null
  witness: null
  verse: null  # The collations align words, not lines.

  work:
    select: self::TEI
    label:
      - $titles[@type = 'first_line']
      - $titles/title
      - $title
      - string: $song
    properties:
      skos:altLabel: choose($is-collation, $titles/title, $titles[not(@type = 'description')])
      tg:incipit: $titles[@type = 'first_line']
    rules:
      - {select: $source/author, rule: work-role, given: {work: $work}}

  expression:
    label:
      string: join(' in ', $title, $siglum)
    properties:
      tg:locus: {string: $source/biblScope}
      lrmoo:R75_incorporates: {select: "text/descendant::notatedMusic/mei:mei", rule: score}
      ^dcterms:isPartOf: {select: "text/descendant::head", rule: heading}

  # The print or manuscript, with the copy that was transcribed.
  source-of-text:
    subject: mint('source', $siglum)
    type: lrmoo:F3_Manifestation
    describes: true
    label: [$source/title, {string: $siglum}]
    properties:
      tg:siglum: {string: $siglum}
      skos:altLabel: $source/title
      dcterms:identifier: {select: "$source/idno[@type = 'wing']", string: "concat('Wing ', .)"}
      tg:date: {select: $source/date, rule: time-span}
      tg:origin: {select: $source/pubPlace, rule: place-name}
      ^lrmoo:R7_exemplifies:
        let:
          mark: teiHeader//idno[@type = 'call_number']
        subject: choose($mark or $source/distributor, mint('item', $siglum))
        type: lrmoo:F5_Item
        label: [{string: $mark}, {string: $source/distributor}]
        properties:
          tg:shelfmark: {string: $mark}
          skos:note: $source/distributor
          crm:P50_has_current_keeper: {select: teiHeader//msIdentifier/repository, rule: group-name}

  # A score that a text includes, or one that stands alone.
  score:
    select: self::mei:mei
    when: $siglum
    subject: mint('score', $song, $siglum)
    type: lrmoo:F2_Expression
    describes: true
    use: mei-notation
    label:
      string: concat(mei:meiHead/mei:fileDesc/mei:titleStmt/mei:title, ' (score in ', $siglum, ')')
    properties:
      ^lrmoo:R3_is_realised_in: {iri: $work}
      ^lrmoo:R4_embodies:
        subject: mint('source', $siglum)
        type: lrmoo:F3_Manifestation
        label: {string: $siglum}
        properties:
          tg:siglum: {string: $siglum}
          ^tg:witness: {iri: $work}

  # --- Collations

  variation:
    let:
      readings: descendant::*[self::rdg or self::lem or self::mei:rdg]
    properties:
      tg:variationType: {string: "choose(self::mei:app, 'music', @type)"}

  reading:
    let:
      # …/datastream/TEI-C709/view#v4 is the element v4 of tei/<song>-C709.xml.
      pointers:
        select: tokens(ptr/@target | @target)
        string: >-
          replace(
            replace($value, '^.*/datastream/TEI-([^/]+)/view|^TEI-([^#]+)\.xml', concat('../tei/', escape($song), '-$1$2.xml')),
            '^.*/datastream/MEI-([^/]+)/view|^MEI-([^#]+)\.(?:xml|mei)', concat('../mei/', escape($song), '-$1$2.mei'))
      text: choose(not(self::mei:rdg), text-at($pointers))
    properties:
      cao:hasReadingType:
        rule: reading-type
        given:
          name: choose(not($text or (self::mei:rdg and $pointers)), 'omission')
      cao:isWitnessedBy:
        select: replace(tokens(@wit | @source), '^#(M-)?', '')
        iri: mint(choose(self::mei:rdg, 'score', 'expression'), $song, $value)
      dcterms:source: null
      tg:agreement: {select: "parent::rdgGrp | parent::mei:rdgGrp", iri: here()}
      tg:target:
        select: target($pointers)
        iri: here()
      tg:locus:
        select: find($pointers)/ancestor-or-self::mei:measure
        string: concat('measure ', @n)
    rules:
      - subject: $unit
        properties:
          tg:passage: {select: "find($pointers)[not(self::mei:*)]", rule: passage}

  heading:
    subject: mint('heading', $expression, either(@xml:id, .))
