//! `ReadKey` on a real terminal. Cargo fetches the crates of `Crt` for it.

use crate::sandbox::Sandbox;
use crate::terminal;
use std::io::{self, BufRead, BufReader, Write};
use std::process::Command;
use std::thread;
use std::time::Duration;
use wait_timeout::ChildExt;

const ECHO: &str = "uses Crt;
var log: Text; key: Char;
begin
  Assign(log, 'keys.txt'); Rewrite(log);
  Write('%');
  repeat key := ReadKey; Write(log, Ord(key), ' ') until key = 'q';
  Close(log)
end.";

#[test]
fn keys_with_ctrl_have_the_codes_of_a_pc() {
    // What a terminal sends for each key, and what `ReadKey` gives.
    let keys = [
        ("Ctrl-\\", "\x1C", "28"),
        ("Ctrl-]", "\x1D", "29"),
        ("Ctrl-^", "\x1E", "30"),
        ("Ctrl-_", "\x1F", "31"),
        ("Ctrl-2", "\0", "0 3"),
        ("Ctrl-A", "\x01", "1"),
        ("Ctrl-H", "\x08", "8"),
        ("Ctrl-J", "\n", "10"),
        ("Backspace", "\x7F", "8"),
        ("Enter", "\r", "13"),
        ("without Ctrl", "47 \\", "52 55 32 92"),
        ("the end", "q", "113"),
    ];
    let sandbox = Sandbox::new();
    sandbox.write("echo.pas", ECHO);
    let outcome = sandbox
        .pasc2rs("build echo.pas --dialect turbo -o echo")
        .assert();
    outcome.success().stderr("");

    let (mut person, terminal) = terminal::open();
    let mut child = Command::new(sandbox.path("echo"))
        .current_dir(sandbox.path(""))
        .env("TERM", "xterm")
        .stdin(terminal.try_clone().unwrap())
        .stdout(terminal)
        .spawn()
        .unwrap();
    let typed = String::from_iter(keys.map(|(_, sent, _)| sent));
    thread::spawn(move || {
        let mut shown = BufReader::new(person.try_clone()?);
        // By the prompt, the terminal is raw.
        shown.skip_until(b'%')?;
        person.write_all(typed.as_bytes())?;
        io::copy(&mut shown, &mut io::sink())
    });
    let status = child.wait_timeout(Duration::from_secs(30)).unwrap();
    child.kill().unwrap();
    assert!(status.is_some_and(|it| it.success()), "{status:?}");
    let expected = keys.map(|(.., codes)| codes).join(" ");
    assert_eq!(sandbox.read("keys.txt").trim(), expected, "{keys:?}");
}
