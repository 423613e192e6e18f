# yaml-language-server: $schema=../schema.json
description: Part of cmo.yaml. The sources that hold a piece, and where it stands in them.

variables:
  # The witnesses from which the editor took reconstructed lyrics.
  sources-of-lyrics: target(text/back/div[@type = 'source']//ref/@target)[self::witness]
  _cmo-places-and-dates: >-
    $witnesses/msDesc/history/descendant::*[is('geogName placeName date')][not(within('geogName placeName'))]
  # Each event of a history is a paragraph that starts with its kind, as in "Origination: Bursa, 1850".
  _cmo-origin-pattern: '''(?i)\b\L<cmo-origins>\s*:[^:]*$'''
  # These are the places and dates that follow that word: it is in the last text with a colon before them.
  cmo-originations: >-
    $_cmo-places-and-dates[
      ancestor-or-self::*[parent::p or parent::history][not(self::p)][1]
        /preceding-sibling::text()[contains(., ':')][1][matches(., $_cmo-origin-pattern)]]
  # The start of ", vol. 2, pages 4 and 7. That copy is shorter." up to the end of its numbers.
  locus-unit: '''(?:\L<cmo-units>\b\.?\s*)'''
  locus-number: '''(?:\[?\d+[a-z]{0,2}\]?(?:\s?[-–/]\s?(?:\d+[a-z]{0,2}|[a-z]\b)|\.\d+)*|\b[ivxlc]+\b)'''
  locus-part: concat('(?:', $locus-unit, $locus-number, '|(?=\d)', $locus-number, '(?=\s*(?:[,;.)]|and\b|$)))')
  locus-pattern: concat('(?i)^[,:(\s]*(?:on\s+)?(', $locus-part, '(?:(?:,? and |[,;]? ?)', $locus-part, ')*).*$')

rules:
  # The witness's record in CMO's catalogue.
  catalogue-record:
    first:
      - iri: own-iri(biblFull/fileDesc/sourceDesc//ref[@type = 'uri'])
      - iri: choose(starts-with(@xml:id, 'cmo_'), concat('cmo:', @xml:id))

  witness:
    let:
      siglum: either(edited(idno[@type = 'CMO'][normalize-space()][1]), @xml:id)
      description: biblFull/fileDesc
      record: {rule: catalogue-record}
      # CMO's sigla and RISM's hold for the whole corpus. Any other xml:id holds for its file only.
      _cmo-siglum: idno[@type = 'CMO'][fold(.)][not(lookup('placeholders', fold(.)))][1]
      _cmo-rism-shelfmark: idno[@type = 'RISM'][matches(., '\s.*\d')][1]
      key: either(edited($_cmo-siglum), @xml:id[starts-with(., 'cmo_')], edited($_cmo-rism-shelfmark))
      # Some witnesses are cited by the record of an expression that they hold. That is not the book itself.
      _cmo-cited-by-content: matches($record, '/cmo_(expression|work)_')
    subject:
      - choose(not($_cmo-cited-by-content), $record)
      - mint('source', $key)
      - here()
    aliases: mint('source', $key)
    label:
      - string: idno[@type = 'CMO']
      - string: idno[@type = 'RISM']
      - $description/titleStmt/title
      - string: $siglum
    properties:
      dcterms:description:
        when: not(msDesc or biblFull)
        text: edited(., idno)
      rdfs:seeAlso: {iri: "without($record, $subject)"}
      tg:rismSiglum: {string: "idno[@type = 'RISM']"}
      dcterms:identifier:
        select: (. | $description/publicationStmt)/idno[normalize-space()][not(@type = 'CMO' or @type = 'RISM')]
        string: join(' ', @type, .)
      skos:altLabel: $description/titleStmt/title[not(@type = 'sub' or @type = 'desc')]
      dcterms:title: $description/titleStmt/title
      dcterms:publisher: {select: $description/publicationStmt/publisher, rule: group-name}
      tg:origin: {select: $description/publicationStmt/pubPlace, rule: stated-origin}
      tg:date: {select: $description/publicationStmt/date, rule: time-span}
      dcterms:extent: $description/extent
      tg:containerTitle: $description/seriesStmt/title
      skos:note: $description/notesStmt/note | $description/editionStmt/edition | note
      dcterms:type: {select: "biblFull[not($_cmo-cited-by-content)]/profileDesc/textClass/keywords/term", rule: term}
      dcterms:language: {string: biblFull/profileDesc/langUsage/language/@ident}
    rules:
      - select: $description/titleStmt/*[self::author or self::editor]
        let:
          agent: {rule: agent}
        rule: role
        given: {work: $parent, agent: $agent, default: "choose(self::author, 'rel:aut', 'rel:edt')"}
      # The keywords are those of the record, so a makâm is that of the expression.
      - when: matches($record, '/cmo_expression_')
        subject: $record
        type: lrmoo:F2_Expression
        label: {string: $siglum}
        properties:
          lrmoo:R75_incorporates: {rule: witness-text}
          dcterms:type: {select: biblFull/profileDesc/textClass/keywords/term, rule: term}
      - when: matches($record, '/cmo_work_')
        subject: $record
        type: lrmoo:F1_Work
        label: {string: $siglum}
        properties:
          dcterms:type: {select: biblFull/profileDesc/textClass/keywords/term, rule: term}

  # The file's lines are the edited source's text, unless the editor reconstructed them.
  witness-text:
    let:
      record: {rule: catalogue-record}
    subject:
      - when: count(. | $base-witness) = 1 and not($cmo-reconstructed)
        iri: $expression
      - mint('expression', $work, either($record, $witness))
    label:
      string: join(' in ', $piece-name, either(edited(idno[@type = 'CMO']), edited(idno[@type = 'RISM']), @xml:id))

  # The msDesc in the body only places the piece; the witness has the description.
  manuscript:
    select: $witnesses/msDesc
    properties:
      tg:date:
        select: history//date[count(. | $cmo-originations) = count($cmo-originations)]
        rule: time-span
      tg:origin:
        select: history//*[not(self::date)][count(. | $cmo-originations) = count($cmo-originations)]
        rule: stated-origin
      tg:event:
        select: history/p[normalize-space()]
        when: not(origDate or origPlace or matches(., '(?i)^\L<cmo-origins>\s*:[^:]*$'))
        let:
          source: {select: "ancestor::witness[1]", rule: witness}
          wording: edited(., '', *)
          # A paragraph that tells of several events gives no one date or place.
          single: count(text()[contains(., ':')]) < 2
        subject: mint('event', $source, $wording)
        type: crm:E5_Event
        label: {string: $wording}
        properties:
          tg:eventType: {when: $single, string: "normalize-space(substring-before(text()[1], ':'))"}
          tg:date: {select: "date[$single]", rule: time-span}
          crm:P7_took_place_at: {select: "*[self::geogName or self::placeName][$single]", rule: place-name}

  manuscript-item: null
  named-in-description: null
  history-of-record: null

  # "Bursa?" keeps its doubt on a claim. "Bursa or Edirne" is the origin of neither, and stays as two claims.
  stated-origin:
    let:
      source: {select: "ancestor::witness[1]", rule: witness}
      place: {rule: place-name}
      undecided: parent::p and matches(../text(), $tei-alternative)
      claim:
        when: $undecided or @cert or doubted(.)
        rule: claim
        given: {about: $source, role: "'tg:origin'", object: $place, spelling: .}
    iri: choose(not($undecided or number(@cert) = 0), $place)

  place-in-edited-source:
    select: $piece
    subject: [{select: $base-witness, rule: witness-text}, $expression]
    properties:
      tg:n: {string: "either(edited(@n), edited(rubric[@type = 'pieceNumber']))"}
      tg:locus: {select: "locus | locusGrp/locus", rule: pages-of-piece}
      tg:rubric: rubric[not(@type = 'pieceNumber')]
      tg:explicit: explicit
      tg:note: {select: rubric, rule: rubric-note}

  # The text of a locus names only the first page. @to has the last.
  pages-of-piece:
    let:
      written: string(edited(.))
      range: choose(@from = @to, @from, join('–', @from, @to))
      _ends-with-first-page: substring($written, string-length($written) - string-length(@from) + 1) = @from
    first:
      - {when: not($written), string: $range}
      - when: not(normalize-space(@to)) or @from = @to or contains(substring-after($written, @from), @to)
        string: $written
      - when: normalize-space(@from) and $_ends-with-first-page
        string: join('–', $written, @to)
      - string: concat($written, ' (', $range, ')')

  # What a rubric is, and with what it was written.
  rubric-note:
    when: normalize-space()
    type: tg:Note
    properties:
      rdf:value: .
      tg:noteType: {string: "'rubric'"}
      dcterms:type:
        - {rule: concept-spelled, given: {kind: "'rubric-type'", spelling: "replace(@type, '^tite', 'title')"}}
        - {rule: concept-spelled, given: {kind: "'writing-medium'", spelling: "@subtype"}}
    rules:
      - {select: .//supplied, rule: cmo-supplement, given: {about: $parent, property: "'rdf:value'"}}

  # "The lyrics appear in <ref>Ha</ref>, page 233 and …"
  place-in-witness:
    select: text/back/div[@type = 'provenance' or @type = 'source']//note//ref
    subject: {select: "target(@target)[self::witness]", rule: witness-text}
    properties:
      tg:locus:
        select: following-sibling::node()[not(self::comment())][1][self::text()]
        when: matches($value, $locus-pattern)
        string: replace($value, $locus-pattern, '$1')
