# A section with several subjects has a row for each, narrowed by `item`.
document: monograph
rows:
  - {item: "9.1 item 1", status: informative, about: "History of ties, their corrosion and their heat loss"}
  - {item: "9.1 item 2", status: encoded, about: Least area of ties, by: [tie_area]}
  - {item: "9.1 item 3", status: encoded, about: Worked figure for 3 mm bars, by: [section-9.1-ties-per-square-metre]}
  - {item: "9.1 item 4", status: manual, about: Anchorage of composite ties, by: [composite_anchorage]}
  - {item: "9.1 item 5", status: manual, about: Corrosion, by: [corrosion]}
  - {item: "9.1 item 6", status: encoded, about: Voids in the units, by: [unit_voids]}
  - {item: "9.1 item 7", status: manual, about: Plate ties and meshes, by: [plate_ties, mesh_cells]}
  - {item: "9.1 item 8", status: encoded, about: Bent ends, by: [hook_length]}
  - {item: "9.1 item 9", status: informative, about: Foreign diameters and counts}
  - {item: "9.1 item 10", status: encoded, about: Spacing of ties, by: [tie_spacing]}
  - {item: "9.1 item 11", status: encoded, about: Ties at edges, by: [edge_distance]}
  - {item: "9.1 item 12", status: manual, about: Drips, by: [drips]}
  - {item: "9.1 item 13", status: manual, about: Adjustable ties, by: [joints_align, adjustable_ties]}
  - {item: "9.1 item 14", status: encoded, about: Play in adjustable ties, by: [link_play]}
  - item: "figure 9.1.1, figure 9.1.2, figure 9.2.1"
    status: lost
    about: Photographs and the test rig
    note: Only the caption survives.
  - {item: "9.2 item 1", status: informative, about: Pull-out tests}
  - item: figure 9.2.2
    status: lost
    about: Force against slip
    note: Every measured strength of an anchorage is lost with it.
  - {item: "(9.2.1)", status: encoded, about: Stiffness of a tie}
  - {item: "9.2 item 2", status: encoded, about: Measured stiffnesses, by: [tested_stiffness]}
  - {item: "9.2 item 3", status: encoded, about: Least diameter, by: [tie_diameter]}
  - {item: "9.2 item 4", status: manual, about: Bending of the leaf, by: [leaf_bending]}
  - {item: "9.3.1 item 1", status: informative, about: First case study}
  - item: "9.3.1 item 2"
    status: manual
    about: Settlement joints
    by: [joint_positions]
    note: "The details are in chapter 10, which is absent."
  - item: "figure 9.3.1, figure 9.3.2"
    status: lost
    about: "Models, displacements and stages of failure"
    note: Only the caption survives.
  - {item: "9.3.2", status: informative, about: Second case study}
  - {item: "9.4", status: informative, about: Effect of the stiffness and position of ties}
  - {item: "9.5.1", status: informative, about: Finite-element models}
  - {item: "9.5.2 item 1", status: informative, about: "Behaviour of straight, L, U and Z fragments"}
  - {item: "9.5.2 item 2", status: encoded, about: Temperature equivalent to shrinkage, by: [T_sh]}
  - item: "9.5.2 item 3"
    status: lost
    about: Design temperatures
    note: "They are in section 6.6, which is absent; give dt."
  - {item: figure 9.5.1, status: informative, about: Stress labels of a whole building}
  - item: "figure 9.5.2, figure 9.5.3, figure 9.5.4, figure 9.5.5"
    status: lost
    about: Stress fields
    note: Only the caption survives.
  - {item: figure 9.5.6, status: informative, about: Stress labels and temperatures of an L in summer}
  - {item: figure 9.5.7, status: informative, about: Stress label of flat pieces}
  - item: "figure 9.5.8, figure 9.5.10, figure 9.5.13, figure 9.5.14"
    status: lost
    about: Stress fields
    note: Only the caption survives.
  - {item: figure 9.5.9, status: informative, about: Stress labels of an L in winter}
  - {item: "figure 9.5.11, figure 9.5.12", status: informative, about: Stress labels with and without joints}
  - {item: "9.5.3", status: informative, about: What drives the forces in ties}
  - item: "figure 9.5.15, figure 9.5.16"
    status: lost
    about: Stress and tie force over the height
    note: Only the caption survives.
  - {item: "9.5.4", status: encoded, about: Horizontal stress in the leaf}
  - {item: "(9.5.1)", status: encoded, about: Design length of an L with two joints}
  - {item: "(9.5.2)", status: encoded, about: Design length of a U or Z with two joints}
  - {item: "(9.5.3)", status: encoded, about: Design length of a U with no joint}
  - {item: "(9.5.4)", status: encoded, about: Design length of an L with one joint}
  - {item: "(9.5.5)", status: encoded, about: Design length of an L with no joint}
  - {item: "(9.5.6)", status: encoded, about: Fitted stress}
  - {item: figure 9.5.17, status: lost, about: The points behind (9.5.6), note: "Its axis, 1-49 m, survives."}
  - {item: "(9.5.7)", status: encoded, about: Long-term modulus}
  - {item: "(9.5.8)", status: encoded, about: Horizontal force}
  - {item: "9.5.5 item 1", status: encoded, about: Force in a corner tie, by: [L_1, L_2]}
  - {item: "(9.5.9)", status: encoded, about: Design length along one leg}
  - {item: "(9.5.10)", status: encoded, about: Design length along the other leg}
  - {item: "(9.5.11)", status: encoded, about: Design length with one joint}
  - {item: "(9.5.12)", status: encoded, about: Fitted force above 8.5 m}
  - {item: "(9.5.13)", status: encoded, about: Fitted force up to 8.5 m}
  - {item: "9.5.5 item 2", status: encoded, about: Internal corners and Z shapes, by: [within_fit, plan_shape]}
  - item: "figure 9.5.18, figure 9.5.19"
    status: lost
    about: The points behind (9.5.12) and (9.5.13)
    note: "The end of the axis, 19 m, survives."
  - item: "figure 9.5.20, figure 9.5.21, figure 9.5.22, figure 9.5.23"
    status: lost
    about: Sketches that named the legs
    note: Only the caption survives.
  - {item: "9.6", status: manual, about: Overhang of the leaf}
  - {item: figure 9.6.1, status: informative, about: Peak stresses over a steel angle}
  - {item: "9.7 item 1", status: encoded, about: Spacing of joints from strength, by: [L_lim]}
  - item: "9.7 item 2"
    status: manual
    about: Placing of joints
    by: [joint_positions, split_z, lintel_pads]
    note: Figure 9.7.1 is absent.
  - {item: "9.7 item 3", status: encoded, about: Z shapes, by: [plan_shape]}
  - {item: "9.7 item 4", status: encoded, about: The 9 m limit, by: [joint_spacing_9m]}
  - {item: "9.7 item 5", status: encoded, about: Distance from a joint to the corner, by: [corner_distance]}
  - {item: "9.8 item 1", status: encoded, about: Horizontal joints, by: [horizontal_joints]}
  - {item: "9.8 item 2", status: manual, about: "Struts, and joints in the inner leaf", by: [struts, inner_leaf_joints]}
  - {item: "9.8 item 3", status: encoded, about: Factor for the spacing of horizontal joints, by: [m_1]}
  - {item: table 1, status: encoded, about: "Spacing of vertical joints, with notes 1-4", note: One cell is restored.}
  - {item: "9.9", status: encoded, about: "Meshes, counted and nominal"}
  - {item: "(9.9.1)", status: encoded, about: Tension in a plain leaf}
  - {item: "(9.9.2)", status: encoded, about: Tension in a reinforced leaf}
  - {item: "9.10, (9.10.1)", status: encoded, about: Tension in a tie}
  - {item: "(9.10.2)", status: encoded, about: Strength of the anchorage}
  - item: "9.11 item 1, (6.2.13)"
    status: encoded
    about: Worked example of a leaf
    by: [example-9.11-stress, example-9.11-reinforced]
  - {item: "9.11 item 2", status: manual, about: Details of meshes, by: [mesh_details, corner_meshes]}
  - {item: "9.12", status: encoded, about: Worked example of a tie, by: [example-9.12-force, example-9.12-strength]}
  - {item: conclusions, status: informative, about: "Nine conclusions, which repeat the above"}
