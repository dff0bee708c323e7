//! The tiny pack that the tests of typed values and schedules share.

use crate::common::{Folder, Run};
use std::collections::HashMap;

const POST: &str = r#"
title: {en: Post, ru: Стойка}
defaults: {cite: code 1, basis: read}
inputs:
  b: {title: {en: Width, ru: Ширина}, unit: mm, example: 500 mm}
  N: {title: {en: Force, ru: Сила}, unit: kN, range: ">= 0", example: 100 kN}
  M: {title: {en: Moment, ru: Момент}, unit: kN*m, range: any, default: 0, favourable: true}
  R: {title: {en: Strength, ru: Прочность}, unit: MPa, default: 1 MPa}
  A_s: {title: {en: Steel area, ru: Площадь арматуры}, unit: cm^2, example: 2 cm^2}
  cover: {title: {en: Cover, ru: Защитный слой}, unit: mm, example: 20 mm}
  grade: {title: {en: Grade, ru: Марка камня}, default: 100}
  mu: {title: {en: "Steel ratio, %", ru: Процент армирования}, range: any, default: 0}
  count: {title: {en: Count, ru: Число стоек}, type: integer, default: 1}
  braced: {title: {en: Braced, ru: Раскреплена}, type: flag, default: false}
  class:
    title: {en: Class, ru: Класс}
    default: B25
    words:
      B25: {en: B25, ru: В25}
      A500: {en: A500, ru: А500}
      light: {en: lightweight, ru: лёгкий бетон}
  layers:
    title: {en: Layers, ru: Слои}
    default: "[]"
    count: "0..3"
    fields:
      t: {title: {en: Thickness, ru: Толщина}, unit: mm}
      k: {title: {en: Share, ru: Доля}, default: 1, favourable: true}
    results: [t, k]
tables:
  factor:
    title: {en: Factor, ru: Коэффициент}
    rows: {grade: {}}
    values: {share: {}}
    cells: |
      grade | share
      50    | 0.5
      100   | 1
rules:
  width: {title: {en: Whole width, ru: Полная ширина}, unit: mm, value: "b + sum(layer.t * layer.k for layer in layers)"}
  N_s: {title: {en: Steel force, ru: Усилие в стали}, unit: kN, value: "if braced then A_s * 100 MPa else 0"}
  N_ult: {title: {en: Capacity, ru: Несущая способность}, unit: kN, value: "count * factor(grade) * R * width * b + N_s"}
checks:
  strength: {title: {en: Strength, ru: Прочность}, require: N + abs(M) / b <= N_ult}
  stout: {title: {en: Stoutness, ru: Массивность}, condition: b >= 300 mm, level: recommendation}
scope:
  wide: {when: b > 2 m, refuse: b, because: {en: "b is {b}, above 2 m.", ru: "b равно {b}, больше 2 м."}}
warnings:
  thin: {when: braced and cover < 10 mm, text: {en: The cover is thin., ru: Защитный слой тонок.}}
  light: {when: class == light, subject: class, text: {en: "Light under {N}.", ru: "Лёгкий бетон при {N}."}}
results: [b, N, M, R, A_s, grade, mu, braced, class, N_ult]
"#;

const TIE: &str = "
kind: tie
title: {en: Tie, ru: Связь}
defaults: {cite: code 2, basis: read}
inputs:
  N: {title: {en: Force, ru: Сила}, unit: kN}
  d: {title: {en: Diameter, ru: Диаметр}, unit: mm}
checks:
  tension: {title: {en: Tension, ru: Растяжение}, require: N <= d^2 * 100 MPa}
";

/// With the kinds `t.k` and `t.tie`. A `t.k` of width 500 mm carries 250 kN.
pub fn folder() -> Folder {
    let folder = Folder::with_kind(POST);
    folder.write("rules/t/tie.yaml", TIE);
    folder
}

pub fn run(folder: &Folder, arguments: &str) -> Run {
    folder.run(&arguments.split(' ').chain(["--rules", "rules"]).collect::<Vec<_>>())
}

/// Checks `content` as the file `name`, for CSV.
pub fn check(name: &str, content: impl AsRef<[u8]>, flags: &str) -> Run {
    run(folder().write(name, content), format!("check {name} --format csv {flags}").trim_end())
}

pub fn rows(csv: &str) -> Vec<HashMap<String, String>> {
    csv::Reader::from_reader(csv.as_bytes()).deserialize().collect::<Result<_, _>>().unwrap()
}

pub fn column(run: &Run, name: &str) -> Vec<String> {
    rows(&run.stdout).into_iter().map(|mut row| row.remove(name).unwrap()).collect()
}

/// `A pass 0.4; B fail 1.2`.
pub fn verdicts(run: &Run) -> String {
    let line = |row: &HashMap<String, String>| {
        let utilization = row["utilization"].parse().map(|u: f64| format!(" {}", (u * 1e6).round() / 1e6));
        format!("{} {}{}", row["id"], row["verdict"], utilization.unwrap_or_default())
    };
    rows(&run.stdout).iter().map(line).collect::<Vec<_>>().join("; ")
}
