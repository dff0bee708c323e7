# One safety factor of 1.6 replaces the two factors of 0.8.
kind: guy

repeal: [k_uniformity, m_material]

rules:
  k_safety:
    title: {en: Safety factor of the material, ru: Коэффициент безопасности по материалу}
    value: 1.6
    cite: amend 3.9
  N_ult:
    value: m_work * P_break / k_safety
    cite: amend 3.9
