# Finnish. lists.yaml says what each list means. New words go under `in-this-language`.
language: fi

in-any-language:
  born: [syntynyt]
  died: [kuollut]
  perhaps: [ehkä, luultavasti, mahdollisesti]
  placeholders: [tuntematon]

in-this-language:
  months: {tammikuuta: 1, helmikuuta: 2, maaliskuuta: 3, huhtikuuta: 4, toukokuuta: 5, kesäkuuta: 6, heinäkuuta: 7,
    elokuuta: 8, syyskuuta: 9, lokakuuta: 10, marraskuuta: 11, joulukuuta: 12}
