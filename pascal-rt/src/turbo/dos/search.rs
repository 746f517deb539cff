//! `FindFirst` and `FindNext`.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::ffi::OsString;
use std::fs;

use super::attributes::{attributes, packed_time};
use super::paths::{split_extension, split_folder};
use super::{DIRECTORY, HIDDEN, VOLUME_ID, reporting};
use crate::turbo::file::status::PATH_NOT_FOUND;
use crate::turbo::file::{flush_all, names};
use crate::turbo::{Array, Bytes, BytesMut, Char, Chars, Str, record};

const NO_MORE_FILES: u16 = 18;

/// A file that was found. Names of over twelve characters do not fit, and are never found.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct SearchRec {
    /// Which search this is.
    pub fill: Array<[u8; 21], 1>,
    /// The attributes.
    pub attr: u8,
    /// The packed time of the last change.
    pub time: i32,
    /// The size in bytes.
    pub size: i32,
    /// The name, in the letter case that it has on disk.
    pub name: Str<12>,
}

record!(SearchRec { fill: Array<[u8; 21], 1>, attr: u8, time: i32, size: i32, name: Str<12> });

/// DOS has no way to end a search, so only this many are remembered.
const MOST_SEARCHES: usize = 4096;

thread_local! {
    /// What each unfinished search has still to give, last first.
    static SEARCHES: RefCell<BTreeMap<i32, Vec<SearchRec>>> = RefCell::default();
    static LAST_SEARCH: Cell<i32> = const { Cell::new(0) };
}

/// Whether one part of a name fits one part of a pattern. As in DOS, a `*` ends the part.
fn part_fits(pattern: &[Char], name: &[Char]) -> bool {
    match (pattern, name) {
        ([Char(b'*'), ..], _) | ([], []) => true,
        ([Char(b'?'), rest @ ..], _) => part_fits(rest, name.get(1..).unwrap_or_default()),
        ([wanted, rest @ ..], [c, more @ ..]) => {
            wanted.0.eq_ignore_ascii_case(&c.0) && part_fits(rest, more)
        }
        _ => false,
    }
}

fn fits(pattern: &[Char], name: &[Char]) -> bool {
    let ((stem, ending), (own_stem, own_ending)) =
        (split_extension(pattern), split_extension(name));
    let [ending, own_ending] = [ending, own_ending].map(|part| part.get(1..).unwrap_or_default());
    part_fits(stem, own_stem) && part_fits(ending, own_ending)
}

/// `FindFirst`: plain files, and folders and hidden ones if `attr` asks, in the order of their names.
pub fn find_first(path: impl Chars, attr: u16, found: &mut SearchRec) {
    flush_all();
    let path = <Str>::of(path);
    let (folder, pattern) = split_folder(path.as_slice());
    let folder = names::path(if folder.is_empty() {
        <Str>::of('.')
    } else {
        Str::of(folder)
    });
    let Ok(entries) = fs::read_dir(&folder) else {
        return reporting(|| Err(PATH_NOT_FOUND));
    };
    let describe = |file: OsString| {
        let name = names::from_host(&file);
        let wanted = name.as_slice().len() <= 12
            && fits(pattern, name.as_slice())
            && attr != VOLUME_ID.into();
        let metadata = wanted.then(|| folder.join(&file).metadata())?.ok()?;
        let own = attributes(&file, &metadata);
        (own & (DIRECTORY | HIDDEN) & !(attr as u8) == 0).then(|| SearchRec {
            attr: own,
            time: packed_time(&metadata),
            size: if metadata.is_dir() {
                0
            } else {
                metadata.len().try_into().unwrap_or(i32::MAX)
            },
            name: Str::of(name),
            ..SearchRec::default()
        })
    };
    let mut files: Vec<OsString> = entries.flatten().map(|entry| entry.file_name()).collect();
    files.sort();
    let all = [".".into(), "..".into()].into_iter().chain(files).rev();
    let number = LAST_SEARCH.get().wrapping_add(1);
    LAST_SEARCH.set(number);
    SEARCHES.with_borrow_mut(|searches| {
        if searches.len() == MOST_SEARCHES {
            searches.pop_first();
        }
        searches.insert(number, all.filter_map(describe).collect());
    });
    found.fill.store::<i32>(0, number);
    find_next(found);
}

/// `FindNext`. After the last file, `DosError` is 18.
pub fn find_next(found: &mut SearchRec) {
    let number = found.fill.load::<i32>(0);
    SEARCHES.with_borrow_mut(|searches| {
        reporting(|| {
            let mut rest = searches.remove(&number).unwrap_or_default();
            *found = SearchRec {
                fill: found.fill,
                ..rest.pop().ok_or(NO_MORE_FILES)?
            };
            if !rest.is_empty() {
                searches.insert(number, rest);
            }
            Ok(())
        });
    });
}
