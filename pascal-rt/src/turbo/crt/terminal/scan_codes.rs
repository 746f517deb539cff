//! What a PC's keyboard gives for each key.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use crate::turbo::code_page::coded;

/// The rows of keys that work with Alt, each with the scan code of its first.
const ALT_ROWS: [(&str, u8); 4] = [
    ("qwertyuiop", 16),
    ("asdfghjkl", 30),
    ("zxcvbnm", 44),
    ("1234567890-=", 120),
];

/// One character, or 0 and a scan code, or nothing for a key that a PC lacks.
pub(super) fn codes(key: KeyEvent) -> Vec<u8> {
    let [shift, control, alt] = [
        KeyModifiers::SHIFT,
        KeyModifiers::CONTROL,
        KeyModifiers::ALT,
    ]
    .map(|held| key.modifiers.contains(held));
    let extended = |plain, controlled| vec![0, if control { controlled } else { plain }];
    match key.code {
        KeyCode::Char(c) if alt && !control => ALT_ROWS
            .iter()
            .find_map(|(row, first)| Some(vec![0, first + row.find(c.to_ascii_lowercase())? as u8]))
            .unwrap_or_default(),
        KeyCode::Char(c) if control && c.is_ascii_alphabetic() => vec![c as u8 & 0x1F],
        // With Alt too, it is Windows's AltGr, which types the character.
        KeyCode::Char(c) if control && !alt => with_control(c),
        KeyCode::Char(c) => vec![coded(c).0],
        KeyCode::Backspace if control => vec![127],
        KeyCode::Backspace => vec![8],
        KeyCode::Tab => vec![9],
        KeyCode::Enter if control => vec![10],
        KeyCode::Enter => vec![13],
        KeyCode::Esc => vec![27],
        KeyCode::BackTab => vec![0, 15],
        KeyCode::Home => extended(71, 119),
        KeyCode::Up => extended(72, 141),
        KeyCode::PageUp => extended(73, 132),
        KeyCode::Left => extended(75, 115),
        KeyCode::Right => extended(77, 116),
        KeyCode::End => extended(79, 117),
        KeyCode::Down => extended(80, 145),
        KeyCode::PageDown => extended(81, 118),
        KeyCode::Insert => extended(82, 146),
        KeyCode::Delete => extended(83, 147),
        KeyCode::F(number @ 1..=12) => {
            let held = [alt, control, shift, true]
                .iter()
                .take_while(|&&held| !held)
                .count();
            match number {
                ..=10 => vec![0, [104, 94, 84, 59][held] + (number - 1)],
                _ => vec![0, [139, 137, 135, 133][held] + (number - 11)],
            }
        }
        _ => Vec::new(),
    }
}

/// Ctrl with a key that is no letter.
///
/// A terminal sends one byte for several keys, and crossterm names it after one of them: the bytes
/// 28 to 31 after `4` to `7`, and 0 after the space bar.
fn with_control(key: char) -> Vec<u8> {
    match key {
        '2' | '@' => vec![0, 3],
        ' ' if cfg!(unix) => vec![0, 3],
        '[' => vec![27],
        '\\' | '4' => vec![28],
        ']' | '5' => vec![29],
        '^' | '6' => vec![30],
        '_' | '-' | '7' => vec![31],
        _ => vec![coded(key).0],
    }
}
