# Two factors read 0.9, and a brace on two or more bolts now counts as if it were welded.
kind: angle_member

repeal: [doubtful_factor]

rules:
  item_3_fastening:
    value: single_fastener
    cite: amend 3.7 table 7

tables:
  working_factors:
    cite: amend table 7
    cells: |
      item    | m
      item_1  | 0.9
      item_2b | 0.9
