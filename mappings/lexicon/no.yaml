# Norwegian. lists.yaml says what each list means. New words go under `in-this-language`.
language: [no, nb, nn]

in-any-language:
  perhaps: [kanskje, trolig, muligens]
  placeholders: [ukjent]
