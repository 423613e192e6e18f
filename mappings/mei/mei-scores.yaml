# yaml-language-server: $schema=../schema.json
description: Part of mei.yaml. The encoded music, as an expression of its work.

rules:
  mei-score:
    when: mei:music//mei:scoreDef
    subject: mint('score', here())
    type: lrmoo:F2_Expression
    describes: true
    use: mei-notation
    label: [{select: "mei:meiHead/mei:fileDesc/mei:titleStmt/mei:title", rule: mei-title}, {string: file-name()}]
    properties:
      ^lrmoo:R3_is_realised_in: {rule: mei-score-work}
      # An only mdiv is the score itself.
      lrmoo:R5_has_component:
        select: choose(mei:music/mei:body/mei:mdiv[2], mei:music/mei:body/mei:mdiv, mei:music/mei:body/mei:mdiv/mei:mdiv)
        rule: _mei-movement

  _mei-movement:
    let:
      _music: mei:score | mei:parts
      _tempo: $_music/descendant::mei:measure[1]/mei:tempo[normalize-space()][1]
      _described: find(@decls)[is('mei:work mei:expression')]
    subject: mint('movement', here(join(' ', @label, @n, count(preceding-sibling::mei:mdiv))))
    type: lrmoo:F2_Expression
    describes: true
    use: mei-notation
    label:
      - string: "@label"
      - {select: "$_described/mei:title[normalize-space()][1]", rule: mei-title}
      - $_tempo
      - string: choose(@n, join(' ', either(@type, 'No.'), @n))
      - string: concat('Untitled ', either(@type, 'movement'))
    properties:
      tg:n: {string: "@n"}
      tg:position: {string: "count(preceding-sibling::mei:mdiv) + 1", datatype: "xsd:integer"}
      tg:tempo: $_tempo
      lrmoo:R5_has_component: {select: "mei:mdiv", rule: _mei-movement}
      ^lrmoo:R3_is_realised_in: {select: "$_described[self::mei:work]", rule: mei-work}

  # Of several works in a header, only @decls can say which the music is. Otherwise the whole is a work of its own.
  mei-score-work:
    when: mei:music//mei:scoreDef
    first:
      - {select: "mei:meiHead", rule: mei-only-work}
      - select: find((mei:music | mei:music/mei:body | mei:music/mei:body/mei:mdiv)/@decls)[self::mei:work]
        rule: mei-work
      - subject: mint('work', here())
        type: lrmoo:F1_Work
        describes: true
        label: [{select: "mei:meiHead/mei:fileDesc/mei:titleStmt/mei:title", rule: mei-title}, {string: file-name()}]

  # The key and meter with which a score opens. The staff of a transposing instrument has another key.
  mei-notation:
    let:
      opening: (mei:music | self::mei:mdiv)/descendant::mei:scoreDef[1]/descendant-or-self::*
      sounding: $opening[not(ancestor-or-self::mei:staffDef[@trans.semi mod 12 != 0 and @trans.semi])]
    properties:
      rdf:type: {when: "not(self::mei:mdiv)", iri: "'tg:Score'"}
      tg:keySignature:
        select: $sounding[@key.sig or @keysig or self::mei:keySig/@sig][1]
        string: either(@key.sig, @keysig, @sig)
      tg:key:
        select: >-
          either($sounding[@key.pname or self::mei:keySig/@pname][1], $sounding[@key.mode or self::mei:keySig/@mode][1])
        let:
          letter: translate(@key.pname | @pname, 'abcdefg', 'ABCDEFG')
          accidental: lookup('mei-accidentals', @key.accid | @accid)
        string: join(' ', concat($letter, $accidental), either(@key.mode, @mode))
      tg:timeSignature:
        first:
          - select: $opening[@meter.count][1]
            string: join('/', @meter.count, @meter.unit)
          - select: $opening[self::mei:meterSig][1]
            string: either(join('/', @count, @unit), @sym)
          - string: string($opening/@meter.sym)
