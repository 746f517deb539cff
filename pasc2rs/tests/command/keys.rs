//! The keyboard on a real terminal. Cargo fetches the crates of `Crt` for it.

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

/// What a program writes to `keys.txt` when this is typed after its prompt `%`.
fn logged(pascal: &str, typed: String) -> String {
    let sandbox = Sandbox::new();
    sandbox.write("echo.pas", pascal);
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
    sandbox.read("keys.txt").trim().to_owned()
}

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
    let typed = String::from_iter(keys.map(|(_, sent, _)| sent));
    let expected = keys.map(|(.., codes)| codes).join(" ");
    assert_eq!(logged(ECHO, typed), expected, "{keys:?}");
}

#[test]
fn version_3_reads_keys_and_short_lines() {
    let pascal = "var log: Text; key: Char; s: string; n: Integer;
    begin
      Assign(log, 'keys.txt'); Rewrite(log);
      Write('%');
      for n := 1 to 2 do begin Read(Kbd, key); Write(log, Ord(key), ' ') end;
      Read(Kbd, n); Write(log, n, ' ', KeyPressed, ' ', Ord(ReadKey), ' ');
      BufLen := 3; ReadLn(s); Write(log, s, ' ');
      ReadLn(Kbd, s); Write(log, s);
      Close(log)
    end.";
    // The up arrow, a number, a line that is too long and then corrected, and a last line.
    let typed = "\x1B[A42 abcde\x7Fz\rsecret\r";
    assert_eq!(
        logged(pascal, typed.to_owned()),
        "27 72 42 TRUE 32 abz secret"
    );
}
