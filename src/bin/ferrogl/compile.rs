//! Calls the system's compiler.

use std::ffi::OsString;
use std::path::Path;
use std::process::Command;

/// The compiler, given `args` and ferrogl's headers and library.
pub fn compiler(kit: &Path, args: &[OsString]) -> Command {
    let is_cpp = |arg: &OsString| {
        Path::new(arg)
            .extension()
            .is_some_and(|end| ["cpp", "cc", "cxx", "C"].iter().any(|known| end == *known))
    };
    let mut command = Command::new(if args.iter().any(is_cpp) { "c++" } else { "cc" });
    command.arg("-I").arg(kit.join("include")).args(args);
    if !args.iter().any(|arg| ["-c", "-S", "-E", "-fsyntax-only"].iter().any(|flag| arg == *flag)) {
        let lib = kit.join("lib");
        command
            .arg("-L")
            .arg(&lib)
            .args(["-Xlinker", "-rpath", "-Xlinker"])
            .arg(&lib)
            .args(["-lferrogl", "-lm"]);
    }
    command
}

pub fn cannot_start(compiler: &Command, error: &std::io::Error) -> String {
    format!(
        "cannot start the compiler `{}`: {error}. Install one, such as gcc or clang",
        compiler.get_program().display()
    )
}
