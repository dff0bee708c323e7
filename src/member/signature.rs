//! A few numbers that settle what [`super::brief_messages`] says of a run, so that like members share their texts.

use crate::eval::value::{self, Cause, Event, Unknown};
use crate::eval::{CheckVerdict, State, Verdict};
use crate::graph::{InputId, ListId, Miss, Model, NodeId, Op, Presence, Role, SlotId, Type};
use crate::pack::Raised;

/// A longer signature is not worth keeping. This also bounds the walk over causes, which may share their parts.
const MAX_LENGTH: usize = 400;

pub(crate) struct Signer {
    /// The notices, other than manual items, and the results: of the member, and of the items of lists.
    of_member: Vec<SlotId>,
    of_items: Vec<SlotId>,
    inputs: Vec<Watched>,
    /// The texts that print a list or a record, of which a cause holds only the address.
    opaque: Vec<NodeId>,
}

struct Watched {
    id: InputId,
    list: Option<ListId>,
    given: SlotId,
    /// The slot of a default that is not on the safe side.
    favourable: Option<SlotId>,
    is_foreign: bool,
}

impl Watched {
    /// Nothing unless it is given and not used, or has taken a default that is not on the safe side.
    #[inline]
    fn section(&self, state: &State, item: Option<f64>) -> Option<u64> {
        match state.is_given(self.id, item) {
            true => (self.is_foreign || state.slot(self.given, item).is_none()).then_some(5),
            false => state.slot(self.favourable?, item).filter(|raw| raw.is_finite()).map(|_| 6),
        }
    }
}

impl Signer {
    /// For members that give no inputs but those that `may_be_given`.
    pub fn new(model: &Model, may_be_given: impl Fn(InputId) -> bool) -> Signer {
        let is_watched = |role: &Role| matches!(role, Role::Notice(notice) if notice.raise.raised != Raised::Manual);
        let notices = (0..model.slots.len()).filter(|&slot| is_watched(&model.slots[slot].role));
        let levels = [&model.member].into_iter().chain(model.lists.iter().map(|list| &list.level));
        let results = levels.flat_map(|level| level.results.values().copied());
        let inputs = model.inputs.iter().enumerate().filter(|&(id, input)| input.favourable || may_be_given(id));
        let inputs = inputs.map(|(id, input)| Watched {
            id,
            list: input.list,
            given: input.given,
            favourable: input.favourable.then_some(input.value),
            is_foreign: matches!(input.presence, Presence::Foreign),
        });
        let mut opaque = Vec::new();
        for body in model.bodies() {
            body.walk(&mut |node| {
                let Op::Raise(raising) = &node.op else { return };
                let is_compound = |ty: &Type| matches!(ty, Type::List(_) | Type::Record(_) | Type::Item(_));
                opaque.extend(raising.placeholders.iter().any(|(_, ty, _)| is_compound(ty)).then_some(node.id));
            });
        }
        let (of_member, of_items) = notices.chain(results).partition(|&slot| model.slots[slot].list.is_none());
        Signer { of_member, of_items, inputs: inputs.collect(), opaque }
    }

    /// Appends the signature of a run to `key`. Nothing if it has none.
    pub fn sign(&self, state: &State, verdict: Verdict, key: &mut Vec<u64>) -> Option<()> {
        let model = state.model;
        let entry = |section: u64, index: usize, item: Option<f64>| {
            section << 56 | (item.map_or(0, |item| state.position_of(item)) as u64) << 32 | index as u64
        };
        key.push(entry(1, verdict as usize, None));
        let undetermined = |slot, item| {
            let value = state.slot(slot, item).filter(|&value| value.is_nan() && !value::is_not_applicable(value))?;
            Some((entry(2, slot, item), value))
        };
        for (place, value) in self.of_member.iter().filter_map(|&slot| undetermined(slot, None)) {
            key.push(place);
            self.cause(state, value, key)?;
        }
        for &slot in &self.of_items {
            for (place, value) in state.holders(model.slots[slot].list).filter_map(|item| undetermined(slot, item)) {
                key.push(place);
                self.cause(state, value, key)?;
            }
        }
        for (index, check) in model.checks.iter().enumerate() {
            // Where a scope limit holds, its own cause is the one that is told.
            match check.slot.and_then(|slot| state.slot(slot, None)) {
                Some(1.0) | None => {}
                Some(0.0) if check.is_requirement() => {}
                Some(_) if state.check(check).0 == CheckVerdict::NotApplicable => {}
                Some(value) => {
                    key.push(entry(3, index, None));
                    self.cause(state, value, key)?;
                }
            }
        }
        for (slot, value) in model.needs.iter().filter_map(|&slot| Some((slot, state.lack(slot)?))) {
            key.push(entry(4, slot, None));
            self.cause(state, value, key)?;
        }
        for input in &self.inputs {
            let told = |item| input.section(state, item).map(|section| entry(section, input.id, item));
            match input.list {
                None => key.extend(told(None)),
                list => key.extend(state.holders(list).filter_map(told)),
            }
        }
        (key.len() <= MAX_LENGTH).then_some(())
    }

    fn cause(&self, state: &State, value: f64, key: &mut Vec<u64>) -> Option<()> {
        (key.len() <= MAX_LENGTH).then_some(())?;
        let Some(Unknown::Recorded(index)) = value::unknown(value) else {
            key.push(value.to_bits());
            return Some(());
        };
        let (sort, numbers, values): (u64, [usize; 4], &[f64]) = match state.cause(index) {
            &Cause::Both(first, second) => {
                key.push(0);
                return self.cause(state, first, key).and_then(|()| self.cause(state, second, key));
            }
            &Cause::Missing(input, position) => (1, [input, position, 0, 0], &[]),
            Cause::At(node, ..) if self.opaque.contains(node) => return None,
            &Cause::At(node, position, ref event) => {
                let at = |first, second| [node as usize, position, first, second];
                match event {
                    &Event::Failed(failure) => (2, at(failure as usize, 0), &[]),
                    Event::Raised(values) => (3, at(0, 0), values),
                    Event::OffTable(Miss::Key(axis), keys) => (4, at(*axis, 0), &keys[*axis..=*axis]),
                    Event::OffTable(Miss::Cell(cell), keys) => (5, at(*cell, 0), keys),
                    &Event::Conflict(first, second) => (6, at(first, second), &[]),
                }
            }
        };
        key.push(sort);
        key.extend(numbers.map(|number| number as u64).into_iter().chain(values.iter().map(|value| value.to_bits())));
        Some(())
    }
}
