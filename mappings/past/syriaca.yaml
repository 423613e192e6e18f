# The IRIs that earlier releases made. The setting former_iris turns these clauses off.
syriaca-manuscripts:
  rules:
    manuscript-text:
      subject:
        properties:
          ^lrmoo:R4_embodies:
            # The first release minted from the lead-in and the asides too.
            let:
              had-key: not($uri) and (not($list) or matches($wording, '\bmss? '))
              cited: choose($had-key, either(edited(title[1]), edited(self::*[ref], listRelation), $wording))
            given:
              former: choose($cited, lower(replace($cited, '^mss? |, (ff?|fol|foll|pp?|cah)\. .*$', '')))

    identified-manuscript-text:
      properties:
        ^lrmoo:R4_embodies:
          let:
            held: choose($mark and not($uri), msIdentifier)
          given:
            former: choose($held, lower(join(', ', $held/settlement, $held/repository, $held/altIdentifier[1]/idno)))

    codices:
      formerly: mint('manuscript', $former)
      properties:
        ^lrmoo:R7_exemplifies:
          formerly: mint('item', mint('manuscript', $former))

    syriaca-whereabouts:
      properties:
        crm:P50_has_current_keeper:
          formerly: mint('group', repository[not(@ref or ../institution)])

syriaca-works:
  rules:
    _syriaca-scholar:
      formerly: choose(not(matches(., '[;&]|\., | (et|and|und|dans) |^\w\..*,|.\(\d')), mint('person', .))
