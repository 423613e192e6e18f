# Finnish. lists.yaml says what each list means. New words go under `in-this-language`.
language: fi

in-any-language:
  perhaps: [ehkä, luultavasti, mahdollisesti]
  placeholders: [tuntematon]
