//! Follows docs/tutorial.md, block by block, in an empty folder.

use crate::common::{Folder, Run, repository};

/// Runs each `$` line. The lines below it must appear in its output in that order; `...` stands for any others.
fn session(folder: &Folder, block: &str) {
    let mut last: Option<Run> = None;
    for entry in format!("\n{block}").split("\n$ ").skip(1) {
        let (command, shown) = entry.split_once('\n').unwrap_or((entry, ""));
        if command == "echo $?" {
            assert_eq!(last.take().unwrap().status.to_string(), shown.trim());
            continue;
        }
        assert_succeeded(last.take());
        let arguments: Vec<&str> = command.strip_prefix("normtrace ").unwrap().split(' ').collect();
        let run = folder.run(&arguments);
        let output = format!("{}{}", run.stderr, run.stdout).replace('\\', "/");
        let mut lines = output.lines().map(str::trim);
        for line in shown.lines().map(str::trim).filter(|line| !["", "..."].contains(line)) {
            assert!(lines.any(|own| own == line), "`{command}` does not print\n{line}\nbut\n{output}");
        }
        last = Some(run);
    }
    assert_succeeded(last);
}

fn assert_succeeded(run: Option<Run>) {
    run.iter().for_each(|run| assert_eq!(run.status, 0, "{}{}", run.stdout, run.stderr));
}

fn edit(folder: &Folder, path: &str, hunk: &str) {
    let side = |other: char| {
        hunk.lines().filter(|line| !line.starts_with(other)).map(|line| format!("{}\n", &line[1..])).collect::<String>()
    };
    let (text, old) = (folder.read(path), side('+'));
    assert_eq!(text.matches(&old).count(), 1, "{path} should hold once:\n{old}");
    folder.write(path, text.replace(&old, &side('-')));
}

#[test]
fn the_tutorial_leads_from_an_empty_folder_to_a_report() {
    let (folder, page) = (Folder::new(), std::fs::read_to_string(repository("docs/tutorial.md")).unwrap());
    for block in page.split("```").skip(1).step_by(2) {
        let (language, body) = block.split_once('\n').unwrap();
        let (first, rest) = body.split_once('\n').unwrap();
        match language {
            "console" => session(&folder, body),
            "yaml" => _ = folder.write(first.strip_prefix("# ").unwrap(), body),
            "diff" => edit(&folder, first.strip_prefix("--- ").unwrap(), rest),
            other => panic!("the test cannot follow a block of `{other}`"),
        }
    }
    let report = folder.read("C1.html");
    for expected in ["ANSI/AISC 360-16", "(E3-2)", "Not checked against a copy", "1858"] {
        assert!(report.contains(expected), "the report lacks {expected}");
    }
}
