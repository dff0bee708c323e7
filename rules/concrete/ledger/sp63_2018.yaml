document: sp63_2018
rows:
  - {item: "5.5.5", status: encoded, about: Deflection never above span / 150}
  - {item: "6.1.6", status: encoded, about: Lowest classes of concrete; strength at transfer}
  - {item: table 6.7, status: encoded, about: Service strengths of concrete}
  - {item: table 6.8, status: encoded, about: Design strengths of concrete}
  - {item: "6.1.12", status: encoded, about: Working-condition factors}
  - {item: table 6.10, status: encoded, about: Long-term strains}
  - {item: table 6.11, status: encoded, about: Initial modulus}
  - {item: table 6.12, status: encoded, about: Creep coefficient}
  - {item: "6.1.14, 6.1.20, 6.1.21, 6.1.22", status: encoded, about: Diagrams of concrete}
  - {item: "6.1.23, 6.1.24, 6.1.25, 6.1.26", status: encoded, about: Which diagram serves which calculation}
  - {item: table 6.13, status: encoded, about: Service strengths of bars}
  - {item: table 6.14, status: encoded, about: Design strengths of bars}
  - {item: table 6.15, status: encoded, about: Strengths of stirrups}
  - {item: "6.2.11, 6.2.12, 6.2.13, 6.2.14, 6.2.15", status: encoded, about: Modulus and diagrams of bars}
  - {item: "8.1.2, 8.1.15", status: encoded, about: Slenderness}
  - {item: "8.1.4, 8.1.5, 8.1.6, (8.1)", status: encoded, about: Stress block and its limiting depth}
  - {item: "8.1.7", status: encoded, about: Accidental eccentricity}
  - {item: "8.1.11, 8.1.17", status: manual, about: Effective flange width; effective length}
  - {item: "8.1.12", status: encoded, about: Over-reinforced beams}
  - {item: "8.1.13", status: encoded, about: Compression bars that balance the tension}
  - {item: "8.1.18, 8.1.19", status: encoded, about: Tension}
  - item: "8.1.20, 8.1.21, 8.1.22, 8.1.23, 8.1.24, 8.1.25, 8.1.26, 8.1.27, 8.1.28, 8.1.29, 8.1.30, (8.26), (8.28)"
    status: encoded
    about: Nonlinear deformation model
  - item: "8.1.32, 8.1.33, (8.60), (8.61), (8.62)"
    status: encoded
    about: "Strut, inclined section and the short method"
  - {item: "8.1.34", status: encoded, about: Factor for compression in shear}
  - {item: "8.1.35", status: encoded, about: Moment on an inclined section}
  - {item: "8.1.46, 8.1.47, 8.1.48, 8.1.49, 8.1.50, 8.1.51, 8.1.52", status: encoded, about: Punching}
  - {item: "8.2.3, 9.3.3", status: encoded, about: Design loads where cracks are forbidden}
  - item: "8.2.4, 8.2.8, 8.2.9, 8.2.10, 8.2.11, 8.2.12, 8.2.13, 8.2.14, (8.117), (8.121), (8.124), (8.127)"
    status: encoded
    about: Cracking moment and force
  - {item: "8.2.5, 8.2.6, 8.2.7", status: encoded, about: Crack widths and their limits}
  - {item: "8.2.15, 8.2.17, 8.2.18, (8.128)", status: encoded, about: Crack width}
  - {item: "8.2.16, 9.3.11", status: encoded, about: "Stress in the bars in service, and its limit"}
  - {item: "8.2.21, 8.2.22", status: encoded, about: Deflection}
  - {item: "8.2.23, 8.2.24, 8.2.25, 8.2.26, 8.2.27, 8.2.28, 8.2.29, 8.2.30", status: encoded, about: Curvature}
  - {item: "8.2.32", status: encoded, about: Curvature by the deformation model}
  - {item: "9.1.11", status: encoded, about: Stress of concrete under prestress}
  - {item: "9.1.12", status: encoded, about: Transfer length}
  - {item: "9.2.6, 9.2.8, 9.2.13, 9.2.14, 9.2.15, (9.16)", status: encoded, about: Prestress in strength calculations}
  - {item: "9.2.10, 9.2.11, 9.2.12", status: manual, about: Strength and stress limits at transfer}
  - {item: "9.3.8, 9.3.14, (9.36), (9.42)", status: encoded, about: Prestress in the cracking moment and in curvature}
  - {item: "10.2.2", status: encoded, about: Greatest slenderness}
  - {item: "10.3.6, 10.3.19, 10.3.22", status: manual, about: Least steel; anchoring of stirrups and of plain bars}
  - {item: "10.3.13", status: encoded, about: Widest spacing of stirrups that count}
  - {item: "10.3.17", status: encoded, about: Layout of punching links}
  - {item: "10.3.24, 10.3.25, 10.3.26", status: encoded, about: Bond and anchorage length}
  - {item: section 10, status: manual, about: "The rest of the detailing: cover, spacing and laps"}
