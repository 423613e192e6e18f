# yaml-language-server: $schema=../schema.json
description: Part of tei.yaml. Plays with their characters, and the speeches of plays and transcripts.

normalise:
  - {match: "listPerson[@type = 'fictitious' or @type = 'characters']", set: {"@type": "'fictional'"}}

variables:
  _has-cast-list: boolean(text//castList)
  _has-acts: boolean(text//*[@type = 'act' or @type = 'scene' or @subtype = 'act' or @subtype = 'scene'])
  _looks-staged: text//stage or (text//sp/l and teiHeader//particDesc//person)
  _was-recorded: teiHeader//recording or teiHeader//channel[@mode = 's']
  _has-real-persons: boolean(teiHeader//person[birth or death or affiliation or occupation])
  # An interview or a debate has speeches too, but no cast, acts or scenes.
  tei-is-play: >-
    text//sp and ($_has-cast-list or $_has-acts or ($_looks-staged and not($_was-recorded or $_has-real-persons)))
  # A speech without @who goes to the one character who has that name, or who speaks under that label elsewhere.
  tei-has-bare-speakers: boolean($tei-is-play and text/descendant::sp[not(@who)][1])
  _fictional-persons: >-
    descendant::*[is('person personGrp')][@role = 'fictional' or parent::listPerson/@type = 'fictional']
  # Whoever has a date of birth is a historical person, even in the header of a play.
  _undated-persons: descendant::*[is('person personGrp')][not(birth or death or floruit)]
  _cast: $_undated-persons[within('particDesc sourceDesc front') or (ancestor::body and not(idno or @ref or */@ref))]
  tei-characters: $_fictional-persons | choose($tei-is-play, $_cast)
  _recordings-and-settings: teiHeader//recording[date] | teiHeader//setting[date or name or placeName]

rules:
  tei-character:
    select: $tei-characters
    when: ordinal($tei-characters)
    let:
      names: persName | name
      # In "Ada, <roleName>a miller</roleName>", the role describes her and is no part of her name.
      described: $names[roleName][matches(text()[1], '\w,\s*$') or not(roleName[normalize-space()])]
      short: replace(edited($described, $described/roleName), '[\s.,]+$', '')
    subject: here($names[1])
    type: tg:Character
    describes: true
    label:
      - first: [{text: $short, lang: language($described)}, {select: $names, rule: shown-name}]
      - string: either(@n, @xml:id, 'Unnamed character')
    properties:
      dcterms:description: $described/roleName
      ^tg:character: {iri: $work}
      skos:altLabel: {select: $names, rule: shown-name}
      lawd:hasName: {select: $names, rule: attested-name}
      tg:gender: [{string: "@sex | @gender"}, {select: "sex | gender", string: "either(edited(.), @value)"}]
      skos:note: note
      # A character is not the historical person whom it portrays, so an id is no owl:sameAs.
      rdfs:seeAlso:
        - iri: authority('person', idno | @ref | @sameAs | @ana | $names/@ref)
        - iri: pages('person', idno | @ref | @sameAs | @ana | $names/@ref)
    rules:
      - select: choose($tei-has-bare-speakers, fold(either($short, $names)))
        subject: $parent
        aliases: mint('character', $work, $value)

  # An entry of the cast list. Without an id, it meets the speeches by its name.
  tei-cast-role:
    select: text/descendant::castItem/role[(. | ..)[@xml:id or @sameAs or @corresp] or not($tei-characters)]
    first:
      - subject: {select: "find(@corresp | @sameAs | ../@corresp | ../@sameAs)", rule: tei-character}
        aliases: choose($tei-has-bare-speakers, mint('character', $work, fold(.)))
        properties:
          dcterms:description: ../roleDesc | ../parent::castGroup/roleDesc
      - subject: choose(@xml:id or ../@xml:id, here(), mint('character', $work, fold(.)))
        type: tg:Character
        describes: true
        aliases: choose($tei-has-bare-speakers and (@xml:id or ../@xml:id), mint('character', $work, fold(.)))
        label: [{text: "replace(., '[.,:;]$', '')", lang: language(.)}, {string: "@xml:id"}]
        properties:
          ^tg:character: {iri: $work}
          dcterms:description: ../roleDesc | ../parent::castGroup/roleDesc

  tei-speech:
    when: ordinal($tei-outline)
    let:
      speakers: {rule: speakers-of-speech}
    subject: >-
      here(join(' ', @who, speaker, reference(), replace(replace(edited(., speaker), $_after-opening, ''), '\s', ' ')))
    type: tg:Speech
    use: [tei-placed, tei-worded]
    properties:
      tg:passageType: {string: "lookup('block-types', local-name())"}
      tg:spokenBy: {iri: $speakers}
      tg:speaker: speaker
      # A speech in verse has no text of its own by which to call it.
      tg:opening:
        when: $tei-with-text and not($words)
        select: descendant::*[is('l p ab')][not(within('note stage rdg del'))][normalize-space()][1]
        rule: spoken-text
      tg:wordCount: {string: "word-count(edited(., $unspoken))", datatype: "xsd:integer"}
      dcterms:type: {when: "@ana", rule: categories, given: {pointers: "@ana"}}
    rules:
      - when: $tei-has-bare-speakers and @who and count($speakers) = 1 and not(find(@who)[birth or death or floruit])
        subject: $speakers
        aliases: mint('character', $work, fold(speaker))

  speakers-of-speech:
    first:
      - select: tokens(either(@who, parent::annotationBlock/@who))
        first:
          - {select: target($value), rule: tei-speaking}
          - {when: "not($tei-is-play)", rule: one-of-several, given: {kind: "'person'", id: $value}}
          - rule: unlisted-character
            given:
              key: replace($value, '^#', '')
              name: choose(not(contains(normalize-space(@who), ' ')), speaker)
      - when: $tei-is-play
        rule: unlisted-character
        given: {key: fold(speaker), name: speaker}

  # Direct speech within a paragraph or a line.
  tei-quoted-speaker:
    select: text/descendant::*[is('said q')][@who][not(ancestor::note)]
    subject: {rule: passage}
    properties:
      tg:quotedSpeaker: {rule: speakers-of-speech}

  tei-speaking:
    first:
      - {select: "self::role | self::castItem/role", rule: tei-cast-role}
      - {rule: named-thing}

  # A character whom only its speeches name.
  unlisted-character:
    params: [key, name]
    subject: choose($key, mint('character', $work, $key))
    type: tg:Character
    # So that who="#king" is not taken for another who speaks under the label "King".
    aliases: choose($tei-has-bare-speakers and @who, $subject)
    label: [{text: "replace($name, '[.,:;]$', '')", lang: language(.)}, {string: $key}]
    properties:
      ^tg:character: {iri: $work}

  # When and where a transcribed conversation took place.
  tei-recording:
    select: choose($work and (text/descendant::u[1] or not($tei-is-play)), $_recordings-and-settings)
    type: crm:E5_Event
    label: {string: "join(', ', local-name(), name | placeName, either(edited(date), date/@when))"}
    properties:
      ^tg:event: {iri: $work}
      tg:eventType: {string: local-name()}
      tg:date: {select: date, rule: time-span}
      crm:P7_took_place_at: {select: "placeName | name[@type = 'place']", rule: place-name}
      rdfs:seeAlso: {iri: media/@url}
