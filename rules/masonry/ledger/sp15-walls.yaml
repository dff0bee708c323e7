# Bearing, walls and buildings, and the parts of the code that no kind covers.
document: sp15
rows:
  - {item: "6.30", status: encoded, about: Shrinkage, by: [shrinkage]}
  - {item: "table 6.17, table 6.18", status: informative, about: Thermal expansion and friction}
  - {item: "7.13, (7.8)", status: encoded, about: Capacity in local bearing, by: [bearing]}
  - {item: "7.14, (7.9), (7.10)", status: encoded, about: "Bearing strength, and short seats on hollow units"}
  - {item: table 7.4, status: encoded, about: Limit of the gain in bearing strength}
  - {item: table 7.5, status: encoded, about: The same for large ceramic stones}
  - {item: "7.15", status: encoded, about: Local and main loads together, by: [bearing_total]}
  - {item: "7.16, figure 7.6", status: encoded, about: Design area of the section, by: [beam_row_area, A_total]}
  - {item: "7.17", status: encoded, about: Seats of members in bending, by: [a_0]}
  - {item: "8.6, appendix G", status: encoded, about: Cracking where walls of unequal load meet}
  - {item: table G.1, status: encoded, about: Limit of the difference in shortening, by: [shortening_limits]}
  - {item: table G.2, status: encoded, about: Characteristic of the total strain}
  - {item: "8.7, appendix E", status: manual, about: Method of stress-strain diagrams, note: No kind covers it.}
  - {item: "9.1", status: encoded, about: Materials by the humidity of the rooms}
  - {item: "9.6", status: manual, about: Transport and lifting of large members, note: No kind covers it.}
  - {item: "9.7", status: manual, about: Least bond, note: The bond is listed as in the manual.}
  - {item: "9.9, table 9.1", status: encoded, about: Groups of masonry, by: [solid_groups, other_groups]}
  - {item: "9.11, table 9.2", status: encoded, about: Rigid and elastic supports, by: [cross_wall_spacing, scheme]}
  - {item: "9.12, 9.13", status: manual, about: Frames and their flanges, by: [frame_model, pilaster_flanges, flanges]}
  - {item: "9.14", status: encoded, about: A storey as a pinned span, by: [M_top, M_wind]}
  - {item: "9.15, (9.1)", status: encoded, about: Shear at a flange, by: [flange_shear]}
  - item: "9.16, (9.2), (9.3), (9.4), (9.5), (9.6)"
    status: encoded
    about: Principal tension
    by: [principal_tension]
  - {item: "9.17, (9.7)", status: encoded, about: Shear with bars in the bed joints, by: [R_stq]}
  - {item: "9.18, (9.8)", status: encoded, about: Shear in lintels, by: [T_lintel]}
  - {item: "9.19, (9.9), (9.10), (9.11)", status: encoded, about: Strength of lintels, by: [lintel]}
  - {item: "9.20, 9.21, table 9.3", status: encoded, about: Height over thickness, by: [height_ratio, height_ratios]}
  - {item: "9.22, table 9.4, table 9.5", status: encoded, about: Factors on that ratio, by: [k_beta, pillar_factors]}
  - item: "9.23, (9.12)"
    status: encoded
    about: "Reinforced walls, and walls held at their ends"
    by: [k_bars, route]
  - {item: "9.24", status: encoded, about: Walls that are free at the top, by: [k_top]}
  - {item: "9.24a", status: informative, about: Finite-element models}
  - {item: "9.25", status: encoded, about: Grades for panels, by: [wall_grades]}
  - item: "9.26, 9.27, 9.28, 9.29, 9.30, 9.31, 9.32, 9.33"
    status: manual
    about: Design of panels and large blocks
    note: No kind covers it.
  - {item: "9.34", status: informative, about: Multi-leaf walls follow SP 327.1325800}
  - {item: "9.41, 9.42, 9.43, 9.44", status: manual, about: Anchors between walls and floors, note: No kind covers it.}
  - {item: "9.45", status: manual, about: Fixing of walls that are held on their edges, by: [edge_fixing]}
  - {item: "9.46", status: manual, about: Mortar bed under a seat, by: [seat_bed]}
  - {item: "9.47", status: encoded, about: "Thickness of plates, and floors on large ceramic stones"}
  - {item: "9.48", status: manual, about: Plates on pilasters}
  - {item: "9.49", status: encoded, about: Mesh under a heavy edge load, by: [edge_mesh]}
  - {item: "9.50, (9.14)", status: encoded, about: Compression of a floor joint, by: [joint]}
  - {item: "9.51, (9.15)", status: encoded, about: Compression through the ribs of hollow slabs, by: [ribs]}
  - item: "9.52, (9.16)"
    status: encoded
    about: Built-in beam ends
    by: [beam_support]
    note: "The depth needed, (9.17), and the permission (9.18) are not applied."
  - item: "9.53, 9.54, 9.55, 9.56, 9.57, 9.58, 9.59"
    status: manual
    about: "Lintels, and walls on foundation beams"
    note: No kind covers it.
  - item: "9.60, 9.61, 9.62, 9.63, 9.64, 9.65, 9.66, 9.67, 9.68, 9.69, 9.70"
    status: manual
    about: Cornices and parapets
    note: No kind covers it.
  - {item: "9.71", status: manual, about: "Materials of foundations, basements and plinths"}
  - item: "9.72, 9.73, 9.74, table 9.6"
    status: manual
    about: Foundations and basement walls
    note: No kind covers it.
  - {item: "9.75, 9.76, 9.77, 9.78, 9.79, 9.80", status: manual, about: Thin vaults, note: No kind covers it.}
  - item: "9.84, 9.85, 9.86, 9.87, 9.88, 9.89, 9.90, 9.92, table 9.7"
    status: manual
    about: Movement joints
    note: No kind covers it.
  - item: "section 10, table 10.1"
    status: manual
    about: Winter work
    note: No kind covers it; give its factors on R as gamma_other.
  - {item: "B.1, (B.1), figure B.1", status: encoded, about: Forces in the walls of a rigid scheme, by: [M_top]}
  - {item: "B.2, B.3", status: informative, about: "Wind is shared between the walls, by no stated method"}
  - {item: B.4, status: encoded, about: Walls loaded in their plane, by: [principal_tension]}
  - {item: B.5, status: encoded, about: Elastic scheme, by: [scheme]}
  - item: "B.6, B.7, B.8, B.9, B.10"
    status: manual
    about: Frame model of an elastic scheme
    by: [frame_model, pilaster_flanges, two_stages]
  - item: appendix D
    status: manual
    about: Wind on outer leaves
    note: "No kind covers it, but for overturning by D.5."
  - {item: Zh.1, status: manual, about: Bearing on fresh or thawing masonry, by: [fresh_seat]}
  - {item: Zh.2, status: encoded, about: "Bearing, and the compression of floor joints", by: [bearing, joint]}
  - {item: Zh.3, status: informative, about: Remedies for weak seats}
  - {item: Zh.4, status: encoded, about: "Mesh above 80 %, a plate above 100 kN, and its thickness"}
  - {item: "Zh.5, figure Zh.1", status: encoded, about: Pressure under a free beam end, by: [diagram]}
  - item: "(Zh.1), (Zh.2), (Zh.3), (Zh.4), (Zh.5), (Zh.6)"
    status: encoded
    about: Useful length and edge stresses
    by: [a_0, sigma_min]
  - item: "(Zh.7), (Zh.8), (Zh.9), (Zh.10), (Zh.11)"
    status: encoded
    about: "Bed coefficient, slope and fullness"
    by: [tan_alpha, psi]
  - {item: Zh.6, status: encoded, about: Pressure uneven in two directions, by: [psi_1, psi_2]}
  - {item: "Zh.7, (Zh.12), (Zh.13)", status: encoded, about: Built-in beam end, by: [beam_support]}
  - {item: "Zh.8, figure Zh.2", status: encoded, about: Point at which a plate is loaded, by: [pad_shift]}
  - {item: "Zh.9, (Zh.14)", status: encoded, about: Height of masonry as stiff as a plate, by: [H_0]}
  - item: "Zh.10, (Zh.15), table Zh.1"
    status: encoded
    about: Stresses under a plate
    by: [row_l, row_b]
    note: Rows 5 and 9 are missing from the copy.
  - {item: "Zh.11, Zh.14", status: manual, about: "Several loads, and continuous belts", by: [one_load]}
  - item: "Zh.12, (Zh.16), figure Zh.3"
    status: encoded
    about: Peak and edge stress under a plate
    by: [plate_stress, plate_edge]
  - item: "Zh.13, (Zh.17), (Zh.18), (Zh.19), figure Zh.4"
    status: encoded
    about: Splitting
    by: [splitting]
    note: Its formula for vertical shear is missing from the copy.
  - {item: table Zh.2, status: informative, about: The splitting formulas tabulated}
  - {item: Zh.15, status: manual, about: Complex joints, by: [complex_joint]}
  - {item: Zh.16, status: manual, about: Plates on pilasters, by: [plate_on_pilaster]}
  - {item: Zh.17, status: encoded, about: Position of a locating pad, by: [pad_position]}
  - {item: Zh.18, status: manual, about: Mortar bed and bond under a seat, by: [seat_bed]}
