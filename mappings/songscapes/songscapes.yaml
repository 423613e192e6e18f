# yaml-language-server: $schema=../schema.json
description: >-
  Early Modern Songscapes. A song has a collation, collations/<song>.xml, and for each witness a text,
  tei/<song>-<siglum>.xml, which includes its score, mei/<song>-<siglum>.mei.
extends: tei
roots: [TEI, mei:mei]
detect: $_ems-imprint or (self::mei:mei and $_ems-collation/teiHeader[contains(., 'Songscapes')])

variables:
  _ems-imprint: teiHeader/fileDesc/publicationStmt[contains(., 'Early Modern Songscapes')]
  _ems-collation: find(concat('../collations/', escape(replace(file-name(), '-[^-]+$', '')), '.xml'))
  is-collation: boolean($witnesses)
  # Witnesses give a song different titles, so the file names say which song it is.
  song: choose($is-collation, file-name(), replace(file-name(), '-[^-]+$', ''))
  siglum: choose(not($is-collation), replace(file-name(), '^.*-', ''))
  work: mint('work', $song)
  expression: choose($siglum, mint('expression', $song, $siglum))
  ems-manifestation: choose($siglum, mint('source', $siglum))
  ems-sources: teiHeader/fileDesc/sourceDesc/descendant::bibl[normalize-space()][not(ancestor::bibl)]
  source: $ems-sources[1]
  ems-codex: teiHeader/fileDesc/sourceDesc/msDesc
  units: descendant::*[self::app or self::mei:app]
  # A songbook includes a division of each song's file. That file describes the song, so the book passes over it.
  ems-path: file-path()
  _ems-included: text/descendant::div[file-path() != $ems-path][parent::*[file-path() = $ems-path]]
  ems-songs: $_ems-included[find(concat(escape(file-name()), '.xml'))/teiHeader]
  lines: text/descendant::l[not(within('note rdg head del'))][not($ems-songs) or file-path() = $ems-path]
  tei-outline: choose($expression, choose($ems-songs, outline()[file-path() = $ems-path], outline()))
  ems-headings: (text/descendant::*[is('head titlePart trailer')])[not($ems-songs) or file-path() = $ems-path]
  ems-scores: text/descendant::notatedMusic[not($ems-songs) or file-path() = $ems-path]/mei:mei

rules:
  mei: null
  manuscript: null
  manuscript-item: null
  witness: null
  _pointers-in-text: null  # The collations point at the readings.
  verse: null  # The collations align words, not lines.

  # Each song's bibl describes the same book again, with that song's poet and pages.
  edition:
    properties:
      dcterms:source: {iri: $ems-manifestation}

  work:
    select: self::TEI
    label:
      - $titles[@type = 'first_line']
      - $titles/title
      - $title
      - string: $song
    properties:
      skos:altLabel: choose($is-collation, $titles/title, $titles[not(@type = 'description')])
      dcterms:description: $titles[@type = 'description']
      tg:incipit: $titles[@type = 'first_line']
    rules:
      - select: $source/author | $source/editor[@role] | teiHeader/fileDesc/titleStmt/author
        let:
          agent: {rule: agent}
        rule: role
        given:
          work: $work
          text: $expression
          source: $ems-manifestation
          agent: $agent
          default: choose(self::author, 'rel:aut')
      - {select: "$witnesses/@xml:id", rule: collated-text, given: {name: $value}}
      # The collations' template lists a score even where there is none, as for a songbook.
      - select: self::*[$is-collation]/descendant::mei:sourceDesc/mei:source/@xml:id
        when: find(concat('../mei/', escape($song), '-', replace($value, '^M-', ''), '.mei'))
        rule: collated-score
        given: {name: "replace($value, '^M-', '')"}

  expression:
    label:
      string: join(' in ', $title, $siglum)
    properties:
      tg:locus: {select: $source/biblScope, string: "either(edited(.), join(' ', @unit, join('–', @from, @to)))"}
      lrmoo:R75_incorporates:
        - {select: $ems-scores, rule: score}
        - {select: "$ems-songs", subject: {select: "find(concat(escape(file-name()), '.xml'))", iri: $expression}}
      ^dcterms:isPartOf: {select: $ems-headings, rule: heading}
      dcterms:source: {select: "$ems-sources[position() > 1]", rule: publication}

  # The print or manuscript, with the copy that was transcribed.
  source-of-text:
    subject: $ems-manifestation
    type: lrmoo:F3_Manifestation
    describes: true
    label: [$source/title, $ems-codex/msIdentifier/msName, {string: $siglum}]
    properties:
      tg:siglum: {string: $siglum}
      skos:altLabel: $source/title | $ems-codex/msIdentifier/msName
      dcterms:identifier:
        select: $source/idno[normalize-space()][not(@type = 'call_number')]
        string: join(' ', replace(@type, '^wing$', 'Wing'), .)
      tg:date: {select: "$source/date | $ems-codex/history/origin//origDate", rule: time-span}
      tg:origin: {select: "$source/pubPlace | $ems-codex/history/origin//origPlace", rule: place-name}
      dcterms:publisher: {select: $source/publisher, rule: group-name}
      ^lrmoo:R7_exemplifies:
        let:
          call-number: ($source | $ems-codex/msIdentifier)/idno[@type = 'call_number']
          mark: either($call-number, $ems-codex/msIdentifier/idno[not(@type) or @type = 'shelfmark'])
          keeper: $ems-codex/msIdentifier/repository
        subject: choose(either($mark, $source/distributor, $keeper), mint('item', $siglum))
        type: [lrmoo:F5_Item, crm:E22_Human-Made_Object]
        label: [{string: $mark}, {string: $source/distributor}, {string: $keeper}]
        properties:
          tg:shelfmark: {string: $mark}
          skos:note: $source/distributor
          crm:P50_has_current_keeper: {select: $keeper, rule: group-name}
          crm:P55_has_current_location: {select: $ems-codex/msIdentifier/settlement, rule: place-name}

  # A score that a text includes, or one that stands alone.
  score:
    select: self::mei:mei
    when: $siglum
    let:
      named: mei:meiHead/mei:fileDesc/mei:titleStmt/mei:title[normalize-space()]
      _descriptions: mei:meiHead//*[is('mei:titleStmt mei:work')][not(ancestor::mei:sourceDesc)]
    subject: mint('score', $song, $siglum)
    type: lrmoo:F2_Expression
    describes: true
    use: mei-notation
    label:
      string: concat(either($named, translate($song, '_', ' ')), ' (score in ', $siglum, ')')
    properties:
      skos:altLabel: $named | mei:meiHead//mei:work//mei:title
      ^lrmoo:R3_is_realised_in: {rule: named-song}
      ^lrmoo:R4_embodies: {rule: named-source, given: {name: $siglum}}
    rules:
      - select: $_descriptions/*[is('mei:composer mei:lyricist mei:arranger mei:respStmt')]/descendant-or-self::*
        when: self::mei:persName or (not(mei:persName) and contains('composer lyricist arranger', local-name()))
        let:
          agent: {rule: mei-agent}
          implied: lookup('roles', local-name(self::mei:persName/.. | self::*[not(self::mei:persName)]))
        rule: role
        given: {work: $work, text: $parent, agent: $agent, default: $implied}

  # A score or a collation names its song and its source, whose texts may be missing.
  named-song:
    subject: $work
    type: lrmoo:F1_Work
    label: {string: "translate($song, '_', ' ')"}

  named-source:
    params: [name]
    subject: mint('source', $name)
    type: lrmoo:F3_Manifestation
    label: {string: $name}
    properties:
      tg:siglum: {string: $name}
      ^tg:witness: {iri: $work}

  # --- Collations

  collated-text:
    params: [name]
    subject: mint('expression', $song, $name)
    type: lrmoo:F2_Expression
    label: {string: "concat(translate($song, '_', ' '), ' in ', $name)"}
    properties:
      ^lrmoo:R3_is_realised_in: {iri: $work}
      ^lrmoo:R4_embodies: {rule: named-source, given: {name: $name}}
      rdfs:seeAlso: {iri: "$witnesses[@xml:id = $name]/ptr/@target"}

  collated-score:
    params: [name]
    subject: mint('score', $song, $name)
    type: [lrmoo:F2_Expression, tg:Score]
    label: {string: "concat(translate($song, '_', ' '), ' (score in ', $name, ')')"}
    properties:
      ^lrmoo:R3_is_realised_in: {iri: $work}
      ^lrmoo:R4_embodies: {rule: named-source, given: {name: $name}}
      rdfs:seeAlso: {iri: "self::mei:source/@target"}

  variation:
    let:
      readings: descendant::*[self::rdg or self::lem or self::mei:rdg]
    properties:
      tg:variationType: [{string: "choose(self::mei:app, 'music')"}, {string: "@type"}]

  reading:
    let:
      # …/datastream/TEI-C709/view#v4 is the element v4 of tei/<song>-C709.xml.
      pointers:
        select: tokens(ptr/@target | @target)
        let:
          text-file: concat('../tei/', escape($song), '-$1$2.xml')
          score-file: concat('../mei/', escape($song), '-$1$2.mei')
          pointer: replace($value, '^.*/datastream/TEI-([^/]+)/view|^TEI-([^#]+)\.xml', $text-file)
        string: replace($pointer, '^.*/datastream/MEI-([^/]+)/view|^MEI-([^#]+)\.(?:xml|mei)', $score-file)
      dangling: {select: $pointers, when: not(find($value)), string: $value}
      text: choose(not(self::mei:rdg), either(edited(.), choose(not($dangling), text-at($pointers))))
      # Only an empty reading is an omission. A pointer that leads nowhere says nothing about the witness.
      is-empty: not($pointers or $text or *[not(self::note or self::mei:annot)])
    properties:
      cao:hasReadingType:
        rule: reading-type
        given:
          name: either(@type, choose($is-empty, 'omission'))
      cao:isWitnessedBy:
        - select: replace(tokens(self::*[not(self::mei:rdg)]/ancestor-or-self::*[@wit][1]/@wit), '^#', '')
          rule: collated-text
          given: {name: $value}
        - select: replace(tokens(self::mei:rdg/@source), '^#?(M-)?', '')
          rule: collated-score
          given: {name: $value}
      dcterms:source: null
      tg:agreement: {select: "parent::rdgGrp | parent::mei:rdgGrp", type: "tg:ReadingGroup"}
      tg:target:
        select: $pointers
        subject: {select: target($value), iri: here()}
        type: crm:E90_Symbolic_Object
        properties:
          dcterms:identifier: {string: find($value)/@xml:id}
      # The repository may have what the files lack.
      rdfs:seeAlso:
        when: $dangling
        iri: ptr/@target | @target
      tg:locus:
        select: find($pointers)/ancestor-or-self::mei:measure
        string: concat('measure ', @n)
    rules:
      - subject: $unit
        properties:
          tg:passage: {select: "find($pointers)[not(self::mei:*)]", rule: passage}
      - {when: "self::mei:rdg", string: "notation($parent, find($pointers))"}
      - {select: "find($pointers)[not(self::mei:*)]", subject: $unit, marks: lemma}

  heading:
    subject: mint('heading', $expression, either(@xml:id, .))
