//! Makes the text of a comment fit to be shown.

/// The text of a comment that starts in `column`, without the indentation that its lines share.
pub(super) fn dedent(raw: &str, column: usize) -> String {
    let text = format!("{}{raw}", " ".repeat(column));
    let lines: Vec<String> = text.lines().map(printable).collect();
    let indent = |line: &str| line.len() - line.trim_start_matches(' ').len();
    let filled = lines.iter().filter(|line| !line.is_empty());
    let shared = filled.map(|line| indent(line)).min().unwrap_or(0);
    let lines: Vec<&str> = lines
        .iter()
        .map(|line| line.get(shared..).unwrap_or(""))
        .collect();
    lines.join("\n").trim_start().trim_end().to_owned()
}

/// Expands tabs, and spells out the characters that could disguise the code around them.
fn printable(line: &str) -> String {
    let (mut result, mut last_stop) = (String::new(), 0);
    for character in line.trim_end().chars() {
        match character {
            '\t' => {
                result.push_str(&" ".repeat(8 - result[last_stop..].chars().count() % 8));
                last_stop = result.len();
            }
            '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{2028}' | '\u{2029}' => {
                result.extend(character.escape_unicode());
            }
            _ if character.is_control() => result.push(' '),
            _ => result.push(character),
        }
    }
    result.truncate(result.trim_end().len());
    result
}
