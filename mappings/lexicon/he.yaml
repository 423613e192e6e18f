# Hebrew. lists.yaml says what each list means. New words go under `in-this-language`.
language: he

in-any-language:
  placeholders: [אנונימי]
  name-articles: [ha]
  before: [לפני]
  after: [אחרי, לאחר]
  hebrew-months:
    ניסן: 1
    אייר: 2
    סיון: 3
    תמוז: 4
    אב: 5
    אלול: 6
    תשרי: 7
    חשון: 8
    מרחשון: 8
    כסלו: 9
    טבת: 10
    שבט: 11
    אדר: 12
    אדר א: 12
    אדר ב: 13
