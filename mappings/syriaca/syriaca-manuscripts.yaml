# yaml-language-server: $schema=../schema.json
description: Part of syriaca.yaml. The manuscripts that a work's record cites, by URI, by msIdentifier or in prose.

# Regular expressions for a citation such as
#   et (2): mss Town, Library, Add. 7 (olim 12), f. 1-9 + Add. 8 (extrait) + ms de Perse
variables:
  # The name, and after a comma the folios, pages or quires. "or. fol. 619" is a shelfmark, and has no comma.
  locus-pattern: >-
    '(?i)^(.*?)(?:(?:,[ ,-]*| (?=foll\.))(?=(?:ff?|foll?|fols|pp?|cah)(?:\.| \d)|\d+(?:[rv]+\b|ff))(?![^()]*\))(.*))?$'
  # A "+" parts two manuscripts, unless it stands in brackets or only further folios follow.
  plus-pattern: >-
    '(?:\+|(?<=\))(?=mss? [A-Z]))(?![^()]*\))(?! *(?:(?:ff?|foll?|pp?|cah)\. |\d+[rv]\b|\d+-))'
  # After "+": a shelfmark alone, which is in the library named before it.
  same-library-pattern: >-
    '(?! *(?:[^,+(]* )?[Mm]ss?\b)[^,+(]*\d'
  # The number of the edition that used the manuscript: "et (2):".
  edition-pattern: >-
    '(?i)^\W*(?:(?:et|[eé]d) \([\d et]+\):?|[eé]d:|extrait de [^,:]+:) *'
  # What stands between that and the name: "ms", "collation du ms".
  lead-in-pattern: >-
    '(?i)^(?:collation |variantes )?(?:du )?(?:(?:mss?\.?|manuscrip?ts?) +)+(?:\([^()]*\) )?(?:de (?=[^,]+,[^,]+,[^,]*\d))?'
  # Brackets that speak of the text or of the manuscript's fate. Others, such as "(Vosté)", say whose number it is.
  aside-pattern: >-
    '(?i) *\((?:\L<syriaca-asides>\b|\d+ \L<syriaca-counted>\b)[^()]*\)'
  # The words of a sentence about manuscripts, which names none.
  remark-pattern: >-
    '(?i)^[^(]*(?:\b\L<syriaca-remarks>\b|\bno\b(?!\.| ?\d))'
  # Words that many libraries and shelfmarks share, so that they do not say where a manuscript is.
  common-words-pattern: >-
    '(?i)\b\L<syriaca-common-words>\b'
  # A manuscript's number: in digits, in Roman numerals, or as in "cod. A".
  _syriaca-number-pattern: >-
    '\d|\b[IVXLC]{2,}\b|\bcod\. [A-Za-z]+$'
  # What describes a manuscript and is no shelfmark: "de Perse", "copie du …", or mere folios.
  _syriaca-description-pattern: >-
    '(?i)^(?:d[eu] |d[’\x27]|of |from )|^[^,]*\b(?:mss? d[eu’\x27]|copi|copy)|^\d|\d[rv]?-\d+[rv]$'
  # The least that can name a manuscript: a word before any bracket, a letter with a number, or what follows "ms".
  _syriaca-name-pattern: >-
    '^[^(]*(?:[^\W\d]{3}|\w\.? ?\d.*[A-Za-z])|^\w+\.? \d|\bmss? \w'
  # A lead-in that says more than "ms".
  _syriaca-telling-pattern: >-
    '(?i)^(?:collation|variantes|mss? \()'

rules:
  # The work's text in each manuscript that a bibl cites. A remark such as "The witnesses are undetermined" has none.
  manuscript-texts:
    let:
      prose: edited(., *[not(is('hi ref foreign placeName orgName persName'))])
    first:
      - {when: msIdentifier, rule: identified-manuscript-text}
      # A link to the library's page has the shelfmark as its text.
      - when: not(title) and *[1][self::ref][not(preceding-sibling::text()[normalize-space()])]
        subject: {rule: manuscript-text, given: {wording: "edited(ref[1])"}}
        properties:
          skos:note: {string: "edited(., listRelation)"}
      - when: title or idno or ptr
        let:
          titled: join(' ', title, choose(matches($prose, '\d'), $prose))
        rule: manuscript-text
        given:
          wording: either($titled, $prose, idno[contains(@type, 'helfmark')], idno[not(@type = 'URI')])
      - when: matches($prose, $plus-pattern)
        rule: manuscripts-in-list
        given: {prose: $prose}
      - when: not(msIdentifier or title or idno or ptr) and not(matches($prose, $plus-pattern))
        rule: manuscript-text
        given: {wording: $prose}

  # "Town, Library, Add. 7 + Add. 8 + Other Town, …": each library in turn, and each shelfmark in it.
  manuscripts-in-list:
    params: [prose]
    subject:
      select: split($prose, concat($plus-pattern, '(?!', $same-library-pattern, ')'))
      let:
        head: replace($value, concat($plus-pattern, '.*'), '')
        bare: replace(replace($head, $edition-pattern, ''), $lead-in-pattern, '')
        # All before the first number, and of that all up to the last comma.
        series: replace($bare, '^((?:[^\d(]|\([^()]*\))*).*$', '$1')
        library: replace($series, '[^,]*$', '')
      subject:
        select: split($value, $plus-pattern)
        rule: manuscript-text
        given:
          wording: choose($position = 1, $value, join(' ', choose(matches($value, '^\d'), $series, $library), $value))
          # The list as it is written stays one citation.
          list: here()

  manuscript-text:
    params: [wording, list]
    let:
      whole: replace($wording, $edition-pattern, '')
      _without-locus: replace($whole, $locus-pattern, '$1')
      described: replace($_without-locus, $aside-pattern, '')
      bare: replace($described, $lead-in-pattern, '')
      _is-numbered: matches($bare, $_syriaca-number-pattern) and not(matches($bare, $_syriaca-description-pattern))
      # Both a number and a holder. Anything less may be another manuscript each time.
      known: $_is-numbered and matches(replace($bare, $common-words-pattern, ''), '^[^\d(]*[^\W\d]{2}')
      # "ms de Perse" is a description, and needs its first word.
      name: choose($known, $bare, $described)
      locus: replace($whole, $locus-pattern, '$2')
      uri: {when: ptr or idno, rule: manuscript-uri}
    subject:
      when: $uri or (not(matches($name, $remark-pattern)) and matches($name, $_syriaca-name-pattern))
      subject: choose($list, mint('expression', $list, $wording), here())
      label: {string: "either(join(', ', $name, either($locus, biblScope, citedRange)), $uri)"}
      properties:
        tg:locus: {string: $locus}
        # The citation as it is written, where the label leaves some of it out.
        skos:note:
          when: not($list) and (matches($whole, $_syriaca-telling-pattern) or matches($_without-locus, $aside-pattern))
          string: $whole
        prov:wasDerivedFrom:
          when: $list
          subject: $list
          type: lawd:Citation
          label: {rule: reference-text}
        ^lrmoo:R4_embodies:
          rule: codices
          given:
            uri: $uri
            name: $name
            key: choose($known, lower($name))
            text: $subject
            shelfmarks: either(idno[contains(@type, 'helfmark')], choose($known or title[@type = 'shelfmark'], $name))

  identified-manuscript-text:
    let:
      marks: (msIdentifier | msIdentifier/altIdentifier)/*[is('idno title')][not(contains(., '://'))][normalize-space()]
      mark: either($marks[parent::msIdentifier], $marks[contains(@type, 'helfmark')], $marks)[1]
      holder: msIdentifier/*[is('settlement institution repository')][normalize-space()]
      # A title with a comma already says where the manuscript is.
      _full-title: edited($mark[self::title][contains(., ',')])
      name: either($_full-title, join(', ', $holder, msIdentifier/collection, either($mark, msIdentifier/msName)))
      uri: {rule: manuscript-uri}
    subject: choose($uri or $name, here())
    label: {string: "either($name, $uri)"}
    properties:
      ^lrmoo:R4_embodies:
        rule: codices
        given:
          uri: $uri
          name: $name
          key: choose($holder and $mark and not(placeholder($mark)), lower($name))
          text: $subject
          shelfmarks: $mark[not(placeholder(.))]

  # ".../manuscript/12#a1" is one item of manuscript 12. A pointer to a catalogue is not the manuscript's URI.
  manuscript-uri:
    let:
      _pointers: ptr/@target[not(contains(., '/cbss/') or contains(., '/bibl/') or contains(., '/work/'))]
      _uris: (. | msIdentifier)/idno[@type = 'URI']
    iri: own-iri(replace($_pointers | $_uris, '(/(?:manuscript|ms)/[^/#]+)#.*$', '$1'))

  # The manuscript that holds $text. Without a URI or a $key, it is never taken for another.
  codices:
    params: [uri, name, key, text, former, shelfmarks]  # Only ../past/syriaca.yaml gives and reads $former.
    subject: either($uri, mint('manuscript', $key), mint('manuscript', $text))
    type: lrmoo:F3_Manifestation
    # Of the names that several records give to one URI, the one with the library is the best.
    label: [{string: "choose(matches($name, ','), $name)"}, {string: $name}, {string: $uri}]
    properties:
      ^tg:witness: {iri: $work}
      tg:date: {select: date, rule: time-span}
      skos:altLabel: msIdentifier/msName
      dcterms:identifier:
        select: (. | msIdentifier | msIdentifier/altIdentifier)/idno[normalize-space()][not(contains(., '://'))]
        string: choose(not(normalize-space() = edited($shelfmarks)), join(' ', @type, .))
      rdfs:seeAlso:
        when: msIdentifier or ref
        iri: without(iri(msIdentifier//idno[@type = 'URI'] | ref/@target), $subject)
      dcterms:isReferencedBy:
        select: ptr[contains(@target, '/cbss/') or contains(@target, '/bibl/')]
        rule: cited-publication
      tg:citation: {select: "bibl | note/bibl", rule: citation}
      ^lrmoo:R7_exemplifies:
        subject: mint('item', $subject)
        type: [lrmoo:F5_Item, crm:E22_Human-Made_Object]
        label: [{string: "choose(matches($name, ','), $name)"}, {string: $name}, {string: $uri}]
        properties:
          tg:shelfmark: {string: $shelfmarks}
        rules:
          - {select: msIdentifier, subject: $parent, use: syriaca-whereabouts}

  # The records link a manuscript to its catalogue entry by a relation, which also keeps its own triple.
  catalogue-entry:
    select: text/body/bibl/bibl/listRelation/relation[@ref = 'lawd:hasCitation']
    subject: {rule: pointed-things, given: {pointers: "@active"}}
    properties:
      tg:citation: {select: "find(@passive)", rule: source}

  # Called on an msIdentifier, with the copy as its subject.
  syriaca-whereabouts:
    properties:
      tg:collection: collection
      tg:country: country
      crm:P55_has_current_location: {select: settlement, rule: place-name}
      # By name, since a repository's @ref is a place in the gazetteer. "Library" alone is no body.
      crm:P50_has_current_keeper:
        subject: mint('group', join(', ', institution, repository), settlement)
        type: crm:E74_Group
        label: {string: "join(', ', institution, repository)"}
