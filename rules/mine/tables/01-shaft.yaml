tables:
  weakening_factor:
    title: {en: Structural weakening factor, ru: Коэффициент структурного ослабления}
    cite: vnimi table 1.1
    rows:
      weakening: {title: {en: Weakening, ru: Ослабление}}
    values:
      eta: {title: {en: Weakening factor, ru: Коэффициент ослабления}}
    cells: |
      weakening   | eta
      none        | 1
      moderate    | 0.7
      substantial | 0.3
      severe      | -

  mean_load:
    title: {en: Mean load on a shaft lining, ru: Средняя нагрузка на крепь ствола}
    cite: vnimi table 1.2
    unit: tf/m^2
    rows:
      H: {unit: m, title: {en: Depth, ru: Глубина}}
    columns:
      scheme: {title: {en: Scheme, ru: Схема проходки}}
      dip: {unit: deg, title: {en: Dip, ru: Угол падения}}
    cells: |
      scheme       | sequential | sequential | combined | combined
      dip          | <= 30      | > 30       | <= 30    | > 30
      <= 400       | 5          | 6          | 7        | 9*
      > 400 <= 700 | 7          | 9          | 11       | 13
    marks:
      "*":
        basis: recalled
        note:
          en: The copy has only three figures in this row; the missing one is assumed to be the last.
          ru: Из четырёх чисел строки сохранились три; они приняты за первые три.

  unevenness:
    title: {en: Unevenness factor of the load, ru: Коэффициент неравномерности нагрузки}
    cite: vnimi table 1.3
    rows:
      dip: {unit: deg, title: {en: Dip, ru: Угол падения}}
    columns:
      scheme: {title: {en: Scheme, ru: Схема проходки}}
      near_junction: {title: {en: Near a junction, ru: Вблизи сопряжения}}
    cells: |
      scheme        | sequential | sequential | combined | combined
      near_junction | false      | true       | false    | true
      <= 10         | 0.4        | 0.8        | 0.3      | 0.6
      > 10 <= 30    | 0.6*       | 0.8        | 0.4      | 0.6
      > 30          | 0.7        | 0.9        | 0.5      | 0.7
    marks:
      "*":
        basis: reconstructed
        note:
          en: The copy's 0.8 is out of order in its column, and 8 for 6 is a common fault of the scan.
          ru: В копии 0,8, что нарушает ход столбца; в этом скане 6 часто читается как 8.
