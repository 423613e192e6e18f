# Hungarian. lists.yaml says what each list means. New words go under `in-this-language`.
language: hu

in-any-language:
  born: [született]
  died: [meghalt]
  perhaps: [talán, valószínűleg]
  placeholders: [ismeretlen]
