//! Reports to hand in. One model is built from the members' derivations, and each format has a writer for it.

mod chapter;
mod facts;
mod figure;
mod fit;
mod front;
mod inputs;
mod model;
mod notes;
mod outline;
mod project;
mod reasons;
mod scribe;
mod solvers;
mod steps;
mod tables;
mod write;

pub(crate) use project::Project;
pub(crate) use write::{Format, STYLE};

use crate::derivation::notation::Style;
use crate::derivation::{Derivation, Drawing, StepId};
use crate::engine::Engine;
use crate::eval::Verdict;
use crate::member::{Member, Outcome};
use crate::source::{Diagnostic, Error, Faults, Lang};
use crate::units::System;
use indexmap::IndexSet;
use model::{Block, Document};
use rayon::prelude::*;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Options {
    pub lang: Lang,
    /// Nothing leaves each value in the unit that its pack gives it.
    pub units: Option<System>,
}

impl Options {
    fn style(self) -> Style {
        Style { stacked: true, units: self.units, ..Style::formula(self.lang) }
    }
}

pub(crate) struct Report {
    document: Document,
    outcomes: Vec<Outcome>,
}

/// The pack and key of each document that a derivation cites.
fn cited_documents(derivation: &Derivation) -> IndexSet<(String, String)> {
    let sources = derivation.steps.iter().flat_map(notes::sources);
    let references = sources.flat_map(|(_, source)| source.provenance.references.iter());
    let book = &derivation.book;
    references
        .flat_map(|reference| book.concord(reference))
        .map(|cited| (book.pack.name.to_string(), cited.document))
        .collect()
}

impl Report {
    /// The error holds the faults of every member: a report that left one out could be taken for the whole.
    pub fn new(engine: &Engine, members: &[Member], project: &Project, options: Options) -> Result<Report, Error> {
        let written = members.par_iter().enumerate().map(|(index, member)| {
            let explanation = engine.explain(member, None)?;
            let blocks = chapter::chapter(index + 1, member, &explanation, options);
            Ok((blocks, cited_documents(&explanation.derivation), explanation.outcome))
        });
        let written: Vec<Result<_, Error>> = written.collect();
        let (mut faults, mut chapters, mut outcomes, mut cited) =
            (Faults::default(), Vec::new(), Vec::new(), IndexSet::new());
        for (blocks, documents, outcome) in written.into_iter().filter_map(|written| faults.take(written)) {
            chapters.push(blocks);
            cited.extend(documents);
            outcomes.push(outcome);
        }
        faults.or(())?;
        chapters.insert(0, front::front(project, &outcomes, &cited, options));
        let kind = front::title(options.lang);
        let title = project.name.as_ref().map_or(kind.into(), |name| format!("{name}. {kind}"));
        let footer = project.designation.clone().unwrap_or_else(|| kind.into());
        Ok(Report { document: Document { lang: options.lang, title, footer, chapters }, outcomes })
    }

    pub fn verdicts(&self) -> impl Iterator<Item = Verdict> {
        self.outcomes.iter().map(Outcome::verdict)
    }

    pub fn bytes(&self, format: Format) -> Result<Vec<u8>, Diagnostic> {
        format.write(&self.document)
    }
}

/// One step as HTML for [`STYLE`], with the notes on its sources. A name links to `#s12`, where 12 is its step.
pub(crate) fn step_html(derivation: &Derivation, id: StepId, options: Options) -> String {
    let scribe =
        scribe::Scribe::new(derivation, outline::Outline::of_step(derivation, id), Default::default(), options);
    let mut block = scribe.entry(&outline::Entry { steps: vec![id], ..Default::default() });
    if let Block::Step { body, .. } = &mut block {
        let sources = notes::sources(&derivation.steps[id]).into_iter().map(|(_, source)| source);
        let bases: IndexSet<_> =
            sources.filter(|source| source.provenance.note.is_some()).map(|source| source.basis()).collect();
        body.extend(bases.iter().map(|basis| Block::Paragraph(vec![model::quiet(basis.get(options.lang))])));
    }
    write::html::fragment(&block)
}

pub(crate) fn plot_svg(drawing: &Drawing, options: Options) -> String {
    write::svg::svg(&figure::Figure::new(drawing, options))
}

/// A name as MathML, typeset as a report sets it.
pub(crate) fn symbol_html(symbol: &str) -> String {
    write::html::inline(&model::Inline::Math(crate::derivation::notation::Math::symbol(&symbol.into())))
}
