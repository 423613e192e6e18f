# yaml-language-server: $schema=schema.json
description: What TEI and MEI share. It reads no file by itself.

prefixes:
  dc: http://purl.org/dc/elements/1.1/
  dct: http://purl.org/dc/terms/

variables:
  _pointers-dates-and-names: "'ref ptr date origDate persName placeName orgName'"
  # "pseudo author" is no author, and "attributed author" only an attributed one.
  _qualified-role: "'(pseudonymousAuthor|/att|/dub)$'"
  # Words that leave a role what it is.
  _rank-of-role: "'^(anonymous|primary|secondary|main|joint|chief)$'"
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
  # Words for roles, as fold() gives them. MARC codes need no entry.
  # `_lexicon` names the list in lexicon/ whose words a table has beside its own.
  roles: {_lexicon: roles}

  # What a role is about, if not the work: one text of it, a manuscript or print, or one physical copy.
  role-levels: {
    abr: text, cnd: text, edt: text, mrk: text, nrt: text, pfr: text, prf: text, sng: text, trc: text, trl: text,
    dst: source, egr: source, ill: source, pbl: source, prt: source,
    ann: copy, art: copy, asn: copy, bnd: copy, bsl: copy, col: copy, crr: copy, dnr: copy, dpt: copy, fmo: copy,
    ilu: copy, ins: copy, own: copy, pat: copy, rbr: copy, rps: copy, scr: copy, sgn: copy, sll: copy}

  classes: {person: "crm:E21_Person", group: "crm:E74_Group", place: "crm:E53_Place", work: "lrmoo:F1_Work"}

  # TEI's words for certainty. The numbers only put them in order; the word is kept too.
  certainty: {high: "0.75", medium: "0.5", low: "0.25"}

  # Words that stand for nobody and nothing in particular, as fold() gives them. Q4233718 and Q24238356 are
  # Wikidata's items for "anonymous" and "unknown".
  placeholders: {_lexicon: placeholders, q24238356: yes, q4233718: yes}

  placeholder-words: {_lexicon: placeholder-words}

  # An address that ends in one of these and a slash lacks its id.
  register-words: {
    entity: yes, gnd: yes, id: yes, org: yes, orgs: yes, people: yes, person: yes, persons: yes, place: yes,
    places: yes, viaf: yes, wiki: yes, work: yes, works: yes}

  # Values of @key, @ref and idno that a template leaves in place of an id.
  void-ids: {
    "null": yes, na: yes, nil: yes, none: yes, tba: yes, tbd: yes, todo: yes, xx: yes, xxx: yes, xxxx: yes}

rules:
  # Any element with dating attributes. Equal dates from equal sources are one node.
  time-span:
    params: [wording]
    let:
      shown: either($wording, edited(.), date-attributes())
      # What stands in for an empty pointer or date is no part of the IRI.
      _has-stand-ins: "* and contains($shown, '[') and $shown = edited(.)"
      _stood-in-for: >-
        choose($_has-stand-ins, .//*[one-of(local-name(), $_pointers-dates-and-names)][not(* or normalize-space())])
      key: choose($_has-stand-ins, either(edited(., $_stood-in-for), date-attributes(), $shown), $shown)
      sources: {rule: sources}
      # "?" and "–" are no dates.
      _is-legible: matches($shown, '\w')
    subject: >-
      choose($_is-legible or date-attributes(),
        mint('time', $key, earliest(), latest(), recurring(), calendar(), $sources))
    type: crm:E52_Time-Span
    # notBefore="1760" and from="1760" share an IRI, and the first label is true of both.
    label:
      - when: date-in-words() != date-attributes() and $shown = date-attributes() and not(edited(.) = $shown)
        string: date-in-words()
      - {when: not($_is-legible), string: date-in-words()}
      - {when: "*/@xml:lang and $shown = edited(.)", string: "wording(.)[1]"}
      - string: $shown
    properties:
      tg:earliest: {string: earliest(), datatype: xsd:date}
      tg:latest: {string: latest(), datatype: xsd:date}
      tg:recurring: {string: recurring()}
      # Wording that is taken from @when is Gregorian, whatever the source's own text would be.
      tg:calendar:
        when: >-
          not($shown = date-attributes() and (@when or @notBefore or @notAfter or @from or @to))
          or calendar() = 'gregorian'
        string: calendar()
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
    params: [about, role, object, wording, spelling, locus, note, former-about, _doubt, _notes]
    when: $about and $object
    let:
      by: {rule: responsible}
      sources: {rule: sources}
      _words: either($wording, $note)
    subject: mint('claim', $about, $role, $object, @cert, $by, $sources, $_words, $spelling, $locus, date-attributes())
    type: tg:Attribution
    properties:
      crm:P140_assigned_attribute_to: {iri: $about}
      crm:P141_assigned: {iri: $object}
      tg:role: {iri: $role}
      tg:roleWording: {string: $wording}
      tg:spelling: wording($spelling)
      skos:note: either($_notes, $note)
      tg:locus: {string: $locus}
      crm:P14_carried_out_by: {iri: $by}
      dcterms:source: {iri: $sources}
      tg:date: {when: "not(is('date origDate origin birth death floruit'))", rule: dating}
      tg:reason: {string: "@reason"}
      tg:evidence: {string: tokens(@evidence)}
      tg:certainty:
        select: either(@cert, choose(* and is('author editor'), name-forms()[1]/@cert))
        string: either(lookup('certainty', lower($value)), choose(matches($value, '^[-0-9.,]+$'), $value))
        datatype: xsd:decimal
      tg:certaintyWording:
        - when: matches(@cert, '[A-Za-z]')
          string: "@cert"
        - when: not(is('relation note')) and (not(@cert) or (undecided(.) and number(@cert) != 0))
          string: either(doubt(.), $_doubt)

  # The roles that the element's @role names, or $default if it names none. Words that we do not know give
  # no role, and nor do the known ones beside them: a "ghost writer" is no writer.
  roles-in-attribute:
    params: [default]
    let:
      words: replace(replace(lower(tokens(@role)), '^.*[#/:]|\.html$', ''), $_rank-of-role, '')
    first:
      # The @role of the name in an `author` may be an office, which leaves the bearer an author.
      - {select: "choose(* and not($words) and is('author editor'), name-forms()[@role])", rule: roles-in-attribute}
      - {when: "not($words) and matches($default, '[:/]aut$') and attributed(.)", iri: "'rel:att'"}
      - {when: not($words), iri: $default}
      - iri: lookup('roles', fold(join('', $words)))
      - let:
          codes:
            select: $words
            when: string-length($value) = 3 and contains($marc, concat(' ', $value, ' '))
            iri: concat('rel:', $value)
          unknown:
            select: $words
            when: >-
              not(either(lookup('roles', $value), lookup('roles', fold($value)))
                or contains($marc, concat(' ', $value, ' ')))
            string: $value
        iri: join(' ', $codes, choose(not($unknown), either(lookup('roles', $words), lookup('roles', fold($words)))))
      - {when: "$default and (parent::author or parent::editor)", iri: $default}

  # What an agent did: a direct triple, unless it is undecided or a pseudonym, and a claim. Each role goes to
  # its level: $work, $text (the expression), $source (the manifestation) or $copy (the item).
  role:
    params: [work, agent, default, text, source, copy, locus]
    when: $agent
    let:
      roles: {rule: roles-in-attribute, given: {default: $default}}
      qualified: matches($roles, $_qualified-role)
      has-levels: $text or $source or $copy
    subject: either($work, $text, $source, $copy)
    rules:
      - select: either($roles, 'none')
        when: not($qualified) or matches($value, $_qualified-role)
        let:
          level: choose($has-levels, join('', lookup('role-levels', replace($value, '^.*/', ''))))
          # Where the role's own level is missing, the nearest one takes its place.
          bearer:
            when: $roles
            first:
              - {when: not($level), iri: $work}
              - {when: $level = 'copy', iri: "either($copy, $source, $text)"}
              - {when: $level = 'source', iri: "either($source, $copy, $text)"}
              - {when: $level = 'text', iri: "either($text, $work)"}
          role: choose($bearer, $value)
        subject: either($bearer, $parent)
        properties:
          $role:
            when: not(undecided(.) or contains($role, 'pseudonymous'))
            iri: $agent
        rules:
          - select: $agent
            when: either($role, @role)
            rule: _claim-of-role
            given: {bearer: $subject, role: $role, agent: $value, locus: $locus, level: $level, work: $work}

  _claim-of-role:
    params: [bearer, role, agent, locus, level, work]
    rule: claim
    given: {about: $bearer, role: $role, object: $agent, wording: "@role", locus: $locus}

  # The one rule for doubt, called on the element that gives the object. With "perhaps", as one of several
  # alternatives or with the certainty 0 it is only a claim. With any other doubt it is a fact and a claim.
  _fact-or-claim:
    params: [about, role, object]
    subject: $about
    properties:
      $role: {when: not(undecided(.)), iri: $object}
    rules:
      - select: $object
        when: either(@cert, @evidence, doubted(.))
        rule: claim
        given: {about: $about, role: $role, object: $value}

  # Keeps the doubt in a name such as "Bursa?", beside the direct triple.
  doubt-as-claim:
    params: [about, role, object]
    when: either(@cert, doubted(.))
    rule: claim
    given: {about: $about, role: $role, object: $object}

  # Who did what for the edition, in the source's own words.
  credit:
    params: [agent, role, wording, former-role]
    subject: mint('credit', $agent, $role, $wording)
    type: tg:Credit
    properties:
      tg:agent: {iri: $agent}
      tg:role: {iri: $role}
      tg:roleWording: {string: $wording}

  # A person, body or place that a source names. $entry is the IRI of the entry at which the name points.
  naming:
    params: [kind, name, ids, key, entry]
    let:
      plain-name: plain-name($name)
      is-placeholder: placeholder($plain-name)
      sound-ids: choose($ids and not($is-placeholder), identifying($ids))
      sound-key: choose($key and not($is-placeholder), identifying($key))
      # An id such as …/unknown says that the source could not identify this one.
      _end-of-void-id: choose($ids and not($sound-ids or $sound-key), replace($ids, '^.*[/#:=_](?=.)', ''))
      unidentified: $is-placeholder or ($_end-of-void-id and placeholder(replace($_end-of-void-id, '^\W*$|^..?$', '')))
      is-bare: not($unidentified or $entry or $sound-key or $sound-ids)
    subject:
      - when: $unidentified
        subject: here()
        type: tg:Placeholder
        properties:
          rdf:type: {iri: "lookup('classes', $kind)"}
      - $entry
      - own-iri($sound-ids)
      - by-authority($kind, $sound-ids)
      - choose($sound-key, mint($kind, 'key', $sound-key))
      - mint($kind, $name)
    keys:
      - {select: "choose(not($entry), $sound-key)", iri: "mint($kind, 'key', $value)"}
      # An address beside a key is that of the key's entry.
      - choose($entry and $sound-key, own-iri($sound-ids))
      - when: $is-placeholder and ($ids or $key)
        rule: _thing-if-named
        given: {kind: $kind, ids: identifying($ids), key: identifying($key), entry: $entry}
      # "Bursa?" is Bursa, and "Halden von Erik" is Erik von Halden.
      - choose($is-bare, mint($kind, $plain-name))
    label:
      - {when: $is-placeholder and not(legible($name)), string: "concat('Unnamed ', $kind)"}
      - {when: not(self::rs), text: $plain-name, lang: language($name)}
      - $name
      - rule: tei-label-from-id
        given: {kind: $kind, ids: $ids, key: $sound-key}
    properties:
      skos:altLabel:
        # "he" is no name, and nor is a bare title.
        when: >-
          not(self::rs or matches($plain-name, '^([a-z]{1,4}|\W*)$')
            or (roleName and not(legible(edited(., roleName)))))
        text: $plain-name
        lang: language($name)
      owl:sameAs:
        iri: authority($kind, $sound-ids)
      dcterms:identifier:
        select: choose(idno, idno[normalize-space()][not(contains(., '://'))])
        when: not($unidentified)
        string: join(' ', @type, .)
      rdfs:seeAlso:
        - iri: without(pages($kind, $sound-ids), $subject)
        - iri: choose($unidentified, $ids)

  # Whom a word such as "Blank" means, should another name with the same id be a real one.
  _thing-if-named:
    params: [kind, ids, key, entry]
    first: [{iri: $entry}, {iri: own-iri($ids)}, {iri: "by-authority($kind, $ids)"}, {iri: "mint($kind, 'key', $key)"}]

  # For a thing whose name the source does not give. A bare number would tell a reader nothing.
  tei-label-from-id:
    params: [kind, ids, key]
    let:
      id: either($key, replace(by-authority($kind, $ids), '^.*/([a-z]+)-', '$1 '), replace($ids, '^.*[/#=](?=.)', ''))
    first:
      # EpiDoc may give an ancient site nothing but its id, beside the modern name.
      - when: self::placeName[@type = 'ancient']
        string: replace(edited(../placeName[@type = 'modern']), '^(.+)$', '$1 (ancient)')
      - string: choose($id and several-ids() and edited(.), concat(edited(.), ' (', $id, ')'), $id)

  # A concept that is known by its IRI.
  concept-at:
    params: [iri, name]
    subject: $iri
    label:
      - $name
      - string: replace($iri, '^.*[/#](?=.)', '')
    properties:
      # A subject heading may be a person or a place.
      rdf:type: {iri: "'skos:Concept'", fallback: true}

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
