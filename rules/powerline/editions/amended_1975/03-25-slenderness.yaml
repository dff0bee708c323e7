# The lowest brace gets limits of its own. Two unchanged figures are illegible in this printing, so their basis changes.
kind: angle_member

rules:
  lambda_limit:
    except:
      - name: lowest_brace_limit
        when: duty == lowest_brace and role != chord and not given(lambda_limit_given)
        gap: lambda_limit_given
        because:
          en: "The limits of the lowest brace are illegible (the copy shows 130 and 156; SP 16.13330 has 160): give
            lambda_limit_given."
          ru: "Предельные гибкости первого снизу раскоса не читаются (в копии 130 и 156; в СП 16.13330 — 160): задайте
            lambda_limit_given."
        cite: amend 3.25 table 15
  lambda_chord:
    cite: amend 3.25 table 15
    basis: reconstructed
    note:
      en: Illegible here; carried over from table 17 of 1963.
      ru: Значение не читается; взято из табл. 17 редакции 1963 г.
  mu_single:
    cite: amend table 11
    basis: reconstructed
    note:
      en: Illegible here; carried over from table 12 of 1963, as SNiP II-23-81* also did.
      ru: Значение не читается; взято из табл. 12 редакции 1963 г., как и в СНиП II-23-81*.
