//! The `project` section of a member file, which fills the title page.

use crate::source::{Error, Faults, Node};

const KEYS: [&str; 9] =
    ["name", "designation", "organization", "client", "stage", "date", "prepared_by", "checked_by", "approved_by"];

/// Every field is text, shown as it is written.
#[derive(Clone, Debug, Default)]
pub(crate) struct Project {
    pub name: Option<String>,
    pub designation: Option<String>,
    pub organization: Option<String>,
    pub client: Option<String>,
    pub stage: Option<String>,
    pub date: Option<String>,
    /// Who prepared, checked and approved the report.
    pub signatories: [Option<String>; 3],
}

impl Project {
    /// A lone text is the project's name.
    pub fn read(node: Option<&Node>) -> Result<Project, Error> {
        let node = match node {
            None | Some(Node::Null(_)) => return Ok(Project::default()),
            Some(Node::Scalar(name)) => return Ok(Project { name: Some(name.text.to_string()), ..Project::default() }),
            Some(node) => node,
        };
        let mut faults = Faults::default();
        let fields = node.fields(&[&KEYS], &mut faults);
        let [name, designation, organization, client, stage, date, signatories @ ..] = KEYS.map(|key| {
            let value = fields.get(key).filter(|value| !matches!(value, Node::Null(_)))?;
            Some(faults.take(value.scalar())?.text.to_string())
        });
        faults.or(Project { name, designation, organization, client, stage, date, signatories })
    }

    /// The fields that are filled in, by their keys.
    pub fn entries(&self) -> impl Iterator<Item = (&str, &String)> {
        let own = [&self.name, &self.designation, &self.organization, &self.client, &self.stage, &self.date];
        let values = own.into_iter().chain(&self.signatories);
        KEYS.into_iter().zip(values).filter_map(|(key, value)| Some((key, value.as_ref()?)))
    }
}
