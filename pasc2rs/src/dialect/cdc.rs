//! PASCAL 6000-3.4.

use super::{Rules, classic};

pub(super) const RULES: Rules = Rules {
    significant: Some(10),
    columns: Some(120),
    has_option_comments: true,
    has_mathematical_signs: true,
    has_octal_numbers: true,
    has_display_code: true,
    has_value_part: true,
    warns_of_pascal_6000_limits: true,
    message_takes_one_string: true,
    ..classic::RULES
};
