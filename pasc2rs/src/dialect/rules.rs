//! Everything in which dialects differ. The lexer, the parser and the checker ask for one of these
//! features, and never which dialect it is.
//!
//! Not every mixture is a language: strings with a length, objects, procedural types and addresses
//! build on `has_system_unit`, `has_sized_integers` and `has_general_designators`.

#[derive(Clone, Copy, Debug)]
pub(crate) struct Rules {
    pub maxint: i64,
    /// How many characters of a name count.
    pub significant: Option<usize>,
    /// How many characters of a line count.
    pub columns: Option<usize>,

    // The standard.
    /// What ISO 7185 lacks is an error that says so.
    pub refuses_extensions: bool,

    // Symbols and comments.
    /// `{$I file}`, `{$IFDEF X}` and switches such as `{$R+}` are followed.
    pub has_directives: bool,
    /// A comment such as `(*$T-,P+*)` sets options.
    pub has_option_comments: bool,

    /// `(* this }` is a whole comment.
    pub either_bracket_ends_comment: bool,
    /// `(* { } *)` is a usual way to leave code out, so it gets no warning.
    pub comments_hold_other_brackets: bool,
    /// They separate symbols, as a blank does.
    pub control_characters_are_blanks: bool,
    /// `≠`, `≤`, `∧` and their like.
    pub has_mathematical_signs: bool,
    /// `777B`.
    pub has_octal_numbers: bool,
    /// `$FF`.
    pub has_hexadecimal_numbers: bool,
    /// `#13` and `^M`, which join the strings beside them.
    pub has_character_codes: bool,
    /// `5.` is a real.
    pub reals_may_end_in_point: bool,
    /// The coprocessor's `Double`, `Extended` and the rest, so a constant may pass 64 bits.
    pub has_extended_reals: bool,

    // Characters.
    /// A character is one of the 64 codes of the CDC 6000.
    pub has_display_code: bool,
    /// A character is a byte in a code page of DOS.
    pub has_dos_code_page: bool,

    // Names and declarations.
    /// `unit`, `uses`, and names such as `Crt.ClrScr`.
    pub has_units: bool,
    /// The predefined names are those of the unit `System`, not those of the Report.
    pub has_system_unit: bool,
    /// `read_ln` is `readln`.
    pub ignores_underscores_in_predefined_names: bool,
    /// A declaration hides an outer name from the start of its block or record.
    pub names_cover_their_block: bool,
    /// The files in the program's heading are its external files.
    pub heading_binds_files: bool,
    /// The program's heading may also name variables that are no files.
    pub heading_takes_any_variable: bool,
    /// `input` and `output` exist only if the heading names them.
    pub heading_lists_standard_files: bool,
    /// A label may be a name.
    pub has_named_labels: bool,
    /// Wherever a constant stands, an expression may, and it is worked out at once.
    pub has_constant_expressions: bool,
    /// `const Size: Integer = 5`.
    pub has_typed_constants: bool,
    /// `value` starts a part of a block, even if only to be refused.
    pub reserves_value: bool,
    /// That part gives variables their first values.
    pub has_value_part: bool,
    /// `var Bytes: TBytes absolute Number`.
    pub has_absolute_variables: bool,
    /// What we accept and that compiler refused gets a warning.
    pub warns_of_pascal_6000_limits: bool,

    // Types.
    /// Two types are the same only if they are one type, whatever their structure.
    pub has_name_equivalence: bool,
    /// No two record or file types are the same, though other types go by their structure.
    pub records_and_files_are_distinct: bool,
    /// `Byte`, `Word`, `LongInt` and the rest. An operation has the width of its operands.
    pub has_sized_integers: bool,
    /// `string[80]`, which has a length of its own.
    pub has_short_strings: bool,
    /// `packed array [1..1] of char` is a string.
    pub has_one_character_strings: bool,
    /// A string constant may be shorter than the array that it is assigned to.
    pub pads_string_constants: bool,
    /// `read` fills an array of characters.
    pub reads_strings: bool,
    /// A packed set is not compatible with one that is not packed.
    pub packed_sets_differ: bool,
    /// The members of a set lie in 0..255.
    pub sets_hold_only_bytes: bool,
    /// A variant part may have a tag of any type.
    pub has_unchecked_tags: bool,
    /// `file` with no `of`, and `Text[size]`.
    pub has_untyped_files: bool,
    /// Behind a pointer, an array of one element stands for as many as `GetMem` gives.
    pub has_unbounded_blocks: bool,
    /// `object`, with methods, constructors and `inherited`.
    pub has_objects: bool,
    /// `type Curve = function(x: Real): Real`.
    pub has_procedural_types: bool,

    // Routines.
    /// A parameter may be the heading of a routine.
    pub has_routine_parameters: bool,
    /// Such a heading may leave out its parameters.
    pub infers_parameter_lists: bool,
    /// `(a, b: T)` and `(a: T; b: T)` are different parameter lists.
    pub compares_parameter_sections: bool,
    /// `var a: array [low..high: integer] of real`.
    pub has_conformant_arrays: bool,
    /// Open arrays, open strings and untyped parameters, so that an argument may have another type.
    pub has_open_parameters: bool,
    /// `const s: string`.
    pub has_const_parameters: bool,
    /// `Show()`.
    pub has_empty_argument_lists: bool,
    /// A function may return anything but a file.
    pub returns_structured_types: bool,
    /// A heading may come before its body without `forward`, and the body may repeat it.
    pub repeats_headings: bool,
    /// `far`, `near`, `interrupt`, `overlay` and their like.
    pub has_routine_directives: bool,
    /// `asm`, `inline`, routines from object files, and addresses such as `Mem[$B800:0]`.
    pub has_machine_code: bool,

    // Expressions.
    /// Calls, typecasts and selectors chain freely, as in `List.Find(key)^.Show`, and any such
    /// chain may be a statement.
    pub has_general_designators: bool,
    /// `@x`.
    pub has_addresses: bool,
    /// `xor`, `shl` and `shr`.
    pub has_bit_operators: bool,
    /// A sign belongs to a factor, so `a * -b` is valid.
    pub signs_bind_tightest: bool,
    /// `-1 mod 5` is 4.
    pub mod_is_never_negative: bool,

    // Statements.
    /// Strings, pointers and routines change their types when they are assigned.
    pub converts_on_assignment: bool,
    /// `1..9` as a label of `case`.
    pub has_case_ranges: bool,
    /// The first arm with the label is taken.
    pub case_labels_may_repeat: bool,
    /// A `case` in which no label matches does nothing.
    pub case_may_match_nothing: bool,
    /// What may not be assigned may not be a `var` argument either.
    pub var_arguments_count_as_changes: bool,
    /// The body of a `for` may assign its control variable.
    pub loops_may_change_their_variable: bool,
    /// Programs read outside their variables, and must go on.
    pub tolerates_stray_reads: bool,
    /// The other arguments of `message` only say how to log it.
    pub message_takes_one_string: bool,
}
