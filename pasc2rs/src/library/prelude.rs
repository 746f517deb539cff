//! What a translation imports from the runtime.

use super::table::TABLE;
use super::{Entry, Section};
use std::collections::HashMap;
use std::sync::LazyLock;

/// One of the runtime's preludes.
#[derive(Debug)]
pub(crate) struct Prelude {
    /// Its path inside `pascal_rt`.
    pub path: &'static str,
    /// The feature of `pascal_rt` that it needs.
    pub feature: Option<&'static str>,
    /// Where a name is looked up, in this order.
    sections: [Section; 3],
    /// What it brings in that a program's own items are not named after.
    reserved: &'static str,
    /// What else needs it. A program keeps these names, which Rust callers may know its items by.
    unreserved: &'static str,
    /// The paths inside `pascal_rt` that are imported one by one, where they are used.
    pub imports: &'static [&'static str],
}

impl Prelude {
    pub const CLASSIC: &Self = &Self {
        path: "prelude",
        feature: None,
        sections: [Section::Classic, Section::All, Section::Turbo],
        reserved: "Int Subrange Array Str Set Ranges Ptr Heap Frame Frames Overlay File Text Ordinal \
            Conformant int real narrow ord chr sqr sqrt ln round trunc nonzero upto downto \
            no_case no_variant halt field fixed floating boolean",
        unreserved: "succ pred within",
        imports: &["cdc", "cdc::Char", "cdc::dc", "debug", "debug::Var", "iso"],
    };

    pub const TURBO: &Self = &Self {
        path: "turbo::prelude",
        feature: Some("turbo"),
        sections: [Section::Turbo, Section::All, Section::Classic],
        reserved: "PI Array OpenArray Char File Text UntypedFile Bytes BytesMut Comp Double Extended \
            Layout Overlay Real SetOf Single MarkedHeap Memory Link WordBool LongBool Ordinal \
            OrOverflow Pointer Set Chars Str Frame Frames Heap Ptr at ch chr up_case run_error \
            ch_dir file_mode get_dir in_out_res input io_result mk_dir output quietly rm_dir \
            set_file_mode set_in_out_res use_utf8 field fixed fixed_87 floating floating_87 \
            div hi lo odd rem shl shr swap fill_char move_bytes move_within mark abs exp frac \
            int ln nonzero round round_87 single sqr sqrt trunc downto narrow ord pred succ \
            upto within mem_avail clear_error_addr exit_code halt has_error_addr param_count \
            param_str program program_with_exit set_exit_code rand_seed random random_real \
            randomize set_rand_seed copy length pos val boolean no_variant cast load store \
            view view_mut high or_overflow",
        unreserved: "finite real48 Addr Region HeapRegion SettingRegion bytes_from copy_bytes \
            bytes_from_mut put_bytes free offset_of! addresses!",
        imports: &[
            "turbo::crt",
            "turbo::win_crt",
            "turbo::dos",
            "turbo::strings",
            "turbo::pchar",
            "turbo::printer",
            "turbo::overlay",
            "turbo::turbo3",
        ],
    };

    /// The entry that the model means by a path, which has a dot before it if it is a method.
    pub fn find(&self, path: &str) -> Option<Entry> {
        static BY_PATH: LazyLock<HashMap<(Section, bool, &str), Entry>> = LazyLock::new(|| {
            let keyed = TABLE
                .iter()
                .rev()
                .map(|(entry, section, facts)| ((*section, entry.is_method(), facts.path), *entry));
            keyed.collect()
        });
        let (is_method, path) = path
            .strip_prefix('.')
            .map_or((false, path), |it| (true, it));
        let found = |section| BY_PATH.get(&(section, is_method, path)).copied();
        self.sections.into_iter().find_map(found)
    }

    pub fn reserved(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.reserved.split(' ')
    }

    /// Whether a program may have an item of this name, which then hides the prelude's.
    pub fn may_be_hidden(&self, name: &str) -> bool {
        self.unreserved.split(' ').any(|known| known == name)
    }

    /// Whether a name needs this prelude.
    pub fn has(&self, name: &str) -> bool {
        let mut names = self.reserved().chain(self.unreserved.split(' '));
        names.any(|known| known == name)
    }
}

#[cfg(test)]
mod tests {
    use super::{Entry, Prelude};

    #[test]
    fn a_prelude_finds_its_own_entry_first() {
        assert_eq!(Prelude::CLASSIC.find(".read_int"), Some(Entry::ReadInt));
        assert_eq!(Prelude::TURBO.find(".read_int"), Some(Entry::TurboReadInt));
        assert_eq!(Prelude::TURBO.find("halt"), Some(Entry::Halt));
    }

    #[test]
    fn a_dot_tells_a_method_from_a_function() {
        assert_eq!(Prelude::TURBO.find("swap"), Some(Entry::SwapBytes));
        assert_eq!(Prelude::TURBO.find(".swap"), Some(Entry::Swap));
        assert_eq!(Prelude::CLASSIC.find(".narrow"), None);
    }
}
