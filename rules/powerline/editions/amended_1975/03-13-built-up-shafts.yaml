# Formula (13) is legible here, for stiff battens only. Table 10 is dropped: three faces take 2/3 of the notional shear.
kind: lattice_shaft

rules:
  lambda_red:
    except:
      - name: four_faces_battened
        when: faces == 4 and bracing == battens
        value: sqrt(lambda^2 + 2 * lambda_b^2)
        cite: amend table 8 (13)
        basis: reconstructed
        note:
          en: Restored from fragments and the legend; with equal angles its two chord terms are equal.
          ru: Восстановлено по фрагментам и экспликации; для равнобоких уголков обе гибкости ветви равны.
      - name: flexible_battens
        when: faces == 4 and bracing == battens and k_3 > 1 / 5
        overrides: [four_faces_battened]
        refuse: k_3
        because:
          en: Formula (13) needs battens 5 times as stiff as the chords, and k_3 is {k_3}. One half of the note reads 3
            for 5; the stricter is taken.
          ru: Формула (13) верна, если планки в 5 раз жёстче ветвей, а k_3 равно {k_3}. В одной части примечания вместо
            5 читается 3; принято более строгое.
        cite: amend table 8 (13)
        basis: reconstructed
        note:
          en: The least stiffness ratio reads both 5 and 3.
          ru: Наименьшее отношение жёсткостей читается и как 5, и как 3.
  Q_three:
    value: 2 / 3 * notional_shear(steel) * F
    cite: amend 3.15

tables:
  notional_shear:
    title:
      en: Notional shear of a whole shaft, per unit of its area
      ru: Условная поперечная сила на единицу площади всего стержня
    cite: amend 3.15
    basis: recalled
    note:
      en: From SNiP II-V.3-72, of which no copy was at hand.
      ru: По памяти из СНиП II-В.3-72; текст главы недоступен.
    unit: kgf/cm^2
    columns: {steel: {}}
    cells: |
      C38_23 | C44_29 | C46_33 or C52_40
      20     | 30     | 40

warnings:
  recalled_shear:
    title: {en: Unchecked notional shear, ru: Несверенная условная поперечная сила}
    when: not given(Q_fic_given)
    subject: Q_fic
    text:
      en: The notional shear is recalled from SNiP II-V.3-72, with no copy to check it against. Q_fic_given replaces it.
      ru: Условная поперечная сила приведена по памяти из СНиП II-В.3-72 и с текстом не сверена. Её заменяет
        Q_fic_given.
    cite: amend 3.15
