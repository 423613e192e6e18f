# Italian. lists.yaml says what each list means. New words go under `in-this-language`.
language: it

in-any-language:
  placeholders: [anonima, anonimo, collezione privata, ignoto, sconosciuto]
  organisations: [bibliote*, museo]
  dedicated-to: [a]
  alternatives: [o]
  before-or-after: [dopo, prima del]
  not-there: [presso]
  nearby: [presso]
  elsewhere: [oggi, ora]
  on-a-date: [nel]
  no-shelfmark: [senza*]
  syriaca-common-words: [sir]
