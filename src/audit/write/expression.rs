//! Prints a formula in the syntax of evalexpr, which has no `if`, no clauses and no units: those become functions.

use crate::audit::record::ITEM;
use crate::derivation::{Detail, Term};
use crate::graph::{Builtin, Model, Op, Table};
use crate::syntax::{Arithmetic, Logic, Precedence};
use std::sync::Arc;

/// The shortest digits that give the very same number back.
pub(super) fn number(number: f64) -> String {
    format!("{number:?}").trim_end_matches(".0").into()
}

/// `buckling`, with the pack before it if that is an imported one, and the column after it if it has a name.
pub(in crate::audit) fn table_name(model: &Model, table: &Table, column: usize) -> String {
    let about = &table.definition.about;
    let pack = (about.pack != model.book.pack.name).then_some(&*about.pack);
    let column = table.definition.values.get(column).map(|column| &*column.name);
    pack.into_iter().chain([&*about.name]).chain(column).collect::<Vec<_>>().join(".")
}

fn quoted(text: &str) -> String {
    format!("\"{text}\"")
}

fn call(name: &str, arguments: impl IntoIterator<Item = String>) -> String {
    format!("{name}({})", arguments.into_iter().collect::<Vec<_>>().join(", "))
}

/// Names and values, turn about.
fn pairs(names: &[Arc<str>], values: impl Iterator<Item = String>) -> impl Iterator<Item = String> {
    names.iter().zip(values).flat_map(|(name, value)| [quoted(name), value])
}

pub(super) struct Printer<'a> {
    model: &'a Model,
    /// The parameters, parts and variables of the formula, which could hide a rule of the same name.
    locals: Vec<Arc<str>>,
}

impl<'a> Printer<'a> {
    pub fn new(model: &'a Model, formula: &Term) -> Printer<'a> {
        let mut locals = Vec::new();
        formula.walk(&mut |term| match (&term.op, &term.detail) {
            (Op::Local(_), Detail::Name { name, .. }) => locals.push(name.clone()),
            (_, Detail::Passes { variables, .. }) => locals.extend(variables.iter().cloned()),
            _ => {}
        });
        Printer { model, locals }
    }

    /// evalexpr would read `inf` or `nan` as a number.
    pub fn local(name: &str) -> String {
        if name.parse::<f64>().is_ok() { format!("{name}#") } else { name.into() }
    }

    /// Of a slot or a local. A `#` sets a name apart from another that is spelt the same.
    pub fn name(&self, term: &Term) -> String {
        let Detail::Name { name, .. } = &term.detail else { return String::new() };
        let is_hidden = || self.locals.iter().any(|local| name.split('.').next() == Some(local));
        match term.op {
            Op::Slot(_) if !term.args.is_empty() => name.to_string(),
            Op::Slot(_) if is_hidden() => format!("{}#", Printer::local(name)),
            _ => Printer::local(name),
        }
    }

    pub fn print(&self, term: &Term) -> String {
        self.within(term, Precedence::Conditional)
    }

    fn within(&self, term: &Term, least: Precedence) -> String {
        let (text, own) = stacker::maybe_grow(256 << 10, 8 << 20, || self.operator(term));
        if own < least { format!("({text})") } else { text }
    }

    /// evalexpr ranks `-`, `!` and `^` in its own way, so these get brackets wherever a reader could doubt.
    fn operator(&self, term: &Term) -> (String, Precedence) {
        use Precedence::{Atom, Comparison, Conditional, Not, Sum};
        let binary = |symbol: &str, [own, left, right]: [Precedence; 3]| {
            (format!("{} {symbol} {}", self.within(&term.args[0], left), self.within(&term.args[1], right)), own)
        };
        match &term.op {
            Op::Number(value, _) => (number(*value), if value.is_sign_negative() { Conditional } else { Atom }),
            Op::Negate => (format!("-{}", self.within(&term.args[0], Atom)), Conditional),
            Op::Not => (format!("!{}", self.within(&term.args[0], Atom)), Not),
            Op::Arithmetic(Arithmetic::Power) => binary("^", [Precedence::Power, Atom, Atom]),
            Op::Arithmetic(how) => binary(how.symbol(), how.precedence()),
            Op::Logic(how) => binary(if *how == Logic::And { "&&" } else { "||" }, how.precedence()),
            Op::Compare(how) if how.len() == 1 => binary(how[0].symbol(), [Comparison, Sum, Sum]),
            Op::Demand(how) => (call("require", [binary(how.symbol(), [Comparison, Sum, Sum]).0]), Atom),
            Op::Yield => self.operator(&term.args[0]),
            _ => (self.atom(term), Atom),
        }
    }

    fn field(&self, owner: &Term, name: &str) -> String {
        match owner.op {
            Op::Item | Op::Local(_) => format!("{}.{name}", self.print(owner)),
            _ => call("field", [self.print(owner), quoted(name)]),
        }
    }

    fn atom(&self, term: &Term) -> String {
        let (model, args) = (self.model, || term.args.iter().map(|arg| self.print(arg)));
        match (&term.op, &term.detail) {
            (Op::Pi, _) => "pi".into(),
            (Op::Flag(flag), _) => flag.to_string(),
            (Op::Word(word), _) => quoted(&model.words[*word]),
            (Op::NotApplicable, _) => "not_applicable".into(),
            (Op::Item, _) => ITEM.into(),
            (Op::Slot(_), _) if !term.args.is_empty() => self.field(&term.args[0], &self.name(term)),
            (Op::Slot(_) | Op::Local(_), _) => self.name(term),
            (Op::Field(name), _) => self.field(&term.args[0], name),
            (Op::Given(input), _) => call("given", args().chain([quoted(&model.inputs[*input].about.name)])),
            (Op::Compare(how), _) => {
                let symbols = how.iter().map(|how| Some(quoted(how.symbol()))).chain([None]);
                call("chain", args().zip(symbols).flat_map(|(arg, symbol)| [Some(arg), symbol]).flatten())
            }
            (Op::Builtin(Builtin::CountTrue), _) => call("count_true", args()),
            (Op::Builtin(builtin), _) => call(builtin.name(), args()),
            (Op::Record, Detail::Fields(names)) => call("record", pairs(names, args())),
            (Op::Change(names), _) => call("change", args().take(1).chain(pairs(names, args().skip(1)))),
            (Op::InUnit(unit), _) => call("in_unit", args().chain([quoted(&unit.spelling)])),
            (Op::AsUnit(unit), _) => call("from_unit", args().chain([quoted(&unit.spelling)])),
            (Op::Call(_), Detail::Name { name, .. }) => call(&format!("rule::{name}"), args()),
            (Op::Lookup(lookup), _) => {
                call(&format!("table::{}", table_name(model, model.table(lookup), lookup.column)), args())
            }
            (Op::Collect, _) => self.form("each", &term.args[0]),
            (Op::Each { .. }, _) => self.form("then_each", term),
            (Op::Fold { scan, .. }, _) => self.form(if *scan { "scan" } else { "fold" }, term),
            (Op::Search(search, _), _) => self.form(search.name(), term),
            (Op::Iterate { .. }, _) => self.form("iterate", term),
            (Op::Solve(_), _) => self.form("solve", term),
            (Op::Position, _) => call("position", args()),
            (Op::OneOf, _) => call("one_of", args()),
            (Op::Contains, _) => call("in_list", args()),
            (Op::Index, _) => call("at", args()),
            (Op::List, _) => call("list", args()),
            (Op::If, _) => call("if", args()),
            (Op::Every, _) => call("every", args()),
            (Op::Filter, _) => call("only", args()),
            (Op::Otherwise, _) => call("otherwise", args()),
            (op, _) => unreachable!("{op:?} is an operator, or belongs to a rule's structure and not to a formula"),
        }
    }

    /// Each variable stands before the arguments that it runs over, and the body comes last.
    fn form(&self, name: &str, term: &Term) -> String {
        let Detail::Passes { variables, .. } = &term.detail else { unreachable!("a form has its variables") };
        let variables: Vec<String> = variables.iter().map(|name| Printer::local(name)).collect();
        let mut args: Vec<String> = term.args.iter().map(|arg| self.print(arg)).collect();
        match term.op {
            Op::Search(..) => variables.into_iter().enumerate().for_each(|(at, name)| args.insert(4 * at, name)),
            Op::Fold { .. } => {
                args.insert(1, variables[0].clone());
                args.splice(..0, variables.into_iter().skip(1).rev());
            }
            _ => drop(args.splice(..0, variables.into_iter().rev())),
        }
        call(name, args)
    }
}
