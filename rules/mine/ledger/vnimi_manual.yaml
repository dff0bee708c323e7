# No copy of the 1972 manual is at hand. These are the items of it that the guidance quotes or uses.
document: vnimi_manual
rows:
  - {item: "(84)", status: encoded, about: Capacity of concrete between steel shells, note: Example 4.6 prints it.}
  - {item: figure 5, status: lost, about: Nomogram for one layer, note: The stress in a thick ring replaces it.}
  - {item: figure 9, status: lost, about: Nomograms for water pressure, note: Their factor is an input.}
  - {item: figure 13, status: lost, about: Nomogram for an inner steel shell, note: Formula (84) replaces it.}
  - {item: figure 14, status: lost, about: Nomogram for tubbings}
  - {item: figure 21, status: lost, about: Nomogram for sections of plain concrete}
  - {item: "table 17, table 18", status: lost, about: Sections with I-beams}
