//! Typed and untyped files.

use std::cell::Cell;
use std::fmt;
use std::marker::PhantomData;

use super::any_file;
use super::status::{ACCESS_DENIED, INVALID_ACCESS_CODE, Outcome, READ_FAILED};
use super::table::{Access, Channel, Handle, Open, Opening};
use crate::turbo::layout::with_buffer;
use crate::turbo::{Bytes, BytesMut, Integer, Layout};

pub(super) const READ_AND_WRITE: u8 = 2;

thread_local! {
    static FILE_MODE: Cell<u8> = const { Cell::new(READ_AND_WRITE) };
}

/// `FileMode`: what `Reset` opens a typed or untyped file for. 0 is reading, 1 writing, 2 both.
pub fn file_mode() -> u8 {
    FILE_MODE.get()
}

/// Assigns to `FileMode`. The bits for sharing have no effect.
pub fn set_file_mode(mode: u8) {
    FILE_MODE.set(mode);
}

/// `file of T`, where `L` is the [`Layout`] of `T`.
///
/// ```
/// use pascal_rt::turbo::prelude::*;
///
/// let path = std::env::temp_dir().join(format!("prices-{}.dat", std::process::id()));
/// let mut prices = File::<Real>::default();
/// prices.assign(path.to_str().unwrap());
/// prices.rewrite();
/// prices.write(&1.5);
/// prices.seek(0);
/// let mut price = 0.0;
/// prices.read(&mut price);
/// assert!(price == 1.5 && prices.eof());
/// prices.close();
/// prices.erase();
/// ```
pub struct File<L> {
    handle: Handle,
    layout: PhantomData<fn() -> L>,
}

/// `file`, whose records have the size that it is opened with.
#[derive(Clone, Copy, Debug, Default)]
pub struct UntypedFile {
    handle: Handle,
}

any_file!([L: 'static] File<L>, 128);
any_file!([] UntypedFile, 128);

impl Handle {
    #[track_caller]
    fn open_records(self, opening: Opening, record_size: usize) {
        self.checked(|| {
            match (opening, file_mode() & 7) {
                (Opening::Emptied, _) => self.open(opening, Access::Both),
                (_, 0) => self.open(opening, Access::Read),
                (_, 1) => self.open(opening, Access::Write),
                // Data files from an archive are often read-only, and most programs only read them.
                (_, READ_AND_WRITE) => match self.open(opening, Access::Both) {
                    Err(ACCESS_DENIED) => self.open(opening, Access::Read),
                    outcome => outcome,
                },
                _ => Err(INVALID_ACCESS_CODE),
            }?;
            self.with_open(|open| {
                open.record_size = record_size.max(1);
                Ok(())
            })
        });
    }
}

impl Open {
    #[inline]
    fn deny(&mut self, access: Access) -> Outcome<&mut Self> {
        if self.access == access {
            Err(ACCESS_DENIED)
        } else {
            Ok(self)
        }
    }

    /// Fills `bytes` as far as the file goes, and says how far that is.
    #[inline]
    fn read(&mut self, bytes: &mut [u8]) -> Outcome<usize> {
        self.deny(Access::Write)?;
        let mut filled = 0;
        while filled < bytes.len() {
            let count = self.scan(|ready| {
                let count = ready.len().min(bytes.len() - filled);
                bytes[filled..][..count].copy_from_slice(&ready[..count]);
                (count, count)
            })?;
            if count == 0 {
                break;
            }
            filled += count;
        }
        Ok(filled)
    }

    fn at_end(&mut self) -> Outcome<bool> {
        self.scan(|ready| (0, ready.is_empty()))
    }

    /// A measure of the file in records. Devices have none, and so 0.
    fn records(&mut self, bytes: impl FnOnce(&super::disk::Disk) -> Outcome<u64>) -> Outcome<i32> {
        let Channel::Disk(disk) = &self.channel else {
            return Ok(0);
        };
        Ok(i32::try_from(bytes(disk)? / self.record_size as u64).unwrap_or(i32::MAX))
    }
}

macro_rules! positions {
    ([$($generics:tt)*] $type:ty) => {
        impl<$($generics)*> $type {
            /// `Eof`.
            #[track_caller]
            pub fn eof(self) -> bool {
                self.handle.operate(Open::at_end).unwrap_or(true)
            }

            /// `FilePos`; -1 after a failure.
            #[track_caller]
            pub fn file_pos(self) -> i32 {
                self.handle.operate(|open| open.records(|disk| Ok(disk.position()))).unwrap_or(-1)
            }

            /// `FileSize`, in whole records; -1 after a failure.
            #[track_caller]
            pub fn file_size(self) -> i32 {
                self.handle.operate(|open| open.records(|disk| disk.size())).unwrap_or(-1)
            }

            /// `Seek`, to a record counted from 0. It may lie beyond the end.
            #[track_caller]
            pub fn seek(self, record: impl Integer) {
                self.handle.operate(|open| {
                    let record = u32::try_from(record.number()).or(Err(READ_FAILED))?;
                    let position = u64::from(record) * open.record_size as u64;
                    open.disk()?.seek(position)
                });
            }

            /// Turbo Pascal 3's `LongFilePos`.
            #[track_caller]
            pub fn long_file_pos(self) -> f64 {
                self.file_pos().into()
            }

            /// Turbo Pascal 3's `LongFileSize`.
            #[track_caller]
            pub fn long_file_size(self) -> f64 {
                self.file_size().into()
            }

            /// Turbo Pascal 3's `LongSeek`.
            #[track_caller]
            pub fn long_seek(self, record: f64) {
                self.seek(crate::turbo::trunc(record));
            }

            /// `Truncate`: ends the file at the current position.
            #[track_caller]
            pub fn truncate(self) {
                self.handle.operate(|open| open.deny(Access::Read)?.disk()?.truncate());
            }

            /// Turbo Pascal 3's `Flush`.
            #[track_caller]
            pub fn flush(self) {
                self.handle.operate(Open::flush);
            }
        }
    };
}

positions!([L] File<L>);
positions!([] UntypedFile);

impl<L: Layout> File<L> {
    /// `Reset`, for what [`file_mode`] says.
    #[track_caller]
    pub fn reset(self) {
        self.handle.open_records(Opening::Existing, L::SIZE);
    }

    /// `Rewrite`, after which the file can be read too.
    #[track_caller]
    pub fn rewrite(self) {
        self.handle.open_records(Opening::Emptied, L::SIZE);
    }

    /// `Read`. At the end it is error 100, and `variable` stays as it is.
    #[track_caller]
    pub fn read(self, variable: &mut L::Value) {
        self.handle.operate(|open| {
            with_buffer(L::SIZE, |bytes| {
                if open.read(bytes)? < L::SIZE {
                    return Err(READ_FAILED);
                }
                L::decode(variable, 0, bytes);
                Ok(())
            })
        });
    }

    /// `Write`.
    #[track_caller]
    pub fn write(self, value: &L::Value) {
        self.handle.operate(|open| {
            with_buffer(L::SIZE, |bytes| {
                L::encode(value, 0, bytes);
                open.deny(Access::Read)?.write(bytes)
            })
        });
    }

    /// The typecast `file(f)`.
    pub fn untyped(self) -> UntypedFile {
        UntypedFile {
            handle: self.handle,
        }
    }
}

impl UntypedFile {
    /// `Reset`, for what [`file_mode`] says. Pascal's default for `record_size` is 128.
    #[track_caller]
    pub fn reset(self, record_size: u16) {
        self.handle
            .open_records(Opening::Existing, record_size.into());
    }

    /// `Rewrite`, after which the file can be read too.
    #[track_caller]
    pub fn rewrite(self, record_size: u16) {
        self.handle
            .open_records(Opening::Emptied, record_size.into());
    }

    /// `BlockRead` of `count` records, to the byte `offset` of `buffer`. Fewer are error 100.
    #[track_caller]
    pub fn block_read(
        self,
        buffer: &mut (impl BytesMut + ?Sized),
        offset: impl Integer,
        count: u16,
    ) {
        if self.block_read_some(buffer, offset, count) < count {
            self.handle.checked(|| Err::<(), _>(READ_FAILED));
        }
    }

    /// `BlockRead` with a result: the number of whole records that there were.
    #[track_caller]
    pub fn block_read_some(
        self,
        buffer: &mut (impl BytesMut + ?Sized),
        offset: impl Integer,
        count: u16,
    ) -> u16 {
        let read = self.handle.operate(|open| {
            let mut bytes = vec![0; usize::from(count) * open.record_size];
            let filled = open.read(&mut bytes)?;
            bytes.truncate(filled);
            Ok((bytes, filled / open.record_size))
        });
        let (bytes, records) = read.unwrap_or_default();
        let (offset, _) = buffer.span(offset, bytes.len() as i64);
        buffer.copy_in(offset, &bytes);
        records as u16
    }

    /// `BlockWrite` of `count` records, from the byte `offset` of `buffer`. It returns `count`, or
    /// 0 after a failure.
    #[track_caller]
    pub fn block_write(
        self,
        buffer: &(impl Bytes + ?Sized),
        offset: impl Integer,
        count: u16,
    ) -> u16 {
        let Some(record_size) = self.handle.operate(|open| Ok(open.record_size)) else {
            return 0;
        };
        let (offset, length) = buffer.span(offset, i64::from(count) * record_size as i64);
        let written = self.handle.operate(|open| {
            with_buffer(length, |bytes| {
                buffer.copy_out(offset, bytes);
                open.deny(Access::Read)?.write(bytes)
            })
        });
        written.map_or(0, |()| count)
    }
}

// Deriving these would demand the same traits of `L`.

impl<L> Default for File<L> {
    fn default() -> Self {
        Self {
            handle: Handle::default(),
            layout: PhantomData,
        }
    }
}

impl<L> Clone for File<L> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<L> Copy for File<L> {}

impl<L> fmt::Debug for File<L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("File").field(&self.handle).finish()
    }
}
