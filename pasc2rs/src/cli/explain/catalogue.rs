//! What each error number means, read from the text files beside this one.
//!
//! An entry starts with `# NUMBER TITLE` and some prose. If we raise the error, `===` follows, with
//! any flags, and then an example as a diff: `-` before what is wrong, `+` before its fix.

const TEXTS: [&str; 4] = [
    include_str!("symbols.txt"),
    include_str!("declarations.txt"),
    include_str!("statements.txt"),
    include_str!("unraised.txt"),
];

/// Turbo Pascal's run-time errors have numbers of their own.
const TURBO: &str = include_str!("turbo.txt");

pub struct Entry {
    pub title: &'static str,
    pub prose: Vec<&'static str>,
    pub example: Option<Example>,
}

pub struct Example {
    pub flags: &'static str,
    diff: Vec<&'static str>,
}

pub fn find(number: u16) -> Option<Entry> {
    find_in(&TEXTS, number)
}

pub fn find_run_time(number: u16) -> Option<Entry> {
    find_in(&[TURBO], number)
}

fn find_in(texts: &[&'static str], number: u16) -> Option<Entry> {
    let heading = format!("# {number} ");
    let mut lines = texts.iter().flat_map(|text| text.lines());
    let title = lines.find_map(|line| line.strip_prefix(&heading))?;
    let mut prose: Vec<_> = lines.take_while(|line| !line.starts_with('#')).collect();
    let rule = prose.iter().position(|line| line.starts_with("==="));
    let example = rule.map(|at| {
        let mut diff = prose.split_off(at);
        let flags = diff.remove(0).trim_start_matches(['=', ' ']);
        Example { flags, diff }
    });
    Some(Entry {
        title,
        prose,
        example,
    })
}

impl Example {
    pub fn wrong(&self) -> impl Iterator<Item = &str> {
        self.lines('-')
    }

    pub fn mended(&self) -> impl Iterator<Item = &str> {
        self.lines('+')
    }

    fn lines(&self, sign: char) -> impl Iterator<Item = &str> {
        let lines = self.diff.iter();
        lines.filter_map(move |line| line.strip_prefix([' ', sign]))
    }
}
