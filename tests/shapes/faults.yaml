description: States what faults.xml spells out, so that each shape can be made to fire.
roots: faults
rules:
  fault:
    select: fault
    subject: mint('fault', $position)
    properties:
      rdf:type: {iri: "@a"}
      rdfs:label: {when: not(@unnamed), string: "'A fault'"}
    rules:
      - select: "*"
        let: {property: "@p"}
        subject: $parent
        properties:
          $property:
            - {string: self::text}
            - {string: self::number, datatype: "xsd:decimal"}
            - {string: self::whole, datatype: "xsd:integer"}
            - {iri: self::link}
