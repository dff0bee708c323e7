# What a section with a crack is made of. Each group of bars is lumped at its centroid.
group: service
defaults: {cite: sp337 5.2.14}

rules:
  elastic_layers:
    title: {en: Layers reduced to precast concrete, ru: "Слои, приведённые к сборному бетону"}
    unit: {y_low: mm, y_high: mm, b: mm}
    value: list(record(y_low = band.y_low, y_high = band.y_high, b = band.b_1 + alpha_2 * band.b_2) for band in bands)
  unit_layers:
    title: {en: Layers of the unit, ru: Слои сборного элемента}
    unit: {y_low: mm, y_high: mm, b: mm}
    value: list(record(y_low = band.y_low, y_high = band.y_high, b = band.b_1) for band in bands if band.b_1 > 0)
  bottom_steel:
    title: {en: Tension bars as one row, ru: Растянутая арматура как один ряд}
    symbol: S
    unit: {A: mm^2, y: mm, E: MPa}
    value: one_row(list(steel_row(bar) for bar in bars if bar.group == tension))
  top_steel:
    title: {en: Compression bars as one row, ru: Сжатая арматура как один ряд}
    symbol: S'
    unit: {A: mm^2, y: mm, E: MPa}
    value: one_row(list(steel_row(bar) for bar in bars if bar.group == compression))
  unit_bottom_steel:
    title: {en: Tension bars of the unit as one row, ru: Растянутая арматура сборного элемента как один ряд}
    symbol: S_pre
    unit: {A: mm^2, y: mm, E: MPa}
    cases:
      - when: any(bar.group == tension and bar.part == precast for bar in bars)
        value: one_row(list(steel_row(bar) for bar in bars if bar.group == tension and bar.part == precast))
      - otherwise: true
        refuse: bars
        because:
          en: The unit cracks in stage 1, and holds none of the tension bars.
          ru: В сборном элементе на первой стадии образуются трещины, а растянутой арматуры в нём нет.
  unit_top_steel:
    title: {en: Compression bars of the unit as one row, ru: Сжатая арматура сборного элемента как один ряд}
    symbol: S'_pre
    unit: {A: mm^2, y: mm, E: MPa}
    value: one_row(list(steel_row(bar) for bar in bars if bar.group == compression and bar.part == precast))
  y_top:
    title: {en: Height of the compressed face, ru: Высота сжатой грани}
    unit: mm
    value: h
  E_crack:
    title: {en: Reduced modulus of the precast concrete, ru: Приведённый модуль деформации сборного бетона}
    unit: MPa
    symbol: E_b,red
    value: concrete.reduced_modulus(R_b_ser1, eps_b1_red)

functions:
  steel_row(bar):
    title: {en: "Area, height and modulus of a row", ru: "Площадь, высота и модуль упругости ряда"}
    unit: {A: mm^2, y: mm, E: MPa}
    value: record(A = bar.A_s, y = bar.y_s, E = bar.E_s)
  one_row(rows):
    title: {en: Rows lumped at their centroid, ru: "Ряды, собранные в их центре тяжести"}
    unit: {A: mm^2, y: mm, E: MPa}
    where:
      area: sum(row.A for row in rows)
    cases:
      - when: area > 0
        value:
          A: area
          y: sum(row.A * row.y for row in rows) / area
          E: sum(row.A * row.E for row in rows) / area
      - otherwise: true
        value: {A: 0 mm^2, y: 0 mm, E: 0 MPa}
