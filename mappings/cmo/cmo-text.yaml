# yaml-language-server: $schema=../schema.json
description: Part of cmo.yaml. The headings and lines of the lyrics, and what the editor supplied in them.

tables:
  text-kinds: {mainPartLyrics: lyrics, terennüm: terennüm, instruction: instruction, information: information}
  text-statuses: {blockLyricsTranscription: transcribed, blockLyricsReconstructed: reconstructed}

rules:
  heading:
    properties:
      tg:n: {string: "@n"}
      tg:text: {text: "edited(., '', anchor)", lang: language(.)}
      tg:segment:
        select: descendant::term[@type][normalize-space()]
        subject: mint('segment', $subject, $position)
        type: tg:Segment
        properties:
          tg:position: {string: $position, datatype: "xsd:integer"}
          tg:text: .
          tg:textKind: {string: "@type"}
    rules:
      - {select: .//supplied, rule: cmo-supplement, given: {about: $parent, property: "'tg:text'"}}

  line-group:
    properties:
      tg:metre: {select: target(@decls), rule: metre}

  line:
    let:
      # A line whose segments are all in one language is in that language.
      _cmo-in-one-language: seg and not(fold(text()) or seg[not(@xml:lang = ../seg[1]/@xml:lang)])
      line-language: language(choose($_cmo-in-one-language, seg[1], .))
    properties:
      tg:verse: {rule: verse, given: {number: "either(@n, $position)"}}
      tg:text: {text: "edited(., '', seg | stage)", lang: $line-language}
      tg:diplomaticText:
        let:
          written: diplomatic(., '', seg | stage)
        text: choose(string($written) != string(edited(., '', seg | stage)), $written)
        lang: $line-language
      tg:segment:
        select: >-
          descendant::*[self::seg[@type or @ana or ancestor::stage] or self::stage[not(.//seg)]][not(ancestor::seg)]
        let:
          stage: ancestor-or-self::stage[1]
        subject: mint('segment', $subject, $position)
        type: tg:Segment
        properties:
          tg:position: {string: $position, datatype: "xsd:integer"}
          tg:text: .
          tg:textKind:
            first:
              - string: lookup('text-kinds', @type)
              - {when: $stage, string: "'instruction'"}
              - string: lookup('text-kinds', replace(tokens(@ana), '^#', ''))
          tg:instruction: {string: "join(': ', $stage/@type, replace($stage/@ana, '#', ''))"}
      # An instruction inside a sung segment.
      tg:instruction:
        select: descendant::stage[ancestor::seg]
        string: "join(': ', @type, replace(@ana, '#', ''))"
    rules:
      - select: ancestor::supplied | descendant::supplied[not(ancestor::note)]
        rule: cmo-supplement
        given: {about: $parent, property: "'tg:text'"}

  # Who supplied some words of a text, why, and how surely. Called on the `supplied`.
  cmo-supplement:
    params: [about, property]
    let:
      words: {rule: supplied-text}
    rule: claim
    given: {about: $about, role: $property, object: $words}

  supplied-text:
    when: normalize-space()
    subject: mint('supplied', $work, .)
    type: tg:SuppliedText
    label: {text: "edited(., '', descendant::l | descendant::seg)", lang: language(.)}
