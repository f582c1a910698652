//! The command on Windows, where it runs built programs and installs DLLs, and compiles nothing.
//!
//! The library itself is `opengl32.dll`, so that GDI finds it. Each other DLL is a `forwarder` to
//! it, and so a process has one copy of the driver whichever it loads.

mod forwarder;
pub mod install;
pub mod run;

use std::borrow::Cow;
use std::ffi::OsString;
use std::path::Path;

use crate::{Result, embedded, files};

const DRIVER: &str = "opengl32";

/// The other libraries that ferrogl stands in for, and whose functions each has.
const FORWARDERS: [(&str, Api); 5] = [
    ("glu32", Api::Glu),
    ("freeglut", Api::Glut),
    ("glut32", Api::Glut),
    // MSYS2's name for it.
    ("libfreeglut", Api::Glut),
    ("osmesa", Api::OsMesa),
];

#[derive(Clone, Copy)]
enum Api {
    Glu,
    Glut,
    OsMesa,
}

impl Api {
    fn has(self, name: &str) -> bool {
        let prefixes: &[&str] = match self {
            Self::Glu => &["glu"],
            Self::Glut => &["glut", "__glut"],
            Self::OsMesa => &["OSMesa"],
        };
        let mut rests = prefixes.iter().filter_map(|prefix| name.strip_prefix(prefix));
        rests.any(|rest| rest.starts_with(char::is_uppercase))
    }
}

/// One of the DLLs.
#[derive(Hash)]
struct Library {
    file_name: String,
    bytes: Cow<'static, [u8]>,
}

impl Library {
    fn all() -> Result<Vec<Self>> {
        let exports = forwarder::exports(embedded::SHARED_LIBRARY)
            .ok_or("the command's copy of the library is damaged")?;
        let named = |name, bytes| Self { file_name: format!("{name}.dll"), bytes };
        let forwarders = FORWARDERS.map(|(name, api)| {
            let names: Vec<_> = exports.names.iter().copied().filter(|it| api.has(it)).collect();
            named(name, forwarder::build(name, DRIVER, exports.machine, &names).into())
        });
        Ok([named(DRIVER, embedded::SHARED_LIBRARY.into())].into_iter().chain(forwarders).collect())
    }

    fn write_in(&self, folder: &Path) -> Result<()> {
        files::write(&folder.join(&self.file_name), &self.bytes)
    }
}

/// The arguments of a subcommand that Windows lacks, which are taken only to say so.
#[derive(clap::Args)]
pub struct Unavailable {
    #[arg(allow_hyphen_values = true, trailing_var_arg = true, hide = true)]
    args: Vec<OsString>,
}

/// Fails, and says what to do in place of `what`.
pub fn cannot_compile<T>(what: &str) -> Result<T> {
    Err(format!(
        "{what} is not available on Windows, where ferrogl does not call a compiler.\n  \
         Build the program yourself, and then: ferrogl run -- PROGRAM.exe\n  \
         `ferrogl install --prefix DIR` gives the headers and DLLs to build it with."
    ))
}
