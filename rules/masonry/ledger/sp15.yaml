# Materials, compression, bending, leaves, meshes and cracks.
document: sp15
rows:
  - {item: "5.1", status: encoded, about: Grades of units and mortar}
  - {item: "5.2, 5.3, table 5.1", status: informative, about: Frost grades; no kind covers them}
  - {item: "5.4", status: encoded, about: Classes of steel}
  - {item: "6.1, table 6.1, table 6.2", status: encoded, about: "Brick, ceramic stones and large-format stones"}
  - {item: "6.2", status: encoded, about: Hollow silicate units}
  - {item: table 6.3, status: encoded, about: Small cellular blocks}
  - {item: "6.3, 6.4, 6.8, 6.21", status: informative, about: Strengths from tests; the member gives R}
  - {item: "6.5, table 6.4", status: encoded, about: Large blocks, by: [block_strength]}
  - {item: "6.6, table 6.5", status: encoded, about: Solid stones, by: [stone_strength]}
  - {item: "6.7, table 6.6", status: encoded, about: Hollow stones}
  - {item: "6.9, table 6.7", status: encoded, about: Vibrated brickwork}
  - {item: "6.10, table 6.8", status: encoded, about: Weak natural stones, by: [soft_low_strength, soft_high_strength]}
  - {item: "6.11, table 6.9", status: encoded, about: Rubble, by: [rubble_strength]}
  - item: "6.12, 6.13, table 6.10, table 6.13"
    status: informative
    about: "Rubble concrete, and courses between the tables; the member gives R"
  - {item: "6.14", status: encoded, about: Factors for the working conditions}
  - item: "6.15, 6.16, 6.17"
    status: encoded
    about: "Hollow large blocks, dressing and adobe, which the member gives"
    by: [gamma_other]
  - {item: "6.18, 6.19, table 6.11, table 6.12", status: encoded, about: Tension and shear}
  - {item: "6.22, table 6.14", status: encoded, about: Steel}
  - {item: "6.23, (6.1), table 6.15", status: encoded, about: Mean strength}
  - {item: "6.24, (6.2), (6.4), (6.6), table 6.16", status: encoded, about: Initial modulus}
  - {item: "6.25", status: encoded, about: Moduli for design, by: [E_strength, E_stiffness]}
  - {item: "6.26, (6.9), (6.10)", status: encoded, about: Short-term strain, by: [eps, E_tan]}
  - {item: "6.27", status: encoded, about: Creep, by: [eps_long]}
  - {item: "6.28", status: informative, about: Long-term modulus; no kind reports it}
  - {item: "6.31", status: encoded, about: Shear modulus and Poisson's ratio}
  - {item: "7.1, (7.1)", status: encoded, about: Central compression, by: [N_ult]}
  - {item: "7.2, (7.2), (7.3), table 7.1", status: encoded, about: Slenderness and buckling, by: [buckling]}
  - {item: "7.3", status: encoded, about: Effective height, by: [k_support]}
  - {item: "7.4", status: encoded, about: Level of the section, by: [relieved]}
  - {item: "7.5", status: encoded, about: Narrow piers, by: [l_0b]}
  - {item: "7.6", status: informative, about: Stepped members; the member gives its section and l_0}
  - {item: "7.7, (7.4), (7.5), (7.6), (7.7), table 7.2, table 7.3", status: encoded, about: Eccentric compression}
  - {item: "7.8", status: encoded, about: When cracks are checked, by: [joints_open]}
  - {item: "7.9", status: encoded, about: Accidental eccentricity, by: [e_v]}
  - {item: "7.10", status: encoded, about: Limits on the eccentricity, by: [e_max]}
  - {item: "7.11", status: encoded, about: Check out of plane, by: [out_of_plane]}
  - {item: "7.12", status: encoded, about: Eccentricity in both planes, by: [N_ult_h]}
  - {item: "7.18, (7.11), (7.12)", status: encoded, about: Bending}
  - {item: "7.19, (7.13)", status: encoded, about: Tension}
  - {item: "7.20, (7.14)", status: encoded, about: Shear, by: [A_q, Q_cut_ult]}
  - {item: "7.21", status: encoded, about: Walls of several leaves}
  - {item: "7.22", status: manual, about: Which ties are rigid, by: [rigid_bond]}
  - {item: "7.23, (7.15), table 7.6", status: encoded, about: Reduced section}
  - {item: "7.24, (7.16)", status: encoded, about: Mean elastic characteristic}
  - {item: "7.26", status: encoded, about: Eccentricity towards the main leaf}
  - {item: "7.27, table 7.7", status: encoded, about: Faced walls, by: [use_of_facing, use_of_backing]}
  - {item: "7.28", status: encoded, about: Eccentricity in faced walls}
  - {item: "7.29, 7.30", status: informative, about: Flexible ties go to another code; the 1987 rules are kept for them}
  - {item: "7.31, (7.22), (7.23), (7.24)", status: encoded, about: Meshes under a central load}
  - {item: "7.32, (7.25), (7.27), (7.28)", status: encoded, about: Meshes under an eccentric load}
  - {item: "8.2", status: encoded, about: Loads for the checks in service, by: [in_service]}
  - {item: "8.3, (8.1), table 8.1", status: encoded, about: Opening of cracks, by: [crack_factor]}
  - {item: "8.4, 8.5, table 8.2", status: encoded, about: Strain of stretched surfaces, by: [coating_strain]}
  - {item: "9.81", status: informative, about: Kinds of reinforcement}
  - {item: "9.81a", status: encoded, about: Least grades for reinforced masonry}
  - {item: "9.82", status: encoded, about: Spacing of meshes}
  - {item: "9.83", status: encoded, about: Wire and cells of meshes}
  - {item: "D.5, (D.3)", status: encoded, about: Overturning}
  - {item: appendix I, status: encoded, about: Content of drawings; routine testing, by: [site_testing]}
