//! Calls that a user of the first release could have written. They must compile as they stand.

#![allow(clippy::duplicate_mod, reason = "both routes must give the same items")]

mod forms;
mod library;

#[path = "."]
mod built {
    use released_host::built as pascal;

    mod classic;
    mod turbo;
}

#[path = "."]
mod included {
    use released_host::included as pascal;

    mod classic;
    mod turbo;
}
