# Portuguese. lists.yaml says what each list means. New words go under `in-this-language`.
language: pt

in-any-language:
  perhaps: [talvez, provavelmente, possivelmente]
  at-a-place: [em, no, na]
  placeholders: [desconhecido]
  after: [depois de]
