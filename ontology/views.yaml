# yaml-language-server: $schema=views.schema.json
# What the site knows of teigraph's model. docs/views.md explains each key, and how a project adds to them.

paths:
  # A fact about a piece may stand on the work or on any of its expressions.
  levels: lrmoo:R3_is_realised_in?
  pieces: ^lrmoo:R3_is_realised_in || .
  # A long list of works must not read all their expressions, so only a work that says nothing does.
  telling: .[rel:cmp|rel:lyr|rel:aut|tg:makam|tg:usul] || $levels
  # The thing, and the other records that meet it through owl:sameAs.
  records: . | (^owl:sameAs | owl:sameAs | owl:sameAs/^owl:sameAs)[rdfs:label]
  # Stores of the first release have lawd:hasCitation.
  citations: tg:citation|lawd:hasCitation
  classified: >-
    (^tg:makam|^tg:usul|^tg:genre|^tg:poeticForm|^tg:poeticGenre|^tg:metre|^tg:bahir|^dcterms:subject)
    / (.[a tg:LineGroup]/dcterms:isPartOf | .[!a tg:LineGroup]) / $pieces
  classed: (^dcterms:type|^tg:occupation|^tg:madeOf|^tg:hasWordsOfType)[rdfs:label|tg:text]
  # A file stands for the work whose text it holds. Passages and notes are listed apart.
  mentioning: >-
    .[a tg:SourceFile] / (^tg:describedIn[lrmoo:R3_is_realised_in/^dcterms:isPartOf] || .)
    | .[!a tg:SourceFile][!tg:position][!a tg:Note]
  work_of_passage: dcterms:isPartOf/(^lrmoo:R3_is_realised_in || .)
  day: tg:date/(tg:earliest || tg:latest)
  named_composers: $levels/rel:cmp[!a tg:Placeholder]
  named_lyricists: $levels/rel:lyr[!a tg:Placeholder]
  speakers: ^tg:division/tg:spokenBy
  # Of a stone in fragments, often only these are dated.
  objects: tg:witness/lrmoo:R71_has_part?

# A thing of several classes is of the first kind that fits.
kinds:
  work:
    classes: lrmoo:F1_Work
    subkinds: {letter: tg:Letter}
    holds_text: [tg:commentary, tg:witness]
    records: described
    schema_type: CreativeWork
    sections:
      facts:
        facts:
          - tg:sender
          - tg:addressee
          - $levels/rel:cmp
          - $levels/rel:lyr
          - $levels/rel:aut
          - $levels/rel:att
          - $levels/rel:dub
          - $levels/rel:trl
          - $levels/tg:makam
          - $levels/tg:usul
          - $levels/tg:genre
          - $levels/tg:poeticForm
          - $levels/tg:poeticGenre
          - $levels/tg:bahir
          - $levels/tg:metre
          - tg:date
          - tg:sentFrom
          - {label: text, path: tg:passage}
          - tg:origin
          # An inscription is read together with its stone.
          - of: tg:witness[tg:findspot] || .[tg:commentary]/tg:witness[tg:objectType|tg:material]
            facts: [{label: written on, path: .}, tg:objectType, tg:material, tg:date, tg:origin, tg:findspot]
          - syriaca:commemorated
      text: {special: reader, heading: Text}
      notation: {special: notation, heading: Music}
      details:
        heading: Details
        facts:
          - tg:receiptDate
          - tg:receivedAt
          - tg:previousLetter
          - tg:nextLetter
          - tg:printedIn
          - {label: number, path: ".[a tg:Letter]/tg:n"}
          - {label: mentions, path: ".[a tg:Letter]/crm:P67_refers_to", show: inline}
          - {label: see also, path: ".[a tg:Letter]/rdfs:seeAlso"}
          - skos:historyNote
          - tg:key
          - $levels/tg:scoring
          - $levels/tg:castRole
          - $levels/tg:dedication
          - $levels/tg:event
          - tg:incipit
          - tg:explicit
          - $levels/dcterms:type
          - dcterms:subject
          - dcterms:isPartOf
          - lrmoo:R67_has_part
          - {label: part of, path: ^lrmoo:R67_has_part}
          - {label: other titles, path: skos:altLabel, show: other-names}
          - dcterms:identifier
          - owl:sameAs
          - skos:note
          - tg:note
          - $citations
          - prov:wasAttributedTo
      on-the-map:
        heading: On the map
        when: tg:sentFrom|tg:receivedAt|tg:origin|tg:witness/(tg:findspot|tg:event/tg:location)
        map:
          - {label: Route, path: tg:sentFrom, to: tg:receivedAt}
          - {label: Origin, of: "tg:witness?", path: tg:origin}
          - {label: Findspot, of: tg:witness, path: tg:findspot}
          - {of: tg:witness, path: "tg:event[tg:location]", text: tg:eventType}
      characters:
        heading: Characters
        table: tg:character
        columns:
          Character: .
          Description: dcterms:description
          Speeches: {path: ^tg:spokenBy, show: count}
          Words: {path: ^tg:spokenBy/tg:wordCount, show: sum}
      ties:
        heading: Who shares a scene with whom
        when: tg:character
        network:
          - {label: scenes, of: "$levels/^dcterms:isPartOf[tg:spokenBy]/tg:division", path: $speakers}
      attributions:
        special: attributions
        heading: Attributions
        roles: ["rel:", "tg:"]
        # Who has one of these roles for an expression has it for the piece. A translator or scribe does not.
        version_roles: [rel:cmp, rel:lyr, rel:aut, rel:att, rel:dub, tg:makam, tg:usul, tg:genre, tg:poeticForm,
          tg:poeticGenre, tg:metre, tg:bahir, dcterms:subject]
      contributions:
        heading: Contributions
        table: lrmoo:R3_is_realised_in/^dcterms:isPartOf[a tg:Contribution]
        order: tg:position
        columns: {Title: ., Author: rel:aut, Page: tg:locus}
      movements:
        heading: Movements
        table: lrmoo:R3_is_realised_in[a tg:Score]/lrmoo:R5_has_component
        order: [^lrmoo:R5_has_component, tg:position]
        columns: {Movement: ., Key: tg:key, Meter: tg:timeSignature, Parts: lrmoo:R5_has_component}
      transmission: {special: transmission, heading: Transmission}
      parts:
        heading: Parts
        values: ^dcterms:isPartOf[rdfs:label]
        when: .[!lrmoo:R3_is_realised_in/^dcterms:isPartOf/tg:position]
        count: false

  publication:
    classes: dcterms:BibliographicResource
    holds_text: lrmoo:R4_embodies
    records: described
    schema_type: CreativeWork
    sections:
      facts:
        facts:
          - {label: title, path: skos:altLabel, show: other-names}
          - tg:siglum
          - tg:rismSiglum
          - rel:aut
          - rel:edt
          - dcterms:publisher
          - rel:pup
          - tg:date
          - tg:origin
          - tg:findspot
          - of: ^lrmoo:R7_exemplifies
            facts:
              - crm:P50_has_current_keeper
              - crm:P55_has_current_location
              - {label: formerly kept by, path: crm:P49_has_former_or_current_keeper}
              - tg:collection
              - tg:shelfmark
              - tg:facsimile
              - namespace: "rel:"
              - tg:dimensions
              - tg:dedication
              - tg:event
          - tg:facsimile
          - tg:iiifManifest
      contents: {special: contents, heading: Contents}
      details:
        heading: Description
        facts:
          - dcterms:type
          - tg:objectType
          - tg:material
          - tg:madeOf
          - dcterms:extent
          - tg:dimensions
          - tg:collation
          - tg:condition
          - tg:layout
          - tg:script
          - tg:hand
          - tg:decoration
          - tg:binding
          - dcterms:language
          - tg:dedication
          - dcterms:identifier
          - lrmoo:R71_has_part
          - {label: part of, path: ^lrmoo:R71_has_part}
          - .[!tg:event]/dcterms:provenance
          - $citations
          - rdfs:seeAlso
          - prov:wasAttributedTo
      on-the-map:
        heading: On the map
        when: tg:origin|tg:findspot|tg:event|^tg:printedIn|^crm:P140_assigned_attribute_to
        map:
          - {label: Origin, path: tg:origin}
          - {label: Findspot, path: tg:findspot}
          # An event such as a find may have a point of its own, which is no place's.
          - {path: "tg:event[tg:location]", text: tg:eventType}
          - {label: Letter route, of: ^tg:printedIn, path: tg:sentFrom, to: tg:receivedAt}
      in-time:
        heading: In time
        when: tg:event|^tg:printedIn|lrmoo:R71_has_part
        timeline:
          - {label: Origin, path: tg:date}
          - {of: "lrmoo:R71_has_part[tg:date]", path: tg:date}
          - {of: "tg:event[tg:date]", path: tg:date, text: tg:eventType}
          - {label: Letters, of: ^tg:printedIn, path: tg:date}
      letters:
        heading: Letters printed here
        table: ^tg:printedIn
        order: $day
        columns: {Date: tg:date, Letter: ., From: tg:sender, To: tg:addressee, Sent from: tg:sentFrom}
      hands:
        heading: Hands
        table: tg:writtenBy
        columns: {Hand: ., Script: tg:script, Scribe: rel:scr, Medium: tg:writingMedium, Where: tg:locus|tg:scope}
      history:
        heading: History
        table: tg:event
        order: $day
        count: false
        columns: {Date: tg:date, Type: tg:eventType, Event: ., Place: crm:P7_took_place_at,
          Names: "crm:P11_had_participant|tg:mentions[!a crm:E52_Time-Span][!a crm:E53_Place]"}
      attributions: {special: attributions, heading: Uncertain origin, roles: tg:origin}
      leaves:
        heading: Facsimiles
        # Of some pages a text gives only the number.
        values: ^dcterms:isPartOf[a tg:Page]/(.[tg:facsimile|tg:imageName] || .[!tg:pagination])
        order: tg:position
        link: tg:facsimile
        count: false
      notes: {heading: Notes, values: skos:note, count: false}

  witness: {classes: lrmoo:F3_Manifestation, plural: witnesses, like: publication}

  person:
    classes: crm:E21_Person
    records: described
    near_names: true
    schema_type: Person
    sections:
      facts:
        facts:
          - tg:birth
          - tg:birthPlace
          - tg:death
          - tg:deathPlace
          - tg:floruit
          - tg:datesInName
          - tg:residence
          - tg:occupation
          - tg:affiliation
          - tg:location
          - crm:P89_falls_within
          - {path: dcterms:type, show: inline}
          - {label: authorities, path: owl:sameAs, show: inline}
          - {label: known in, path: $records, show: corpora}
      in-time:
        heading: In time
        of: $records
        timeline:
          - {label: Life, path: tg:birth, role: birth}
          - {label: Life, path: tg:death, role: death}
          - {label: Active, path: tg:floruit, role: floruit}
          - of: ^crm:P140_assigned_attribute_to[tg:date][!crm:P141_assigned[a crm:E52_Time-Span]]
            path: tg:date
            text: crm:P141_assigned
            role: period
          - {label: Letters sent, of: ^tg:sender, path: tg:date}
          - {label: Letters received, of: ^tg:addressee, path: tg:date}
          - {label: Letters from here, of: ^tg:sentFrom, path: tg:date}
          - {label: Made here, of: ^tg:origin, path: tg:date}
          - {label: Events, of: "(^crm:P7_took_place_at|^crm:P11_had_participant)[tg:date]", path: tg:date}
      roles:
        heading: As {}
        pointing: "rel:"
        of: $records
        instead: {properties: [rel:cmp, rel:lyr, rel:aut, rel:att, rel:dub, rel:fmo, rel:own],
          path: lrmoo:R7_exemplifies || $pieces}
        leave_out: $records/^tg:sender
        summaries: true
      career:
        special: attributions
        heading: Life
        roles: [tg:occupation, tg:residence, tg:affiliation]
        when: ^crm:P140_assigned_attribute_to/tg:date
      letters-sent:
        heading: Letters sent
        table: $records/^tg:sender
        order: $day
        columns: {Date: tg:date, Letter: ., To: tg:addressee, Sent from: tg:sentFrom}
      letters-received:
        heading: Letters received
        table: $records/^tg:addressee
        order: $day
        columns: {Date: tg:date, Letter: ., From: tg:sender, Sent from: tg:sentFrom}
      on-the-map:
        heading: On the map
        of: $records
        map:
          - .[tg:location]
          - {label: Surrounding place, path: ".[!tg:location]/crm:P89_falls_within[tg:location]"}
          - {label: Place within it, path: "^crm:P89_falls_within[tg:location]"}
          - {label: Birthplace, path: tg:birthPlace}
          - {label: Residence, path: tg:residence}
          - {label: Place of death, path: tg:deathPlace}
          - {label: Origin of letters sent, of: ^tg:sender, path: tg:sentFrom}
          - {label: Origin of letters received, of: ^tg:addressee, path: tg:sentFrom}
          - {label: Letter route, of: ".[tg:location]/(^tg:sentFrom|^tg:receivedAt)", path: tg:sentFrom, to: tg:receivedAt}
      ties:
        heading: Network
        of: $records
        network:
          - {label: letters, of: ^tg:sender|^tg:addressee, path: tg:sender, to: tg:addressee, directed: true}
          - {label: shared pieces, of: (^rel:cmp|^rel:lyr)/$pieces, path: $named_composers, to: $named_lyricists}
      sent-here: {heading: Letters sent from here, values: ^tg:sentFrom, order: $day}
      received-here: {heading: Letters received here, values: ^tg:receivedAt, order: $day}
      speeches:
        heading: Speeches
        table: ^tg:spokenBy
        order: [dcterms:isPartOf, tg:position]
        columns: {Work: $work_of_passage, Reference: tg:reference, Speech: ., Words: tg:wordCount}
      quoted:
        heading: Quoted in
        table: ^tg:quotedSpeaker
        order: [dcterms:isPartOf, tg:order || tg:position]
        columns: {Work: $work_of_passage, Reference: tg:reference, Passage: .}
      commemorations: {heading: Commemorated in, pointing: syriaca:commemorated}
      members: {heading: Members, pointing: tg:affiliation}
      born: {heading: Born here, pointing: tg:birthPlace}
      died: {heading: Died here, pointing: tg:deathPlace}
      residents: {heading: Lived here, pointing: tg:residence}
      made: {heading: Made here, pointing: tg:origin}
      found: {heading: Found here, pointing: tg:findspot, summaries: true}
      events:
        heading: Events
        table: ^crm:P7_took_place_at|^crm:P11_had_participant
        order: $day
        columns: {Date: tg:date, Event: ., Place: crm:P7_took_place_at, Concerning: ^tg:event}
      holdings: {heading: Holdings, pointing: crm:P50_has_current_keeper}
      mentions:
        heading: Mentioned in
        pointing: crm:P67_refers_to
        instead: {properties: crm:P67_refers_to, path: $mentioning}
        leave_out: $records/(^tg:sender|^tg:addressee)
      passages:
        heading: Passages
        table: ^crm:P67_refers_to[tg:position]
        order: [dcterms:isPartOf, tg:order || tg:position]
        columns: {Work: $work_of_passage, Reference: tg:reference, Passage: .}
      names: {special: attested-names, heading: Names}
      further:
        heading: Further
        facts: [tg:event, skos:note, $citations, rdfs:seeAlso, prov:wasAttributedTo]

  group: {classes: crm:E74_Group, like: person, schema_type: Organization}

  place:
    classes: crm:E53_Place
    like: person
    schema_type: Place
    sections: {on-the-map: {before: in-time}}

  # The source does not say whether it is a person or a group.
  agent: {classes: crm:E39_Actor, like: person, schema_type: Thing, records: none, near_names: false}

  character:
    classes: tg:Character
    records: none
    summary: [{path: dcterms:description, limit: 1}, {path: ^tg:character, prefix: "in "}]
    sections:
      facts:
        facts:
          - {label: character in, path: ^tg:character}
          - {label: other names, path: skos:altLabel, show: other-names}
          - tg:gender
          - skos:note
          - rdfs:seeAlso
      ties:
        heading: Who speaks in the same scenes
        network:
          - {label: scenes, of: ^tg:spokenBy/tg:division, path: $speakers}
      speeches:
        heading: Speeches
        table: ^tg:spokenBy
        order: tg:position
        columns: {Reference: tg:reference, Speech: ., Words: tg:wordCount}
      quoted:
        heading: Quoted in
        table: ^tg:quotedSpeaker
        order: [dcterms:isPartOf, tg:order || tg:position]
        columns: {Work: $work_of_passage, Reference: tg:reference, Passage: .}

  event:
    classes: [crm:E5_Event, lrmoo:F31_Performance]
    records: none
    schema_type: Event
    summary: [tg:date, crm:P7_took_place_at, ^tg:event]
    sections:
      facts:
        facts:
          - tg:eventType
          - tg:date
          - crm:P7_took_place_at
          - tg:location
          - {label: concerning, path: ^tg:event}
          - lrmoo:R80_performed
          - crm:P11_had_participant
          - namespace: "rel:"
          - tg:mentions
          - dcterms:type
          - skos:note
          - dcterms:source
          - $citations
          - owl:sameAs
          - prov:wasAttributedTo
      on-the-map:
        heading: On the map
        map: [{path: ".[tg:location]", text: tg:eventType}, crm:P7_took_place_at]

  concept:
    classes: skos:Concept
    records: described
    schema_type: DefinedTerm
    sections:
      senses:
        outline: tg:sense
        marker: tg:n
        text: tg:translation|skos:definition
        aside: tg:grammar|skos:scopeNote|skos:example|dcterms:references
      definition:
        paragraphs: skos:definition
        when: .[!tg:sense]
      facts:
        facts:
          - skos:inScheme
          - skos:broader
          - skos:related
          - tg:grammar
          - tg:pronunciation
          - {label: translation, path: ".[!tg:sense]/tg:translation"}
          - {label: usage, path: skos:scopeNote}
          - skos:example
          - tg:etymology
          - tg:etymon
          - dcterms:isPartOf
          - {label: entries within it, path: "^dcterms:isPartOf[a skos:Concept]"}
          - tg:scansion
          - tg:foot
          - skos:note
          - {label: narrower, path: ^skos:broader}
          - {label: attested spellings, path: skos:altLabel, show: inline}
          - {label: in these corpora, path: ^crm:P141_assigned/tg:spelling, show: tally}
      forms:
        heading: Forms
        table: tg:form
        columns: {Form: rdf:value, Type: tg:formType, Grammar: tg:grammar, Pronunciation: tg:pronunciation,
          Usage: skos:scopeNote}
      examples:
        heading: Examples
        table: tg:sense*/tg:example
        columns: {Example: rdf:value, Translation: tg:translation, Source: dcterms:references}
      cross-references:
        heading: Cross-references
        table: tg:sense*/tg:crossReference
        columns: {Type: tg:noteType, Reference: rdf:value, Entry: rdfs:seeAlso}
      pieces: {heading: Pieces, values: $classified, summaries: true}
      classed: {heading: Classed as this, values: $classed}
      unused:
        message: No piece in these corpora uses this term.
        # A word with grammar, forms or an etymology is a dictionary's, and no term for classing pieces.
        when: .[!$classified][!$classed][!tg:form|tg:etymology|tg:pronunciation|tg:sense*/(tg:grammar|skos:example)]

  expression:
    classes: lrmoo:F2_Expression
    records: none
    version_of: {kind: work, by: lrmoo:R3_is_realised_in}
    schema_type: CreativeWork
    all_statements: true
    sections:
      in-text: {special: place-in-text, heading: Read the text, when: ^dcterms:isPartOf/tg:position}
      facts:
        facts:
          - {label: work, path: ^lrmoo:R3_is_realised_in|^tg:commentary}
          - {label: witness, path: ^lrmoo:R4_embodies}
      notation: {special: notation, heading: Music}

  contribution:
    classes: tg:Contribution
    schema_type: Article
    summary: [rel:aut, {path: $work_of_passage, prefix: "in ", limit: 1}, {path: tg:locus, prefix: "page ", limit: 1}]
    sections:
      in-text: {special: place-in-text}
      facts:
        facts:
          - rel:aut
          - {label: in, path: $work_of_passage}
          - tg:division
          - tg:reference
          - {label: page, path: tg:locus}
          - dcterms:language
          - dcterms:type
          - dcterms:subject
          - {label: mentions, path: "(^tg:division)?/crm:P67_refers_to", show: inline}
          - tg:note

  line:
    classes: tg:Line
    plural: verse lines
    title: tg:text
    records: described
    passage_of: dcterms:isPartOf
    all_statements: true
    summary: [tg:reference, tg:speech/tg:spokenBy]
    sections:
      in-text: {special: place-in-text}

  passage:
    classes: [tg:Passage, tg:Section, tg:Speech, tg:Heading, tg:Division]
    title: tg:text
    records: none
    passage_of: dcterms:isPartOf
    summary: [tg:reference, {path: tg:locus, prefix: "page "}, "tg:speech?/tg:spokenBy"]
    sections:
      in-text: {special: place-in-text}
      text: {paragraphs: tg:text}
      spoken: {values: ^tg:speech, order: tg:order || tg:position, count: false}
      facts:
        facts:
          - {label: work, path: $work_of_passage}
          - tg:division
          - {label: in the paragraph, path: tg:passage}
          - tg:reference
          - {label: page, path: tg:locus}
          - tg:passageType
          - tg:speech?/tg:spokenBy
          - tg:quotedSpeaker
          - tg:stageDirection
          - tg:markedText
          - tg:diplomaticText
          - rel:aut
          - dcterms:type
          - tg:hasWordsOfType
          - dcterms:subject
          - {label: mentions, path: crm:P67_refers_to}
          - dcterms:references
          - tg:citation
          - tg:note

  # Whatever has a class that is neither named above nor unlisted.
  thing:
    title: [rdfs:label, skos:prefLabel, dcterms:title, <http://schema.org/name>, <https://schema.org/name>,
      <http://xmlns.com/foaf/0.1/name>]

# The rest of our model. Such nodes have a plain page, but are no records and no results of a search.
unlisted: ["tg:", "cao:", "lawd:", "oa:", "syriaca:", crm:E5_Event, crm:E22_Human-Made_Object, crm:E52_Time-Span,
  crm:E39_Actor, crm:E90_Symbolic_Object, dcterms:LicenseDocument, geo:Point, lrmoo:F5_Item, lrmoo:F31_Performance,
  rdf:Property, skos:ConceptScheme]
placeholders: tg:Placeholder

title: rdfs:label
names: [rdfs:label, skos:altLabel, skos:prefLabel, tg:siglum, tg:rismSiglum]
other_names: skos:altLabel
texts: [tg:text, tg:stageDirection, tg:incipit, tg:explicit, tg:diplomaticText, skos:definition, tg:translation]
unsearched: [
  # Codes, counts and places in a text.
  dcterms:language, tg:altN, tg:calendar, tg:certaintyWording, tg:citedRange, tg:cmoValue, tg:evidence, tg:formType,
  tg:groupType, tg:laterReference, tg:locus, tg:matchMethod, tg:n, tg:nameType, tg:noteType, tg:pagination,
  tg:passageType, tg:reference, tg:textKind, tg:textStatus, tg:variationType, tg:earliest, tg:latest,
  # What repeats the words of a text or a name.
  tg:markedText, tg:lemma, tg:segment, tg:Segment, tg:SuppliedText, lawd:hasName, lawd:Name, oa:Annotation,
  crm:P67_refers_to, tg:mentions, prov:wasDerivedFrom,
  # What has no words of the source.
  owl:sameAs, tg:describedIn, tg:SourceFile, tg:location, geo:Point, tg:facsimile, tg:Page, tg:Zone, tg:division,
  tg:group, tg:LineGroup, tg:verse, tg:Verse]
references: {properties: [tg:reference, tg:laterReference], order: [tg:order, tg:position], only: tg:Section}

facets:
  date: {path: tg:date|tg:birth|tg:death|tg:floruit, values: dates}
  makam: {path: tg:makam, label: Makâm, kinds: [work, expression]}
  usul: {path: tg:usul, label: Usûl, kinds: [work, expression]}
  genre: {path: tg:genre, kinds: [work, expression]}
  lyricist: {path: rel:lyr, kinds: [work, expression]}
  composer: {path: rel:cmp, kinds: [work, expression]}
  # No tg:witness leads to a source whose expression has no known work.
  witness: {path: tg:witness|^lrmoo:R4_embodies, kinds: [work, expression], inherited: false}
  author: {path: rel:aut, kinds: [work, expression, contribution]}
  sender: {path: tg:sender, kinds: work}
  addressee: {path: tg:addressee, kinds: work}
  sent-from: {path: tg:sentFrom, label: Sent from, kinds: work}
  origin: {path: tg:origin, kinds: [work, publication, witness]}
  findspot: {path: tg:findspot, kinds: [publication, witness]}
  object-type: {path: tg:objectType, label: Type of object, values: text, kinds: [publication, witness]}
  material: {path: tg:material, values: text, kinds: [publication, witness]}
  language: {path: dcterms:language, values: text, kinds: [work, expression, publication, witness]}
  class: {path: dcterms:type, kinds: [work, expression, publication, witness, person, group, place]}
  subject: {path: dcterms:subject, kinds: [work, expression]}
  made-of: {path: tg:madeOf, label: Made of, kinds: [publication, witness]}
  role:
    path: >-
      ^rel:aut|^rel:cmp|^rel:lyr|^rel:lbt|^rel:att|^rel:dub|^rel:cre|^rel:edt|^rel:trl|^rel:arr|^rel:com|^rel:ctb|^rel:ann
      |^rel:scr|^rel:rbr|^rel:ilu|^rel:ill|^rel:art|^rel:egr|^rel:bnd|^rel:prt|^rel:pbl|^rel:bsl|^rel:own|^rel:fmo|^rel:col
      |^rel:dnr|^rel:pat|^rel:dte|^rel:dto|^rel:prf|^rel:sng|^rel:cnd|^rel:spk|^tg:sender|^tg:addressee|^tg:spokenBy
    values: roles
    kinds: [person, group, agent]
  sex: {path: tg:gender, values: text, kinds: [person, character]}
  occupation: {path: tg:occupation, kinds: person}
  birth: {path: tg:birth, values: dates, kinds: person}
  death: {path: tg:death, values: dates, kinds: person}
  event-place: {path: crm:P7_took_place_at, label: Place of the event, kinds: event}

description:
  parts: [tg:birth, tg:death, tg:floruit, tg:date, tg:event, tg:location, tg:credit, tg:note, tg:sense,
    tg:crossReference, tg:form, tg:example, tg:writtenBy, tg:citation, lawd:hasName, lawd:hasCitation]
  claims: crm:P140_assigned_attribute_to

# The first path that leads somewhere counts. The parts and claims of a description need no path.
shown_with:
  - .[a cao:VariationUnit]/(tg:passage || tg:variationOf)
  - ^cao:hasReading|^cao:hasBaseReading|^tg:agreement|^tg:target
  - .[a tg:Verse]/^tg:verse
  - ^tg:group|^tg:segment
  - (.[a tg:Verse]|.[a tg:LineGroup]|.[a tg:Zone]|.[a tg:StageDirection])/dcterms:isPartOf
  - (.[a lawd:Citation]|.[a tg:Note]|.[a crm:E52_Time-Span])/(^prov:wasDerivedFrom|^tg:recordHistory|^tg:mentions)
  - .[!rdf:type][!rdfs:label]/owl:sameAs

lead: [dcterms:abstract, dcterms:description]
summary:
  - {path: tg:birth, prefix: "b. ", limit: 1}
  - {path: tg:death, prefix: "d. ", limit: 1, after: ", "}
  - $telling/rel:cmp
  - $telling/rel:lyr
  - $telling/rel:aut
  - $telling/tg:makam
  - $telling/tg:usul
  - tg:date
  - {path: tg:datesInName, limit: 1}
  - {path: ^lrmoo:R7_exemplifies/crm:P50_has_current_keeper, limit: 1}
  - {path: tg:sentFrom, prefix: "from "}
  - {path: tg:findspot, prefix: "found at "}
  - path: dcterms:abstract || skos:definition || dcterms:description || skos:inScheme || dcterms:type
    limit: 1
told_apart:
  - $telling/(rel:cmp|rel:lyr|rel:aut)
  - {path: tg:birth, prefix: "b. ", limit: 1}
  - {path: tg:death, prefix: "d. ", limit: 1}
  - {path: tg:floruit, prefix: "fl. ", limit: 1}
  - {path: tg:date|tg:datesInName, limit: 1}
  - $telling/(tg:makam|tg:usul)
  - {path: "(^lrmoo:R7_exemplifies)?/tg:shelfmark", limit: 1}
  - {path: ^tg:character|^tg:event|^lrmoo:R3_is_realised_in, prefix: "in ", limit: 1}
  - dcterms:type|skos:inScheme|tg:textStatus
  - {path: crm:P89_falls_within, prefix: "in ", limit: 1}
  - {path: dcterms:identifier, limit: 1}
  - {path: tg:witness|tg:printedIn|^lrmoo:R4_embodies, prefix: "in ", limit: 1}
  - {path: tg:n, prefix: "no. ", limit: 1}
  - {path: tg:incipit || dcterms:abstract || dcterms:description || skos:definition, limit: 1}
untitled:
  texts: [skos:prefLabel, rdf:value, tg:text, skos:definition, tg:translation, tg:opening, tg:speaker]
  stands_for: [dcterms:references, tg:spokenBy, tg:agent, crm:P141_assigned, cao:hasBaseReading]
  detail: [tg:citedRange, tg:roleWording]
unlinked: [crm:E52_Time-Span, tg:Note, geo:Point]
credit: prov:wasAttributedTo
dates: {earliest: tg:earliest, latest: tg:latest, calendar: tg:calendar}
coordinates:
  points: tg:location
  latitude: geo:lat
  longitude: geo:long
  # An event's point is named after the object, and after the text on it.
  belongs_to: "^tg:event/(^tg:witness)?"
  role: tg:eventType
# TEI's "high" is 0.75.
doubt: {about: crm:P140_assigned_attribute_to, role: tg:role, value: crm:P141_assigned, certainty: tg:certainty,
  below: 0.75, wordings: [tg:certaintyWording, tg:evidence], words: ["?", unknown, conjecture, one of several]}
directed_from: sender
sources:
  files: tg:describedIn
  classes: tg:SourceFile
  licence: dcterms:license
  rights: dcterms:rights
  publisher: dcterms:publisher
  citation: dcterms:bibliographicCitation

dublin_core:
  rights: tg:describedIn/dcterms:license
  title: [rdfs:label, skos:altLabel]
  creator: [rel:aut, rel:cmp, rel:lyr]
  contributor: [rel:edt, rel:trl, rel:att, rel:ctb]
  subject: [tg:makam, tg:usul, tg:genre, tg:poeticForm, tg:poeticGenre, tg:metre, dcterms:subject, dcterms:type]
  description: [dcterms:abstract, dcterms:description, skos:definition, tg:incipit]
  publisher: dcterms:publisher
  date: [tg:date, tg:birth, tg:death, tg:floruit]
  identifier: [dcterms:identifier, tg:siglum]
  source: tg:witness
  language: dcterms:language
  relation: owl:sameAs

schema_org:
  types:
    MusicComposition: $levels/(rel:cmp|tg:makam)
  properties:
    author: $levels/rel:aut
    composer: $levels/rel:cmp
    lyricist: $levels/rel:lyr
    translator: rel:trl

reconciliation:
  kinds: [person, place, work, concept, group, witness]
  properties:
    owl:sameAs: Authority id
    tg:birth: {name: Birth, kinds: person}
    tg:death: {name: Death, kinds: person}
    tg:floruit: {name: Floruit, kinds: person}
    tg:birthPlace: {name: Place of birth, kinds: person}
    tg:deathPlace: {name: Place of death, kinds: person}
    tg:occupation: {name: Occupation, kinds: person}
    tg:location: {name: Location, kinds: place}
    rel:aut: {name: Author, path: $levels/rel:aut, kinds: work}
    rel:cmp: {name: Composer, path: $levels/rel:cmp, kinds: work}
    rel:lyr: {name: Lyricist, path: $levels/rel:lyr, kinds: work}
    tg:makam: {name: Makâm, path: $levels/tg:makam, kinds: work}
    tg:usul: {name: Usûl, path: $levels/tg:usul, kinds: work}
    tg:genre: {name: Genre, path: $levels/tg:genre, kinds: work}
    tg:date: {name: Date, kinds: [work, witness]}
    tg:siglum: {name: Siglum, kinds: witness}
    tg:shelfmark: {name: Shelfmark, path: ^lrmoo:R7_exemplifies/tg:shelfmark, kinds: witness}
  chronology: [tg:birth, tg:floruit, tg:death]

asking:
  kinds:
    work: {hint: "pieces, poems, books, texts of inscriptions"}
    witness: {hint: "manuscripts, prints, inscribed objects"}
    expression: {hint: "versions, translations"}
    line: {hint: as one witness has them}
    verse: {classes: tg:Verse, title: tg:n, hint: across all witnesses}
  roles: ["rel:", tg:sender, tg:addressee]
  steps:
    name: {path: rdfs:label, hint: or title}
    mentions: crm:P67_refers_to|tg:mentions
    commemorates: syriaca:commemorated
    part: lrmoo:R71_has_part
    manuscript or print: lrmoo:R7_exemplifies
    text: {path: lrmoo:R3_is_realised_in/^dcterms:isPartOf/tg:text, kinds: work}
    passage: {path: lrmoo:R3_is_realised_in/^dcterms:isPartOf, kinds: work, label: line or passage}
    kind of text: {path: lrmoo:R3_is_realised_in/^dcterms:isPartOf/tg:segment/tg:textKind, kinds: work,
      hint: such as lyrics or terennüm}
    language: {path: $levels/dcterms:language, kinds: work}
    # An inscription is asked for together with its stone.
    material: {path: $objects/tg:material, kinds: work, hint: as the source words it}
    made of: {path: $objects/tg:madeOf, kinds: work, hint: the class of its material}
    type of object: {path: $objects/tg:objectType, kinds: work}
    findspot: {path: $objects/tg:findspot, kinds: work}
    date of the witness: {path: $objects/tg:date, kinds: work, hint: of the manuscript or stone or of a part of it}
    source-date: {path: "lrmoo:R71_has_part?/tg:date", kinds: witness, label: date, hint: or that of a part of it}
    witness: {path: dcterms:isPartOf/^lrmoo:R4_embodies, kinds: [line, passage]}
    work: {path: dcterms:isPartOf/^lrmoo:R3_is_realised_in, kinds: [line, passage]}
    parallel line: {path: tg:verse/^tg:verse, kinds: line, hint: the same verse in any witness}
    verse-witness: {path: ^tg:verse/dcterms:isPartOf/^lrmoo:R4_embodies, kinds: verse, label: witness}
    verse-text: {path: ^tg:verse/tg:text, kinds: verse, label: text}
  hidden: [rdf:type, crm:P67_refers_to, tg:mentions, crm:P140_assigned_attribute_to, crm:P141_assigned, tg:position,
    tg:order, tg:cmoValue, tg:soughtIn]

editor:
  classes: [cao:VariationUnit, cao:Reading, lawd:Name, lawd:Citation]
  properties: [rdfs:label, rdfs:seeAlso, rdf:value, skos:definition, skos:broader, lrmoo:R3_is_realised_in,
    lrmoo:R4_embodies, lrmoo:R7_exemplifies, crm:P141_assigned, dcterms:isPartOf, dcterms:source, dcterms:license,
    cao:hasReading, cao:hasBaseReading, cao:hasReadingType, cao:isWitnessedBy, lawd:embodies, syriaca:commemorated]

# The borrowed terms whose names do not speak for themselves.
wording:
  rdf:type: class
  owl:sameAs: same as
  skos:altLabel: also named
  skos:prefLabel: headword
  skos:inScheme: scheme
  lawd:hasName: attested name
  lawd:hasCitation: citation
  crm:P7_took_place_at: place
  crm:P11_had_participant: participant
  crm:P14_carried_out_by: editor
  crm:P50_has_current_keeper: kept by
  crm:P55_has_current_location: kept in
  crm:P140_assigned_attribute_to: about
  prov:wasDerivedFrom: according to
  prov:wasAttributedTo: attributed to
  # The MARC relators, by the Library of Congress's names unless ours are plainer.
  rel:abr: abridger
  rel:acp: art copyist
  rel:act: actor
  rel:adi: art director
  rel:adp: adapter
  rel:aft: author of afterword, colophon, etc.
  rel:anc: announcer
  rel:anl: analyst
  rel:anm: animator
  rel:ann: annotator
  rel:ant: bibliographic antecedent
  rel:ape: appellee
  rel:apl: appellant
  rel:app: applicant
  rel:aqt: author in quotations or text abstracts
  rel:arc: architect
  rel:ard: artistic director
  rel:arr: arranger
  rel:art: artist
  rel:asg: assignee
  rel:asn: associated name
  rel:ato: autographer
  rel:att: attributed author
  rel:auc: auctioneer
  rel:aud: author of dialog
  rel:aue: audio engineer
  rel:aui: author of introduction, etc.
  rel:aup: audio producer
  rel:aus: screenwriter
  rel:aut: author
  rel:bdd: binding designer
  rel:bjd: bookjacket designer
  rel:bka: book artist
  rel:bkd: book designer
  rel:bkp: book producer
  rel:blw: blurb writer
  rel:bnd: binder
  rel:bpd: bookplate designer
  rel:brd: broadcaster
  rel:brl: braille embosser
  rel:bsl: bookseller
  rel:cad: casting director
  rel:cas: caster
  rel:ccp: conceptor
  rel:chr: choreographer
  rel:cli: client
  rel:cll: calligrapher
  rel:clr: colorist
  rel:clt: collotyper
  rel:cmm: commentator
  rel:cmp: composer
  rel:cmt: compositor
  rel:cnd: conductor
  rel:cng: cinematographer
  rel:cns: censor
  rel:coe: contestant-appellee
  rel:col: collector
  rel:com: compiler
  rel:con: conservator
  rel:cop: camera operator
  rel:cor: collection registrar
  rel:cos: contestant
  rel:cot: contestant-appellant
  rel:cou: court governed
  rel:cov: cover designer
  rel:cpc: copyright claimant
  rel:cpe: complainant-appellee
  rel:cph: copyright holder
  rel:cpl: complainant
  rel:cpt: complainant-appellant
  rel:cre: creator
  rel:crp: correspondent
  rel:crr: corrector
  rel:crt: court reporter
  rel:csl: consultant
  rel:csp: consultant to a project
  rel:cst: costume designer
  rel:ctb: contributor
  rel:cte: contestee-appellee
  rel:ctg: cartographer
  rel:ctr: contractor
  rel:cts: contestee
  rel:ctt: contestee-appellant
  rel:cur: curator
  rel:cwt: commentator for written text
  rel:dbd: dubbing director
  rel:dbp: distribution place
  rel:dfd: defendant
  rel:dfe: defendant-appellee
  rel:dft: defendant-appellant
  rel:dgc: degree committee member
  rel:dgg: degree granting institution
  rel:dgs: degree supervisor
  rel:dis: dissertant
  rel:djo: dj
  rel:dln: delineator
  rel:dnc: dancer
  rel:dnr: donor
  rel:dpc: depicted
  rel:dpt: depositor
  rel:drm: draftsman
  rel:drt: director
  rel:dsr: designer
  rel:dst: distributor
  rel:dtc: data contributor
  rel:dte: dedicatee
  rel:dtm: data manager
  rel:dto: dedicator
  rel:dub: disputed author
  rel:edc: editor of compilation
  rel:edd: editorial director
  rel:edm: editor of moving image work
  rel:edt: editor
  rel:egr: engraver
  rel:elg: electrician
  rel:elt: electrotyper
  rel:eng: engineer
  rel:enj: enacting jurisdiction
  rel:etr: etcher
  rel:evp: event place
  rel:exp: expert
  rel:fac: facsimilist
  rel:fds: film distributor
  rel:fld: field director
  rel:flm: film editor
  rel:fmd: film director
  rel:fmk: filmmaker
  rel:fmo: former owner
  rel:fmp: film producer
  rel:fnd: funder
  rel:fon: founder
  rel:fpy: first party
  rel:frg: forger
  rel:gdv: game developer
  rel:gis: geographic information specialist
  rel:his: host institution
  rel:hnr: honoree
  rel:hst: host
  rel:ill: illustrator
  rel:ilu: illuminator
  rel:ink: inker
  rel:ins: inscriber
  rel:inv: inventor
  rel:isb: issuing body
  rel:itr: instrumentalist
  rel:ive: interviewee
  rel:ivr: interviewer
  rel:jud: judge
  rel:jug: jurisdiction governed
  rel:lbr: laboratory
  rel:lbt: librettist
  rel:ldr: laboratory director
  rel:led: lead
  rel:lee: libelee-appellee
  rel:lel: libelee
  rel:len: lender
  rel:let: libelee-appellant
  rel:lgd: lighting designer
  rel:lie: libelant-appellee
  rel:lil: libelant
  rel:lit: libelant-appellant
  rel:lsa: landscape architect
  rel:lse: licensee
  rel:lso: licensor
  rel:ltg: lithographer
  rel:ltr: letterer
  rel:lyr: lyricist
  rel:mcp: music copyist
  rel:mdc: metadata contact
  rel:med: medium
  rel:mfp: manufacture place
  rel:mfr: manufacturer
  rel:mka: makeup artist
  rel:mod: moderator
  rel:mon: monitor
  rel:mrb: marbler
  rel:mrk: markup editor
  rel:msd: musical director
  rel:mte: metal engraver
  rel:mtk: minute taker
  rel:mup: music programmer
  rel:mus: musician
  rel:mxe: mixing engineer
  rel:nan: news anchor
  rel:nrt: narrator
  rel:onp: onscreen participant
  rel:opn: opponent
  rel:org: originator
  rel:orm: organizer
  rel:osp: onscreen presenter
  rel:oth: other
  rel:own: owner
  rel:pad: place of address
  rel:pan: panelist
  rel:pat: patron
  rel:pbd: publisher director
  rel:pbl: publisher
  rel:pdr: project director
  rel:pfr: proofreader
  rel:pht: photographer
  rel:plt: platemaker
  rel:pma: permitting agency
  rel:pmn: production manager
  rel:pnc: penciller
  rel:pop: printer of plates
  rel:ppm: papermaker
  rel:ppt: puppeteer
  rel:pra: praeses
  rel:prc: process contact
  rel:prd: production personnel
  rel:pre: presenter
  rel:prf: performer
  rel:prg: programmer
  rel:prm: printmaker
  rel:prn: production company
  rel:pro: producer
  rel:prp: production place
  rel:prs: production designer
  rel:prt: printer
  rel:prv: provider
  rel:pta: patent applicant
  rel:pte: plaintiff-appellee
  rel:ptf: plaintiff
  rel:pth: patent holder
  rel:ptt: plaintiff-appellant
  rel:pup: place of publication
  rel:rap: rapporteur
  rel:rbr: rubricator
  rel:rcd: recordist
  rel:rce: recording engineer
  rel:rcp: addressee
  rel:rdd: radio director
  rel:red: redaktor
  rel:ren: renderer
  rel:res: researcher
  rel:rev: reviewer
  rel:rpc: radio producer
  rel:rps: repository
  rel:rpt: reporter
  rel:rpy: responsible party
  rel:rse: respondent-appellee
  rel:rsg: restager
  rel:rsp: respondent
  rel:rsr: restorationist
  rel:rst: respondent-appellant
  rel:rth: head of research
  rel:rtm: research team member
  rel:rxa: remix artist
  rel:sad: scientific advisor
  rel:sce: scenarist
  rel:scl: sculptor
  rel:scr: scribe
  rel:sde: sound engineer
  rel:sds: sound designer
  rel:sec: secretary
  rel:sfx: special effects provider
  rel:sgd: stage director
  rel:sgn: signer
  rel:sht: supporting host
  rel:sll: seller
  rel:sng: singer
  rel:spk: speaker
  rel:spn: sponsor
  rel:spy: second party
  rel:srv: surveyor
  rel:std: set designer
  rel:stg: setting
  rel:stl: storyteller
  rel:stm: stage manager
  rel:stn: standards body
  rel:str: stereotyper
  rel:swd: software developer
  rel:tad: technical advisor
  rel:tau: television writer
  rel:tcd: technical director
  rel:tch: teacher
  rel:ths: thesis advisor
  rel:tld: television director
  rel:tlg: television guest
  rel:tlh: television host
  rel:tlp: television producer
  rel:trc: transcriber
  rel:trl: translator
  rel:tyd: type designer
  rel:tyg: typographer
  rel:uvp: university place
  rel:vac: voice actor
  rel:vdg: videographer
  rel:vfx: visual effects provider
  rel:voc: vocalist
  rel:wac: writer of added commentary
  rel:wal: writer of added lyrics
  rel:wam: writer of accompanying material
  rel:wat: writer of added text
  rel:waw: writer of afterword
  rel:wdc: woodcutter
  rel:wde: wood engraver
  rel:wfs: writer of film story
  rel:wft: writer of intertitles
  rel:wfw: writer of foreword
  rel:win: writer of introduction
  rel:wit: witness
  rel:wpr: writer of preface
  rel:wst: writer of supplementary textual content
  rel:wts: writer of television story
