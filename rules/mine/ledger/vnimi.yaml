# Clause 1.1 is section 1, paragraph 1, and example 3.2 is the second example of section 3.
document: vnimi
rows:
  - {item: part preface, status: informative, about: "Authors, and the relation to the 1972 manual"}

  - {item: section 1, status: manual, about: Rigid lining of a round shaft away from mining}
  - {item: "1.1", status: encoded, about: "Ordinary ground: strength of the mass and depth", by: [depth, weak_rock]}
  - {item: "1.1", status: manual, about: Quiet bedding and hard rock, by: [quiet_ground]}
  - {item: "(1.1)", status: encoded, about: Strength of the rock mass}
  - {item: table 1.1, status: encoded, about: Weakening factor}
  - {item: "1.1 item 1, (1.2)", status: encoded, about: Critical depth and stress concentration}
  - {item: 1.1 item 2, status: encoded, about: No load and a least grade in stable rock, by: [min_grade]}
  - {item: 1.1 item 2, status: lost, about: Least thickness, note: It is in the annex to SNiP II-M.4-65.}
  - {item: "1.1 item 3, (1.3)", status: encoded, about: Greatest design load}
  - {item: 1.1 item 3, status: manual, about: Footnote on the shape of junctions, by: [junction_shape]}
  - {item: table 1.2, status: encoded, about: Mean load, note: One cell is recalled.}
  - {item: table 1.3, status: encoded, about: Unevenness factor, note: One cell is reconstructed.}
  - {item: 1.1 item 3, status: encoded, about: Footnote against junctions in weak or swelling rock, by: [junction_site]}
  - {item: "1.1 item 4, (1.4)", status: encoded, about: Lining placed under drilling mud}
  - {item: "1.1 item 5, (1.5)", status: encoded, about: Water adds to the mean load and evens it out}
  - {item: "(1.6)", status: encoded, about: Residual head behind the lining}
  - {item: "(1.7)", status: encoded, about: Radius of the drawdown cone}
  - {item: "1.1 item 6, (1.8)", status: encoded, about: Parts of a mildly uneven load}
  - {item: "(1.9)", status: encoded, about: Parts of a strongly uneven load}
  - {item: "1.2, 1.2 item 1", status: encoded, about: Frozen lengths in deposits of the Donbass type}
  - {item: 1.2 item 2, status: informative, about: "Below the frozen length, 1.1 applies"}

  - {item: 2.1 item 1, status: informative, about: What governs the load on a roadway}
  - {item: 2.1 item 2, status: manual, about: The load diagram is in equilibrium}
  - {item: 2.1 item 3, status: manual, about: "Pillars, junctions and advice in hard conditions"}
  - {item: 2.1 item 3, status: informative, about: "How loads vary with depth, stiffness and bedding"}
  - {item: "2.1 item 4, (2.1)", status: encoded, about: The load as a sum of two parts}
  - {item: "(2.2), (2.3)", status: encoded, about: Load from deformation on a round concrete lining}
  - {item: "(2.4)", status: encoded, about: Viscoplastic and flowing rock}
  - {item: "(2.5), (2.6)", status: encoded, about: No loosening in elastic rock}
  - {item: "(2.7)", status: encoded, about: Load from loosened and broken rock}
  - {item: 2.1 item 6, status: manual, about: The estimates do not replace a forecast for the site}
  - {item: "2.2 item 1, table 2.1", status: encoded, about: Stability of rock in deep Donbass mines}
  - {item: 2.2 item 2, status: encoded, about: The lining resists the load, by: [resistance]}
  - {item: table 2.2, status: encoded, about: Loads}
  - {item: table 2.2, status: encoded, about: A closed lining unless the rock is stable, by: [lining_form]}
  - {item: 2.2 item 3, status: manual, about: The loads hold only with protective measures}
  - {item: "2.2 item 4, table 2.3", status: encoded, about: Zone and size of intense movement}
  - {item: 2.2 item 4, status: encoded, about: Concrete is placed beyond that zone, by: [concreting_lag]}
  - {item: part references, status: informative, about: References, note: Entries 1 to 6 are missing.}

  - {item: section 3, status: informative, about: Purpose of the computer examples}
  - {item: "example 3.1, table 3.1", status: encoded, about: Data of a closed lining, by: [s3-example-1-june]}
  - {item: "table 3.2, table 3.3", status: encoded, about: Its forces, by: [s3-example-1-june, s3-example-1-october]}
  - {item: example 3.1, status: lost, about: Strength with I-beams, note: It uses tables 17 and 18 of the 1972 manual.}
  - {item: "figure 3.1, figure 3.2, figure 3.3, figure 3.4", status: lost, about: "Measured loads, scheme and diagrams"}
  - item: example 3.2, table 3.4, table 3.5
    status: encoded
    about: A vault on walls
    by: [s3-example-2]
    note: The displacements and moments of table 3.5 are missing.
  - {item: example 3.2, status: lost, about: Strength of plain concrete, note: It uses nomogram 21 of the 1972 manual.}
  - {item: "figure 3.5, figure 3.6, figure 3.7, figure 3.8", status: lost, about: "Measured loads, scheme and diagrams"}
  - item: example 3.3, table 3.6
    status: encoded
    about: Data of a four-block lining and its monolithic twin
    by: [s3-example-3-monolithic]
  - item: table 3.7, table 3.8
    status: encoded
    about: Their forces
    by: [s3-example-3-monolithic, s3-example-3-four-blocks]
  - {item: example 3.3, status: encoded, about: Strength of reinforced sections, by: [rib_section]}
  - item: figure 3.9, figure 3.10, figure 3.11, figure 3.12
    status: lost
    about: Geometry, scheme, diagrams and sections

  - {item: example 4.1, status: encoded, about: Thickness of one layer}
  - {item: example 4.2, status: encoded, about: Strength needed in one layer}
  - {item: "example 4.3, figure 4.1", status: encoded, about: Capacity diagram of one layer}
  - {item: section 4, status: lost, about: Footnote on v above 0.33, note: That design is left to SNiP II-M.4-65.}
  - {item: example 4.4, status: encoded, about: Reduced load on tubbings with concrete}
  - {item: example 4.4, status: lost, about: Sizing of tubbings, note: Nomogram 14 and the tubbing data are lost.}
  - {item: example 4.5, status: encoded, about: Concrete with an inner steel shell}
  - {item: example 4.5, status: lost, about: Factor for water pressure, note: Nomograms 9 and 9a are lost.}
  - {item: "example 4.6, figure 4.2", status: encoded, about: Concrete between two steel shells}

  - item: section 5 item 1, section 5 item 2, section 5 item 3
    status: informative
    about: Block linings with pads under given loads
  - {item: "section 5 item 4, (5.1), (5.2)", status: encoded, about: Method of initial parameters}
  - item: (5.3)
    status: informative
    about: Matrices of a segment with a hinge
    note: They drop the moment that reaches the hinge, so the arch uses a true hinge instead.
  - item: (5.4)
    status: encoded
    about: Matrix of a segment with a tied joint
    by: [along_bar, pad-in-a-tied-joint]
    note: The pad is entered as a short soft bar.
  - {item: "section 5 item 5, (5.5)", status: encoded, about: Matrix of a plain bar}
  - {item: "figure 5.1, figure 5.2, figure 5.3", status: lost, about: Schemes}
  - {item: "section 5 item 6, (5.6), (5.7)", status: encoded, about: Unknowns at the crown}
  - {item: "section 5 item 7, section 5 item 8, (5.8), (5.9), (5.10)", status: encoded, about: Closing equations}
  - item: section 5 item 9, section 5 item 10, section 5 item 11, (5.11)
    status: encoded
    about: Solution and axial force
  - {item: "section 5 item 12, (5.12), table 5.1, table 5.2", status: encoded, about: Load on the eight-block ring}
  - {item: "(5.13), (5.14), (5.16), (5.20), (5.21), (5.22)", status: informative, about: Intermediate algebra}
  - {item: "(5.15), (5.19)", status: encoded, about: Thrust at nodes 0 and 4}
  - {item: "(5.17), (5.18), (5.23)", status: encoded, about: Displacements}
  - {item: "(5.24), (5.25)", status: encoded, about: Forces at the middles of the blocks and in a monolithic ring}
  - item: section 5 item 13, (5.26), (5.27), (5.28), (5.29)
    status: encoded
    about: Limits of small eccentricity
    note: (5.27) and (5.28) only show that node 3 governs.
  - {item: "(5.30), (5.31), (5.32)", status: encoded, about: Compression}
  - item: (5.33), (5.34), (5.35), (5.36)
    status: encoded
    about: Limits of large eccentricity
    note: (5.34) and (5.35) only show that node 1 governs.
  - {item: "(5.37), (5.38), (5.39)", status: encoded, about: Tension}
  - {item: "figure 5.4, figure 5.5, figure 5.7", status: informative, about: Charts of the formulas}
  - {item: figure 5.6, status: encoded, about: The three corners of the capacity diagram}
