document: amend
rows:
  - {item: "1.2, 1.5", status: informative, about: References to the companion chapters are brought up to date}
  - {item: "3.1", status: encoded, about: Strength classes of steel}
  - {item: "3.2", status: manual, about: Classes and standards of bolts}
  - {item: "3.3", status: encoded, about: Steel of anchor bolts}
  - {item: "3.4", status: manual, about: Ropes and strands of guys}
  - {item: "3.5", status: manual, about: "Welding materials, rivets and castings"}
  - {item: "3.6", status: encoded, about: Resistances}
  - {item: "3.7", status: encoded, about: Working factors}
  - item: table 6
    status: encoded
    about: Resistances of bolted joints and anchor bolts
    note: The heading is lost, and restored from 3.1 to 3.3.
  - {item: table 7, status: encoded, about: Working factors}
  - {item: "3.8", status: manual, about: Site welds}
  - {item: "3.9", status: encoded, about: Guy ropes}
  - {item: "3.10", status: encoded, about: U-shaped anchor rods}
  - {item: "3.11", status: informative, about: Elastic constants come from the steel chapter}
  - {item: "3.12", status: encoded, about: Members follow the steel chapter}
  - {item: "3.13", status: encoded, about: Built-up shafts}
  - {item: table 8, status: encoded, about: Reduced slenderness}
  - {item: (13), status: encoded, about: "Reduced slenderness, four faces with battens"}
  - {item: (14), status: encoded, about: "Reduced slenderness, four faces with lacing"}
  - {item: (15), status: encoded, about: "Reduced slenderness, three faces with battens"}
  - {item: (16), status: encoded, about: "Reduced slenderness, three faces with lacing"}
  - {item: (17), status: encoded, about: Stiffness of a chord over that of a batten}
  - {item: "3.14", status: encoded, about: Slenderness of a shaft}
  - {item: (18), status: encoded, about: Four parallel faces}
  - {item: (19), status: encoded, about: Three parallel faces}
  - {item: (20), status: encoded, about: A free-standing pyramid}
  - {item: table 9, status: encoded, about: Length factor of a tapered shaft}
  - {item: "3.15", status: encoded, about: "Notional shear, and forces in battens"}
  - {item: (21), status: encoded, about: Shear in a batten}
  - {item: (22), status: encoded, about: Moment in a batten}
  - {item: "3.16", status: manual, about: Lacing as a truss web}
  - {item: "3.17", status: manual, about: Restraining bars}
  - {item: "3.18", status: encoded, about: The greater of the real and the notional shear}
  - {item: "3.19", status: encoded, about: Eccentric compression}
  - {item: (23), status: encoded, about: "Relative eccentricity, bending normal to a face"}
  - {item: (24), status: encoded, about: "Relative eccentricity, bending parallel to a face"}
  - {item: "3.20", status: encoded, about: Effective lengths}
  - {item: table 10, status: encoded, about: Effective lengths and radii}
  - {item: table 11, status: encoded, about: Length factor of a chord}
  - {item: table 12, status: encoded, about: Length factor of a brace}
  - {item: table 13, status: encoded, about: Conditional length of a crossing brace}
  - item: figure 1, figure 2, figure 3, figure 4, figure 5, figure 6, figure 7
    status: lost
    about: Shafts and lattices
    note: The sketches are missing.
  - {item: "3.21", status: encoded, about: Eccentricity at the nodes}
  - {item: table 14, status: encoded, about: Factor for that eccentricity}
  - {item: "3.22", status: informative, about: Welds follow the steel chapter}
  - {item: "3.23", status: encoded, about: "Bolted joints, and two braces on one bolt"}
  - {item: "3.24", status: manual, about: Detailing by the steel chapter}
  - {item: "3.25", status: encoded, about: Slenderness}
  - {item: table 15, status: encoded, about: Its limits, note: Those of the lowest brace are illegible.}
  - {item: "3.26", status: manual, about: "Detailing of joints, and brittle fracture"}
  - {item: "3.27", status: encoded, about: Punching}
  - {item: "3.28", status: encoded, about: Clearance of holes}
  - {item: "3.29", status: encoded, about: Layout of bolts}
  - {item: table 16, status: encoded, about: Distances between bolts and to edges}
  - item: appendix 1
    status: lost
    about: Grades of steel by temperature, class and thickness
    note: The table is missing; only its notes survive.
