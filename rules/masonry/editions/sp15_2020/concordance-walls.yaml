# Bearing, walls and buildings. Appendices B, G and Zh are Б, Г and Ж in the Russian text.
concordance:
  # Local bearing
  snip 4.13: sp15 7.13
  snip 4.14: sp15 7.14
  snip 4.15: sp15 7.15
  snip 4.16: sp15 7.16
  snip 4.17: sp15 7.17
  snip (17): sp15 (7.8)
  snip (18): sp15 (7.9)
  snip (19): sp15 (7.10)
  snip table 21: sp15 table 7.4
  snip 6.44: sp15 9.50
  snip 6.45: sp15 9.51
  snip 6.46: sp15 9.52
  # Seats and plates
  manual 4.11: sp15 Zh.1
  manual 4.12: sp15 Zh.2
  manual 4.14: sp15 Zh.4
  manual 4.15: sp15 Zh.5
  manual 4.16: sp15 Zh.6
  manual 4.17: sp15 Zh.7
  manual 4.18: sp15 Zh.8
  manual 4.19: sp15 Zh.9
  manual 4.20: sp15 Zh.10
  manual 4.21: sp15 Zh.11
  manual 4.22: sp15 Zh.12
  manual 4.23: sp15 Zh.13
  manual 4.24: sp15 Zh.14
  manual 4.25: sp15 Zh.15
  manual 4.26: sp15 Zh.16
  manual 4.27: sp15 Zh.17
  manual 4.28: sp15 Zh.18
  manual (13): sp15 (Zh.1)
  manual (14): sp15 (Zh.2)
  manual (15): sp15 (Zh.3)
  manual (16): sp15 (Zh.4)
  manual (17): sp15 (Zh.5)
  manual (18): sp15 (Zh.6)
  manual (19): sp15 (Zh.7)
  manual (20): sp15 (Zh.8)
  manual (21): sp15 (Zh.9)
  manual (22): sp15 (Zh.10)
  manual (23): sp15 (Zh.11)
  manual (24): sp15 (Zh.12)
  manual (25): sp15 (Zh.13)
  manual (26): sp15 (Zh.14)
  manual (27): sp15 (Zh.15)
  manual (28): sp15 (Zh.16)
  manual (29): sp15 (Zh.17)
  manual (30): sp15 (Zh.18)
  manual (31): sp15 (Zh.19)
  manual table 6: sp15 table Zh.1
  manual figure 2: sp15 figure Zh.1
  manual figure 3: sp15 figure Zh.2
  manual figure 4: sp15 figure Zh.3
  manual figure 5: sp15 figure Zh.4
  # Walls and buildings
  snip 6.5: sp15 9.9
  snip table 26: sp15 table 9.1
  snip 6.7: sp15 9.11
  snip table 27: sp15 table 9.2
  snip 6.9: sp15 9.13
  snip 6.10: sp15 9.14
  snip 6.11: sp15 9.15
  snip 6.12: sp15 9.16
  snip 6.13: sp15 9.17
  snip 6.14: sp15 9.18
  snip 6.15: sp15 9.19
  snip 6.16: sp15 9.20
  snip 6.17: sp15 9.21
  snip 6.18: sp15 9.22
  snip 6.19: sp15 9.23
  snip 6.20: sp15 9.24
  snip table 28: sp15 table 9.3
  snip table 29: sp15 table 9.4
  snip table 30: sp15 table 9.5
  manual 7.4: sp15 9.11
  manual 7.5: sp15 B.5
  manual 7.6: sp15 B.1
  manual (85): sp15 (B.1)
  manual figure 17: sp15 figure B.1
  manual 7.12: sp15 B.4
  manual 7.13: sp15 B.6
  manual 7.14: sp15 B.7
  manual 7.15: sp15 B.8
  manual 7.16: sp15 B.9
  manual 7.17: sp15 B.10
  manual 7.27: sp15 9.45
  manual 7.64: sp15 9.25
  # Junctions
  snip 3.26: sp15 6.30
  manual 7.19: sp15 appendix G
  manual 7.20: sp15 appendix G
  manual (91): sp15 appendix G
  manual (92): sp15 appendix G
  manual (93): sp15 appendix G
  manual table 13: sp15 table G.1
  manual table 14: sp15 table G.2
