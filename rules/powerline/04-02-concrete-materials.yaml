kind: concrete_pole

rules:
  grade_min:
    title: {en: Least concrete grade, ru: Наименьшая марка бетона}
    cite: snip 4.2
    cases:
      - {when: part == main, value: 300}
      - {when: part == secondary, value: 200}
  frost_min:
    title: {en: Least frost grade, ru: Наименьшая марка по морозостойкости}
    cite: snip 4.3
    cases:
      - {when: voltage >= 35 kV, value: 100}
      - {otherwise: true, value: 50}

checks:
  concrete: {title: {en: Concrete grade, ru: Марка бетона}, condition: concrete_grade >= grade_min, cite: snip 4.2}
  frost: {title: {en: Frost grade, ru: Морозостойкость}, condition: frost_grade >= frost_min, cite: snip 4.3}
  wire_use:
    title:
      en: High-strength wire only in a member that stays uncracked
      ru: Высокопрочная проволока — только в элементах без трещин
    when: reinforcement == high_strength_wire
    condition: crack_design == no_cracks
    cite: snip 4.6

manual:
  preferred_forms:
    title: {en: Section and splices, ru: Сечение и стыки}
    when: part == main
    text:
      en: The member has an efficient section and high-strength steel, and as few splices as possible.
      ru: Элемент имеет рациональное сечение, высокопрочную арматуру и наименьшее число стыков.
    cite: snip 4.1
  reinforcing_steel:
    title: {en: Reinforcing steel, ru: Арматурная сталь}
    text:
      en: The main steel is class A-III or A-IV, high-strength wire or strand, and suits the design temperature by the
        concrete chapter.
      ru: Продольная арматура — классов А-III, А-IV, высокопрочная проволока или пряди; она допустима при расчётной
        температуре по главе СНиП на железобетон.
    cite: snip 4.4, 4.5
