tables:
  # 1: bending (a, any section up to 50 cm deep; b, a rectangle with both sides from 14 cm; c, a log with no notch).
  # 2: tension (a, whole; b, weakened). 3: compression and bearing along the grain. 4: the same across it.
  # 5: local bearing across the grain (a, at supports; b, in notches and keys; c, under washers).
  # 6: peak shear along the grain. 7: the same across it.
  pine_resistances:
    title: {en: Design resistances of treated pine, ru: Расчётные сопротивления пропитанной сосны}
    cite: snip table 19
    unit: kgf/cm^2
    rows:
      item:
        title: {en: Item, ru: Позиция}
        words:
          item_2a: {en: "2a, tension", ru: "2а, растяжение"}
          item_2b: {en: "2b, tension in a weakened section", ru: "2б, растяжение в ослабленном сечении"}
          item_3: {en: "3, compression along the grain", ru: "3, сжатие вдоль волокон"}
          item_4: {en: "4, bearing on the whole surface", ru: "4, смятие по всей поверхности"}
          item_5a: {en: "5a, bearing at a support", ru: "5а, смятие в опорной плоскости"}
          item_5b: {en: "5b, bearing in a notch", ru: "5б, смятие во врубке"}
          item_5c: {en: "5c, bearing under a washer", ru: "5в, смятие под шайбой"}
          item_6: {en: "6, shear along the grain", ru: "6, скалывание вдоль волокон"}
          item_7: {en: "7, shear across the grain", ru: "7, скалывание поперёк волокон"}
    columns: {regime: {}}
    marks:
      "*":
        basis: reconstructed
        note:
          en: The copy has 85; restored from the neighbouring cells.
          ru: В копии стоит 85; восстановлено по соседним ячейкам.
    cells: |
      item    | no_ice | with_ice | broken_wire
      item_1a | 130    | 160      | 210
      item_1b | 150    | 180      | 240
      item_1c | 160    | 190      | 250
      item_2a | 100    | 120      | 160
      item_2b | 80     | 95       | 125
      item_3  | 130    | 155      | 205
      item_4  | 18     | 21       | 32
      item_5a | 24     | 27       | 41
      item_5b | 30     | 35*      | 54
      item_5c | 40     | 45       | 70
      item_6  | 24     | 24       | 32
      item_7  | 12     | 12       | 16
