//! The flat form of a kind. Names are gone: instructions address registers, and the rest sits in side tables.

use super::math::Operation;
use crate::graph::{Builtin, Choice, NodeId, Ruler, Search, Type};
use crate::syntax::Comparison;
use std::ops::Range;
use std::sync::Arc;

pub(crate) type Reg = u16;

/// A run of instructions, and the register that then holds its value.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Block {
    pub start: u32,
    pub end: u32,
    pub value: Reg,
}

/// A stretch of [`Program::operands`].
#[derive(Clone, Copy, Debug)]
pub(super) struct Operands {
    pub start: u32,
    pub count: u16,
}

/// The first register of a variant is its destination, unless a field says otherwise.
#[derive(Clone, Copy, Debug)]
pub(super) enum Instruction {
    Move(Reg, Reg),
    Operation(Operation, Reg, Reg, Reg),
    Power(Reg, Reg, Reg),
    Compare(Reg, Comparison, Reg, Reg),
    /// `and` if the flag is false and `or` if it is true: that value of either side decides.
    Decide(Reg, bool, Reg, Reg),
    /// Skips the right side of `and` or `or` once the left has decided.
    Shortcut {
        to: Reg,
        left: Reg,
        decides: bool,
        end: u32,
    },
    OneOf(Reg, Reg, Operands),
    Math(Reg, Builtin, Operands),
    IsKnown(Reg, Reg),
    /// Works a slot out, unless that is done.
    Force(u32),
    /// Notes that an input, whose slot needs no work, is used.
    Use(u32),
    /// A slot of a list item: destination, item and slot.
    ItemSlot(Reg, Reg, u32),
    /// A cell of a record or an item.
    Cell(Reg, Reg, u32),
    /// Whether that cell of an item is given.
    CellGiven(Reg, Reg, u32),
    /// A field as given, or else a missing input. Cell 0 stands for a field that is missing in any case.
    Field {
        to: Reg,
        item: Reg,
        cell: u32,
        input: u32,
    },
    Index(Reg, Reg, Reg),
    Contains(Reg, Reg, Reg),
    /// Makes a list or a record.
    Build(Reg, Operands),
    /// Copies a record, and sets one cell.
    Change {
        to: Reg,
        record: Reg,
        value: Reg,
        cell: u16,
    },
    ListFunction(Reg, Builtin, Operands),
    /// Destination, function, and where its arguments start among the operands.
    Call(Reg, u32, u32),
    Lookup(Reg, u32),
    /// Falls through if the condition holds. That branch ends with a jump to `end`.
    If {
        to: Reg,
        condition: Reg,
        otherwise: u32,
        end: u32,
    },
    /// An `if` whose branches need no code.
    Pick {
        to: Reg,
        condition: Reg,
        then: Reg,
        otherwise: Reg,
    },
    Jump(u32),
    /// Jumps to `end` with the form's value, unless the form `node` found nothing.
    Otherwise {
        to: Reg,
        form: Reg,
        node: NodeId,
        end: u32,
    },
    /// `first` is for a check's only demand, whose utilisation need not be cleared beforehand.
    Demand {
        to: Reg,
        demand: Reg,
        capacity: Reg,
        utilization: Reg,
        strict: bool,
        first: bool,
    },
    Raise(Reg, Operands),
    NoCase(Reg),
    /// Runs an entry of [`Program::forms`], whose blocks reach up to `end`.
    Form {
        to: Reg,
        form: u32,
        end: u32,
    },
    /// Jumps to `end` unless the condition holds; an unknown one spoils `list`.
    Filter {
        list: Reg,
        condition: Reg,
        end: u32,
    },
    Yield(Reg),
    /// Notes that a case or a look-up was reached. Only a program made for coverage has it.
    Mark,
}

#[derive(Debug)]
pub(super) struct Loop {
    pub list: Reg,
    pub item: Reg,
    pub index: Option<Reg>,
    pub body: Block,
}

/// A variable of a numerical form, with the code of its bounds.
#[derive(Debug)]
pub(super) struct Variable {
    pub register: Reg,
    pub bounds: Block,
    pub low: Reg,
    pub high: Reg,
    pub breaks: Reg,
}

#[derive(Debug)]
pub(super) enum Shape {
    /// Cases without an order: their conditions, and one block each and one for none.
    Select {
        choice: Arc<Choice>,
        conditions: Vec<Reg>,
        blocks: Vec<Block>,
    },
    Collect(Block),
    /// Its destination is that of its `Collect`.
    Each(Loop),
    Fold {
        each: Loop,
        start: Reg,
        state: Reg,
        scan: bool,
    },
    /// `sides` are those of a root's equation; `cells` say where an optimum's value and variables are stored.
    Search {
        search: Search,
        variables: Vec<Variable>,
        body: Block,
        sides: [Reg; 2],
        cells: Vec<usize>,
    },
    Iterate {
        start: Reg,
        state: Reg,
        step: Block,
        rounds: u32,
        ty: Type,
    },
    Solve {
        count: Reg,
        unknowns: Reg,
        residuals: Block,
    },
}

#[derive(Debug)]
pub(super) struct Form {
    pub node: NodeId,
    pub shape: Shape,
    /// The registers that one pass writes.
    pub frame: Range<Reg>,
}

#[derive(Debug)]
pub(super) struct TableRead {
    pub values: Box<[f64]>,
    /// The key of each axis, with what finds it.
    pub keys: Box<[(Ruler, Reg)]>,
}

/// The code of a slot or a function.
#[derive(Clone, Debug, Default)]
pub(super) struct Routine {
    pub block: Block,
    pub frame: Range<Reg>,
    /// For a function, how many registers at the start of its frame take its arguments.
    pub arguments: usize,
    /// For a slot of an item, holds the item.
    pub item: Reg,
    /// For a slot of an item, its cell. An item's cells are its position, its fields as given, and then its slots.
    pub cell: usize,
    /// For a check, its utilisation.
    pub utilization: Reg,
}

#[derive(Debug, Default)]
pub(crate) struct Program {
    pub(super) code: Vec<Instruction>,
    /// The same, for the inner loop.
    pub(super) steps: Vec<super::quick::Step>,
    /// For each requirement: its index among the checks, and the registers of its value and utilisation.
    pub(super) requirements: Vec<(usize, Reg, Reg)>,
    /// The node that each instruction came from.
    pub(super) nodes: Vec<NodeId>,
    pub(super) operands: Vec<Reg>,
    pub(super) forms: Vec<Form>,
    pub(super) reads: Vec<TableRead>,
    /// The registers before a run, holding the constants. The member's inputs come first.
    pub(super) registers: Vec<f64>,
    /// Works out the slots that every member needs, in order and with no test.
    pub(super) main: Block,
    /// By slot: whether `main` does.
    pub(super) eager: Vec<bool>,
    pub(super) slots: Vec<Routine>,
    pub(super) functions: Vec<Routine>,
    /// By node and by local: the register that holds its value.
    pub(super) node_registers: Vec<Reg>,
    pub(super) local_registers: Vec<Reg>,
}

impl Program {
    pub(super) fn operands(&self, operands: Operands) -> &[Reg] {
        &self.operands[operands.start as usize..][..usize::from(operands.count)]
    }

    pub fn register_of_node(&self, node: NodeId) -> Reg {
        self.node_registers[node as usize]
    }

    pub fn register_of_local(&self, local: crate::graph::LocalId) -> Reg {
        self.local_registers[local]
    }
}
