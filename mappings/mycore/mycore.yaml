# yaml-language-server: $schema=../schema.json
description: MyCoRe classifications as SKOS.
extends: common
roots: mycoreclass
detect: true()

variables:
  scheme: either(iri(label[@xml:lang = 'x-uri']/@text), mint('scheme', @ID))
  # In CMO's makâm and usûl classifications the children are attested spellings, not narrower concepts.
  children-are-spellings: "@ID = 'cmo_makamler' or @ID = 'cmo_usuler'"
  # There, and in its genres and literary forms, a description lists other spellings.
  descriptions-are-spellings: $children-are-spellings or @ID = 'cmo_musictype' or @ID = 'cmo_litform'

rules:
  file:
    select: .
    subject: $file
    type: tg:SourceFile
    label: [{rule: names}, {string: file-path()}]
    properties:
      tg:path: {string: file-path()}
      dcterms:bibliographicCitation: {string: "join('. ', @ID, $scheme)"}

  scheme:
    select: .
    subject: $scheme
    type: skos:ConceptScheme
    describes: true
    label: [{rule: names}, {string: "@ID"}]
    properties:
      dcterms:identifier: {string: "@ID"}
      skos:prefLabel: {rule: names}
      dcterms:description:
        select: label[not(starts-with(@xml:lang, 'x-'))]
        text: "@description"
        lang: language(.)
      skos:hasTopConcept: {select: categories/category, rule: concept}

  concept:
    subject: concat($scheme, '#', escape(@ID))
    type: skos:Concept
    describes: true
    label: [{rule: names}, {string: "@ID"}]
    properties:
      skos:inScheme: {iri: $scheme}
      skos:notation: {string: "@ID"}
      skos:prefLabel: {rule: names}
      skos:definition:
        select: label[not($descriptions-are-spellings or starts-with(@xml:lang, 'x-'))]
        text: "@description"
        lang: language(.)
      skos:altLabel: {rule: described-spellings}
      # The same concept in another vocabulary, and a page about it.
      skos:exactMatch: {iri: "without(iri(label[@xml:lang = 'x-uri']/@text), $subject)"}
      rdfs:seeAlso: {iri: "url/@*[local-name() = 'href']"}
      ^skos:broader: {select: "category[not($children-are-spellings)]", rule: concept}
    rules:
      - select: descendant::category[$children-are-spellings]
        let:
          own-iri: concat($scheme, '#', escape(@ID))
        subject: $parent
        aliases: $own-iri
        properties:
          skos:altLabel: [{rule: names}, {rule: described-spellings}]
          ^owl:sameAs: {iri: $own-iri}

  # Labels in a language that starts with x- hold settings.
  names:
    first:
      - select: label[not(starts-with(@xml:lang, 'x-'))]
        text: "@text"
        lang: language(.)

  described-spellings:
    first:
      - select: label[$descriptions-are-spellings][not(starts-with(@xml:lang, 'x-'))]
        text: split(@description, '[,;]')
        lang: language(.)
