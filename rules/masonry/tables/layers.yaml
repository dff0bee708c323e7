# Each printed cell holds two factors, one for each leaf; here they stand in two tables.
defaults:
  basis: referenced
  note:
    en: "Checked against SP 15.13330.2020, tables 7.6 and 7.7."
    ru: "Сверено с СП 15.13330.2020, таблицы 7.6 и 7.7."

tables:
  use_of_stone:
    title: {en: Use of the strength of concrete stones, ru: Использование прочности слоя из бетонных камней}
    cite: snip table 22
    rows:
      stone: {title: {en: Concrete stone, ru: Бетонный камень}, subject: m}
    columns:
      brick: {title: {en: Other leaf, ru: Второй слой}, subject: m}
    cells: |
      stone                             | ceramic_stone | clay_brick or hollow_clay_brick | silicate_brick | semidry_brick
      light_stone or hollow_light_stone | 0.8           | 0.9                             | 1              | 1
      cellular_stone_a                  | -             | 0.85                            | 1              | 1
      cellular_stone_b                  | -             | 0.7                             | 0.8            | 0.9

  use_of_brick:
    title: {en: Use of the strength of the leaf bonded to them, ru: Использование прочности перевязанного с ними слоя}
    cite: snip table 22
    rows:
      stone: {title: {en: Concrete stone, ru: Бетонный камень}, subject: m}
    columns:
      brick: {title: {en: Other leaf, ru: Второй слой}, subject: m}
    cells: |
      stone                             | ceramic_stone | clay_brick or hollow_clay_brick | silicate_brick | semidry_brick
      light_stone or hollow_light_stone | 1             | 1                               | 0.9            | 0.85
      cellular_stone_a                  | -             | 1                               | 0.8            | 0.8
      cellular_stone_b                  | -             | 1                               | 1              | 1

  use_of_facing:
    title: {en: Use of the strength of a facing, ru: Использование прочности облицовки}
    cite: snip table 23
    rows:
      facing: {title: {en: Facing, ru: Облицовка}, subject: m}
    columns:
      backing: {title: {en: Main leaf, ru: Основной слой}, subject: m}
    cells: |
      facing                          | ceramic_stone | clay_brick or hollow_clay_brick | silicate_brick | semidry_brick
      clay_brick or hollow_clay_brick | 0.8           | 1                               | 1              | 1
      ceramic_stone                   | 1             | 1                               | 0.85           | 1
      silicate_brick                  | 0.6           | 0.6                             | 1              | 1
      silicate_stone                  | 0.9           | 0.8                             | 1              | 1

  use_of_backing:
    title: {en: Use of the strength of a faced wall, ru: Использование прочности облицованной стены}
    cite: snip table 23
    rows:
      facing: {title: {en: Facing, ru: Облицовка}, subject: m}
    columns:
      backing: {title: {en: Main leaf, ru: Основной слой}, subject: m}
    cells: |
      facing                          | ceramic_stone | clay_brick or hollow_clay_brick | silicate_brick | semidry_brick
      clay_brick or hollow_clay_brick | 1             | 0.9                             | 0.6            | 0.65
      ceramic_stone                   | 0.9           | 0.8                             | 0.6            | 0.5
      silicate_brick                  | 0.85          | 1                               | 1              | 0.8
      silicate_stone                  | 1             | 1                               | 0.8            | 0.7
