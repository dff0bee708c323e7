//! The types of values. At run time every value is one `f64`; its type says how to read it.

use super::ListId;
use crate::pack::{Shape, Sort};
use crate::source::{Text, text};
use crate::units::Dimension;
use indexmap::IndexMap;
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Words {
    pub labels: IndexMap<Arc<str>, Text>,
    /// Declared as a whole, so comparing with any other word is a slip.
    pub closed: bool,
}

pub(crate) type RecordFields = [(Arc<str>, Type)];

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Type {
    Number(Dimension),
    /// A bare `0`, which fits any dimension.
    Zero,
    Flag,
    Word(Arc<Words>),
    List(Arc<Type>),
    /// In the order written. They are stored in the order of their names; see [`Type::field`].
    Record(Arc<RecordFields>),
    /// An item of a list input.
    Item(ListId),
    /// Never known: a refusal, `not_applicable`, or a formula with a fault. It fits anywhere.
    Never,
}

impl Type {
    pub const PURE: Type = Type::Number(Dimension::NONE);

    /// The type that a shape declares, if it declares one.
    pub(super) fn declared(shape: &Shape) -> Option<Type> {
        match (shape.sort, &shape.unit) {
            _ if !shape.words.is_empty() => Some(Type::words(shape.words.clone(), true)),
            (Some(Sort::Flag), _) => Some(Type::Flag),
            (_, Some(unit)) => Some(Type::Number(unit.dimension)),
            (Some(_), None) => Some(Type::PURE),
            (None, None) => None,
        }
    }

    pub(super) fn words(labels: IndexMap<Arc<str>, Text>, closed: bool) -> Type {
        Type::Word(Arc::new(Words { labels, closed }))
    }

    pub(super) fn list_of(item: Type) -> Type {
        Type::List(Arc::new(item))
    }

    pub fn is_numeric(&self) -> bool {
        matches!(self, Type::Number(_) | Type::Zero | Type::Never)
    }

    pub fn dimension(&self) -> Dimension {
        if let Type::Number(dimension) = self { *dimension } else { Dimension::NONE }
    }

    pub fn item(&self) -> Option<&Type> {
        match self {
            Type::List(item) => Some(item),
            Type::Never => Some(self),
            _ => None,
        }
    }

    /// A record's field: where it is stored, and its type.
    pub fn field(&self, name: &str) -> Option<(usize, &Type)> {
        let Type::Record(fields) = self else { return None };
        let (_, ty) = fields.iter().find(|(own, _)| &**own == name)?;
        Some((fields.iter().filter(|(own, _)| &**own < name).count(), ty))
    }

    /// The type of what a list or a record stores at this place.
    pub fn part(&self, place: usize) -> &Type {
        let part = match self {
            Type::Record(fields) => {
                fields.iter().filter_map(|(name, _)| self.field(name)).find(|f| f.0 == place).map(|f| f.1)
            }
            _ => self.item(),
        };
        part.unwrap_or(&Type::Never)
    }

    /// The type that holds values of both, if there is one.
    pub(super) fn join(&self, other: &Type) -> Option<Type> {
        Some(match (self, other) {
            (Type::Never, any) | (any, Type::Never) => any.clone(),
            (Type::Zero, number @ Type::Number(_)) | (number @ Type::Number(_), Type::Zero) => number.clone(),
            (Type::Word(a), Type::Word(b)) => {
                let mut labels = a.labels.clone();
                for (word, label) in &b.labels {
                    let known = labels.entry(word.clone()).or_insert_with(|| label.clone());
                    if known.en == *word {
                        known.clone_from(label);
                    }
                }
                Type::words(labels, a.closed && b.closed)
            }
            (Type::List(a), Type::List(b)) => Type::list_of(a.join(b)?),
            (Type::Record(a), Type::Record(b)) if a.len() == b.len() => {
                let fields = a.iter().map(|(name, ty)| Some((name.clone(), ty.join(other.field(name)?.1)?)));
                Type::Record(fields.collect::<Option<_>>()?)
            }
            _ if self == other => self.clone(),
            _ => return None,
        })
    }

    /// How many types it is built of, which bounds the work of comparing or showing it.
    pub(super) fn size(&self) -> usize {
        match self {
            Type::List(item) => 1 + item.size(),
            Type::Record(fields) => 1 + fields.iter().map(|(_, ty)| ty.size()).sum::<usize>(),
            _ => 1,
        }
    }

    pub fn describe(&self) -> Text {
        match self {
            Type::Number(dimension) => dimension.describe(),
            Type::Zero => text!("a number", "число"),
            Type::Flag => text!("a flag", "логическое значение"),
            Type::Word(_) => text!("a word", "слово"),
            Type::List(item) => text!("a list, each {item}", "список, в котором {item}", item = item.describe()),
            Type::Record(fields) => {
                let fields = Text::each(|lang| {
                    let each = fields.iter().map(|(name, ty)| format!("{name}: {}", ty.describe().get(lang)));
                    each.collect::<Vec<_>>().join(", ")
                });
                text!("a record ({fields})", "запись ({fields})", fields = fields)
            }
            Type::Item(_) => text!("an item of a list input", "элемент списка исходных данных"),
            Type::Never => text!("no value", "отсутствие значения"),
        }
    }
}
