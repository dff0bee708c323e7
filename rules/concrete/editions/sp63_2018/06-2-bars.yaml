group: bar

scope:
  class_of_other_edition:
    when: steel in [K1600, K1700]
    cite: sp63_2018 table 6.14
