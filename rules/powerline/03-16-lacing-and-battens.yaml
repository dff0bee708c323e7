kind: lattice_shaft
defaults: {cite: snip 3.16}

rules:
  Q_three:
    title: {en: Notional shear in one of three faces, ru: Условная поперечная сила на грань трёхгранного стержня}
    unit: kgf
    value: three_face_shear(steel) * F
    cite: snip 3.16 table 10
  Q_fic:
    title: {en: Notional shear in one face, ru: Условная поперечная сила на одну грань}
    unit: kgf
    first:
      - {when: given(Q_fic_given), value: Q_fic_given}
      - {when: faces == 4, value: notional_shear(steel) * F / 2}
      - {otherwise: true, value: Q_three}
  Q_design:
    title: {en: Design shear in one face, ru: Расчётная поперечная сила на одну грань}
    unit: kgf
    value: max(Q_fic, Q_face)
    cite: snip 3.20
  T_batten:
    title: {en: Shear in a batten, ru: "Сила, срезывающая планку"}
    unit: kgf
    when: bracing == battens
    value: Q_design * a / b
    cite: snip 3.17 (21)
    basis: reconstructed
    note:
      en: Restored from the statics of a frame without diagonals, and used for four faces too.
      ru: Восстановлено по статике безраскосной фермы и применено также для четырёх граней.
  M_batten:
    title: {en: Moment in a batten, ru: "Момент, изгибающий планку"}
    unit: kgf*m
    when: bracing == battens
    value: Q_design * a / 2
    cite: snip 3.17 (22)
    basis: reconstructed
    note: {en: Restored from equilibrium with formula (21)., ru: Восстановлено из равновесия с формулой (21).}
  m_rel:
    title: {en: Relative eccentricity, ru: Относительный эксцентриситет}
    when: faces == 3 and M > 0
    cite: snip 3.21
    cases:
      - {when: bending_plane == normal_to_face, value: 3.48 * M / (N * b), cite: snip 3.21 (23)}
      - when: bending_plane == parallel_to_face
        value: 3 * M / (N * b)
        cite: snip 3.21 (24)
        basis: reconstructed
        note: {en: Restored from the core of the section., ru: Восстановлено по ядру сечения.}

warnings:
  batten_moment:
    title: {en: Doubtful moment in a batten, ru: Сомнительная формула момента в планке}
    when: bracing == battens
    subject: M_batten
    text:
      en: "Formula (22) is damaged: the 1963 copy shows Q·a and the 1975 one about 0.6·Q·a. Q·a/2 is taken, as
        equilibrium gives."
      ru: "Формула (22) повреждена: в копии 1963 г. видно Q·a, в копии 1975 г. — около 0,6·Q·a. По условию равновесия
        принято Q·a/2."
    cite: snip 3.17 (22)

manual:
  lacing_as_truss:
    title: {en: Lacing, ru: Соединительная решётка}
    when: bracing == lacing
    text:
      en: The lacing is designed as a truss web for {Q_design}; cross lacing with struts also takes the shortening of
        the chords.
      ru: Решётка рассчитана как решётка фермы на силу {Q_design}; в крестовой решётке с распорками учтено обжатие
        поясов.
    cite: snip 3.18
  batten_strength:
    title: {en: Battens, ru: Соединительные планки}
    when: bracing == battens
    text:
      en: The battens and their joints carry T_batten and M_batten.
      ru: Планки и их крепления рассчитаны на усилия T_batten и M_batten.
    cite: snip 3.17
  loaded_chord:
    title: {en: Most loaded chord, ru: Наиболее нагруженная ветвь}
    when: M > 0
    text:
      en: The most loaded chord is also checked as an angle_member.
      ru: Наиболее нагруженная ветвь проверена также отдельно, как angle_member.
    cite: snip 3.21
