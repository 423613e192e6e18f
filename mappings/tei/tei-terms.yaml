# yaml-language-server: $schema=../schema.json
description: Part of tei.yaml. Glossaries, dictionaries and taxonomies as SKOS.

rules:
  # One scheme for each file. Its ID, for `teigraph match` and tg:soughtIn, is the file's name.
  glossary:
    subject: mint('scheme', $file)
    type: skos:ConceptScheme
    describes: true
    label: [$title, {string: file-name()}]
    properties:
      dcterms:identifier: {string: file-name()}

  entry:
    select: descendant::*[is('entry entryFree re')]
    let:
      forms: form/descendant::orth | orth | hom/form/orth
      headword: >-
        either(form[@type = 'lemma']/orth[normalize-space()], $forms[normalize-space()], form[normalize-space()])[1]
      this: .
      own-parts: >-
        descendant::*[is('def cit tr xr')]
          [count(ancestor::*[is('entry entryFree re etym cit')][1] | $this) = 1]
    subject: here($headword)
    type: skos:Concept
    describes: true
    label:
      - $headword
      # A homograph has the headword of the entry around it, or of those within it.
      - ancestor::*[is('entry superEntry')][form//orth][1]/form/descendant::orth[1]
      - descendant::orth[normalize-space()][1]
      - string: either(@n, @xml:id, 'Unnamed entry')
    properties:
      skos:inScheme: {select: "ancestor::*[self::TEI or not(parent::*)][1]", rule: glossary}
      skos:prefLabel: $headword
      skos:altLabel:
        select: $forms
        # "-y" is only the ending of a form.
        first:
          - {when: "@expand", text: "@expand", lang: language(.)}
          - {when: "not(@extent) or @extent = 'full'", text: .}
      tg:form:
        select: (. | hom)/form/descendant-or-self::form[orth][@type != 'lemma' or gramGrp or gram or usg]
        rule: tei-form
      tg:pronunciation: form[not(@type) or @type = 'lemma']/pron | pron
      # An entry within this one, an etymology and an example have their own.
      skos:definition: $own-parts[self::def]
      tg:translation: {select: $own-parts, rule: tei-translation}
      tg:grammar: {select: "(. | form[not(@type) or @type = 'lemma'])/gramGrp", rule: tei-grammar}
      tg:sense: {select: "sense | hom/sense", rule: sense}
      dcterms:isPartOf: {select: "ancestor::*[is('entry re')][1]", rule: entry}
      skos:related:
        select: target(($own-parts/self::xr | xr)/*[is('ref ptr')]/@target | ref/@target | ptr/@target)[self::entry]
        rule: entry
      dcterms:type: {rule: categories, given: {pointers: "@ana"}}
      dcterms:references: {select: "*[not(is('entry re'))]", rule: literature}
    use: lexical-details

  # What an entry and a sense may both have.
  lexical-details:
    properties:
      skos:note: xr | note
      tg:crossReference: {select: "xr[@type]", rule: tei-cross-reference}
      skos:scopeNote: usg
      skos:example: cit[not(starts-with(@type, 'trans') or @type = 'etymon' or @type = 'cognate')]/*[is('quote q')] | eg
      tg:example: {select: "cit[not(starts-with(@type, 'trans'))][quote][cit or bibl]", rule: tei-example}
      tg:etymology: etym
      tg:etymon: etym/descendant::cit[@type = 'etymon']/*[is('form quote')]/descendant-or-self::*[is('orth quote')]

  # Only its @type tells a synonym from an antonym.
  tei-cross-reference:
    type: tg:Note
    properties:
      tg:noteType: {string: "@type | @subtype"}
      rdf:value: either(ref[normalize-space()], .)
      rdfs:seeAlso: {select: "find((ref | ptr)/@target)[self::entry]", rule: entry}

  tei-form:
    type: tg:Form
    properties:
      rdf:value: {select: orth, first: [{when: "@expand", text: "@expand", lang: language(.)}, .]}
      tg:formType: {string: "@type"}
      tg:pronunciation: pron
      tg:grammar: {select: "gramGrp | self::*[gram]", rule: tei-grammar}
      skos:scopeNote: usg

  tei-grammar:
    let:
      values: {select: "*[not(is('orth pron usg pc form'))]", string: "either(edited(.), @value, @norm)"}
    string: either(join(' ', $values), self::gramGrp)

  # An example that has a translation or a source of its own.
  tei-example:
    type: tg:Example
    properties:
      rdf:value: quote
      tg:translation: {select: cit, rule: tei-translation}
      dcterms:references: {rule: literature}

  tei-translation:
    first:
      - select: >-
          self::tr | self::cit[starts-with(@type, 'trans')]/quote | self::cit[starts-with(@type, 'trans')]/form//orth
        first:
          # A translation that only inherits its language from the headword is not in that language.
          - select: self::*[not(ancestor-or-self::*[@xml:lang][1][not(is('entry text body TEI div'))])]
            when: language(.) = language(ancestor::entry[1]/form/descendant::orth[1])
            string: .
          - .

  sense:
    first:
      # A sense that only wraps others adds nothing.
      - when: sense and not(@n or @ana or *[not(self::sense)])
        subject: {select: sense, rule: sense}
      - when: "@n or @ana or normalize-space()"
        type: tg:Sense
        use: lexical-details
        properties:
          tg:n: {string: "@n"}
          skos:definition: def | self::*[not(*)]
          tg:translation: {select: "cit | tr | trans/tr", rule: tei-translation}
          tg:grammar: {select: "gramGrp | parent::hom/gramGrp", rule: tei-grammar}
          tg:form: {select: "form[orth]", rule: tei-form}
          skos:scopeNote: {string: "replace(tokens(@ana), '^#', '')"}
          dcterms:references: {select: "*[not(is('sense entry re'))]", rule: literature}
          tg:sense: {select: sense, rule: sense}

  literature:
    subject:
      select: descendant-or-self::*[is('ref ptr') or self::bibl[not(ref or ptr)]]
      first:
        - {select: "self::bibl", rule: publication}
        - {when: "not(find(@target)[is('entry orth sense')] or @type = 'oRef')", rule: cited-publication}

  # A taxonomy that every header repeats is one scheme, and each of its categories one concept.
  taxonomy:
    subject: either(mint('scheme', @xml:id), here())
    type: skos:ConceptScheme
    describes: true
    label: [desc, bibl, {string: "either(@xml:id, 'Unnamed taxonomy')"}]
    properties:
      dcterms:identifier: {string: "@xml:id"}

  category:
    select: descendant::category
    let:
      names: either(catDesc/term, gloss, catDesc, desc)
    subject: either(mint('category', @xml:id, ancestor::taxonomy[1]/@xml:id, $names), here())
    type: skos:Concept
    describes: true
    label: [$names, {string: "either(@n, @xml:id, 'Unnamed category')"}]
    properties:
      skos:inScheme: {select: "ancestor::taxonomy[1]", rule: taxonomy}
      skos:prefLabel: $names
      skos:definition: catDesc[term][text()[normalize-space()]] | desc[../gloss]
      skos:broader: {select: "parent::category", rule: category}

  # The concepts at which an attribute such as @ana points.
  categories:
    params: [pointers, name]
    subject:
      select: tokens($pointers)
      first:
        - {rule: concept-at, given: {iri: iri($value), name: $name}}
        - select: target($value)
          first:
            - {select: "self::category", rule: category}
            - {select: "self::entry", rule: entry}
            - {rule: named-thing}
            - {rule: concept-at, given: {iri: here(), name: .}}

  term:
    first:
      - {rule: categories, given: {pointers: "@target | @ref", name: .}}
      - {select: "self::*[not(text()[normalize-space()])]/*[is('persName placeName orgName')]", rule: tei-mentioned}
      - {rule: concept-spelled, given: {kind: "'keyword'", spelling: "choose(normalize-space(), ., @key)"}}
