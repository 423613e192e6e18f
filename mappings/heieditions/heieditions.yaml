# yaml-language-server: $schema=../schema.json
description: heiEditions, with one file for each witness of a work, a synoptic map and a stand-off apparatus.
extends: tei
roots: TEI
detect: teiHeader/encodingDesc//prefixDef[contains(@replacementPattern, '/ontologies/heieditions/')]

prefixes:
  hei: https://digi.ub.uni-heidelberg.de/schema/tei/heiEDITIONS
  hc: https://lod.ub.uni-heidelberg.de/ontologies/heieditions/hc/current/

variables:
  title: >-
    either($titles[contains(@ana, 'hc:MainTitle')][1], $titles[not(contains(@ana, 'hc:Subtitle'))][1], $titles[1])
  only-source: teiHeader/fileDesc/sourceDesc/msDesc[normalize-space()]
  main-source: either($only-source[msIdentifier/idno[contains(@ana, 'hc:EditorialSiglum')]][1], $only-source[1])
  stated-siglum: edited($main-source/msIdentifier/idno[contains(@ana, 'hc:EditorialSiglum')])
  siglum: either($stated-siglum, file-name())
  # A map or an apparatus has no text of its own; it belongs to the work of the texts that it names.
  is-text: boolean(text/descendant::*[self::l or self::w][not(ancestor::app)][1] or ($only-source and $has-text))
  text-prefixes: teiHeader//prefixDef[contains(@ana, 'SynopticTextPrefixDefinition')]
  text-files: find(replace($text-prefixes/@replacementPattern, '[/#]\$1$', ''))
  author: teiHeader/fileDesc/titleStmt/author[normalize-space()][1]
  work: choose($is-text, mint('work', $title, either($author/persName, $author)))
  expression: choose($is-text, mint('expression', $siglum, $work))
  # A new page or column ends the zone before it, even if it names none.
  zone-starts: text/descendant::*[self::pb or self::cb or (self::milestone and @facs)]
  hei-additions: text/descendant::milestone[contains(@ana, 'hc:EditorialAdditionSpan')]
  addition-bounds: $hei-additions | find($hei-additions/@spanTo)
  aligned-numbers: concat(' ', join(' ', descendant::link/@n), ' ')

rules:
  # The apparatus and the index only point at the witnesses that the texts describe.
  witness: null
  # Here @ana mostly says what an element is for, and the rules below read it.
  _classes: null

  work:
    properties:
      skos:altLabel: $titles[contains(@ana, 'hc:MainTitle')] | $title
      tg:incipit: $lines[@n = '1']

  expression:
    label:
      string: join(' in ', $title, $siglum)
    properties:
      ^dcterms:isPartOf:
        - {select: "text/descendant::*[is('head titlePart trailer')]", rule: heading}
        - {select: "text/descendant::gap[parent::body or parent::div or parent::lg]", rule: hei-lacuna}
      ^lrmoo:R76_is_derivative_of: {select: "find(text/@hei:translatedBy)", iri: $expression}

  # Whole lines or leaves that the witness has lost, which is not to omit them.
  hei-lacuna:
    let:
      before: preceding::l[1]
    type: tg:Lacuna
    label:
      - {when: $before/@n, string: "concat('Loss after verse ', $before/@n)"}
      - string: choose($before, 'Loss within the text', 'Loss at the start')
    properties:
      tg:follows: {select: $before, rule: line}
      dcterms:extent: {string: "choose(@quantity, join(' ', @quantity, @unit), join(': ', @unit, @extent))"}
      dcterms:type: {rule: categories, given: {pointers: "@rendition"}}

  edition:
    let:
      # The header also cites and identifies the whole edition and its synopsis, which are not this file.
      view: choose($is-text, 'ReadingView', choose(descendant::link, 'SynopticView', 'none'))
      others: $publication/idno[contains(@ana, 'EditionWebsite') or contains(@ana, 'View')][not(contains(@ana, $view))]
    properties:
      dcterms:identifier: {string: "$publication/idno[count(. | $others) > count($others)]"}
      rdfs:seeAlso: {iri: $others}
      dcterms:bibliographicCitation:
        let:
          offered: $publication//bibl
          own: $offered[contains(@ana, 'ReferenceForExpression') or contains(@ana, concat('ReferenceFor', $view))]
        string: either($own, $offered[contains(@ana, 'ReferenceForEditionWebsite')], $offered, $title, file-path())

  manuscript:
    select: $only-source/descendant-or-self::*[is('msDesc msPart msFrag')]
    let:
      is-main: count(. | $main-source) = 1
    # The fragments of one witness may lie in several libraries.
    subject: choose($is-main, mint('source', $siglum, $work), here($shelfmark))
    label:
      string: join(' ', $siglum, replace(either($shown, choose(not($is-main), 'fragment')), '^(.+)$', '($1)'))
    properties:
      tg:siglum: {string: "msIdentifier/idno[contains(@ana, 'hc:EditorialSiglum')]"}

  line:
    let:
      addition: last-before($addition-bounds)[self::milestone]
    properties:
      # No scribe wrote a line that the editor has added.
      dcterms:type: {select: $addition, rule: categories, given: {pointers: "@ana"}}
      tg:diplomaticText:
        when: "* and not($addition)"
        let: {written: diplomatic(.)}
        text: choose(string($written) != string(edited(.)), $written)
        lang: language(.)
      dcterms:relation: {select: "target(@hei:replicates | @corresp)[self::l]", iri: here()}
      tg:altN: {string: "@hei:altN"}
      # The synoptic map overrules this, where it names the line.
      tg:verse: {rule: verse, given: {number: "@n"}, fallback: true}
      tg:zone: {select: "target(last-before($zone-starts)/@facs)[self::zone]", rule: zone}

  # --- The synoptic map. left() and right() mark where a witness lacks the verse, and name no line.

  alignment:
    select: descendant::link
    let:
      number: either(@n, @xml:id, @target)
      taken: $aligned-numbers
      aligned: {select: "target(@target)[self::l]", rule: line}
      its-work: {select: "find(@target)[self::l][1]", iri: $work}
      # The map gives a number twice where witnesses have different verses in one place.
      _first-target: choose(@n = preceding-sibling::link[1]/@n, replace(normalize-space(@target), ' .*', ''))
    subject: mint('verse', $its-work, $number, $_first-target)
    type: tg:Verse
    properties:
      tg:n: {string: "@n"}
      # The map says 78a where the lines have the standard number 78.1.
      tg:altN:
        string: find(@target)[self::l]/@n[not(contains($taken, concat(' ', ., ' ')))]
      dcterms:isPartOf: {iri: $its-work}
      ^tg:verse: {iri: $aligned}

  # --- The stand-off apparatus

  variation:
    properties:
      tg:variationOf:
        first:
          - iri: $work
          - {select: "find(descendant-or-self::*/@corresp)[1]", iri: $work}
          - {select: "$text-files[1]", iri: $work}
      tg:passage:
        - rule: passage
        # A range has a space inside its brackets, and may cover several lines.
        - select: split((. | descendant::lem | descendant::rdg)/@corresp, '\s+(?![^()]*\))')
          let:
            ends: target($value)
            last: $ends[last()]
          subject:
            select: $ends[1]
            first:
              - {select: "between(., $last, $lines)", rule: line}
              - rule: passage

  reading:
    let:
      text: either(edited(.), text-at(replace(@corresp, '^(\S+\(.*?\)|\S+).*$', '$1')))
    properties:
      tg:target:
        let:
          targets: {select: find(@corresp), iri: here()}
        subject: $targets
        type: crm:E90_Symbolic_Object
      dcterms:type: {rule: categories, given: {pointers: "@ana"}}
    rules:
      - {select: find(@corresp), subject: $unit, marks: lemma}

  # A witness's id in the apparatus is also the prefix of its text.
  reading-witnesses:
    subject:
      - select: replace(tokens(ancestor-or-self::*[@wit][1]/@wit), '^#', '')
        let: {name: $value}
        first:
          - select: find(replace($text-prefixes[@ident = $name]/@replacementPattern, '[/#]\$1$', ''))
            iri: $expression
          - rule: absent-witness
            given: {name: $name}
      - {select: "target(@corresp)", iri: $expression}

  # A witness whose text is not in the corpus has the siglum that the index of witnesses gives it.
  absent-witness:
    params: [name]
    let:
      entry: $witnesses[@xml:id = $name]
      mark: edited(either(find($entry/ptr/@target), $entry)//idno[contains(@ana, 'hc:EditorialSiglum')])
      text: either($text-files[1], self::*[$work])
      its-work: {select: $text, iri: $work}
      its-title: {select: $text, string: $title}
    when: $witnesses[@xml:id = $name]
    subject: choose($its-work, mint('expression', $mark, $its-work))
    type: lrmoo:F2_Expression
    label: {string: "join(' in ', $its-title, $mark)"}
    properties:
      ^lrmoo:R3_is_realised_in: {iri: $its-work}
      ^lrmoo:R4_embodies:
        subject: mint('source', $mark, $its-work)
        type: lrmoo:F3_Manifestation
        label: {string: $mark}
        properties:
          tg:siglum: {string: $mark}
