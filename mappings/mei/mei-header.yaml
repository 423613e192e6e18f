# yaml-language-server: $schema=../schema.json
description: Part of mei.yaml. The file description is about the file, apart from those who made the music.

tables:
  # The roles that a file's title statement gives for the music in it. All others are about the file.
  mei-musical-roles:
    {arr: yes, att: yes, aut: yes, cmp: yes, cre: yes, dte: yes, dub: yes, lbt: yes, lyr: yes, prf: yes, trl: yes}

rules:
  mei-file:
    select: self::mei:* | self::mycoreobject
    let:
      about: descendant::mei:fileDesc[1]
      title: $about/mei:titleStmt/mei:title[normalize-space()]
      publication: $about/mei:pubStmt
      publishers: $publication/mei:publisher
    subject: $file
    type: tg:SourceFile
    label: [{select: $title, rule: mei-title}, {string: file-path()}]
    properties:
      tg:path: {string: file-path()}
      dcterms:title: $title
      dcterms:bibliographicCitation:
        let:
          publisher-names: join(', ', edited($publishers, $publishers//mei:address))
          issued: either(edited($publication/mei:date[normalize-space()][1]), string($publication/mei:date/@isodate))
        string: join('. ', either(edited($title[1]), file-path()), $publisher-names, $issued)
      dcterms:publisher: {select: $publishers, rule: mei-agents}
      rel:pup: {select: $publication/mei:pubPlace, rule: mei-places}
      dcterms:issued: {select: $publication/mei:date, string: "either(normalize-space(@isodate), .)"}
      dcterms:identifier: {select: "$publication/mei:identifier | $about/../mei:altId", rule: mei-identifier}
      tg:edition: {string: $about/mei:editionStmt/mei:edition}
      dcterms:license:
        iri: $publication//mei:useRestrict/descendant-or-self::*/@*[one-of(name(), 'target auth.uri authURI')]
      dcterms:rights: $publication//mei:useRestrict
      dcterms:isPartOf: {select: $about/mei:seriesStmt, rule: mei-series}
      dcterms:source: {select: $about/mei:sourceDesc/mei:source, rule: mei-manifestation}
      skos:note: {select: "$about/mei:notesStmt/mei:annot[not(@type = 'private_notes')]"}

  mei-header-roles:
    let:
      score: {select: "parent::mei:mei", rule: mei-score}
      # A header inside another document describes its own score, and not the whole file.
      edition: either(choose(../parent::*, $score), $file)
      work:
        first:
          - {select: "parent::mei:mei", rule: mei-score-work}
          - {rule: mei-only-work}
          - iri: $edition
    subject: $file
    rules:
      - select: mei:fileDesc/*[is('mei:titleStmt mei:editionStmt mei:pubStmt')]
        let:
          role-elements: "*[lookup('mei-role-elements', local-name())]"
          names: $role-elements/*[one-of(local-name(), $mei-agent-names)]
        subject: $file
        rules:
          # An element such as composer stands for the name, unless it holds name elements.
          - select: mei:respStmt/*[not(is('mei:resp mei:head'))] | $names | without($role-elements, $names/..)
            let:
              roles: {rule: mei-stated-roles}
            first:
              - when: lookup('mei-musical-roles', replace($roles, '^.*/', ''))
                rule: mei-role
                given: {work: $work, text: $score}
              - {rule: mei-credit, given: {edition: $edition}}

  mei-credit:
    params: [edition]
    let:
      agent: {rule: mei-agent}
      roles: {rule: mei-stated-roles}
      task: {rule: mei-task}
    subject: $edition
    properties:
      dcterms:contributor: {iri: $agent}
      $roles: {iri: $agent}
      tg:credit:
        rule: credit
        given: {agent: $agent, role: $roles, wording: "either(normalize-space(@role), $task)"}

  mei-series:
    let:
      name: join('. ', mei:title)
    subject: mint('series', $name)
    type: tg:Series
    label: {string: $name}
    properties:
      dcterms:identifier: {select: "mei:identifier", rule: mei-identifier}
      rdfs:seeAlso: {iri: "(mei:title | mei:identifier)/*/@target"}
    rules:
      - {rule: mei-roles, given: {work: $parent}}
