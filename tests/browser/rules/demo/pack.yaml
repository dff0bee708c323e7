format: 1
title: {en: Demonstration, ru: Пример}
documents:
  code: {designation: {en: Code 1, ru: Нормы 1}, title: {en: Posts, ru: Стойки}, status: in_force}
editions:
  first: {title: {en: First, ru: Первая}, documents: [code]}
  second: {title: {en: Second, ru: Вторая}, documents: [code]}
