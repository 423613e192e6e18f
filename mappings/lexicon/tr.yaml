# Turkish, and Ottoman Turkish in Latin letters. lists.yaml says what each list means. New words go under `in-this-language`.
language: [tr, ota]

in-any-language:
  perhaps: [belki, muhtemelen]
  placeholders: [anonim, belirsiz, bilinmeyen, bilinmiyor, lâedrî, meçhul]
  alternatives: [veya]
  cmo-units: [s, vr]
  until: [en geç]
  or-earlier: ["'a kadar", "'e kadar", "'ya kadar", "'ye kadar"]
  since: [en erken]
  or-later: ["'dan beri", "'den beri", "'tan beri", "'ten beri", "'dan itibaren", "'den itibaren", "'tan itibaren",
    "'ten itibaren"]
  before-trailing: ["'dan evvel", "'den evvel", "'tan evvel", "'ten evvel", "'dan önce", "'den önce", "'tan önce",
    "'ten önce", öncesi]
  after-trailing: ["'dan sonra", "'den sonra", "'tan sonra", "'ten sonra", sonrası]
  date-fillers: [sene, senesi, şehr, şehr-i, shehr, shehr-i, yıl, yılı]
  parts-of-a-date: [evail, evaili, evail-i, evailyi, evail-yi, evasıt, evasıti, evasıt-i, evasıtyi, evasıt-yi, evahir,
    evahiri, evahir-i, evahiryi, evahir-yi, gurre, gurrei, gurre-i, gurreyi, gurre-yi, selh, selhi, selh-i, selhyi,
    selh-yi]
  before-christ: [MÖ, M.Ö.]
  gregorian-era: [M., miladi]
  hijri-era: [hicra, hicrah, hicri, hicrih]
  rumi-era: [mali, R., rumi]
  months:
    Ocak: 1
    İkinci Kânun: 1
    Şubat: 2
    Mart: 3
    Nisan: 4
    Mayıs: 5
    Haziran: 6
    Temmuz: 7
    Ağustos: 8
    Eylül: 9
    Ekim: 10
    Birinci Teşrin: 10
    Kasım: 11
    İkinci Teşrin: 11
    Aralık: 12
    Birinci Kânun: 12
