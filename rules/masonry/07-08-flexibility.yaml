# A wall or strip as a cantilever. The kind supplies its `height`.
group: flexibility
title: {en: Flexibility of a wall, ru: Податливость стены}
defaults: {cite: manual 7.8}

inputs:
  I:
    title: {en: Second moment in plan, ru: Момент инерции сечения}
    unit: m^4
    example: 9.84 m^4
    help:
      en: Not needed for the shares if delta is given.
      ru: "Для распределения нагрузки не нужен, если задано delta."
  l:
    title: {en: Length in plan, ru: Длина стены в плане}
    unit: m
    optional: true
    help: {en: "Without it, the sway from shear is left out.", ru: Без неё деформации сдвига не учитываются.}
  A: {title: {en: Area in plan, ru: Площадь сечения}, unit: m^2, example: 3.72 m^2}
  K_shear:
    title: {en: Shape factor for shear, ru: Коэффициент формы при сдвиге}
    default: 1.2
    help:
      en: The default is that of a rectangle. `masonry.shear_wall` works it out for other plans.
      ru: По умолчанию принят для прямоугольника. Для других сечений его вычисляет `masonry.shear_wall`.
  E_ratio:
    title: {en: Relative modulus, ru: Относительный модуль}
    default: 1
    help: {en: Its modulus over one common to all., ru: Отношение модуля кладки к общему для всех стен.}

rules:
  # The sway at 2/3 of the height under a unit uniform load, times E / height^2, with G = 0.4 E
  delta:
    title: {en: Flexibility, ru: Податливость}
    unit: 1/m^2
    overridable: true
    cite: manual 7.8 (87), example 11, example 12
    cases:
      - title: {en: Bending and shear, ru: Изгиб и сдвиг}
        when: given(l) and height / l < 10
        value: (0.07 * height^2 / I + K_shear / (0.9 * A)) / E_ratio
      - title: {en: Bending alone, ru: Только изгиб}
        otherwise: true
        value: 0.07 * height^2 / I / E_ratio
