# yaml-language-server: $schema=../schema.json
description: Part of mei.yaml. Who did what.

variables:
  mei-agent-names: "' persName corpName name '"

tables:
  # The elements whose own name says what someone did.
  mei-role-elements:
    arranger: rel:arr
    author: rel:aut
    composer: rel:cmp
    contributor: rel:ctb
    creator: rel:cre
    dedicatee: rel:dte
    distributor: rel:dst
    editor: rel:edt
    funder: rel:fnd
    librettist: rel:lbt
    lyricist: rel:lyr
    sponsor: rel:spn

rules:
  # All roles that an element states. They stay on $work, the thing that it describes, unless $copy is their level.
  mei-roles:
    params: [work, copy]
    let:
      _creation: mei:creation | mei:history/mei:creation
      _statements: mei:titleStmt | mei:editionStmt | mei:pubStmt | mei:bibl | mei:bibl/mei:imprint
      _dedications: (. | $_creation | mei:physDesc | mei:physDesc/mei:titlePage)/mei:dedication
    subject: $work
    rules:
      - select: . | $_statements | $_creation | $_dedications
        let:
          names: "*[one-of(local-name(), $mei-agent-names)][normalize-space(@role) or parent::mei:creation]"
          dedicatees: self::mei:dedication/mei:p/*[self::mei:dedicatee or normalize-space(@role)]
        subject: $work
        rules:
          - select: mei:respStmt/*[not(is('mei:resp mei:head'))] | $names | $dedicatees
            rule: mei-role
            given: {work: $work, copy: $copy}
          - select: "*[lookup('mei-role-elements', local-name())]"
            let:
              inner-names: "*[one-of(local-name(), $mei-agent-names)]"
            first:
              - select: either($inner-names[normalize-space() or @nymref != '' or @codedval != ''], .)
                rule: mei-role
                given: {work: $work, copy: $copy}

  # The role of one name. Its @role, the element around it and the resp beside it may each say what that is.
  mei-role:
    params: [work, text, copy]
    let:
      agent: {rule: mei-agent}
      default: {rule: mei-implied-role}
      own: {rule: roles-in-attribute}
      task: {rule: mei-task}
      has-role: normalize-space(@role)
      around: parent::*[lookup('mei-role-elements', local-name())]
      differs: $has-role and not($own and not(without($own, $default)))
      _is-more-exact: $has-role and $around[is('mei:contributor mei:creator')]
      _is-qualified: matches($own, '(pseudonymousAuthor|/att|/dub)$')
      _says-how-sure: not($differs) and (@cert or @resp or @source)
      # Whether the name overrules the element around it.
      overrules: not($around) or $_is-more-exact or $_is-qualified or $_says-how-sure
      # An arrangement is an expression. A print has its artist, patron and collector apart from any one copy.
      about: choose($text and matches(either($own, $default), '/arr$'), $text, $work)
      item: choose(not(matches(either($own, $default), '/(art|pat|col)$')), $copy)
      _source: choose($item, $work)
    subject: $work
    rules:
      - when: ($overrules or $differs) and ($has-role or $default)
        rule: role
        given: {work: $about, text: $text, source: $_source, copy: $item, agent: $agent, default: $default}
      - select: choose(not($overrules), $around)
        rule: role
        given: {work: $about, text: $text, source: $_source, copy: $item, agent: $agent, default: $default}
      - when: not($has-role or $default)
        rule: claim
        given: {about: $work, object: $agent, wording: $task}

  mei-stated-roles:
    first:
      - when: parent::mei:contributor or parent::mei:creator
        first: [{rule: roles-in-attribute}, {select: .., rule: roles-in-attribute}, {rule: mei-implied-role}]
      - when: normalize-space(@role) and not(parent::*[lookup('mei-role-elements', local-name())])
        rule: roles-in-attribute
      - when: not(normalize-space(@role) and parent::mei:respStmt)
        rule: mei-implied-role

  mei-implied-role:
    first:
      - iri: lookup('mei-role-elements', local-name())
      - iri: lookup('mei-role-elements', local-name(..))
      - let:
          task: {rule: mei-task}
        rule: mei-relator
        given: {word: $task}

  mei-relator:
    params: [word]
    let:
      _is-marc-code: matches($word, '^[a-z]{3}$') and contains($marc, concat(' ', $word, ' '))
    iri: either(lookup('roles', fold($word)), choose($_is-marc-code, concat('rel:', $word)))

  # The resp that goes with a name. A statement that ends with a resp has each after its names.
  mei-task:
    first:
      - select: choose(../*[last()][self::mei:resp], following-sibling::mei:resp[1], preceding-sibling::mei:resp[1])
        string: either(edited(.), @codedval)
