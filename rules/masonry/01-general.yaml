group: general
title: {en: General requirements, ru: Общие требования}

manual:
  special_conditions:
    text:
      en: >-
        Other codes are met where there are dynamic or seismic loads, aggressive media, temperatures above 100 °C,
        permafrost, or subsiding, swelling or undermined ground, and in special structures.
      ru: >-
        При динамических и сейсмических нагрузках, агрессивной среде, температуре выше 100 °C, на вечномёрзлых,
        просадочных, набухающих и подрабатываемых грунтах и в специальных сооружениях учтены профильные нормы.
    cite: manual 1.1
  materials:
    text:
      en: >-
        The units suit their use, meet their standard, have the frost grade needed, and are certified or tested.
        No outer wall is of solid brick throughout.
      ru: >-
        Камни подходят по области применения, отвечают стандарту, имеют нужную морозостойкость и паспорт либо
        испытаны. Наружных стен сплошной кладки из полнотелого кирпича нет.
    cite: manual 1.2, 1.3, 2.2, 2.3, 2.4
  protection:
    text:
      en: The masonry is protected from damage and damp, and its steel from corrosion.
      ru: Кладка защищена от повреждений и увлажнения, а стальные детали — от коррозии.
    cite: manual 1.4
  construction_stage:
    text:
      en: >-
        The unfinished building is checked too, under characteristic wind and the other design loads. Temporary
        bracing and any special order of work are on the drawings.
      ru: >-
        Проверена и стадия возведения: на нормативный ветер и остальные расчётные нагрузки. Временные крепления
        и особый порядок работ указаны на чертежах.
    cite: manual 1.5, 1.6, 4.2
