defaults:
  basis: referenced
  note:
    en: Checked against the 2018 text of SP 63 and programs that follow it.
    ru: Сверено с текстом СП 63 в редакции 2018 года и с программами по нему.

functions:
  anchorage_length(bar, R_bt):
    title: {en: Anchorage length, ru: Длина анкеровки}
    unit: mm
    where:
      R_bond: bar.eta_1 * bar.eta_2 * R_bt
    value: max(bar.R_s * bar.d_s / (4 * R_bond), 15 * bar.d_s, 200 mm)
    cite: sp63 10.3.24, 10.3.25
  transfer_length(bar, R_bt):
    title: {en: Transfer length, ru: Длина зоны передачи напряжений}
    unit: mm
    where:
      R_bond: bar.eta_1 * R_bt
      l_least: if bar.bar_type == strand then 300 mm else 200 mm
    value: max(bar.sigma_sp1 * bar.d_s / (4 * R_bond), 10 * bar.d_s, l_least)
    cite: sp63 9.1.12
