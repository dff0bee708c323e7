# The items on bearing, walls and buildings that the rules cite.
document: snip
rows:
  - {item: "3.26", status: encoded, about: Shrinkage of masonry}
  - {item: "4.13, (17)", status: encoded, about: Capacity in local bearing}
  - {item: "4.14, (18), (19)", status: encoded, about: Bearing strength}
  - {item: table 21, status: encoded, about: Limit of the gain in bearing strength}
  - {item: "4.15", status: encoded, about: Local and main loads together}
  - {item: "4.16", status: encoded, about: Design area of the section}
  - {item: "4.17", status: encoded, about: Seats of members in bending}
  - {item: "6.5, table 26", status: encoded, about: Groups of masonry}
  - {item: "6.7, table 27", status: encoded, about: Rigid and elastic supports}
  - {item: "6.9", status: manual, about: Width of flanges}
  - {item: "6.10", status: encoded, about: A storey as a pinned span}
  - {item: "6.11", status: encoded, about: Shear at a flange}
  - {item: "6.12", status: encoded, about: Principal tension}
  - {item: "6.13", status: encoded, about: Shear with bars in the bed joints}
  - {item: "6.14", status: encoded, about: Shear in lintels}
  - {item: "6.15", status: encoded, about: Strength of lintels}
  - {item: "6.16, 6.17, table 28", status: encoded, about: Height over thickness}
  - {item: "6.18, table 29, table 30", status: encoded, about: Factors on that ratio}
  - {item: "6.19", status: encoded, about: "Reinforced walls, and walls held at their ends"}
  - {item: "6.20", status: encoded, about: Walls that are free at the top}
  - {item: "6.44", status: encoded, about: Compression of a floor joint}
  - {item: "6.45", status: encoded, about: Compression through the ribs of hollow slabs}
  - {item: "6.46", status: encoded, about: Built-in beam ends}
