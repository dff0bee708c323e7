# The steel chapter behind section 3 is now SNiP II-V.3-72, with other buckling factors.
tables:
  buckling_factors:
    title: {en: Buckling factor, ru: Коэффициент продольного изгиба}
    cite: amend 3.12
    basis: recalled
    note:
      en: From SNiP II-V.3-72, of which no copy was at hand.
      ru: По памяти из СНиП II-В.3-72; текст главы недоступен.
    rows:
      slenderness: {title: {en: Slenderness, ru: Гибкость}, match: interpolate}
    columns: {steel: {}}
    cells: |
      slenderness | C38_23 | C46_33
      0           | 1      | 1
      10          | 0.988  | 0.986
      20          | 0.970  | 0.965
      30          | 0.943  | 0.932
      40          | 0.905  | 0.888
      50          | 0.867  | 0.837
      60          | 0.820  | 0.780
      70          | 0.770  | 0.710
      80          | 0.715  | 0.637
      90          | 0.655  | 0.563
      100         | 0.582  | 0.482
      110         | 0.512  | 0.413
      120         | 0.448  | 0.350
      130         | 0.397  | 0.302
      140         | 0.348  | 0.256
      150         | 0.305  | 0.226
      160         | 0.270  | 0.200
      170         | 0.240  | 0.178
      180         | 0.216  | 0.160
      190         | 0.196  | 0.142
      200         | 0.175  | 0.129
