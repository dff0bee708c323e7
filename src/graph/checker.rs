//! Checks a kind slot by slot, each when it is first needed.

use super::flatten::Flattener;
use super::scope::{KIND, Meaning, Scope, ScopeId};
use super::{FunctionId, InputId, Local, LocalId, Model, Node, Op, Origin, Owner, Role, SlotId, Type};
use crate::pack::{Book, Case, Formula, Group, NoticeDef, PlotDef, Raised, RuleDef};
use crate::source::{Diagnostic, Error, Faults, Scalar, Span, Text, did_you_mean, text};
use crate::units::Unit;
use std::collections::HashMap;
use std::ops::Range;
use std::sync::Arc;

/// Bounds a kind's size, and with it the work that nested forms and functions can make for the checker.
const MAX_NODES: usize = 200_000;
const MAX_TYPE_SIZE: usize = 200;
const MAX_GROUP_USES: usize = 2000;

/// How a slot's tree is to be made.
pub(super) enum Job {
    Default(InputId, Formula),
    Rule { rule: Arc<RuleDef>, exceptions: Vec<Arc<Case>>, input: Option<InputId> },
    Binding(Formula),
    Notice(Arc<NoticeDef>),
    Series(Arc<PlotDef>, usize),
}

/// The rule in hand.
pub(super) struct Context {
    pub owner: Owner,
    pub scope: ScopeId,
    /// The pack whose tables and functions plain names mean.
    pub pack: Arc<str>,
    pub formula: Scalar,
    pub locals: Vec<LocalId>,
    pub empirical: Vec<(Scalar, Unit)>,
    pub used_empirical: bool,
}

pub(super) struct Checker<'a> {
    pub model: Model,
    pub groups: Flattener<'a>,
    pub faults: Faults,
    pub scopes: Vec<Scope>,
    pub list_scopes: Vec<ScopeId>,
    /// By slot; taken when its checking starts.
    pub jobs: Vec<Option<(ScopeId, Job)>>,
    /// By function: the scope that it was found in, and its argument types.
    pub signatures: Vec<(ScopeId, Vec<Type>)>,
    pub open_functions: Vec<FunctionId>,
    /// By the address of the definition; nothing for a table with faults.
    pub tables: HashMap<usize, Option<usize>>,
    /// By their text, since conditions recur and groups are checked once for each use.
    pub parsed: HashMap<Arc<str>, std::rc::Rc<crate::syntax::Expr>>,
    pub context: Context,
    /// In a shared rule that this kind never uses, a name that the kind lacks is no fault.
    pub lenient: bool,
}

/// Finds the faults in every kind and table of the book's own pack.
pub(crate) fn check_book(book: &Arc<Book>, faults: &mut Faults) {
    let kinds = book.layers[0].groups.iter().filter(|(_, group)| group.is_kind);
    for (name, group, span) in kinds.filter_map(|(name, group)| Some((name, group, group.span.as_ref()?))) {
        faults.take(check_kind(book, name, group, span));
    }
    for table in book.layers[0].tables.values() {
        super::Table::compile(table, &mut Default::default(), faults);
    }
}

pub(crate) fn check_kind(book: &Arc<Book>, name: &str, group: &Group, span: &Span) -> Result<Model, Error> {
    let model = Model {
        name: format!("{}.{name}", book.pack.name).into(),
        title: group.title.clone().unwrap_or_else(|| Text::same(name)),
        help: group.help.clone(),
        book: book.clone(),
        member: Default::default(),
        lists: Vec::new(),
        checks: Vec::new(),
        limits: Vec::new(),
        needs: Vec::new(),
        plots: Vec::new(),
        inputs: Vec::new(),
        slots: Vec::new(),
        functions: Vec::new(),
        locals: Vec::new(),
        tables: Vec::new(),
        words: Default::default(),
        origins: Vec::new(),
        graph: Default::default(),
        order: Vec::new(),
    };
    let mut checker = Checker {
        model,
        groups: Flattener { book, open: Vec::new(), budget: MAX_GROUP_USES },
        faults: Faults::default(),
        scopes: vec![Scope::default()],
        list_scopes: Vec::new(),
        jobs: Vec::new(),
        signatures: Vec::new(),
        open_functions: Vec::new(),
        tables: HashMap::new(),
        parsed: HashMap::new(),
        context: Context::new(Owner::Slot(0), KIND, &book.pack.name, span),
        lenient: false,
    };
    let flat = checker.groups.flatten(group, &mut checker.faults);
    checker.declare_level(KIND, &flat);
    checker.declare_checks_and_plots(&flat);
    checker.check_all(group, &flat.needs);
    checker.link_limits();
    let Checker { mut model, mut faults, .. } = checker;
    if model.origins.len() > MAX_NODES {
        return Err(too_large(span).into());
    }
    model.order = faults.take(super::order::order(&mut model)).unwrap_or_default();
    faults.or(model)
}

pub(crate) fn too_large(span: &Span) -> Diagnostic {
    Diagnostic::new(
        "too-large",
        text!("the formulas of this kind are too large", "формулы этого вида элемента слишком велики"),
    )
    .at(span)
    .help(text!(
        "split the kind, or nest its forms and functions less",
        "разделите вид или уменьшите вложенность функций"
    ))
}

impl Context {
    pub fn new(owner: Owner, scope: ScopeId, pack: &Arc<str>, span: &Span) -> Context {
        let formula = Scalar { text: Arc::default(), span: span.clone() };
        Context {
            owner,
            scope,
            pack: pack.clone(),
            formula,
            locals: Vec::new(),
            empirical: Vec::new(),
            used_empirical: false,
        }
    }
}

impl Checker<'_> {
    fn check_all(&mut self, kind: &Group, needs: &[Scalar]) {
        for scope in [KIND].into_iter().chain(self.list_scopes.clone()) {
            let names = self.scopes[scope].names.iter().filter_map(|(name, (meaning, _))| match meaning {
                Meaning::Slot(slot) => Some((name.clone(), *slot)),
                Meaning::Applied(_) => None,
            });
            let names = names.collect();
            let listed = self.scopes[scope].results.clone();
            let results =
                listed.iter().filter_map(|name| Some((name.text.clone(), self.listed(scope, name)?))).collect();
            let level =
                self.scopes[scope].list.map_or(&mut self.model.member, |list| &mut self.model.lists[list].level);
            (level.names, level.results) = (names, results);
        }
        self.model.needs = needs.iter().filter_map(|name| self.listed(KIND, name)).collect();
        for slot in 0..self.model.slots.len() {
            let is_root = match &self.model.slots[slot].role {
                Role::Rule(rule) => kind.rules.values().any(|own| Arc::ptr_eq(own, rule)),
                Role::Binding | Role::Defaulted(_) => false,
                _ => true,
            };
            if is_root {
                self.settle(slot);
            }
        }
        self.lenient = true;
        for slot in 0..self.model.slots.len() {
            if self.model.slots[slot].context.is_empty() {
                self.settle(slot);
            }
        }
    }

    /// A name under `results` or `needs`.
    fn listed(&mut self, scope: ScopeId, Scalar { text: name, span }: &Scalar) -> Option<SlotId> {
        if let Some(&(Meaning::Slot(slot), _)) = self.scopes[scope].names.get(name) {
            self.settle(slot);
            return Some(slot);
        }
        let message = text!("there is no input or rule `{name}`", "нет величины или правила `{name}`");
        let help = did_you_mean(name, self.scopes[scope].names.keys());
        self.faults.push(Diagnostic::new("unknown-name", message).at(span).help(help));
        None
    }

    fn link_limits(&mut self) {
        for (id, slot) in self.model.slots.iter().enumerate() {
            let Role::Notice(notice) = &slot.role else { continue };
            if !matches!(notice.raise.raised, Raised::OutOfScope | Raised::Gap) {
                continue;
            }
            self.model.limits.push(id);
            for check in &mut self.model.checks {
                if notice.checks.is_empty() || notice.checks.iter().any(|name| name.text == check.definition.about.name)
                {
                    check.limits.push(id);
                }
            }
            // A shared limit may name the checks of several kinds.
            let known = || {
                self.groups
                    .book
                    .layers
                    .values()
                    .flat_map(|layer| layer.groups.values())
                    .flat_map(|group| group.checks.keys().chain(group.foreign_checks.keys()))
            };
            for Scalar { text: name, span } in notice.checks.iter().filter(|name| !known().any(|own| *own == name.text))
            {
                let message = text!("there is no check `{name}`", "проверки `{name}` нет");
                self.faults.push(Diagnostic::new("unknown-name", message).at(span).help(did_you_mean(name, known())));
            }
        }
    }

    /// Checks a slot, unless that is done or under way. A slot in a cycle has no type yet; `order` reports the cycle.
    pub(super) fn settle(&mut self, slot: SlotId) {
        let Some((scope, job)) = self.jobs[slot].take() else { return };
        let about = &self.model.slots[slot].about;
        let context = Context::new(Owner::Slot(slot), scope, &about.pack, &about.span);
        let body = self.within(context, |checker| checker.job(slot, job));
        self.model.slots[slot].ty = body.ty.clone();
        self.model.slots[slot].body = Some(body);
    }

    pub(super) fn within(&mut self, context: Context, check: impl FnOnce(&mut Self) -> Node) -> Node {
        let outer = std::mem::replace(&mut self.context, context);
        let node = stacker::maybe_grow(2 << 20, 8 << 20, || check(self));
        self.context = outer;
        node
    }

    pub(super) fn is_exhausted(&self) -> bool {
        self.model.origins.len() > MAX_NODES
    }

    /// A node for some bytes of the formula in hand.
    pub(super) fn node_at(&mut self, range: Option<Range<usize>>, op: Op, args: Vec<Node>, mut ty: Type) -> Node {
        let origin = Origin { owner: self.context.owner, formula: self.context.formula.clone(), range };
        if ty.size() > MAX_TYPE_SIZE {
            self.faults.push(too_large(&origin.span()));
            ty = Type::Never;
        }
        self.model.origins.push(origin);
        Node { id: self.model.origins.len() as u32 - 1, op, args, ty }
    }

    /// A node for YAML structure.
    pub(super) fn structure(&mut self, span: &Span, op: Op, args: Vec<Node>, ty: Type) -> Node {
        let node = self.node_at(None, op, args, ty);
        self.model.origins[node.id as usize].formula.span = span.clone();
        node
    }

    pub(super) fn span(&self, node: &Node) -> Span {
        match (&node.op, node.args.last()) {
            (Op::Case(_) | Op::Let(_), Some(inner)) => self.span(inner),
            _ => self.model.origins[node.id as usize].span(),
        }
    }

    /// Stands in for a formula with a fault, so that checking goes on.
    pub(super) fn faulty(&mut self, diagnostic: Diagnostic) -> Node {
        if !(self.lenient && diagnostic.code() == "unknown-name") {
            self.faults.push(diagnostic);
        }
        self.nothing()
    }

    pub(super) fn nothing(&mut self) -> Node {
        self.node_at(None, Op::NotApplicable, Vec::new(), Type::Never)
    }

    /// Brings a local into scope; the caller truncates `context.locals` to end it.
    pub(super) fn local(&mut self, name: &str, ty: Type) -> LocalId {
        self.model.locals.push(Local { name: name.into(), ty });
        self.context.locals.push(self.model.locals.len() - 1);
        self.model.locals.len() - 1
    }

    pub(super) fn mismatch(&mut self, first: (Span, &Type), second: (Span, &Type)) {
        let (a, b) = (first.1.describe(), second.1.describe());
        let message = text!("{a} and {b} do not go together", "несовместимы: {a} и {b}", a = a, b = b);
        let (code, help) = match first.1.is_numeric() && second.1.is_numeric() {
            true => (
                "wrong-dimension",
                text!(
                    "give each number its unit, and check the factors and powers; a fitted formula takes `empirical`",
                    "укажите единицы чисел, проверьте множители и степени; для эмпирической формулы есть `empirical`"
                ),
            ),
            false => ("wrong-type", text!("both must be the same sort of value", "значения должны быть одного рода")),
        };
        self.faults.push(Diagnostic::new(code, message).label(&first.0, a).label(&second.0, b).help(help));
    }

    /// The type that holds all the nodes' values.
    pub(super) fn common<'n>(&mut self, nodes: impl IntoIterator<Item = &'n Node>) -> Type {
        let (mut all, mut first) = (Type::Never, None);
        for node in nodes {
            let Some(wider) = all.join(&node.ty) else {
                self.mismatch((self.span(first.unwrap_or(node)), &all), (self.span(node), &node.ty));
                return Type::Never;
            };
            if matches!(all, Type::Never | Type::Zero) {
                first = Some(node);
            }
            all = wider;
        }
        all
    }

    /// Reports a node that is not of the `wanted` type.
    pub(super) fn require(&mut self, node: &Node, wanted: &Type) {
        if wanted.join(&node.ty).is_none() {
            let code = if wanted.is_numeric() && node.ty.is_numeric() { "wrong-dimension" } else { "wrong-type" };
            self.unexpected(code, node, wanted.describe());
        }
    }

    pub(super) fn wrong_type(&mut self, node: &Node, wanted: Text) {
        self.unexpected("wrong-type", node, wanted);
    }

    fn unexpected(&mut self, code: &'static str, node: &Node, wanted: Text) {
        let found = node.ty.describe();
        let message = text!(
            "expected {wanted}, and found {found}",
            "ожидается {wanted}, а получено: {found}",
            wanted = wanted,
            found = found
        );
        let help = text!(
            "check the units and the names; docs/expressions.md says what each form takes",
            "проверьте единицы и имена; допустимые аргументы описаны в docs/expressions.md"
        );
        self.faults.push(Diagnostic::new(code, message).label(&self.span(node), found).help(help));
    }
}
