# yaml-language-server: $schema=../schema.json
description: Part of tei.yaml. Relations, and whatever a pointer may lead to.

rules:
  relation:
    select: descendant::relation
    let:
      word: replace(either(@name, @ref, @key, @type), '^#', '')
      given: either(iri(@ref), iri(@name))
      property: either($given, mint('relation', $word), 'dcterms:relation')
      from: {rule: pointed-things, given: {pointers: "either(@active, @mutual)"}}
      to: {rule: pointed-things, given: {pointers: "either(@passive, @mutual)"}}
    subject: $file
    rules:
      - subject: $from
        properties:
          $property:
            - when: not(@cert = 0)
              iri: without($to, $subject)
            # With no other end, the description is the value.
            - when: not(either(@passive, @mutual))
              text: desc
      # One claim for the whole relation: twenty mutual members would otherwise make 380.
      - when: $from and $to and either(@source, @cert, @resp, desc, date-attributes())
        subject: {rule: claim, given: {about: $from, role: $property, object: $to, note: desc}}
      - when: not($given)
        subject: mint('relation', $word)
        type: rdf:Property
        label: {string: $word}

  pointed-things:
    params: [pointers]
    let:
      all:
        - iri: identifying(iri($pointers))
        - {select: target($pointers), rule: thing}
        - {select: identifying(unresolved($pointers)), rule: _unresolved, given: {key: $value}}
    iri: $all

  # What a pointer that leads nowhere stands for. Should a register have the key after all, it is that entry.
  _unresolved:
    params: [key]
    subject: mint('pointer', $key)
    label: {string: $key}

  # Whatever a pointer may lead to.
  thing:
    first:
      - {rule: named-thing}
      - {select: "self::bibl | self::biblStruct | self::biblFull", rule: source}
      - {select: "self::witness", rule: witness}
      - {select: "self::msDesc | self::msPart | self::msFrag", rule: manuscript}
      - {select: "self::msItem", rule: item-work}
      - {select: "self::category", rule: category}
      - {select: "self::entry", rule: entry}
      - {select: "self::event", rule: event}
      - {select: "self::state | self::trait", rule: tei-state}
      - {select: "self::l", rule: line}
      - {select: "self::correspDesc", rule: tei-letter}
      - {rule: passage-of-outline}
      - {select: "self::TEI", iri: "either($work, $file)"}
      - subject: here()
        label: ["abbr[@type = 'siglum']", head, label, ., {string: "either(@n, @xml:id)"}]
