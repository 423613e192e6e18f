# yaml-language-server: $schema=schema.json
description: Text editions of Corpus Musicae Ottomanicae (CMO), one sung piece in each file.
extends: tei
roots: TEI
detect: >-
  text/body/div[@type = 'newPieceStart' or @type = 'pieceNewStart' or starts-with(@type, 'blockLyrics')]
  or teiHeader/fileDesc/titleStmt/title/*[@type = 'titleTranscription' or @type = 'transcriptionLatin' or @type = 'makamTranscription']

prefixes:
  cmo: https://corpus-musicae-ottomanicae.de/receive/

variables:
  # The outer title, with or without type="desc", holds the piece's title and its parameters.
  parameters: teiHeader/fileDesc/titleStmt/title
  titles: either($parameters/title[normalize-space()], $parameters[not(*)][normalize-space()])
  title: $titles[1]
  piece: text/body/div/msDesc/msContents/msItem
  work: mint('work', $file)
  # The first witness is the source that is edited.
  base-witness: $witnesses[1]
  expression: mint('expression', $file)
  units: text/back/div/app[rdg or note/@type = 'divan-variant']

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
  text-kinds: {mainPartLyrics: lyrics, terennüm: terennüm, instruction: instruction, information: information}

rules:
  # --- The piece

  work:
    label: [$title, $piece/incipit, {string: file-name()}]
    properties:
      skos:altLabel: $titles
      tg:incipit: $piece/incipit
      dcterms:identifier: {string: $parameters/idno}
      rdfs:seeAlso:
        select: text/body/div/milestone[@unit = 'cite']
        iri: replace(either(@source, @type), '^#(cmo_\w+)$', 'cmo:$1')
      tg:note: {select: "text/body//note[@type = 'lyricist']", rule: note}
    rules:
      - {select: teiHeader/fileDesc/titleStmt/author, rule: work-role, given: {work: $work}}
      - {select: $parameters/note, rule: parameter}
      - {select: "$parameters/note[@type = 'meter']", rule: metre-of-piece}
      - select: $piece/incipit/supplied
        rule: claim
        given: {about: $work, role: "'tg:incipit'", object: $expression, spelling: .}

  # Makâm, usûl, genre, poetic form and genre, and bahir.
  parameter:
    when: lookup('properties', replace(@type, 'Transcription|Standardized', ''))
    let:
      name: replace(@type, 'Transcription|Standardized', '')
      property: lookup('properties', $name)
      spelling: .
      spelled:
        rule: concept-spelled
        given: {kind: "lookup('kinds', $name)", spelling: ., schemes: "lookup('schemes', $name)"}
      referred: {select: ".//ref", rule: categories, given: {pointers: "@target", name: .}}
      # Where the editor corrects the scribe, the scribe's word remains as a claim only.
      overruled: contains(@type, 'Transcription') and ../note[@type = concat($name, 'Standardized')][normalize-space()][not(.//supplied/@cert = 0)]
    subject: $work
    properties:
      $property:
        when: not($overruled or .//supplied/@cert = 0)
        iri: join(' ', $spelled, $referred)
    rules:
      - select: either(.//supplied, .)
        rule: claim
        given: {about: $work, role: $property, object: "either($spelled, $referred)", spelling: $spelling}
      - subject: $referred
        properties:
          skos:closeMatch: {iri: $spelled}

  metre-of-piece:
    let:
      spelling: .
      feet: {select: "target(@corresp)", rule: metre}
      metre:
        first:
          - {select: "target(preceding-sibling::note[@type = 'bahir'][1]/@corresp)", rule: metre}
          - {rule: concept-spelled, given: {kind: "'metre'", spelling: .}}
    subject: $work
    properties:
      tg:metre: {when: "not(.//supplied/@cert = 0)", iri: $metre}
    rules:
      - subject: $metre
        properties:
          tg:foot: {iri: $feet}
      - select: either(.//supplied, .)
        rule: claim
        given: {about: $work, role: "'tg:metre'", object: $metre, spelling: $spelling}

  # Feet and vezins are shared between pieces. Two feet can differ in a vowel's length alone,
  # so the pattern is part of a foot's identity.
  metre:
    select: teiHeader/encodingDesc/metDecl[@type = 'met' or @corresp]/metSym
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

  metre-by-bahir:
    select: $parameters/note[@type = 'bahir'][not(.//supplied/@cert = 0)]
    subject: $work
    properties:
      tg:metre: {select: "target(@corresp)", rule: metre}

  # --- Witnesses

  witness:
    let:
      siglum: either(edited(idno[@type = 'CMO']), @xml:id)
      description: biblFull/fileDesc
    subject:
      - own-iri($description/sourceDesc//ref[@type = 'uri'])
      - choose(starts-with(@xml:id, 'cmo_'), concat('cmo:', @xml:id))
      - mint('source', $siglum)
    aliases: mint('source', $siglum)
    properties:
      dcterms:description: null
      tg:rismSiglum: {string: "idno[@type = 'RISM']"}
      skos:altLabel: $description/titleStmt/title
      rel:aut: {select: $description/titleStmt/author, rule: agent}
      rel:edt: {select: $description/titleStmt/editor, rule: agent}
      dcterms:publisher: {select: $description/publicationStmt/publisher, rule: group-name}
      tg:origin: {select: $description/publicationStmt/pubPlace, rule: place-name}
      tg:date: {select: $description/publicationStmt/date, rule: time-span}
      skos:note: $description/notesStmt/note
      dcterms:type: {select: biblFull/profileDesc/textClass/keywords/term, rule: term}
      dcterms:language: {string: biblFull/profileDesc/langUsage/language/@ident}

  witness-text:
    subject:
      - when: count(. | $base-witness) = 1
        iri: $expression
      - mint('expression', $work, $witness)
    label:
      string: join(' in ', $title, either(edited(idno[@type = 'CMO']), @xml:id))

  expression:
    label:
      string: join(' in ', either($title, file-name()), $base-witness/idno[@type = 'CMO'])
    properties:
      tg:n: {string: $piece/@n}
      tg:locus: {select: $piece/locus, string: "either(edited(.), join('–', @from, @to))"}
      tg:rubric: $piece/rubric
      tg:textStatus:
        select: text/body/div[starts-with(@type, 'blockLyrics')]
        string: choose(@type = 'blockLyricsReconstructed', 'reconstructed', 'transcribed')
      dcterms:language: {string: "text/body/div[starts-with(@type, 'blockLyrics')]/@xml:lang"}
      dcterms:source: {select: "target(text/back/div[@type = 'source']//ref/@target)[self::witness]", rule: witness-text}
      ^dcterms:isPartOf: {select: text/body/div/head, rule: heading}

  # The msDesc in the body only places the piece; the witness has the description.
  manuscript:
    select: $witnesses/msDesc
  manuscript-item: null

  # "The lyrics appear in <ref>Ha</ref>, page 233 and …"
  place-in-witness:
    select: text/back/div[@type = 'provenance' or @type = 'source']//note/ref
    subject: {select: "target(@target)[self::witness]", rule: witness-text}
    properties:
      tg:locus:
        when: matches(following-sibling::node()[1][self::text()], '^,.*\d')
        string: replace(following-sibling::node()[1], '^,\s*|[\s,;.]*(\band)?$', '')

  # --- Lyrics

  heading:
    properties:
      tg:text: {text: "edited(., '', anchor)", lang: language(.)}

  line-group:
    properties:
      tg:metre: {select: target(@decls), rule: metre}

  line:
    properties:
      tg:verse: {rule: verse, given: {number: "either(@n, $position)"}}
      tg:text: {text: "edited(., '', seg | stage)", lang: language(.)}
      tg:diplomaticText:
        let:
          written: diplomatic(., '', seg | stage)
        text: choose(string($written) != string(edited(., '', seg | stage)), $written)
        lang: language(.)
      tg:segment:
        select: descendant::seg[@type or @ana][not(ancestor::seg)]
        subject: mint('segment', $subject, $position)
        type: tg:Segment
        properties:
          tg:position: {string: $position, datatype: "xsd:integer"}
          tg:text: .
          tg:textKind:
            string: either(lookup('text-kinds', @type), choose(parent::stage, 'instruction'), lookup('text-kinds', replace(@ana, '^#', '')))
          tg:instruction: {string: "join(': ', parent::stage/@type, parent::stage/@ana)"}

  # --- Apparatus

  variation:
    let:
      readings: lem | rdg | note[@type = 'divan-variant']
    properties:
      tg:locus: {string: "target(@from)/ancestor::l/@n"}
      tg:note: {select: "note[not(@type = 'divan-variant')]", rule: note}

  reading:
    let:
      # The sigla at the end of a reading, and the commas between them, are not part of it.
      text: replace(edited(., ref), choose(ref, '([\s,;]|\(\s*\))+$', '$^'), '')
    properties:
      cao:hasReadingType:
        rule: reading-type
        given:
          name: either(@type, choose(not($text) and self::rdg, 'omission'))
      cao:isWitnessedBy:
        - rule: reading-witnesses
        - {when: "self::lem and not(@wit)", iri: $expression}
      dcterms:source: {select: "self::note/ref", rule: cited-publication}

  # Provenance, source and annotations: an editor's note on a passage.
  notes:
    select: text/back/div/app[not(rdg)]/note[not(@type = 'divan-variant')] | text/back/div/note
    subject: $work

  note:
    properties:
      tg:noteType: {string: "either(@type, replace(ancestor::div[1]/@type, '^annotations$', 'annotation'))"}
      tg:lemma: parent::app/lem
      tg:passage: {select: "target(parent::app/@from | parent::app/@to)", rule: passage}

  # --- The values that CMO's closed lists govern; ontology/shapes/cmo.ttl has the lists.

  closed-values:
    select: .
    subject: $file
    properties:
      tg:cmoValue:
        - select: descendant::*[self::author or self::supplied][normalize-space(@cert)]
          string: concat('@cert=', choose(number(@cert) >= 0, number(@cert), @cert))
        - select: $parameters/descendant-or-self::*[self::title or self::note][normalize-space(@type)]
          string: concat(local-name(), '/@type=', @type)
        - select: text/*/div[normalize-space(@type)] | text/descendant::*[self::rubric or self::seg or self::stage or self::rdg][normalize-space(@type)]
          string: concat(local-name(), '/@type=', @type)
        - select: text/descendant::*[self::seg or self::stage][normalize-space(@ana)]
          string: concat(local-name(), '/@ana=', replace(@ana, '^#', ''))
        - select: teiHeader/fileDesc/titleStmt/author[normalize-space(@role)]
          string: concat('author/@role=', @role)
        - select: descendant::supplied[normalize-space(@reason)]
          string: concat('supplied/@reason=', @reason)
        - select: descendant::rubric[normalize-space(@subtype)]
          string: concat('rubric/@subtype=', @subtype)
        - select: descendant::date[normalize-space(@calendar)]
          string: concat('date/@calendar=', replace(@calendar, '^#', ''))
