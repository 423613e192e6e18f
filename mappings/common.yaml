# yaml-language-server: $schema=schema.json
description: What TEI and MEI share. It reads no file by itself.

prefixes:
  dc: http://purl.org/dc/elements/1.1/
  dct: http://purl.org/dc/terms/

variables:
  # The MARC relator codes.
  marc: >-
    '
    abr acp act adi adp aft anc anl anm ann ant ape apl app aqt arc ard arr art asg asn ato att auc aud aue
    aui aup aus aut bdd bjd bka bkd bkp blw bnd bpd brd brl bsl cad cas ccp chr cli cll clr clt cmm cmp cmt
    cnd cng cns coe col com con cop cor cos cot cou cov cpc cpe cph cpl cpt cre crp crr crt csl csp cst ctb
    cte ctg ctr cts ctt cur cwt dbd dbp dfd dfe dft dgc dgg dgs dis djo dln dnc dnr dpc dpt drm drt dsr dst
    dtc dte dtm dto dub edc edd edm edt egr elg elt eng enj etr evp exp fac fds fld flm fmd fmk fmo fmp fnd
    fon fpy frg gdv gis his hnr hst ill ilu ink ins inv isb itr ive ivr jud jug lbr lbt ldr led lee lel len
    let lgd lie lil lit lsa lse lso ltg ltr lyr mcp mdc med mfp mfr mka mod mon mrb mrk msd mte mtk mup mus
    mxe nan nrt onp opn org orm osp oth own pad pan pat pbd pbl pdr pfr pht plt pma pmn pnc pop ppm ppt pra
    prc prd pre prf prg prm prn pro prp prs prt prv pta pte ptf pth ptt pup rap rbr rcd rce rcp rdd red ren
    res rev rpc rps rpt rpy rse rsg rsp rsr rst rth rtm rxa sad sce scl scr sde sds sec sfx sgd sgn sht sll
    sng spk spn spy srv std stg stl stm stn str swd tad tau tcd tch ths tld tlg tlh tlp trc trl tyd tyg uvp
    vac vdg vfx voc wac wal wam wat waw wdc wde wfs wft wfw win wit wpr wst wts
    '

tables:
  roles:
    arranger: rel:arr
    attributed: rel:att
    author: rel:aut
    commentator: rel:cwt
    compiler: rel:com
    composer: rel:cmp
    contributor: rel:ctb
    copyist: rel:scr
    creator: rel:cre
    dedicatee: rel:dte
    disputed: rel:dub
    dubious: rel:dub
    editor: rel:edt
    encoder: rel:mrk
    funder: rel:fnd
    illustrator: rel:ill
    librettist: rel:lbt
    lyricist: rel:lyr
    performer: rel:prf
    poet: rel:lyr
    printer: rel:prt
    pseudo: tg:pseudonymousAuthor
    pseudonymous: tg:pseudonymousAuthor
    publisher: rel:pbl
    scribe: rel:scr
    sponsor: rel:spn
    translator: rel:trl
    writer: rel:aut

  # TEI's words for certainty. The numbers only put them in order; the word is kept too.
  certainty: {high: "0.75", medium: "0.5", low: "0.25"}

  # Names that stand for nobody in particular, as fold() gives them.
  placeholders:
    anon: yes
    anonim: yes
    anonimo: yes
    anonym: yes
    anonyme: yes
    anonymous: yes
    anonymus: yes
    bilinmiyor: yes
    inconnu: yes
    laedri: yes
    mechul: yes
    nn: yes
    sl: yes
    sn: yes
    traditional: yes
    unbekannt: yes
    unidentified: yes
    unknown: yes
    various: yes

rules:
  # Any element with dating attributes. Equal dates from equal sources are one node.
  time-span:
    params: [wording]
    let:
      shown: either($wording, edited(.), date-attributes())
      sources: {rule: sources}
    subject: mint('time', $shown, earliest(), latest(), recurring(), calendar(), $sources)
    type: crm:E52_Time-Span
    label: {string: $shown}
    properties:
      tg:earliest: {string: earliest(), datatype: xsd:date}
      tg:latest: {string: latest(), datatype: xsd:date}
      tg:recurring: {string: recurring()}
      tg:calendar: {string: calendar()}
      dcterms:source: {iri: $sources}

  # For an element whose text is not the date, such as an event or a state.
  dating:
    when: date-attributes()
    rule: time-span
    given: {wording: date-attributes()}

  sources:
    iri: "@source"

  responsible:
    iri: "@resp"

  # The element on which this is called gives @cert, @resp and @source.
  claim:
    params: [about, role, object, wording, spelling, locus]
    when: $about and $object
    let:
      by: {rule: responsible}
      sources: {rule: sources}
    subject: mint('claim', $about, $role, $object, @cert, $by, $sources, $wording, $spelling, $locus, date-attributes())
    type: tg:Attribution
    properties:
      crm:P140_assigned_attribute_to: {iri: $about}
      crm:P141_assigned: {iri: $object}
      tg:role: {iri: $role}
      tg:roleWording: {string: $wording}
      tg:spelling: $spelling
      tg:locus: {string: $locus}
      crm:P14_carried_out_by: {iri: $by}
      dcterms:source: {iri: $sources}
      tg:date: {rule: dating}
      tg:reason: {string: "@reason"}
      tg:certainty:
        when: "@cert"
        string: either(lookup('certainty', lower(@cert)), choose(matches(@cert, '^[-0-9.,]+$'), @cert))
        datatype: xsd:decimal
      tg:certaintyWording:
        when: matches(@cert, '[A-Za-z]')
        string: "@cert"

  # What an agent did for a work: a direct triple, unless it is denied or a pseudonym, and a claim.
  role:
    params: [work, agent, default]
    let:
      words: replace(lower(tokens(@role)), '^.*[#/]|^anonymous$|^.*#anonymous$', '')
      named:
        select: $words
        first:
          - iri: lookup('roles', $value)
          - when: contains($marc, concat(' ', $value, ' '))
            iri: concat('rel:', $value)
      roles: iri(either($named, choose($words, 'rel:ctb'), $default))
      # "pseudo author" is no author, and "attributed author" only an attributed one.
      qualified: matches($roles, '(pseudonymousAuthor|/att|/dub)$')
    subject: $work
    rules:
      - select: $roles
        when: not($qualified and $value = 'http://id.loc.gov/vocabulary/relators/aut')
        let: {role: $value}
        subject: $work
        properties:
          $role:
            when: not(number(@cert) = 0 or contains($role, 'pseudonymous'))
            iri: $agent
        rules:
          - select: $agent
            rule: claim
            given: {about: $work, role: $role, object: $value, wording: "@role"}

  # Who did what for the edition, in the source's own words.
  credit:
    params: [agent, role, wording]
    subject: mint('credit', $agent, $role, $wording)
    type: tg:Credit
    properties:
      tg:agent: {iri: $agent}
      tg:role: {iri: $role}
      tg:roleWording: {string: $wording}

  # A person, body or place that a source names. Its user gives $kind, $name, $ids, $key,
  # and $entry: the IRI of the entry at which the name points.
  naming:
    subject:
      - $entry
      - own-iri($ids)
      - by-authority($kind, $ids)
      - when: $key
        iri: mint($kind, 'key', $key)
      - when: lookup('placeholders', fold($name))
        subject: here()
        type: tg:Placeholder
      - mint($kind, $name)
    label:
      - $name
      - string: either($key, replace($ids, '^.*[/#](?=.)', ''))
    properties:
      skos:altLabel:
        when: not(self::rs)
        text: $name
      owl:sameAs:
        iri: authority($kind, $ids)
      rdfs:seeAlso:
        iri: without(pages($kind, $ids), $subject)

  # A concept that is known by its IRI.
  concept-at:
    params: [iri, name]
    subject: $iri
    type: skos:Concept
    label:
      - $name
      - string: replace($iri, '^.*[/#](?=.)', '')

  # A concept that is known by a word. Words that fold alike are one concept, and it is looked for
  # in the schemes whose IDs are given.
  concept-spelled:
    params: [kind, spelling, schemes]
    subject: spelled($kind, $spelling)
    type: skos:Concept
    label: $spelling
    properties:
      skos:altLabel: $spelling
      tg:soughtIn: {string: tokens($schemes)}

  licence:
    repeats: true
    subject: either(@target, choose(matches(., '^https?://\S+$'), .))
    type: dcterms:LicenseDocument
    label:
      - string: replace($subject, '^https?://(www\.)?', '')
