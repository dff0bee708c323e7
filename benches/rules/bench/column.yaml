kind: column
title: {en: Brick column, ru: Кирпичный столб}
defaults: {cite: workload}

inputs:
  b: {title: {en: Width, ru: Ширина}, unit: m}
  h: {title: {en: Depth, ru: Высота сечения}, unit: m}
  L: {title: {en: Height, ru: Высота}, unit: m}
  mu: {title: {en: Length factor, ru: Коэффициент длины}}
  unit: {title: {en: Unit grade, ru: Марка кирпича}}
  mortar: {title: {en: Mortar grade, ru: Марка раствора}}
  alpha: {title: {en: Elastic characteristic, ru: Упругая характеристика}}
  N: {title: {en: Force, ru: Сила}, unit: kN}
  Ng: {title: {en: Long-term force, ru: Длительная сила}, unit: kN}
  M: {title: {en: Moment, ru: Момент}, unit: kN*m, range: ">= 0"}

rules:
  A: {value: b * h}
  Rt: {value: "strength(unit, mortar)"}
  gc:
    value: 1
    except: [{when: A <= 0.3 m^2, value: 0.8}]
  R: {value: Rt * gc}
  l0: {value: mu * L}
  e0: {value: M / N}
  ecc: {value: e0 / h}
  lam: {value: l0 / h}
  hc: {value: h - 2 * e0}
  lamc: {value: L / hc}
  phi: {value: "buckling(lam, alpha)"}
  phic: {value: "buckling(lamc, alpha)"}
  phi1: {value: (phi + phic) / 2}
  Ac: {value: A * (1 - 2 * ecc)}
  omega: {value: "min(1 + ecc, 1.45)"}
  eta: {value: "max(0, 0.02 * (lam - 10))"}
  mg:
    cases:
      - {when: h >= 0.3 m, value: 1}
      - {otherwise: true, value: 1 - eta * Ng / N * (1 + 1.2 * ecc)}
  Nu: {unit: kN, value: mg * phi1 * R * Ac * omega}

# The check gives the last two of the twenty rules: the utilisation and the verdict.
checks:
  ok: {require: N <= Nu}

tables:
  strength:
    unit: MPa
    rows: {unit: {}}
    columns: {mortar: {}}
    cells: |
      unit | 10  | 25  | 50  | 75
      75   | 0.9 | 1.1 | 1.3 | 1.4
      100  | 1.0 | 1.3 | 1.5 | 1.7
      125  | 1.2 | 1.4 | 1.7 | 1.9
      150  | 1.3 | 1.5 | 1.8 | 2.0
      200  | 1.6 | 1.8 | 2.2 | 2.5
  buckling:
    rows:
      lambda: {match: interpolate, below: hold, above: hold}
    columns: {alpha: {}}
    cells: |
      lambda | 500  | 750  | 1000
      4      | 0.98 | 1.00 | 1.00
      6      | 0.91 | 0.95 | 0.96
      8      | 0.85 | 0.90 | 0.92
      10     | 0.79 | 0.84 | 0.88
      12     | 0.72 | 0.79 | 0.84
      14     | 0.66 | 0.73 | 0.79
      16     | 0.59 | 0.68 | 0.74
      18     | 0.53 | 0.63 | 0.70
      22     | 0.43 | 0.53 | 0.61
      26     | 0.36 | 0.45 | 0.52
      30     | 0.32 | 0.39 | 0.45
      34     | 0.26 | 0.32 | 0.38
      38     | 0.21 | 0.26 | 0.31
      42     | 0.17 | 0.21 | 0.25
      46     | 0.13 | 0.16 | 0.18
      50     | 0.10 | 0.13 | 0.15
      54     | 0.08 | 0.10 | 0.12
