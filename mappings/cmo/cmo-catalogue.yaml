# yaml-language-server: $schema=../schema.json
description: CMO's source catalogue in MEI, with its bibliography in MODS. Its ids give the IRIs that the editions use.
extends: mei
detect: >-
  $_cmo-envelope or self::mei:*[not(self::mei:mei)][$_cmo-has-ids or descendant-or-self::mei:identifier[@type = 'CMO']]

prefixes:
  cmo: https://corpus-musicae-ottomanicae.de/receive/
  mods: http://www.loc.gov/mods/v3
  xlink: http://www.w3.org/1999/xlink

variables:
  _cmo-envelope: self::mycoreobject[starts-with(@ID, 'cmo_')][descendant::mei:* or descendant::mods:mods]
  _cmo-has-ids: boolean(descendant-or-self::*[@*[starts-with(., 'cmo_') or contains(., '/classifications/cmo_')]])
  _cmo-classifications: "'https://www.corpus-musicae-ottomanicae.de/api/v1/classifications/'"

tables:
  properties:
    cmo_litform: tg:poeticForm
    cmo_makamler: tg:makam
    cmo_musictype: tg:genre
    cmo_musicType: tg:genre
    cmo_usuler: tg:usul
    cmo_vezinler: tg:metre
  # The middle of an id says what its record is.
  record-levels: {work: work, expression: expression, source: manifestation}
  record-classes:
    bibl: dcterms:BibliographicResource
    expression: lrmoo:F2_Expression
    mods: dcterms:BibliographicResource
    person: crm:E21_Person
    source: lrmoo:F3_Manifestation
    work: lrmoo:F1_Work

rules:
  # --- Ids

  mei-catalogue-id:
    iri: replace($id, '^(?:#|https?://[^/]+/receive/)?(cmo_[a-z]+_\d+)$', 'cmo:$1')

  mei-catalogue-level:
    string: lookup('record-levels', replace($id, '^.*cmo_([a-z]+)_\d+$', '$1'))

  # A record that is mentioned may not be in the corpus.
  # So it gets a class and, for want of a better, its id as a label.
  mei-catalogue-record:
    first:
      - let:
          class: lookup('record-classes', replace($id, '^.*cmo_([a-z]+)_\d+$', '$1'))
        subject: {rule: mei-catalogue-id, given: {id: $id}}
        label:
          - string: $name
          - string: choose($class, replace($id, '^.*[#/]', ''))
        properties:
          rdf:type: {iri: $class}

  sources:
    iri: null
    first:
      - select: tokens(@source)
        rule: mei-catalogue-record
        given: {id: $value}

  # --- Sources

  mei-manifestation:
    let:
      siglum: mei:identifier[@type = 'CMO'][normalize-space()][1]
    # A bare record has no id, and meets the editions' witness by its siglum.
    subject:
      - {rule: mei-record-id}
      - mint('source', $siglum)
      - here()
    aliases: mint('source', $siglum)
    label: [{string: $siglum}, $main-titles, $titles, {string: "mei:identifier"}, {rule: mei-untitled}]
    properties:
      tg:siglum: {string: $siglum}
      tg:rismSiglum: {string: "mei:identifier[@type = 'RISM']"}

  mei-locus:
    string: "@n"

  # CMO's form puts the person who wrote a hand into @resp.
  responsible:
    when: not(self::mei:hand)

  mei-hand:
    properties:
      rel:scr:
        select: tokens(@resp)
        subject: {rule: mei-catalogue-record, given: {id: $value}}
        rules:
          - rule: claim
            given: {about: $holder, role: "'rel:scr'", object: $parent, wording: .}

  # --- Classifications

  # Records of MEI 3 may name a classification by its ID alone.
  mei-scheme:
    let:
      _named-by-id: replace($_class-code/@authority, '^(cmo_\w+)$', concat($_cmo-classifications, '$1'))
    iri: either(iri(../@class), iri($_class-code/@authURI), $_named-by-id)

  # cmo_kindOfData says whether a record belongs to the catalogue or to the editions, and so is about the file.
  mei-type:
    rule: null
    let:
      scheme: {rule: mei-scheme}
    first:
      - when: not(matches($scheme, '/cmo_kindOfData$'))
        rule: mei-term

  classified:
    select: descendant::mei:classification//mei:term
    let:
      scheme: {rule: mei-scheme}
      name: replace($scheme, '^.*/', '')
      property: lookup('properties', $name)
    subject:
      - choose($name = 'cmo_kindOfData', $file)
      - {select: "ancestor::mei:classification[1]/..", rule: mei-thing}
    properties:
      $property: {rule: mei-term}
      dcterms:type: {when: "$name = 'cmo_kindOfData'", rule: mei-term}
      tg:timeSignature: {when: "$name = 'cmo_timeSignature'", string: "translate(., '_', '/')"}

  # The ID of the category 6/8 is 6_8.
  mei-meter:
    string: either(replace(., '^(\d+)_(\d+)$', '$1/$2'), join('/', @count, @unit), @sym)

  # The type of a note, such as "Later_annotation", is one of CMO's categories.
  mei-annotation:
    when: (normalize-space() and @type != '') or @source != '' or .//@target != '' or .//@nymref != ''

  # --- Bibliography

  cmo-bibliography:
    select: self::mycoreobject/descendant::mods:mods[1]
    subject: {rule: mei-catalogue-id, given: {id: ancestor::mycoreobject/@ID}}
    type: dcterms:BibliographicResource
    describes: true
    label:
      - mods:titleInfo/mods:title
      - string: mods:identifier[@type = 'CMO']
      - string: ancestor::mycoreobject/@ID
    properties:
      dcterms:title: {select: "mods:titleInfo", text: "join(': ', mods:title, mods:subTitle)", lang: language(.)}
      dcterms:identifier: {select: "mods:identifier", rule: mei-identifier}
      dcterms:publisher: {select: "mods:originInfo/mods:publisher", rule: mei-group}
      tg:origin: {select: "mods:originInfo/mods:place/mods:placeTerm[not(@type = 'code')]", rule: mei-place}
      tg:date: {select: "mods:originInfo/mods:dateIssued", rule: time-span}
      dcterms:extent: mods:physicalDescription/mods:extent
      skos:note: mods:note
      tg:containerTitle: mods:relatedItem[@type = 'host' or @type = 'series']/mods:titleInfo/mods:title
      dcterms:isPartOf:
        select: mods:relatedItem[@type = 'host' or @type = 'series']/@xlink:href
        rule: mei-catalogue-record
        given: {id: $value}
    rules:
      - select: mods:name
        let:
          agent: {rule: bibliography-name}
          role: {select: "mods:role/mods:roleTerm", rule: mei-relator, given: {word: edited(.)}}
        subject: $parent
        properties:
          $role: {iri: $agent}
        rules:
          - rule: claim
            given: {about: $subject, role: $role, object: $agent, wording: "mods:role/mods:roleTerm"}

  bibliography-name:
    let:
      kind: choose(@type = 'corporate' or @type = 'conference', 'group', 'person')
      _parts: mods:namePart
      _in-parts: join(', ', $_parts[@type = 'family'], $_parts[@type = 'given'], $_parts[not(@type)])
      name: either(edited(mods:displayForm), $_in-parts)
      ids: mods:nameIdentifier | @valueURI
      key: "''"
      entry: {select: "mods:nameIdentifier[starts-with(., 'cmo_person_')]", rule: mei-catalogue-id, given: {id: .}}
    use: naming
    properties:
      rdf:type: {iri: "choose($kind = 'group', 'crm:E74_Group', 'crm:E21_Person')"}
