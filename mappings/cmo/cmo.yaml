# yaml-language-server: $schema=../schema.json
description: >-
  Text editions of Corpus Musicae Ottomanicae (CMO), one sung piece in each file. docs/cmo.md explains them.
extends: [tei, cmo-parameters, cmo-witnesses, cmo-text, cmo-apparatus, cmo-values]
roots: TEI
detect: $_cmo-divisions or $_cmo-transcriptions

prefixes:
  cmo: https://corpus-musicae-ottomanicae.de/receive/

variables:
  _cmo-divisions: text/body/div[one-of(@type, 'newPieceStart pieceNewStart') or starts-with(@type, 'blockLyrics')]
  _cmo-transcriptions: >-
    teiHeader/fileDesc/titleStmt/title/*[one-of(@type, 'titleTranscription transcriptionLatin makamTranscription')]
  # The outer title, with or without type="desc", holds the piece's title and its parameters.
  parameters: teiHeader/fileDesc/titleStmt/title
  titles: either($parameters/title[normalize-space()], $parameters[not(note or idno)][normalize-space()])
  title: either($titles[@type = 'titleTranscription'][1], $titles[not(@type = 'sub' or @type = 'alt')][1], $titles[1])
  piece: text/body/div/msDesc/msContents/msItem
  # In CMO, cert="0" means that no value can be given.
  cmo-incipits: $piece/incipit[normalize-space()][not(.//supplied/@cert = 0)]
  # What the piece is called in the labels of its texts.
  piece-name: either($title, $cmo-incipits[1], file-name())
  work: mint('work', $file)
  expression: mint('expression', $file)
  tei-outline: "''"  # A piece has its lines and headings, and its divisions only sort them.
  cmo-lyrics: text/body/div[starts-with(@type, 'blockLyrics')]
  # The edited source has no block lyrics, and the editor took them from elsewhere.
  cmo-reconstructed: >-
    $cmo-lyrics[@type = 'blockLyricsReconstructed'] and not($cmo-lyrics[@type = 'blockLyricsTranscription'][.//l])
  # The first witness is the source that is edited.
  base-witness: $witnesses[1]

rules:
  # CMO's terms, references and values of @ana have rules of their own.
  _pointers-in-text: null
  _classes: null

  # An editor with the role "author" is responsible for the edition, and a "contributor" shares in its contents.
  edition:
    properties:
      rel:edt: {select: "$about/titleStmt/editor[@role = 'author']", rule: agent}
      dcterms:bibliographicCitation:
        let:
          editors: $about/titleStmt/editor[not(@role) or one-of(@role, 'author editor contributor')]
          editor-names: join(', ', edited($editors, $editors/idno | $editors/affiliation))
          publisher: $publication/publisher[normalize-space()][1]
          year: replace(join(' ', $issued), '^.*?(\d{4}).*$|^.*$', '$1')
        string: join('. ', $piece-name, replace($editor-names, '^(.+)$', 'Ed. $1'), $publisher, $year)

  work:
    label: [$title, $cmo-incipits, {string: file-name()}]
    properties:
      skos:altLabel: $titles[not(@type = 'sub')]
      dcterms:title: $titles[@type = 'sub']
      tg:incipit: $cmo-incipits
      dcterms:identifier: {string: $parameters/idno}
      # The page of the printed edition. The template has its id in @source and, once, in @type.
      rdfs:seeAlso:
        select: text/body/div/milestone[@unit = 'cite']
        iri: replace(tokens(@source | @type), '^#?(cmo_\w+)$', 'cmo:$1')
    rules:
      - {select: teiHeader/fileDesc/titleStmt/author, rule: work-role, given: {work: $work}}
      - {select: $parameters/note, rule: parameter}
      - {select: "$parameters/note[@type = 'meter']", rule: metre-of-piece}
      - {select: $piece/incipit//supplied, rule: supplied-incipit}

  expression:
    label:
      let:
        siglum: either(edited($base-witness/idno[@type = 'CMO']), edited($base-witness/idno[@type = 'RISM']))
      string: choose($cmo-reconstructed, concat($piece-name, ' (reconstructed)'), join(' in ', $piece-name, $siglum))
    properties:
      tg:textStatus:
        select: $cmo-lyrics
        string: lookup('text-statuses', @type)
      dcterms:language:
        - string: $cmo-lyrics/ancestor-or-self::*[@xml:lang][not(self::TEI)][1]/@xml:lang
        - string: $cmo-lyrics/descendant::*[not(ancestor-or-self::note)]/@xml:lang
      dcterms:source:
        - {select: $sources-of-lyrics, rule: witness-text}
        - {select: "text/back/div[@type = 'source']//ref[starts-with(@target, 'http')]", rule: cited-publication}
      ^dcterms:isPartOf: {select: text/body/div/head, rule: heading}

  supplied-incipit:
    let:
      words: {rule: supplied-text}
    subject: {rule: claim, given: {about: $work, role: "'tg:incipit'", object: $words, spelling: .}}
