# yaml-language-server: $schema=../schema.json
description: Any TEI, P5 or P4. The dialects extend it.
extends: [mei, tei-header, tei-names, tei-sources, tei-text, tei-works, tei-terms, tei-letters, tei-drama]
roots: [TEI, teiCorpus, listPerson, listPlace, listOrg, listBibl, listRelation, listWit, person, place, org, msDesc,
        taxonomy, standOff, bibl, biblStruct, biblFull, classDecl, category, encodingDesc, profileDesc, particDesc,
        settingDesc, sourceDesc, correspDesc, personGrp, listEvent, event, relation, msPart, msFrag, entry, entryFree,
        superEntry, text, group, front, body, back, div, div1]
detect: true()
