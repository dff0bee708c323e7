# What SP 15.13330.2020 only renumbers. An item of the manual that is not here still rests on the manual.
concordance:
  snip 3.11: sp15 6.14
  snip 3.11a: sp15 6.14
  snip 3.11c: sp15 6.14
  snip 3.20: sp15 6.24
  snip 3.22: sp15 6.25
  snip 3.23: sp15 6.27
  snip 3.27: sp15 6.31
  snip (3): sp15 (6.1)
  snip (4): sp15 (6.4)
  snip (6): sp15 (6.6)
  snip table 2: sp15 table 6.1
  snip table 3: sp15 table 6.7
  snip table 4: sp15 table 6.4
  snip table 5: sp15 table 6.5
  snip table 6: sp15 table 6.6
  snip table 7: sp15 table 6.8
  snip table 8: sp15 table 6.9
  snip table 10: sp15 table 6.11
  snip table 11: sp15 table 6.12
  snip table 13: sp15 table 6.14
  snip table 14: sp15 table 6.15
  snip table 15: sp15 table 6.16
  snip 4.1: sp15 7.1
  snip 4.2: sp15 7.2
  snip 4.3: sp15 7.3
  snip 4.4: sp15 7.4
  snip 4.5: sp15 7.5
  snip 4.7: sp15 7.7
  snip 4.8: sp15 7.8
  snip 4.9: sp15 7.9
  snip 4.10: sp15 7.10
  snip 4.11: sp15 7.11
  snip 4.12: sp15 7.12
  snip 4.18: sp15 7.18
  snip 4.19: sp15 7.19
  snip 4.20: sp15 7.20
  snip 4.22: sp15 7.22
  snip 4.23: sp15 7.23
  snip 4.29: sp15 7.28
  snip 4.30: sp15 7.31
  snip 4.31: sp15 7.32
  snip (10): sp15 (7.1)
  snip (11): sp15 (7.2)
  snip (12): sp15 (7.3)
  snip (13): sp15 (7.4)
  snip (14): sp15 (7.5)
  snip (15): sp15 (7.6)
  snip (16): sp15 (7.7)
  snip (20): sp15 (7.11)
  snip (21): sp15 (7.12)
  snip (22): sp15 (7.13)
  snip (23): sp15 (7.14)
  snip (24): sp15 (7.15)
  snip (25): sp15 (7.16)
  snip (26): sp15 (7.22)
  snip (28): sp15 (7.24)
  snip (29): sp15 (7.25)
  snip (30): sp15 (7.27)
  snip table 18: sp15 table 7.1
  snip table 19: sp15 table 7.2
  snip table 20: sp15 table 7.3
  snip table 22: sp15 table 7.6
  snip table 23: sp15 table 7.7
  snip 5.3: sp15 8.3
  snip 5.4: sp15 8.4
  snip 5.5: sp15 8.5
  snip (33): sp15 (8.1)
  snip table 24: sp15 table 8.1
  snip table 25: sp15 table 8.2
  snip 6.76: sp15 9.82
  snip 6.77: sp15 9.83
  manual 1.7: sp15 appendix I
  manual 2.1: sp15 5.1
  manual 3.10: sp15 6.14
  manual 3.11: sp15 6.1
  manual 3.16: sp15 6.18
  manual 3.19: sp15 6.26
  manual (8): sp15 (6.9)
  manual 3.20: sp15 6.27
  manual 3.23: sp15 6.24
  manual (9): sp15 (6.2)
  manual (12): sp15 (6.10)
  manual 3.24: sp15 6.27
  manual 4.5: sp15 7.8
  manual 4.8: sp15 7.3
  manual 4.10: sp15 7.12
  manual 4.29: sp15 7.18
  manual 4.30: sp15 7.21
  manual 4.33: sp15 7.27
  manual 4.34: sp15 D.5
  manual (32): sp15 (D.3)
  manual 5.1: sp15 9.81
  manual 5.2: sp15 9.81a
  manual 5.5: sp15 5.4
  manual 5.6: sp15 6.22
  manual 5.11: sp15 7.31
  manual 5.14: sp15 9.82
  manual 6.1: sp15 8.2
  manual 6.2: sp15 8.2
