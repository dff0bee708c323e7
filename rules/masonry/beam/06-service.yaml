kind: beam
defaults: {cite: manual 6.4}

rules:
  in_service:
    title: {en: Characteristic loads are given, ru: Заданы нормативные нагрузки}
    value: (given(M_n) or given(N_tn)) and (given(M_n) or not given(M)) and (given(N_tn) or not given(N_t))
    cite: manual 6.2
  N_s:
    title: {en: "Characteristic force, tension positive", ru: Нормативная сила со знаком плюс при растяжении}
    unit: kN
    value: N_tn
    cite: manual 6.2
  bonded_tension:
    title: {en: The tension crosses a bonded section, ru: Растяжение по перевязанному сечению}
    value: plane == bonded
    cite: manual 3.16
  plaster_checked:
    title: {en: The plaster is checked for cracks, ru: Штукатурка проверяется на образование трещин}
    value: not has_bars and in_service
  cracks_matter:
    title: {en: Cracks are checked, ru: Выполняется расчёт по раскрытию трещин}
    value: plaster_checked or bar_cracks
    cite: manual 6.1
  M_crc:
    title: {en: Moment that cracks the plaster, ru: Момент образования трещин в штукатурке}
    unit: kN*m
    when: plaster_checked
    value: gamma_r * M_ult
  N_t_crc:
    title: {en: Tension that cracks the plaster, ru: Усилие образования трещин в штукатурке}
    unit: kN
    when: plaster_checked
    value: gamma_r * N_t_ult

exceptions:
  - to_check: surface_strain
    name: strain_needs_tension
    when: given(N_t) and not given(N_tn)
    needs: N_tn
    cite: manual 6.2
  - to_check: crack_bars
    name: cracks_need_tension
    when: given(N_t) and not given(N_tn)
    needs: N_tn
    cite: manual 6.2

checks:
  plaster_cracks:
    title: {en: Cracks in the plaster, ru: Трещины в штукатурке}
    when: plaster_checked
    cases:
      - {when: given(N_tn), require: [M_n <= M_crc, N_tn <= N_t_crc]}
      - {otherwise: true, require: M_n <= M_crc}

manual:
  after_cracking:
    when: plaster_checked
    text:
      en: >-
        Where open joints harm only the plaster, strength is checked with the member split or hinged at the cracks.
        Where the plaster would crack, there is a movement joint.
      ru: >-
        Если раскрытие швов опасно только для штукатурки, прочность проверена с учётом расчленения или шарниров
        по трещинам. Там, где штукатурка растрескивается, предусмотрен деформационный шов.
