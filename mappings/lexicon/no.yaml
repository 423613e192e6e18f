# Norwegian. lists.yaml says what each list means. New words go under `in-this-language`.
language: [no, nb, nn]

in-any-language:
  perhaps: [kanskje, trolig, muligens]
  placeholders: [ukjent]

in-this-language:
  months: {desember: 12}
  date-fillers: [mandag, tirsdag, onsdag, torsdag, fredag, lørdag, søndag, den]
