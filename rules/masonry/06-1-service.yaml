# The kind supplies the flag `cracks_matter`.
group: service
title: {en: Conditions of service, ru: Условия эксплуатации}
defaults:
  cite: snip 5.3
  basis: referenced
  note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}

inputs:
  combination:
    title: {en: Load combination, ru: Сочетание нагрузок}
    default: basic
    words:
      basic: {en: basic, ru: основное}
      special: {en: special, ru: особое}
    cite: manual 6.1
    basis: read
  service_life:
    title: {en: Service life, ru: Срок службы}
    unit: year
    default: 100 year
    help: {en: "100, 50 or 25 years.", ru: "100, 50 или 25 лет."}
  finish:
    title: {en: Finish, ru: Отделка}
    default: none
    favourable: true
    help:
      en: The default is not on the safe side, as a finish or coating tolerates less cracking.
      ru: Значение по умолчанию не в запас, так как отделка или покрытие допускает меньшее раскрытие трещин.
    words:
      none: {en: none, ru: нет}
      decorative: {en: decorative, ru: декоративная}
      waterproof: {en: waterproof render, ru: гидроизоляционная штукатурка}
      acid_resistant: {en: acid-resistant render or tiles, ru: кислотоупорная штукатурка или облицовка}

rules:
  gamma_r:
    title: {en: Factor for the opening of cracks, ru: Коэффициент условий работы по раскрытию трещин}
    when: cracks_matter
    value: crack_factor(finish, service_life)

results: [gamma_r]
