# Spanish. lists.yaml says what each list means. New words go under `in-this-language`.
language: es

in-any-language:
  not-there: [junto a, rumbo a]
  born: [nacido, nacida, nació]
  died: [muerto, muerta, murió, fallecido, fallecida, falleció]
  perhaps: [quizá, quizás, tal vez, probablemente, posiblemente, acaso]
  kinds-of-witness: [autógrafo, edición, impreso, manuscrito, primera, testimonio]
  placeholders: [desconocida, desconocido]
  organisations: [academia*]
  by: [por]
  until: [hasta]
  since: [desde]
  before: [antes de, antes del]
  after: [después de, después del]
  between-and: [y]
  months:
    enero: 1
    febrero: 2
    abril: 4
    mayo: 5
    junio: 6
    julio: 7
    septiembre: 9
    sepiembre: 9
    octubre: 10
    oktubre: 10
    noviembre: 11
    diciembre: 12

in-this-language:
  divisions: {tomo: volume, libro: book, parte: part, capítulo: chapter, acto: act, jornada: act, escena: scene,
    canto: canto, carta: letter}
  numbers: {primer: 1, segund: 2, tercer: 3, cuart: 4, quint: 5, sext: 6, séptim: 7, octav: 8, noven: 9, décim: 10,
    undécim: 11, duodécim: 12}
  number-endings: [a, o]
  parts-of-a-letter: {carta: letter, fecha: date, lugar: place, remitente: sender}
  months: {setiembre: 9}
  date-fillers: [lunes, martes, miércoles, jueves, viernes, sábado, domingo, el, del]
