//! One kind under one edition, with every name resolved.

use super::{Lookup, Node, NodeId, Table, Type};
use crate::pack::{About, Book, Formula, NoticeDef, PlotDef, RuleDef, Shape};
use crate::source::{self, Scalar, Span, Text};
use crate::units::{Band, Unit};
use indexmap::{IndexMap, IndexSet};
use petgraph::graphmap::DiGraphMap;
use std::ops::Range;
use std::sync::Arc;

pub(crate) type SlotId = usize;
pub(crate) type InputId = usize;
pub(crate) type FunctionId = usize;
pub(crate) type ListId = usize;
pub(crate) type LocalId = usize;

/// A vertex of the dependency graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Owner {
    Slot(SlotId),
    Function(FunctionId),
}

/// Where a node was written, and in what.
#[derive(Clone, Debug)]
pub(crate) struct Origin {
    pub owner: Owner,
    pub formula: Scalar,
    /// Bytes of the formula; nothing for a node that stands for YAML structure.
    pub range: Option<Range<usize>>,
}

impl Origin {
    pub fn span(&self) -> Span {
        self.range.clone().map_or_else(|| self.formula.span.clone(), |range| self.formula.part(range))
    }
}

/// What happens if a member leaves an input out.
#[derive(Clone, Debug)]
pub(crate) enum Presence {
    Required,
    Optional,
    Default(Formula),
    /// An overridable rule.
    Derived,
    /// Only another edition uses it.
    Foreign,
}

#[derive(Clone, Debug)]
pub(crate) struct Input {
    pub about: About,
    pub shape: Shape,
    pub ty: Type,
    pub presence: Presence,
    pub favourable: bool,
    pub example: Option<source::Node>,
    /// The list that it is a field of.
    pub list: Option<ListId>,
    /// Its place among the inputs of the member, or the fields of that list.
    pub index: usize,
    /// The value as given, which is a missing input if it is not.
    pub given: SlotId,
    /// The value that rules use.
    pub value: SlotId,
}

impl Input {
    pub fn unit(&self) -> Unit {
        self.shape.unit.clone().unwrap_or_default()
    }

    pub fn range(&self) -> Band {
        self.shape.range.unwrap_or(Band::POSITIVE)
    }

    /// The list that this input is.
    pub fn items(&self) -> Option<ListId> {
        if let Type::Item(list) = self.ty.item()? { Some(*list) } else { None }
    }
}

#[derive(Clone, Debug)]
pub(crate) enum Role {
    Given(InputId),
    Defaulted(InputId),
    Rule(Arc<RuleDef>),
    /// A name that `with` defines.
    Binding,
    Check,
    /// False, or else the notice that it raises.
    Notice(Arc<NoticeDef>),
    /// The points of one series of a plot.
    Series,
}

/// A value that is worked out at most once for a member, or for each item of a list.
#[derive(Clone, Debug)]
pub(crate) struct Slot {
    /// With the prefix of its `apply`: `along_b.phi`.
    pub name: Arc<str>,
    pub about: About,
    pub role: Role,
    pub shape: Shape,
    pub ty: Type,
    /// The titles of the `apply` entries that it stands under.
    pub context: Vec<Text>,
    pub list: Option<ListId>,
    /// Its place among the slots of that list.
    pub index: usize,
    /// Nothing for [`Role::Given`], and for a rule of an applied group that nothing uses.
    pub body: Option<Node>,
}

/// A function, checked for one set of argument types.
#[derive(Clone, Debug)]
pub(crate) struct Function {
    pub definition: Arc<RuleDef>,
    pub parameters: Vec<LocalId>,
    pub list: Option<ListId>,
    pub context: Vec<Text>,
    pub body: Option<Node>,
}

/// A parameter, a `where` part or the variable of a form.
#[derive(Clone, Debug)]
pub(crate) struct Local {
    pub name: Arc<str>,
    pub ty: Type,
}

/// What the member as a whole, or each item of a list, takes and gives.
#[derive(Clone, Debug, Default)]
pub(crate) struct Level {
    pub inputs: Vec<InputId>,
    pub results: IndexMap<Arc<str>, SlotId>,
    pub notices: Vec<SlotId>,
    pub names: IndexMap<Arc<str>, SlotId>,
}

#[derive(Clone, Debug)]
pub(crate) struct List {
    pub input: InputId,
    pub count: Band,
    pub level: Level,
    pub slots: Vec<SlotId>,
}

#[derive(Clone, Debug)]
pub(crate) struct Check {
    pub definition: Arc<RuleDef>,
    /// Nothing if only another edition has this check.
    pub slot: Option<SlotId>,
    /// The scope limits that make it undetermined.
    pub limits: Vec<SlotId>,
}

impl Check {
    pub fn is_requirement(&self) -> bool {
        self.definition.recommendation != Some(true)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Plot {
    pub definition: Arc<PlotDef>,
    pub series: Vec<SlotId>,
}

#[derive(Clone)]
pub(crate) struct Model {
    /// `masonry.column`.
    pub name: Arc<str>,
    pub title: Text,
    pub help: Option<Text>,
    pub book: Arc<Book>,
    pub member: Level,
    pub lists: Vec<List>,
    pub checks: Vec<Check>,
    /// Every scope limit, those of list items included.
    pub limits: Vec<SlotId>,
    pub needs: Vec<SlotId>,
    pub plots: Vec<Plot>,
    pub inputs: Vec<Input>,
    pub slots: Vec<Slot>,
    pub functions: Vec<Function>,
    pub locals: Vec<Local>,
    pub tables: Vec<Arc<Table>>,
    pub words: IndexSet<Arc<str>>,
    pub origins: Vec<Origin>,
    /// Each edge runs from a user to what it uses.
    pub graph: DiGraphMap<Owner, ()>,
    /// Every slot after all that it may use.
    pub order: Vec<SlotId>,
}

impl Model {
    pub fn about(&self, owner: Owner) -> &About {
        match owner {
            Owner::Slot(slot) => &self.slots[slot].about,
            Owner::Function(function) => &self.functions[function].definition.about,
        }
    }

    pub fn body(&self, owner: Owner) -> Option<&Node> {
        match owner {
            Owner::Slot(slot) => self.slots[slot].body.as_ref(),
            Owner::Function(function) => self.functions[function].body.as_ref(),
        }
    }

    /// The trees of all slots and functions.
    pub fn bodies(&self) -> impl Iterator<Item = &Node> {
        self.slots.iter().map(|slot| &slot.body).chain(self.functions.iter().map(|function| &function.body)).flatten()
    }

    pub fn owner(&self, node: NodeId) -> Owner {
        self.origins[node as usize].owner
    }

    /// The node itself. It is searched for, so this is for messages and not for evaluation.
    pub fn node(&self, id: NodeId) -> Option<&Node> {
        let mut found = None;
        self.body(self.owner(id))?.walk(&mut |node| found = found.or((node.id == id).then_some(node)));
        found
    }

    pub fn level(&self, list: Option<ListId>) -> &Level {
        list.map_or(&self.member, |list| &self.lists[list].level)
    }

    /// The input of the member, or the field of a list, that has this name.
    pub fn input_named(&self, list: Option<ListId>, name: &str) -> Option<InputId> {
        self.level(list).inputs.iter().copied().find(|&input| &*self.inputs[input].about.name == name)
    }

    /// `layers[1].h` for a field or rule of an item, and else the name alone.
    pub fn path(&self, list: Option<ListId>, position: usize, name: &str) -> String {
        match list {
            Some(list) => format!("{}[{position}].{name}", self.inputs[self.lists[list].input].about.name),
            None => name.into(),
        }
    }

    /// The display unit of a value: the one stated, if it fits, or else the pack's for that dimension.
    pub fn unit(&self, ty: &Type, stated: Option<&Unit>) -> Unit {
        let fitting = stated.filter(|unit| unit.dimension == ty.dimension() || *ty == Type::Zero);
        fitting.cloned().unwrap_or_else(|| Unit::usual(ty.dimension(), &self.book.pack.manifest.units))
    }

    pub fn table(&self, lookup: &Lookup) -> &Table {
        &self.tables[lookup.table]
    }
}
