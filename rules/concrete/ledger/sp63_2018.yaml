document: sp63_2018
rows:
  - {item: "6.1.6", status: encoded, about: Lowest class of prestressed concrete}
  - {item: "table 6.13, table 6.14", status: encoded, about: Strengths of bars}
  - {item: "6.2.13", status: encoded, about: Diagrams of the new classes of strand}
  - {item: "8.2.6", status: encoded, about: Crack widths for the new classes of strand}
