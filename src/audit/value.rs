//! Values as a record writes them, and JSON objects that keep their order and refuse a repeated key.

use indexmap::IndexMap;
use serde::de::{self, MapAccess, SeqAccess, Visitor, value::MapAccessDeserializer};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::fmt;
use std::marker::PhantomData;
use std::sync::Arc;

const NOT_APPLICABLE: &str = "(not applicable)";
const UNDETERMINED: &str = "(undetermined)";
pub(super) const LONGEST_WORD: usize = 1000;
/// How far, relative, a recorded number may be from the recomputed one: mathematical libraries round differently.
const AGREEMENT: f64 = 1e-9;
/// The same where terms cancel, relative to their size.
const NOISE: f64 = 1e-14;

/// The second part of a number, and the content of the last two, are the verifier's own notes and are not written.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Value {
    /// In SI, with the size of the terms that it was added up from, against which a residual is small or not.
    Number(f64, f64),
    Flag(bool),
    /// A word, or an item of a list input: `layers[0]`.
    Word(Arc<str>),
    List(Arc<[Value]>),
    Record(Arc<Named<Value>>),
    /// With the step that made it so, or 0.
    NotApplicable(usize),
    Undetermined(Cause),
}

/// Of two causes, the later counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Cause {
    MissingInput,
    /// The record does not show which.
    Unseen,
    Failure,
}

impl Value {
    pub const NOT_APPLICABLE: Value = Value::NotApplicable(0);
    pub const UNDETERMINED: Value = Value::Undetermined(Cause::Unseen);
    pub const FAILED: Value = Value::Undetermined(Cause::Failure);

    /// A failure if it is not finite.
    pub fn number(number: f64) -> Value {
        if number.is_finite() { Value::Number(number, number.abs()) } else { Value::FAILED }
    }

    pub fn is_known(&self) -> bool {
        !matches!(self, Value::NotApplicable(_) | Value::Undetermined(_))
    }

    /// Itself, unless it is a list or a record, which are written only where they arise.
    pub fn if_simple(&self) -> Option<Value> {
        (!matches!(self, Value::List(_) | Value::Record(_))).then(|| self.clone())
    }

    /// Whether it, or any part of it, passes the test.
    pub fn has(&self, test: &mut impl FnMut(&Value) -> bool) -> bool {
        test(self)
            || match self {
                Value::List(items) => items.iter().any(|item| item.has(test)),
                Value::Record(fields) => fields.values().any(|field| field.has(test)),
                _ => false,
            }
    }

    /// The same value as an exact datum, whose numbers are no larger than they are.
    pub fn as_datum(&self) -> Value {
        match self {
            Value::Number(number, _) => Value::number(*number),
            Value::List(items) => Value::List(items.iter().map(Value::as_datum).collect()),
            Value::Record(fields) => {
                Value::Record(Arc::new(fields.iter().map(|(name, field)| (name.clone(), field.as_datum())).collect()))
            }
            other => other.clone(),
        }
    }

    /// This recorded value with the notes of a recomputed one, if the two agree.
    pub fn confirmed_by(&self, other: &Value) -> Option<Value> {
        match (self, other) {
            (&Value::Number(own, _), &Value::Number(other, size)) => {
                (agree(own, other) || (own - other).abs() <= NOISE * size).then_some(Value::Number(own, size))
            }
            (Value::List(own), Value::List(other)) if own.len() == other.len() => {
                let items = own.iter().zip(&**other).map(|(own, other)| own.confirmed_by(other));
                items.collect::<Option<_>>().map(Value::List)
            }
            (Value::Record(own), Value::Record(other)) if own.len() == other.len() => {
                let fields = own.iter().map(|(name, own)| Some((name.clone(), own.confirmed_by(other.get(name)?)?)));
                Some(Value::Record(Arc::new(fields.collect::<Option<_>>()?)))
            }
            (Value::NotApplicable(_), Value::NotApplicable(_)) | (Value::Undetermined(_), Value::Undetermined(_)) => {
                Some(other.clone())
            }
            (Value::Flag(_) | Value::Word(_), _) => (self == other).then(|| other.clone()),
            _ => None,
        }
    }

    /// The start of its JSON, for a message.
    pub fn brief(&self) -> String {
        let mut start = [0; 160];
        let mut rest = &mut start[..];
        // A full buffer stops the writing, however large the value is.
        let more = if serde_json::to_writer(&mut rest, self).is_ok() { "" } else { "…" };
        let unused = rest.len();
        format!("{}{more}", String::from_utf8_lossy(&start[..start.len() - unused]).replace('"', ""))
    }
}

pub(super) fn agree(a: f64, b: f64) -> bool {
    a == b || (a - b).abs() <= AGREEMENT * a.abs().min(b.abs())
}

impl Serialize for Value {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        match self {
            &Value::Number(whole, _) if whole.fract() == 0.0 && whole.abs() < 1e15 => to.serialize_i64(whole as i64),
            Value::Number(number, _) => to.serialize_f64(*number),
            Value::Flag(flag) => to.serialize_bool(*flag),
            Value::Word(word) => to.serialize_str(word),
            Value::List(items) => items.serialize(to),
            Value::Record(fields) => fields.serialize(to),
            Value::NotApplicable(_) => to.serialize_str(NOT_APPLICABLE),
            Value::Undetermined(_) => to.serialize_str(UNDETERMINED),
        }
    }
}

impl<'de> Deserialize<'de> for Value {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Value, D::Error> {
        from.deserialize_any(AnyValue)
    }
}

struct AnyValue;

impl<'de> Visitor<'de> for AnyValue {
    type Value = Value;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a number, a flag, a word, a list or a record")
    }

    fn visit_bool<E>(self, flag: bool) -> Result<Value, E> {
        Ok(Value::Flag(flag))
    }

    fn visit_i64<E>(self, number: i64) -> Result<Value, E> {
        Ok(Value::number(number as f64))
    }

    fn visit_u64<E>(self, number: u64) -> Result<Value, E> {
        Ok(Value::number(number as f64))
    }

    fn visit_f64<E>(self, number: f64) -> Result<Value, E> {
        Ok(Value::number(number))
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Value, E> {
        match text {
            NOT_APPLICABLE => Ok(Value::NOT_APPLICABLE),
            UNDETERMINED => Ok(Value::UNDETERMINED),
            _ if text.len() > LONGEST_WORD => Err(E::invalid_length(text.len(), &"a word")),
            _ => Ok(Value::Word(text.into())),
        }
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Value, A::Error> {
        std::iter::from_fn(|| items.next_element().transpose()).collect::<Result<_, _>>().map(Value::List)
    }

    fn visit_map<A: MapAccess<'de>>(self, fields: A) -> Result<Value, A::Error> {
        Named::deserialize(MapAccessDeserializer::new(fields)).map(|fields| Value::Record(Arc::new(fields)))
    }
}

/// A repeated key is refused, since a reader would see the first value and a program the last.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub(super) struct Named<T>(IndexMap<Arc<str>, T>);

impl<T> Named<T> {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl<T> Default for Named<T> {
    fn default() -> Named<T> {
        Named(IndexMap::new())
    }
}

impl<T> std::ops::Deref for Named<T> {
    type Target = IndexMap<Arc<str>, T>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<T> std::ops::DerefMut for Named<T> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}

impl<T> FromIterator<(Arc<str>, T)> for Named<T> {
    fn from_iter<I: IntoIterator<Item = (Arc<str>, T)>>(entries: I) -> Named<T> {
        Named(entries.into_iter().collect())
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Named<T> {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Named<T>, D::Error> {
        from.deserialize_map(Entries(PhantomData))
    }
}

struct Entries<T>(PhantomData<T>);

impl<'de, T: Deserialize<'de>> Visitor<'de> for Entries<T> {
    type Value = Named<T>;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<Named<T>, A::Error> {
        let mut named = Named::default();
        while let Some((key, value)) = entries.next_entry::<Arc<str>, T>()? {
            if key.len() > LONGEST_WORD {
                return Err(de::Error::invalid_length(key.len(), &"a name"));
            }
            if named.insert(key.clone(), value).is_some() {
                return Err(de::Error::custom(format!("duplicate key `{key}`")));
            }
        }
        Ok(named)
    }
}
