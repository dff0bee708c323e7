//! Cases that can never be reached, and those that leave a gap or overlap. The first is reported only when it is
//! proved, and the others only with a member that shows them.

use super::Finding;
use super::logic::{Claim, Solver};
use super::witness::{Flaw, Suspect, find};
use crate::graph::{Choice, Node, Op};
use crate::maintain::survey::Bench;
use crate::maintain::{Survey, uses};
use crate::source::{Diagnostic, Span, text};
use rayon::prelude::*;
use std::collections::BTreeMap;

/// Follows one rule down to its cases.
struct Walk<'a> {
    bench: &'a Bench,
    solver: Solver<'a>,
    /// What holds on the way to the node in hand, and the conditions that say so.
    path: Vec<Claim>,
    conditions: Vec<&'a Node>,
    /// Each case, and whether it may be reached.
    cases: Vec<(&'a Span, &'a str, bool)>,
    suspects: Vec<Suspect<'a>>,
}

impl<'a> Walk<'a> {
    fn can_hold(&self, claim: Claim) -> bool {
        self.solver.can_hold(&Claim::All([claim].into_iter().chain(self.path.iter().cloned()).collect()))
    }

    fn under(&mut self, claim: Claim, node: &'a Node) {
        self.path.push(claim);
        self.visit(node);
        self.path.pop();
    }

    fn visit(&mut self, node: &'a Node) {
        let (model, outer) = (&*self.bench.model, self.conditions.len());
        match &node.op {
            Op::When => {
                let claim = self.solver.claim(&node.args[0]);
                self.conditions.push(&node.args[0]);
                self.under(claim, &node.args[1]);
            }
            Op::Choice(choice) => self.choice(node, choice),
            Op::Case(case) => {
                let possible = self.can_hold(Claim::All(Vec::new()));
                self.cases.push((&case.span, &model.about(model.owner(node.id)).name, possible));
                self.visit(&node.args[0]);
            }
            Op::Let(_) | Op::Supplied(_) => node.args.iter().for_each(|arg| self.visit(arg)),
            _ => {}
        }
        self.conditions.truncate(outer);
    }

    fn choice(&mut self, node: &'a Node, choice: &Choice) {
        let (count, fallback) = (choice.cases.len(), &node.args[2 * choice.cases.len()]);
        let conditions: Vec<&Node> = node.args.iter().step_by(2).take(count).collect();
        let holds: Vec<Claim> = conditions.iter().map(|condition| self.solver.claim(condition)).collect();
        self.conditions.extend(conditions);
        let governs = |case: usize| {
            let yields_to =
                |&other: &usize| if choice.ordered { other < case } else { choice.overrides[other].contains(&case) };
            Claim::All(vec![
                holds[case].clone(),
                Claim::none((0..count).filter(yields_to).map(|other| holds[other].clone())),
            ])
        };
        let governs: Vec<Claim> = (0..count).map(governs).collect();
        let mut pairs = (0..count).flat_map(|second| (0..second).map(move |first| [first, second]));
        let may_overlap =
            !choice.ordered && pairs.any(|pair| self.can_hold(Claim::All(pair.map(|at| governs[at].clone()).into())));
        if may_overlap || (matches!(fallback.op, Op::NoCase) && self.can_hold(Claim::none(holds.clone()))) {
            self.suspects.push(Suspect { bench: self.bench, choice: node, conditions: self.conditions.clone() });
        }
        for (claim, case) in governs.into_iter().zip(node.args.iter().skip(1).step_by(2)) {
            self.under(claim, case);
        }
        self.under(Claim::none(holds), fallback);
    }
}

fn walks(bench: &Bench) -> Vec<Walk<'_>> {
    let bodies = uses::live(&bench.model).into_iter().filter_map(|owner| bench.model.body(owner));
    let walks = bodies.map(|body| {
        let (path, conditions, cases, suspects) = Default::default();
        let mut walk = Walk { bench, solver: Solver::new(&bench.model), path, conditions, cases, suspects };
        walk.visit(body);
        walk
    });
    walks.collect()
}

pub(super) fn faults(survey: &Survey) -> Vec<Finding> {
    let walks: Vec<Walk> = survey.benches.par_iter().flat_map_iter(walks).collect();
    let (mut cases, mut suspects) = (BTreeMap::new(), BTreeMap::<_, Vec<Suspect>>::new());
    for walk in walks {
        for (span, name, possible) in walk.cases.into_iter().filter(|(span, ..)| survey.pack_at(span).is_some()) {
            cases.entry(span.key()).or_insert((span, name, false)).2 |= possible;
        }
        for suspect in walk.suspects {
            let places: Vec<&Span> = suspect.cases().iter().map(|case| &case.span).collect();
            if places.iter().any(|span| survey.pack_at(span).is_some()) {
                suspects.entry(places.into_iter().map(Span::key).collect::<Vec<_>>()).or_default().push(suspect);
            }
        }
    }
    let never = cases.into_values().filter(|(.., possible)| !possible).map(|(span, name, _)| never_reached(name, span));
    let flawed: Vec<Finding> = suspects.par_iter().filter_map(|(_, copies)| find(copies).map(flawed)).collect();
    never.map(|fault| Finding { fault, witness: None }).chain(flawed).collect()
}

fn never_reached(name: &str, span: &Span) -> Diagnostic {
    let message =
        text!("no member can reach this case of `{name}`", "ни один элемент не дойдёт до этого случая `{name}`");
    let help = text!(
        "its condition cannot hold, or other cases always come before it: correct it, move it up or remove it",
        "условие невыполнимо или его всегда опережают другие случаи: исправьте, переставьте или удалите его"
    );
    Diagnostic::new("unreachable-case", message).at(span).help(help)
}

fn flawed((suspect, flaw, witness): (&Suspect, Flaw, String)) -> Finding {
    let model = &suspect.bench.model;
    let about = model.about(model.owner(suspect.choice.id));
    let name = &about.name;
    let (fault, remedy) = match flaw {
        Flaw::Gap => (
            Diagnostic::new("case-gap", text!("the cases of `{name}` leave a gap", "случаи `{name}` оставляют пробел"))
                .at(&about.span),
            text!(
                "add a case, or end with `otherwise` and a `gap` or `refuse`; none holds for",
                "добавьте случай или завершите список через `otherwise` с `gap` или `refuse`; ни один не подходит для"
            ),
        ),
        Flaw::Overlap(first, second) => (
            Diagnostic::new(
                "case-overlap",
                text!("two cases of `{name}` overlap", "два случая `{name}` перекрываются"),
            )
            .at(&suspect.cases()[second].span)
            .at(&suspect.cases()[first].span),
            text!(
                "narrow one, or say which `overrides` the other; both hold for",
                "сузьте один из них или укажите главный через `overrides`; оба подходят для"
            ),
        ),
    };
    let help = remedy.followed_by("\n", &crate::source::Text::same(&witness));
    Finding { fault: fault.help(help), witness: Some(witness) }
}
