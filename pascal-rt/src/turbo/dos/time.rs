//! The clock, the calendar, and DOS's packed times.

use std::time::{Duration, SystemTime};

use crate::turbo::record;

const DAY: u64 = 24 * 60 * 60;
const FIRST_YEAR: u16 = 1980;

/// A time as `PackTime` takes it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct DateTime {
    /// 1980 to 2107.
    pub year: u16,
    /// From 1.
    pub month: u16,
    /// From 1.
    pub day: u16,
    /// 0 to 23.
    pub hour: u16,
    /// 0 to 59.
    pub min: u16,
    /// 0 to 59. Packing makes it even.
    pub sec: u16,
}

record!(DateTime {
    year: u16,
    month: u16,
    day: u16,
    hour: u16,
    min: u16,
    sec: u16
});

/// The year, month and days of each month from 1970 to the last year that can be packed.
fn months() -> impl Iterator<Item = (u16, u16, u64)> {
    (1970..FIRST_YEAR + 128).flat_map(|year| {
        (1..=12).map(move |month| {
            let days = match month {
                2 => 28 + u64::from(year % 4 == 0 && year != 2100),
                4 | 6 | 9 | 11 => 30,
                _ => 31,
            };
            (year, month, days)
        })
    })
}

fn since_1970(time: SystemTime) -> Duration {
    time.duration_since(SystemTime::UNIX_EPOCH)
        .unwrap_or_default()
}

impl DateTime {
    pub(super) fn of(time: SystemTime) -> Self {
        let seconds = since_1970(time).as_secs();
        let [hour, min, sec] =
            [seconds / 3600 % 24, seconds / 60 % 60, seconds % 60].map(|part| part as u16);
        let mut date = Self {
            hour,
            min,
            sec,
            ..Self::default()
        };
        let mut rest = seconds / DAY;
        for (year, month, days) in months() {
            (date.year, date.month, date.day) = (year, month, rest.min(days - 1) as u16 + 1);
            let Some(later) = rest.checked_sub(days) else {
                break;
            };
            rest = later;
        }
        date
    }

    pub(super) fn system_time(self) -> SystemTime {
        let earlier =
            months().take_while(|&(year, month, _)| (year, month) < (self.year, self.month));
        let days =
            earlier.map(|(.., days)| days).sum::<u64>() + u64::from(self.day.saturating_sub(1));
        let [hour, min, sec] = [self.hour, self.min, self.sec].map(u64::from);
        SystemTime::UNIX_EPOCH + Duration::from_secs(days * DAY + hour * 3600 + min * 60 + sec)
    }

    pub(super) fn packed(self) -> i32 {
        let date = self.year.saturating_sub(FIRST_YEAR) << 9 | self.month << 5 | self.day;
        let time = self.hour << 11 | self.min << 5 | (self.sec / 2);
        i32::from(date) << 16 | i32::from(time)
    }

    pub(super) fn unpacked(packed: i32) -> Self {
        let (date, time) = ((packed >> 16) as u16, packed as u16);
        Self {
            year: FIRST_YEAR + (date >> 9),
            month: date >> 5 & 15,
            day: date & 31,
            hour: time >> 11,
            min: time >> 5 & 63,
            sec: (time & 31) * 2,
        }
    }
}

/// `PackTime`.
pub fn pack_time(time: &DateTime, packed: &mut i32) {
    *packed = time.packed();
}

/// `UnpackTime`.
pub fn unpack_time(packed: i32, time: &mut DateTime) {
    *time = DateTime::unpacked(packed);
}

/// `GetDate`. Sunday is day 0 of the week.
pub fn get_date(year: &mut u16, month: &mut u16, day: &mut u16, day_of_week: &mut u16) {
    let now = crate::system::moment();
    DateTime {
        year: *year,
        month: *month,
        day: *day,
        ..
    } = DateTime::of(now);
    // 1970 began on a Thursday.
    *day_of_week = ((since_1970(now).as_secs() / DAY + 4) % 7) as u16;
}

/// `GetTime`.
pub fn get_time(hour: &mut u16, minute: &mut u16, second: &mut u16, hundredths: &mut u16) {
    let now = crate::system::moment();
    DateTime {
        hour: *hour,
        min: *minute,
        sec: *second,
        ..
    } = DateTime::of(now);
    *hundredths = (since_1970(now).subsec_millis() / 10) as u16;
}
