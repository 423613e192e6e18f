# yaml-language-server: $schema=../schema.json
description: Part of tei.yaml. The pages on which a text stands, and their images.

normalise:
  # A break within a reading is one in that reading's witnesses.
  - {match: "pb[not(@ed or @edRef or @wit)][ancestor::rdg/@wit]", set: {"@wit": "ancestor::rdg[@wit][1]/@wit"}}

variables:
  _all-page-breaks: $_text/descendant::pb
  # What says of a break in whose pagination it counts.
  _paginations: >-
    $_all-page-breaks/@ed | $_all-page-breaks[not(@ed)]/@edRef | $_all-page-breaks[not(@ed or @edRef)]/@wit
  _plain-breaks: $_all-page-breaks[not(@ed or @edRef or @wit)]
  # Of the pages of several editions, those that have images count, or else the text's own, or else the first.
  _leading-break: either($_all-page-breaks[@facs][1], $_plain-breaks[@n][1], $_all-page-breaks[1])
  _leading-pagination: either($_leading-break/@ed, $_leading-break/@edRef, $_leading-break/@wit)
  page-breaks: >-
    choose($_leading-pagination, having($_paginations, $_leading-pagination) | $_plain-breaks[not(@n)], $_plain-breaks)
  _has-several-paginations: count($_all-page-breaks) > count($page-breaks)
  _rival-paginations: choose($_has-several-paginations, $_paginations)
  _images-of-breaks: $_all-page-breaks/@facs
  _loose-images: facsimile/graphic
  _addresses-of-loose-images: $_loose-images/@url
  # A mere number may only count the images.
  _folios-of-loose-images: $_loose-images/@n[matches(., '\d\D')]
  _images-at-breaks: >-
    find($_images-of-breaks)[self::graphic] | having($_addresses-of-loose-images, $_images-of-breaks)
      | having($_folios-of-loose-images, $page-breaks/@n)
  _paged-breaks: >-
    choose($_all-page-breaks and (
      $_has-several-paginations or $_images-of-breaks or $_all-page-breaks/@corresp or $_folios-of-loose-images),
      $_all-page-breaks)
  # An image of a page gives its words away.
  _with-images: $tei-with-text or not($has-text)
  _shelfmark-of-paged: $only-source[self::msDesc][last() = 1]/msIdentifier/idno[normalize-space()][1][not(iri(.))]
  _keeper-of-paged: $_shelfmark-of-paged/../repository[1]
  _name-of-paged: >-
    either(join(', ', edited($_keeper-of-paged, $_keeper-of-paged//idno), $_shelfmark-of-paged), $title, file-name())

rules:
  # A translation or commentary does not stand on the last face of an inscription.
  _page-number:
    when: not($tei-is-document) or ancestor-or-self::div[@type = 'edition' or descendant::pb]
    string: last-before($page-breaks, $_rival-paginations)/@n

  _page-at:
    when: $_paged-breaks and (not($tei-is-document) or ancestor-or-self::div[@type = 'edition' or descendant::pb])
    subject:
      select: last-before($_paged-breaks, $_rival-paginations)
      rule: _page-of-break

  _page-of-break:
    select: $_paged-breaks
    let:
      number: string(@n)
      images: string(@facs)
      pagination: string(either(@ed, @edRef, @wit))
      pointed: (target(@facs[starts-with(., '#')]) | find(@facs | @corresp))[is('surface zone graphic')]
      on-these-images: having($_images-of-breaks, @facs)[@facs = $images]
      # A text may come back to a page, and its translation has the same pages.
      alike: $on-these-images[string(@n) = $number][string(either(@ed, @edRef, @wit)) = $pagination]
    subject:
      # A surface that shows an opening is neither of its two pages.
      - select: choose(not($on-these-images[@n != $number]), $pointed[self::surface])
        rule: page
      - {select: "either($alike[1], .)", rule: _page-begun, given: {pointed: $pointed}}
    marks: page
    label: {when: "@n != ''", rule: _name-of-page}
    properties:
      tg:n: {string: "@n"}
      tg:pagination: {when: $_has-several-paginations, rule: _siglum-of-pagination}
      dcterms:isPartOf: {select: "find(either(@edRef, @wit, @ed))", rule: _paginated}

  # A page that no surface stands for. Its break has an image, or is one of several paginations.
  _page-begun:
    params: [pointed]
    let:
      surface: $pointed/ancestor-or-self::surface[1]
      of-folio: choose($_folios-of-loose-images and ordinal($page-breaks), having($_folios-of-loose-images, @n))
      graphics: either($pointed[self::graphic] | $pointed/graphic, $surface/graphic) | $of-folio
      given: choose(not($pointed), @facs[not(starts-with(., '#'))][normalize-space()])
      is-one-of-several: $_has-several-paginations and @n != ''
      is-pictured: $_with-images and ($pointed or $graphics or $given)
    subject: choose($is-one-of-several or $is-pictured, here(either(join(' ', @ed, @edRef, @wit, @n), @facs)))
    type: tg:Page
    label: {string: "choose(not(@n != ''), concat('An unnumbered page of ', $_name-of-paged))"}
    properties:
      tg:position: {string: ordinal($_all-page-breaks), datatype: "xsd:integer"}
      tg:pageOf: {iri: $expression}
      tg:facsimile: {when: $_with-images, iri: "$graphics/@url | @facs[$given]"}
      tg:imageName:
        - {select: $graphics, rule: _image-name, given: {name: "@url"}}
        - {rule: _image-name, given: {name: $given}}
      tg:zone: {select: "$pointed[self::zone]", rule: zone}
      dcterms:isPartOf:
        first:
          - {select: $surface, rule: page}
          - {when: not(@ed or @edRef or @wit), rule: _source-pictured}

  _name-of-page:
    let:
      siglum: {when: $_has-several-paginations, rule: _siglum-of-pagination}
      source: choose($siglum, concat(either($title, file-name()), ' (', $siglum, ')'), $_name-of-paged)
    string: join(' ', 'Page', @n, 'of', $source)

  _siglum-of-pagination:
    let:
      declared: {select: "choose(not(@ed) or contains(@ed, '#'), find(either(@ed, @edRef, @wit)))", rule: _siglum}
    string: either(join(' ', $declared), replace(either(@ed, @edRef, @wit), '\S*#', ''))

  _paginated:
    when: is('witness msDesc msPart msFrag bibl biblStruct biblFull')
    rule: thing

  # Of several sources, only a manuscript is surely the one that the images show.
  _source-pictured:
    first:
      - {select: "ancestor::TEI[1][count($only-source) < 2]", rule: source-of-text}
      - {select: "$only-source[self::msDesc][count($only-source[self::msDesc]) = 1]", rule: manuscript}

  # A name that is no address stays a string, until the project says where its images are.
  _image-name:
    params: [name]
    when: $_with-images and not(iri($name) or matches($name, '^#|^data:|\.xml(#|$)'))
    string: $name

  page:
    select: facsimile/descendant::surface | sourceDoc/descendant::surface
    let:
      _position: count(preceding-sibling::surface) + 1
    type: tg:Page
    # The number at its break ranks with the first of these.
    label:
      - when: label and not(having($_images-of-breaks, @xml:id)/@n)
        string: concat(edited(label[1]), ', in ', $_name-of-paged)
      # Beside an image, another number may only count the images.
      - {when: "matches(@n, '\\d[rv]$') or @n != '' and not(graphic)", rule: _name-of-page}
      - string: join(' ', 'Image', either(@n, $_position), replace(@type, '^(.+)$', '($1)'), 'of', $_name-of-paged)
    properties:
      tg:n: {string: "@n", fallback: true}
      tg:position: {string: $_position, datatype: "xsd:integer"}
      tg:pageOf: {iri: $expression}
      tg:facsimile: {when: $_with-images, iri: graphic/@url}
      tg:imageName: {select: graphic, rule: _image-name, given: {name: "@url"}}
      tg:region: {string: "choose(zone and @lrx and @lry, join(' ', either(@ulx, '0'), either(@uly, '0'), @lrx, @lry))"}
      dcterms:isPartOf: {rule: _source-pictured}
      dcterms:type: {rule: categories, given: {pointers: "@ana"}}
      ^dcterms:isPartOf: {select: "descendant::zone", rule: zone}

  # An image that belongs to no surface and to no break.
  _page-of-image:
    select: choose($_loose-images and $_with-images, without($_loose-images, $_images-at-breaks))
    when: normalize-space(@url) and @url != '#'
    let:
      position: ordinal($_loose-images)
    subject: here(either(@n, $position))
    type: tg:Page
    label: {string: "join(' ', 'Image', either(@n, $position), 'of', $_name-of-paged)"}
    properties:
      tg:n: {string: "@n"}
      # They follow the pages of the text.
      tg:position: {string: count($_paged-breaks) + $position, datatype: "xsd:integer"}
      tg:pageOf: {iri: $expression}
      tg:facsimile: {iri: "@url"}
      tg:imageName: {rule: _image-name, given: {name: "@url"}}
      dcterms:isPartOf: {rule: _source-pictured}

  zone:
    type: tg:Zone
    properties:
      tg:n: {string: "@n"}
      skos:note: desc
      tg:region: {string: "either(@points, join(' ', @ulx, @uly, @lrx, @lry))"}
      dcterms:type: {rule: categories, given: {pointers: "@ana"}}
