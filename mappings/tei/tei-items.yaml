# yaml-language-server: $schema=../schema.json
description: Part of tei.yaml. The texts in a manuscript, and the works that they are.

rules:
  # The text that one item of a manuscript is.
  manuscript-item:
    select: descendant::*[is('msItem msItemStruct')]
    let:
      work: {rule: item-work}
      codex: {select: "ancestor::msDesc[1]", rule: manuscript}
      part: {select: "ancestor::*[is('msDesc msPart msFrag')][1]", rule: manuscript}
      locus: {select: "locus | locusGrp/locus", rule: tei-locus}
    subject: choose($work, mint('expression', here(), $work))
    type: lrmoo:F2_Expression
    describes: true
    label:
      - legible(wording(title))
      - {select: rubric, rule: copied-words}
      - {select: incipit, rule: copied-words}
      - {string: "either(title/@key, title/@ref, replace(@n, '^(.+)$', 'Item $1'))"}
      - {string: "either(replace(join(' and ', author), '^(.+)$', 'A text by $1'), 'Untitled text')"}
    properties:
      ^lrmoo:R3_is_realised_in: {iri: $work}
      ^lrmoo:R4_embodies: [{iri: $codex}, {iri: $part}]
      ^lrmoo:R5_has_component: {select: "parent::msItem | parent::msItemStruct", rule: manuscript-item}
      tg:n: {string: "@n"}
      tg:locus:
        first:
          - {string: $locus}
          - {select: "*[is('title rubric incipit explicit finalRubric')]//locus", rule: tei-locus}
      tg:rubric: {select: rubric | finalRubric, rule: copied-words}
      tg:incipit: {select: incipit, rule: copied-words}
      tg:explicit: {select: explicit, rule: copied-words}
      skos:note: note | colophon | p
      dcterms:language: {string: "tokens(textLang/@mainLang | textLang/@otherLangs)"}
      tg:citation: {select: "bibl | listBibl/bibl", rule: citation}
    rules:
      - let:
          text: $parent
        subject: $work
        properties:
          tg:witness: {iri: $codex}
          # Where the beginning is lost, the first words of the copy are not those of the work.
          tg:incipit: {select: "incipit[not(@defective = 'true')]", rule: copied-words}
        rules:
          - select: author | editor | respStmt/*[not(is('resp note'))]
            rule: work-role
            given: {work: $work, text: $text, source: $part, locus: "join(', ', $locus)"}

  # They are in the language of the manuscript, and not in that of its catalogue.
  copied-words:
    let:
      stated: (ancestor::*[is('msItem msContents')][textLang][1]/textLang)[last() = 1][not(@otherLangs)]/@mainLang
      _words: legible(wording(.))
    first:
      - {when: "@xml:lang or ../@xml:lang or */@xml:lang", text: $_words}
      - {when: $stated, text: $_words, lang: $stated}
      - string: $_words

  tei-locus:
    string: either(edited(.), join('–', @from, without(@to, @from)), replace(@target, '#', ''))

  item-work:
    let:
      titles: title[not(placeholder(.))]
      ids: identifying($titles/@ref)
      # A register's key, whether it stands in @key or as a pointer that leads to no file.
      keys: either(identifying($titles/@key), replace(tokens($ids), '^.*#|^.*[:/].*$', ''))
    first:
      - {rule: _work-with-id, given: {ids: $ids, keys: $keys}}
      - when: "*[is('title author rubric incipit')][normalize-space() or @ref or @key]"
        subject: mint('work', here())
        type: lrmoo:F1_Work
        describes: true
        label:
          - legible(wording(title))
          - {select: rubric, rule: copied-words}
          - {select: incipit, rule: copied-words}
          - {string: "replace(join(' and ', author), '^(.+)$', 'A text by $1')"}
          - {string: "'Untitled text'"}
        properties:
          skos:altLabel: legible(wording(title))

  _work-with-id:
    params: [ids, keys]
    subject:
      - own-iri($ids)
      - by-authority('work', $ids)
      - {select: $keys, iri: "mint('work', 'key', $value)"}
    # Titles with different keys are different works.
    keys:
      select: choose(not(matches(join(' ', $keys), '^(\S+) (?!\1( |$))')), $keys)
      iri: mint('work', 'key', $value)
    type: lrmoo:F1_Work
    label: [legible(wording(title)), {string: "either($keys, $ids)"}]
    properties:
      skos:altLabel: legible(wording(title))
      owl:sameAs:
        iri: authority('work', $ids)
      tg:describedIn: {when: not(iri($ids)), iri: $file}

  # Called on an `author` or `editor` of a work, or on a name in a respStmt.
  work-role:
    params: [work, text, source, locus]
    let:
      agent: {rule: agent}
      task: choose(parent::respStmt, either(preceding-sibling::resp[1], ../resp[1]))
      default:
        first:
          - iri: choose(self::author, 'rel:aut', choose(self::editor, 'rel:edt'))
          - {select: $task, rule: relator}
          - iri: lookup('roles', fold($task))
      copy:
        select: choose($source and (@role or */@role or $task), ancestor::*[is('msDesc msPart msFrag')][1])
        rule: tei-copy
    subject: $work
    rules:
      # Several names in one `author` may each have a role or a doubt of their own.
      - select: choose(not(@role or @cert) and (several-names()[@role] or doubted(several-names())), several-names(), .)
        let:
          named: {first: [{when: "is('author editor')", iri: $agent}, {rule: agent}]}
        rule: role
        given:
          work: $work
          agent: $named
          default: $default
          text: $text
          source: $source
          copy: $copy
          locus: choose(not(self::author) and @role, $locus)
      - select: $agent
        when: $task and not($default or @role)
        rule: claim
        given: {about: "either($text, $work)", object: $value, wording: "either(edited($task), $task/@key)"}
