# yaml-language-server: $schema=../schema.json
description: Part of tei.yaml. The pages on which a text stands.

variables:
  _all-page-breaks: $_text/descendant::pb
  _pagination: either($_all-page-breaks[@facs][1], $_all-page-breaks[1])
  # Of the pages of several editions, those that have images count, or else those that come first.
  page-breaks: >-
    $_all-page-breaks[not(@ed or @edRef) or @ed = $_pagination/@ed or @edRef = $_pagination/@edRef]

rules:
  # A translation or commentary does not stand on the last face of an inscription.
  _page-number:
    when: not($tei-is-document) or ancestor-or-self::div[@type = 'edition' or descendant::pb]
    string: last-before($page-breaks)/@n

  _page-at:
    subject: {select: "target(last-before($page-breaks)/@facs)[self::surface]", rule: page}

  page:
    select: facsimile/descendant::surface | sourceDoc/descendant::surface
    type: tg:Page
    label: {string: "either(@n, label, @type, @xml:id, concat('Page ', count(preceding-sibling::surface) + 1))"}
    properties:
      tg:n: {string: "@n"}
      tg:position: {string: "count(preceding-sibling::surface) + 1", datatype: "xsd:integer"}
      tg:facsimile: {iri: graphic/@url}
      # Of several sources, only a manuscript is surely the one that the images show.
      dcterms:isPartOf:
        first:
          - {select: "ancestor::TEI[1][count($only-source) < 2]", rule: source-of-text}
          - {select: "$only-source[self::msDesc][count($only-source[self::msDesc]) = 1]", rule: manuscript}
      dcterms:type: {rule: categories, given: {pointers: "@ana"}}
      ^dcterms:isPartOf: {select: "descendant::zone", rule: zone}

  zone:
    type: tg:Zone
    properties:
      tg:n: {string: "@n"}
      skos:note: desc
      tg:region: {string: "either(@points, join(' ', @ulx, @uly, @lrx, @lry))"}
      dcterms:type: {rule: categories, given: {pointers: "@ana"}}
