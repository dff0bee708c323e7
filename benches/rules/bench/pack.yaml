format: 1
title: {en: Benchmark workload, ru: Тестовая задача для замера скорости}
documents:
  workload:
    designation: {en: Benchmark workload, ru: Тестовая задача}
    title:
      en: A brick column in eccentric compression, for timing only; never design by it
      ru: Внецентренно сжатый кирпичный столб; только для замера скорости, не для расчёта
    status: advisory
editions:
  only: {title: {en: The workload, ru: Тестовая задача}, documents: [workload]}
