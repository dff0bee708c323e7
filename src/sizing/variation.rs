//! An input to vary, and the values to try.

use crate::eval::Given;
use crate::graph::{InputId, ListId, Model, Node, Op, Type};
use crate::member::{in_range, read_text};
use crate::source::{Diagnostic, did_you_mean, text};
use crate::units::number::TOLERANCE;

/// An input of the member, or a field of one of its items.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Place {
    /// `h` or `layers[0].h`.
    pub name: String,
    pub input: InputId,
    index: usize,
    item: Option<(ListId, usize)>,
}

impl Place {
    pub(super) fn find(model: &Model, given: &Given, name: &str) -> Result<Place, Diagnostic> {
        let lists = given.lists.iter().enumerate();
        let items = lists.flat_map(|(list, items)| {
            (0..items.as_ref().map_or(0, Vec::len)).map(move |position| Some((list, position)))
        });
        let places = [None].into_iter().chain(items).flat_map(|item| {
            let (list, position) = (item.map(|(list, _)| list), item.map_or(0, |(_, position)| position));
            let inputs = model.level(list).inputs.iter().filter(|&&input| model.inputs[input].items().is_none());
            inputs.map(move |&input| {
                let own = &model.inputs[input];
                Place { name: model.path(list, position, &own.about.name), input, index: own.index, item }
            })
        });
        let places: Vec<Place> = places.collect();
        places.iter().find(|place| place.name == name).cloned().ok_or_else(|| {
            Diagnostic::new(
                "unknown-key",
                text!("this member has no input `{name}`", "у этого элемента нет исходной величины `{name}`"),
            )
            .help(did_you_mean(name, places.iter().map(|place| &place.name)))
        })
    }

    pub(super) fn of<'a>(&self, given: &'a mut Given) -> &'a mut f64 {
        match self.item {
            Some((list, position)) => {
                &mut given.lists[list].as_mut().expect("the item was found")[position][self.index]
            }
            None => &mut given.values[self.index],
        }
    }

    pub(super) fn require_number(&self, model: &Model) -> Result<(), Diagnostic> {
        if model.inputs[self.input].ty.is_numeric() {
            Ok(())
        } else {
            Err(self.usage(text!("is not a number", "— не число")))
        }
    }

    fn usage(&self, trouble: crate::source::Text) -> Diagnostic {
        let name = &self.name;
        Diagnostic::new("bad-variation", text!("{name} {trouble}", "{name} {trouble}", trouble = trouble)).help(text!(
            "write `--vary {name}=A,B,C` or, for a number, `--vary {name}=FIRST..LAST:STEP`",
            "пишите `--vary {name}=A,B,C` или, для числа, `--vary {name}=ОТ..ДО:ШАГ`"
        ))
    }
}

pub(crate) struct Variation {
    pub place: Place,
    /// In SI, or the numbers of words and flags.
    pub values: Vec<f64>,
}

pub(super) fn too_many(most: usize) -> Diagnostic {
    Diagnostic::new("too-large", text!("there are more than {most} candidates", "вариантов больше {most}"))
        .help(text!("take longer steps, or vary fewer inputs", "увеличьте шаг или варьируйте меньше величин"))
}

impl Variation {
    /// Reads `h=380mm,510mm`, `h=380mm..900mm:130mm`, or a name alone.
    pub(super) fn parse(model: &Model, given: &Given, text: &str) -> Result<Variation, Diagnostic> {
        let (name, values) = text.split_once('=').map_or((text, None), |(name, values)| (name, Some(values)));
        let place = Place::find(model, given, name.trim())?;
        let read = |text: &str| read_text(model, &model.inputs[place.input], text.trim());
        let values = match values.map(|values| (values, values.split_once(".."))) {
            None => own_values(model, &place)?,
            // Semicolons leave the comma free to be a decimal one.
            Some((list, None)) => {
                list.split(if list.contains(';') { ';' } else { ',' }).map(read).collect::<Result<_, _>>()?
            }
            Some((_, Some((first, rest)))) => {
                place.require_number(model)?;
                let (last, step) = rest
                    .split_once(':')
                    .ok_or_else(|| place.usage(text!("has a range with no step", "— в диапазоне нет шага")))?;
                stepped(&place, read(first)?, read(last)?, read(step)?)?
            }
        };
        Ok(Variation { place, values })
    }
}

/// From `first` towards `last`, up or down.
fn stepped(place: &Place, first: f64, last: f64, step: f64) -> Result<Vec<f64>, Diagnostic> {
    if step <= 0.0 {
        return Err(place.usage(text!("needs a step above zero", "— шаг должен быть больше нуля")));
    }
    let steps = ((last - first).abs() / step * (1.0 + TOLERANCE)).floor();
    if steps >= super::MAX_CANDIDATES as f64 {
        return Err(too_many(super::MAX_CANDIDATES));
    }
    Ok((0..=steps as usize).map(|count| first + count as f64 * step.copysign(last - first)).collect())
}

/// An input's words in their order, or the headings of the tables that it is a key of, rising.
fn own_values(model: &Model, place: &Place) -> Result<Vec<f64>, Diagnostic> {
    let input = &model.inputs[place.input];
    let mut values = match &input.ty {
        Type::Flag => return Ok(vec![0.0, 1.0]),
        Type::Word(words) => {
            return Ok(words.labels.keys().filter_map(|word| Some(model.words.get_index_of(word)? as f64)).collect());
        }
        _ => headings(model, &|node| matches!(node.op, Op::Slot(slot) if slot == input.value)),
    };
    values.retain(|&value| in_range(input, value).is_ok());
    values.sort_by(f64::total_cmp);
    values.dedup();
    match values.is_empty() {
        true => {
            Err(place.usage(text!("has no words or table keys of its own", "не имеет своих слов или ключей таблиц")))
        }
        false => Ok(values),
    }
}

/// The single-number headings that the nodes which `is_it` are looked up in, directly or as arguments of functions.
fn headings(model: &Model, is_it: &dyn Fn(&Node) -> bool) -> Vec<f64> {
    let (mut found, mut parameters) = (Vec::new(), std::collections::BTreeSet::new());
    let mut visit = |node: &Node| {
        for (at, _) in node.args.iter().enumerate().filter(|(_, arg)| is_it(arg)) {
            match &node.op {
                Op::Lookup(lookup) => {
                    let bands = &model.table(lookup).axes[at].scales[lookup.keys[at].0].bands;
                    found.extend(
                        bands.iter().filter(|band| band.low == band.high).filter_map(|band| Some(band.low?.at)),
                    );
                }
                Op::Call(function) => parameters.extend(model.functions[*function].parameters.get(at).copied()),
                _ => {}
            }
        }
    };
    model.bodies().for_each(|body| body.walk(&mut visit));
    if !parameters.is_empty() {
        found.extend(headings(model, &|node| matches!(node.op, Op::Local(local) if parameters.contains(&local))));
    }
    found
}
