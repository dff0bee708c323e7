//! Puts facts into a sentence: "Since e = 120 mm > 0; supports — pinned."

use super::facts::{Claim, Fact, step_of};
use super::fit::{chain, running};
use super::model::{Anchor, Inline, Line, joined, plain, quiet};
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
        // A side that is worked out takes the unit of one that is named, so that the two can be compared by eye.
        let unit = comparison.args.iter().filter(|side| side.args.is_empty()).find_map(|side| match &side.value {
            Some(Value::Number(_, unit)) if !unit.is_none() => Some(unit),
            _ => None,
        });
        let side = |side: &Term| match (&side.op, &side.value, unit) {
            (Op::Number(..), ..) => self.forms(style, side).into(),
            (_, Some(Value::Number(si, own)), Some(unit))
                if step_of(side).is_none() && own.dimension == unit.dimension =>
            {
                self.sides(style, side, Some(&Value::Number(*si, unit.clone())))
            }
            _ => self.sides(style, side, side.value.as_ref()),
        };
        let (mut parts, mut equal) = (Vec::new(), side(&comparison.args[0]));
        for (at, &asked) in asked.iter().enumerate() {
            let found = actual(asked, numbers[at], numbers[at + 1]);
            if found != Comparison::Equal {
                parts.extend([chain(std::mem::take(&mut equal)), Math::Operator(sign(found))]);
            }
            equal.extend(side(&comparison.args[at + 1]));
        }
        parts.push(chain(equal));
        Some(Math::Row(parts))
    }

    /// The source of a folded rule that brings a number of its own, unless the step that it joins cites the same.
    fn folded_source(&self, fact: &Fact, user: StepId) -> Line {
        let Some(source) = fact.rule.filter(|_| fact.telling).map(|rule| &self.step(rule).source) else {
            return Vec::new();
        };
        let (mut has_number, known) = (false, &self.step(user).source.provenance.references);
        fact.term.walk(&mut |term| has_number |= matches!(term.op, Op::Number(number, _) if number != 0.0));
        let is_new = has_number && !source.provenance.references.iter().all(|own| known.contains(own));
        let cited = self.cited(source).filter(|_| is_new).map(|cited| quiet(format!(" [{cited}]")));
        cited.into_iter().chain(self.notes.marks([source], self.lang)).collect()
    }

    fn mention(&self, id: StepId) -> Inline {
        let title = uncapitalised(&self.title(self.step(id)));
        if self.outline.is_lone { Inline::Link(title, Anchor::Step(id)) } else { plain(title) }
    }

    fn fact(&self, fact: &Fact, user: StepId) -> Line {
        let pick = |en, ru| self.lang.pick(en, ru);
        match &fact.claim {
            Claim::Compared => {
                let mut line = running(self.relation(fact.term).unwrap_or_else(|| self.formula(fact.term)));
                line.extend(self.folded_source(fact, user));
                line
            }
            &Claim::Stated(id) => {
                let id = self.outline.origins.get(&id).copied().unwrap_or(id);
                let step = self.step(id);
                let mut line = vec![self.mention(id)];
                if step.value != Value::Flag(true) {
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
                let mut line = vec![self.mention(*id)];
                if !behind.is_empty() {
                    line.push(plain(" ("));
                    line.extend(joined(behind.iter().map(|fact| self.fact(fact, user)), "; "));
                    line.push(plain(")"));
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

    pub fn since(&self, reasons: Line) -> Line {
        let lead = plain(self.lang.pick("Since ", "Так как "));
        if reasons.is_empty() { reasons } else { [vec![lead], reasons, vec![plain(":")]].concat() }
    }
}
