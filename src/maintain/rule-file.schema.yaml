# The JSON Schema of rule files. Each description is [English, Russian], and `rules schema` picks one.
# tests/suite/schemas.rs holds these keys against those that the reader takes.
$schema: http://json-schema.org/draft-07/schema#
title: normtrace rule file
type: object
additionalProperties: false
# Each key is described once, here. This section is left out of the printed schema.
keys:
  - &group
    description: [The group that this file adds to, "Группа, которую дополняет файл"]
    type: string
  - &kind
    description: [The kind of member that this file adds to, "Вид элемента, который дополняет файл"]
    type: string
  - &title
    description: [What a reader sees in place of the name, Название для читателя]
    allOf: [$ref: "#/definitions/both"]
  - &help
    description: [A hint for whoever gives the inputs, "Подсказка для того, кто задаёт исходные данные"]
    allOf: [$ref: "#/definitions/both"]
  - &symbol
    description: [How to typeset the name, Как набрать имя в формуле]
    allOf: [$ref: "#/definitions/scalar"]
  - &cite
    description: ["A document and its items, as in snip 4.7 (13)", "Документ и его пункты, например snip 4.7 (13)"]
    allOf: [$ref: "#/definitions/scalar"]
  - &basis
    description:
      - How the rule was obtained; all but read need a note
      - "Как получено правило; всё, кроме read, требует note"
    enum: [read, referenced, reconstructed, recalled, interpreted]
  - &note
    description: [One line on the basis, Пояснение к основанию в одну строку]
    allOf: [$ref: "#/definitions/both"]
  - &defaults
    description: [The source and condition of all that states none, "Источник и условие для всего, где они не указаны"]
    allOf: [$ref: "#/definitions/defaults"]
  - &concordance
    description: ["Old items, each with its number in this edition", Прежние пункты и их номера в этой редакции]
    type: [object, "null"]
    additionalProperties: {$ref: "#/definitions/scalar"}
  - &repeal
    description: [The names that this edition withdraws, "Имена, которые отменяет эта редакция"]
    allOf: [$ref: "#/definitions/names"]
  - &include
    description: [Groups whose definitions become part of this one, "Группы, определения которых входят в эту"]
    type: [array, string, "null"]
    items: {$ref: "#/definitions/use"}
  - &apply
    description: [Groups worked out again under a prefix, "Группы, вычисляемые заново под префиксом"]
    type: [object, "null"]
    additionalProperties: {$ref: "#/definitions/use"}
  - &inputs
    description: [What a member gives, Исходные данные элемента]
    type: [object, "null"]
    additionalProperties: {$ref: "#/definitions/input"}
  - &fields
    description: [What each item of the list gives, Исходные данные каждого элемента списка]
    type: [object, "null"]
    additionalProperties: {$ref: "#/definitions/input"}
  - &rules
    description: [Named values, Именованные величины]
    type: [object, "null"]
    additionalProperties: {$ref: "#/definitions/rule"}
  - &functions
    description: ["Rules with parameters, keyed as name(x, y)", "Правила с параметрами, ключ вида name(x, y)"]
    type: [object, "null"]
    additionalProperties: {$ref: "#/definitions/function"}
  - &checks
    description: [What decides the verdict, "Проверки, от которых зависит вывод"]
    type: [object, "null"]
    additionalProperties: {$ref: "#/definitions/check"}
  - &exceptions
    description: [Exceptions to rules that stand elsewhere, "Исключения из правил, записанных в другом месте"]
    type: [array, "null"]
    items: {$ref: "#/definitions/exception"}
  - &tables
    description: [Tables as printed, "Таблицы в том виде, как они напечатаны"]
    type: [object, "null"]
    additionalProperties: {$ref: "#/definitions/table"}
  - &scope
    description: [Situations that the document does not cover, Случаи вне области применения документа]
    type: [object, "null"]
    additionalProperties: {$ref: "#/definitions/limit"}
  - &warnings
    description: [Remarks shown beside the verdict, "Предупреждения, выводимые вместе с результатом"]
    type: [object, "null"]
    additionalProperties: {$ref: "#/definitions/notice"}
  - &manual
    description: [Requirements that only a person can confirm, "Требования, которые проверяет только человек"]
    type: [object, "null"]
    additionalProperties: {$ref: "#/definitions/notice"}
  - &plots
    description: [Drawings and diagrams for reports, Чертежи и графики для отчётов]
    type: [object, "null"]
    additionalProperties: {$ref: "#/definitions/plot"}
  - &results
    description: [The values that are printed, Выводимые величины]
    allOf: [$ref: "#/definitions/names"]
  - &needs
    description: [What must be known or given, Что должно быть известно или задано]
    allOf: [$ref: "#/definitions/names"]
  - &with
    description:
      - Names defined by formulas in place of those of the group
      - "Имена, заданные формулами вместо имён группы"
    type: object
  - &omit
    description: [Names to leave out, Исключаемые имена]
    allOf: [$ref: "#/definitions/names"]
  - &unit
    description: ["The display unit, or one for each field of a record", Единица вывода или единицы полей записи]
    type: [string, number, object]
  - &words
    description: ["The words that it can be, with their labels", Допустимые слова и их подписи]
    type: [array, object]
    items: {$ref: "#/definitions/scalar"}
    additionalProperties: {anyOf: [$ref: "#/definitions/both", type: "null"]}
  - &type
    description: [The sort of a value that has no unit or words, Род величины без единицы и слов]
    enum: [number, integer, flag]
  - &range
    description:
      - "Valid values, as in any, >= 0 or 0..90; above 0 if absent"
      - "Допустимые значения, например any, >= 0, 0..90; иначе больше 0"
    allOf: [$ref: "#/definitions/scalar"]
  - &count
    description: [How many items the list may have, Допустимое число элементов списка]
    allOf: [$ref: "#/definitions/scalar"]
  - &default
    description: [The formula used if the member gives no value, "Формула на случай, если величина не задана"]
  - &optional
    description: [The member may leave it out, Величину можно не задавать]
    type: boolean
  - &favourable
    description: [The default is not on the safe side, Значение по умолчанию идёт не в запас]
    type: boolean
  - &example
    description: [The value that normtrace new writes, Значение для заготовки normtrace new]
  - &when
    description: [The condition under which this applies, "Условие, при котором это действует"]
    allOf: [$ref: "#/definitions/scalar"]
  - &otherwise
    description: [This case holds if no other does, "Случай действует, если не подошёл ни один другой"]
    const: true
  - &where
    description: [Named parts of the formula, Именованные части формулы]
    type: object
  - &value
    description: [The formula, Формула]
  - &require
    description: ["A demand against a capacity, or several", Воздействие и его предел или несколько таких пар]
    allOf: [$ref: "#/definitions/names"]
  - &condition
    description: [Any test; it gives no utilisation, Любое условие; коэффициента использования не даёт]
    allOf: [$ref: "#/definitions/scalar"]
  - &refuse
    description: ["Out of scope, and the name to blame", Вне области применения; имя величины-причины]
    allOf: [$ref: "#/definitions/scalar"]
  - &gap
    description: ["The document does not say, and the name to blame", Пробел в документе; имя величины-причины]
    allOf: [$ref: "#/definitions/scalar"]
  - &because
    description: ["The reason; {name} prints a value", "Причина; {name} выводит значение"]
    allOf: [$ref: "#/definitions/both"]
  - &cases
    description: [Cases of which at most one may hold, "Случаи, из которых может подойти только один"]
    type: [array, "null"]
    items: {$ref: "#/definitions/case"}
  - &first
    description: [Cases of which the first that holds is taken, "Случаи, из которых берётся первый подходящий"]
    type: [array, "null"]
    items: {$ref: "#/definitions/case"}
  - &except
    description: [Exceptions; base is the value without them, Исключения; base — значение без них]
    type: [array, "null"]
    items: {$ref: "#/definitions/case"}
  - &name
    description: [A name by which others can override or repeal it, "Имя, по которому его можно отменить"]
    allOf: [$ref: "#/definitions/scalar"]
  - &overrides
    description: [The cases that yield to this one, "Случаи, которые уступают этому"]
    allOf: [$ref: "#/definitions/names"]
  - &empirical
    description: [The units in which a fitted formula takes its names, Единицы величин в эмпирической формуле]
    type: [object, "null"]
    additionalProperties: {$ref: "#/definitions/scalar"}
  - &gives
    description: [The unit of the result of a fitted formula, Единица результата эмпирической формулы]
    allOf: [$ref: "#/definitions/scalar"]
  - &overridable
    description: ["Whether, or when, a member may give the value", Можно ли и когда задать величину вручную]
    allOf: [$ref: "#/definitions/scalar"]
  - &level
    description: [A failed recommendation leaves the verdict alone, Невыполненная рекомендация не меняет вывода]
    enum: [requirement, recommendation]
  - &to
    description:
      - The rule or function that this is an exception to
      - "Правило или функция, из которых сделано исключение"
    allOf: [$ref: "#/definitions/scalar"]
  - &to_check
    description: [The check that this is an exception to, "Проверка, из которой сделано исключение"]
    allOf: [$ref: "#/definitions/scalar"]
  - &subject
    description: [The name that a message is about, "Имя, к которому относится сообщение"]
    allOf: [$ref: "#/definitions/scalar"]
  - &text
    description: ["The message; {name} prints a value", "Сообщение; {name} выводит значение"]
    allOf: [$ref: "#/definitions/both"]
  - &rows
    description: [The keys of the rows, Ключи строк]
    type: [object, "null"]
    additionalProperties: {$ref: "#/definitions/key"}
  - &columns
    description: [The keys of the columns, Ключи столбцов]
    type: [object, "null"]
    additionalProperties: {$ref: "#/definitions/key"}
  - &values
    description: [Named columns, Именованные столбцы]
    type: [object, "null"]
    additionalProperties: {$ref: "#/definitions/column"}
  - &cells
    description: ["The printed cells, with | between them", "Ячейки таблицы, разделённые знаком |"]
    type: string
  - &dash
    description: [The key that is blamed for an empty cell, "Ключ, к которому относят пустую ячейку"]
    allOf: [$ref: "#/definitions/scalar"]
  - &marks
    description: [What the marks on cells mean, Значение знаков при ячейках]
    type: [object, "null"]
    additionalProperties: {$ref: "#/definitions/mark"}
  - &irregular
    description: [Why a cell may break the trend, Почему ячейка может нарушать ход таблицы]
    allOf: [$ref: "#/definitions/both"]
  - &match
    description: [How the key is looked up, Способ поиска по ключу]
    enum: [exact, interpolate]
  - &below
    description: [What happens below the least heading, Что происходит ниже наименьшего заголовка]
    enum: [refuse, hold]
  - &above
    description: [What happens above the greatest heading, Что происходит выше наибольшего заголовка]
    enum: [refuse, hold]
  - &instead_of
    description: [The key that this is another scale for, "Ключ, для которого это вторая шкала"]
    allOf: [$ref: "#/definitions/scalar"]
  - &to_scale
    description: [Both axes take one scale, Обе оси в одном масштабе]
    type: boolean
  - &series
    description: [What is drawn, Что изображается]
    type: [array, "null"]
    items: {$ref: "#/definitions/curve"}
  - &draw
    description: [How the points are drawn, Как изображаются точки]
    enum: [line, area, points]
  - &points
    description: [Records with x and y, Записи с полями x и y]
properties: {
  group: *group, kind: *kind, title: *title, help: *help, defaults: *defaults, tables: *tables,
  functions: *functions, concordance: *concordance, repeal: *repeal, include: *include, apply: *apply,
  inputs: *inputs, rules: *rules, exceptions: *exceptions, checks: *checks, scope: *scope, warnings: *warnings,
  manual: *manual, plots: *plots, results: *results, needs: *needs,
  }
definitions:
  scalar: {type: [string, number, boolean]}
  names: {type: [array, string, "null"], items: {$ref: "#/definitions/scalar"}}
  both:
    type: [object, string]
    additionalProperties: false
    required: [en, ru]
    properties: {en: {$ref: "#/definitions/scalar"}, ru: {$ref: "#/definitions/scalar"}}
  defaults:
    type: [object, "null"]
    additionalProperties: false
    properties: {
      cite: *cite, basis: *basis, note: *note, when: *when,
      }
  use:
    type: [object, string]
    additionalProperties: false
    properties: {
      title: *title, help: *help, symbol: *symbol, cite: *cite, basis: *basis, note: *note, group: *group,
      with: *with, omit: *omit,
      }
  input:
    type: [object, "null"]
    additionalProperties: false
    properties: {
      title: *title, help: *help, symbol: *symbol, cite: *cite, basis: *basis, note: *note, unit: *unit,
      words: *words, type: *type, range: *range, default: *default, optional: *optional, favourable: *favourable,
      example: *example, fields: *fields, count: *count, include: *include, apply: *apply, rules: *rules,
      exceptions: *exceptions, functions: *functions, scope: *scope, warnings: *warnings, results: *results,
      }
  rule:
    type: [object, "null"]
    additionalProperties: false
    properties: {
      title: *title, help: *help, symbol: *symbol, cite: *cite, basis: *basis, note: *note, unit: *unit,
      words: *words, type: *type, range: *range, value: *value, require: *require, condition: *condition,
      refuse: *refuse, gap: *gap, needs: *needs, when: *when, where: *where, cases: *cases, first: *first,
      except: *except, because: *because, empirical: *empirical, gives: *gives, overridable: *overridable,
      }
  function:
    type: [object, "null"]
    additionalProperties: false
    properties: {
      title: *title, help: *help, symbol: *symbol, cite: *cite, basis: *basis, note: *note, unit: *unit,
      words: *words, type: *type, range: *range, value: *value, require: *require, condition: *condition,
      refuse: *refuse, gap: *gap, needs: *needs, when: *when, where: *where, cases: *cases, first: *first,
      except: *except, because: *because, empirical: *empirical, gives: *gives,
      }
  check:
    type: [object, "null"]
    additionalProperties: false
    properties: {
      title: *title, help: *help, symbol: *symbol, cite: *cite, basis: *basis, note: *note, unit: *unit,
      words: *words, type: *type, range: *range, value: *value, require: *require, condition: *condition,
      refuse: *refuse, gap: *gap, needs: *needs, when: *when, where: *where, cases: *cases, first: *first,
      except: *except, because: *because, empirical: *empirical, gives: *gives, level: *level,
      }
  case:
    type: [object, "null"]
    additionalProperties: false
    properties: {
      name: *name, title: *title, when: *when, otherwise: *otherwise, because: *because, overrides: *overrides,
      empirical: *empirical, gives: *gives, cite: *cite, basis: *basis, note: *note, value: *value,
      require: *require, condition: *condition, refuse: *refuse, gap: *gap, needs: *needs,
      }
  exception:
    type: [object, "null"]
    additionalProperties: false
    properties: {
      to: *to, to_check: *to_check, name: *name, title: *title, when: *when, otherwise: *otherwise,
      because: *because, overrides: *overrides, empirical: *empirical, gives: *gives, cite: *cite, basis: *basis,
      note: *note, value: *value, require: *require, condition: *condition, refuse: *refuse, gap: *gap,
      needs: *needs,
      }
  limit:
    type: [object, "null"]
    additionalProperties: false
    properties: {
      title: *title, help: *help, symbol: *symbol, cite: *cite, basis: *basis, note: *note, when: *when,
      refuse: *refuse, gap: *gap, because: *because, checks: {$ref: "#/definitions/names"},
      }
  notice:
    type: [object, "null"]
    additionalProperties: false
    properties: {
      title: *title, help: *help, symbol: *symbol, cite: *cite, basis: *basis, note: *note, when: *when,
      subject: *subject, text: *text,
      }
  table:
    type: [object, "null"]
    additionalProperties: false
    properties: {
      title: *title, help: *help, symbol: *symbol, cite: *cite, basis: *basis, note: *note, unit: *unit,
      words: *words, rows: *rows, columns: *columns, values: *values, dash: *dash, marks: *marks,
      irregular: *irregular, cells: *cells,
      }
  key:
    type: [object, "null"]
    additionalProperties: false
    properties: {
      title: *title, match: *match, unit: *unit, below: *below, above: *above, subject: *subject,
      instead_of: *instead_of, words: *words,
      }
  column:
    type: [object, "null"]
    additionalProperties: false
    properties: {
      title: *title, symbol: *symbol, unit: *unit, words: *words, type: *type, cite: *cite, basis: *basis,
      note: *note,
      }
  mark:
    type: [object, "null"]
    additionalProperties: false
    properties: {
      cite: *cite, basis: *basis, note: *note, irregular: *irregular,
      }
  plot:
    type: [object, "null"]
    additionalProperties: false
    properties: {
      title: *title, help: *help, symbol: *symbol, cite: *cite, basis: *basis, note: *note, when: *when,
      x: {$ref: "#/definitions/axis"}, y: {$ref: "#/definitions/axis"}, to_scale: *to_scale, series: *series,
      }
  axis:
    type: [object, "null"]
    additionalProperties: false
    properties: {
      title: *title, unit: *unit,
      }
  curve:
    type: [object, "null"]
    additionalProperties: false
    properties: {
      title: *title, draw: *draw, when: *when, points: *points,
      }
