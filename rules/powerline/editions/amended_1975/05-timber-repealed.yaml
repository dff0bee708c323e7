# Gosstroy decree 166 of 6 October 1971 repealed section 5. Both timber kinds include this group, so both are withdrawn.
group: timber

scope:
  section_5_repealed:
    title: {en: Repeal of section 5, ru: Отмена раздела 5}
    refuse: edition
    because:
      en: Section 5 was repealed on 1 July 1972 in favour of SNiP II-V.4-71, so this edition does not cover timber.
      ru: Раздел 5 утратил силу 1 июля 1972 г. с введением СНиП II-В.4-71, поэтому данная редакция (edition) не
        охватывает деревянные опоры.
    cite: snip section 5
