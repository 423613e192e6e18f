# yaml-language-server: $schema=../schema.json
description: Part of cmo.yaml. The readings of other sources, and the editor's notes.

variables:
  cmo-catalogued: "'/(terminology|classifications)/|/cmo_(person|expression|work|source)_'"
  units: text/descendant::app[rdg or rdgGrp or note/@type = 'divan-variant']
  passages: $lines | text/body/div/head
  cmo-reconstructions: text/body/descendant::supplied[starts-with(@reason, 'reconstruc')]
  # A divan's variant is written as a note, but is a reading.
  _cmo-notes: text/descendant::note[not(@type = 'divan-variant' and parent::app)]

rules:
  variation:
    let:
      readings: lem | rdg | rdgGrp/lem | rdgGrp/rdg | note[@type = 'divan-variant']
      numbered: between(target(@from), either(target(@to), target(@from)), $lines)[@n]
    properties:
      tg:locus: {string: "either(join('–', $numbered[1]/@n, $numbered[position() > 1][last()]/@n), ancestor::l/@n)"}
      tg:passage: [{rule: passage}, {rule: anchored-passages}]
      tg:note: {select: "note[not(@type = 'divan-variant')]", rule: note}

  # The lines and headings from an entry's first anchor to its last.
  anchored-passages:
    subject:
      select: between(target(@from), either(target(@to), target(@from)), $passages)
      rule: passage

  reading:
    let:
      # The sigla or the citation at the end of a reading, and what joins them, are not part of it.
      cited: ref[not(find(@target)[self::entry])]
      _cmo-joining-pattern: choose($cited, '([\s,;]|\band\b|\([\s,;]*\)\.?|\[[\s,;]*\])+$', '$^')
      written: replace(edited(., $cited), $_cmo-joining-pattern, '')
      # As in "… (Doe 1990, 12)."
      _cmo-ends-with-citation: self::note and matches($written, '\([^()]*\d{4}[^()]*\)\.?$')
      citation: choose($_cmo-ends-with-citation, replace($written, '^.*\(([^()]*)\)\.?$', '$1'))
      text: choose($citation, replace($written, '\s*\([^()]*\)\.?$', ''), $written)
    properties:
      cao:hasReadingType:
        rule: reading-type
        given:
          name: either(@type, parent::rdgGrp/@type, choose(self::rdg and not($text or *[not(self::ref)]), 'omission'))
      cao:isWitnessedBy:
        first:
          - rule: reading-witnesses
          - {select: "target($cited/@target)[self::witness]", rule: witness-text}
          - {when: "self::lem and not(@wit)", rule: lemma-witness}
      dcterms:source:
        - {select: "self::note/ref[not(find(@target)[self::entry or self::witness])]", rule: cited-publication}
        - rule: sources
      skos:note: {string: $citation}

  # A lemma repeats the file's text, so it is the reading of the source from which those words come.
  lemma-witness:
    let:
      entry: ancestor::app[1]
      start: target($entry/@from)
      end: either(target($entry/@to), $start)
      dissenting: target($entry//rdg/@wit)
      # The reconstructed lyrics around the first word, the last word, and the entry itself.
      _around-start: $start/ancestor::l/ancestor::div[@type = 'blockLyricsReconstructed']
      _around-end: $end/ancestor::l/ancestor::div[@type = 'blockLyricsReconstructed']
      _around-entry: ancestor::div[@type = 'blockLyricsReconstructed']
      borrowed: either($_around-start, $_around-end, $_around-entry, between($start, $end, $cmo-reconstructions))
      conjectured: $start/ancestor::supplied and $end/ancestor::supplied or supplied and not(fold(text()))
      # Of several sources, the file does not say which one gave these words.
      witness: >-
        choose($borrowed,
          choose(count($sources-of-lyrics) = 1, $sources-of-lyrics),
          choose(not($conjectured), $base-witness))
    first:
      - {select: "without($witness, $dissenting)", rule: witness-text}
      - {when: not($base-witness or $borrowed or $conjectured), iri: $expression}

  # The notes of the three apparatuses, and those in the lyrics, such as the one on the lyricist.
  notes:
    select: $_cmo-notes[not(within('note bibl') or ancestor::app[rdg or rdgGrp])] | text/back/div/p
    subject: $work

  note:
    properties:
      tg:noteType: {string: "either(@type, replace(ancestor::div[parent::back]/@type, '^annotations$', 'annotation'))"}
      tg:lemma: parent::app/lem
      tg:passage: [{rule: passage}, {select: "parent::app", rule: anchored-passages}]
      # A term or a record of CMO's catalogue is no literature.
      dcterms:references:
        select: descendant::ref[starts-with(@target, 'http')][not(matches(@target, $cmo-catalogued))]
        rule: cited-publication
      crm:P67_refers_to:
        - {select: "find(descendant::ref/@target)[self::witness or self::entry]", rule: thing}
        - iri: descendant::ref[starts-with(@target, 'http')][matches(@target, $cmo-catalogued)]/@target
    rules:
      - {select: .//supplied, rule: cmo-supplement, given: {about: $parent, property: "'rdf:value'"}}
      - ...
      - select: descendant::ref
        subject: {select: "find(@target)[self::witness or self::entry]", rule: thing}
        marks: name
      - {select: "parent::app[@from]", rule: _cmo-note-at-anchor, given: {note: $parent}}

  _cmo-note-at-anchor:
    params: [note]
    subject: {select: "find(either(@to, @from))", subject: $note, marks: note}
