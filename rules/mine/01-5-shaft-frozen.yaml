# Section 1, part 2: lengths sunk through frozen ground. The load is even, and is already a design load.
kind: shaft
defaults: {cite: vnimi 1.2 item 1}

rules:
  p_frozen:
    title: {en: Design load on a frozen length, ru: Расчётная нагрузка на участке замораживания}
    unit: tf/m^2
    first:
      - when: H > 175 m
        refuse: H
        because:
          en: "Freezing is covered to a depth of 175 m, and H is {H}. Deeper lengths are sunk in the ordinary way."
          ru: "Замораживание рассмотрено до глубины 175 м, а H = {H}. Ниже ствол проходят обычным способом."
        cite: vnimi 1.2 item 1, 1.2 item 2
      - when: rock == wet_sandstone and sigma_c > 300 kgf/cm^2
        title: {en: Full head of water in strong sandstone, ru: Полный напор воды в прочном песчанике}
        value: gamma_w * H_w
      - {when: H <= 100 m, value: 100 tf/m^2}
      - {otherwise: true, value: 150 tf/m^2}

exceptions:
  - {to: v, name: frozen_v, when: method == frozen, value: 0}
  - {to: p_0, name: frozen_p_0, when: method == frozen, value: p_frozen}
  - {to: p_2, name: frozen_p_2, when: method == frozen, value: 0}
  - {to: p_max, name: frozen_p_max, when: method == frozen, value: p_frozen}
  - {to: p_min, name: frozen_p_min, when: method == frozen, value: p_frozen}
  - {to: P_design, name: frozen_design, when: method == frozen, value: p_frozen}

manual:
  donbass_type:
    when: method == frozen
    text:
      en: The deposit is like those of the Western, Southern and Eastern Donbass, and only its upper series is frozen.
      ru: Месторождение подобно Западному, Южному или Восточному Донбассу; замораживается только верхняя толща.
    cite: vnimi 1.2
