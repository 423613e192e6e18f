# yaml-language-server: $schema=schema.json
description: Part of tei.yaml. The header describes the file as an edition, with its modern makers.

variables:
  titles: teiHeader/fileDesc/titleStmt/title[normalize-space()]
  title: either($titles[@type = 'main' or @level = 'a'][1], $titles[1])

rules:
  edition:
    select: self::*[not(self::mei:*)]
    let:
      about: teiHeader/fileDesc
      publication: $about/publicationStmt
    subject: $file
    type: tg:SourceFile
    label: [$title, {string: file-path()}]
    properties:
      tg:path: {string: file-path()}
      dcterms:title: $titles
      dcterms:bibliographicCitation:
        string: >-
          join('. ',
            either(edited($title), file-path()),
            replace(join(', ', edited($about/titleStmt/editor[not(@role = 'general')], $about/titleStmt/editor/idno | $about/titleStmt/editor/affiliation)), '^(.+)$', 'Ed. $1'),
            either($publication/publisher[1]/orgName[1], $publication/publisher[1], $publication/authority[1]),
            substring($publication/date[1], 1, 4))
      dcterms:license: {select: $publication/availability/licence, rule: licence}
      dcterms:rights: $publication/availability[not(licence/@target)]
      dcterms:publisher: {select: "$publication/*[self::publisher or self::authority]", rule: group-name}
      rel:dst: {select: $publication/distributor, rule: group-name}
      rel:pup:
        select: $publication/pubPlace[not(matches(., '(?i)^(online|https?://.*)$'))]
        rule: place-name
      rel:fnd: {select: $about/*/funder, rule: group-name}
      rel:spn: {select: $about/*/sponsor, rule: group-name}
      dcterms:issued: {string: "either($publication/date/@when, $publication/date)"}
      dcterms:identifier: {string: "$publication/idno[not(@type = 'deprecated')]"}
      tg:edition: {string: "either(edited($about/editionStmt/edition), $about/editionStmt/edition/@n)"}
      dcterms:language: {string: teiHeader/profileDesc/langUsage/language/@ident}
      dcterms:abstract: teiHeader/profileDesc/abstract
      dcterms:subject: {select: teiHeader/profileDesc/textClass/*, rule: subjects}
      skos:note: $about/notesStmt/note
      dcterms:isPartOf:
        - {select: $about/seriesStmt, rule: series}
        - {select: "parent::teiCorpus", iri: $file}
    rules:
      - {select: "$about/*[self::titleStmt or self::editionStmt]", subject: $file, use: credits}
      # Without a text there is no work, and the author is the author of the file.
      - when: not($work)
        subject: $file
        properties:
          dcterms:creator: {select: $about/titleStmt/author, rule: agent}

  series:
    repeats: true
    let:
      name: title[1]
    subject:
      - own-iri(idno)
      - mint('series', $name)
    type: tg:Series
    label: [$name, {string: idno}]
    use: credits

  credits:
    properties:
      rel:edt: {select: editor, rule: agent}
      rel:rth: {select: principal, rule: agent}
      dcterms:contributor: {select: "respStmt/*[not(self::resp or self::note)]", rule: agent}
      tg:credit:
        - {select: editor, rule: editor-credit}
        - {select: respStmt, rule: stated-credits}
    rules:
      - select: respStmt[resp/@key or resp/@ref]/*[not(self::resp or self::note)]
        let:
          role: {select: "either(preceding-sibling::resp[1], ../resp[1])", rule: relator}
        subject: $parent
        properties:
          $role: {rule: agent}

  editor-credit:
    repeats: true
    let:
      agent: {rule: agent}
    rule: credit
    given: {agent: $agent, role: "'http://id.loc.gov/vocabulary/relators/edt'", wording: "@role"}

  # A key that is no MARC code gives no role, and the wording remains.
  stated-credits:
    repeats: true
    subject:
      select: "*[not(self::resp or self::note)]"
      let:
        agent: {rule: agent}
        task: either(preceding-sibling::resp[1], ../resp[1])
        role: {select: $task, rule: relator}
      rule: credit
      given: {agent: $agent, role: $role, wording: "either(edited($task), $task/@key)"}

  relator:
    when: either(@key, @ref)
    let:
      code: replace(either(@key, @ref), '^.*[:/#]|\.html$', '')
    iri: choose(contains($marc, concat(' ', $code, ' ')), concat('rel:', $code))

  subjects:
    subject:
      - select: self::keywords/descendant::*[self::term or self::item[not(term)]]
        rule: term
      - select: self::catRef
        rule: categories
        given: {pointers: "@target"}
      - select: self::classCode
        rule: concept-spelled
        given: {kind: "'keyword'", spelling: .}
