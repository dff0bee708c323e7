kind: arch
title: {en: Roadway lining on rock springs, ru: Крепь выработки на упругих опорах}
help:
  en: >-
    Half of a symmetric lining, 1 m long, as a chain of straight bars from the crown. x points down and y outward. The
    results are forces and displacements: a moment is positive with the inner face in tension, and compression is
    negative. A node on an axis of symmetry is given half of its load and half of its spring.
  ru: >-
    Половина симметричной крепи длиной 1 м в виде цепи прямых стержней от замка. Ось x направлена вниз, ось y — наружу.
    Вычисляются усилия и перемещения: положительный момент растягивает внутреннюю грань, сжатие отрицательно. Для узла
    на оси симметрии задают половину нагрузки и половину жёсткости опоры.
defaults: {cite: vnimi section 5 item 4}

inputs:
  crown:
    title: {en: Joint at the crown, ru: Узел в замке}
    default: rigid
    cite: vnimi section 5 item 6
    words:
      rigid: {en: rigid, ru: жёсткий}
      hinge: {en: hinge, ru: шарнир}
  T_0:
    title: {en: Downward force at the crown on this half, ru: Вертикальная сила в замке}
    unit: tf
    range: any
    default: 0
  end:
    title: {en: Last node, ru: Последний узел}
    example: foot
    words:
      invert: {en: middle of the invert, ru: середина обратного свода}
      foot: {en: pinned foot on springs, ru: шарнирная пята на упругих опорах}
      horizontal_axis: {en: on a second axis of symmetry, ru: на горизонтальной оси симметрии}
  K_x:
    title: {en: Vertical stiffness under the foot, ru: Вертикальная жёсткость опоры пяты}
    unit: tf/m
    range: ">= 0"
    example: 25000 tf/m
    help: {en: The springs of the foot act both ways., ru: Опоры пяты работают в обе стороны.}
  K_y:
    title: {en: Horizontal stiffness at the foot, ru: Горизонтальная жёсткость опоры пяты}
    unit: tf/m
    range: ">= 0"
    example: 9600 tf/m
  contact:
    title: {en: Contact with the rock, ru: Контакт с породой}
    default: bonded
    favourable: true
    cite: vnimi example 3.1
    words:
      bonded: {en: the springs push and pull, ru: двусторонний}
      one_way: {en: the springs only push, ru: односторонний}
    help:
      en: The default lets the rock pull on the lining, which usually favours it.
      ru: По умолчанию порода может и удерживать крепь от отрыва, что обычно не в запас.
  E_all:
    title: {en: Modulus of bars that give none, ru: Общий модуль упругости}
    unit: tf/m^2
    optional: true
    example: 2500000 tf/m^2
  J_all:
    title: {en: Second moment of bars that give none, ru: Общий момент инерции}
    unit: m^4
    optional: true
    example: 0.000144 m^4
  F_all:
    title: {en: Area of bars that give none, ru: Общая площадь сечения}
    unit: m^2
    optional: true
    example: 0.0584 m^2
  segments:
    title: {en: Segments from the crown, ru: Участки от замка}
    help:
      en: >-
        Segment i is the bar from node i to node i + 1, together with node i + 1. Where a padded joint transmits
        moment, enter the pad as a short segment with its own E.
      ru: >-
        Участок i — это стержень от узла i до узла i + 1 вместе с узлом i + 1. Прокладку в стыке, передающем момент,
        задают коротким стержнем с её модулем упругости.
    example:
      - {l: 0.76 m, alpha: 72 deg, T: 12 tf}
      - {l: 0.76 m, alpha: 39 deg, T: 7 tf, K: 20000 tf/m, gamma: 24 deg}
      - {l: 1.2 m, alpha: 5 deg}
    fields:
      l: {title: {en: Length, ru: Длина}, unit: m, example: 0.5 m}
      alpha:
        title: {en: Direction of the bar, ru: Угол наклона стержня}
        unit: deg
        range: any
        example: 45 deg
        help:
          en: "From x towards y: 90° for a level bar at the crown, 0 in a wall, and towards -90° in the invert."
          ru: "От оси x к оси y: 90° для горизонтального стержня в замке, 0 в стене, до −90° в обратном своде."
      E: {title: {en: Modulus, ru: Модуль упругости}, unit: tf/m^2, default: E_all}
      J: {title: {en: Second moment of area, ru: Момент инерции}, unit: m^4, default: J_all}
      F: {title: {en: Area, ru: Площадь сечения}, unit: m^2, default: F_all}
      T: {title: {en: Downward force at the node, ru: Узловая сила вниз}, unit: tf, range: any, default: 0}
      B: {title: {en: Outward force at the node, ru: Узловая сила наружу}, unit: tf, range: any, default: 0}
      C:
        title: {en: Couple at the node, ru: Узловой момент}
        unit: tf*m
        range: any
        default: 0
        help:
          en: At a rigid inner node only. It is added to the moment that the node reports.
          ru: Только в жёстком промежуточном узле. Прибавляется к моменту, указанному для этого узла.
      K:
        title: {en: Stiffness of the node's spring, ru: Жёсткость упругой опоры}
        unit: tf/m
        range: ">= 0"
        default: 0
        help:
          en: The document leaves it to the 1972 manual to derive this from the modulus of the rock.
          ru: Её определение по модулю упругости пород отнесено к руководству 1972 года.
      gamma:
        title: {en: Direction of the spring, ru: Угол упругой опоры}
        unit: deg
        range: any
        default: 0
        help:
          en: >-
            The spring acts along (-sin gamma, cos gamma). For one normal to the lining, give the direction of the
            tangent; for one that models bond, 90° less.
          ru: >-
            Опора действует по направлению (−sin gamma; cos gamma). Для нормальной опоры задают угол касательной, для
            опоры, моделирующей сцепление, — на 90° меньше.
      joint:
        title: {en: Joint at the node, ru: Тип узла}
        default: rigid
        words:
          rigid: {en: rigid, ru: жёсткий}
          hinge: {en: hinge, ru: шарнир}

results: [B_0, M_max, N_max, R_x, R_y, springs_active, nodes, bars]
needs: [nodes]
