//! Hostile arguments, scarce memory and unusual host processes.

mod random_calls;
