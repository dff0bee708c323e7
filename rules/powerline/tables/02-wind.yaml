tables:
  wind_pressures:
    title:
      en: Wind pressure at 10 m, once in 5 years
      ru: Скоростной напор на высоте 10 м повторяемостью раз в 5 лет
    cite: snip 2.11; loads table 9
    basis: recalled
    note:
      en: No copy of SNiP II-A.11-62 was at hand.
      ru: Текст СНиП II-А.11-62 недоступен; значения приведены по памяти.
    unit: kgf/m^2
    columns: {wind_region: {}}
    cells: |
      I  | II | III | IV | V  | VI | VII
      27 | 35 | 45  | 55 | 70 | 85 | 100

  wind_growth:
    title: {en: Growth of wind pressure with height, ru: Возрастание скоростного напора по высоте}
    cite: snip 2.11; loads table 10
    basis: recalled
    note:
      en: No copy of SNiP II-A.11-62 was at hand. Clause 2.11 gives 1 up to 15 m; the line from there to 20 m is our
        choice.
      ru: Текст СНиП II-А.11-62 недоступен. Значение 1 до 15 м — по п. 2.11; интерполяция от 15 до 20 м принята нами.
    columns:
      height: {title: {en: Height, ru: Высота}, unit: m, match: interpolate, below: hold, above: hold}
    cells: |
      15 | 20   | 40  | 100 | 350
      1  | 1.35 | 1.8 | 2.2 | 3

  pulsation:
    title:
      en: Pulsation of the wind pressure, up to 200 m
      ru: Коэффициент пульсации скоростного напора до высоты 200 м
    cite: snip table 3
    note:
      en: 200 m is in two columns and takes the greater value.
      ru: Высота 200 м входит в две графы; принято большее значение.
    columns:
      height: {title: {en: Height, ru: Высота}, unit: m, match: interpolate, below: hold}
    cells: |
      20   | 40   | 60   | 80   | 100  | 200
      0.35 | 0.32 | 0.28 | 0.25 | 0.21 | 0.21

  unevenness:
    title: {en: Unevenness of the pressure along a span, ru: Коэффициент неравномерности напора по пролёту}
    cite: snip table 4
    columns:
      q: {title: {en: Wind pressure, ru: Скоростной напор}, unit: kgf/m^2, match: interpolate, below: hold, above: hold}
    cells: |
      27 | 40   | 55   | 76
      1  | 0.85 | 0.75 | 0.7
