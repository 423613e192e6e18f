# yaml-language-server: $schema=../schema.json
description: Part of tei.yaml. Manuscripts and other written objects, with the texts in them.
extends: [tei-items, tei-history]

variables:
  _types-of-former-mark: "'former|^old$'"

rules:
  manuscript:
    select: descendant-or-self::*[is('msDesc msPart msFrag')]
    let:
      identifier: msIdentifier | altIdentifier
      # A former shelfmark, or one in another library, is not the one under which the copy is kept.
      _current-alternatives: >-
        $identifier/altIdentifier[not(matches(@type, $_types-of-former-mark) or repository[normalize-space() or @ref])]
      other-marks: $_current-alternatives/idno[normalize-space()][not(matches(@type, $_types-of-former-mark))]
      _numbers: $identifier/idno[normalize-space()][not(contains(., '://') or starts-with(., 'ark:'))]
      marks: $_numbers[not(contains(concat(@type, @ana), 'iglum'))]
      _called-shelfmark: ($marks | $other-marks)[matches(concat(@type, @ana), '[Ss]helfmark')]
      shelfmark: either($_called-shelfmark[1], $marks[1], $other-marks[1])
      # A part lies where its manuscript does, but a fragment need not.
      _with-keeper: $identifier[*[is('repository institution')][normalize-space() or @ref or @key]]
      whereabouts: either($_with-keeper, self::msPart/ancestor::*[is('msDesc msFrag')][1]/msIdentifier, $identifier)
      _repository: $whereabouts/repository[normalize-space() or @ref or @key][1]
      keeper: either($_repository, $whereabouts/institution[normalize-space() or @ref or @key][1])
      keeper-name: either($keeper/orgName, $keeper)
      _identifier-of-whole: self::msPart/ancestor::msDesc[1]/msIdentifier
      whole: $_identifier-of-whole/idno[normalize-space()][not(contains(., '://') or starts-with(., 'ark:'))][1]
      # A part's mark may count only within its manuscript, and the mark of a box says nothing without those after it.
      _outer-mark: >-
        choose($whole and $shelfmark and not($identifier/repository or contains(fold($shelfmark), fold($whole))),
          $whole)
      _inner-marks: choose(one-of($shelfmark/@type, 'collection box fonds series folder'), without($marks, $shelfmark))
      _body-of-keeper: $whereabouts[repository[normalize-space()]]/institution
      shown: join(', ', $_body-of-keeper, $keeper-name, $_outer-mark, $shelfmark, $_inner-marks)
      # A mark without a numeral is a remark, such as "no inventory number", in whichever language.
      is-numbered: >-
        matches($shelfmark, '[1-9]|\b[IVXLC]+\b') or (matches($shelfmark, '\d') and not(matches($shelfmark, '0')))
    subject:
      - {select: "parent::witness", rule: witness}
      - own-iri(identifying($identifier/idno[@type = 'URI']))
      - when: self::msDesc and $keeper and $is-numbered and not(placeholder(plain-name($keeper-name)))
        let:
          kept-by: either(identifying($keeper/@ref), identifying($keeper/@key), $keeper-name)
          town: $identifier/settlement
          body: without($identifier/institution, $keeper)
          collection: $identifier/collection
          more-marks: without($marks, $shelfmark)
          country: $identifier/country
          body-key: >-
            choose($keeper-name and not($keeper/@ref or $keeper/@key),
              $identifier/institution[not(normalize-space())]/@key)
          region: $identifier/region
        iri: >-
          mint('manuscript', $shelfmark, $kept-by, $town, $body, $collection, $more-marks, $country, $body-key, $region)
      - here($shelfmark)
    type: lrmoo:F3_Manifestation
    describes: true
    label:
      - when: $is-numbered and not(parent::witness)
        string: $shown
      - $identifier/msName
      - head[not(note or listRelation)]
      - string: choose(self::msDesc and ancestor::sourceDesc, join(', ', $shown, $title))
      - let:
          number: either(@n, count(preceding-sibling::msPart | preceding-sibling::msFrag) + 1)
        string: join(', ', $shown, choose(not(self::msDesc), join(' ', 'Part', $number)))
      - string: either(@n, @xml:id, 'Unnamed manuscript')
    use: manuscript-description

  manuscript-description:
    params: [identifier, shelfmark, keeper, shown]
    use: tei-physical-description
    let:
      support: physDesc/objectDesc/supportDesc
      origin: history/origin
      _plain-ids: >-
        $identifier/altIdentifier/idno | $identifier/idno[not(contains(concat(@type, @ana), 'iglum') or @type = 'URI')]
    properties:
      skos:altLabel: $identifier/msName
      dcterms:identifier:
        select: without($_plain-ids, $shelfmark[parent::msIdentifier])
        when: normalize-space()
        string: join(' ', either(@type, parent::altIdentifier/@type), ../repository[not(parent::msIdentifier)], .)
      dcterms:abstract: msContents/summary | summary | head/note | head[not(note or listRelation)]
      dcterms:language: {string: tokens(msContents/textLang/@mainLang | msContents/textLang/@otherLangs)}
      tg:date:
        first:
          - {select: "($origin | history/p)//origDate | head/origDate", rule: time-span}
          - {select: $origin, rule: dating}
          - {select: "($origin | $origin/p)/date", rule: time-span}
      tg:origin:
        first:
          - select: ($origin | history/p)//origPlace | head/origPlace
            rule: tei-place-of-origin
            given: {made: $subject}
          - {select: "$origin[not(text()[normalize-space()])]", rule: places-in}
      dcterms:provenance: history/provenance | history/acquisition
      tg:material:
        first:
          - select: $support/support/descendant::material
            string: >-
              either(replace(edited(., descendant::geo | descendant::placeName[geo]), '^[\s,;]+', ''), @key, @type)
          - string: $support/@material
      dcterms:extent: {select: $support/extent, rule: tei-extent}
      tg:dimensions:
        select: ($support | physDesc/objectDesc/layoutDesc)/descendant::dimensions
        rule: tei-dimensions
      tg:script: {string: "without(tokens(physDesc/handDesc/handNote/@script), 'unknown')"}
      skos:note:
        - physDesc/p | physDesc/additions//item[not(ancestor::item)] | physDesc/additions[not(.//item)]
        - msContents//msItem[not(title or author or rubric or incipit)]/note
      tg:citation: {select: "additional/descendant::bibl[not(within('bibl surrogates'))]", rule: citation}
      ^lrmoo:R71_has_part: {select: "parent::msDesc | parent::msPart | parent::msFrag", rule: manuscript}
      ^lrmoo:R7_exemplifies:
        when: either($shelfmark, $keeper)
        subject: mint('item', $subject)
        keys: {select: "parent::witness", let: {declared: {rule: _witness-as-declared}}, iri: "mint('item', $declared)"}
        type: [lrmoo:F5_Item, crm:E22_Human-Made_Object]
        label: [{string: $shown}, {string: "either($keeper/@ref, $keeper/@key)"}]
        properties:
          tg:shelfmark:
            when: >-
              not(placeholder($shelfmark)
                or (starts-with-word($shelfmark, 'no-shelfmark') and not(matches($shelfmark, '\d'))))
            string: $shelfmark
          tg:collection: {select: $identifier/collection, first: [., {string: "@key"}]}
          crm:P50_has_current_keeper: {select: $keeper, rule: tei-keeper}
          crm:P49_has_former_or_current_keeper:
            select: $identifier/altIdentifier[matches(@type, $_types-of-former-mark)]/repository[normalize-space()]
            rule: tei-keeper
          crm:P55_has_current_location: {select: $identifier/settlement, rule: town-of-keeper}
          tg:country: {select: $identifier/country, first: [., {string: "@key"}]}
    rules:
      - select: (($origin | history/p)//origDate | head/origDate | $origin[not(.//origDate)]/date)[@cert]
        let: {span: {rule: time-span}}
        rule: claim
        given: {about: $parent, role: "'tg:date'", object: $span}
      - select: $origin[@cert][not(.//origDate)]
        let: {span: {rule: dating}}
        rule: claim
        given: {about: $parent, role: "'tg:date'", object: $span}
      - select: history/*[@cert][is('provenance acquisition')]
        let: {event: {rule: tei-custody-event}}
        rule: claim
        given: {about: $parent, role: "'tg:event'", object: $event}

  # Called on a `repository` or `institution`.
  # Many towns have a "University Library", and many colleges an "Old Library".
  tei-keeper:
    let:
      name: either(name-forms()[1], .)
      within: self::repository/../institution[normalize-space() or @ref or @key]
    first:
      - when: $within or ../settlement[normalize-space()]
        rule: _keeper-without-id
        given: {name: $name, within: $within}
      - {subject: {rule: group-name}, type: "crm:E74_Group"}

  # It is known by its name, together with the body and the town in which it is.
  _keeper-without-id:
    params: [name, within]
    when: not(identifying((. | $name)/@*[name() = 'ref' or name() = 'key'] | idno) or placeholder(plain-name($name)))
    let:
      body: either(edited($within), $within/@ref, $within/@key)
    subject: mint('group', plain-name($name), $body, ../settlement, ../region)
    keys: choose(../region, narrowed(mint('group', plain-name($name), $body, ../settlement), ../region))
    type: crm:E74_Group
    label:
      - when: edited($within) and matches($name, '(?i)^(\L<articles> )?(\L<kinds-of-keeper> )?\L<keepers>$')
        string: join(', ', $within, $name)
      - {text: plain-name($name), lang: language($name)}
    properties:
      skos:altLabel: {text: plain-name($name), lang: language($name)}
      dcterms:isPartOf: {select: $within, rule: tei-keeper}
      crm:P74_has_current_or_former_residence: {select: ../settlement, rule: town-of-keeper}

  town-of-keeper:
    rule: place-within
    given: {region: ../region, country: ../country}

  # "England or France" is the origin of neither, and stays as two claims.
  tei-place-of-origin:
    params: [made]
    let:
      places:
        first:
          - {when: "not(@ref or @key)", rule: places-in}
          - {rule: place-name}
      undecided: "* and matches(text(), $tei-alternative)"
      claims:
        select: $places
        when: $undecided or @cert or doubted(. | *)
        rule: claim
        given: {about: $made, role: "'tg:origin'", object: $value, spelling: .}
    iri: choose(not($undecided or number(@cert) = 0), $places)

  # With its units, and without the dimensions.
  tei-extent:
    first:
      - when: matches(text(), '\w') or not(descendant::measure)
        text: replace(edited(., descendant::dimensions), '^\W*$|[\s,;:(]*\(\s*\)|[\s,;:]+\.?$', '')
        lang: language(.)
      - select: descendant::measure[not(within('note dimensions'))]
        when: either(@quantity, matches(., '\w'))
        let:
          is-bare-number: not(matches(., '[^\W\d]{2}|\bf\.')) or matches(., '^[ivxl]+$')
          unit: join(' ', either(@unit, @type), choose(@unit, replace(@type, '^(.+)$', '($1)')))
        string: join(' ', either(edited(.), @quantity), choose($is-bare-number, $unit))

  tei-dimensions:
    let:
      measures:
        select: "*[is('height width depth dim')]"
        let:
          size: either(edited(.), @quantity, join('–', either(@min, @atLeast), either(@max, @atMost)))
          unit: choose(not(matches($size, '[cm]m|in\b')), either(@unit, ../@unit))
        string: choose(matches($size, '[1-9]'), join(' ', either(@type, local-name()), $size, $unit))
    string: "choose($measures, join(': ', @type, join(', ', $measures)))"
