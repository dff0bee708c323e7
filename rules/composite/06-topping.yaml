# Whatever includes this gives Delta, the thickness of in-situ concrete above the unit.
group: topping
title: {en: In-situ concrete, ru: Монолитный бетон}

checks:
  topping:
    title: {en: Thickness of the topping, ru: Толщина монолитного слоя}
    when: Delta > 0
    condition: Delta >= 50 mm
    cite: sp337 6.5

manual:
  room_to_fill:
    text:
      en: Bars in the in-situ concrete stand clear enough of the unit for the gap to be filled.
      ru: Зазоры между арматурой монолитной части и сборным элементом позволяют заполнить их бетоном.
    cite: sp337 6.6
