# yaml-language-server: $schema=schema.json
description: heiEditions, with one file for each witness of a work, a synoptic map and a stand-off apparatus.
extends: tei
roots: TEI
detect: teiHeader/encodingDesc//prefixDef[contains(@replacementPattern, '/ontologies/heieditions/')]

prefixes:
  hei: https://digi.ub.uni-heidelberg.de/schema/tei/heiEDITIONS
  hc: https://lod.ub.uni-heidelberg.de/ontologies/heieditions/hc/current/

variables:
  title: either($titles[contains(@ana, 'hc:MainTitle')][1], $titles[1])
  only-source: teiHeader/fileDesc/sourceDesc/msDesc[1]
  siglum: either(edited($only-source/msIdentifier/idno[contains(@ana, 'hc:EditorialSiglum')]), file-name())
  # A map or an apparatus has no text of its own; it belongs to the work of the texts that it names.
  is-text: boolean(text/descendant::*[self::l or self::w][1] or ($only-source and $has-text))
  text-files: find(replace(teiHeader//prefixDef[contains(@ana, 'SynopticTextPrefixDefinition')]/@ident, '$', ':'))
  author: teiHeader/fileDesc/titleStmt/author[1]
  work: choose($is-text, mint('work', $title, either($author/persName, $author)))
  expression: choose($is-text, mint('expression', $siglum, $work))
  zone-starts: text/descendant::*[self::cb or self::milestone][@facs]

rules:
  # The apparatus and the index only point at the witnesses that the texts describe.
  witness: null

  work:
    properties:
      skos:altLabel: $title
      tg:incipit: $lines[@n = '1']

  expression:
    label:
      string: join(' in ', $title, $siglum)
    properties:
      ^dcterms:isPartOf: {select: "text/descendant::*[self::head or self::titlePart or self::trailer]", rule: heading}

  edition:
    properties:
      dcterms:bibliographicCitation:
        string: >-
          either($publication//bibl[contains(@ana, 'ReferenceForExpression') or contains(@ana, 'ReferenceForSynopticView')][1],
            $publication//bibl[1], $title, file-path())

  manuscript:
    select: $only-source
    subject: mint('source', $siglum, $work)
    label:
      string: join(' ', $siglum, replace($shown, '^(.+)$', '($1)'))
    properties:
      tg:siglum: {string: $siglum}

  line:
    properties:
      tg:altN: {string: "@hei:altN"}
      # The synoptic map overrules this, where it names the line.
      tg:verse: {rule: verse, given: {number: "@n"}, fallback: true}
      tg:zone: {select: "target(last-before($zone-starts)/@facs)[self::zone]", rule: zone}

  # --- The synoptic map. left() and right() mark where a witness lacks the verse, and name no line.

  alignment:
    select: descendant::link
    let:
      number: either(@n, @xml:id, @target)
      aligned: {select: "target(@target)[self::l]", rule: line}
      its-work: {select: "find(@target)[self::l][1]", iri: $work}
    subject: mint('verse', $its-work, $number)
    type: tg:Verse
    properties:
      tg:n: {string: "@n"}
      dcterms:isPartOf: {iri: $its-work}
      ^tg:verse: {iri: $aligned}

  # --- The stand-off apparatus

  variation:
    properties:
      tg:variationOf: {select: "either($text-files[1], .)", iri: $work}
      tg:passage: {select: "target(@corresp | lem/@corresp | rdg/@corresp)", rule: passage}

  reading:
    let:
      text: either(edited(.), text-at(replace(@corresp, '^(\S+\(.*?\)|\S+).*$', '$1')))
    properties:
      tg:target: {select: "find(@corresp)", iri: here()}
      dcterms:type: {rule: categories, given: {pointers: "@ana"}}

  # A witness's id in the apparatus is also the prefix of its text.
  reading-witnesses:
    subject:
      - {select: "find(replace(tokens(@wit), '^#(.+)$', '$1:'))", iri: $expression}
      - {select: "target(@corresp)", iri: $expression}
