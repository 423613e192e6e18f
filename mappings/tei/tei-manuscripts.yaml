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
      shown: >-
        join(', ', wording($_body-of-keeper)[1], wording($keeper-name)[1], $_outer-mark, $shelfmark, $_inner-marks)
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
      - legible(wording($identifier/msName))
      - legible(wording(head[not(note or listRelation)]))
      - string: choose(self::msDesc and ancestor::sourceDesc, join(', ', $shown, $title))
      - let:
          number: either(@n, count(preceding-sibling::msPart | preceding-sibling::msFrag) + 1)
          is-source: boolean(ancestor::sourceDesc)
          of-whole: choose(not($shelfmark), either($whole, $_identifier-of-whole/msName[1], $title[$is-source]))
        string: join(', ', $shown, choose(not(self::msDesc), join(', ', $of-whole, join(' ', 'Part', $number))))
      - string: either(@n, @xml:id, 'Unnamed manuscript')
    use: manuscript-description

  manuscript-description:
    params: [identifier, shelfmark, keeper, shown]
    use: tei-physical-description
    let:
      support: physDesc/objectDesc/supportDesc
      origin: history/origin
      # A catalogue in several languages may give the whole identifier once in each.
      _translated: >-
        choose(not($keeper),
          $identifier/altIdentifier[not(matches(@type, $_types-of-former-mark))]/repository[other-forms()])
      _keeper: either($keeper, $_translated[normalize-space()][not(first-form())])
      _unmoved: $_keeper[starts-with-word(., 'in-place')]
      _mark: either($shelfmark, choose(not($keeper), $_keeper/../idno[normalize-space()][1]))
      _origin-dates: ($origin | history/p)//origDate | head/origDate
      _plain-ids: >-
        $identifier/altIdentifier/idno | $identifier/idno[not(contains(concat(@type, @ana), 'iglum') or @type = 'URI')]
    properties:
      skos:altLabel: legible(wording($identifier/msName))
      dcterms:identifier:
        select: without($_plain-ids, $shelfmark[parent::msIdentifier])
        when: normalize-space()
        first:
          - {when: "starts-with(normalize-space(), 'http')", string: .}
          - string: join(' ', either(@type, parent::altIdentifier/@type), ../repository[not(parent::msIdentifier)], .)
      dcterms:abstract:
        select: msContents/*[is('summary p ab')] | summary | head/note | head[not(note or listRelation)]
        rule: _informative
      dcterms:language: {string: tokens(msContents/textLang/@mainLang | msContents/textLang/@otherLangs)}
      tg:date:
        first:
          - {select: "$_origin-dates[not(undecided(.))]", rule: time-span}
          - {select: $origin, rule: dating}
          - {select: "unwrapped($origin | $origin/p)[self::date][not($_origin-dates or undecided(.))]", rule: time-span}
      tg:origin:
        first:
          - select: ($origin | history/p)//origPlace | head/origPlace
            rule: tei-place-of-origin
            given: {made: $subject}
          - {select: "$origin[not(text()[normalize-space()])]", rule: places-in}
      dcterms:provenance:
        select: history/provenance[not(@subtype = 'autopsy')] | history/acquisition
        rule: _informative
      tg:material:
        first:
          - {select: "$support/support/descendant::material", rule: _word-for-kind}
          - string: $support/@material
      dcterms:extent: {select: $support/extent, rule: tei-extent}
      tg:dimensions:
        select: ($support | physDesc/objectDesc/layoutDesc)/descendant::dimensions
        rule: tei-dimensions
      tg:script: {string: "without(tokens(physDesc/handDesc/handNote/@script), 'unknown')"}
      skos:note:
        - physDesc/p | physDesc/additions//item[not(ancestor::item)] | physDesc/additions[not(.//item)]
        - wording(physDesc/handDesc/handNote[matches(wording(.), $_only-refers)])
        - msContents//msItem[not(title or author or rubric or incipit)]/note
      tg:citation: {select: "additional/descendant::bibl[not(within('bibl surrogates'))]", rule: citation}
      ^lrmoo:R71_has_part: {select: "parent::msDesc | parent::msPart | parent::msFrag", rule: manuscript}
      ^lrmoo:R7_exemplifies:
        when: either($shelfmark, $_keeper)
        subject: mint('item', $subject)
        keys: {select: "parent::witness", let: {declared: {rule: _witness-as-declared}}, iri: "mint('item', $declared)"}
        type: [lrmoo:F5_Item, crm:E22_Human-Made_Object]
        label:
          # A keeper alone does not tell its many holdings apart.
          - when: not($_mark)
            let: {name: "either(wording($identifier/msName)[1], choose(ancestor::sourceDesc, $title))"}
            string: join(', ', either($shown, $_keeper), $name, replace(self::msPart/@n, '^(.+)$', 'Part $1'))
          - string: choose($_translated, join(', ', $_keeper, $_mark), legible($shown))
          - string: either($keeper/@ref, $keeper/@key, 'Unnamed copy')
        properties:
          tg:shelfmark:
            when: >-
              not(placeholder($_mark) or (starts-with-word($_mark, 'no-shelfmark') and not(matches($_mark, '\d'))))
            # Among the other identifiers, a mere letter is an editor's siglum.
            string: $_mark[not(parent::altIdentifier and string-length(normalize-space()) < 3 and not(matches(., '\d')))]
          tg:collection: {select: $identifier/collection, first: [., {string: "@key"}]}
          crm:P50_has_current_keeper: {select: "without($_keeper, $_unmoved)", rule: tei-keeper}
          skos:note: $_unmoved
          crm:P49_has_former_or_current_keeper:
            select: $identifier/altIdentifier[matches(@type, $_types-of-former-mark)]/repository[normalize-space()]
            rule: tei-keeper
          crm:P55_has_current_location: {select: "$identifier/settlement[not(first-form())]", rule: town-of-keeper}
          tg:country: {select: $identifier/country, first: [., {string: "@key"}]}
    rules:
      - select: ($_origin-dates | $origin[not(.//origDate)]/date)[@cert or doubted(.)]
        let: {span: {rule: time-span}}
        rule: claim
        given: {about: $parent, role: "'tg:date'", object: $span}
      - select: $origin[not($origin//origPlace or text()[normalize-space()])]
        rule: _doubted-places
        given: {about: $parent, role: "'tg:origin'"}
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
      - {subject: {rule: group-name}, type: "crm:E74_Group", properties: {"skos:altLabel": other-forms()}}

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
        string: join(', ', wording($within)[1], wording($name)[1])
      - {text: plain-name($name), lang: "language(wording($name))"}
    properties:
      skos:altLabel:
        - {text: plain-name($name), lang: "language(wording($name))"}
        - wording($name)[position() > 1]
        - other-forms()
      dcterms:isPartOf: {select: "$within[not(first-form())]", rule: tei-keeper}
      crm:P74_has_current_or_former_residence: {select: "../settlement[not(first-form())]", rule: town-of-keeper}

  town-of-keeper:
    subject: {rule: place-within, given: {region: ../region, country: ../country}}
    properties:
      skos:altLabel: other-forms()

  # "England or France" is the origin of neither, and stays as two claims. Of "England, perhaps Oxford" it is England.
  tei-place-of-origin:
    params: [made]
    let:
      places:
        first:
          - {when: "not(@ref or @key)", rule: places-in, given: {_with-undecided: true()}}
          - {rule: place-name}
      undecided: (* and matches(text(), $tei-alternative)) or undecided(.)
      _parts: unwrapped(.)
      _sure: {when: "not($undecided or @ref or @key) and undecided($_parts)", rule: places-in}
      claims:
        select: $places
        when: $undecided or @cert or doubted(. | $_parts)
        rule: claim
        given: {about: $made, role: "'tg:origin'", object: $value, spelling: ., _doubt: doubt($_parts)}
    iri: choose(not($undecided), choose(undecided($_parts), $_sure, $places))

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
          size: either(replace(edited(.), '(\d)\.$', '$1'), @quantity, join('–', either(@min, @atLeast), either(@max, @atMost)))
          unit: choose(not(matches($size, '[cm]m|in\b')), either(@unit, ../@unit))
        string: choose(matches($size, '[1-9]'), join(' ', either(@type, local-name()), $size, $unit))
    string: "choose($measures, join(': ', @type, join(', ', $measures)))"
