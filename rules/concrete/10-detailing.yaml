group: detailing
title: {en: Detailing, ru: Конструктивные требования}
defaults:
  basis: referenced
  note: {en: Checked against the 2018 text of SP 63., ru: Сверено с текстом СП 63 в редакции 2018 года.}

functions:
  anchored_force(full_force, length, l_needed):
    title: {en: Force in bars within their anchorage length, ru: Усилие в арматуре в пределах зоны анкеровки}
    unit: kN
    value: full_force * min(1, length / l_needed)
    cite: sp63 10.3.26

manual:
  flange_width:
    when: flanged
    text: {en: The flange widths are the effective ones., ru: Заданы расчётные значения ширины полок.}
    cite: sp63 8.1.11
  least_steel:
    text:
      en: Each group of bars that the strength relies on has 0.1 % of b h_0 or more; a column needs up to 0.25 %, by its
        slenderness.
      ru: Площадь растянутой и требуемой по расчёту сжатой арматуры не менее 0,1 % от b h_0; в колонне до 0,25 % в
        зависимости от гибкости.
    cite: sp63 10.3.6
  plain_bar_ends:
    when: any(bar.bar_type == plain_bar for bar in bars if bar.group == tension)
    text: {en: No plain bar in tension has a straight end., ru: Растянутые гладкие стержни не имеют прямых концов.}
    cite: sp63 10.3.22
  cover_and_laps:
    text:
      en: Cover, bar spacing and laps meet the detailing rules.
      ru: Защитный слой, расстояния между стержнями и стыки отвечают конструктивным требованиям.
    cite: sp63 section 10
