# Gosstroy decree 52 of 10 April 1975 reprinted section 3 whole. Most of it only changed its number, and is listed here;
# the other files of this folder hold what changed in substance. Sections 1, 2, 4, 6 and 7 keep their numbers.
concordance:
  snip 3.1: amend 3.1
  snip 3.2: amend 3.1
  snip 3.3: amend 3.5
  snip 3.4: amend 3.3
  snip 3.5: amend 3.4
  snip 3.6: amend 3.5
  snip 3.7: amend 3.6
  snip 3.8: amend 3.7
  snip 3.9: amend 3.8
  snip 3.10: amend 3.9
  snip 3.11: amend 3.10
  snip 3.13: amend 3.12
  snip 3.14: amend 3.13
  snip 3.15: amend 3.14
  snip 3.16: amend 3.15
  snip 3.17: amend 3.15
  snip 3.18: amend 3.16
  snip 3.19: amend 3.17
  snip 3.20: amend 3.18
  snip 3.21: amend 3.19
  snip 3.22: amend 3.20
  snip 3.23: amend 3.21
  snip 3.25: amend 3.23
  snip 3.26: amend 3.24
  snip 3.27: amend 3.25
  snip 3.28: amend 3.25
  snip 3.29: amend 3.26
  snip 3.30: amend 3.29
  snip 3.31: amend 3.27
  snip 3.32: amend table 7
  snip 3.34: amend 3.28

  snip table 6: amend table 6
  snip table 7: amend table 7
  snip table 8: amend table 8
  snip table 9: amend table 9
  snip table 11: amend table 10
  snip table 12: amend table 11
  snip table 13: amend table 12
  snip table 14: amend table 12
  snip table 15: amend table 13
  snip table 16: amend table 14
  snip table 17: amend table 15
  snip table 18: amend table 15
  snip table 18 note 2: amend table 15 note 4
  snip table 18 note 3: amend table 15 note 5

  snip (13): amend (13)
  snip (14): amend (14)
  snip (15): amend (15)
  snip (16): amend (16)
  snip (17): amend (17)
  snip (18): amend (18)
  snip (19): amend (19)
  snip (20): amend (20)
  snip (21): amend (21)
  snip (22): amend (22)
  snip (23): amend (23)
  snip (24): amend (24)
