group: light_steel
title: {en: Lightly reinforced members, ru: Слабоармированные элементы}

rules:
  k_light:
    title: {en: Margin of the tension bars, ru: Коэффициент увеличения растянутой арматуры}
    value: 1.15
    cite: sp337 5.1.5
