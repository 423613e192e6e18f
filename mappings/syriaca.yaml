# yaml-language-server: $schema=schema.json
description: Syriaca.org's works (in both encodings), persons, groups, places and bibliography, one record in each file.
extends: tei
roots: TEI
detect: >-
  text/body[bibl or biblStruct or listPerson or listPlace] and (
    teiHeader/fileDesc/publicationStmt[contains(authority, 'Syriaca.org') or idno[contains(., '//syriaca.org/')]]
    or text/body/descendant::*[@srophe:tags or @syriaca-tags][1])

prefixes:
  srophe: https://srophe.app

variables:
  # The record's URI is that of its TEI file, without the ending.
  record: replace(teiHeader/fileDesc/publicationStmt/idno[@type = 'URI'][1], '/tei$', '')
  entry: text/body/bibl[not(@type = 'formatted')]
  work: choose($entry, either(own-iri($entry/idno[@type = 'URI']), $record, mint('work', $file)))

tables:
  # By the bibl's own @type in the newer encoding, and by that of its note in the older one.
  embodiments:
    MSS: manuscript
    syriaca:Manuscript: manuscript
    lawd:WrittenWork: manuscript
    editions: edition
    lawd:Edition: edition
    modernTranslation: translation
    syriaca:ModernTranslation: translation
    lawd:Translation: translation
    ancientVersion: version
    versions: version
    syriaca:AncientVersion: version
    syriaca:OriginalWithSyriacEvidence: version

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
  category: null  # Every header repeats the same few.

  mentions:
    select: text/body/descendant::*[self::note or self::desc]/descendant::*[@ref][self::persName or self::placeName or self::title]
    subject: either($work, $record)
    properties:
      crm:P67_refers_to:
        iri: without(iri(@ref), $subject)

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
    first:
      - when: self::*[@ref][not(*)][not(self::orgName or @type = 'org')]
        subject: own-iri(@ref)
        type: crm:E21_Person
        label: .
      - {when: "self::orgName or @type = 'org'", rule: group-name}
      - rule: person-name

  # --- Persons, groups and places

  person:
    select: text/body/listPerson/person
    aliases: null
  group:
    select: text/body/listPerson/personGrp
    aliases: null
  place:
    select: text/body/listPlace/place
    aliases: null

  entry-of-list:
    subject:
      - own-iri(idno[@type = 'URI'][normalize-space() = $record])
      - own-iri(idno[@type = 'URI' and not(@subtype = 'deprecated')])
      - either($record, here())
    label:
      - $names[contains(concat(@srophe:tags, @syriaca-tags), 'headword')][starts-with(@xml:lang, 'en')]
      - $names[contains(concat(@srophe:tags, @syriaca-tags), 'headword')]
      - $names
      - $title

  # --- Works

  work:
    select: $entry
    let:
      kind: "'work'"
      names: title
      ids: idno[not(@type = 'deprecated' or @subtype = 'deprecated')]
    use: identified
    label:
      - $names[contains(concat(@srophe:tags, @syriaca-tags), 'headword')][starts-with(@xml:lang, 'en')]
      - $names[contains(concat(@srophe:tags, @syriaca-tags), 'headword')]
      - $names
      - $title
    properties:
      rdf:type: {iri: "@type"}
      skos:altLabel: $names
      lawd:hasName: {select: $names, rule: attested-name}
      tg:incipit: {select: "note[@type = 'incipit']", rule: excerpt}
      tg:explicit: {select: "note[@type = 'explicit']", rule: excerpt}
      tg:excerpt: {select: "note[@type = 'prologue' or @type = 'excerpt' or @type = 'colophon']", rule: excerpt}
      dcterms:abstract: note[@type = 'abstract']
      skos:note: note[not(bibl or contains(' abstract incipit explicit prologue excerpt colophon ', concat(' ', @type, ' ')))]
      dcterms:language: {string: "tokens(textLang/@mainLang | textLang/@otherLangs)"}
      dcterms:extent: extent
      dcterms:subject: {rule: categories, given: {pointers: "@ana"}}
      tg:date: {select: date, rule: time-span}
      tg:witness: null
      lrmoo:R3_is_realised_in: {select: "bibl | note/bibl", rule: embodiment}
      lawd:hasCitation:
        select: (bibl | note/bibl)[not(lookup('embodiments', either(@type, parent::note/@type)))]
        rule: citation
    rules:
      - {select: "author | editor", rule: work-role, given: {work: $work}}

  excerpt:
    text: either(quote, .)

  # A manuscript, edition, translation or ancient version: the bibl is the expression.
  embodiment:
    when: lookup('embodiments', either(@type, parent::note/@type))
    let:
      kind: lookup('embodiments', either(@type, parent::note/@type))
      derived-from: {select: "target(@corresp)", rule: embodiment}
      carriers:
        first:
          - {when: "$kind = 'manuscript'", rule: codices}
          - {select: ptr, rule: cited-publication}
    type: lrmoo:F2_Expression
    label:
      - when: $kind = 'manuscript' and msIdentifier
        string: join(', ', msIdentifier/settlement, msIdentifier/repository, msIdentifier/altIdentifier[1]/idno)
      - rule: reference-text
    properties:
      rdf:type: {iri: "choose($kind = 'edition', 'lawd:Edition', choose($kind = 'manuscript', 'lawd:WrittenWork', 'lawd:Translation'))"}
      tg:textStatus: {string: $kind}
      lawd:embodies: {iri: $work}
      ^lrmoo:R4_embodies: {iri: $carriers}
      dcterms:source: {iri: $derived-from}
      lrmoo:R76_is_derivative_of: {iri: $derived-from}
      prov:wasDerivedFrom: {select: "either(@source, parent::note/@source)", rule: sources}
      dcterms:language: {string: lang}
      rel:edt: {select: "author[$kind = 'edition'] | editor[$kind = 'edition' or $kind = 'version']", rule: agent}
      rel:trl: {select: "editor[$kind = 'translation']", rule: agent}
      tg:locus:
        - {select: "citedRange | biblScope", rule: range-text}
        - when: $kind = 'manuscript' and matches(text()[1], ', (ff?|fol|foll|pp?|cah)\. ')
          string: replace(text()[1], '^.*?, (?=(ff?|fol|foll|pp?|cah)\. )', '')
      skos:note: note
      rdfs:seeAlso: {iri: citedRange/@target}
    rules:
      - subject: $carriers
        type: lrmoo:F3_Manifestation
        properties:
          ^tg:witness: {iri: $work}

  # The manuscripts that a bibl cites: by URI, by shelfmark, or in prose, where "+ ms" starts another.
  codices:
    when: not(matches(text()[1], 'witnesses .* undetermined'))
    let:
      uri: own-iri(ptr/@target | msIdentifier/idno[@type = 'URI'])
      cited: >-
        either(
          join(', ', msIdentifier/settlement, msIdentifier/repository, msIdentifier/altIdentifier[1]/idno),
          edited(title[1]),
          split(edited(., listRelation), '\s\+\s(?=mss? )'))
    subject:
      select: either($cited, $uri)
      let:
        name: replace($value, '^mss? |, (ff?|fol|foll|pp?|cah)\. .*$', '')
      subject: either($uri, mint('manuscript', lower($name)))
      type: lrmoo:F3_Manifestation
      label: {string: $name}
      properties:
        tg:date: {select: date, rule: time-span}
        ^lrmoo:R7_exemplifies:
          subject: mint('item', $subject)
          type: lrmoo:F5_Item
          label: {string: $name}
          properties:
            tg:shelfmark: {string: "either(idno[@type = 'Shelfmark'], msIdentifier/altIdentifier[1]/idno, $name)"}
            crm:P50_has_current_keeper: {select: "msIdentifier/repository[not(@ref)]", rule: group-name}

  source:
    first:
      - {select: "self::biblStruct", rule: publication}
      - rule: embodiment
      - rule: citation

  thing:
    first:
      - {select: "self::bibl[parent::body]", iri: $work}
      - {select: "self::bibl", rule: source}
      - rule: named-thing
      - iri: here()

  derivation:
    select: text/body/bibl/bibl/listRelation/relation[@ref = 'dct:source' or @ref = 'dcterms:source']
    subject: {select: "find(@active)", rule: embodiment}
    properties:
      lrmoo:R76_is_derivative_of: {select: "find(@passive)", rule: embodiment}

  # --- Bibliography

  # A citation of the digital catalogue points at the manuscript itself, not at the catalogue.
  cited-publication:
    first:
      - when: contains(@target, '/manuscript/')
        subject: "@target"
        type: lrmoo:F3_Manifestation
        label: ["parent::bibl/msIdentifier/altIdentifier[1]/idno", "parent::bibl/title[@level = 'a']", {string: "@target"}]
      - {select: "target(@target)[self::biblStruct]", rule: publication}
      - rule: publication-at

  publication:
    select: text/body/biblStruct
    properties:
      dcterms:bibliographicCitation: {string: "../bibl[@subtype = 'bibliography']"}
