# yaml-language-server: $schema=../schema.json
description: Part of tei.yaml. Glossaries, dictionaries and taxonomies as SKOS.

variables:
  _kinds-of-class: "'interp interpGrp item ab seg term gloss label desc valItem fs f symbol span rendition metSym'"
  _parts-of-object: "'msDesc msPart msFrag physDesc objectDesc supportDesc support objectType'"
  _runs-of-words: "'seg s cl phr rs name term quote q said span hi foreign'"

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
    select: descendant-or-self::*[is('entry entryFree re')]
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
        - {select: "self::bibl", rule: _publication-meant}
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
    select: descendant-or-self::category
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

  # The concepts at which an attribute such as @ana points. A book, a person or a passage is none.
  categories:
    params: [pointers, name]
    subject:
      select: tokens($pointers)
      let:
        found: target($value)
      first:
        - {rule: concept-at, given: {iri: iri($value), name: $name}}
        - {select: "$found[self::category]", rule: category}
        - {select: "$found[self::entry]", rule: entry}
        - {when: $found, rule: _listed-class, given: {entry: "$found[1]"}}
        - select: identifying(unresolved($value))
          rule: _undeclared-class
          given: {key: $value, name: "choose(count(tokens($pointers)) = 1, $name)"}

  # A class that an `interp` or an entry of a plain list declares. Its own file does not know that it is one.
  _listed-class:
    params: [entry]
    when: $entry[one-of(local-name(), $_kinds-of-class)][not(persName or placeName or orgName or bibl)]
    let:
      _parts: $entry[not(text()[normalize-space()])]/*[is('term name label seg desc gloss')][normalize-space()]
      _names: either($_parts[name() = name($_parts[1])], $entry[normalize-space()][not(interp)])
    # A block is a passage of its file too.
    subject: {select: $entry, iri: "choose(self::ab, mint('category', here()), here())"}
    aliases: mint('class', 'key', $entry[self::ab]/@xml:id)
    type: skos:Concept
    label: [$_names, {string: "either($entry/@n, $entry/@type, $entry/@xml:id, 'Unnamed category')"}]
    properties:
      skos:altLabel: $_names

  # Without words for it, a key such as "k7" would tell a reader nothing.
  _undeclared-class:
    params: [key, name]
    let:
      _id: replace($key, '^.*[#:/]', '')
    subject: choose(edited($name) or matches($_id, '^\D{3,}$'), mint('class', 'key', $key))
    label: [$name, {string: $_id}]
    properties:
      rdf:type: {iri: "'skos:Concept'", fallback: true}

  term:
    first:
      - select: find(@target | @ref | @key)[one-of(local-name(), $_entries)][not(is('category entry'))]
        rule: thing
      - {rule: categories, given: {pointers: "@target | @ref | @sameAs", name: .}}
      - {when: "@key and not(unresolved(@key))", rule: categories, given: {pointers: "@key", name: .}}
      - {select: "self::*[not(text()[normalize-space()])]/*[is('persName placeName orgName')]", rule: tei-mentioned}
      - {rule: concept-spelled, given: {kind: "'keyword'", spelling: "choose(normalize-space(), ., @key)"}}

  # The subjects under which a text is indexed. Called on an `index`.
  _indexed:
    let:
      _holders:
        - {select: "ancestor::msItem[1]", rule: manuscript-item}
        - {when: $work, rule: _part-of-text}
        - {when: $work, rule: _mentioning}
    subject: either($_holders, choose(not(within('note')), $work), $file)
    properties:
      dcterms:subject:
        - select: descendant::term
          first:
            # A subentry means nothing without its heading.
            - when: ../parent::index and not(@ref or @key or @target)
              rule: concept-spelled
              given: {kind: "'keyword'", spelling: "join(': ', ancestor::index/term[1])"}
            - rule: term
        - {when: not(term), rule: _meant}

  # --- Whatever classifies

  _classes:
    select: self::*[not(self::mei:*)]
    subject: $file
    rules:
      - {select: "descendant-or-self::*[@ana or @class][not(is('w pc c m'))]", rule: _classed}
      - select: descendant::*[is('material objectType summary')][@ref or @key or @corresp or @sameAs][within('msDesc')]
        rule: _classed
      - {select: "descendant::person/occupation[normalize-space()][@*]", rule: _kind-of-occupation}
      - {select: "self::*[$work]/teiHeader/profileDesc/textDesc/*", rule: _described-class}

  _classed:
    let:
      _is-worded: is('material objectType summary')
      _thing: {rule: _classified-thing}
      _pointers: "@ana | @class | self::*[$_is-worded]/@*[one-of(name(), 'ref corresp sameAs key')]"
      # A summary is no name of a class, unless it is as short as one.
      _name: choose($_is-worded and word-count(.) < 7, replace(edited(either(seg[1], .)), '[\s.,;]+$', ''))
      _words: choose(not($_thing) and one-of(local-name(), $_runs-of-words) and $work, .)
      _passage: {select: $_words, rule: _part-of-text}
      # A code that nothing declares means little without the kind of words that bear it.
      _code: choose($_words and @type and matches(@ana, '^\D{3,}$') and unresolved(@ana), @ana[not(contains(., ' '))])
      _property: choose($_passage, 'tg:hasWordsOfType', choose(self::material, 'tg:madeOf', 'dcterms:type'))
    subject: either($_thing, $_passage)
    properties:
      $_property:
        rule: categories
        given:
          pointers: without($_pointers, choose(@ref, @key))
          name: choose($_code, concat(@type, ' (', replace($_code, '^.*[#:/]', ''), ')'), $_name)
      dcterms:references: {select: "find($_pointers)[is('bibl biblStruct biblFull')]", rule: _publication-meant}
      crm:P67_refers_to: {select: "find($_pointers)[is('person personGrp org place event')]", rule: thing}
    rules:
      - when: $_thing and $_is-worded and (@cert or certainty)
        let:
          classes: {rule: categories, given: {pointers: "without($_pointers, choose(@ref, @key))", name: $_name}}
        rule: doubt-as-claim
        given: {about: $_thing, role: $_property, object: $classes}

  # What the class of an element is said of. Registers, speeches and pages read their own.
  _classified-thing:
    first:
      - {when: "is('TEI text body')", iri: $expression}
      - {when: "is('msItem msItemStruct')", rule: manuscript-item}
      - when: is('msItem msItemStruct msContents') or self::summary[parent::msContents]
        first:
          - {when: "within('sourceDesc') and not(within('witness'))", iri: $work}
          - {select: "ancestor::*[is('msDesc msPart msFrag')][1]", rule: manuscript}
      - select: self::*[self::material or one-of(local-name(), $_parts-of-object)][not(within('binding decoDesc history'))]
        subject: {select: "ancestor-or-self::*[is('msDesc msPart msFrag')][1]", rule: manuscript}
      - {when: "self::handNote", rule: tei-hand}
      - {when: "is('bibl biblStruct biblFull') and parent::listBibl", rule: source}
      - {when: "is('witness correspDesc event l')", rule: thing}
      - {when: "is('lem rdg app') and $tei-with-text", iri: here()}
      - {rule: passage-of-outline}

  _kind-of-occupation:
    subject: {select: "..", rule: named-thing}
    properties:
      tg:occupation:
        - {rule: categories, given: {pointers: "@code | @ref[find(.)] | @ana"}}
        - when: not(is-word(@type, 'ranks'))
          rule: concept-spelled
          given: {kind: "'occupation'", spelling: "@type"}

  # A child of textDesc. A value such as "high" means nothing without the name of what is measured.
  _described-class:
    let:
      _value: either(@key, @type, @mode, @value, choose(word-count(.) < 7, edited(.)))
    subject: choose($_value, $work)
    properties:
      dcterms:type:
        subject: mint('class', local-name(), $_value)
        type: skos:Concept
        label: {string: "concat(local-name(), ': ', $_value)"}
        properties:
          skos:notation: {string: $_value}
