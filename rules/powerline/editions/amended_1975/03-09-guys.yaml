# One safety factor of 1.6 replaces the two factors of 0.8.
kind: guy

rules:
  N_ult:
    value: m_work * P_break / 1.6
    cite: amend 3.9
