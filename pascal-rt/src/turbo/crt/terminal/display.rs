//! Keeps the terminal looking like the screen, by sending it the cells that differ.

use std::io::{self, IsTerminal, Write};

use crossterm::cursor::MoveTo;
use crossterm::style::{Attribute, Color, SetAttribute, SetBackgroundColor, SetForegroundColor};
use crossterm::{Command, QueueableCommand, terminal};

use crate::text::{console, input};
use crate::turbo::crt::screen::{BLANK_ROW, COLUMNS, NORMAL, Place, ROWS, Row, Screen};
use crate::turbo::crt::{BLACK, BLINK, LIGHT_GRAY};
use crate::turbo::{Char, code_page};

/// What a PC shows for the codes below 32.
const CONTROL_GLYPHS: &str = " ☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼";

#[rustfmt::skip]
const COLORS: [Color; 16] = [
    Color::Black, Color::DarkBlue, Color::DarkGreen, Color::DarkCyan,
    Color::DarkRed, Color::DarkMagenta, Color::DarkYellow, Color::Grey,
    Color::DarkGrey, Color::Blue, Color::Green, Color::Cyan,
    Color::Red, Color::Magenta, Color::Yellow, Color::White,
];

pub(in crate::turbo::crt) struct Display {
    /// What each row of the terminal shows.
    shown: Vec<Row>,
    width: usize,
    /// The screen's row at the top of the terminal, which may be too short for all of them.
    top: usize,
    attribute: u8,
    /// The terminal's cursor.
    at: (usize, usize),
    pending: Vec<u8>,
}

fn glyph(code: u8) -> char {
    match code {
        0..32 => CONTROL_GLYPHS.chars().nth(code.into()).unwrap_or(' '),
        127 => '⌂',
        _ => code_page::shown(Char(code)),
    }
}

impl Display {
    pub(in crate::turbo::crt) fn open() -> Option<Self> {
        if input::is_shared() || !io::stdout().is_terminal() {
            return None;
        }
        let size = terminal::size()
            .ok()
            .filter(|&(width, height)| width > 0 && height > 0);
        let (width, height) = size.unwrap_or((COLUMNS.into(), ROWS.into()));
        console::flush().ok()?;
        #[cfg(unix)]
        super::restore_on_signals();
        let mut display = Self {
            shown: vec![BLANK_ROW; height.into()],
            width: width.into(),
            top: 0,
            attribute: NORMAL,
            at: (0, 0),
            // These push what the terminal shows into its history.
            pending: vec![b'\n'; height.into()],
        };
        display.send(terminal::DisableLineWrap);
        display.send(MoveTo(0, 0));
        Some(display)
    }

    fn send(&mut self, command: impl Command) {
        // Writing to memory cannot fail.
        let _ = self.pending.queue(command);
    }

    fn flush(&mut self) {
        // A terminal that has gone away ends the program with a signal.
        let _ = io::stdout()
            .write_all(&self.pending)
            .and_then(|()| io::stdout().flush());
        self.pending.clear();
    }

    fn move_to(&mut self, x: usize, y: usize) {
        if std::mem::replace(&mut self.at, (x, y)) != (x, y) {
            self.send(MoveTo(x as u16, y as u16));
        }
    }

    fn use_attribute(&mut self, attribute: u8) {
        if std::mem::replace(&mut self.attribute, attribute) == attribute {
            return;
        }
        self.send(SetAttribute(Attribute::Reset));
        // Light gray on black is left to the terminal's own colours.
        let (text, background) = (attribute & 15, attribute >> 4 & 7);
        if (text, background) != (LIGHT_GRAY, BLACK) {
            self.send(SetForegroundColor(COLORS[usize::from(text)]));
            self.send(SetBackgroundColor(COLORS[usize::from(background)]));
        }
        if attribute & BLINK != 0 {
            self.send(SetAttribute(Attribute::SlowBlink));
        }
    }

    fn paint(&mut self, screen: &Screen) {
        let (cursor, height) = (usize::from(screen.cursor.y), self.shown.len());
        let top = self.top.clamp((cursor + 1).saturating_sub(height), cursor);
        while self.top < top {
            self.top += 1;
            self.scroll();
        }
        self.top = top;
        for y in 0..height {
            let row = screen.rows.get(top + y).unwrap_or(&BLANK_ROW);
            if *row == self.shown[y] {
                continue;
            }
            for (x, cell) in row.iter().enumerate().take(self.width) {
                if *cell != self.shown[y][x] {
                    self.move_to(x, y);
                    self.use_attribute(cell.attribute);
                    self.pending
                        .extend(glyph(cell.code).encode_utf8(&mut [0; 4]).bytes());
                    self.at.0 += 1;
                }
            }
            self.shown[y] = *row;
        }
    }

    pub(in crate::turbo::crt) fn draw(&mut self, screen: &Screen) {
        self.paint(screen);
        self.move_to(
            screen.cursor.x.into(),
            usize::from(screen.cursor.y) - self.top,
        );
        if !self.pending.is_empty() {
            self.flush();
        }
    }

    fn scroll(&mut self) {
        self.use_attribute(NORMAL);
        self.move_to(0, self.shown.len() - 1);
        self.pending.push(b'\n');
        self.shown.remove(0);
        self.shown.push(BLANK_ROW);
    }

    /// Lets the terminal scroll too if the window is the whole screen, so that it keeps a history.
    pub(in crate::turbo::crt) fn before_scroll(&mut self, screen: &Screen) {
        let corner = Place {
            x: COLUMNS - 1,
            y: screen.rows.len() as u8 - 1,
        };
        if screen.min == Place::default() && screen.max == corner {
            self.paint(screen);
            self.scroll();
        }
    }

    pub(in crate::turbo::crt) fn ring(&mut self) {
        self.pending.push(0x07);
    }
}

impl Drop for Display {
    /// Leaves the picture, with the cursor below it.
    fn drop(&mut self) {
        self.use_attribute(NORMAL);
        if let Some(last) = self.shown.iter().rposition(|row| *row != BLANK_ROW)
            && last >= self.at.1
        {
            self.move_to(0, last);
            self.pending.extend(b"\r\n");
        }
        self.flush();
        super::restore();
    }
}
