# yaml-language-server: $schema=../schema.json
description: CMO's glossaries. An entry and the concept of the same name in CMO's classification are one concept.
extends: tei
roots: TEI
detect: lookup('classification-of-glossary', file-name()) and text/descendant::entry

tables:
  classification-of-glossary:
    makamGlossary: cmo_makamler
    usulGlossary: cmo_usuler
    genreGlossary: cmo_musictype
    poeticFormGlossary: cmo_litform

rules:
  entry:
    properties:
      tg:soughtIn: {string: "lookup('classification-of-glossary', file-name())"}
