//! Variables seen as bytes: `FillChar`, `Move`, typecasts, `absolute` and untyped parameters.

use std::marker::PhantomData;
use std::ops::{Deref, DerefMut};

use super::Layout;
use crate::turbo::error::{RANGE_CHECK, fail};
use crate::turbo::{Array, Integer, Ordinal};

/// The storage that the variants of a record share: use [`Bytes::load`] and [`BytesMut::store`].
pub type Overlay<const N: usize> = Array<[u8; N], 0>;

/// A variable whose bytes can be read. Reaching outside it is error 201.
///
/// ```
/// use pascal_rt::turbo::prelude::*;
///
/// let mut long = 0x0102_0304;
/// assert_eq!(long.load::<u16>(2), 0x0102);
/// long.store::<Char>(0, ch('A'));
/// assert_eq!(long, 0x0102_0341);
/// ```
pub trait Bytes {
    /// `SizeOf`.
    fn size(&self) -> usize;

    /// How many bytes can be reached from `offset` on.
    #[doc(hidden)]
    #[inline]
    fn room(&self, offset: i64) -> usize {
        (self.size() as i64 - offset).max(0) as usize
    }

    /// Checks some bytes, and says where `copy_out` and `copy_in` find them.
    #[doc(hidden)]
    #[inline]
    #[track_caller]
    fn span(&self, offset: impl Integer, count: impl Integer) -> (usize, usize) {
        span(self.size(), offset, count)
    }

    #[doc(hidden)]
    #[track_caller]
    fn copy_out(&self, offset: usize, bytes: &mut [u8]);

    /// Those from an offset on that Rust keeps as plain bytes too, which may be none.
    #[doc(hidden)]
    #[inline]
    fn plain_from(&self, _offset: usize) -> &[u8] {
        &[]
    }

    /// Those at the start that can be read with no search for their field, which may be none.
    #[doc(hidden)]
    #[inline]
    fn head(&self) -> &[u8] {
        &[]
    }

    /// The value that the bytes from `offset` on are in the layout `L`.
    #[inline]
    #[track_caller]
    fn load<L: Layout>(&self, offset: impl Integer) -> L::Value {
        let mut value = L::Value::default();
        let (head, at) = (self.head(), offset.number() as usize);
        if at < head.len().saturating_sub(L::SIZE.saturating_sub(1)) {
            L::decode(&mut value, 0, &head[at..][..L::SIZE]);
            return value;
        }
        let count = match L::MAY_BE_SHORTER {
            true => self.room(offset.number()).clamp(1, L::SIZE),
            false => L::SIZE,
        };
        let (offset, _) = self.span(offset, count as i64);
        let mut buffer = Buffer::default();
        let bytes = buffer.zeros(count);
        self.copy_out(offset, bytes);
        L::decode(&mut value, 0, bytes);
        value
    }

    /// All the bytes, to pass as an untyped parameter.
    fn to_bytes(&self) -> Vec<u8> {
        let mut bytes = vec![0; self.size()];
        self.copy_out(self.span(0, bytes.len() as i64).0, &mut bytes);
        bytes
    }
}

/// A variable whose bytes can be changed. Reaching outside it is error 201.
pub trait BytesMut: Bytes {
    #[doc(hidden)]
    #[track_caller]
    fn copy_in(&mut self, offset: usize, bytes: &[u8]);

    /// Puts `value` at `offset`, in the layout `L`.
    #[inline]
    #[track_caller]
    fn store<L: Layout>(&mut self, offset: impl Integer, value: L::Value) {
        let (offset, count) = self.span(offset, L::used(&value) as i64);
        let mut buffer = Buffer::default();
        let bytes = buffer.zeros(count);
        L::encode(&value, 0, bytes);
        self.copy_in(offset, bytes);
    }

    /// Takes back what [`to_bytes`](Bytes::to_bytes) gave.
    #[track_caller]
    fn set_bytes(&mut self, bytes: &[u8]) {
        let (offset, _) = self.span(0, bytes.len() as i64);
        self.copy_in(offset, bytes);
    }
}

/// What [`Layout::view`] and [`Layout::view_mut`] give.
pub struct View<L: ?Sized, R>(pub(super) R, pub(super) PhantomData<L>);

impl<L: Layout, R: Deref<Target = L::Value>> Bytes for View<L, R> {
    #[inline]
    fn size(&self) -> usize {
        L::SIZE
    }

    #[inline]
    fn copy_out(&self, offset: usize, bytes: &mut [u8]) {
        L::encode(&self.0, offset, bytes);
    }
}

impl<L: Layout, R: DerefMut<Target = L::Value>> BytesMut for View<L, R> {
    #[inline]
    fn copy_in(&mut self, offset: usize, bytes: &[u8]) {
        L::decode(&mut self.0, offset, bytes);
    }
}

impl<T: Layout<Value = T>> Bytes for T {
    #[inline]
    fn size(&self) -> usize {
        T::SIZE
    }

    #[inline]
    fn copy_out(&self, offset: usize, bytes: &mut [u8]) {
        T::encode(self, offset, bytes);
    }

    #[inline]
    fn plain_from(&self, offset: usize) -> &[u8] {
        T::plain_bytes(self, offset)
    }
}

impl<T: Layout<Value = T>> BytesMut for T {
    #[inline]
    fn copy_in(&mut self, offset: usize, bytes: &[u8]) {
        T::decode(self, offset, bytes);
    }
}

/// `offset` and `count`, checked against a variable of `size` bytes. No bytes fit anywhere.
#[inline]
#[track_caller]
pub(in crate::turbo) fn span(
    size: usize,
    offset: impl Integer,
    count: impl Integer,
) -> (usize, usize) {
    match (offset.number(), count.number()) {
        (_, 0) => (0, 0),
        (offset @ 0.., count @ 1..) if count <= size as i64 - offset => {
            (offset as usize, count as usize)
        }
        (offset, count) => beyond_variable(size, offset, count),
    }
}

#[cold]
#[inline(never)]
#[track_caller]
fn beyond_variable(size: usize, offset: i64, count: i64) -> ! {
    fail(
        RANGE_CHECK,
        format_args!("{count} bytes from offset {offset} on do not fit a variable of {size}"),
    )
}

/// Room for bytes on their way, on the stack if they are few. Unlike a closure, it lets an error
/// on that way name the caller's line.
#[derive(Default)]
struct Buffer {
    few: [u8; 16],
    some: Option<[u8; 256]>,
    many: Option<Vec<u8>>,
}

impl Buffer {
    #[inline(always)]
    fn zeros(&mut self, count: usize) -> &mut [u8] {
        match count {
            ..=16 => &mut self.few[..count],
            17..=256 => &mut self.some.insert([0; 256])[..count],
            _ => self.many.insert(vec![0; count]),
        }
    }
}

/// Lends `count` zero bytes.
#[inline]
pub(in crate::turbo) fn with_buffer<T>(count: usize, action: impl FnOnce(&mut [u8]) -> T) -> T {
    action(Buffer::default().zeros(count))
}

/// `FillChar`, from the byte `offset` of `variable` on.
#[track_caller]
pub fn fill_char(
    variable: &mut (impl BytesMut + ?Sized),
    offset: impl Integer,
    count: impl Integer,
    value: impl Ordinal,
) {
    let (offset, count) = variable.span(offset, count);
    let mut buffer = Buffer::default();
    let bytes = buffer.zeros(count);
    bytes.fill(u8::cast(value));
    variable.copy_in(offset, bytes);
}

/// `Move` between two variables, from the byte offset `from` to the byte offset `to`.
///
/// ```
/// use pascal_rt::turbo::prelude::*;
///
/// let mut name: Str = Str::of("Blaise");
/// move_bytes(&[b'e', b'u'][..], 0, &mut name, 3, 2);
/// move_within(&mut name, 1, 2, 4);
/// assert_eq!(name, "BBleue");
/// ```
#[inline]
#[track_caller]
pub fn move_bytes(
    source: &(impl Bytes + ?Sized),
    from: impl Integer,
    target: &mut (impl BytesMut + ?Sized),
    to: impl Integer,
    count: impl Integer,
) {
    let (from, _) = source.span(from, count);
    let (to, count) = target.span(to, count);
    let mut buffer = Buffer::default();
    let bytes = buffer.zeros(count);
    source.copy_out(from, bytes);
    target.copy_in(to, bytes);
}

/// `Move` inside one variable. The two parts may overlap.
#[track_caller]
pub fn move_within(
    variable: &mut (impl BytesMut + ?Sized),
    from: impl Integer,
    to: impl Integer,
    count: impl Integer,
) {
    let (from, _) = variable.span(from, count);
    let (to, count) = variable.span(to, count);
    let mut buffer = Buffer::default();
    let bytes = buffer.zeros(count);
    variable.copy_out(from, bytes);
    variable.copy_in(to, bytes);
}

/// A copy of some bytes of a variable, for a `Move` whose target Rust cannot borrow beside it.
#[track_caller]
pub fn copy_bytes(
    variable: &(impl Bytes + ?Sized),
    offset: impl Integer,
    count: impl Integer,
) -> Vec<u8> {
    let (offset, count) = variable.span(offset, count);
    let mut bytes = vec![0; count];
    variable.copy_out(offset, &mut bytes);
    bytes
}

/// Stores what [`copy_bytes`] gave, from the byte `offset` of `variable` on.
#[track_caller]
pub fn put_bytes(variable: &mut (impl BytesMut + ?Sized), offset: impl Integer, bytes: Vec<u8>) {
    let (offset, _) = variable.span(offset, bytes.len() as i64);
    variable.copy_in(offset, &bytes);
}

/// How many bytes a variable has from the byte `offset` on.
pub fn bytes_left(variable: &(impl Bytes + ?Sized), offset: impl Integer) -> i32 {
    variable.room(offset.number()) as i32
}
