//! Drives the system's compiler, so that programs from any decade and system build as they stand.
//!
//! Leniency comes in three degrees. The flags of `dialect` are always there. An `overlay` answers
//! what the source's outline shows cannot work. `remedies` answer the compiler's complaints, after
//! which it is called again. What is left ends in one line of `advice`.

mod advice;
pub mod arguments;
mod build;
pub mod cached;
mod compiler;
mod dialect;
pub mod headers;
pub mod messages;
mod overlay;
mod packages;
mod remedies;
pub mod support;

use std::ffi::OsString;
use std::path::Path;

use arguments::Arguments;
use build::{Build, Manner};

use crate::Result;
use crate::files::refuse_overwriting;
use crate::kit::Kit;
use crate::source::Language;

/// Why a build stopped.
pub struct Failure {
    /// All that the compiler said.
    pub messages: String,
    /// Which file did not compile, or that the program did not link.
    pub summary: String,
    pub advice: Option<String>,
}

impl Failure {
    pub fn last_line(&self) -> String {
        let advice = self.advice.as_ref().map(|advice| format!(": {advice}"));
        format!("{}{}", self.summary, advice.unwrap_or_default())
    }
}

/// `ferrogl cc`.
pub fn cc(args: &[OsString]) -> Result<bool> {
    let (kit, args) = (Kit::unpack()?, Arguments::parse(args));
    if let Some(output) = args.output.as_ref().map(Path::new) {
        refuse_overwriting(output, args.sources().map(|source| &source.path))?;
        if output.is_file() && Language::of(output).is_some() && !args.preprocesses_only() {
            return Err(format!("will not write over {}: it is a source", output.display()));
        }
    }
    match Build::new(&kit, ".".as_ref(), args, Manner::default())?.run()? {
        Ok(built) => {
            eprint!("{}", built.messages);
            Ok(true)
        }
        Err(failure) => {
            eprint!("{}", failure.messages);
            // Build tools probe the compiler, and want no more than its own words.
            failure.advice.as_ref().map_or(Ok(false), |_| Err(failure.last_line()))
        }
    }
}
