# Portuguese. lists.yaml says what each list means. New words go under `in-this-language`.
language: pt

in-any-language:
  not-there: [próximo a]
  born: [nascido, nascida, nasceu]
  died: [morreu, faleceu, falecido, falecida]
  perhaps: [talvez, provavelmente, possivelmente]
  at-a-place: [em, no, na]
  placeholders: [desconhecido]
  after: [depois de]

in-this-language:
  divisions: {tomo: volume, livro: book, parte: part, capítulo: chapter, acto: act, ato: act, cena: scene,
    scena: scene, canto: canto, carta: letter}
  numbers: {primeir: 1, segund: 2, terceir: 3, quart: 4, quint: 5, sext: 6, sétim: 7, oitav: 8, non: 9, décim: 10,
    vigésim: 20}
  number-endings: [a, o]
  months: {janeiro: 1, fevereiro: 2, março: 3, maio: 5, junho: 6, julho: 7, setembro: 9, outubro: 10, novembro: 11,
    dezembro: 12}
  date-fillers: [segunda-feira, terça-feira, quarta-feira, quinta-feira, sexta-feira, sábado, domingo, em]
