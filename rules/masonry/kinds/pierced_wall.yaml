kind: pierced_wall
title: {en: Wall with openings in line, ru: Стена с рядами проёмов}
help:
  en: >-
    Shares the wind on a full-height wall between the strips into which its openings cut it. It has no checks. A change
    of thickness high in the wall is ignored.
  ru: >-
    Распределяет ветровую нагрузку на стену между вертикальными полосами, на которые её делят проёмы. Проверок
    не содержит. Изменение толщины в верхней части стены не учитывается.

inputs:
  height: {title: {en: Height of the wall, ru: Высота стены}, symbol: H_w, unit: m, example: 38 m}
