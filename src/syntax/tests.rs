//! Seeded properties of the parser and the printer.

use super::*;
use crate::source::{Scalar, SourceFile, Span};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

fn read(text: &str) -> Result<Expr, crate::source::Diagnostic> {
    parse(&Scalar { text: text.into(), span: Span::new(&SourceFile::new("formula", text.to_string()), 0..text.len()) })
}

fn at(form: Form) -> Expr {
    Expr { form, range: 0..0 }
}

/// Names that begin with a keyword, or are also units, are the ones that a grammar gets wrong.
fn name() -> impl Strategy<Value = Name> {
    select(&["a", "h", "m", "N", "e_0", "iffy", "not_x", "order", "index", "total", "format", "true_x"][..])
        .prop_map(|text| Name { text: text.into(), range: 0..0 })
}

fn clause(part: BoxedStrategy<Expr>) -> impl Strategy<Value = Clause> {
    let part = move || part.clone();
    prop_oneof![
        (proptest::option::of(name()), name(), part()).prop_map(|(index, item, list)| Clause::Each {
            index,
            item,
            list
        }),
        (name(), part(), part(), proptest::option::of(part()))
            .prop_map(|(variable, low, high, breaks)| Clause::Between { variable, low, high, breaks }),
        (name(), part()).prop_map(|(variable, count)| Clause::Unknowns { variable, count }),
        (name(), part()).prop_map(|(variable, start)| Clause::State { variable, start }),
        part().prop_map(Clause::Filter),
        part().prop_map(Clause::Otherwise),
        Just(Clause::Rounds(50.0)),
    ]
}

fn tree() -> impl Strategy<Value = Expr> {
    let unit = select(&["mm", "m^2", "kN*m", "1/m", "kgf/cm^2", "%"][..])
        .prop_map(|text| Name { text: text.into(), range: 0..0 });
    let leaf = prop_oneof![
        (select(&[0.0, 1.0, 0.625, 1e-9, 2.5e20][..]), proptest::option::of(unit))
            .prop_map(|(number, unit)| Form::Quantity(number, unit)),
        name().prop_map(|name| Form::Name(name.text)),
        name().prop_map(|name| Form::Word(name.text)),
        any::<bool>().prop_map(Form::Flag),
        Just(Form::NotApplicable),
    ];
    leaf.prop_map(at).prop_recursive(4, 24, 3, |inner| {
        let part = || inner.clone().prop_map(Box::new);
        let arithmetic = select(&[Arithmetic::Add, Arithmetic::Subtract, Arithmetic::Multiply, Arithmetic::Divide, Arithmetic::Power][..]);
        let argument = (proptest::option::of(name()), inner.clone()).prop_map(|(name, value)| Argument { name, value }).boxed();
        prop_oneof![
            5 => (arithmetic, part(), part()).prop_map(|(operator, left, right)| Form::Arithmetic(operator, left, right)),
            2 => (select(&[Logic::And, Logic::Or][..]), part(), part()).prop_map(|(logic, left, right)| Form::Logic(logic, left, right)),
            2 => part().prop_map(Form::Negate),
            1 => part().prop_map(Form::Not),
            2 => (inner.clone(), vec((select(&Comparison::ALL[..]), inner.clone()), 1..3)).prop_map(|(first, rest)| {
                let (comparisons, operands): (Vec<_>, Vec<_>) = rest.into_iter().unzip();
                Form::Compare(comparisons, [vec![first], operands].concat())
            }),
            1 => (part(), part(), any::<bool>()).prop_map(|(item, list, negated)| Form::In { item, list, negated }),
            1 => [inner.clone(), inner.clone(), inner.clone()].prop_map(|parts| Form::If(Box::new(parts))),
            1 => vec(inner.clone(), 0..3).prop_map(Form::List),
            1 => (part(), name()).prop_map(|(record, field)| Form::Field(record, field)),
            1 => (part(), part()).prop_map(|(list, index)| Form::Index(list, index)),
            1 => (name(), vec(argument.clone(), 0..3)).prop_map(|(callee, arguments)| Form::Call { callee, arguments, clauses: Vec::new() }),
            2 => (name(), argument, vec(clause(inner.clone()), 1..3)).prop_map(|(callee, body, clauses)| Form::Call { callee, arguments: vec![body], clauses }),
        ]
        .prop_map(at)
    })
}

proptest! {
    #![proptest_config(Config { cases: 600, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn printing_and_then_parsing_gives_the_same_tree(tree in tree()) {
        let text = tree.to_string();
        prop_assert_eq!(read(&text).ok(), Some(tree), "{}", text);
    }

    #[test]
    fn a_damaged_formula_parses_soundly_or_is_refused_with_a_place(tree in tree(), at in 0..200usize, slip in "[-+*/^(),.'=<a1 ёΣ\\[\\]]{0,2}") {
        let mut text = tree.to_string();
        let at = at % text.len();
        text.replace_range(at..=at, &slip);
        match read(&text) {
            Ok(parsed) => prop_assert_eq!(read(&parsed.to_string()).ok(), Some(parsed)),
            Err(fault) => prop_assert!(fault.span().is_some() && fault.remedy().is_some()),
        }
    }
}

#[test]
fn operators_bind_as_in_mathematics() {
    for (text, bracketed) in [
        ("2^3^2", "2^(3^2)"),
        ("-x^2", "-(x^2)"),
        ("a - b - c", "(a - b) - c"),
        ("a / b * c", "(a / b) * c"),
        ("a^-b * c", "(a^(-b)) * c"),
        ("not a < b and c or d", "((not (a < b)) and c) or d"),
        ("1 m / 10 cm + 2", "((1 m) / (10 cm)) + 2"),
        ("if a then b else c + d", "if a then b else (c + d)"),
    ] {
        assert_eq!(read(text).unwrap(), read(bracketed).unwrap(), "{text}");
    }
    assert_ne!(read("a < b < c").unwrap(), read("(a < b) < c").unwrap());
}
