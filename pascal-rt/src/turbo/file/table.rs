//! The thread's files: their names, and what each open one is connected to.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::fs::{self, OpenOptions};
use std::path::{Path, PathBuf};

use super::console;
use super::disk::Disk;
use super::names::{self, Target};
use super::status::*;
use crate::turbo::{Char, Str, crt};

/// Where a file variable's state is. The default has not been assigned.
#[derive(Clone, Copy, Debug, Default)]
pub struct Handle {
    number: u32,
    pub(super) quiet: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Access {
    Read,
    Write,
    Both,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Opening {
    Existing,
    Emptied,
}

pub(super) enum Channel {
    Console,
    /// Single keys, which are not echoed.
    Keyboard,
    Null,
    Disk(Disk),
}

pub(super) struct Open {
    pub(super) channel: Channel,
    pub(super) access: Access,
    pub(super) record_size: usize,
    /// Whether a text's last byte was a carriage return.
    pub(super) after_return: bool,
}

struct Entry {
    name: Box<[Char]>,
    open: Option<Box<Open>>,
}

struct Table {
    entries: Vec<Entry>,
    /// The numbers of the open files. Closed ones may be far more.
    open: BTreeSet<u32>,
}

thread_local! {
    static TABLE: RefCell<Table> = RefCell::default();
}

impl Default for Table {
    /// `Input`, `Output`, `Lst`, `Con` and `Kbd`.
    fn default() -> Self {
        let console = |access| Entry {
            name: Box::new([]),
            open: Some(Open::new(Channel::Console, access)),
        };
        let device = |name| Entry {
            name: <Str>::of(name).as_slice().into(),
            open: None,
        };
        Self {
            entries: vec![
                console(Access::Read),
                console(Access::Write),
                device("PRN"),
                device("CON:"),
                device("KBD:"),
            ],
            open: BTreeSet::new(),
        }
    }
}

impl Table {
    #[inline]
    fn entry(&mut self, number: u32) -> Option<&mut Entry> {
        self.entries.get_mut(number.wrapping_sub(1) as usize)
    }
}

impl Open {
    fn new(channel: Channel, access: Access) -> Box<Self> {
        Box::new(Self {
            channel,
            access,
            record_size: 1,
            after_return: false,
        })
    }

    /// Lends the bytes that come next to `action`, which says how many it used. None means the end.
    #[inline]
    pub(super) fn scan<T>(&mut self, action: impl FnOnce(&[u8]) -> (usize, T)) -> Outcome<T> {
        match &mut self.channel {
            Channel::Console => console::scan_line(action),
            Channel::Keyboard => crt::scan_keys(action),
            Channel::Null => Ok(action(&[]).1),
            Channel::Disk(disk) => {
                let (used, value) = action(disk.ready()?);
                disk.consume(used);
                Ok(value)
            }
        }
    }

    #[inline]
    pub(super) fn write(&mut self, bytes: &[u8]) -> Outcome {
        match &mut self.channel {
            Channel::Console | Channel::Keyboard => console::write(bytes),
            Channel::Null => {}
            Channel::Disk(disk) => disk.write(bytes)?,
        }
        Ok(())
    }

    pub(super) fn flush(&mut self) -> Outcome {
        match &mut self.channel {
            Channel::Console | Channel::Keyboard => console::flush(),
            Channel::Null => {}
            Channel::Disk(disk) => disk.flush()?,
        }
        Ok(())
    }

    pub(super) fn disk(&mut self) -> Outcome<&mut Disk> {
        match &mut self.channel {
            Channel::Disk(disk) => Ok(disk),
            _ => Err(INVALID_HANDLE),
        }
    }
}

impl Handle {
    pub(super) const INPUT: Self = Self::numbered(1);
    pub(super) const OUTPUT: Self = Self::numbered(2);
    pub(super) const PRINTER: Self = Self::numbered(3);
    pub(super) const CONSOLE: Self = Self::numbered(4);
    pub(super) const KEYBOARD: Self = Self::numbered(5);

    const fn numbered(number: u32) -> Self {
        Self {
            number,
            quiet: false,
        }
    }

    pub(super) fn assign(&mut self, name: Str) {
        let entry = Entry {
            name: name.as_slice().into(),
            open: None,
        };
        TABLE.with_borrow_mut(|table| match table.entry(self.number) {
            Some(old) => *old = entry,
            None => {
                table.entries.push(entry);
                self.number = table.entries.len() as u32;
            }
        });
    }

    fn name(self) -> Outcome<Str> {
        TABLE.with_borrow_mut(|table| {
            Ok(Str::of(
                &*table.entry(self.number).ok_or(NOT_ASSIGNED)?.name,
            ))
        })
    }

    pub(in crate::turbo) fn path(self) -> Outcome<PathBuf> {
        match names::target(&self.name()?) {
            Target::Disk(path) => Ok(path),
            _ => Err(FILE_NOT_FOUND),
        }
    }

    pub(super) fn is_open(self) -> bool {
        self.with_open(|_| Ok(())).is_ok()
    }

    #[inline]
    #[track_caller]
    pub(super) fn checked<T>(self, operation: impl FnOnce() -> Outcome<T>) -> Option<T> {
        checked(self.quiet, || self.name().unwrap_or_default(), operation)
    }

    #[inline]
    pub(super) fn with_open<T>(self, action: impl FnOnce(&mut Open) -> Outcome<T>) -> Outcome<T> {
        TABLE.with_borrow_mut(|table| {
            let open = table
                .entry(self.number)
                .and_then(|entry| entry.open.as_mut());
            action(open.ok_or(NOT_OPEN)?)
        })
    }

    /// Applies `action` to the system's file, which has all that was written.
    pub(in crate::turbo) fn with_system_file<T>(
        self,
        action: impl FnOnce(&fs::File) -> Outcome<T>,
    ) -> Outcome<T> {
        self.with_open(|open| {
            open.flush()?;
            action(&open.disk()?.file)
        })
    }

    /// Does `action` to the open file, under the rules of `{$I}`.
    #[inline]
    #[track_caller]
    pub(super) fn operate<T>(self, action: impl FnOnce(&mut Open) -> Outcome<T>) -> Option<T> {
        self.checked(|| self.with_open(action))
    }

    fn replace_open(self, open: Option<Box<Open>>) -> Option<Box<Open>> {
        TABLE.with_borrow_mut(|table| {
            match open {
                Some(_) => table.open.insert(self.number),
                None => table.open.remove(&self.number),
            };
            std::mem::replace(&mut table.entry(self.number)?.open, open)
        })
    }

    pub(super) fn open(self, opening: Opening, access: Access) -> Outcome {
        let name = self.name()?;
        if let Some(mut old) = self.replace_open(None) {
            old.flush()?;
        }
        flush_all();
        let channel = match names::target(&name) {
            Target::Console => Channel::Console,
            Target::Keyboard => Channel::Keyboard,
            Target::Null => Channel::Null,
            Target::Printer(path) => {
                let mut disk = open_disk(&path, OpenOptions::new().append(true).create(true))?;
                disk.seek(disk.size()?)?;
                Channel::Disk(disk)
            }
            Target::Disk(path) => {
                let emptied = opening == Opening::Emptied;
                let mut options = OpenOptions::new();
                // Appending reads too, to find a Ctrl-Z.
                options
                    .read(!emptied || access != Access::Write)
                    .write(access != Access::Read);
                Channel::Disk(open_disk(&path, options.create(emptied).truncate(emptied))?)
            }
        };
        self.replace_open(Some(Open::new(channel, access)));
        Ok(())
    }

    #[track_caller]
    pub(super) fn close(self) {
        self.checked(|| self.replace_open(None).ok_or(NOT_OPEN)?.flush());
    }

    #[track_caller]
    pub(super) fn erase(self) {
        self.checked(|| fs::remove_file(self.path()?).map_err(number_of));
    }

    #[track_caller]
    pub(super) fn rename(self, name: Str) {
        self.checked(|| {
            let (old, new) = (self.path()?, names::path(name));
            if old.exists() && new.exists() {
                return Err(ACCESS_DENIED);
            }
            fs::rename(old, new).map_err(number_of)?;
            TABLE.with_borrow_mut(|table| {
                table.entry(self.number).ok_or(NOT_ASSIGNED)?.name = name.as_slice().into();
                Ok(())
            })
        });
    }

    /// A file variable's bytes are its number, and then zeros.
    pub(super) fn encode(self, offset: usize, bytes: &mut [u8]) {
        let mut own = self.number.to_le_bytes().into_iter().skip(offset);
        bytes.fill_with(|| own.next().unwrap_or(0));
    }

    pub(super) fn decode(&mut self, offset: usize, bytes: &[u8]) {
        let mut own = self.number.to_le_bytes();
        for (place, byte) in own.iter_mut().skip(offset).zip(bytes) {
            *place = *byte;
        }
        self.number = u32::from_le_bytes(own);
    }
}

fn open_disk(path: &Path, options: &OpenOptions) -> Outcome<Disk> {
    match options.open(path) {
        Ok(_) if path.is_dir() => Err(ACCESS_DENIED),
        Ok(file) => Ok(Disk::new(file)),
        Err(_) if path.ancestors().skip(1).any(|up| up != "" && !up.is_dir()) => {
            Err(PATH_NOT_FOUND)
        }
        Err(cause) => Err(number_of(cause)),
    }
}

/// Lets other file variables see what was written, and returns the first file that failed. Its
/// bytes stay in its buffer, so closing it will fail too.
pub(in crate::turbo) fn flush_all() -> Option<Handle> {
    let open: Vec<u32> = TABLE.with_borrow(|table| table.open.iter().copied().collect());
    let failed = |file: &Handle| file.with_open(|open| open.disk()?.flush()) == Err(WRITE_FAILED);
    let failures: Vec<Handle> = open
        .into_iter()
        .map(Handle::numbered)
        .filter(failed)
        .collect();
    failures.first().copied()
}

pub(in crate::turbo) fn flush_at_exit() {
    if let Some(file) = flush_all() {
        raise(WRITE_FAILED, file.name().unwrap_or_default());
    }
}

/// Closes all files, and puts everything back as it is when a program starts.
pub(in crate::turbo) fn forget_all() {
    TABLE.take();
    console::forget();
    set_in_out_res(0);
    super::set_file_mode(super::binary::READ_AND_WRITE);
}
