//! The command as its users meet it: a process, in a folder, with the real Rust tools.

#[cfg(unix)]
mod accidents;
mod advice;
#[cfg(unix)]
mod browser;
mod cache;
mod explain;
mod external;
mod flags;
mod guards;
#[cfg(unix)]
mod keys;
mod listing;
mod messages;
mod projects;
mod recording;
mod review;
mod running;
mod sandbox;
mod statuses;
#[cfg(unix)]
mod terminal;
#[cfg(unix)]
mod tools;
mod translating;
mod turbo;
mod workspaces;
