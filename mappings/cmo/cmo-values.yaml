# yaml-language-server: $schema=../schema.json
description: Part of cmo.yaml. The values that CMO's closed lists govern; ontology/shapes/cmo.ttl has the lists.

rules:
  closed-values:
    select: .
    subject: $file
    properties:
      tg:cmoValue:
        - select: descendant::*[is('author supplied')][normalize-space(@cert)]
          string: concat('@cert=', choose(number(@cert) >= 0, number(@cert), @cert))
        - select: teiHeader/descendant::*[is('title note')]/@type | text/*/div/@type
          rule: governed-value
          given: {attribute: "'type'", written: $value}
        - select: text/descendant::*[is('rubric seg stage rdg') or self::term[ancestor::head]]/@type
          rule: governed-value
          given: {attribute: "'type'", written: $value}
        - select: text/descendant::*[is('seg stage')]/@ana
          rule: governed-value
          given: {attribute: "'ana'", written: $value}
        - select: teiHeader/descendant::author/@role
          rule: governed-value
          given: {attribute: "'role'", written: $value}
        - select: descendant::supplied/@reason
          rule: governed-value
          given: {attribute: "'reason'", written: $value}
        - select: descendant::rubric/@subtype
          rule: governed-value
          given: {attribute: "'subtype'", written: $value}
        - select: descendant::date/@calendar
          rule: governed-value
          given: {attribute: "'calendar'", written: $value}
        - select: text/body/descendant::milestone/@unit
          rule: governed-value
          given: {attribute: "'unit'", written: $value}

        # Lists that depend on where the element stands.
        - select: text/*/div[normalize-space(@type)]
          string: concat(local-name(..), '/div/@type=', normalize-space(@type))
        - select: text/body/descendant::note[normalize-space(@type)]
          string: concat('body//note/@type=', normalize-space(@type))
        - select: text/back/div[starts-with(@type, 'annotation')]//note[normalize-space(@type)]
          string: concat('annotations//note/@type=', normalize-space(@type))
        - select: teiHeader/descendant::supplied[normalize-space(@reason)]
          string: concat('teiHeader//supplied/@reason=', normalize-space(@reason))
        - select: $line-groups[find(@decls)[not(self::metSym) or ../@xml:id = 'feet' or ../@xml:id = 'symbols']]
          string: concat('lg/@decls=', @decls)

        # Combinations, such as "stage[@type=stop]/@ana=temme".
        - select: text/descendant::*[is('seg stage')][normalize-space(@type)]
          let:
            around: choose(self::seg and ancestor::stage, 'stage/')
            element: concat($around, local-name(), '[@type=', normalize-space(@type), ']')
          first:
            - select: tokens(@ana)
              string: concat($element, '/@ana=', replace($value, '^#', ''))

  # "element/@attribute=value", for each value of an attribute that may hold several.
  governed-value:
    params: [attribute, written]
    first:
      - select: choose(one-of($attribute, 'type subtype unit'), edited($written), tokens($written))
        string: concat(local-name(), '/@', $attribute, '=', replace($value, '^#', ''))
