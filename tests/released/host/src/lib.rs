//! The same Pascal through `Build` and through `include_pascal!`. The tests call both.

/// What the build script wrote.
pub mod built {
    pub mod stock {
        include!(concat!(env!("OUT_DIR"), "/stock.rs"));
    }
    pub mod figures {
        include!(concat!(env!("OUT_DIR"), "/figures.rs"));
    }
    pub mod zoo {
        include!(concat!(env!("OUT_DIR"), "/zoo.rs"));
    }
    pub mod till {
        include!(concat!(env!("OUT_DIR"), "/till.rs"));
    }
}

/// What the macro expands to.
pub mod included {
    pub mod stock {
        pascal_macro::include_pascal!(name = "Stock", "legacy/stock.pas");
    }
    pub mod figures {
        pascal_macro::include_pascal!(strict_variants, "legacy/figures.pas");
    }
    pub mod zoo {
        pascal_macro::include_pascal!(dialect = "turbo", "legacy/zoo.pas");
    }
    pub mod till {
        pascal_macro::include_pascal!(dialect = "turbo", "legacy/till.pas");
    }
}
