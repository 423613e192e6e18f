# yaml-language-server: $schema=../schema.json
description: >-
  Syriaca.org's works (in both encodings), persons, groups, places and bibliography, one record in each file.
extends: [tei, syriaca-entries, syriaca-works, syriaca-manuscripts]
roots: TEI
detect: text/body[bibl or biblStruct or listPerson or listPlace] and ($_syriaca-imprint or $_syriaca-tagged)

prefixes:
  srophe: https://srophe.app

normalise:
  # The older encoding's name for the tags.
  - match: /TEI/text//*[is('title persName placeName orgName name')][@syriaca-tags]
    set: {"@srophe:tags": "join(' ', @srophe:tags, @syriaca-tags)"}

variables:
  _syriaca-imprint: >-
    teiHeader/fileDesc/publicationStmt[contains(authority, 'Syriaca.org') or idno[contains(., '//syriaca.org/')]]
  _syriaca-tagged: text/body/descendant::*[@srophe:tags or @syriaca-tags][1]
  # The record's URI is that of its TEI file, without the ending.
  record: replace(teiHeader/fileDesc/publicationStmt/idno[@type = 'URI'][1], '/tei$', '')
  passages: "''"
  tei-characters: "''"
  entry: text/body/bibl[not(@type = 'formatted')]
  syriaca-uris: $entry/idno[@type = 'URI' and not(@subtype = 'deprecated')]
  _syriaca-uri: either(own-iri($syriaca-uris[normalize-space() = $record]), own-iri($syriaca-uris))
  work: choose($entry, either($_syriaca-uri, $record, mint('work', $file)))
  _syriaca-english-headwords: $entry/title[contains(@srophe:tags, 'syriaca-headword')][starts-with(@xml:lang, 'en')]
  syriaca-headword: edited(either($_syriaca-english-headwords, $entry/title[normalize-space()], $title)[1])

rules:
  # --- Rules of tei.yaml for things that these records do not hold, or that are covered below

  mei: null
  mei-file: null
  witness: null
  manuscript: null
  manuscript-item: null
  line: null
  page: null
  variation: null
  notes: null
  entry: null
  speakers: null
  tei-passages: null
  tei-letter: null
  undescribed-letter: null
  _letter-of-division: null
  _pointers-in-text: null
  _classes: null
  _plain-entry: {select: "self::item"}
  tei-character: null
  tei-cast-role: null
  named-in-description: null
  hand-of-known-scribe: null
  _hands-in-profile: null
  category: null  # Every header repeats the same few.

  # It is the record that mentions them, not the person or work that it describes.
  mentions:
    select: text/body/descendant::*[is('note desc')][*][not(parent::relation)]
    subject: $file
    properties:
      crm:P67_refers_to:
        let:
          named: descendant::*[is('persName placeName orgName title rs')]/@ref
          works: descendant::ptr/@target[contains(., '/work/')]
        iri: without(iri($named | $works), iri($record))

  # A note or description of which the record says where it is from, or of what kind it is.
  sourced-note:
    when: normalize-space() and (@source or quote/@source or @type != 'abstract')
    type: tg:Note
    properties:
      rdf:value: .
      tg:noteType: {string: "@type"}
      dcterms:source: {select: "self::*[@source] | quote[@source]", rule: sources}
      prov:wasAttributedTo: {rule: responsible}

  # A tag such as #syriaca-saint means the same in every record, declared there or not.
  categories:
    subject:
      select: tokens($pointers)
      rule: concept-at
      given:
        iri: either(iri($value), mint('tag', replace($value, '^#', '')))
        name: $name

  # Nearly every name in a header has a URI; the general rules take the others.
  agent:
    repeats: true
    let:
      _syriaca-is-body: is('orgName funder sponsor') or @type = 'org'
    first:
      - when: "@ref and not(* or $_syriaca-is-body) and normalize-space() and not(placeholder(.)) and identifying(@ref)"
        subject: own-iri(@ref)
        type: crm:E21_Person
        label: .
      - {when: "$_syriaca-is-body or (orgName and not(persName))", rule: group-name}
      - rule: person-name

  # --- Bibliography

  # The works model lets @type be a class, such as syriaca:PrintCatalogue.
  citation:
    properties:
      rdf:type: {iri: "@type[starts-with(., 'syriaca:')]"}
      dcterms:language: {string: lang}
      skos:note: note

  # A citation of the digital catalogue points at the manuscript itself, not at the catalogue.
  cited-publication:
    first:
      - when: starts-with(@target, 'http') and not(contains(@target, '/manuscript/') or contains(@target, '/work/'))
        rule: publication-at
      - when: contains(@target, '/manuscript/')
        subject: replace(@target, '#.*$', '')
        type: lrmoo:F3_Manifestation
        label: ["parent::bibl/title[@type = 'shelfmark']", "parent::bibl/title[@level = 'a']", {string: $subject}]
      - {when: "contains(@target, '/work/')", iri: "@target"}
      - {select: "target(@target)[self::biblStruct]", rule: publication}
      - rule: publication-at

  publication:
    select: text/body/biblStruct
    properties:
      dcterms:bibliographicCitation: {string: "../bibl[@subtype = 'bibliography']"}
      # Zotero's export writes these as elements of their own.
      rel:trl: {select: "*/translator", rule: agent}
      rel:ctb: {select: "*/contributor", rule: agent}
