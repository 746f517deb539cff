//! The unit `Crt`: a screen of 80 by 25 cells, with colours and a window, and single keys.
//!
//! With the feature `crt`, under [`main`](crate::main) and on a terminal, the screen is drawn
//! there. Otherwise what is written passes through as plain text, and keys come from standard input.
//!
//! ```
//! use pascal_rt::turbo::{crt::*, prelude::*};
//!
//! let written = pascal_rt::capture("y", || program(|| {
//!     goto_xy(10, 5);
//!     text_color(YELLOW);
//!     write!(output(), "Go on?");
//!     assert!(where_x() == 16 && read_key() == 'y');
//! }));
//! assert_eq!(written.unwrap(), "Go on?");
//! ```

mod keyboard;
mod screen;
mod session;
pub(super) mod settings;
#[cfg_attr(not(feature = "crt"), path = "no_terminal.rs")]
#[cfg_attr(feature = "crt", path = "terminal/mod.rs")]
mod terminal;

pub use keyboard::{delay, key_pressed, read_key};
pub(super) use keyboard::{read_kbd, read_line, scan_keys};
pub(super) use session::{finish, show};
pub use settings::{
    check_break, check_eof, check_snow, direct_video, set_check_break, set_check_eof,
    set_check_snow, set_direct_video,
};

use super::{Text, constants};
use screen::{COLUMNS, NORMAL, Place, ROWS, Screen, TALL_ROWS};
use session::with_screen;

constants! {
    u8, "A colour.":
    BLACK = 0, BLUE = 1, GREEN = 2, CYAN = 3, RED = 4, MAGENTA = 5, BROWN = 6, LIGHT_GRAY = 7,
    DARK_GRAY = 8, LIGHT_BLUE = 9, LIGHT_GREEN = 10, LIGHT_CYAN = 11, LIGHT_RED = 12,
    LIGHT_MAGENTA = 13, YELLOW = 14, WHITE = 15
}
constants!(u8, "What to add to a text colour to make it blink.": BLINK = 128);
constants!(u16, "A text mode.": BW40 = 0, CO40 = 1, BW80 = 2, CO80 = 3, MONO = 7, C40 = 1, C80 = 3);
constants!(u16, "What to add to a text mode for 50 rows.": FONT8X8 = 256);

const BRIGHT: u8 = 0x08;
const BACKGROUND: u8 = 0x70;

/// The unit's initialization: from now on, the console is its screen and keyboard.
pub fn init() {
    with_screen(|_| ());
}

/// `AssignCrt`.
pub fn assign_crt(file: &mut Text) {
    init();
    file.assign("");
}

/// `ClrScr`: clears the window to the background colour.
pub fn clr_scr() {
    with_screen(Screen::clear);
}

/// `ClrEol`.
pub fn clr_eol() {
    with_screen(|screen| screen.clear_row(screen.cursor.y, screen.cursor.x));
}

/// `InsLine`.
pub fn ins_line() {
    with_screen(|screen| screen.insert_row(screen.cursor.y));
}

/// `DelLine`.
pub fn del_line() {
    with_screen(|screen| screen.delete_row(screen.cursor.y));
}

fn from_one(x: u8, y: u8) -> Place {
    Place {
        x: x.wrapping_sub(1),
        y: y.wrapping_sub(1),
    }
}

/// `GotoXY`, counted from 1 in the window. A place outside it is ignored.
pub fn goto_xy(x: u8, y: u8) {
    with_screen(|screen| screen.go_to(from_one(x, y)));
}

/// `WhereX`.
pub fn where_x() -> u8 {
    with_screen(|screen| screen.cursor.x - screen.min.x + 1)
}

/// `WhereY`.
pub fn where_y() -> u8 {
    with_screen(|screen| screen.cursor.y - screen.min.y + 1)
}

/// `Window`. Corners that make none are ignored.
pub fn window(left: u8, top: u8, right: u8, bottom: u8) {
    with_screen(|screen| {
        if screen.set_window(from_one(left, top), from_one(right, bottom)) {
            screen.cursor = screen.min;
        }
    });
}

fn packed(place: Place) -> u16 {
    u16::from_le_bytes([place.x, place.y])
}

fn unpacked(corner: u16) -> Place {
    let [x, y] = corner.to_le_bytes();
    Place { x, y }
}

/// `WindMin`: the window's first column in the low byte and its first row in the high one, from 0.
pub fn wind_min() -> u16 {
    with_screen(|screen| packed(screen.min))
}

/// `WindMax`: like [`wind_min`], for the last column and row.
pub fn wind_max() -> u16 {
    with_screen(|screen| packed(screen.max))
}

/// Assigns to `WindMin`, unless that would make no window.
pub fn set_wind_min(corner: u16) {
    with_screen(|screen| screen.set_window(unpacked(corner), screen.max));
}

/// Assigns to `WindMax`, unless that would make no window.
pub fn set_wind_max(corner: u16) {
    with_screen(|screen| screen.set_window(screen.min, unpacked(corner)));
}

/// `TextAttr`.
pub fn text_attr() -> u8 {
    with_screen(|screen| screen.attribute)
}

/// Assigns to `TextAttr`.
pub fn set_text_attr(attribute: u8) {
    with_screen(|screen| screen.attribute = attribute);
}

/// `TextColor`. Any colour above 15 blinks.
pub fn text_color(color: u8) {
    let blink = if color > WHITE { BLINK } else { 0 };
    set_text_attr(text_attr() & BACKGROUND | color & WHITE | blink);
}

/// `TextBackground`, of which there are eight.
pub fn text_background(color: u8) {
    set_text_attr(text_attr() & !BACKGROUND | (color << 4) & BACKGROUND);
}

/// `HighVideo`.
pub fn high_video() {
    set_text_attr(text_attr() | BRIGHT);
}

/// `LowVideo`.
pub fn low_video() {
    set_text_attr(text_attr() & !BRIGHT);
}

/// `NormVideo`.
pub fn norm_video() {
    set_text_attr(NORMAL);
}

/// `TextMode`: starts over on a clear screen of 40 or 80 columns, and 25 or 50 rows.
pub fn text_mode(mode: u16) {
    let columns = if mode & 0xFF <= CO40 {
        COLUMNS / 2
    } else {
        COLUMNS
    };
    let rows = if mode & FONT8X8 == 0 { ROWS } else { TALL_ROWS };
    session::with(|session| (session.screen, session.mode) = (Screen::new(columns, rows), mode));
}

/// `LastMode`.
pub fn last_mode() -> u16 {
    session::with(|session| session.mode)
}

/// `Sound`. A terminal has no tones, so it is silent.
pub fn sound(_hertz: u16) {}

/// `NoSound`, which has nothing to stop.
pub fn no_sound() {}
