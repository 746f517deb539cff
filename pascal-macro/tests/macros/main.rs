//! The macros as a host program uses them.

#![deny(warnings)]

mod boundary;
mod cases;
mod conformant;
mod dialects;
mod failures;
mod forms;
mod in_place;
mod lexing;
mod state;
mod traits;
mod turbo;
mod turbo_boundary;
mod units;
