group: beam_strength
title: {en: Bending under SP 15, ru: Изгиб по СП 15}
include: [declared_voids]
defaults:
  basis: referenced
  note: {en: From the consolidated text with Amendment 1., ru: По сводному тексту с Изменением № 1.}

inputs:
  adhesion_tested:
    title: {en: Bond is tested on site, ru: Сцепление контролируется на площадке}
    type: flag
    default: false
    help:
      en: To GOST 24992. Plain masonry may then bend across its bed joints.
      ru: По ГОСТ 24992. Тогда неармированная кладка может работать на изгиб по неперевязанному сечению.
    cite: sp15 7.18
  gamma_thin:
    title: {en: Factor for a thin wall, ru: Коэффициент для тонкой стены}
    optional: true
    help:
      en: For bending across the bed joints with h up to 200 mm. Take it from 6.14; the copy has lost its values.
      ru: Для изгиба по неперевязанному сечению при h до 200 мм. Возьмите из п. 6.14; в копии значения утрачены.
    cite: sp15 6.14

exceptions:
  - to: R_tb
    name: across_bed_joints
    when: plane == unbonded and h > 200 mm
    value: gamma_joint * R_tb_bed
    cite: sp15 7.18
  - to: R_tb
    name: across_thin_bed_joints
    when: plane == unbonded and h <= 200 mm
    value: gamma_thin * gamma_joint * R_tb_bed
    cite: sp15 6.14, 7.18

scope:
  bed_joint_tension:
    when: not has_bars and plane == unbonded and (not adhesion_tested or given(N_t) or given(N_tn))
    because:
      en: >-
        Plain masonry may bend across a bed joint only if its bond is tested on site, and may never be in axial
        tension.
      ru: >-
        По неперевязанному сечению изгиб допускается только при контроле сцепления, а осевое растяжение не
        допускается.
    cite: sp15 7.18, 7.19
  thin_wall_factor:
    when: not has_bars and plane == unbonded and h <= 200 mm and not given(gamma_thin)
    gap: gamma_thin
    because:
      en: A wall up to 200 mm thick takes a factor that is lost from the copy. Give gamma_thin.
      ru: Для стены толщиной до 200 мм нужен коэффициент, утраченный в копии. Задайте gamma_thin.
    cite: sp15 6.14
  large_ceramic_beam:
    when: unit == large_ceramic_stone
    refuse: unit
    because:
      en: Large-format ceramic masonry in bending or tension is designed only from tests.
      ru: Кладку из крупноформатных камней рассчитывают на изгиб и растяжение только по испытаниям.
    cite: sp15 table 6.11 note 3

warnings:
  by_the_manual:
    when: has_bars
    subject: reinforcement
    text:
      en: >-
        SP 15.13330.2020 has no method for bars or inserts. The checks follow the 1987 rules
        with the strengths of this edition, and are not checks to SP 15.
      ru: >-
        В СП 15.13330.2020 нет расчёта продольного армирования и комплексных сечений.
        Проверки выполнены по нормам 1987 года
        с сопротивлениями этой редакции и не являются проверками по СП 15.
    cite: sp15 9.81
