//! The form of a member file: one member, or `members` with `defaults` and `project`.

use super::Message;
use crate::source::{Diagnostic, Error, Faults, Fields, Node, Scalar, SourceFile, Span, disk, text, yaml};
use std::path::Path;
use std::sync::Arc;

const RESERVED: [&str; 4] = ["kind", "id", "note", "edition"];

/// An input as written.
#[derive(Clone, Debug)]
pub(crate) struct Entry {
    pub key: Scalar,
    pub value: Node,
    /// It comes from the file's `defaults`, which may serve members of several kinds.
    pub shared: bool,
}

/// What was found while a row of a schedule was made into a member.
#[derive(Clone, Debug, Default)]
pub(crate) struct Reading {
    pub faults: Vec<Diagnostic>,
    pub warnings: Vec<Message>,
}

impl Reading {
    /// A row that could not be read is the likelier cause of any other fault.
    pub fn faults_or(&self, other: Error) -> Error {
        let mut faults = Faults::default();
        self.faults.iter().for_each(|fault| faults.push(fault.clone()));
        faults.or(()).err().unwrap_or(other)
    }
}

/// One member as its file gives it. Its inputs are read when it is checked.
#[derive(Clone, Debug)]
pub struct Member {
    pub(crate) id: String,
    pub(crate) note: Option<String>,
    pub(crate) kind: Option<Scalar>,
    pub(crate) edition: Option<Scalar>,
    pub(crate) entries: Vec<Entry>,
    pub(crate) span: Span,
    /// The kinds of all the members that share its `defaults`.
    pub(crate) kinds_in_file: Arc<[Arc<str>]>,
    pub(crate) read: Reading,
}

impl Member {
    /// The members of a YAML or JSON text. `name` stands for the file in messages.
    pub fn parse(name: &str, text: &str) -> Result<Vec<Member>, Error> {
        Ok(MemberFile::parse(&SourceFile::new(name, text.trim_start_matches('\u{feff}').to_string()))?.members)
    }

    /// The members of a YAML or JSON file.
    pub fn read(path: impl AsRef<Path>) -> Result<Vec<Member>, Error> {
        Ok(MemberFile::read(path.as_ref())?.members)
    }

    /// Its `id`; by default the file's name, or its number in the file.
    pub fn id(&self) -> &str {
        &self.id
    }

    pub(crate) fn from_node(node: &Node, defaults: &[(Scalar, Node)], unnamed: &str, faults: &mut Faults) -> Member {
        let own = faults.take(node.entries()).unwrap_or_default();
        let shared = defaults.iter().filter(|(key, _)| node.get(&key.text).is_none());
        let all = own.iter().map(|entry| (entry, false)).chain(shared.map(|entry| (entry, true)));
        let all = all.map(|((key, value), shared)| Entry { key: key.clone(), value: value.clone(), shared });
        let (reserved, entries): (Vec<Entry>, Vec<Entry>) = all.partition(|entry| RESERVED.contains(&&*entry.key.text));
        let [kind, id, note, edition] = RESERVED.map(|key| {
            let entry =
                reserved.iter().find(|entry| &*entry.key.text == key && !matches!(entry.value, Node::Null(_)))?;
            faults.take(entry.value.scalar()).cloned()
        });
        Member {
            id: id.map_or_else(|| unnamed.into(), |id| id.text.to_string()),
            note: note.map(|note| note.text.to_string()),
            kind,
            edition,
            entries,
            span: node.span().clone(),
            kinds_in_file: Arc::default(),
            read: Reading::default(),
        }
    }
}

pub(crate) struct MemberFile {
    pub members: Vec<Member>,
    /// The `project` section, for a report's title page.
    pub project: Option<Node>,
}

impl MemberFile {
    pub fn read(path: &Path) -> Result<MemberFile, Error> {
        MemberFile::parse(&disk::read(path)?)
    }

    pub fn parse(file: &Arc<SourceFile>) -> Result<MemberFile, Error> {
        let mut faults = Faults::default();
        let parsed = yaml::parse(&super::pasted::mended(file), &mut faults)
            .map(|root| MemberFile::from_node(&root, &file.path, &mut faults));
        faults.or(parsed.unwrap_or(MemberFile { members: Vec::new(), project: None }))
    }

    fn from_node(root: &Node, path: &str, faults: &mut Faults) -> MemberFile {
        let (nodes, defaults) = match root {
            Node::List(nodes, _) => (&nodes[..], &[][..]),
            Node::Null(_) => (&[][..], &[][..]),
            _ if root.get("members").is_some() => {
                let fields: Fields = root.fields(&[&["members", "defaults", "project"]], faults);
                (fields.items("members", faults), fields.entries("defaults", faults))
            }
            _ => {
                let stem = Path::new(path).file_stem().unwrap_or_default().to_string_lossy();
                let mut member = Member::from_node(root, &[], &stem, faults);
                member.entries.retain(|entry| &*entry.key.text != "project");
                return MemberFile { members: vec![member], project: root.get("project").cloned() };
            }
        };
        if nodes.is_empty() {
            let help = text!("`normtrace new KIND` writes one to fill in", "заготовку создаёт `normtrace new KIND`");
            faults.push(
                Diagnostic::new("no-members", text!("the file holds no member", "в файле нет элементов"))
                    .at(root.span())
                    .help(help),
            );
        }
        let members = nodes
            .iter()
            .enumerate()
            .map(|(index, node)| Member::from_node(node, defaults, &(index + 1).to_string(), faults));
        let mut members: Vec<Member> = members.collect();
        let kinds: indexmap::IndexSet<_> =
            members.iter().filter_map(|member| Some(member.kind.as_ref()?.text.clone())).collect();
        let kinds: Arc<[_]> = kinds.into_iter().collect();
        members.iter_mut().for_each(|member| member.kinds_in_file = kinds.clone());
        MemberFile { members, project: root.get("project").cloned() }
    }
}
