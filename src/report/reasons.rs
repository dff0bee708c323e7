//! Puts facts into a sentence: "Since e = 120 mm > 0; supports — pinned."

use super::facts::{Claim, Fact, is_input};
use super::fit::{chain, running};
use super::model::{Block, Line, joined, plain, quiet};
use super::scribe::{Scribe, uncapitalised};
use crate::derivation::notation::{Math, sign};
use crate::derivation::{StepId, Term, Value};
use crate::graph::Op;
use crate::syntax::Comparison;
use crate::units::number::close;

/// The comparison that was asked if it is true of these numbers, and else its opposite.
fn actual(asked: Comparison, left: f64, right: f64) -> Comparison {
    use Comparison::*;
    let (is_equal, is_less) = (close(left, right), left < right && !close(left, right));
    let (holds, opposite) = match asked {
        Equal => (is_equal, Unequal),
        Unequal => (!is_equal, Equal),
        Less => (is_less, AtLeast),
        AtLeast => (!is_less, Less),
        AtMost => (is_less || is_equal, Greater),
        Greater => (!is_less && !is_equal, AtMost),
    };
    if holds { asked } else { opposite }
}

impl Scribe<'_> {
    /// `N = 850 kN ≤ N_ult = 1103 kN`, with the signs that are true. Nothing unless every side is a known number.
    pub fn relation(&self, comparison: &Term) -> Option<Math> {
        let asked = match &comparison.op {
            Op::Compare(asked) => &asked[..],
            Op::Demand(asked) => std::slice::from_ref(asked),
            _ => return None,
        };
        let numbers: Vec<f64> =
            comparison.args.iter().map(|side| side.value.as_ref()?.number()).collect::<Option<_>>()?;
        let style = self.style.telling_apart(&comparison.args);
        let side = |side: &Term| match side.op {
            Op::Number(..) => chain(self.forms(style, side).into()),
            _ => chain(self.sides(style, side, side.value.as_ref())),
        };
        let mut parts = vec![side(&comparison.args[0])];
        for (at, &asked) in asked.iter().enumerate() {
            parts.extend([
                Math::Operator(sign(actual(asked, numbers[at], numbers[at + 1]))),
                side(&comparison.args[at + 1]),
            ]);
        }
        Some(Math::Row(parts))
    }

    /// The source of a folded rule, where the step that it is folded into does not cite the same.
    fn folded_source(&self, rule: StepId, user: StepId) -> Line {
        let source = &self.step(rule).source;
        let cited = self.cited(source).filter(|cited| Some(cited) != self.cited(&self.step(user).source).as_ref());
        let mut line = Vec::from_iter(cited.map(|cited| quiet(format!(" [{cited}]"))));
        line.extend(self.notes.marks([source], self.lang));
        line
    }

    fn fact(&self, fact: &Fact, user: StepId) -> Line {
        let pick = |en, ru| self.lang.pick(en, ru);
        match &fact.claim {
            Claim::Compared => {
                let mut line = running(self.relation(fact.term).unwrap_or_else(|| self.formula(fact.term)));
                line.extend(
                    fact.rule.filter(|_| fact.telling).into_iter().flat_map(|rule| self.folded_source(rule, user)),
                );
                line
            }
            &Claim::Stated(id) => {
                let id = self.outline.origins.get(&id).copied().unwrap_or(id);
                let step = self.step(id);
                let mut line = vec![plain(uncapitalised(&self.title(step)))];
                if step.value != Value::Flag(true) || is_input(step) {
                    line.push(plain(format!(" — {}", step.value.show(self.lang))));
                }
                if let Some(link) =
                    self.link(id).filter(|_| self.outline.places.get(&id) != self.outline.places.get(&user))
                {
                    line.extend([plain(pick(" (step ", " (шаг ")), link, plain(")")]);
                }
                line
            }
            Claim::Given => {
                let crate::derivation::Detail::Name { symbol, .. } = &fact.term.detail else { return Vec::new() };
                let mut line = running(Math::symbol(symbol));
                line.push(plain(if fact.telling {
                    pick(" is given", " задано")
                } else {
                    pick(" is not given", " не задано")
                }));
                line
            }
            Claim::Holds(id, behind) => {
                let mut line = vec![plain(uncapitalised(&self.title(self.step(*id))))];
                if !behind.is_empty() {
                    line.push(plain(": "));
                    line.extend(joined(behind.iter().map(|fact| self.fact(fact, user)), ", "));
                }
                line
            }
            Claim::Other => {
                let [formula, numbers] = self.forms(self.style, fact.term);
                let is_short =
                    numbers != formula && !matches!(numbers, Math::Text(_)) && numbers.to_string().len() < 80;
                let mut line = running(formula);
                if is_short {
                    line.extend([plain(" (")].into_iter().chain(running(numbers)).chain([plain(")")]));
                }
                line.extend(match fact.term.holds() {
                    Some(true) => None,
                    Some(false) => Some(plain(pick(" does not hold", " не выполняется"))),
                    None => Some(plain(pick(" cannot be decided", " не удаётся проверить"))),
                });
                line
            }
        }
    }

    /// The reasons of a step, one after another.
    pub fn reasons(&self, id: StepId) -> Line {
        joined(self.outline.reasons.get(&id).into_iter().flatten().map(|fact| self.fact(fact, id)), "; ")
    }

    pub fn since(&self, reasons: Line) -> Option<Block> {
        let lead = plain(self.lang.pick("Since ", "Так как "));
        (!reasons.is_empty()).then(|| Block::Paragraph([lead].into_iter().chain(reasons).chain([plain(":")]).collect()))
    }
}
