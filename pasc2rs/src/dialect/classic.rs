//! Jensen and Wirth's Pascal. The other tables say how they differ from this one.

use super::Rules;

pub(super) const RULES: Rules = Rules {
    maxint: (1 << 48) - 1,
    significant: None,
    columns: None,

    // The standard.
    refuses_extensions: false,

    // Symbols and comments.
    has_directives: false,
    has_option_comments: false,
    either_bracket_ends_comment: false,
    comments_hold_other_brackets: false,
    control_characters_are_blanks: false,
    has_mathematical_signs: false,
    has_octal_numbers: false,
    has_hexadecimal_numbers: false,
    has_character_codes: false,
    reals_may_end_in_point: false,
    has_extended_reals: false,

    // Characters.
    has_display_code: false,
    has_dos_code_page: false,

    // Names and declarations.
    has_units: false,
    has_system_unit: false,
    ignores_underscores_in_predefined_names: true,
    names_cover_their_block: false,
    heading_binds_files: true,
    heading_takes_any_variable: false,
    heading_lists_standard_files: false,
    has_named_labels: false,
    has_constant_expressions: false,
    has_typed_constants: false,
    reserves_value: true,
    has_value_part: false,
    has_absolute_variables: false,
    warns_of_pascal_6000_limits: false,

    // Types.
    has_name_equivalence: false,
    records_and_files_are_distinct: false,
    has_sized_integers: false,
    has_short_strings: false,
    has_one_character_strings: true,
    pads_string_constants: true,
    reads_strings: true,
    packed_sets_differ: false,
    sets_hold_only_bytes: false,
    has_unchecked_tags: false,
    has_untyped_files: false,
    has_unbounded_blocks: false,
    has_objects: false,
    has_procedural_types: false,

    // Routines.
    has_routine_parameters: true,
    infers_parameter_lists: true,
    compares_parameter_sections: false,
    has_conformant_arrays: true,
    has_open_parameters: false,
    has_const_parameters: false,
    has_empty_argument_lists: false,
    returns_structured_types: false,
    repeats_headings: false,
    has_routine_directives: false,
    has_machine_code: false,

    // Expressions.
    has_general_designators: false,
    has_addresses: false,
    has_bit_operators: false,
    signs_bind_tightest: false,
    mod_is_never_negative: false,

    // Statements.
    converts_on_assignment: false,
    has_case_ranges: false,
    case_labels_may_repeat: false,
    case_may_match_nothing: false,
    var_arguments_count_as_changes: false,
    loops_may_change_their_variable: false,
    tolerates_stray_reads: false,
    message_takes_one_string: false,
};
