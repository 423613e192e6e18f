# Persian. lists.yaml says what each list means. New words go under `in-this-language`.
language: fa

in-any-language:
  before: [قبل از, پیش از]
  after: [بعد از, پس از]
  date-fillers: [سال]
  hijri-era: [HQ]
  solar-hijri-era: [HS, H.S., HSh, H.Sh., SH, S.H., shamsi, ش, ه.ش]
  solar-hijri-months:
    فروردین: 1
    Hamal: 1
    اردیبهشت: 2
    Sawr: 2
    خرداد: 3
    Jawza: 3
    تیر: 4
    Saratan: 4
    مرداد: 5
    Asad: 5
    شهریور: 6
    مهر: 7
    Mizan: 7
    آبان: 8
    Aqrab: 8
    آذر: 9
    Qaws: 9
    دی: 10
    Jadi: 10
    بهمن: 11
    اسفند: 12
    Hut: 12
