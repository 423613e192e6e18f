# yaml-language-server: $schema=../schema.json
description: Part of tei.yaml. The work whose text a file holds.
extends: [tei-passages, tei-apparatus]

variables:
  # A file may hold a text, or a chapter of one, with no header.
  _is-piece-of-text: is('text group body div div1')
  _text: choose($_is-piece-of-text, ., text)
  # A file that only lists persons, entries or manuscripts holds no work.
  _first-words: >-
    $_text/descendant::*[is('p l ab u app')]
      [is('l app') or normalize-space() or descendant::gap]
      [not(within('person personGrp place org event entry entryFree msDesc bibl front back note'))]
      [not(ancestor::div[@type = 'bibliography'])][1]
  _rows-and-items: >-
    choose(not($_first-words), $_text/descendant::*[is('row item')][normalize-space()]
      [not(within('person personGrp place org event entry entryFree msDesc bibl front back note'))]
      [not(ancestor::div[@type = 'bibliography'])])
  _included-texts: text/group/descendant::text[@copyOf][not(*)]
  # A list whose items have ids is a register.
  has-text: >-
    either($_first-words, choose(not($_rows-and-items[self::item]/@xml:id), $_rows-and-items[1]), $_included-texts[1])
  work: choose($has-text, mint('work', $file))
  expression: choose($work, mint('expression', $file))

rules:
  work:
    select: self::*[$work and not($_is-only-apparatus)]
    let:
      _title-statement: teiHeader/fileDesc/titleStmt
    subject: $work
    keys: {rule: _keys-of-work}
    type: lrmoo:F1_Work
    describes: true
    label: [$title, {string: file-name()}]
    properties:
      skos:altLabel: $own-titles
      owl:sameAs: {select: $_title-of-work, iri: "choose(count(tokens(@ref)) = 1, authority('work', @ref))"}
      dcterms:identifier: {string: $_cts-work}
      lrmoo:R3_is_realised_in: {rule: expression}
      # A motto or a quotation is not how the work begins.
      tg:incipit:
        when: $tei-with-text
        let:
          opening: >-
            text/descendant::*[is('l p ab')][ancestor::body][normalize-space()]
              [not(within('note head epigraph argument stage castList'))][1]
        first:
          - select: $opening[self::l][not(within('quote cit'))]
            when: not(ancestor::div[@type = 'translation' or @type = 'commentary'][preceding-sibling::div])
            rule: spoken-text
      tg:date:
        first:
          - {select: "teiHeader/profileDesc/creation/*[is('date origDate')]", rule: time-span}
          - {select: teiHeader/profileDesc/creation, rule: dating}
      tg:origin:
        select: teiHeader/profileDesc/creation/*[is('placeName origPlace settlement') or @type = 'place']
        rule: place-name
      skos:historyNote: teiHeader/profileDesc/creation[text()[normalize-space()]]
      tg:witness: {rule: source-of-text}
    rules:
      - {select: teiHeader/fileDesc/titleStmt/author, rule: work-role, given: {work: $work, text: $expression}}
      # The editors made the file, but a translator made the text.
      - select: >-
          $_title-statement/editor[@role] | $_title-statement/respStmt[count(resp) = 1]/*[is('name persName orgName')]
        let:
          roles: [{rule: stated-roles}, {iri: "lookup('roles', fold(../resp))"}]
        # Beside an edition, the translation is the translator's. Of several, nothing says which.
        subject:
          - {select: "choose($_main-parts and count($_translations) = 1, $_translations)", rule: companion-text}
          - choose(not($_main-parts and $_translations), $expression)
        properties:
          rel:trl: {when: "matches($roles, '/trl$')", rule: agent}

  # The text as this file has it.
  expression:
    subject: $expression
    type: lrmoo:F2_Expression
    describes: true
    label: [$title, {string: file-name()}]
    properties:
      dcterms:language:
        let:
          used: teiHeader/profileDesc/langUsage/language
          parts: text/body/*[is('div div1 lg p ab')][normalize-space()]
          beside: $parts[one-of(@type, 'commentary apparatus bibliography notes') or @type = 'translation' and not(@xml:lang)]
          texts: either($parts[@type = 'edition'], without($parts, $beside))
          # A part that names no one language has those of its own parts.
          open: $texts[not(@xml:lang) or @xml:lang = 'mul']
          marked: $open/descendant::*[is('div div2 div3 lg p ab')][@xml:lang][not(within('note quote cit epigraph'))]
          # A few paragraphs in French do not make a French novel.
          inner: choose($marked[is('div div2 div3')] or 20 * count($marked) > count($open/descendant::p), $marked)
          of-parts: without($texts/@xml:lang | $inner/@xml:lang, choose($inner, 'mul'))
          unmarked: $open/descendant-or-self::*[is('p ab l')][not(ancestor-or-self::*[@xml:lang][ancestor::body])][1]
          of-text: choose($unmarked or not($of-parts), either(text/body/@xml:lang, text/@xml:lang, $_text/@xml:lang))
          of-source: teiHeader/fileDesc/sourceDesc/msDesc/msContents/textLang/@mainLang
          # Where the editors translate or comment in the file's language, it is theirs.
          of-root: choose(not($edition-parts and $parts[@type != 'edition'][lang(string(ancestor::TEI/@xml:lang))]), @xml:lang)
          of-file: either(choose(count($used) = 1, $used/@ident), $of-root, $used[@usage > 50]/@ident)
          of-rest: choose(not($of-parts) or ($unmarked and not($edition-parts)), either($of-source, $of-file))
        string: tokens(join(' ', $of-parts, either($of-text, $of-rest)))
      dcterms:identifier: {string: $_cts-urn}
      tg:textStatus: {string: "choose(not($_main-parts), text/body/div[@type = 'translation'][1]/@type)"}
      dcterms:type:
        - {select: text, rule: categories, given: {pointers: "@ana"}}
        - {select: "text/@type | text/@subtype", rule: concept-spelled, given: {kind: "'text-type'", spelling: $value}}
      ^lrmoo:R4_embodies: {rule: source-of-text}
      lrmoo:R75_incorporates: {select: "text/descendant::notatedMusic/mei:mei", rule: mei-score}

  source-of-text:
    subject: {select: $only-source, rule: described-source}
