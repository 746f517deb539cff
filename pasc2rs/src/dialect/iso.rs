//! ISO 7185, level 1.

use super::{Rules, classic};

pub(super) const RULES: Rules = Rules {
    maxint: crate::model::LARGEST_INTEGER,
    refuses_extensions: true,
    either_bracket_ends_comment: true,
    ignores_underscores_in_predefined_names: false,
    names_cover_their_block: true,
    heading_takes_any_variable: true,
    heading_lists_standard_files: true,
    has_name_equivalence: true,
    has_one_character_strings: false,
    pads_string_constants: false,
    reads_strings: false,
    packed_sets_differ: true,
    infers_parameter_lists: false,
    compares_parameter_sections: true,
    mod_is_never_negative: true,
    var_arguments_count_as_changes: true,
    ..classic::RULES
};
