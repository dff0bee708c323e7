kind: angle_member
defaults: {cite: snip 3.8 table 7}

rules:
  item_3_fastening:
    title: {en: The fastening falls under item 3 of table 7, ru: Крепление относится к поз. 3 табл. 7}
    value: single_fastener or fastening == bolts
  work_item:
    title: {en: Item of table 7, ru: Позиция табл. 7}
    words:
      item_1: {en: "1, in tension with punched holes", ru: "1, растянутый элемент с проколотыми отверстиями"}
      item_2a: {en: "2a, compressed brace, staggered nodes", ru: "2а, сжатый раскос при несовмещённых узлах"}
      item_2b:
        en: 2b, compressed brace, cross lattice with matched nodes
        ru: 2б, сжатый раскос перекрёстной решётки с совмещёнными узлами
      item_3: {en: "3, compressed brace, by its fastening", ru: "3, сжатый раскос, по виду крепления"}
      item_4: {en: "4, compressed tee of two angles", ru: "4, сжатый тавр из двух уголков"}
      unlisted: {en: none, ru: не предусмотрена}
    first:
      - {when: not compressed and holes == punched, value: item_1, cite: "snip 3.32, table 7"}
      - {when: not compressed or role == chord, value: unlisted}
      - {when: section == tee, value: item_4}
      - when: role == strut
        value: unlisted
        basis: interpreted
        note:
          en: The table names braces only, so a strut is not reduced.
          ru: В таблице названы только раскосы, поэтому для распорки снижение не вводится.
      - {when: item_3_fastening, value: item_3}
      - {when: not matched_nodes, value: item_2a}
      - {when: lattice == cross_matched, value: item_2b}
      - otherwise: true
        value: unlisted
        title: {en: Triangular lattice with struts, ru: Треугольная решётка с распорками}
  m_work:
    title: {en: Working factor, ru: Коэффициент условий работы}
    value: working_factors(work_item)

warnings:
  doubtful_factor:
    title: {en: Doubtful working factor, ru: Сомнительный коэффициент условий работы}
    when: work_item in [item_1, item_2b]
    subject: m_work
    text:
      en: The copy reads 0.8 for this item of table 7, which is taken as the safe side. The 1975 text has 0.9, and the
        1963 one probably had too.
      ru: В копии для этой позиции табл. 7 читается 0,8, что и принято в запас. В редакции 1975 г. стоит 0,9; вероятно,
        так было и в 1963 г.
  unreduced_strut:
    title: {en: Working factor of a strut, ru: Коэффициент условий работы распорки}
    when: compressed and role == strut and section == angle
    subject: m_work
    text:
      en: Table 7 does not name struts, so m_work is 1, though a strut too is fixed by one leg. SP 16.13330 gives 0.9,
        or 0.75 on one bolt.
      ru: Распорки в табл. 7 не названы, поэтому m_work равен 1, хотя они тоже крепятся одной полкой. В СП 16.13330
        принято 0,9, а при одном болте — 0,75.
