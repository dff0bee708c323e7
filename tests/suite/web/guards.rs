//! What the server refuses, and the headers that protect its page.

use super::{POST, Site, folder};
use std::io::Write;
use std::net::TcpStream;

#[test]
fn it_listens_on_loopback_and_answers_only_to_its_own_names() {
    let site = Site::start(&["--allow-host", "office.test"]);
    assert!(site.address.starts_with("127.0.0.1:"), "{}", site.address);
    let with_host = |path, host: &str| site.send(&format!("GET {path} HTTP/1.1\nHost: {host}"), b"");
    for host in ["localhost:1234", "LOCALHOST", "127.0.0.1", "[::1]:80", "Office.test:8722"] {
        assert_eq!(with_host("/api/status", host).status, 200, "{host}");
    }
    for host in ["other.test", "localhost.other.test", "127.0.0.1.other.test", "other.test@localhost", ""] {
        for path in ["/", "/api/packs"] {
            assert_eq!(with_host(path, host).refusal(), "403 foreign-host", "{host}");
        }
    }
    assert_eq!(site.send("GET / HTTP/1.0", b"").refusal(), "403 foreign-host");
    assert_eq!(with_host("/", "localhost\nHost: other.test").refusal(), "403 foreign-host");
}

#[test]
fn it_refuses_the_pages_of_other_sites() {
    let site = Site::start(&[]);
    let from = |origin: &str| {
        let (host, length) = (&site.address, POST.len());
        let head = format!("POST /api/member HTTP/1.1\nHost: {host}\nOrigin: {origin}\nContent-Length: {length}");
        site.send(&head, POST.as_bytes())
    };
    let own = from(&format!("http://{}", site.address));
    assert_eq!(own.json()["verdict"], "pass");
    assert!(!own.head.contains("access-control"), "{}", own.head);
    for origin in ["http://other.test", "null", "http://127.0.0.1:1", &format!("http://{}.other.test", site.address)] {
        assert_eq!(from(origin).refusal(), "403 foreign-origin", "{origin}");
    }
}

#[test]
fn it_bounds_the_body_and_the_work_of_a_request() {
    let site = Site::start(&[]);
    let head = |last: &str| format!("POST /api/member HTTP/1.1\nHost: localhost\n{last}");
    assert_eq!(site.send(&head("Content-Length: 8388609"), b"").refusal(), "413 too-much");
    let chunk = [b"800001\r\n".to_vec(), vec![b' '; 0x80_0001]].concat();
    assert_eq!(site.send(&head("Transfer-Encoding: chunked"), &chunk).refusal(), "413 too-much");

    let rows = |count| format!("kind,b [mm],grade,N [kN]\n{}", "demo.post,200,15,300\n".repeat(count));
    assert_eq!(site.post("/api/schedule?name=a.csv", rows(20_001)).refusal(), "413 too-much");
    assert_eq!(site.post("/api/report?name=a.csv", rows(201)).refusal(), "413 too-much");
    assert_eq!(site.post("/api/member?name=a.csv", rows(2)).refusal(), "413 too-much");
    let plates = format!("{{kind: demo.post, plates: [{}]}}", "{t: 1 mm}, ".repeat(201));
    assert_eq!(site.post("/api/member", plates).refusal(), "413 too-much");
    assert_eq!(site.get(&format!("/api/rules?pack=demo&search={}", "a".repeat(501))).refusal(), "400 bad-query");
}

#[test]
fn clients_that_stall_do_not_hold_up_the_others() {
    let site = Site::start(&[]);
    let half_sent = ["GET / HT", "POST /api/member HTTP/1.1\r\nHost: localhost\r\nContent-Length: 99\r\n\r\n{"];
    let stalled = half_sent.iter().cycle().take(20).map(|half| {
        let mut stream = TcpStream::connect(&site.address).unwrap();
        stream.write_all(half.as_bytes()).unwrap();
        stream
    });
    let stalled: Vec<_> = stalled.collect();
    assert_eq!(site.post("/api/member", POST).json()["verdict"], "pass");
    // They are still connected, so the answer did not wait for them to be dropped.
    stalled[1].set_nonblocking(true).unwrap();
    assert_eq!(stalled[1].peek(&mut [0]).unwrap_err().kind(), std::io::ErrorKind::WouldBlock);
}

#[test]
fn it_opens_no_path_that_a_request_names() {
    let site = Site::start(&[]);
    site.folder.write("private.yaml", POST);
    for path in ["/private.yaml", "/rules/demo/pack.yaml", "/common/../private.yaml", "/%2e%2e/private.yaml"] {
        assert_eq!(site.get(path).refusal(), "404 unknown-route", "{path}");
    }
    assert_eq!(site.post("/api/member?name=private.yaml", "").refusal(), "422 no-members");
    assert_eq!(site.get("/api/ledger?pack=rules/demo").refusal(), "422 unknown-pack");
    assert_eq!(site.get("/api/kind?kind=demo.post&rules=.").refusal(), "400 bad-query");
}

#[test]
fn every_answer_carries_the_policy_and_a_report_is_never_a_page_of_the_site() {
    let site = Site::start(&[]);
    let report = site.post("/api/report", POST.replace("P1", "'<img src=x>'"));
    assert!(report.head.contains("content-disposition: attachment"), "{}", report.head);
    assert!(report.text().contains("&lt;img src=x&gt;") && !report.text().contains("<img"));
    for answer in [site.get("/"), site.get("/main.js"), site.get("/api/status"), site.get("/nothing"), report] {
        assert!(answer.head.contains("content-security-policy: default-src 'none'; script-src 'self';"));
        assert!(answer.head.contains("x-content-type-options: nosniff") && !answer.head.contains("unsafe-"));
    }
}

#[test]
fn a_wrong_call_gets_its_cause_in_the_language_asked_for() {
    let site = Site::start(&["--lang", "ru"]);
    assert_eq!(site.get("/api/member").refusal(), "405 wrong-method");
    assert_eq!(site.get("/api/kind").refusal(), "400 bad-query");
    assert_eq!(site.get("/api/status?lang=de").refusal(), "400 bad-query");
    assert_eq!(site.post("/api/report?format=exe", POST).refusal(), "400 bad-query");
    assert_eq!(site.post("/api/member", "{kind: [").status, 422);
    assert_eq!(site.post("/api/schedule?name=a.xlsx", b"PK\x03\x04\xff\xfe").status, 422);
    assert!(site.get("/api/kind?kind=demo.pots").text().contains("возможно, имелось в виду `demo.post`"));
    assert!(site.get("/api/kind?kind=demo.pots&lang=en").text().contains("did you mean `demo.post`"));
}

#[test]
fn it_does_not_start_on_a_taken_port_or_with_broken_rules() {
    let (taken, folder) = (std::net::TcpListener::bind("127.0.0.1:0").unwrap(), folder());
    let run = folder.run(&["serve", "--port", &taken.local_addr().unwrap().port().to_string()]);
    assert!(run.status == 2 && run.stderr.contains("--port 0"), "{}", run.stderr);
    folder.write("rules/demo/post.yaml", super::RULES.replace("R * b^2", "R * b"));
    let run = folder.run(&["serve", "--port", "0", "--rules", "rules"]);
    assert!(run.status == 2 && run.stderr.contains("post.yaml"), "{}", run.stderr);
}
