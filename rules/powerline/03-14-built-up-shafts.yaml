kind: lattice_shaft
defaults: {cite: snip 3.14 table 8}

rules:
  mu_1:
    title: {en: Length factor of a tapered shaft, ru: Коэффициент расчётной длины пирамидальной стойки}
    when: shape == tapered
    value: taper_factors(b_top / b)
    cite: snip 3.15 table 9
  lambda:
    title: {en: Slenderness of the whole shaft, ru: Гибкость стержня в целом}
    cite: snip 3.15
    basis: reconstructed
    note:
      en: Restored from fragments and the radii of gyration b/2 and b/√6.
      ru: Восстановлено по фрагментам и радиусам инерции b/2 и b/√6.
    cases:
      - {when: shape == parallel and faces == 4, value: 2 * l / b, cite: snip 3.15 (18)}
      - {when: shape == parallel and faces == 3, value: 2.5 * l / b, cite: snip 3.15 (19)}
      - {when: shape == tapered and faces == 4, value: 2 * mu_1 * l / b, cite: snip 3.15 (20)}
      - when: shape == tapered and faces == 3
        refuse: shape
        because:
          en: The chapter gives no slenderness for a tapered shape with three faces.
          ru: Для трёхгранной стойки пирамидальной формы (shape) гибкость в главе не дана.
  lambda_b:
    title: {en: Slenderness of a chord between nodes, ru: Гибкость отдельной ветви}
    value: l_branch / r_branch
  k_1:
    title: {en: Factor for the slope of the diagonals, ru: "Коэффициент, зависящий от наклона раскосов"}
    when: bracing == lacing
    value: lacing_factors(alpha_1)
  k_2:
    title:
      en: Factor for the slope of the diagonals in the other faces
      ru: Коэффициент для раскосов второй пары граней
    when: bracing == lacing and faces == 4
    value: lacing_factors(alpha_2)
  k_3:
    title: {en: Stiffness of a chord over that of a batten, ru: Отношение погонных жёсткостей ветви и планки}
    when: bracing == battens
    value: J_branch * b / (J_batten * a)
    cite: snip table 8 (17)
    basis: reconstructed
    note: {en: Restored from the wording of the legend., ru: Восстановлено по тексту экспликации.}
  lambda_red:
    title: {en: Reduced slenderness, ru: Приведённая гибкость}
    cases:
      - when: faces == 4 and bracing == battens
        refuse: bracing
        because:
          en: Formula (13), for four faces with battens as bracing, is lost from the 1963 text; the edition amended_1975
            has it.
          ru: Формула (13) для четырёхгранной стойки на планках (bracing) в тексте 1963 г. утрачена; она есть в редакции
            amended_1975.
        cite: snip table 8 (13)
      - when: faces == 4 and bracing == lacing
        value: sqrt(lambda^2 + F * (k_1 / F_p1 + k_2 / F_p2))
        cite: snip table 8 (14)
        basis: reconstructed
        note: {en: Restored from fragments and the legend., ru: Восстановлено по фрагментам и экспликации.}
      - when: faces == 3 and bracing == battens
        value: sqrt(lambda^2 + lambda_b^2 * (1 + 3.3 * k_3))
        cite: snip table 8 (15)
      - when: faces == 3 and bracing == lacing
        value: sqrt(lambda^2 + F * k_1 / F_p1)
        cite: snip table 8 (16)
        basis: reconstructed
        note:
          en: Restored from fragments; neither printing shows a numerical factor.
          ru: Восстановлено по фрагментам; числовой множитель не виден ни в одной редакции.
  buckles:
    title: {en: The force is central, ru: Сжатие центральное}
    value: M == 0
    cite: snip 3.14, 3.21
  phi:
    title: {en: Buckling factor, ru: Коэффициент продольного изгиба}
    cite: snip 3.14
    first:
      - {when: given(phi_given), value: phi_given}
      - {when: buckles, value: axial_buckling(lambda_red)}
      - otherwise: true
        gap: phi_given
        because:
          en: "The factor for eccentric compression is in the steel chapter, which is not at hand: give phi_given."
          ru: "Коэффициент для внецентренного сжатия дан в недоступной главе СНиП на стальные конструкции: задайте
            phi_given."
        cite: snip 3.21
  N_ult:
    title: {en: Capacity of the shaft as a whole, ru: Несущая способность стержня в целом}
    unit: kgf
    value: phi * F * R
    cite: snip 3.13, 3.14
    basis: recalled
    note:
      en: The steel chapter's formula; no copy was at hand.
      ru: Формула главы СНиП на стальные конструкции, приведена по памяти.

checks:
  stability:
    title: {en: Stability of the shaft, ru: Устойчивость стержня}
    require: N <= N_ult
    cite: snip 3.14, 3.21
  branch_slenderness:
    title: {en: Slenderness of a chord, ru: Гибкость ветви}
    cite: snip 3.14
    cases:
      - {when: bracing == battens, require: lambda_b <= 40}
      - {when: bracing == lacing, require: lambda_b <= lambda_red}

warnings:
  three_faces_laced:
    title: {en: Doubtful formula for three faces, ru: Сомнительная формула для трёх граней}
    when: faces == 3 and bracing == lacing
    subject: lambda_red
    text:
      en: "Formula (16) is read with no factor on its second term. Later codes have 2/3 there, so lambda_red may be too
        high: safe for stability, but lenient for the slenderness of a chord."
      ru: "Формула (16) прочитана без множителя при втором слагаемом. В более поздних нормах стоит 2/3, поэтому
        lambda_red может быть завышена: в запас для устойчивости, но не для гибкости ветви."
    cite: snip table 8 (16)
