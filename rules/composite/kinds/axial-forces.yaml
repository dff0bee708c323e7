# What a column and a tie share. Their axial forces are given as magnitudes.
group: axial_member
title: {en: Member under an axial force, ru: Элемент с продольной силой}
defaults: {cite: sp337 5.2.10}
include: [service, topping, drawing]

inputs:
  N_1:
    title: {en: Design axial force of stage 1, ru: Расчётная продольная сила первой стадии}
    unit: kN
    range: ">= 0"
    default: 0
    favourable: true
    help:
      en: On the unit alone, in the direction of N, with no allowance for eccentricity or deflection added. The default
        assumes none.
      ru: Действует на один сборный элемент в том же направлении, что и N; эксцентриситет и прогиб к ней не добавляются.
        По умолчанию силы нет.
    cite: sp337 4.3
  M_1:
    title: {en: Design moment of stage 1, ru: Расчётный момент первой стадии}
    unit: kN*m
    range: any
    default: 0
    favourable: true
    help:
      en: About the centroid of the finished outline. The default assumes none.
      ru: Относительно центра тяжести контура полного сечения. По умолчанию момента нет.
    cite: sp337 4.3
  N_2n:
    title: {en: Service axial force, ru: Нормативная продольная сила}
    unit: kN
    range: ">= 0"
    optional: true
    help: {en: "Needed, with M_2n, to check cracks.", ru: Нужна вместе с M_2n для проверки трещин.}
  N_2l:
    title: {en: Long-term part of the service force, ru: Длительная часть нормативной силы}
    unit: kN
    range: ">= 0"
    default: N_2n

rules:
  loaded:
    title: {en: The design forces are given, ru: Расчётные усилия заданы}
    value: N > 0
    cite: sp337 5.1.2
  N_first:
    title:
      en: Axial force of stage 1, compression positive
      ru: Продольная сила первой стадии, сжатие со знаком плюс
    unit: kN
    value: if in_tension then -N_1 else N_1
    cite: sp337 5.1.6
  N_ser:
    title: {en: "Service axial force, compression positive", ru: "Нормативная продольная сила, сжатие со знаком плюс"}
    unit: kN
    value: if in_tension then -N_2n else N_2n
  N_ser_long:
    title:
      en: Long-term service force, compression positive
      ru: Длительная нормативная сила, сжатие со знаком плюс
    unit: kN
    value: if in_tension then -N_2l else N_2l

scope:
  long_force_too_great:
    when: given(N_2l) and given(N_2n) and N_2l > N_2n
    refuse: N_2l
    because: {en: The long-term part N_2l exceeds the whole N_2n., ru: Длительная часть N_2l больше полной силы N_2n.}
  model_cracking_with_force:
    when: given(crack_method) and crack_method == deformation_model
    refuse: crack_method
    because:
      en: The pack finds the cracking moment by the deformation model for beams only.
      ru: Момент образования трещин по деформационной модели пакет определяет только для балок.
    cite: sp337 5.2.7
    basis: interpreted
    note: {en: The pack has no rule for it with an axial force., ru: Случай с продольной силой в пакете не рассмотрен.}

warnings:
  force_without_moment:
    when: given(N_2n) and not in_service
    subject: M_2n
    text:
      en: N_2n is given without M_2n, so cracks are not checked. Give M_2n, even as 0.
      ru: Задана N_2n без M_2n, поэтому трещины не проверяются. Задайте M_2n, хотя бы нулём.
