//! The pieces of C that are compiled on the user's machine, once for each kit and compiler.

use std::path::PathBuf;

use super::compiler::compiler;
use crate::files::cannot;
use crate::kit::Kit;
use crate::{Result, cache};

/// The variable in which the data file finder gets its folders, parted by line ends.
pub const DATA_FOLDERS: &str = "FERROGL_DATA";

/// Compiles a file of the kit's `include` folder to `name`, in a folder of its own.
fn compiled(kit: &Kit, source: &str, flags: &[&str], name: &str) -> Result<PathBuf> {
    let mut command = compiler();
    let folder = kit.lib().with_file_name(cache::name_for((command.get_program(), name)));
    let fill = |draft: &std::path::Path| {
        command
            .args(["-fPIC", "-w", "-xc", "-I"])
            .args([kit.include(), kit.include().join(source)]);
        command.current_dir(kit.lib()).args(flags).arg("-o").arg(draft.join(name));
        let output = command.output()?;
        let messages = String::from_utf8_lossy(&output.stderr).into_owned();
        if output.status.success() { Ok(()) } else { Err(std::io::Error::other(messages)) }
    };
    cache::fill_once(&folder, fill).map_err(cannot("compile", source.as_ref()))?;
    Ok(folder.join(name))
}

/// The object that lets a program open its data files by the names that Windows would accept.
pub fn data_file_finder(kit: &Kit) -> Result<PathBuf> {
    compiled(kit, "compat/ferrogl_data_files.c", &["-c", "-O1"], "data_files.o")
}

/// A `libglfw.so.3` that leads a built program to ferrogl's GLFW.
pub fn glfw_library(kit: &Kit) -> Result<PathBuf> {
    let flags = ["-shared", "-Wl,-soname,libglfw.so.3", "-L.", "-lferrogl"];
    compiled(kit, "GLFW/ferrogl_shim.h", &flags, "libglfw.so.3")
}
