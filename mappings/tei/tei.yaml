# yaml-language-server: $schema=../schema.json
description: Any TEI, P5 or P4. The dialects extend it.
extends: [mei, tei-header, tei-names, tei-sources, tei-text, tei-terms, tei-letters, tei-drama]
roots: [TEI, teiCorpus, listPerson, listPlace, listOrg, listBibl, listRelation, listWit, person, place, org, msDesc,
        taxonomy, standOff]
detect: true()
