group: height
title: {en: Effective height, ru: Расчётная высота}
defaults:
  cite: snip 4.3
  basis: referenced
  note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}

inputs:
  height:
    title: {en: Storey height, ru: Высота этажа}
    symbol: H_st
    unit: m
    example: 3.3 m
    help:
      en: In a single-storey building, from the floor or the apron. Not needed when l_0 is given.
      ru: В одноэтажном здании — от пола или отмостки. Не нужна, если задана l_0.
    cite: manual 4.8
    basis: read
  floor_thickness:
    title: {en: Thickness of a built-in floor, ru: Толщина заделанного перекрытия}
    symbol: t_fl
    unit: mm
    range: ">= 0"
    default: 0
    help:
      en: Only of a concrete floor built into the wall.
      ru: "Только для железобетонного перекрытия, заделанного в стену."
    cite: manual 4.8
    basis: read
  supports:
    title: {en: Supports, ru: Условия опирания}
    default: pinned
    favourable: true
    help:
      en: >-
        Floors that merely rest on the wall, and timber floors, are pinned. The default is not on the safe side: a
        free-standing member has twice the effective height, and can overturn. For other fixity give l_0, at least
        0.8 of the height.
      ru: >-
        Незаделанные и деревянные перекрытия — шарнирные опоры. Значение по умолчанию не в запас: у свободно стоящего
        элемента расчётная высота вдвое больше и возможно опрокидывание. При ином защемлении задайте l_0 не менее
        0,8 высоты.
    words:
      pinned: {en: pinned at both ends, ru: шарнирное опирание}
      precast_floors: {en: precast floors built in, ru: заделанные сборные перекрытия}
      monolithic_floors: {en: cast floors on four sides, ru: монолитные перекрытия по контуру}
      elastic_single_span: {en: "elastic top support, one span", ru: упругая опора в однопролётном здании}
      elastic_multi_span: {en: "elastic top support, several spans", ru: упругая опора в многопролётном здании}
      free: {en: free-standing, ru: свободно стоящий}
  self_weight_only:
    title: {en: Carries only its own weight, ru: Нагружен только собственным весом}
    type: flag
    default: false
  grooves:
    title: {en: Grooves, ru: Борозды}
    default: none
    help:
      en: >-
        Grooves are small if their depths add up to h/3 or less and they are no taller than 0.1 of the storey. Ignore
        those level with a rigid floor. With a larger one, give the section that remains, and measure the eccentricity
        from the centroid of that.
      ru: >-
        Малые борозды имеют суммарную глубину до h/3 и высоту до 1/10 этажа; в уровне жёсткого перекрытия их
        не учитывают. При большей борозде задайте ослабленное сечение и эксцентриситет относительно его оси.
    words:
      none: {en: none, ru: нет}
      small: {en: small, ru: малые}
    cite: manual 4.9
    basis: read
  edges:
    title: {en: Supported edges, ru: Число опёртых сторон}
    default: two
    words:
      two: {en: top and bottom, ru: две}
      three: {en: three edges, ru: три}
      four: {en: four edges, ru: четыре}
    cite: manual 4.7
    basis: read
  wall_length:
    title: {en: Length of the wall panel, ru: Длина участка стены}
    symbol: l
    unit: m
    example: 6 m
    help: {en: Needed with three or four supported edges., ru: Нужна при опирании по трём или четырём сторонам.}
    cite: manual 4.7
    basis: read
  height_c:
    title: {en: Height for the compressed part, ru: Высота для гибкости сжатой части}
    symbol: H_c
    unit: m
    default: if given(l_0) and not given(height) then l_0 else height_clear
    help:
      en: >-
        Where the moment changes sign, the length of one sign. The default is the height between the supports; with
        l_0 but no `height` it is l_0, which is not on the safe side if the real height is greater.
      ru: >-
        При знакопеременной эпюре моментов — длина однозначного участка. По умолчанию равна высоте между опорами;
        если задана l_0 без `height`, то l_0, что не в запас при большей фактической высоте.
    cite: snip 4.7

rules:
  height_clear:
    title: {en: Height between the supports, ru: Высота между опорами}
    symbol: H
    unit: m
    when: given(height) or not given(l_0)
    value: height - floor_thickness
    except:
      - title: {en: Allowance for small grooves, ru: Условная высота при малых бороздах}
        when: grooves == small
        value: 1.1 * base
        cite: manual 4.9
    cite: manual 4.8
    basis: read
  k_support:
    title: {en: Factor for the supports, ru: Коэффициент условий опирания}
    first:
      - {when: supports == pinned, value: 1}
      - {when: supports == precast_floors, value: 0.9}
      - {when: supports == monolithic_floors, value: 0.8}
      - {when: supports == elastic_single_span, value: 1.5}
      - {when: supports == elastic_multi_span, value: 1.25}
      - {when: supports == free, value: 2}
    except:
      - {when: self_weight_only, value: 0.75 * base}
  panel_ratio:
    title: {en: Height of the panel over its length, ru: Отношение высоты участка стены к его длине}
    value: height_clear / wall_length
    cite: manual 4.7
    basis: read
  edges_count:
    title: {en: The side supports count, ru: Учитывается опирание по контуру}
    first:
      - when: "given(l_0) or edges == two or supports in [elastic_single_span, elastic_multi_span, free]"
        value: false
      - {when: edges == four, value: panel_ratio >= 0.5}
      - {otherwise: true, value: panel_ratio >= 1}
    cite: manual 4.7
    basis: read
  K_plate:
    title: {en: Plate buckling coefficient, ru: Коэффициент опирания по контуру}
    symbol: K
    when: edges_count
    cases:
      - {when: edges == four, value: four_edges(panel_ratio)}
      - {when: edges == three, value: three_edges(panel_ratio)}
    cite: manual 4.7
    basis: read
  l_0:
    title: {en: Effective height, ru: Расчётная высота}
    unit: m
    value: k_support * height_clear
    except:
      - title: {en: Wall held on three or four edges, ru: "Стена, опёртая по трём или четырём сторонам"}
        when: edges_count
        value: min(base, 1.2 * base / (panel_ratio * sqrt(K_plate)))
        cite: manual 4.7
        basis: read
    overridable: true
    help:
      en: >-
        A given value is final. Without `height`, the real height is taken as no more than l_0, which is not on the
        safe side; give `height` or `height_c` as well.
      ru: >-
        Заданное значение окончательно. Без `height` фактическая высота принимается не больше l_0, что не в запас;
        задайте также `height` или `height_c`.

scope:
  no_clear_height:
    when: given(height) and given(floor_thickness) and floor_thickness >= height
    refuse: floor_thickness
    because:
      en: "A floor {floor_thickness} thick leaves nothing of a storey {height} high."
      ru: "Перекрытие толщиной {floor_thickness} занимает всю высоту этажа {height}."
    cite: manual 4.8
    basis: read

manual:
  edge_support:
    when: edges_count
    text:
      en: >-
        A wall held on four edges keeps 60 % of its section, both vertical and horizontal, clear of openings; 40 % of
        the vertical is enough if concrete belts replace the rest. Bond alone may join the walls only while their
        stresses are within 0.3 R of each other; past that, each storey has ties at three levels or more. Infill is
        fixed to the posts and the top beam of its frame.
      ru: >-
        При опирании по четырём сторонам проёмы занимают не более 40 % вертикального и горизонтального сечений
        (60 % вертикального, если избыток возмещён железобетонными поясами). В стенах, связанных только перевязкой,
        напряжения различаются не более чем на 0,3R; иначе есть связи не менее чем в трёх уровнях на этаж.
        В каркасе стена связана со стойками и верхним ригелем.
    cite: manual 4.7
    basis: read

tables:
  four_edges:
    title: {en: Coefficient for a wall on four edges, ru: Коэффициент при опирании по четырём сторонам}
    cite: manual 4.7
    basis: read
    columns:
      panel_ratio: {title: {en: Height over length, ru: Отношение высоты к длине}, match: interpolate, above: hold}
    cells: |
      0.5  | 0.6  | 0.7  | 0.8 | 0.9  | 1
      6.25 | 5.14 | 4.52 | 4.2 | 4.08 | 4
  three_edges:
    title: {en: Coefficient for a wall on three edges, ru: Коэффициент при опирании по трём сторонам}
    cite: manual 4.7
    basis: read
    columns:
      panel_ratio: {title: {en: Height over length, ru: Отношение высоты к длине}, match: interpolate, above: hold}
    cells: |
      1    | 1.2  | 1.4  | 1.6  | 1.8  | 2   | 2.5  | 3    | 4    | 5
      1.44 | 1.14 | 0.95 | 0.84 | 0.76 | 0.7 | 0.61 | 0.56 | 0.52 | 0.5

results: [height_clear, l_0, K_plate]
