# Steels are now named by strength class, and C44/29 joins them.
group: steels

repeal: [later_steel]

tables:
  steel_resistances:
    cite: amend 3.1, 3.6
    cells: |
      steel  | R
      C44_29 | 2600
