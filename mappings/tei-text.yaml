# yaml-language-server: $schema=schema.json
description: Part of tei.yaml. The work whose text a file holds, with its verse, pages, apparatus and notes.

variables:
  # A file that only lists persons, entries or manuscripts holds no work.
  has-text: >-
    text/descendant::*[self::p or self::l or self::ab or self::u or self::app][not(self::p) or normalize-space()]
      [not(ancestor::person or ancestor::place or ancestor::org or ancestor::entry or ancestor::msDesc
        or ancestor::front or ancestor::back or ancestor::note)][1]
  work: choose($has-text, mint('work', $file))
  expression: choose($work, mint('expression', $file))
  lines: text/descendant::l[not(ancestor::note or ancestor::rdg or ancestor::head or ancestor::del or ancestor::entry)]
  line-groups: text/descendant::lg
  units: descendant::app
  page-breaks: text/descendant::pb

tables:
  reading-types:
    addition: cao:addition
    conjecture: cao:conjecture
    correction: cao:correction
    deletion: cao:deletion
    omission: cao:omission
    transposition: cao:transposition

rules:
  work:
    select: self::*[$work]
    subject: $work
    type: lrmoo:F1_Work
    describes: true
    label: [$title, {string: file-name()}]
    properties:
      skos:altLabel: $titles[not(@level = 's')]
      lrmoo:R3_is_realised_in: {rule: expression}
      tg:incipit: $lines[1]
      tg:date: {select: teiHeader/profileDesc/creation/date, rule: time-span}
      tg:witness: {rule: source-of-text}
    rules:
      - {select: teiHeader/fileDesc/titleStmt/author, rule: work-role, given: {work: $work}}

  # The text as this file has it.
  expression:
    subject: $expression
    type: lrmoo:F2_Expression
    describes: true
    label: [$title, {string: file-name()}]
    properties:
      dcterms:language: {string: "either(text/@xml:lang, teiHeader/profileDesc/langUsage/language[1]/@ident)"}
      dcterms:type: {select: text, rule: categories, given: {pointers: "@ana"}}
      ^lrmoo:R4_embodies: {rule: source-of-text}
      lrmoo:R75_incorporates: {select: "text/descendant::notatedMusic/mei:mei", rule: mei-score}

  source-of-text:
    subject:
      select: $only-source
      first:
        - {select: "self::msDesc", rule: manuscript}
        - {rule: publication}

  # --- Verse

  line:
    select: $lines
    let:
      position: ordinal($lines)
    subject:
      - {when: "@xml:id", iri: "choose($position, here())"}
      - choose($position, mint('line', $expression, $position))
    type: tg:Line
    properties:
      dcterms:isPartOf: {iri: $expression}
      tg:n: {string: "@n"}
      tg:position: {string: $position, datatype: "xsd:integer"}
      tg:text: .
      tg:diplomaticText:
        when: "*"
        let: {written: diplomatic(.)}
        text: choose(string($written) != string(edited(.)), $written)
        lang: language(.)
      tg:verse: {rule: verse, given: {number: $position}, fallback: true}
      tg:group: {select: "ancestor::lg[1]", rule: line-group}
      tg:scansion: {string: "@real"}
      tg:speaker: ancestor::sp[1]/speaker
      tg:locus: {string: last-before($page-breaks)/@n}
      tg:page: {select: "target(last-before($page-breaks)/@facs)[self::surface]", rule: page}

  # What the same verse is in all witnesses.
  verse:
    params: [number]
    subject: choose($number, mint('verse', $work, $number))
    type: tg:Verse
    properties:
      tg:n: {string: $number}
      dcterms:isPartOf: {iri: $work}

  line-group:
    subject: mint('line-group', $expression, either(@xml:id, ordinal($line-groups)))
    type: tg:LineGroup
    properties:
      dcterms:isPartOf: {iri: $expression}
      tg:n: {string: "@n"}
      tg:groupType: {string: "@type"}
      tg:rhyme: {string: "@rhyme"}
      tg:scansion: {string: "@met"}
      dcterms:type: {when: "@ana", rule: categories, given: {pointers: "@ana"}}

  heading:
    when: normalize-space()
    type: tg:Heading
    properties:
      dcterms:isPartOf: {iri: $expression}
      tg:text: .

  # The line or heading in which a node stands.
  passage:
    first:
      - {select: "ancestor-or-self::l[1]", rule: line}
      - {select: "ancestor-or-self::head[1]", rule: heading}
      - {select: "self::lg/l", rule: line}

  # --- Pages

  page:
    select: facsimile/descendant::surface | sourceDoc/descendant::surface
    type: tg:Page
    label: {string: "either(@n, label, @xml:id, 'page')"}
    properties:
      tg:n: {string: "@n"}
      tg:position: {string: "count(preceding-sibling::surface) + 1", datatype: "xsd:integer"}
      tg:facsimile: {iri: graphic/@url}
      dcterms:isPartOf: {select: "ancestor::TEI[1]", rule: source-of-text}
      dcterms:type: {rule: categories, given: {pointers: "@ana"}}
      ^dcterms:isPartOf: {select: "descendant::zone", rule: zone}

  zone:
    type: tg:Zone
    properties:
      tg:n: {string: "@n"}
      skos:note: desc
      tg:region: {string: "either(@points, join(' ', @ulx, @uly, @lrx, @lry))"}
      dcterms:type: {rule: categories, given: {pointers: "@ana"}}

  # --- Apparatus

  variation:
    select: $units
    when: "*"
    let:
      readings: lem | rdg | rdgGrp/descendant::*[self::lem or self::rdg][parent::rdgGrp]
    type: cao:VariationUnit
    properties:
      tg:variationOf: {iri: $work}
      tg:position: {string: ordinal($units), datatype: "xsd:integer"}
      tg:locus: {string: "either(@loc, join('.', ancestor::*[not(self::TEI or self::text)]/@n))"}
      tg:passage:
        - rule: passage
        - {select: "target(@from | @to | @corresp)", rule: passage}
      tg:variationType: {string: "@type"}
      ^cao:hasSubvariationUnit: {select: "ancestor::app[1]", rule: variation}
      tg:note: {select: "note[not(@target)]", rule: note}
    rules:
      - {select: $readings, rule: reading, given: {unit: $parent}}

  reading:
    params: [unit]
    let:
      text: either(edited(.), text-at(ptr/@target))
    type: cao:Reading
    properties:
      ^cao:hasReading: {iri: $unit}
      ^cao:hasBaseReading: {when: "self::lem", iri: $unit}
      rdf:type: {when: "self::lem", iri: "'cao:BaseReading'"}
      rdf:value: {text: "join(' ', $text)", lang: language(.)}
      cao:hasReadingType:
        rule: reading-type
        given:
          name: either(@type, parent::rdgGrp/@type, choose(not($text or * or @corresp) and self::rdg, 'omission'), choose(surplus, 'deletion'))
      cao:isWitnessedBy: {rule: reading-witnesses}
      tg:agreement: {select: "parent::rdgGrp", iri: here()}
      tg:hand: {string: "@hand"}
      dcterms:source: {rule: sources}
      crm:P14_carried_out_by: {rule: responsible}
      tg:note: {select: note, rule: note}

  reading-witnesses:
    subject:
      select: target(either(@wit, parent::rdgGrp/@wit))
      first:
        - {select: "self::witness | self::listWit/descendant::witness", rule: witness-text}
        - subject: mint('expression', $work, here())
          type: lrmoo:F2_Expression
          properties:
            ^lrmoo:R3_is_realised_in: {iri: $work}
            ^lrmoo:R4_embodies: {rule: thing}

  reading-type:
    params: [name]
    subject: either(lookup('reading-types', $name), spelled('reading-type', $name))
    type: cao:ReadingType
    label: {string: $name}

  # --- Notes

  notes:
    select: >-
      text/descendant::note[not(ancestor::person or ancestor::place or ancestor::org or ancestor::entry
        or ancestor::msDesc or ancestor::bibl or ancestor::biblStruct or ancestor::note)]
        [@target or not(ancestor::app)]
    subject:
      - select: target(@target)
        first:
          - {select: "self::lem | self::rdg", iri: here()}
          - {rule: passage}
      - {rule: passage}
      - $expression
    properties:
      tg:note: {rule: note}

  note:
    when: normalize-space()
    type: tg:Note
    properties:
      rdf:value: .
      tg:noteType: {string: "@type"}
      dcterms:type: {when: "@ana", rule: categories, given: {pointers: "@ana"}}
      crm:P14_carried_out_by: {rule: responsible}
      dcterms:references: {select: "descendant::ref[starts-with(@target, 'http')]", rule: cited-publication}
