//! The code generator for this CPU and system, or a stand-in that generates nothing.

#[cfg_attr(all(target_arch = "x86_64", any(unix, windows)), path = "x86/mod.rs")]
#[cfg_attr(not(all(target_arch = "x86_64", any(unix, windows))), path = "absent.rs")]
mod generator;

pub(super) use generator::Code;
