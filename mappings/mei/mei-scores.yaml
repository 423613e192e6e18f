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
      opening: mei:music/descendant::mei:scoreDef[1]/descendant-or-self::*
      sounding: $opening[not(ancestor-or-self::mei:staffDef[@trans.semi mod 12 != 0 and @trans.semi])]
    properties:
      rdf:type: {iri: "'tg:Score'"}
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
