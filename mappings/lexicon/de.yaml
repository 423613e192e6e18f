# German. lists.yaml says what each list means. New words go under `in-this-language`.
language: de

in-any-language:
  placeholders: [anonym, anonymer, Autor unbekannt, diverse, o. O., ohne Ort, ohne Titel, Privatbesitz, unbekannt,
    unbekannter, unbekannter Autor, unbekannter Ort, unbekannter Verfasser, Verfasser unbekannt, verschiedene,
    verschollen]
  placeholder-words: [unbekannt, unbekannte, unbekannter]
  roles:
    Autor: rel:aut
    Herausgeber: rel:edt
    Komponist: rel:cmp
    Schreiber: rel:scr
    Übersetzer: rel:trl
    übersetzt von: rel:trl
    Verfasser: rel:aut
  organisations: [akademie*, "*archiv", archivs, bibliothe*, "*bibliothek", "*gesellschaft", GmbH*, "*kommission",
    projekt*, "*stiftung", "*verlag", "*zentrum"]
  named-after-persons: ["*GmbH*", "*stiftung*", "*verlag*"]
  partners: [und]
  dedicated-to: [an, für]
  alternatives: [oder]
  before-or-after: [nach, vor]
  other-occasions: [begraben, beigesetzt, bestattet, getauft]
  not-there: [bei, nahe, unweit, von]
  nearby: [bei, nahe, unweit]
  elsewhere: [heute, jetzt]
  on-a-date: [am, im]
  no-shelfmark: [kein*, ohne*]
  keepers: [Archiv, Bibliothek]
  secondary-literature: ["*literatur*", "*sekund*"]
  syriaca-conjunctions: [und]
