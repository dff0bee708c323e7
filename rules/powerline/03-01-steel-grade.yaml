kind: support
defaults: {cite: snip 3.1}

rules:
  tall_special:
    title:
      en: A special support of 110 kV or more, at least 50 m tall
      ru: Специальная опора линии 110 кВ и выше высотой от 50 м
    value: special and voltage >= 110 kV and H >= 50 m
  grade_required:
    title: {en: Least steel grade, ru: Требуемая марка стали}
    when: material == steel
    words:
      VSt3kp: {en: "VSt.3kp, rimmed", ru: ВСт.3кп}
      VSt3ps: {en: "VSt.3ps, semi-killed", ru: ВСт.3пс}
      VSt3sp: {en: "VSt.3, killed", ru: ВСт.3 спокойная}
    first:
      - {when: welded and t_design <= -35 degC, value: VSt3sp}
      - {when: welded, value: VSt3ps}
      - when: t_design <= -35 degC
        value: VSt3ps
        basis: interpreted
        note:
          en: Without welds, exactly -35 °C falls between two items; the colder one is taken.
          ru: Без сварки температура ровно −35 °C не попадает ни в один подпункт; принят более строгий.
      - when: tall_special
        value: VSt3ps
        basis: interpreted
        note:
          en: The items on tall special supports and on supports without welds both apply; the stricter is taken.
          ru: Применимы подпункты и о высоких специальных опорах, и об опорах без сварки; принят более строгий.
      - {otherwise: true, value: VSt3kp}

checks:
  grade:
    title: {en: Steel grade, ru: Марка стали}
    when: material == steel
    condition: grade_order(steel_grade) >= grade_order(grade_required)

warnings:
  unwelded_special:
    title: {en: Tall special support without welds, ru: Высокая специальная опора без сварки}
    when: material == steel and not welded and tall_special and t_design > -35 degC
    subject: grade_required
    text:
      en: Clause 3.1 allows rimmed steel in any support without welds, yet asks for semi-killed steel in tall special
        ones. The stricter rule is taken.
      ru: Пункт 3.1 допускает кипящую сталь в любых опорах без сварки, но для высоких специальных опор требует
        полуспокойную. Принято более строгое требование.

manual:
  delivery:
    title: {en: Delivery of the steel, ru: Условия поставки стали}
    when: material == steel and steel_grade != low_alloy
    text:
      en: The steel is ordered with guarantees of cold bending, of chemistry if it is welded, and of impact strength for
        a tall special support.
      ru: Сталь заказана с гарантией загиба в холодном состоянии, для сварных опор — химического состава, для высоких
        специальных — и ударной вязкости.
  low_alloy_steel:
    title: {en: Low-alloy steel, ru: Низколегированная сталь}
    when: material == steel and steel_grade == low_alloy
    text:
      en: Low-alloy steel is justified by cost, and is impact-tested at -40 °C.
      ru: Низколегированная сталь обоснована экономически и испытана на ударную вязкость при −40 °C.
    cite: snip 3.2
  other_materials:
    title: {en: Fasteners and castings, ru: Материалы соединений и отливки}
    when: material == steel
    text:
      en: Welding materials, bolts, rivets and castings follow the steel chapter.
      ru: Сварочные материалы, болты, заклёпки и отливки приняты по главе СНиП на стальные конструкции.
    cite: snip 3.3, 3.6
  site_welds:
    title: {en: Site welds, ru: Монтажные сварные швы}
    when: material == steel and welded
    text:
      en: The resistance of welds made on site is multiplied by 0.8.
      ru: Расчётные сопротивления монтажных сварных соединений умножены на 0,8.
    cite: snip 3.9
  detailing:
    title: {en: Detailing, ru: Конструктивные требования}
    when: material == steel
    text:
      en: Members and joints are detailed by the steel chapter, with its measures against brittle fracture.
      ru: Элементы и соединения законструированы по главе СНиП на стальные конструкции, с мерами против хрупкого
        разрушения.
    cite: snip 3.26, 3.29
