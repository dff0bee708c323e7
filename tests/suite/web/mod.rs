//! `normtrace serve`, started on a free loopback port and spoken to over a plain socket.

mod api;
mod guards;
mod reload;

use crate::common::Folder;
use serde_json::Value as Json;
use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Command, Stdio};

/// The pack that the browser tests use too.
const RULES: &str = include_str!("../../browser/rules/demo/post.yaml");
const POST: &str = "{kind: demo.post, id: P1, b: 200 mm, grade: 15, N: 300 kN}";

fn folder() -> Folder {
    let folder = Folder::new();
    folder
        .write("rules/demo/pack.yaml", include_str!("../../browser/rules/demo/pack.yaml"))
        .write("rules/demo/ledger/code.yaml", include_str!("../../browser/rules/demo/ledger/code.yaml"))
        .write("rules/demo/post.yaml", RULES);
    folder
}

struct Answer {
    status: u16,
    head: String,
    body: Vec<u8>,
}

impl Answer {
    fn text(&self) -> String {
        String::from_utf8_lossy(&self.body).into()
    }

    #[track_caller]
    fn json(&self) -> Json {
        assert_eq!(self.status, 200, "{}", self.text());
        serde_json::from_slice(&self.body).unwrap()
    }

    /// The status, and the code of the first fault.
    #[track_caller]
    fn refusal(&self) -> String {
        let json: Json = serde_json::from_slice(&self.body).unwrap();
        format!("{} {}", self.status, json["errors"][0]["code"].as_str().unwrap_or("accepted"))
    }
}

struct Site {
    folder: Folder,
    process: Child,
    /// `127.0.0.1:PORT`.
    address: String,
}

impl Site {
    fn start(arguments: &[&str]) -> Site {
        let (folder, mut line) = (folder(), String::new());
        let mut process = Command::new(env!("CARGO_BIN_EXE_normtrace"))
            .args(["serve", "--port", "0", "--rules", "rules"])
            .args(arguments)
            .current_dir(folder.path(""))
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        BufReader::new(process.stdout.take().unwrap()).read_line(&mut line).unwrap();
        let address = line.split('/').nth(2).expect("the server prints its address").into();
        Site { folder, process, address }
    }

    /// `head` is the request line and the headers, each on a line.
    fn send(&self, head: &str, body: &[u8]) -> Answer {
        let (mut stream, mut bytes) = (TcpStream::connect(&self.address).unwrap(), Vec::new());
        let head = format!("{head}\nConnection: close\n\n").replace('\n', "\r\n");
        // A server that refuses early may close before it has read everything, and its answer is then all that counts.
        let _ = stream.write_all(&[head.as_bytes(), body].concat());
        let _ = stream.read_to_end(&mut bytes);
        let end = bytes.windows(4).position(|four| four == b"\r\n\r\n").expect("an answer");
        let head = String::from_utf8_lossy(&bytes[..end]).to_string();
        Answer { status: head[9..12].parse().unwrap(), head, body: bytes[end + 4..].to_vec() }
    }

    fn get(&self, path: &str) -> Answer {
        self.send(&format!("GET {path} HTTP/1.1\nHost: {}", self.address), b"")
    }

    fn post(&self, path: &str, body: impl AsRef<[u8]>) -> Answer {
        let (address, length) = (&self.address, body.as_ref().len());
        self.send(&format!("POST {path} HTTP/1.1\nHost: {address}\nContent-Length: {length}"), body.as_ref())
    }
}

impl Drop for Site {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

/// One field of each object in a list.
fn column<'a>(list: &'a Json, field: &str) -> Vec<&'a str> {
    list.as_array().expect("a list").iter().map(|item| item[field].as_str().unwrap_or("-")).collect()
}
