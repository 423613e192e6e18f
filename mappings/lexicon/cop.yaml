# Coptic. lists.yaml says what each list means. New words go under `in-this-language`.
language: cop

in-any-language:
  coptic-months:
    Paopi: 2
    Koiak: 4
    Tobi: 5
    Meshir: 6
    Paremhat: 7
    Paremoude: 8
    Pashons: 9
    Paoni: 10
    Epip: 11
    Mesori: 12
