document: code
rows:
  - {item: "1.1", status: informative, about: Scope}
  - {item: "2.1", status: encoded, about: Strength of a post}
  - {item: "2.2", status: encoded, about: Jackets}
  - {item: "2.3", status: encoded, about: Shear}
  - {item: table 1, status: encoded, about: Design strengths}
  - {item: table 2, status: lost, about: Factors for frost}
