# yaml-language-server: $schema=../schema.json
description: Part of syriaca.yaml. A work, with its editions, translations and versions.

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
    syriaca:OriginalWithSyriacEvidence: original

  embodiment-classes:
    manuscript: lawd:WrittenWork
    edition: lawd:Edition
    original: lawd:Edition
    translation: lawd:Translation
    version: lawd:Translation

  # Indexes that list texts and print none. The records sometimes cite them without "cf.".
  indexes: {BHG: yes, BHL: yes, BHO: yes, BHS: yes, CANT: yes, CAVT: yes, CPG: yes, CPL: yes}

variables:
  _syriaca-relations: descendant::relation
  _syriaca-embodying: $_syriaca-relations[@ref = 'lawd:embodies']
  # Those in a text's bibl that say nothing but that it embodies something.
  _syriaca-plain: $_syriaca-embodying[not(@source or @cert or @resp or desc) and ../parent::bibl[parent::bibl]]
  # Those of them that lead from a text of this work to this work.
  _syriaca-repeated: $_syriaca-plain[@passive = ../../../idno and substring(@active, 2) = ../../../bibl/@xml:id]

rules:
  work:
    select: $entry
    let:
      kind: "'work'"
      names: title[normalize-space()]
      current: idno[not(@type = 'deprecated' or @subtype = 'deprecated')]
      # Each version of a biblical book carries the authority ids of the book, and is not that book.
      version: listRelation/relation[@ref = 'skos:broadMatch'][tokens(@active) = $work]
      ids: $current[not($version)]
      quotations: (note | note/note)[@type][one-of(@type, 'incipit explicit prologue epilogue colophon excerpt')]
      remarks: without(note[not(bibl)] | note[bibl][not(lookup('embodiments', @type))], $quotations)
    use: identified
    label:
      - $names[contains(@srophe:tags, 'syriaca-headword')][starts-with(@xml:lang, 'en')]
      - $names[contains(@srophe:tags, 'headword')]
      - $names[not(@type)]
      - $names
      - $title
    properties:
      rdf:type: {iri: "@type"}
      rdfs:seeAlso: {iri: "without(iri($current[$version][contains(., '://')]), $subject)"}
      skos:altLabel: $names
      lawd:hasName: {select: $names, rule: attested-name}
      tg:rubric: $names[contains(@type, 'rubric')]
      tg:incipit: {select: "$quotations[@type = 'incipit']", rule: excerpt}
      tg:explicit: {select: "$quotations[@type = 'explicit']", rule: excerpt}
      tg:excerpt: {select: "$quotations[not(@type = 'incipit' or @type = 'explicit')]", rule: excerpt}
      dcterms:abstract: $remarks[@type = 'abstract']
      skos:note:
        - $remarks[not(@type = 'abstract')]
        - bibl[not(@type or ptr or title or text()[normalize-space()])]/note
        - select: (bibl[@type = 'syriaca:Manuscript' or @type = 'lawd:WrittenWork'] | note[@type = 'MSS']/bibl)
          when: not(ptr)
          rule: manuscript-remark
      tg:note:
        - {select: $quotations, rule: sourced-excerpt}
        - {select: $remarks, rule: sourced-note}
      dcterms:language: {string: "tokens(textLang/@mainLang | textLang/@otherLangs)"}
      dcterms:extent: extent
      dcterms:subject: {rule: categories, given: {pointers: "@ana"}}
      tg:date: {select: date, rule: time-span}
      tg:witness: null
      lrmoo:R3_is_realised_in: {select: "bibl | note/bibl", rule: embodiment}
      tg:citation:
        # A bibl that points at a work in running text is a mention.
        select: bibl[ptr or title or text()[normalize-space()]] | note/bibl[not(contains(ptr/@target, '/work/'))]
        when: not(lookup('embodiments', either(@type, parent::note/@type)))
        rule: citation
    rules:
      - {select: "author | editor", rule: work-role, given: {work: $work}}

  excerpt:
    first:
      - quote
      - when: note
        text: edited(., note)
        lang: language(.)
      - .

  # The same words again, with the edition or manuscript from which they are quoted.
  sourced-excerpt:
    when: normalize-space() and (@source or quote/@source or not(@type = 'incipit' or @type = 'explicit'))
    type: tg:Note
    properties:
      rdf:value: {rule: excerpt}
      tg:noteType: {string: "@type"}
      dcterms:source: {select: "self::*[@source] | quote[@source]", rule: sources}

  # A manuscript, edition, translation, ancient version or original: the bibl is the expression.
  embodiment:
    when: lookup('embodiments', either(@type, parent::note/@type))
    let:
      kind: lookup('embodiments', either(@type, parent::note/@type))
      published: not(contains($kind, 'manuscript'))
      bases: target(@corresp | parent::note/@corresp)
      derived-from: {select: $bases, rule: embodiment}
      # "cf." names a book that speaks of the text, not one that holds it.
      referred: $published and (starts-with-word(text(), 'syriaca-references') or lookup('indexes', title))
      printed: $published and not($referred)
      carriers: {select: "choose($printed, ptr)", rule: cited-publication}
      translated: contains($kind, 'translation')
    subject:
      - choose($published, here())
      - {rule: manuscript-texts}
    type: lrmoo:F2_Expression
    label:
      - when: $referred
        let:
          kind-in-words: choose($kind = 'version', 'ancient version', $kind)
          languages: replace(join(', ', lang), '^(.+)$', '($1)')
        string: join(' ', concat($syriaca-headword, ':'), $kind-in-words, $languages)
      - {when: $published, rule: reference-text}
    properties:
      # A Greek "version" may as well be the original.
      rdf:type:
        first:
          - {when: "$kind = 'version' and matches(lang, '^(grc?|el)$')", iri: "'lawd:WrittenWork'"}
          - iri: lookup('embodiment-classes', $kind)
      dcterms:type: {when: "@ana", rule: categories, given: {pointers: "@ana"}}
      tg:textStatus: {string: $kind}
      tg:n: {string: "@n"}
      lawd:embodies: {iri: $work}
      ^lrmoo:R4_embodies: {iri: $carriers}
      dcterms:source: {iri: $derived-from}
      lrmoo:R76_is_derivative_of: {iri: $derived-from}
      prov:wasDerivedFrom: {select: "self::*[@source] | parent::note[@source]", rule: sources}
      tg:citation: {when: $referred, rule: reference-work}
      dcterms:language: {string: lang}
      rel:edt: {select: "choose($printed and not($translated), author | editor)", rule: syriaca-scholars}
      rel:trl: {select: "choose($printed and $translated, editor)", rule: syriaca-scholars}
      tg:locus:
        select: choose(not($referred), citedRange | biblScope[not(locus)] | biblScope/locus)
        rule: range-text
      dcterms:identifier:
        select: choose($published, idno[normalize-space()])
        string: join(' ', @type, .)
      skos:note: [note, {select: $bases, rule: manuscript-remark}]
      rdfs:seeAlso:
        - {when: $printed, iri: citedRange/@target}
        - {when: not($published), iri: "citedRange/@target | ptr/@target[contains(., '#')]"}
    rules:
      - subject: $carriers
        type: lrmoo:F3_Manifestation
        properties:
          ^tg:witness: {iri: $work}

  # What stands in the place of a manuscript and names none.
  manuscript-remark:
    when: lookup('embodiments', either(@type, parent::note/@type)) = 'manuscript'
    let:
      texts: {rule: embodiment}
    text: choose(not($texts) and matches(., '\w{3}'), edited(., listRelation))
    lang: language(.)

  # Called on a bibl that already stands for an expression.
  reference-work:
    subject: mint('citation', here())
    type: lawd:Citation
    label:
      when: author or editor or not(ptr)
      string: join(', ', author | editor, title)
    properties:
      dcterms:references: {select: ptr, rule: cited-publication}
      tg:citedRange: {select: citedRange | biblScope, rule: range-text}
      rdfs:seeAlso: {iri: citedRange/@target}

  # The older records write "(2) Doe, J. et Roe, R." or "J. Doe, R. Roe" in one element.
  syriaca-scholars:
    first:
      - when: "@ref or * or not(matches(., '[;&(]| (\\L<syriaca-conjunctions>|dans) |\\., |^\\w\\..*,'))"
        rule: agent
      - let:
          # Without a numbered second line, the book after "dans", "et al." and a remark in brackets.
          names: replace(., '_x000B_\(\d\).*| dans .*| et al\.|\([^()]*\)$', '')
          # The comma between two names stands before an initial in "J. Doe, R. Roe", and otherwise after one.
          comma: choose(matches(., '^\w\.'), ',(?= \w\.)', '(?<=\.),(?! *[JS]r\b)')
        first:
          - select: split($names, concat('\(\d\)|[;&]| \L<syriaca-conjunctions> |', $comma))
            rule: _syriaca-scholar
            given: {name: $value}

  _syriaca-scholar:
    params: [name]
    subject: mint('person', $name)
    type: crm:E21_Person
    label: {text: $name, lang: language(.)}
    properties:
      skos:altLabel: {text: $name, lang: language(.)}

  source:
    first:
      - {select: "self::biblStruct", rule: publication}
      - rule: embodiment
      - when: not(lookup('embodiments', either(@type, parent::note/@type)))
        rule: citation

  thing:
    first:
      - {select: "self::bibl[parent::body]", iri: $work}
      - {select: "self::bibl", rule: source}
      - rule: named-thing
      - {select: "self::event | self::state", rule: event}
      - {select: "self::*[not(self::bibl)]", iri: here()}

  # A text's own `lawd:embodies` repeats what `embodiment` says. One that points at another bibl means its source.
  relation:
    select: without($_syriaca-relations, $_syriaca-repeated | $_syriaca-embodying[@type = 'translationSource'])

  derivation:
    select: >-
      text/body/bibl/descendant::relation[@ref = 'dct:source' or @ref = 'dcterms:source' or @type = 'translationSource']
    subject: {select: "find(@active)", rule: embodiment}
    properties:
      lrmoo:R76_is_derivative_of: {select: "find(@passive)", rule: embodiment}
      skos:note: {select: "find(@passive)", rule: manuscript-remark}

  part-of-work:
    select: text/body/bibl/listRelation/relation[@ref = 'dct:isPartOf' or @ref = 'dcterms:isPartOf'][not(@cert)]
    subject: "@passive"
    properties:
      lrmoo:R67_has_part: {iri: "@active"}
