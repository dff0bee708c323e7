# Part of a row of bars.
group: bar
defaults:
  cite: sp63 10.3.24
  basis: referenced
  note:
    en: Checked against the 2018 text of SP 63 and programs that follow it.
    ru: Сверено с текстом СП 63 в редакции 2018 года и с программами по нему.

rules:
  eta_1:
    title: {en: Bond factor for the surface, ru: Коэффициент влияния вида поверхности арматуры}
    first:
      - {when: tendon and bar_type == wire, value: if d_s >= 4 mm then 1.8 else 1.7}
      - {when: tendon and bar_type == strand, value: if d_s >= 9 mm then 2.2 else 1.7}
      - {when: bar_type == plain_bar and not tendon, value: 1.5}
      - {when: bar_type == wire, value: 2}
      - when: bar_type == strand
        value: 2
        basis: interpreted
        note: {en: Strand without prestress is taken as wire., ru: Канат без преднапряжения приравнен к проволоке.}
      - {otherwise: true, value: 2.5}
  eta_2:
    title: {en: Bond factor for the diameter, ru: Коэффициент влияния диаметра арматуры}
    value: 1
    except:
      - {when: not tendon and d_s > 32 mm, value: 0.9}
