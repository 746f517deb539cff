//! Makes each call in `tests/released/commands.txt`, which lists the released commands and flags.

#![cfg(feature = "cli")]

use assert_cmd::Command;
use std::fs;
use std::path::Path;

const FILES: [(&str, &str); 5] = [
    (
        "hello.pas",
        "program hello(output); begin writeln('HELLO') end.",
    ),
    ("wrong.pas", "program wrong(output); begin n := 1 end."),
    (
        "calls.pas",
        "program calls(output);\nprocedure idle; extern;\nbegin idle end.",
    ),
    ("bodies.rs", "pub fn idle() {}"),
    ("input.txt", ""),
];

#[test]
fn each_released_call_gives_its_status() {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in FILES {
        fs::write(folder.path().join(name), text).unwrap();
    }
    let list = include_str!("../../tests/released/commands.txt");
    for line in list.lines().filter(|line| !line.starts_with('#')) {
        let (status, call) = line.split_once(' ').unwrap();
        // The cache of the other tests has the runtime compiled, so it must not be cleared.
        let cache = match call.starts_with("cache") {
            true => folder.path().join("cache"),
            false => Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache"),
        };
        Command::new(env!("CARGO_BIN_EXE_pasc2rs"))
            .args(call.split(' '))
            .current_dir(&folder)
            .env("PASC2RS_CACHE", cache)
            .assert()
            .code(status.parse::<i32>().unwrap());
    }
}
