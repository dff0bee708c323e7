# Local bearing (4.11-4.28), and walls and buildings (section 7).
document: manual
rows:
  - {item: "4.11", status: manual, about: Bearing is checked on fresh or thawing masonry too}
  - {item: "4.12", status: encoded, about: "Bearing, and the compression of floor joints"}
  - {item: "4.13", status: informative, about: Remedies for weak seats}
  - {item: "4.14", status: encoded, about: "Mesh above 80 %, a plate above 100 kN, and its thickness"}
  - {item: "4.15", status: encoded, about: Pressure under a free beam end}
  - {item: figure 2, status: informative, about: Trapezoidal and triangular diagrams}
  - {item: "(13)", status: encoded, about: Useful length of the seat}
  - {item: "(14), (15), (16), (17), (18)", status: encoded, about: Edge stresses}
  - {item: "(19), (20)", status: encoded, about: Bed coefficient}
  - {item: "(21)", status: encoded, about: Slope of the beam's end}
  - {item: "(22), (23)", status: encoded, about: "Fullness of the diagram, and the bearing area"}
  - item: "4.16"
    status: encoded
    about: Pressure uneven in two directions
    note: "For a lintel, give the product as psi."
  - {item: "4.17, (24), (25)", status: encoded, about: Built-in beam end}
  - {item: "4.18, figure 3", status: encoded, about: Point at which a plate is loaded}
  - {item: "4.19, (26)", status: encoded, about: Height of masonry as stiff as a plate}
  - {item: "4.20, (27)", status: encoded, about: Radius of influence}
  - {item: table 6, status: encoded, about: "Stresses under a plate, rows 1-4 and 6-8"}
  - item: table 6 row 5
    status: lost
    about: A load near the edge of a long plate that is held down
    note: Only fragments survive; row 4 is used.
  - item: table 6 row 9
    status: lost
    about: A short plate under a wide load
    note: Only fragments survive; such a plate gets no pass.
  - {item: "4.21", status: manual, about: Several loads on a plate}
  - {item: "4.22, (28), figure 4", status: encoded, about: Peak and edge stress under a plate}
  - {item: "4.23, (29), (30), (31), figure 5", status: encoded, about: Splitting beside an edge load}
  - {item: table 7, status: informative, about: Formulas (29) and (30) tabulated}
  - {item: "4.24", status: manual, about: Continuous belts}
  - {item: "4.25", status: manual, about: Complex joints}
  - {item: "4.26", status: manual, about: Plates on pilasters}
  - {item: "4.27", status: encoded, about: Position of a locating pad}
  - {item: "4.28", status: manual, about: Mortar bed and bond under a seat}
  - item: example 6
    status: encoded
    about: Steel beam on hardened and on fresh masonry
    by: [example-6-hardened, example-6-fresh]
  - {item: "example 7, figure 9, figure 10", status: encoded, about: Plate on a pilaster, by: [example-7]}
  - {item: "7.1, 7.2, 7.3", status: informative, about: The building as a spatial system}
  - {item: "7.4", status: encoded, about: Rigid scheme}
  - {item: "7.5", status: encoded, about: Elastic scheme}
  - {item: "7.6, (85), figure 17", status: encoded, about: Forces in the walls of a rigid scheme}
  - {item: table 12, status: lost, about: Forces along a storey, note: The sketches and most formulas are missing.}
  - {item: "7.7", status: informative, about: Order of a wind calculation}
  - item: "7.8, (86), (87), (88), figure 18"
    status: encoded
    about: "Wind shared between walls, and the shape factor for shear"
  - {item: "7.9", status: encoded, about: A wall as a cantilever}
  - {item: "7.10, (89)", status: encoded, about: A wall with openings in line}
  - {item: "7.11, (90)", status: encoded, about: "Flanges, their bond and their reduced width"}
  - {item: "7.12", status: encoded, about: "Principal tension, and lintels"}
  - {item: "7.13", status: manual, about: Frame model of an elastic scheme}
  - {item: "7.14", status: encoded, about: Modulus of masonry in a frame, by: [E_stiffness]}
  - {item: "7.15", status: manual, about: Flanges of pilasters}
  - {item: "7.16", status: manual, about: Each frame on its own}
  - {item: "7.17", status: manual, about: Loads before and after the floors are placed}
  - {item: "7.18", status: informative, about: When junctions are checked}
  - {item: "7.19, (91), (92), (93)", status: encoded, about: Difference in the shortening of joined walls}
  - item: table 13
    status: encoded
    about: Limit of that difference
    note: "Its row of storey counts is missing, and is not needed."
  - {item: table 14, status: encoded, about: Characteristic of the total strain}
  - {item: "7.20", status: encoded, about: Relief where slab edges are built in}
  - item: "7.21"
    status: manual
    about: Belts and meshes at junctions
    note: Its mortar grade is checked by wall_grades.
  - {item: "7.22", status: encoded, about: When infill may stiffen a frame}
  - {item: "7.23, (94), (95), figure 19", status: encoded, about: Shear in infill}
  - {item: "7.24", status: encoded, about: Limits of sway and racking}
  - {item: "7.25", status: encoded, about: Height over thickness}
  - {item: "7.26", status: manual, about: Wind on inner walls}
  - {item: "7.27", status: manual, about: Fixing of walls that are held on their edges}
  - item: "example 11, table 15, table 16, table 17"
    status: encoded
    about: Wind shared between 21 walls
    by: [example-11-section, example-11-shares]
  - item: "figure 20, figure 21, figure 22"
    status: lost
    about: Plan and sections of example 11
    note: Its shape factors and spacings are lost with them.
  - {item: "example 12, table 18, figure 24", status: encoded, about: A wall of three strips, by: [example-12]}
  - {item: figure 23, status: lost, about: Sizes of the strips of example 12, note: Table 18 keeps their properties.}
  - {item: "7.28, 7.29", status: informative, about: Choice and types of wall}
  - {item: "7.30", status: manual, about: Thermal requirements}
  - {item: "7.31", status: encoded, about: Storeys in cellular concrete}
  - {item: "7.32", status: manual, about: Flues and sound}
  - {item: "7.33", status: manual, about: Materials by the humidity of the rooms}
  - {item: "7.34", status: encoded, about: Life and grade of cellular concrete}
  - item: "7.35"
    status: manual
    about: Frost grade and humidity for cellular concrete
    note: Wet rooms are checked by wall_exposure.
  - {item: "7.36", status: manual, about: Northern zone}
  - item: "7.37, 7.38, 7.39, 7.40, figure 25, figure 26, figure 27, figure 28"
    status: manual
    about: Bond and widened joints
  - {item: "7.41, 7.42", status: informative, about: Merits of lightweight walls}
  - {item: "7.43", status: encoded, about: No lightweight walls in wet rooms}
  - {item: "7.44", status: informative, about: Standard details}
  - {item: "7.45, figure 29", status: encoded, about: Type A}
  - {item: "7.46, figure 30", status: encoded, about: Type B}
  - {item: "7.47", status: manual, about: Types A and B act as one I-section}
  - {item: "7.48", status: encoded, about: Mortar for types A and B}
  - {item: "7.49", status: manual, about: Header ledges}
  - {item: "7.50", status: informative, about: Where lightweight walls suit}
  - {item: "7.51, figure 31", status: manual, about: Type V}
  - {item: "7.52, figure 32", status: encoded, about: Type G}
  - {item: "7.53, 7.54, 7.55", status: manual, about: "Damp, corner ties and air tightness"}
  - {item: "7.56, 7.57, 7.58", status: informative, about: Kinds of brick panel}
  - {item: "7.59, 7.60, 7.61, 7.62, 7.63, figure 33", status: manual, about: Sizes and materials of panels}
  - {item: "7.64", status: encoded, about: Grades for panels}
  - {item: "7.65, 7.66", status: manual, about: Mortar and facing of panels}
  - item: "7.67, section 8"
    status: lost
    about: "The rest of section 7, winter work and the appendices"
    note: The copy breaks off in 7.67.
