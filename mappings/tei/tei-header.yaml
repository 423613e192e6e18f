# yaml-language-server: $schema=../schema.json
description: Part of tei.yaml. The header describes the file as an edition, with its modern makers.

variables:
  titles: teiHeader/fileDesc/titleStmt/title[normalize-space()]
  # The titles of this text itself, without those of its series and without subtitles.
  _titles-of-text: $titles[not(@level = 's' or @level = 'j' or (@level = 'm' and ../title/@level = 'a'))]
  _titles-of-series: choose($titles[2], $titles[one-of(@level, 's j') or one-of(@type, 's series')])
  _types-of-subtitle: "'sub subtitle subordinate desc volume s series collection date iso-date'"
  own-titles: $_titles-of-text[not(one-of(@type, $_types-of-subtitle))]
  title: either($own-titles[@type = 'main' or @level = 'a'][1], $own-titles[1], $titles[1])

rules:
  edition:
    select: self::*[not(self::mei:*)]
    let:
      about: teiHeader/fileDesc
      publication: $about/publicationStmt
      issued: {select: $publication/date, string: "either(@when, @when-iso, replace(., '^\\D*$', ''))"}
    subject: $file
    type: tg:SourceFile
    label: [$title, {string: file-path()}]
    properties:
      tg:path: {string: file-path()}
      dcterms:title: either(without($titles, $_titles-of-series), $titles)
      tg:containerTitle: $_titles-of-series
      dcterms:bibliographicCitation:
        let:
          editors:
            select: $about/titleStmt/editor[not(@role) or @role = 'editor' or @role = 'creator']
            string: either(plain-name(name-forms()[1]), edited(., idno | affiliation | email))
          publishers: $publication/*[is('publisher authority')][normalize-space()]
          publisher: either($publishers[self::publisher][1]/orgName[1], $publishers[self::publisher][1], $publishers[1])
          edited-by: replace(join(', ', $editors), '^(.+)$', 'Ed. $1')
          year: replace(join(' ', $issued), '^.*?(\d{4}([-–]\d{4})?).*$|^.*$', '$1')
          with-contact: $publisher[email or address]
          published-by: either($with-contact/text()[normalize-space()][1], $with-contact/name[1], plain-name($publisher))
          parts: join('. ', either(edited($title), file-path()), $edited-by, $published-by, $year)
        string: either(edited($_own-citation), replace($parts, '(?<=[^.][.?!])\. ', ' '))
      dcterms:license: {select: $publication/availability/licence, rule: licence}
      dcterms:rights: $publication/availability[not(licence/@target)]
      dcterms:publisher: {select: "$publication/*[is('publisher authority')]", rule: _publisher-of-file}
      rel:dst: {select: $publication/distributor, rule: tei-body}
      rel:pup: {select: $publication/pubPlace, rule: tei-place-of-publication}
      rel:fnd: {select: $about/*/funder, rule: tei-body}
      rel:spn: {select: $about/*/sponsor, rule: tei-body}
      dcterms:issued: {string: $issued}
      dcterms:identifier: {string: "$publication/idno[not(@type = 'deprecated')]"}
      tg:edition: {select: $about/editionStmt/edition, first: [{rule: _parts-with-commas}, {string: "@n"}]}
      dcterms:language: {string: teiHeader/profileDesc/langUsage/language/@ident}
      dcterms:extent: {select: $about/extent, rule: tei-extent}
      dcterms:abstract: teiHeader/profileDesc/abstract
      dcterms:subject: {select: teiHeader/profileDesc/textClass/*, rule: subjects}
      dcterms:source: {select: $described-sources, rule: described-source}
      skos:note: $about/notesStmt/note | $_notes-on-books
      dcterms:references: {select: $_notes-on-books//bibl, rule: _publication-meant}
      dcterms:isPartOf:
        - {select: $about/seriesStmt, rule: series}
        - {select: "parent::teiCorpus", iri: $file}
    rules:
      - {select: "$about/*[is('titleStmt editionStmt')]", subject: $file, use: credits}
      # Without a text there is no work, and the author is the author of the file.
      - select: $about/titleStmt/author[not($work)]
        let:
          roles: {rule: roles-in-attribute, given: {default: "'dcterms:creator'"}}
        subject: $file
        properties:
          $roles: {rule: agent}
          tg:credit: {when: "@role", rule: editor-credit}

  # An editor may be her own publisher.
  _publisher-of-file:
    let:
      persons: ../../titleStmt/descendant::*[is('author editor persName')][not(orgName)]
    first:
      - when: not(*) and . = $persons and word-count(.) > 1 and not(has-word(., 'organisations'))
        rule: _person-in-place-of-body
      - rule: tei-body

  tei-place-of-publication:
    when: not(is-word(., 'online') or matches(., '(?i)^https?://'))
    first:
      - {when: "not(@ref or @key or idno or text()[normalize-space()])", rule: places-in}
      - {when: not(address), rule: place-name}

  series:
    repeats: true
    let:
      name: either(title[normalize-space()], p[normalize-space()])[1]
    subject:
      - own-iri(idno)
      - mint('series', $name)
    type: tg:Series
    label: [$name, {string: idno}]
    properties:
      dcterms:title: title
    use: credits

  credits:
    properties:
      rel:rth: {select: principal, rule: agent}
      dcterms:contributor: {select: "respStmt/*[is('name persName orgName')]", rule: agent}
      tg:credit:
        - {select: editor, rule: editor-credit}
        - {select: respStmt, rule: stated-credits}
    rules:
      - select: editor | respStmt[*/@role or resp/@key or resp/@ref]/*[is('name persName orgName')]
        let:
          roles: {rule: stated-roles}
        subject: $parent
        properties:
          $roles: {rule: agent}

  # The roles of an `editor`, or of a name in a respStmt.
  stated-roles:
    repeats: true
    first:
      - {rule: roles-in-attribute, given: {default: "choose(self::editor, 'rel:edt')"}}
      - when: not(is('editor author'))
        subject: {select: "either(preceding-sibling::resp[1], ../resp)", rule: relator}

  editor-credit:
    repeats: true
    let:
      agents: {rule: agent}
      roles: {rule: stated-roles}
    subject:
      select: $agents
      rule: credit
      given: {agent: $value, role: $roles, wording: "@role"}

  # A key that is no MARC code gives no role, and the wording remains.
  stated-credits:
    repeats: true
    subject:
      select: "*[is('name persName orgName')]"
      let:
        agent: {rule: agent}
        # Where tasks and names take turns, each name has the task before it, or else the one after it.
        task-leads: ../*[1][self::resp] and ../*[not(self::resp)]/following-sibling::resp
        name-leads: not(../*[1][self::resp]) and ../resp/following-sibling::*[not(is('resp note ref'))]
        tasks: choose($task-leads, preceding-sibling::resp[1], choose($name-leads, following-sibling::resp[1], ../resp))
      subject:
        select: either($tasks, .)
        let:
          role: {select: "self::resp", rule: relator}
        rule: credit
        given: {agent: $agent, role: $role, wording: "choose(self::resp, either(edited(.), edited(note), @key), @role)"}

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
      - {select: "self::classCode", rule: class-code}

  # A number means nothing outside its scheme, while a word is a keyword like any other.
  class-code:
    first:
      - {when: "@scheme and matches(., '\\d')", rule: _class-in-scheme}
      - {rule: concept-spelled, given: {kind: "'keyword'", spelling: .}}

  _class-in-scheme:
    subject: either(authority('concept', concat(@scheme, normalize-space())), mint('class', @scheme, .))
    type: skos:Concept
    label: .
    properties:
      skos:notation: {string: .}
