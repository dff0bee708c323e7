defaults:
  basis: referenced
  note:
    en: Checked against the 2018 text of SP 63 and programs that follow it.
    ru: Сверено с текстом СП 63 в редакции 2018 года и с программами по нему.

tables:
  class_number:
    title: {en: Number of the concrete class, ru: Числовое значение класса бетона}
    cite: sp63 6.1.6
    rows: {class: {}}
    values:
      B:
        title: {en: Guaranteed cube strength in MPa, ru: Гарантированная кубиковая прочность в МПа}
    cells: |
      class | B
      B10   | 10
      B15   | 15
      B20   | 20
      B25   | 25
      B30   | 30
      B35   | 35
      B40   | 40
      B45   | 45
      B50   | 50
      B55   | 55
      B60   | 60
      B70   | 70
      B80   | 80
      B90   | 90
      B100  | 100

  service_strengths:
    title: {en: Service strengths of concrete, ru: Сопротивления бетона для второй группы предельных состояний}
    cite: sp63 table 6.7
    rows: {class: {}}
    values:
      R_b_ser:
        title: {en: In compression, ru: Сжатию}
        unit: MPa
      R_bt_ser:
        title: {en: In tension, ru: Растяжению}
        unit: MPa
    cells: |
      class | R_b_ser | R_bt_ser
      B10   | 7.5     | 0.85
      B15   | 11.0    | 1.10
      B20   | 15.0    | 1.35
      B25   | 18.5    | 1.55
      B30   | 22.0    | 1.75
      B35   | 25.5    | 1.95
      B40   | 29.0    | 2.10
      B45   | 32.0    | 2.25
      B50   | 36.0    | 2.45
      B55   | 39.5    | 2.60
      B60   | 43.0    | 2.75
      B70   | 50.0    | 3.00
      B80   | 57.0    | 3.30
      B90   | 64.0    | 3.60
      B100  | 71.0    | 3.80

  design_strengths:
    title: {en: Design strengths of concrete, ru: Расчётные сопротивления бетона}
    cite: sp63 table 6.8
    rows: {class: {}}
    values:
      R_b:
        title: {en: In compression, ru: Сжатию}
        unit: MPa
      R_bt:
        title: {en: In tension, ru: Растяжению}
        unit: MPa
    cells: |
      class | R_b  | R_bt
      B10   | 6.0  | 0.56
      B15   | 8.5  | 0.75
      B20   | 11.5 | 0.90
      B25   | 14.5 | 1.05
      B30   | 17.0 | 1.15
      B35   | 19.5 | 1.30
      B40   | 22.0 | 1.40
      B45   | 25.0 | 1.50
      B50   | 27.5 | 1.60
      B55   | 30.0 | 1.70
      B60   | 33.0 | 1.80
      B70   | 37.0 | 1.90
      B80   | 41.0 | 2.10
      B90   | 44.0 | 2.15
      B100  | 47.5 | 2.20

  long_strains:
    title: {en: Strains of concrete under prolonged load, ru: Деформации бетона при продолжительном действии нагрузки}
    cite: sp63 table 6.10
    rows: {humidity: {}}
    values:
      eps_b0:
        title: {en: At the peak stress, ru: При наибольшем напряжении}
      eps_b2:
        title: {en: At crushing, ru: Предельная при сжатии}
      eps_b1_red:
        title: {en: At the corner of the bilinear diagram, ru: В точке перелома двухлинейной диаграммы}
      eps_bt0:
        title: {en: At the peak tensile stress, ru: При наибольшем напряжении растяжения}
      eps_bt2:
        title: {en: At rupture, ru: Предельная при растяжении}
      eps_bt1_red:
        title: {en: At the bilinear corner in tension, ru: В точке перелома при растяжении}
    cells: |
      humidity | eps_b0 | eps_b2 | eps_b1_red | eps_bt0 | eps_bt2 | eps_bt1_red
      humid    | 0.0030 | 0.0042 | 0.0024     | 0.00021 | 0.00027 | 0.00019
      normal   | 0.0034 | 0.0048 | 0.0028     | 0.00024 | 0.00031 | 0.00022
      dry      | 0.0040 | 0.0056 | 0.0034     | 0.00028 | 0.00036 | 0.00026

  initial_modulus:
    title: {en: Initial modulus of concrete, ru: Начальный модуль упругости бетона}
    cite: sp63 table 6.11
    rows: {class: {}}
    values:
      E_b:
        title: {en: Initial modulus, ru: Начальный модуль упругости}
        unit: MPa
    cells: |
      class | E_b
      B10   | 19000
      B15   | 24000
      B20   | 27500
      B25   | 30000
      B30   | 32500
      B35   | 34500
      B40   | 36000
      B45   | 37000
      B50   | 38000
      B55   | 39000
      B60   | 39500
      B70   | 41000
      B80   | 42000
      B90   | 42500
      B100  | 43000

  creep:
    title: {en: Creep coefficient of concrete, ru: Коэффициент ползучести бетона}
    cite: sp63 table 6.12
    rows: {class: {}}
    columns: {humidity: {}}
    cells: |
      class                            | humid | normal | dry
      B10                              | 2.8   | 3.9    | 5.6
      B15                              | 2.4   | 3.4    | 4.8
      B20                              | 2.0   | 2.8    | 4.0
      B25                              | 1.8   | 2.5    | 3.6
      B30                              | 1.6   | 2.3    | 3.2
      B35                              | 1.5   | 2.1    | 3.0
      B40                              | 1.4   | 1.9    | 2.8
      B45                              | 1.3   | 1.8    | 2.6
      B50                              | 1.2   | 1.6    | 2.4
      B55                              | 1.1   | 1.5    | 2.2
      B60 or B70 or B80 or B90 or B100 | 1.0   | 1.4    | 2.0
