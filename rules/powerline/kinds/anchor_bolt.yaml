kind: anchor_bolt
title: {en: Anchor bolts or anchor rod, ru: Анкерные болты или анкерная тяга}
help:
  en: The foundation bolts of one leg, or the anchor rod of a guy, in tension.
  ru: Растянутые фундаментные болты одного пояса или анкерная тяга оттяжки.
defaults: {cite: snip 3.25}

inputs:
  use:
    title: {en: Use, ru: Назначение}
    default: foundation
    cite: snip 3.11
    words:
      foundation: {en: foundation bolts, ru: анкерные болты}
      guy_rod: {en: anchor rod of a guy, ru: анкерная тяга}
  bolt_steel:
    title: {en: Steel, ru: Марка стали}
    default: VSt3
    cite: snip 3.4
    words:
      VSt3: {en: VSt.3, ru: ВСт.3}
      St5: {en: St.5, ru: Ст.5}
      steel_09G2S: {en: 09G2S, ru: 09Г2С}
      steel_10G2S1: {en: 10G2S1, ru: 10Г2С1}
  n_bolts:
    title: {en: Number of bolts, ru: Число болтов}
    help: {en: A U-shaped rod counts as 2., ru: U-образная тяга считается за два болта.}
    type: integer
    default: 1
  F_thread: {title: {en: Net area of one bolt, ru: Площадь болта нетто}, unit: cm^2, example: 7.59 cm^2}
  N:
    title: {en: Design tension on all the bolts, ru: Расчётное усилие на все болты}
    unit: kgf
    range: ">= 0"
    example: 9000 kgf
  R_given:
    title: {en: "Design resistance, if known", ru: Заданное расчётное сопротивление}
    unit: kgf/cm^2
    optional: true
    cite: snip 3.7

results: [R, N_ult]
