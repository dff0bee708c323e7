//! Compiles the nodes that decide what runs: conditions, loops and numerical forms.

use super::lower::Lowering;
use super::program::{Block, Form, Instruction, Loop, Reg, Shape, Variable};
use crate::graph::{LocalId, Node, Op, Search};
use crate::syntax::Logic;

impl Lowering<'_> {
    /// False if the node is not one of these.
    pub fn control(&mut self, node: &Node, to: Reg) -> bool {
        let args = &node.args[..];
        match &node.op {
            Op::Logic(logic) => self.logic(node, *logic, to),
            Op::If | Op::When | Op::Supplied(_) => self.first_that_holds(node, args, to),
            Op::Choice(choice) if choice.ordered || choice.cases.len() == 1 => self.first_that_holds(node, args, to),
            Op::Choice(choice) => {
                let conditions = node.strict_args().map(|condition| self.node(condition, None)).collect();
                self.form(node, to, |lowering| {
                    let cases = args.iter().skip(1).step_by(2).chain(args.last());
                    let blocks = cases.map(|case| lowering.block(case, Some(to))).collect();
                    Shape::Select { choice: choice.clone(), conditions, blocks }
                });
            }
            Op::Otherwise => {
                let (form, at) = (self.node(&args[0], None), self.emit(node.id, Instruction::Mark));
                self.block(&args[1], Some(to));
                self.program.code[at] = Instruction::Otherwise { to, form, node: args[0].id, end: self.here() };
            }
            Op::Collect => self.form(node, to, |lowering| Shape::Collect(lowering.clauses(&args[0], to))),
            &Op::Fold { item, index, state, scan } => {
                let (list, start) = (self.node(&args[0], None), self.node(&args[1], None));
                self.form(node, to, |lowering| {
                    let (item, index, state) = (
                        lowering.variable(item),
                        index.map(|index| lowering.variable(index)),
                        lowering.variable(state),
                    );
                    Shape::Fold {
                        each: Loop { list, item, index, body: lowering.block(&args[2], None) },
                        start,
                        state,
                        scan,
                    }
                });
            }
            &Op::Iterate { state, rounds } => {
                let start = self.node(&args[0], None);
                self.form(node, to, |lowering| {
                    let state = lowering.variable(state);
                    Shape::Iterate { start, state, step: lowering.block(&args[1], None), rounds, ty: node.ty.clone() }
                });
            }
            &Op::Solve(unknowns) => {
                let count = self.node(&args[0], None);
                self.form(node, to, |lowering| Shape::Solve {
                    count,
                    unknowns: lowering.variable(unknowns),
                    residuals: lowering.block(&args[1], None),
                });
            }
            Op::Search(search, locals) => self.form(node, to, |lowering| lowering.search(node, *search, locals)),
            _ => return false,
        }
        true
    }

    /// `args` are pairs of a condition and a value, and then what holds otherwise: by default, nothing.
    fn first_that_holds(&mut self, node: &Node, args: &[Node], to: Reg) {
        match args {
            [] => {
                let none = self.not_applicable(node);
                self.emit(node.id, Instruction::Move(to, none));
            }
            [last] => drop(self.node(last, Some(to))),
            [condition, then, rest @ ..]
                if rest.len() <= 1 && args[1..].iter().all(|branch| self.needs_no_code(branch)) =>
            {
                let (condition, then) = (self.node(condition, None), self.node(then, None));
                let otherwise = match rest.first() {
                    Some(otherwise) => self.node(otherwise, None),
                    None => self.not_applicable(node),
                };
                self.emit(node.id, Instruction::Pick { to, condition, then, otherwise });
            }
            [condition, then, rest @ ..] => {
                let (condition, branch) = (self.node(condition, None), self.emit(node.id, Instruction::Mark));
                self.block(then, Some(to));
                let (jump, otherwise) = (self.emit(node.id, Instruction::Mark), self.here());
                stacker::maybe_grow(128 << 10, 4 << 20, || {
                    self.optional(|lowering| lowering.first_that_holds(node, rest, to))
                });
                self.ends.push(self.here());
                self.program.code[jump] = Instruction::Jump(self.here());
                self.program.code[branch] = Instruction::If { to, condition, otherwise, end: self.here() };
            }
        }
    }

    fn variable(&mut self, local: LocalId) -> Reg {
        self.program.local_registers[local] = self.register();
        self.program.local_registers[local]
    }

    /// A form's blocks follow its instruction, which skips them.
    fn form(&mut self, node: &Node, to: Reg, shape: impl FnOnce(&mut Self) -> Shape) {
        let (at, first) = (self.emit(node.id, Instruction::Mark), self.next_register());
        let shape = self.optional(shape);
        self.program.forms.push(Form { node: node.id, shape, frame: first..self.next_register() });
        self.program.code[at] = Instruction::Form { to, form: self.program.forms.len() as u32 - 1, end: self.here() };
    }

    /// The clauses of a comprehension whose value goes to `to`.
    fn clauses(&mut self, node: &Node, to: Reg) -> Block {
        let (start, first) = (self.here(), self.node(&node.args[0], None));
        match node.op {
            Op::Each { item, index } => self.form(node, to, |lowering| {
                let (item, index) = (lowering.variable(item), index.map(|index| lowering.variable(index)));
                Shape::Each(Loop { list: first, item, index, body: lowering.clauses(&node.args[1], to) })
            }),
            Op::Filter => {
                let at = self.emit(node.id, Instruction::Mark);
                self.clauses(&node.args[1], to);
                self.program.code[at] = Instruction::Filter { list: to, condition: first, end: self.here() };
            }
            _ => drop(self.emit(node.id, Instruction::Yield(first))),
        }
        Block { start, end: self.here(), value: to }
    }

    fn search(&mut self, node: &Node, search: Search, locals: &[LocalId]) -> Shape {
        let variables = locals.iter().zip(node.args.chunks(3)).map(|(&local, bounds)| {
            let start = self.here();
            let [low, high, breaks] = std::array::from_fn(|at| self.node(&bounds[at], None));
            self.ends.push(self.here());
            Variable {
                bounds: Block { start, end: self.here(), value: low },
                low,
                high,
                breaks,
                register: self.variable(local),
            }
        });
        let variables = variables.collect();
        let formula = &node.args[3 * locals.len()];
        let body = self.block(formula, None);
        let side =
            |at: usize| if search == Search::Root { self.program.register_of_node(formula.args[at].id) } else { 0 };
        let names = ["value"].into_iter().chain(locals.iter().map(|&local| &*self.model.locals[local].name));
        let cells = names.filter_map(|name| Some(node.ty.field(name)?.0)).collect();
        Shape::Search { search, variables, body, sides: [side(0), side(1)], cells }
    }

    fn logic(&mut self, node: &Node, logic: Logic, to: Reg) {
        let (left, decides) = (self.node(&node.args[0], None), logic == Logic::Or);
        let shortcut = self.emit(node.id, Instruction::Mark);
        let right = self.block(&node.args[1], None).value;
        self.emit(node.id, Instruction::Decide(to, decides, left, right));
        self.program.code[shortcut] = Instruction::Shortcut { to, left, decides, end: self.here() };
    }
}
