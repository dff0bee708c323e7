document: sp337
rows:
  - {item: "1", status: encoded, about: Scope}
  - {item: "2", status: informative, about: "References: SP 63.13330.2012 with Amendments 1 to 3, and SP 20.13330.2016"}
  - {item: "3.1", status: informative, about: Definition}
  - {item: "4.1", status: manual, about: SP 63 applies as well}
  - {item: "4.2", status: manual, about: Choice and sizing of precast units}
  - {item: figure 4.1, status: lost, about: Sample sections, note: The drawing is lost; no rule needs it.}
  - {item: "4.3", status: encoded, about: "Two stages of work, each to be checked"}
  - {item: "4.4", status: manual, about: Means of bond; fixing and protecting projecting bars}
  - {item: "4.5", status: manual, about: Contact faces cleaned and washed}
  - {item: "4.6", status: manual, about: Loads by SP 20}
  - {item: "4.7", status: manual, about: "Dynamic factor for lifting, transport and erection"}
  - item: "4.8"
    status: encoded
    about: Materials and lowest classes by SP 63; in-situ class as a rule not above the precast one (advice)
  - {item: "5.1.1", status: informative, about: Ultimate limit states}
  - {item: "5.1.2", status: informative, about: List of strength checks}
  - item: "5.1.3"
    status: encoded
    about: "Deformation model in general; limit forces for symmetric rectangles, T and I with bars at the faces"
  - {item: "5.1.4", status: encoded, about: Each material keeps its own properties}
  - {item: "5.1.5", status: encoded, about: Lightly reinforced members}
  - {item: "5.1.6", status: encoded, about: Two-stage deformation model}
  - {item: "5.1.7", status: encoded, about: Its stresses and strain limits}
  - {item: "(5.1)", status: encoded, about: Stress in the precast part}
  - {item: "(5.2)", status: encoded, about: Stress in the in-situ part}
  - {item: "(5.3)", status: encoded, about: "Strain limits, precast"}
  - {item: "(5.4)", status: encoded, about: "Strain limits, in situ"}
  - {item: "5.1.8", status: encoded, about: Limiting depth}
  - {item: "(5.5)", status: encoded, about: Limiting relative depth}
  - {item: "5.1.9", status: encoded, about: General limit-force method}
  - {item: "(5.6)", status: encoded, about: Moment}
  - {item: "(5.7)", status: encoded, about: Axial equilibrium}
  - {item: "(5.8)", status: encoded, about: Bar stress beyond xi_R; the definition of k is missing}
  - {item: "(5.9)", status: encoded, about: "The same, in terms of x"}
  - {item: "5.1.10", status: encoded, about: Rectangle with a precast core}
  - {item: "(5.10)", status: encoded, about: Whether the block is within the topping}
  - {item: "(5.11)", status: encoded, about: "Moment, one concrete"}
  - {item: "(5.12)", status: encoded, about: x for (5.11)}
  - item: figure 5.1
    status: lost
    about: Rectangle with a precast rib
    note: The drawing is lost; its key and the formulas give the shape.
  - {item: "(5.13)", status: encoded, about: "Moment, two concretes"}
  - {item: "(5.14)", status: encoded, about: x for (5.13)}
  - {item: "5.1.11", status: encoded, about: Concretes side by side}
  - {item: "(5.15)", status: encoded, about: Moment}
  - {item: "(5.16)", status: encoded, about: X}
  - item: figure 5.2
    status: lost
    about: Rectangle with precast walls
    note: The drawing is lost; its key and the formulas give the shape.
  - {item: "5.1.12", status: encoded, about: Tee with a precast core}
  - {item: "(5.17)", status: encoded, about: Whether the block is within the topping}
  - {item: "(5.18)", status: encoded, about: Whether the block is within the flange}
  - {item: "(5.19)", status: encoded, about: "Moment, block in the web"}
  - {item: "(5.20)", status: encoded, about: x for (5.19)}
  - item: figure 5.3
    status: lost
    about: Tee with a precast rib
    note: The drawing is lost; its key and the formulas give the shape.
  - {item: "5.1.13", status: encoded, about: Tee with an in-situ flange}
  - {item: "(5.21)", status: encoded, about: Whether the block is within the flange}
  - {item: "(5.22)", status: encoded, about: "Moment, block in the web"}
  - {item: "(5.23)", status: encoded, about: x for (5.22)}
  - item: figure 5.4
    status: lost
    about: Tee with an in-situ flange
    note: The drawing is lost; its key and the formulas give the shape.
  - {item: "5.1.14", status: encoded, about: Precast tee with a topping}
  - {item: "(5.24)", status: encoded, about: Whether the block is within the topping}
  - {item: "(5.25)", status: encoded, about: Whether the block is within the flange}
  - {item: "(5.26)", status: encoded, about: "Moment, block in the precast flange"}
  - {item: "(5.27)", status: encoded, about: x for (5.26)}
  - {item: "(5.28)", status: encoded, about: "Moment, block in the web"}
  - {item: "(5.29)", status: encoded, about: x for (5.28)}
  - item: figure 5.5
    status: lost
    about: Precast tee with a topping
    note: The drawing is lost; its key and the formulas give the shape.
  - {item: "5.1.15", status: encoded, about: Accidental eccentricity}
  - {item: "5.1.16", status: encoded, about: Slenderness}
  - {item: "(5.30)", status: encoded, about: Stiffness D}
  - {item: "5.1.17", status: encoded, about: Compressed rectangle with a precast trough}
  - {item: "(5.31)", status: encoded, about: Whether the block is within the precast wall}
  - {item: "(5.32)", status: encoded, about: "Moment, one concrete"}
  - {item: "(5.33)", status: encoded, about: x for (5.32)}
  - {item: "(5.34)", status: encoded, about: "Moment, two concretes"}
  - {item: "(5.35)", status: encoded, about: x for (5.34)}
  - item: figure 5.6
    status: lost
    about: Compressed rectangle with a trough
    note: The drawing is lost; its key and the formulas give the shape.
  - {item: "5.1.18", status: encoded, about: The other shapes in compression}
  - {item: "5.1.19", status: encoded, about: Eccentric tension}
  - {item: "5.1.20", status: informative, about: List of shear checks}
  - {item: "5.1.21", status: encoded, about: "Two section types, two schemes; the better scheme counts"}
  - {item: "5.1.22", status: encoded, about: Strut}
  - {item: "(5.36)", status: encoded, about: Strut condition}
  - {item: "(5.37)", status: encoded, about: "Type 1, precast scheme"}
  - {item: "(5.38)", status: encoded, about: Composite scheme}
  - {item: "(5.39)", status: encoded, about: "Type 2, precast scheme"}
  - {item: figure 5.7, status: lost, about: Drawing of the two types, note: The drawing is lost; the text is enough.}
  - {item: "5.1.23", status: encoded, about: Inclined section in shear}
  - {item: "(5.40)", status: encoded, about: Condition}
  - {item: "(5.41)", status: encoded, about: Q_b}
  - {item: "(5.42)", status: encoded, about: Q_sw}
  - {item: "(5.43)", status: encoded, about: q_sw}
  - {item: "(5.44)", status: encoded, about: "M_b, type 1, precast scheme"}
  - {item: "(5.45)", status: encoded, about: "Least Q_b, the same"}
  - {item: "(5.46)", status: encoded, about: "M_b, composite scheme"}
  - {item: "(5.47)", status: encoded, about: "Least Q_b, the same"}
  - {item: "(5.48)", status: encoded, about: "M_b, type 2, precast scheme"}
  - {item: "(5.49)", status: encoded, about: "Least Q_b, the same"}
  - {item: "(5.50)", status: encoded, about: "Greatest Q_b, type 1, precast scheme"}
  - {item: "(5.51)", status: encoded, about: "Greatest Q_b, composite scheme"}
  - {item: "(5.52)", status: encoded, about: "Greatest Q_b, type 2, precast scheme"}
  - {item: "(5.53)", status: encoded, about: Least stirrups that count}
  - {item: figure 5.8, status: lost, about: Drawing of the two schemes, note: The drawing is lost; the text is enough.}
  - {item: "5.1.24", status: encoded, about: Moment on an inclined section}
  - {item: "5.1.25", status: encoded, about: Joint in shear}
  - {item: "(5.54)", status: encoded, about: Condition}
  - {item: "5.1.26", status: encoded, about: Joint at a free support; no ranges given for the search}
  - {item: "(5.55)", status: encoded, about: Q_j}
  - {item: "(5.56)", status: encoded, about: M_sw}
  - {item: figure 5.9, status: lost, about: Joint at a free support, note: The drawing is lost; the text is enough.}
  - {item: "(5.57)", status: encoded, about: l_sh}
  - {item: "5.1.27", status: encoded, about: Joint at an inner support; remedies}
  - {item: figure 5.10, status: lost, about: Joint at an inner support, note: The drawing is lost; the text is enough.}
  - {item: "(5.58)", status: encoded, about: Q_j}
  - {item: "(5.59)", status: encoded, about: l_sh}
  - {item: "5.1.28", status: encoded, about: Shear strength of a joint}
  - {item: "(5.60)", status: encoded, about: Plain joint}
  - {item: "(5.61)", status: encoded, about: Share of the bars}
  - {item: "(5.62)", status: encoded, about: "Reinforced joint, and its cap"}
  - {item: figure 5.11, status: lost, about: Bars across a joint, note: The drawing is lost; the text is enough.}
  - {item: "(5.63)", status: encoded, about: "Keys, shearing off"}
  - {item: "(5.64)", status: encoded, about: "Keys, crushing"}
  - {item: figure 5.12, status: lost, about: Drawing of key dimensions, note: The drawing is lost; the text is enough.}
  - {item: "(5.65)", status: encoded, about: Keys with bars}
  - {item: "(5.66)", status: encoded, about: Light compression}
  - {item: "(5.67)", status: encoded, about: Medium compression}
  - {item: "(5.68)", status: encoded, about: Heavy compression}
  - {item: "5.1.29", status: encoded, about: Joint in compression}
  - {item: "(5.69)", status: encoded, about: Condition}
  - {item: "(5.70)", status: encoded, about: Plain}
  - {item: "(5.71)", status: encoded, about: Reinforced}
  - {item: "5.1.30", status: encoded, about: Joint in tension}
  - {item: "(5.72)", status: encoded, about: Condition}
  - {item: "(5.73)", status: encoded, about: Plain}
  - {item: "(5.74)", status: encoded, about: Reinforced}
  - {item: "5.1.31", status: encoded, about: Shear with tension}
  - {item: "(5.75)", status: encoded, about: Interaction}
  - {item: "5.1.32", status: encoded, about: Width and level of the shear surface}
  - item: figure 5.13
    status: lost
    about: Shear surfaces of flat and ribbed joints
    note: "The drawing is lost, so the member gives b_sh and h_sh for a ribbed joint."
  - {item: "5.1.33", status: encoded, about: Punching}
  - {item: "(5.76)", status: encoded, about: Equivalent R_bt}
  - {item: "(5.77)", status: encoded, about: k_t and the deltas}
  - item: figure 5.14
    status: lost
    about: Punching with the load on the in-situ layer
    note: The drawing is lost; its key survives.
  - item: figure 5.15
    status: lost
    about: Punching with the load on the precast layer
    note: The drawing is lost; its key survives.
  - {item: "5.2.1", status: informative, about: Service limit states}
  - {item: "5.2.2", status: informative, about: List of service checks}
  - {item: "5.2.3", status: encoded, about: Crack formation}
  - {item: "(5.78)", status: encoded, about: Condition}
  - {item: "5.2.4", status: encoded, about: Cracking moment}
  - {item: "(5.79)", status: encoded, about: M_crc}
  - {item: "5.2.5", status: encoded, about: Reduced section}
  - {item: "(5.80)", status: encoded, about: I_red}
  - {item: "(5.81)", status: encoded, about: A_red}
  - {item: "5.2.6", status: encoded, about: Cracking in central tension}
  - {item: "(5.82)", status: encoded, about: N_crc}
  - {item: "5.2.7", status: encoded, about: Cracking moment by the deformation model}
  - {item: "5.2.8", status: informative, about: Widths are checked in the precast part}
  - {item: "5.2.9", status: encoded, about: Crack widths by SP 63}
  - {item: "5.2.10", status: encoded, about: Bar stress at a crack}
  - {item: "(5.83)", status: encoded, about: sigma_s}
  - {item: "(5.84)", status: encoded, about: "Moment, bending"}
  - {item: "(5.85)", status: encoded, about: "Axial force, bending"}
  - {item: "(5.86)", status: encoded, about: "Moment, with axial force"}
  - {item: "(5.87)", status: encoded, about: Axial force}
  - {item: "(5.88)", status: encoded, about: "M_f, unit uncracked"}
  - {item: "(5.89)", status: encoded, about: "N_f, unit uncracked"}
  - {item: "5.2.11", status: encoded, about: Unit cracked in stage 1}
  - {item: "(5.90)", status: encoded, about: Crack width; the fraction is illegible}
  - item: figure 5.16
    status: lost
    about: Drawing of forces and arms
    note: The drawing is lost; statics gives the arms.
  - {item: "(5.91)", status: encoded, about: "M_f, unit cracked"}
  - {item: "(5.92)", status: encoded, about: "N_f, unit cracked"}
  - {item: "5.2.12", status: encoded, about: Deflection}
  - {item: "5.2.13", status: encoded, about: Curvature without cracks}
  - {item: "(5.93)", status: encoded, about: Sum of curvatures}
  - {item: "5.2.14", status: encoded, about: Curvature with cracks}
  - {item: "(5.94)", status: encoded, about: Sum of curvatures}
  - {item: "(5.95)", status: encoded, about: Cracked I_red}
  - {item: "(5.96)", status: encoded, about: "Neutral axis, bending"}
  - {item: "(5.97)", status: encoded, about: "Neutral axis, with axial force"}
  - {item: "5.2.15", status: encoded, about: Curvature by the deformation model}
  - {item: "6.1", status: manual, about: Detailing by SP 63}
  - {item: "6.2", status: informative, about: "Advice: large units that hold the main bars"}
  - {item: "6.3", status: manual, about: "Prestressed units cast in: bond, end anchorage, transverse tying"}
  - item: "6.4"
    status: manual
    about: "Keys, roughness, ribs; projecting bars anchored in the in-situ concrete; cages and tie bars around embedded units"
  - {item: figure 6.1, status: lost, about: Drawing of keys, note: The drawing is lost; no rule needs it.}
  - {item: figure 6.2, status: lost, about: Drawing of ribs and grooves, note: The drawing is lost; no rule needs it.}
  - {item: figure 6.3, status: lost, about: Drawing of projecting bars, note: The drawing is lost; no rule needs it.}
  - {item: "6.5", status: encoded, about: Topping at least 50 mm}
  - {item: "6.6", status: manual, about: Room to fill between bars and the precast face}
  - {item: "6.7", status: manual, about: Top bars over supports made continuous}
  - {item: figure 6.4, status: lost, about: Drawing of a beam junction, note: The drawing is lost; no rule needs it.}
  - {item: figure 6.5, status: lost, about: Drawing of a slab junction, note: The drawing is lost; no rule needs it.}
  - item: "6.8"
    status: manual
    about: "Keys or roughness run an anchorage length past the point of zero moment, unless a smooth joint passes"
  - item: "6.9"
    status: encoded
    about: Embedment past the support axis at least the transfer length; anchoring details are manual
  - {item: "6.10", status: encoded, about: Void stoppers at least 100 mm from the end of a hollow-core slab}
