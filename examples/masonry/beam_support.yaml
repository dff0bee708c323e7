# Steel floor beams at 1.5 m centres that rest 200 mm on a brick wall. The clear span is 6 m.
kind: masonry.beam_support
id: S1
unit: clay_brick
unit_grade: 100
mortar_grade: 50
h: 510 mm
b_c: 100 mm
a_1: 200 mm
spacing: 1.5 m
N: 15 kN
q_beam: 5 kN/m
span: 6.2 m
E_beam: 210000 MPa
I_beam: 1840 cm^4
