# yaml-language-server: $schema=../schema.json
description: Part of cmo.yaml. A piece's makâm, usûl, genre, poetic form and metre.

tables:
  # For each note of the title: the property, the kind of concept, and the schemes that may have it.
  properties:
    makam: tg:makam
    usul: tg:usul
    genre: tg:genre
    poeticForm: tg:poeticForm
    poeticGenre: tg:poeticGenre
    bahir: tg:bahir
  kinds: {makam: makam, usul: usul, genre: genre, poeticForm: poetic-form, poeticGenre: poetic-genre, bahir: bahir}
  schemes:
    makam: cmo_makamler makamGlossary
    usul: cmo_usuler usulGlossary
    genre: cmo_musictype genreGlossary
    poeticForm: cmo_litform poeticFormGlossary poeticGlossary
    poeticGenre: poeticGenreGlossary poeticGlossary
    bahir: bahirGlossary
  classifications: {makam: cmo_makamler, usul: cmo_usuler, genre: cmo_musictype, poeticForm: cmo_litform}

variables:
  _cmo-filled-parameters: $parameters/note[normalize-space() or .//ref/@target != '']
  # The notes of the title that give a value.
  given-parameters: >-
    $_cmo-filled-parameters[not(.//supplied/@cert = 0) or .//supplied/@cert > 0][not(lookup('placeholders', fold(.)))]

rules:
  # Makâm, usûl, genre, poetic form and genre, and bahir. Called on a note, a rubric or a term.
  parameter:
    when: lookup('properties', replace(@type, 'Transcription|Standardized', ''))
    let:
      name: replace(@type, 'Transcription|Standardized', '')
      # Where the editor corrects the scribe, the scribe's word remains as a claim only.
      overruled: contains(@type, 'Transcription') and $given-parameters[@type = concat($name, 'Standardized')]
      # One note may offer several values, each in its own element.
      _several-supplied: choose(count(supplied) > 1 and not(fold(text())), supplied)
      offered: either(choose(count(.//ref) > 1, .//ref), $_several-supplied, .)
    subject: $work
    rules:
      - {select: $offered, rule: parameter-value, given: {name: $name, overruled: $overruled}}

  parameter-value:
    params: [name, overruled]
    let:
      property: lookup('properties', $name)
      spelling: .
      pointers: (descendant-or-self::*[self::ref or self::term]/@target | self::term/@ref)[normalize-space()]
      supplied: ancestor::supplied | descendant-or-self::supplied
      referred:
        select: tokens($pointers)
        rule: referred-concept
        given: {pointer: $value, name: $name, spelling: $spelling}
      # A pointer into a glossary that is not loaded still ends in the concept's name.
      fragment: choose(matches($pointers, '#[^\W\d]{3}\D*$'), replace($pointers, '^.*#', ''))
      spelled:
        when: not($referred)
        rule: concept-spelled
        given:
          kind: lookup('kinds', $name)
          spelling: choose($fragment and join('', fold($fragment)) != join('', fold($spelling)), $fragment, $spelling)
          schemes: lookup('schemes', $name)
      concept: either($referred, $spelled)
      stated: not($overruled or $supplied/@cert = 0 or lookup('placeholders', fold($spelling)))
    subject: $work
    properties:
      $property: {when: $stated, iri: $concept}
    rules:
      - {select: "either($supplied, .)", use: _cmo-parameter-claim}
      # A bahir is a family of vezins, and its note points at the one that the piece has.
      - when: $stated and $name = 'bahir'
        subject: {select: "target(@corresp)", rule: metre}
        properties:
          skos:broader: {iri: $concept}

  _cmo-parameter-claim:
    params: [name, property, concept, spelling, pointers, referred]
    subject: {rule: claim, given: {about: $work, role: $property, object: $concept, spelling: $spelling}}
    properties:
      tg:matchMethod: {when: $referred, string: "'reference'"}
      tg:matchScore: {when: $referred, string: "'1'", datatype: "xsd:decimal"}

  # The concept at which an editor points. The scribe's word is taken for a name of that concept only
  # where the two agree, since the same word may mean another concept in the next piece.
  referred-concept:
    params: [pointer, name, spelling]
    let:
      entry: target($pointer)[self::entry]
      own-name: either($entry/form/orth, replace($pointer, '^.*[/#](?=.)', ''))
      agrees: contains(concat(' ', join(' ', fold($own-name)), ' '), concat(' ', join('', fold($spelling)), ' '))
    subject:
      # The id of a missing entry is matched as a spelling instead.
      when: not(unresolved($pointer))
      rule: categories
      given:
        pointers: $pointer
        # An IRI that ends in a number has no better name than the word.
        name: choose($agrees or matches($own-name, '\d') or ancestor-or-self::supplied or .//supplied, $spelling)
    properties:
      tg:soughtIn: {when: $entry, string: "lookup('classifications', $name)"}
      skos:closeMatch:
        when: $agrees
        rule: concept-spelled
        given: {kind: "lookup('kinds', $name)", spelling: $spelling, schemes: "lookup('schemes', $name)"}

  # The scribe's words in the rubrics and the heading count where the title says nothing of their kind.
  parameter-in-source:
    select: $piece/rubric[@type = 'makamTranscription'] | text/body/div/head//term[@type]
    let:
      name: replace(@type, 'Transcription', '')
    subject: $work
    rules:
      - when: not($_cmo-filled-parameters[starts-with(@type, $name)])
        rule: parameter

  metre-of-piece:
    let:
      spelling: .
      feet: {select: "target(@corresp)", rule: metre}
      # Each note on the feet follows the note on their bahir.
      metre:
        first:
          - select: target(preceding-sibling::note[@type = 'bahir' or @type = 'meter'][1][@type = 'bahir']/@corresp)
            rule: metre
          - {rule: concept-spelled, given: {kind: "'metre'", spelling: .}}
      stated: not(.//supplied/@cert = 0 or lookup('placeholders', fold(.)))
    subject: $work
    properties:
      tg:metre: {when: $stated, iri: $metre}
    rules:
      - when: $stated
        subject: $metre
        properties:
          tg:foot: {iri: $feet}
      - select: either(.//supplied, .)
        rule: claim
        given: {about: $work, role: "'tg:metre'", object: $metre, spelling: $spelling}

  # Feet and vezins are shared between pieces. Two feet can differ in a vowel's length alone,
  # so the pattern is part of a foot's identity.
  metre:
    select: teiHeader/encodingDesc/metDecl[@type = 'met' or @corresp or @xml:id = 'feet' or @xml:id = 'vezin']/metSym
    when: self::metSym[not(../@xml:id = 'symbols')]
    let:
      is-foot: ../@xml:id = 'feet'
    subject: choose($is-foot, mint('foot', fold(@value), .), mint('metre', fold(@value)))
    type: skos:Concept
    describes: true
    label: {string: "@value"}
    properties:
      skos:prefLabel: {string: "@value"}
      tg:scansion: {string: .}
      skos:inScheme:
        subject: mint('scheme', choose($is-foot, 'feet', 'vezins'))
        type: skos:ConceptScheme
        label: {string: "choose($is-foot, 'Metrical feet', 'Vezins')"}

  # The key to the signs of a scansion.
  scansion-symbol:
    select: teiHeader/encodingDesc/metDecl[@xml:id = 'symbols']/metSym
    subject: mint('scansion-symbol', escape(@value), .)
    type: skos:Concept
    describes: true
    label: {string: "@value"}
    properties:
      skos:notation: {string: "@value"}
      skos:scopeNote: .
      skos:inScheme:
        subject: mint('scheme', 'scansion-symbols')
        type: skos:ConceptScheme
        label: {string: "'Symbols of scansion'"}

  metre-by-bahir:
    select: $parameters/note[@type = 'bahir'][not(.//supplied/@cert = 0)]
    subject: $work
    properties:
      tg:metre: {select: "target(@corresp)", rule: metre}

  # Where the title names no metre, the line groups do.
  metre-by-line-group:
    select: $line-groups[not($parameters/note[@type = 'bahir' or @type = 'meter'][normalize-space() or @corresp])]
    subject: $work
    properties:
      tg:metre: {select: "target(@decls)", rule: metre}
