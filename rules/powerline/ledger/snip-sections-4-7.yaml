document: snip
rows:
  - item: section 4
    status: informative
    about: Repealed from 1 January 1977 by SNiP II-21-75, after the date of both editions
  - {item: "4.1", status: manual, about: Preferred sections and steels}
  - {item: "4.2", status: encoded, about: Concrete grade}
  - {item: "4.3", status: encoded, about: Frost grade}
  - {item: "4.4", status: manual, about: Reinforcing steels}
  - {item: "4.5", status: manual, about: Reinforcement and temperature}
  - {item: "4.6", status: encoded, about: High-strength wire}
  - {item: "4.7", status: informative, about: Factory control allows higher resistances}
  - {item: "4.8", status: informative, about: "The capacity of a section comes from other documents, and is an input"}
  - {item: "4.9", status: encoded, about: Second-order moment}
  - {item: "4.10", status: encoded, about: Rotation in the ground}
  - {item: "4.11", status: encoded, about: Factor for supports under 10 m}
  - {item: "4.12", status: manual, about: Movement of the anchors and posts of guyed supports}
  - {item: "4.13", status: informative, about: "The crack category comes from the concrete chapter, and is an input"}
  - {item: "4.14", status: encoded, about: No cracks under permanent load}
  - {item: "4.15", status: encoded, about: Crack width}
  - {item: "4.16", status: encoded, about: Loads for the crack checks}
  - {item: "4.17", status: encoded, about: Covers}
  - {item: "4.18", status: encoded, about: Waterproofing}
  - {item: "4.19", status: manual, about: Ends of bars and tendons}
  - {item: "4.20", status: encoded, about: End hoops}
  - {item: "4.21", status: manual, about: Room for concreting}
  - {item: "4.22", status: encoded, about: Spacing and stopping of bars}
  - {item: "4.23", status: manual, about: Pitch of the spiral}
  - {item: "4.24", status: informative, about: Other sections follow the concrete chapter}
  - {item: section 5, status: encoded, about: Repealed from 1 July 1972 by SNiP II-V.4-71}
  - {item: "5.1", status: encoded, about: "Scope: up to 220 kV"}
  - {item: "5.2", status: informative, about: Where timber is used}
  - {item: "5.3", status: encoded, about: Species}
  - {item: "5.4", status: manual, about: Keys and dowels}
  - {item: "5.5", status: manual, about: Treatment}
  - {item: "5.6", status: manual, about: Defects}
  - {item: "5.7", status: manual, about: Moisture}
  - {item: "5.8", status: encoded, about: Taper}
  - {item: "5.9", status: informative, about: Treated pine and untreated larch weigh 800 kgf/m³}
  - {item: "5.10", status: encoded, about: Wire of bands}
  - {item: "5.11", status: informative, about: Steel parts follow section 3}
  - {item: "5.12", status: encoded, about: Resistances}
  - {item: "5.13", status: encoded, about: Permanent load}
  - item: table 19
    status: encoded
    about: Resistances of pine
    note: Note 4, which allows a mean shear stress in place of the peak, is not encoded.
  - {item: (25), status: encoded, about: Bearing on part of the length}
  - {item: (26), status: encoded, about: Bearing at an angle to the grain}
  - {item: (27), status: encoded, about: Shear at an angle to the grain}
  - {item: "5.14", status: encoded, about: Modulus of elasticity}
  - {item: "5.15", status: informative, about: "Timber is checked for strength and stability, not for deflection"}
  - {item: "5.16", status: encoded, about: The moment includes the sway}
  - {item: "5.17", status: encoded, about: Slenderness, note: The limit for main members is lost.}
  - {item: "5.18", status: encoded, about: Weakening}
  - item: "5.19"
    status: encoded
    about: Top diameter
    note: A relaxation for members stressed to under half their resistance is lost.
  - {item: "5.20", status: manual, about: Design diameters on the drawings}
  - {item: "5.21", status: encoded, about: Members follow the timber chapter}
  - {item: "5.22", status: encoded, about: Effective length}
  - {item: "5.23", status: encoded, about: Design diameter}
  - {item: "5.24", status: encoded, about: Share of a broken wire's pull}
  - {item: "5.25", status: encoded, about: Added moment of the weights}
  - {item: "5.26", status: encoded, about: Deflection of a post}
  - {item: (28), status: encoded, about: Deflection of a post}
  - {item: "5.27", status: encoded, about: Flexibility of a leg}
  - {item: (29), status: encoded, about: Flexibility of a leg}
  - {item: "5.28", status: encoded, about: Bolts in timber}
  - {item: (30), status: encoded, about: Capacity of a shear plane}
  - {item: "5.29", status: encoded, about: Load across the grain}
  - {item: "5.30", status: encoded, about: Bolts in larch}
  - {item: "5.31", status: manual, about: Steel cover plates}
  - {item: "5.32", status: encoded, about: Spacing of bolts}
  - item: figure 9
    status: lost
    about: Spacing of bolts
    note: The sketch and the distance between rows are missing; 10d along the grain and 3.5d to the edge survive.
  - {item: "5.33", status: encoded, about: Wire bands}
  - {item: (31), status: encoded, about: Number of turns}
  - {item: "5.34", status: encoded, about: Notches and keys}
  - {item: "5.35", status: informative, about: Posts are whole or spliced}
  - {item: "5.36", status: manual, about: Bolts and fittings rather than notches}
  - {item: "5.37", status: encoded, about: Diameter of bolts}
  - {item: "5.38", status: manual, about: Drilled holes}
  - {item: "5.39", status: manual, about: Thickness of fittings}
  - {item: "5.40", status: manual, about: Diameter of tie rods}
  - {item: "5.41", status: manual, about: Welding}
  - item: section 6
    status: informative
    about: Repealed from 1 October 1975 by SNiP II-15-74, after the date of both editions
  - {item: "6.1", status: manual, about: Site investigation}
  - {item: "6.2", status: informative, about: Names of soils}
  - {item: "6.3", status: manual, about: Rivers and reservoirs}
  - {item: "6.4", status: encoded, about: Unstable backfill}
  - {item: "6.5", status: manual, about: The builder compares the soils with the design}
  - {item: "6.6", status: manual, about: Tabulated or tested soil properties}
  - {item: "6.7", status: informative, about: Deformations are checked in every mode}
  - {item: "6.8", status: encoded, about: Loads for deformations}
  - {item: "6.9", status: encoded, about: Pressure on the base}
  - {item: "6.10", status: encoded, about: Settlement}
  - {item: "6.11", status: encoded, about: Tilt}
  - {item: "6.12", status: manual, about: Hinged posts of guyed supports}
  - {item: "6.13", status: manual, about: Bearing capacity}
  - {item: "6.14", status: encoded, about: Deformation in uplift}
  - {item: (32), status: encoded, about: Deformation in uplift}
  - {item: table 20, status: encoded, about: Pressure on the backfill, note: The rows for crossing supports are lost.}
  - {item: "6.15", status: informative, about: Stability is checked under design loads}
  - {item: "6.16", status: encoded, about: Stability in uplift}
  - {item: (33), status: encoded, about: Stability in uplift}
  - {item: table 21, status: encoded, about: Working factors}
  - item: figure 10
    status: lost
    about: The lifted body of soil
    note: The sketch is missing; the wording of 6.16 gives the shape.
  - {item: table 22, status: encoded, about: Properties of the backfill}
  - {item: "6.17", status: encoded, about: Overturning}
  - {item: (34), status: encoded, about: Overturning}
  - {item: "6.18", status: encoded, about: "Horizontal force, and frost heave"}
  - {item: "6.19", status: manual, about: Sliding}
  - {item: "6.20", status: encoded, about: Scope of the pile rules}
  - {item: "6.21", status: encoded, about: Special supports and large groups}
  - {item: "6.22", status: encoded, about: Check of a pile}
  - {item: (35), status: encoded, about: Check of a pile}
  - {item: "6.23", status: encoded, about: Resistance of a pile}
  - {item: (36), status: encoded, about: Resistance in compression}
  - {item: (37), status: encoded, about: Resistance in uplift}
  - {item: table 23, status: encoded, about: Side resistance, note: The leader sizes in the heading are lost.}
  - {item: "6.24", status: encoded, about: Share of each of two piles}
  - {item: "6.25", status: encoded, about: Depth of piles}
  - {item: "6.26", status: encoded, about: Depth of the leader}
  - {item: "6.27", status: manual, about: Frost heave on piles}
  - item: section 7
    status: informative
    about: Repealed from 1 January 1977 by SNiP II-21-75, after the date of both editions
  - {item: "7.1", status: encoded, about: Concrete and frost grades}
  - {item: "7.2", status: encoded, about: Cover}
  - {item: "7.3", status: manual, about: Aggressive water}
  - {item: "7.4", status: manual, about: Thin parts}
  - {item: "7.5", status: manual, about: Steel foundations}
  - {item: "7.6", status: informative, about: Sections follow the concrete chapter}
  - {item: "7.7", status: encoded, about: Crack width}
  - {item: "7.8", status: manual, about: Eccentricity under hinged posts}
  - {item: "7.9", status: manual, about: Sharing of load among piles}
  - {item: "7.10", status: encoded, about: Transport}
  - {item: "7.11", status: informative, about: Points to 6.18}
  - {item: "7.12", status: manual, about: Current and ice}
  - {item: "7.13", status: manual, about: Tension from frost heave}
