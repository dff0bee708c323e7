# Section 3, example 3: the strength of a reinforced section under a force of small eccentricity.
kind: rib_section
defaults:
  cite: vnimi example 3.3
  basis: reconstructed
  note:
    en: Restored from the example's two damaged formulas, whose capacities it gives to 3 % and 1 %.
    ru: Восстановлено по двум повреждённым формулам примера; расхождение с его результатами 3 % и 1 %.

rules:
  h_0:
    title: {en: Effective depth, ru: Рабочая высота сечения}
    unit: cm
    value: h - a
    basis: read
  e_0:
    title: {en: Eccentricity of the force, ru: Эксцентриситет продольной силы}
    unit: cm
    cases:
      - {when: N > 0, value: abs(M) / N}
      - otherwise: true
        refuse: N
        because:
          en: "Only compression is covered, which is positive here, and N is {N}."
          ru: "Рассмотрено только сжатие, которое здесь положительно, а N = {N}."
    basis: read
  y:
    title: {en: Distance from the far face to the centroid, ru: Расстояние от менее сжатой грани до центра тяжести}
    unit: cm
    value: h - (b_f * h_f^2 + b * (h^2 - h_f^2)) / (2 * (b_f * h_f + b * (h - h_f)))
  e:
    title: {en: Distance from the force to the far bars, ru: Расстояние от силы до менее сжатой арматуры}
    unit: cm
    value: e_0 + y - a
    basis: read
  S_0:
    title: {en: First moment of the concrete about the far bars, ru: Статический момент бетона относительно арматуры}
    unit: cm^3
    value: (b_f - b) * h_f * (h_0 - h_f / 2) + 0.5 * b * h_0^2
  N_ult:
    title: {en: Capacity at the compressed face, ru: Несущая способность по сжатой грани}
    unit: tf
    value: frames / e * (0.8 * R_u * S_0 + m_a * R_a * F_ac * (h_0 - a))

  F_b:
    title: {en: Area of the compressed concrete, ru: Площадь сжатой зоны бетона}
    unit: cm^2
    value: (N_ult / frames - m_a * R_a * (F_ac - F_a)) / R_u
    basis: interpreted
    note:
      en: The example does not show how it found the compressed zone; the balance of forces is used.
      ru: В примере не показано, как найдена сжатая зона; использовано равновесие сил.
  x:
    title: {en: Depth of the compressed zone, ru: Высота сжатой зоны}
    unit: cm
    cases:
      - {when: F_b <= b_f * h_f, value: F_b / b_f}
      - {otherwise: true, value: h_f + (F_b - b_f * h_f) / b}
    basis: interpreted
    note:
      en: The compressed zone fills the flange first, and then the web.
      ru: Сжатая зона занимает сначала полку, затем ребро.
  small_eccentricity:
    title: {en: The eccentricity is small, ru: Случай малых эксцентриситетов}
    value: x > 0.55 * h_0

  e_c:
    title: {en: Distance from the force to the compressed bars, ru: Расстояние от силы до сжатой арматуры}
    symbol: e'
    unit: cm
    value: h_0 - a - e
    basis: interpreted
    note:
      en: It is positive when the force lies between the two layers of bars.
      ru: Оно положительно, когда сила приложена между двумя рядами арматуры.
  S_c:
    title:
      en: First moment of the concrete about the compressed bars
      ru: Статический момент бетона относительно сжатой арматуры
    symbol: S'_0
    unit: cm^3
    value: 0.5 * b * h_0^2 + 0.5 * (b_f - b) * max(h_f - a, 0)^2
    basis: interpreted
    note: {en: It mirrors the example's S_0., ru: Принят по аналогии с S_0 из примера.}
  N_far:
    title: {en: Capacity at the far face, ru: Несущая способность по менее сжатой грани}
    unit: tf
    when: e_c > 0
    value: frames / e_c * (0.8 * R_u * S_c + m_a * R_a * F_a * (h_0 - a))
    basis: interpreted
    note:
      en: Moments are also taken about the compressed bars, since N_ult alone can exceed the crushing load.
      ru: Моменты взяты и относительно сжатой арматуры, так как N_ult может превысить прочность при осевом сжатии.
  p_ult:
    title: {en: Limiting load on the lining, ru: Предельная нагрузка на крепь}
    unit: tf/m^2
    when: given(p_ref)
    cases:
      - when: e_c > 0
        value: p_ref * min(N_ult, N_far) / N
        basis: interpreted
        note: {en: The weaker face governs., ru: Определяющей принята более слабая грань.}
      - {otherwise: true, value: p_ref * N_ult / N}
    basis: read

checks:
  strength:
    title: {en: Strength of the section, ru: Прочность сечения}
    first:
      - when: e_c > 0 and (small_eccentricity or N > N_far)
        require: [N <= N_ult, N <= N_far]
        basis: interpreted
        note:
          en: The far face is checked too, and its failure counts whatever the compressed zone is.
          ru: Проверяется и менее сжатая грань; её разрушение учитывается при любой высоте сжатой зоны.
      - {when: small_eccentricity, require: N <= N_ult}
      - otherwise: true
        gap: x
        because:
          en: >-
            The compressed zone, {x}, is no deeper than 0.55 h_0. The document has no formula for large eccentricity,
            and N_ult and p_ult overstate the capacity.
          ru: >-
            Высота сжатой зоны {x} не превышает 0,55 h_0. Формулы для больших эксцентриситетов в документе нет, а N_ult
            и p_ult завышают несущую способность.

scope:
  bars_inside:
    when: 2 * a >= h
    refuse: a
    because:
      en: "Bars {a} from each face reach the middle of a section {h} deep."
      ru: "При расстоянии {a} от граней арматура доходит до середины сечения высотой {h}."
    basis: interpreted
    note: {en: The formula needs two separate layers of bars., ru: Формула предполагает два раздельных ряда арматуры.}
  flange_width:
    when: b_f < b
    refuse: b_f
    because:
      en: "The flange, {b_f}, is narrower than the web, {b}."
      ru: "Ширина полки {b_f} меньше ширины ребра {b}."
    basis: interpreted
    note: {en: The formula is for a tee or a rectangle., ru: Формула дана для тавра и прямоугольника.}
  flange_thickness:
    when: h_f > h
    refuse: h_f
    because:
      en: "The flange, {h_f}, is thicker than the whole section, {h}."
      ru: "Толщина полки {h_f} больше высоты сечения {h}."
    basis: interpreted
    note: {en: The formula is for a tee or a rectangle., ru: Формула дана для тавра и прямоугольника.}

manual:
  buckling:
    text: {en: Buckling of the frame is checked separately., ru: Устойчивость рамы проверена отдельно.}
    basis: interpreted
    note: {en: The example leaves it out., ru: В примере она не рассмотрена.}
  flange_compressed:
    when: h_f > 0
    text: {en: The moment compresses the flange., ru: Момент сжимает полку.}
    basis: read
