//! A solver's step: its equation, bounds, answer and residual.

use super::fit::{chain, equation, running};
use super::model::{Block, Line, joined, plain};
use super::scribe::Scribe;
use crate::derivation::notation::Math;
use crate::derivation::{Detail, StepId, Term, Value};
use crate::graph::{Op, Search};

impl Scribe<'_> {
    /// A step whose whole formula is a search or a linear system.
    pub fn solved(&self, id: StepId, form: &Term) -> Option<Vec<Block>> {
        let Detail::Passes { variables, passes } = &form.detail else { return None };
        let (pass, pick) = (passes.first()?, |en, ru| self.lang.pick(en, ru));
        let [before, after] = match form.op {
            Op::Search(Search::Root, _) => pick(["the root ", " of the equation"], ["корень ", " уравнения"]),
            Op::Search(Search::Least, _) => {
                pick(["the least ", " at which"], ["наименьшее значение ", ", при котором"])
            }
            Op::Search(Search::Maximize, _) => {
                pick(["the greatest value, over ", ", of"], ["наибольшее по ", " значение"])
            }
            Op::Search(Search::Minimize, _) => {
                pick(["the least value, over ", ", of"], ["наименьшее по ", " значение"])
            }
            Op::Solve(_) => {
                pick(["the solution ", " of the linear system"], ["решение ", " системы линейных уравнений"])
            }
            _ => return None,
        };
        let names = joined(variables.iter().map(|name| running(Math::symbol(name))), ", ");
        let body = pass.terms.last()?;
        let stated = match form.op {
            Op::Search(Search::Maximize | Search::Minimize, _) => {
                chain(self.sides(self.style, body, body.value.as_ref()))
            }
            Op::Solve(_) => Math::Row(vec![self.formula(body), Math::Operator("="), Math::Quantity("0".into(), None)]),
            _ => self.formula(body),
        };
        let mut blocks =
            vec![Block::Paragraph([vec![plain(before)], names, vec![plain(after)]].concat()), equation(stated)];
        let is_the_answer = matches!(form.op, Op::Search(Search::Root | Search::Least, _) | Op::Solve(_));
        blocks.extend(self.search_remark(form, !is_the_answer));
        blocks.extend(self.result(id, Vec::from_iter(is_the_answer.then(|| Math::symbol(&variables[0])))));
        Some(blocks)
    }

    /// The range of each variable of a search, the place of the answer if wanted, and what is left over there.
    pub fn search_remark(&self, form: &Term, with_answer: bool) -> Option<Block> {
        let (Op::Search(..) | Op::Solve(_), Detail::Passes { variables, passes }) = (&form.op, &form.detail) else {
            return None;
        };
        let (pass, pick) = (passes.first()?, |en, ru| plain(self.lang.pick(en, ru)));
        let bound = |term: &Term| running(chain(self.sides(self.style, term, term.value.as_ref())));
        let mut clauses: Vec<Line> = Vec::new();
        for ((name, found), bounds) in variables.iter().zip(&pass.variables).zip(pass.terms.chunks_exact(3)) {
            let range = [
                running(Math::symbol(name)),
                vec![pick(" from ", " от ")],
                bound(&bounds[0]),
                vec![pick(" to ", " до ")],
                bound(&bounds[1]),
            ];
            clauses.push([vec![pick("for ", "при ")], range.concat()].concat());
            if with_answer && !matches!(form.op, Op::Search(Search::Integral, _)) {
                let answer = running(chain(vec![Math::symbol(name), self.value(self.style, found)]));
                clauses.push([vec![pick("found at ", "найдено ")], answer].concat());
            }
        }
        clauses.extend(form.residual().map(|left| [vec![pick("residual ", "невязка ")], self.shown(&left)].concat()));
        Some(Block::Paragraph(joined(clauses, "; "))).filter(|_| form.value.as_ref().is_some_and(Value::is_known))
    }
}
