tables:
  crack_factor:
    title: {en: Factor for the opening of cracks, ru: Коэффициент условий работы по раскрытию трещин}
    cite: snip table 24
    basis: referenced
    note: {en: "Checked against SP 15.13330.2020, table 8.1.", ru: "Сверено с СП 15.13330.2020, таблица 8.1."}
    rows:
      finish: {title: {en: Finish, ru: Отделка}}
    columns:
      service_life: {title: {en: Service life, ru: Срок службы}, unit: year, subject: service_life}
    cells: |
      finish         | 100 | 50  | 25
      none           | 1.5 | 2.0 | 3.0
      decorative     | 1.2 | 1.2 | -
      waterproof     | 1.2 | 1.5 | -
      acid_resistant | 0.8 | 1.0 | 1.0

  steel_stress_limit:
    title: {en: Stress in the steel that limits cracks, ru: Расчётное сопротивление арматуры по раскрытию трещин}
    cite: manual table 11
    basis: reconstructed
    note:
      en: The cells are legible; the heading of service lives is restored from table 24 of the SNiP.
      ru: Ячейки читаются; сроки службы в заголовке восстановлены по таблице 24 СНиП.
    unit: MPa
    rows:
      conditions:
        title: {en: Conditions, ru: Условия работы}
        words:
          aggressive_bonded: {en: "aggressive air, bonded section", ru: "агрессивная среда, перевязанное сечение"}
          aggressive_unbonded: {en: "aggressive air, unbonded section", ru: "агрессивная среда, неперевязанное сечение"}
    columns:
      service_life: {title: {en: Service life, ru: Срок службы}, unit: year, subject: service_life}
    cells: |
      conditions          | 100 | 50 | 25
      aggressive_bonded   | 42  | 60 | 60
      aggressive_unbonded | 25  | 35 | 35
      waterproof_render   | 17  | 25 | 35
      acid_render         | 12  | 15 | 15
      tiles_long          | 30  | 35 | 35
      tiles_short         | 17  | 25 | 25

  coating_strain:
    title: {en: Tensile strain that a coating tolerates, ru: Предельная деформация растяжения покрытия}
    cite: snip table 25
    basis: referenced
    note: {en: "Checked against SP 15.13330.2020, table 8.2.", ru: "Сверено с СП 15.13330.2020, таблица 8.2."}
    rows:
      coating: {title: {en: Coating, ru: Покрытие}}
    values:
      eps_u: {title: {en: Limiting strain, ru: Предельная деформация}}
    cells: |
      coating           | eps_u
      waterproof_render | 0.00008
      acid_render       | 0.00005
      tiles_long        | 0.0001
      tiles_short       | 0.00008
