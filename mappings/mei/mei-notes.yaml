# yaml-language-server: $schema=../schema.json
description: Part of mei.yaml. Notes, dates and citations, with the sources on which they rest.

rules:
  # A description for which the model has no property. MEI's name for it says what it is.
  mei-note:
    when: normalize-space()
    type: tg:Note
    use: mei-attested
    properties:
      rdf:value: .
      tg:noteType: {string: local-name()}

  # An annotation that says more than its text: on what it rests, or what it refers to.
  mei-annotation:
    when: "@source != '' or .//@target != '' or .//@nymref != ''"
    type: tg:Note
    use: mei-attested
    properties:
      rdf:value:
        first: [., {string: ".//@label"}, {string: ".//@target"}]
      tg:noteType: {string: "@type"}
      dcterms:references:
        - {select: ".//*[@target != '']", rule: mei-cited}
        - {select: ".//mei:persName[@nymref != '']", rule: mei-agent}

  # Beside a @source, @label cites the place in it.
  mei-attested:
    properties:
      dcterms:source: {rule: sources}
      tg:citedRange: {when: normalize-space(@source), string: "@label"}

  mei-date:
    subject: {rule: time-span}
    properties:
      tg:citedRange: {when: normalize-space(@source), string: "@label"}

  # A date that is not known to be that of the thing's making, or of a birth or death.
  mei-other-date:
    when: either(edited(.), date-attributes())
    type: tg:Note
    properties:
      rdf:value: {string: "either(edited(.), date-in-words())"}
      tg:noteType: {string: "either(normalize-space(@type), 'date')"}
      tg:date: {rule: mei-date}

  mei-cited:
    first:
      - select: tokens(@target)
        first:
          - {rule: mei-catalogue-record, given: {id: $value}}
          - {select: find($value), rule: mei-thing}

  mei-citation:
    when: normalize-space() or @target != ''
    type: lawd:Citation
    label: {rule: mei-reference}
    properties:
      dcterms:references: {rule: mei-cited}
      dcterms:title: mei:title[not(@level = 'j' or @level = 's')]
      tg:containerTitle: mei:title[@level = 'j' or @level = 's'] | mei:relatedItem[@rel = 'host']/mei:bibl/mei:title
      tg:citedRange: {select: "mei:biblScope | mei:imprint/mei:biblScope", rule: mei-range}
      tg:date: {select: "(. | mei:creation | mei:imprint)/mei:date", rule: mei-date}
      rdfs:seeAlso: {iri: "(mei:ptr | mei:ref)/@target"}
      skos:note: mei:annot

  # A reference as a reader would write it, whether the source gives its punctuation or only its parts.
  mei-reference:
    let:
      shelf: {select: "mei:physLoc", rule: mei-shelf}
      ranges: {select: "mei:biblScope | mei:imprint/mei:biblScope", rule: mei-range}
      hosts: {select: "mei:relatedItem/mei:bibl", string: "join(' ', mei:title, mei:biblScope)"}
    first:
      - when: text()[normalize-space()]
        string: replace(., '^(.{300}\S*) .+$', '$1 …')
      - let:
          genre: choose(not(mei:title[normalize-space()]), mei:genre)
          makers: join(' to ', join(', ', mei:author, mei:composer, mei:creator), join(', ', mei:recipient))
          dates: (. | mei:creation | mei:imprint)/mei:date
          imprint: join(', ', mei:imprint/mei:publisher, mei:imprint/mei:pubPlace, $dates)
        string: join(', ', $genre, $makers, mei:title, mei:editor, $imprint, $ranges, $shelf, mei:identifier, $hosts)
      - string: either(edited(.), normalize-space(@label), @target)

  mei-range:
    when: either(edited(.), @from)
    let:
      _names-its-unit: matches(., '(?i)^(\L<range-units>|\L<mei-range-units>)[. ]')
    string: join(' ', choose(not($_names-its-unit), @unit), either(edited(.), join('–', @from, @to)))

  # A file of its own for one publication.
  mei-publication:
    subject: [{rule: mei-record-id}, here()]
    type: dcterms:BibliographicResource
    describes: true
    label: ["mei:title", {rule: mei-reference}, {string: file-name()}]
    properties:
      dcterms:title: mei:title
      dcterms:bibliographicCitation: {rule: mei-reference}
      dcterms:identifier: {select: "mei:identifier", rule: mei-identifier}
      dcterms:publisher: {select: "(. | mei:imprint)/mei:publisher", rule: mei-agents}
      tg:date: {select: "(. | mei:imprint)/mei:date", rule: mei-date}
    rules:
      - {rule: mei-roles, given: {work: $parent}}
