# yaml-language-server: $schema=../schema.json
description: Part of tei.yaml. The critical apparatus, and the notes on a text.

variables:
  units: descendant::app

tables:
  _witness-marks: {
    witStart: "tg:beginsAt", witEnd: "tg:endsAt", lacunaStart: "tg:breaksOffAt", lacunaEnd: "tg:resumesAt"}
  reading-types:
    addition: cao:addition
    conjecture: cao:conjecture
    correction: cao:correction
    deletion: cao:deletion
    omission: cao:omission
    transposition: cao:transposition

rules:
  variation:
    select: $units
    when: >-
      $tei-with-text and (.//*[local-name() = 'lem' or local-name() = 'rdg'] or note[not(@target)][normalize-space()])
    let:
      readings: lem | rdg | rdgGrp/descendant::*[is('lem rdg')][parent::rdgGrp]
      # Without @to, an entry that stands in the text is itself the end of its lemma.
      _end: choose(@from, either(find(@to), choose(block(), .)))
      # It stands among lines or paragraphs, and has whole ones as its readings.
      _is-among-blocks: not(@from or @corresp or parent::listApp or block()) and (lem | rdg)/*[is('l p ab lg sp')]
      _blocks: choose($_is-among-blocks, lem/descendant::*[is('l p ab')])
      _before: choose($_is-among-blocks, preceding-sibling::*[1]/descendant-or-self::*[is('l p ab head')])
    type: cao:VariationUnit
    properties:
      tg:variationOf: {iri: $work}
      tg:position: {string: ordinal($units), datatype: "xsd:integer"}
      tg:locus: {string: "either(@loc, join('.', ancestor::*[not(is('TEI text'))]/@n))"}
      tg:passage:
        - rule: passage
        - {select: "target(@from | @to | @corresp)", rule: passage}
        - {select: "choose(@from and @to, between(find(@from), find(@to), $lines))", rule: line}
        - {select: "either($_blocks, $_before[last()])", rule: passage}
      tg:variationType: {string: "@type"}
      tg:lemma: {when: "@from", text: "either(edited(lem), text-at(@from, $_end))", lang: language(find(@from))}
      ^cao:hasSubvariationUnit: {select: "ancestor::app[1]", rule: variation}
      tg:note: {select: "note[not(@target)] | witDetail[not(@target)]", rule: note}
    rules:
      - select: $readings
        let: {unit: $parent}
        subject: {rule: reading, given: {unit: $unit}}
        properties:
          tg:position: {string: $position, datatype: "xsd:integer"}
      # A lemma may go on from that of an earlier entry.
      - {select: "find(lem/@prev)/parent::app", subject: $parent, marks: lemma}
      - select: choose(@from, find(@from) | $_end, choose(@corresp and not(block()), find(@corresp), .))
        subject: $parent
        marks: lemma

  # Where a fragmentary witness begins and ends.
  _witness-extent:
    select: descendant::*[is('witStart witEnd lacunaStart lacunaEnd')]
    when: $tei-with-text
    let:
      property: {iri: "lookup('_witness-marks', local-name())"}
    subject: {select: "ancestor-or-self::*[@wit][1]", rule: reading-witnesses}
    properties:
      $property:
        first: [{select: "ancestor::app[1]", rule: variation}, {rule: passage}]

  reading:
    params: [unit]
    let:
      # Where its own witnesses part, none of their words are those of the whole reading.
      text: either(edited(., choose(self::rdg and *, descendant::app[not(lem)])), text-at(ptr/@target))
    type: cao:Reading
    marks: reading
    properties:
      ^cao:hasReading: {iri: $unit}
      ^cao:hasBaseReading: {when: "self::lem", iri: $unit}
      rdf:type: {when: "self::lem", iri: "'cao:BaseReading'"}
      rdf:value: {text: "join(' ', $text)", lang: language(.)}
      cao:hasReadingType:
        let:
          is-empty: self::rdg and not($text or * or @corresp or ../lem[not(node() or @*)] or ../@type = 'parallel')
          _is-secluded: surplus and not($text)
        rule: reading-type
        given:
          name: >-
            either(@type, parent::rdgGrp/@type, choose($is-empty, 'omission'), choose($_is-secluded, 'deletion'))
      cao:isWitnessedBy: {rule: reading-witnesses}
      # A group may be one of readings that differ in the same way.
      tg:agreement: {select: "parent::rdgGrp[@type = 'agreement']", type: "tg:ReadingGroup"}
      tg:hand: {string: "@hand"}
      dcterms:source:
        - {rule: sources}
        # An editor or a study that @wit names is a source of the reading, and no witness of the text.
        - {select: "find(either(@wit, parent::rdgGrp/@wit))[is('person org')]", rule: named-thing}
      prov:wasAttributedTo: {rule: responsible}
      tg:note: {select: note, rule: note}

  reading-witnesses:
    subject:
      select: tokens(either(@wit, parent::rdgGrp/@wit))
      let:
        siglum: replace($value, '^#', '')
        numbered: >-
          choose(not(find(concat('#', $siglum))), $witnesses[@n = $siglum or (abbr | idno)[@type = 'siglum'] = $siglum])
      subject:
        - select: either($numbered, target($value))
          first:
            - {select: "self::witness | self::listWit/descendant::witness", rule: witness-text}
            - {when: "not(is('person org listWit TEI'))", rule: _text-of-other-source}
        - {select: identifying(unresolved($value)), rule: _text-of-undeclared-witness, given: {siglum: $value}}

  # @wit may point at a manuscript, a hand or a printed book.
  _text-of-other-source:
    let:
      siglum: replace(either(abbr[@type = 'siglum'], @n, @xml:id), '^([0-9]+)$', 'witness $1')
    subject: mint('expression', $work, here())
    type: lrmoo:F2_Expression
    label: {string: "join(' in ', $_name-of-text, $siglum)"}
    properties:
      ^lrmoo:R3_is_realised_in: {iri: $work}
      ^lrmoo:R4_embodies:
        first:
          - {select: "ancestor-or-self::*[is('witness msDesc')][1]", rule: thing}
          - {select: "self::bibl | self::biblStruct | self::biblFull", rule: _publication-meant}

  # Of a witness that nothing declares, only the siglum is known, and that holds for this work alone.
  _text-of-undeclared-witness:
    params: [siglum]
    subject: mint('expression', $work, $siglum)
    type: lrmoo:F2_Expression
    label: {string: "join(' in ', $_name-of-text, $siglum)"}
    properties:
      ^lrmoo:R3_is_realised_in: {iri: $work}
      ^lrmoo:R4_embodies:
        subject: mint('source', $work, $siglum)
        type: lrmoo:F3_Manifestation
        label: {string: $siglum}
        properties:
          tg:siglum: {string: $siglum}

  reading-type:
    params: [name]
    subject: either(lookup('reading-types', $name), spelled('reading-type', $name))
    type: cao:ReadingType
    label: {string: $name}

  # --- Notes

  notes:
    select: >-
      $_text/descendant::*[is('note figDesc rt witDetail')]
        [not(within('person place org entry msDesc bibl biblStruct note'))]
        [@target or not(ancestor::app)]
    subject:
      - select: target(@target)
        first:
          - {select: "self::lem | self::rdg", iri: here()}
          - {rule: passage}
      - {rule: passage}
      - {select: "parent::speaker/parent::sp", rule: tei-speech}
      - {rule: division-around}
      - {when: "not(parent::div[@type = 'translation'])", rule: text-of}
      - $file
    properties:
      tg:note: {rule: note}
    rules:
      - {when: "@target", rule: _note-at, given: {places: "find(either(@targetEnd, @target))"}}

  # A note that stands apart has its marker at the end of what it is about.
  _note-at:
    params: [places]
    let:
      note: {rule: note}
    subject: {select: $places, subject: $note, marks: note}

  note:
    when: $tei-with-text and matches(., '[^\s.,;:()]')
    type: tg:Note
    properties:
      rdf:value: .
      tg:noteType:
        first:
          - {string: "choose(self::figDesc, 'figure', choose(self::rt, 'ruby', @type))"}
          # In place of a translation, it stands on the file and must say what it is about.
          - {string: "parent::div[@type = 'translation'][not(*[not(self::note)])]/@type"}
      dcterms:subject: {when: "self::witDetail and find(@wit)", rule: reading-witnesses}
      tg:note: {select: "choose($work and *, note | *[not(self::note)]/note)", rule: note}
      rdfs:seeAlso: {iri: self::figDesc/../graphic/@url}
      dcterms:type: {when: "@ana", rule: categories, given: {pointers: "@ana"}}
      prov:wasAttributedTo: {rule: responsible}
      dcterms:references: {select: "descendant::ref[starts-with(@target, 'http')]", rule: cited-publication}
    rules:
      - {when: $work, subject: $parent, marks: note}
