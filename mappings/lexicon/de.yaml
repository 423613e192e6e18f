# German. lists.yaml says what each list means. New words go under `in-this-language`.
language: de

in-any-language:
  born: [geb., geboren, Geburtsort]
  died: [gest., gestorben, starb, verstarb, verstorben, gefallen, Sterbeort]
  perhaps: [vielleicht, vermutlich, wahrscheinlich, möglicherweise, wohl, mutmaßlich, evtl., eventuell, vermutl.]
  at-a-place: [zu]
  letters: [brief, postkarte]
  senders: [absender]
  addressees: [adressat, empfaenger, empfänger]
  not-the-author: [herausgegeben, hrsg, nach, übersetz*, übertragen]
  link-words: [ebd, ebd., hier, oben, unten]
  page-words: [Bd, S, Sp, vgl]
  kinds-of-witness: ["*abschrift", "*ausgabe", "*druck", "*fassung", "*handschrift", auflage, autograph, entwurf, erste,
    manuskript, reinschrift, textzeuge, typoskript]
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
  attributed: [zugeschrieben]
  also-named: [d.i, d. i]
  conjunctions: [und]
  by: [von]
  done: [herausgegeben, hg, hrsg]
  after-open-hyphen: [bzw, oder, sowie, u, und]
  see-note: [Anm., Anmerkung, siehe, vgl.]
  until: [bis, nicht nach, spätestens]
  or-earlier: [oder früher]
  since: [ab, frühestens, nicht vor, seit]
  or-later: [oder später]
  before: [vor]
  after: [nach]
  shortly: [bald, kurz]
  between: [von, zwischen]
  between-and: [bis, und]
  date-fillers: [dem, im, Jahr, Jahre]
  parts-of-a-date: [Anfang, Ende, Mitte]
  before-christ: [v. Chr., v. u. Z.]
  gregorian-era: [n. Chr.]
  julian-era: [n. Chr.]
  months:
    Januar: 1
    Jänner: 1
    Februar: 2
    März: 3
    Mai: 5
    Juni: 6
    Juli: 7
    Oktober: 10
    Okt: 10
    Oktobre: 10
    Dezember: 12
    Dez: 12
    Dezembre: 12

in-this-language:
  contributions: [Artikel, Aufsatz, Beitrag, Rezension]
  divisions: {Band: volume, Buch: book, Teil: part, Theil: part, Abteilung: part, Abtheilung: part, Kapitel: chapter,
    Capitel: chapter, Kap: chapter, Hauptstück: chapter, Abschnitt: section, Akt: act, Act: act, Aufzug: act,
    Handlung: act, Szene: scene, Scene: scene, Auftritt: scene, Bild: scene, Gesang: canto, Brief: letter}
  numbers: {erst: 1, zweit: 2, zweyt: 2, zweet: 2, dritt: 3, viert: 4, fünft: 5, sechst: 6, siebent: 7, siebt: 7,
    siebend: 7, dreyzehnt: 13, acht: 8,
    neunt: 9, zehnt: 10, elft: 11, eilft: 11, zwölft: 12, dreizehnt: 13, vierzehnt: 14, fünfzehnt: 15, funfzehnt: 15,
    sechzehnt: 16, sechszehnt: 16, siebzehnt: 17, siebenzehnt: 17, achtzehnt: 18, neunzehnt: 19, zwanzigst: 20,
    einundzwanzigst: 21, zweiundzwanzigst: 22, dreiundzwanzigst: 23, vierundzwanzigst: 24, fünfundzwanzigst: 25,
    sechsundzwanzigst: 26, siebenundzwanzigst: 27, achtundzwanzigst: 28, neunundzwanzigst: 29, dreißigst: 30}
  number-endings: [e, er, es]
  before-a-number: [das, der, die]
  nothing-known: [k. A, k.A, k_A, keine Angabe, unbekannt]
  parts-of-a-letter: {absender: sender, absendeort: place, adressat: addressee, brief: letter, datum: date,
    empfaenger: addressee, empfänger: addressee, ort: place, schreibort: place, verfasser: sender}
  months: {Feber: 2}
  date-fillers: [Montag, Dienstag, Mittwoch, Donnerstag, Freitag, Samstag, Sonnabend, Sonntag, am, den, vom]
  ordinal-endings: [ten, ter]
