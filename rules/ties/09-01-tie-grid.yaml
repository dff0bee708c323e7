kind: tie_grid
defaults: {cite: monograph 9.1}

rules:
  n_ties:
    title: {en: Ties on a unit of wall, ru: Число связей на единицу площади стены}
    unit: 1/m^2
    value: 1 / (s_h * s_v)
  a_s_wall:
    title: {en: Area of ties on a unit of wall, ru: Сечение связей на единицу площади стены}
    unit: cm^2/m^2
    value: A_s * n_ties
  a_s_min:
    title: {en: Least area of steel ties, ru: Наименьшее сечение стальных связей}
    unit: cm^2/m^2
    value: 0.4 cm^2/m^2
  n_req:
    title: {en: Least number of these ties, ru: Требуемое число связей}
    unit: 1/m^2
    when: tie_type != composite
    value: a_s_min / A_s
  s_h_max:
    title: {en: Greatest horizontal spacing, ru: Наибольший шаг по горизонтали}
    unit: mm
    value: tie_spacings(link, wall).s_h_max
  s_v_max:
    title: {en: Greatest vertical spacing, ru: Наибольший шаг по вертикали}
    unit: mm
    value: tie_spacings(link, wall).s_v_max

checks:
  # Russian requirements
  tie_area:
    title: {en: Area of the ties, ru: Площадь сечения связей}
    when: tie_type != composite
    require: a_s_wall >= a_s_min
  tie_diameter:
    title: {en: Diameter of an open tie, ru: Диаметр незамкнутой связи}
    when: tie_type in [hooked, loop]
    condition: d_tie >= 5 mm
    cite: monograph 9.2

  # Foreign practice that the chapter reports
  tie_spacing:
    title: {en: Spacing of the ties, ru: Шаг связей}
    level: recommendation
    condition: s_h <= s_h_max and s_v <= s_v_max
  hook_length:
    title: {en: Length of the bent ends, ru: Длина отгибов}
    level: recommendation
    when: tie_type == hooked
    condition: l_hook >= 50 mm
  unit_voids:
    title: {en: Voids in the units, ru: Пустотность камней}
    level: recommendation
    when: tie_type == hooked
    condition: voids <= 0.25
  link_play:
    title: {en: Play in an adjustable tie, ru: Люфт регулируемой связи}
    level: recommendation
    when: link == adjustable
    condition: play <= 1.6 mm
  edge_distance:
    title: {en: Extra ties at the edges, ru: Дополнительные связи у краёв}
    level: recommendation
    condition: a_edge <= 200 mm
    basis: interpreted
    note: {en: The stated distance is taken as a maximum., ru: Указанное расстояние принято как наибольшее.}

manual:
  plate_ties:
    when: wall == veneer
    text:
      en: Corrugated plate ties are used only on a timber frame.
      ru: Связи из рифлёных пластин применены только для крепления к деревянному каркасу.
  mesh_cells:
    when: tie_type in [welded_mesh, composite]
    text:
      en: Tie meshes have rectangular cells, usually with cross bars at 380 mm, and never zigzag bars.
      ru: Связевые сетки имеют прямоугольные ячейки, обычно с шагом поперечных стержней 380 мм, без зигзагов.
  drips:
    text:
      en: >-
        If the facing lets rain in, each tie has a drip. Allow for it: a drip can cost a tie almost half of its axial
        stiffness.
      ru: Если дождь может пройти сквозь лицевой слой, связи имеют капельник. Он снижает их жёсткость почти вдвое.
  joints_align:
    when: link == fixed
    text:
      en: The bed joints of the two leaves align. If they do not, use adjustable ties.
      ru: Горизонтальные швы двух слоёв совпадают. Иначе нужны регулируемые связи.
  adjustable_ties:
    when: link == adjustable
    text:
      en: The adjustable ties are tested, and lightly pretensioned to take up their play.
      ru: Регулируемые связи испытаны и слегка натянуты, чтобы выбрать люфт.

results: [A_s, n_ties, n_req, a_s_wall, s_h_max, s_v_max]
