//! What the tests share: the program, scratch folders, tiny packs and seeded numbers.

use normtrace::{Engine, Lang, Level, Member, Outcome};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

/// The built-in packs.
pub static ENGINE: LazyLock<Engine> = LazyLock::new(Engine::new);

pub fn member(yaml: &str) -> Member {
    Member::parse("member.yaml", yaml).unwrap_or_else(|error| panic!("{error}")).remove(0)
}

/// Checks one member against the built-in packs.
pub fn check(yaml: &str) -> Outcome {
    ENGINE.check(&member(yaml)).unwrap_or_else(|error| panic!("{error}"))
}

/// A result that must be known.
pub fn number(outcome: &Outcome, name: &str, unit: &str) -> f64 {
    outcome.number(name, unit).unwrap_or_else(|| panic!("no {name} in {outcome:?}"))
}

/// A path in the repository.
pub fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

#[track_caller]
pub fn assert_close(found: f64, expected: f64, relative: f64) {
    assert!((found - expected).abs() <= relative * expected.abs(), "expected {expected}, found {found}");
}

pub trait Said {
    /// The English texts of the messages of one level.
    fn said(&self, level: Level) -> Vec<&str>;
}

impl Said for Outcome {
    fn said(&self, level: Level) -> Vec<&str> {
        self.messages()
            .iter()
            .filter(|message| message.level() == level)
            .map(|message| message.text().get(Lang::En))
            .collect()
    }
}

pub struct Run {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    pub fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.stdout).unwrap_or_else(|error| panic!("{error}: {}{}", self.stdout, self.stderr))
    }
}

/// A scratch folder that the program runs in.
pub struct Folder(tempfile::TempDir);

const MANIFEST: &str = "\
format: 1
title: {en: Test, ru: Тест}
documents:
  code: {designation: {en: Code, ru: Нормы}, title: {en: Code, ru: Нормы}, status: in_force}
  later: {designation: {en: Later, ru: Новые}, title: {en: Later, ru: Новые}, status: in_force}
editions:
  old: {title: {en: Old, ru: Старая}, documents: [code]}
  new: {title: {en: New, ru: Новая}, documents: [later]}
";

impl Folder {
    pub fn new() -> Folder {
        Folder(tempfile::tempdir().unwrap())
    }

    /// A folder whose `rules/` holds the pack `t`, with the editions `old` and `new` and one kind, `t.k`, made of `rules`.
    pub fn with_kind(rules: &str) -> Folder {
        let folder = Folder::new();
        folder
            .write("rules/t/pack.yaml", MANIFEST)
            .write("rules/t/k.yaml", format!("kind: k\n{}", rules.trim_start_matches('\n')));
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> &Folder {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
        self
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// An engine with the packs of `rules/`.
    pub fn engine(&self) -> Engine {
        Engine::new().with_rules(self.path("rules")).unwrap()
    }

    /// Checks a member of `t.k` that has these inputs, written as in a flow mapping.
    pub fn check(&self, inputs: &str) -> Outcome {
        self.engine().check(&member(&format!("{{kind: t.k, {inputs}}}"))).unwrap_or_else(|error| panic!("{error}"))
    }

    /// The derivation of such a member.
    pub fn explain(&self, inputs: &str) -> String {
        let explanation = self.engine().explain(&member(&format!("{{kind: t.k, {inputs}}}")), None);
        explanation.unwrap_or_else(|error| panic!("{error}")).text(Lang::En)
    }

    pub fn run(&self, arguments: &[&str]) -> Run {
        let output =
            Command::new(env!("CARGO_BIN_EXE_normtrace")).args(arguments).current_dir(self.0.path()).output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Run {
            status: output.status.code().expect("no crash"),
            stdout: text(output.stdout),
            stderr: text(output.stderr),
        }
    }
}

/// Seeded numbers, the same on every machine.
pub struct Random(pub u64);

impl Random {
    pub fn below(&mut self, count: usize) -> usize {
        self.0 = self.0 * 48271 % 2_147_483_647;
        self.0 as usize % count
    }

    pub fn between(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * self.below(1_000_001) as f64 / 1e6
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }
}
