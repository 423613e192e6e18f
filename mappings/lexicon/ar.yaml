# Arabic. lists.yaml says what each list means. New words go under `in-this-language`.
language: ar

in-any-language:
  not-the-author: [ترجمة, تعريب]
  placeholders: [majhūl, مجهول]
  name-articles: [al, el]
  before: [qabl, qabla, قبل]
  after: [baʿda, بعد]
  date-fillers: [fī, sana, sanat, shahr, سنة, سنه, عام, في, شهر]
  parts-of-a-date: [awāʾil, awākhir, awāsiṭ, ghura, ghurat, ghurra, ghurrat, salkh]
  hijri-era: [hijra, hijrah, hijri, hijrih, ه, هجري]
  hijri-months:
    محرم: 1
    صفر: 2
    ربيع الأول: 3
    ربيع الآخر: 4
    ربيع الثاني: 4
    جمادى الأول: 5
    جمادى الأولى: 5
    جمادى الآخر: 6
    جمادى الآخرة: 6
    جمادى الثاني: 6
    جمادى الثانية: 6
    رجب: 7
    شعبان: 8
    رمضان: 9
    شوال: 10
    ذو القعدة: 11
    ذي القعدة: 11
    ذو الحجة: 12
    ذي الحجة: 12
  coptic-months:
    Tut: 1
    Baba: 2
    Hatur: 3
    Kiyahk: 4
    Tuba: 5
    Amshir: 6
    Baramhat: 7
    Baramuda: 8
    Bashans: 9
    Bauna: 10
    Abib: 11
    Misra: 12
    Nasi: 13

in-this-language:
  divisions: {الكتاب: book, الجزء: part, الباب: chapter, الفصل: section}
  numbers: {الأول: 1, الثاني: 2, الثالث: 3, الرابع: 4, الخامس: 5, السادس: 6, السابع: 7, الثامن: 8, التاسع: 9,
    العاشر: 10, عشر: 10,
    الحادي عشر: 11, الثاني عشر: 12, الثالث عشر: 13, الرابع عشر: 14, الخامس عشر: 15, السادس عشر: 16, السابع عشر: 17,
    الثامن عشر: 18, التاسع عشر: 19}
