//! Where in the program a call was made.
//!
//! A frame has thousands of calls and a report names a few. So a [`Site`] is only a number for a list
//! of return addresses, and the debug information is read when a report asks for its lines.

use std::collections::HashMap;
use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::{Arc, LazyLock};

use parking_lot::Mutex;

/// The innermost frames that are kept: this library's own, and several of the program's.
const DEPTH: usize = 24;
/// A recursive program has stacks without number, and must not fill the memory with them.
const MOST: usize = 1 << 16;

/// A call stack. Equal stacks have equal numbers, and the default is one that is not known.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Site(u32);

/// A line of the program.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Line {
    pub path: PathBuf,
    pub number: u32,
}

#[derive(Default)]
struct Stacks {
    numbers: HashMap<Arc<[usize]>, Site>,
    /// The stack of each site, from number 1.
    all: Vec<Arc<[usize]>>,
}

static STACKS: LazyLock<Mutex<Stacks>> = LazyLock::new(Mutex::default);

impl Site {
    /// That of the call which is being made.
    #[inline(always)]
    pub fn here() -> Self {
        let (mut stack, mut depth) = ([0; DEPTH], 0);
        backtrace::trace(|frame| {
            stack[depth] = frame.ip() as usize;
            depth += 1;
            depth < DEPTH
        });
        Self::of(&stack[..depth])
    }

    fn of(stack: &[usize]) -> Self {
        let Stacks { numbers, all } = &mut *STACKS.lock();
        match numbers.get(stack) {
            Some(&site) => site,
            None if all.len() == MOST => Self::default(),
            None => {
                all.push(stack.into());
                let site = Self(all.len() as u32);
                numbers.insert(all[all.len() - 1].clone(), site);
                site
            }
        }
    }

    pub(super) fn is_known(self) -> bool {
        self != Self::default()
    }

    /// The program's lines on the stack, innermost first. There are none without debug information.
    pub(super) fn lines(self) -> Vec<Line> {
        let stack = self.0.checked_sub(1).map(|index| STACKS.lock().all[index as usize].clone());
        stack.map(|stack| lines_of(&stack)).unwrap_or_default()
    }

    pub(super) fn line(self) -> Option<Line> {
        self.lines().into_iter().next()
    }

    /// " at FILE:LINE", or nothing where that is not known.
    pub(super) fn at(self) -> String {
        self.line().map(|line| format!(" at {line}")).unwrap_or_default()
    }

    /// " (called from FILE:LINE)", or nothing where the program has no second line on the stack.
    pub(super) fn caller(self) -> String {
        self.lines().get(1).map(|line| format!(" (called from {line})")).unwrap_or_default()
    }
}

/// The program's lines among these return addresses, out to where a library called it back.
pub(super) fn lines_of(stack: &[usize]) -> Vec<Line> {
    static KNOWN: LazyLock<Mutex<HashMap<usize, Vec<Line>>>> = LazyLock::new(Mutex::default);
    let resolve = |&address: &usize| {
        let mut lines = Vec::new();
        backtrace::resolve(address as *mut _, |symbol| {
            let place = symbol.filename().filter(|path| is_the_programs(path)).zip(symbol.lineno());
            lines.extend(place.map(|(path, number)| Line { path: path.into(), number }));
        });
        lines
    };
    let mut known = KNOWN.lock();
    let frames = stack.iter().map(|&it| known.entry(it).or_insert_with_key(resolve).clone());
    frames.skip_while(Vec::is_empty).take_while(|lines| !lines.is_empty()).flatten().collect()
}

/// Whether a source file is neither this library's nor the system's.
fn is_the_programs(path: &Path) -> bool {
    /// Where the C library or Wine has debug information, its paths start like these.
    #[rustfmt::skip]
    const SYSTEM: [&str; 18] = [
        "./assert", "./csu", "./debug", "./libio", "./malloc", "./misc", "./nptl", "./signal",
        "./stdio-common", "./stdlib", "./string", "../sysdeps", "/usr/include",
        "dlls/kernel32", "dlls/kernelbase", "dlls/msvcrt", "dlls/ntdll", "dlls/winecrt0",
    ];
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let is_ours = name.ends_with(".rs") || name.starts_with("ferrogl_");
    !is_ours && !SYSTEM.iter().any(|start| path.starts_with(start))
}

/// The path is given from the current directory, if it lies there.
impl fmt::Display for Line {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let here = std::env::current_dir().unwrap_or_default();
        let path = self.path.strip_prefix(here).or(self.path.strip_prefix("."));
        write!(out, "{}:{}", path.unwrap_or(&self.path).display(), self.number)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn equal_stacks_are_one_site() {
        let [a, b, c] = [&[1, 2][..], &[1, 3], &[1, 2]].map(Site::of);
        assert!(a == c && a != b && a.is_known());
    }

    #[test]
    fn libraries_are_not_the_program() {
        let others = ["src/ffi/current.rs", "./stdlib/abort.c", "/usr/include/c++/12/vector"];
        assert!(!others.iter().any(|path| is_the_programs(path.as_ref())));
        assert!(is_the_programs("/home/ada/stdlib/main.c".as_ref()));
    }
}
