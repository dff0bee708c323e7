tables:
  ring_loads:
    title: {en: Node forces of the eight-block ring, ru: Узловые нагрузки восьмиблочного кольца}
    cite: vnimi table 5.2
    rows:
      node: {title: {en: Node, ru: Узел}}
    values:
      T_even: {title: {en: "Downward, per p_0 R", ru: "Вниз, в долях p_0 R"}}
      T_uneven: {title: {en: "Downward, per p_2 R", ru: "Вниз, в долях p_2 R"}}
      B_even: {title: {en: "Outward, per p_0 R", ru: "Наружу, в долях p_0 R"}}
      B_uneven: {title: {en: "Outward, per p_2 R", ru: "Наружу, в долях p_2 R"}}
    irregular:
      en: The end nodes lie on axes of symmetry and take half a load.
      ru: Крайние узлы лежат на осях симметрии и воспринимают половину нагрузки.
    cells: |
      node | T_even | T_uneven | B_even | B_uneven
      0    | 0.196  | 0.196    | 0      | 0
      1    | 0.362  | 0.256    | -0.150 | -0.106
      2    | 0.278  | 0        | -0.278 | 0
      3    | 0.150  | -0.106   | -0.362 | 0.256
      4    | 0      | 0        | -0.196 | 0.196
