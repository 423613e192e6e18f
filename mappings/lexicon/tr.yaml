# Turkish, and Ottoman Turkish in Latin letters. lists.yaml says what each list means. New words go under `in-this-language`.
language: tr

in-any-language:
  placeholders: [anonim, belirsiz, bilinmeyen, bilinmiyor, lâedrî, meçhul]
  alternatives: [veya]
  cmo-units: [s, vr]
