# Sections 1-6, but for local bearing.
document: manual
rows:
  - {item: "1.1", status: manual, about: Other codes also apply in special conditions}
  - {item: "1.2", status: manual, about: Recommended materials and solutions}
  - {item: "1.3", status: manual, about: No solid outer walls of solid brick; strengthen in preference to thickening}
  - {item: "1.4", status: manual, about: "Protection from damage, damp and corrosion"}
  - {item: "1.5", status: manual, about: The unfinished building is checked too}
  - {item: "1.6", status: manual, about: Floors go in as the walls rise; special sequences go on the drawings}
  - {item: "1.7", status: encoded, about: Routine testing above 80 % utilisation}
  - {item: "2.1", status: informative, about: Kinds of material}
  - {item: "2.2", status: manual, about: Units meet their standards}
  - {item: "2.3", status: manual, about: Frost grade}
  - {item: "2.4", status: manual, about: "Works certificate, or tests"}
  - {item: "2.5", status: manual, about: Mass and voids of clay units}
  - {item: "2.6", status: informative, about: Silicate units}
  - {item: "2.7", status: informative, about: Facing units}
  - {item: "2.8", status: informative, about: Concrete stones}
  - {item: "2.9", status: manual, about: Where small cellular blocks may be used}
  - {item: "2.10", status: manual, about: Where large cellular blocks may be used}
  - {item: "2.11", status: manual, about: Mass of natural stones}
  - {item: "2.12", status: manual, about: Brick panels and blocks are vibrated}
  - {item: "2.13", status: manual, about: Basement and foundation blocks}
  - {item: "2.14", status: informative, about: Footing slabs}
  - {item: "2.15", status: informative, about: Facings}
  - {item: "2.16", status: informative, about: Sheet-mounted tiles}
  - {item: "2.17", status: informative, about: Ceramic tiles}
  - {item: "2.18", status: informative, about: Lintels}
  - {item: "2.19", status: informative, about: Gypsum panels}
  - {item: "2.20", status: manual, about: "Steel for meshes, bars, anchors and ties"}
  - {item: "2.21", status: informative, about: Definition of the mortar grade}
  - {item: "2.22", status: encoded, about: Mortar strength by age and temperature}
  - {item: table 1, status: encoded, about: Growth of mortar strength}
  - {item: "3.1", status: informative, about: Units in masonry also bend and shear}
  - {item: "3.2", status: informative, about: Failure starts at the vertical joints}
  - {item: "3.3", status: informative, about: Load at the first crack}
  - {item: "3.4", status: informative, about: What governs strength}
  - {item: "3.5", status: informative, about: Workmanship and vibration}
  - {item: "3.6", status: manual, about: Bond}
  - {item: "3.7", status: informative, about: Adhesion}
  - {item: "3.8", status: encoded, about: Mean strength by Onishchik's formula}
  - {item: "(1)", status: encoded, about: Mean strength}
  - {item: "(2)", status: encoded, about: Constructive coefficient}
  - {item: table 2, status: encoded, about: Coefficients of the mean strength}
  - {item: "(3)", status: encoded, about: Coefficient for brick that is weak in bending}
  - {item: "(4)", status: encoded, about: Factor for weak mortar}
  - {item: "3.9", status: informative, about: Strength of vibrated brickwork}
  - {item: "3.10", status: encoded, about: Sustained strength; the gain after a year}
  - {item: "3.11", status: encoded, about: Design strength from the tables of the code}
  - {item: "3.12", status: encoded, about: Units with horizontal voids}
  - {item: "3.13, (5)", status: encoded, about: "Fatigue factor, which the member gives", by: [gamma_other]}
  - item: table 3
    status: lost
    about: Fatigue factors
    note: "The factors survive, but not the stress ratios that they belong to."
  - {item: "3.14", status: informative, about: Adhesion governs tension and shear}
  - {item: "3.15", status: informative, about: Bonded and unbonded sections}
  - {item: "3.16", status: encoded, about: Strength in tension and shear}
  - {item: "3.17", status: informative, about: Kinds of strain}
  - {item: "3.18, (6), (7)", status: informative, about: Parts of the total strain}
  - {item: "3.19, (8)", status: encoded, about: Short-term strain}
  - {item: table 4, status: informative, about: Formula (8) tabulated}
  - {item: "3.20", status: encoded, about: Long-term strain}
  - {item: "3.21", status: informative, about: Natural stone may use tested moduli}
  - {item: "3.22", status: manual, about: Short-term and long-term stiffness of layers}
  - {item: "3.23, (9), (10), (11), (12)", status: encoded, about: "Initial, secant and tangent moduli"}
  - {item: figure 1, status: informative, about: Definitions of the moduli}
  - {item: "3.24", status: encoded, about: Creep}
  - {item: "3.25", status: encoded, about: Self weight}
  - {item: table 5, status: encoded, about: Densities}
  - {item: "4.1", status: informative, about: Strength checks use design loads}
  - {item: "4.2", status: manual, about: Loads on the unfinished building}
  - {item: "4.3", status: informative, about: How long-term load enters}
  - {item: "4.4", status: encoded, about: No tension or bending across bed joints}
  - {item: "4.5", status: encoded, about: No tension zone; cracks are checked at a large eccentricity}
  - {item: "4.6", status: manual, about: Seismic use of bed-joint tension needs site tests}
  - item: "4.7"
    status: encoded
    about: "Compression; support on three or four edges, with its two tables and its conditions"
    by: [compression, four_edges, three_edges, edge_support]
  - {item: "4.8", status: encoded, about: Which height counts}
  - {item: "4.9", status: encoded, about: Grooves}
  - {item: "4.10", status: encoded, about: Eccentricity in both planes}
  - {item: "4.29", status: encoded, about: "Bending, tension and shear"}
  - {item: "4.30", status: encoded, about: Walls of several leaves}
  - {item: "4.31", status: encoded, about: Eccentricity towards the insulating leaf}
  - {item: "4.32", status: manual, about: Layers that are left out}
  - {item: "4.33", status: encoded, about: Faced walls}
  - {item: "4.34, (32)", status: encoded, about: Overturning}
  - {item: "example 1, figure 6", status: encoded, about: Tee loaded towards the rib, by: [example-1]}
  - {item: "example 2, figure 7", status: encoded, about: Tee loaded towards the flange, by: [example-2]}
  - {item: "example 3, figure 8", status: encoded, about: Tee at a large eccentricity; cracks, by: [example-3]}
  - {item: example 4, status: encoded, about: Thin cellular wall; accidental eccentricity, by: [example-4]}
  - {item: example 5, status: encoded, about: The same wall under a moment, by: [example-5]}
  - item: "appendix 5, appendix 6"
    status: lost
    about: "Charts for tees, and formulas for their compressed part"
    note: Missing from the copy; plain geometry replaces them.
  - {item: "5.1", status: informative, about: Four ways to strengthen masonry}
  - {item: "5.2", status: encoded, about: Least grades for reinforced masonry}
  - {item: "5.3", status: encoded, about: Strength of masonry with meshes; the cap for stones}
  - {item: "5.4", status: informative, about: Concrete strengths come from the concrete code}
  - {item: "5.5", status: encoded, about: Classes of steel by use}
  - {item: "5.6", status: encoded, about: Strengths and moduli of steel}
  - {item: "5.7", status: encoded, about: Mortar grade and cover}
  - {item: table 8, status: encoded, about: Least cover}
  - {item: "5.8", status: encoded, about: "Least steel in walls, and its spacing"}
  - {item: "5.9", status: manual, about: Detailing of wall steel}
  - {item: "5.10", status: manual, about: Bars in bed joints}
  - {item: "5.11, figure 11", status: encoded, about: Masonry with meshes}
  - {item: "5.12", status: encoded, about: No meshes in humid or wet rooms}
  - {item: "5.13, (33)", status: encoded, about: Steel ratio of a mesh}
  - {item: "5.14", status: encoded, about: Meshes too far apart are not counted}
  - {item: "5.15, table 9", status: encoded, about: "Steel ratio by wire, cell and spacing; formula (33) gives it"}
  - {item: "5.16, figure 12", status: informative, about: Uses and positions of longitudinal bars}
  - {item: "5.17", status: encoded, about: Least ratios of bars}
  - {item: "5.18", status: encoded, about: The factors 0.85 and omega with bars}
  - {item: "5.19", status: manual, about: Compression bars in beams are exceptional}
  - {item: "5.20", status: encoded, about: Cover is not part of the section}
  - {item: "5.21", status: informative, about: Points to the rules on cracks}
  - {item: "5.22, (34), (35), (36)", status: encoded, about: Bars under a central load}
  - item: "5.23, (37), (38), (39), (40), (41), (42), figure 13"
    status: encoded
    about: Bars under an eccentric load; the two cases
  - item: appendix 7
    status: lost
    about: Capacities of sections with bars
    note: "Missing from the copy; restored for rectangles, and lost for tees."
  - {item: "5.24, (43), (44), (45), (46), (47)", status: encoded, about: Bars in bending}
  - {item: "5.25, (48), (49)", status: encoded, about: Bars in shear}
  - {item: "5.26, (50)", status: encoded, about: Bars in tension}
  - {item: "5.27, figure 14", status: informative, about: Complex members}
  - {item: "5.28", status: manual, about: Uses of complex members; grade of their concrete}
  - {item: "5.29", status: encoded, about: Greatest steel in the concrete}
  - {item: "5.30, (51), (52), (53), (54)", status: encoded, about: Complex members under a central load}
  - item: "5.31, (55), (56), (57), (58), (59), (60), (61), (62), (63)"
    status: encoded
    about: Complex members under an eccentric load
  - {item: "5.32, (64), (65), (66), (67), (68)", status: encoded, about: Complex members in bending}
  - {item: "5.33, (69), (70)", status: encoded, about: Complex members in shear}
  - {item: "5.34", status: informative, about: Three kinds of jacket}
  - {item: "5.35", status: encoded, about: Steel jacket}
  - {item: "5.36", status: encoded, about: Concrete jacket}
  - {item: "5.37", status: encoded, about: Mortar jacket}
  - {item: "5.38, (71), (72), (73), (74), (75), (76)", status: encoded, about: Jacketed members in compression}
  - {item: figure 15, status: manual, about: "Sizes of straps, bars and hoops"}
  - {item: "5.39, table 10", status: encoded, about: Strengths of jacket steel}
  - {item: "5.40, figure 16", status: encoded, about: Jacketed walls; through ties}
  - {item: example 8, status: encoded, about: Column with meshes, by: [example-8-plain, example-8-mesh]}
  - {item: example 9, status: encoded, about: Pier in a steel jacket, by: [example-9]}
  - {item: example 10, status: encoded, about: Wall in a concrete jacket, by: [example-10-plain, example-10-jacket]}
  - {item: "6.1", status: encoded, about: Checks in service; no crack check under special loads}
  - {item: "6.2", status: encoded, about: Which loads serve which check}
  - {item: "6.3", status: encoded, about: Tensile strain imposed by a frame}
  - {item: "6.4", status: encoded, about: Cracking of plaster}
  - {item: "6.5", status: encoded, about: Assumptions for cracks with bars}
  - {item: "6.6, (77), (78), (79), (80)", status: encoded, about: Reduced section}
  - {item: table 11, status: encoded, about: Limits on the stress in the steel}
  - {item: "6.7, (81), (82), (83), (84)", status: encoded, about: Cracks in masonry with bars}
