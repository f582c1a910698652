//! Has cbindgen write the headers of `include/GL`, but for `gl.h` and `glext.h`.
//!
//! `build/preludes/NAME.h` holds what cbindgen cannot say, such as types. The rest of `NAME.h` is
//! the public constants and functions of `src/NAME/constants.rs` and `src/ffi/NAME`.

use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};

use cbindgen::{Builder, Config, ItemType, Language};

use crate::files_in;

const NOTICE: &str = "/* Part of ferrogl. Generated from its source by cbindgen: do not edit. */";

fn header(name: &str, prelude: &str, sources: &[PathBuf]) -> Result<String, cbindgen::Error> {
    let mut config = Config::default();
    config.export.item_types = vec![ItemType::Constants, ItemType::Functions];
    let builder = Builder::new()
        .with_config(config)
        .with_language(Language::C)
        .with_header(NOTICE)
        .with_include_guard(format!("__{name}_h_"))
        .with_no_includes()
        .with_after_include(prelude.trim_end())
        .with_cpp_compat(true)
        .with_documentation(false);
    let mut text = Vec::new();
    sources.iter().fold(builder, Builder::with_src).generate()?.write(&mut text);
    // C89 has no line comments, which cbindgen puts after its `#endif`s.
    let uncommented = |line: &str| line.split("//").next().unwrap_or(line).trim_end().to_owned();
    Ok(String::from_utf8_lossy(&text).lines().map(|line| uncommented(line) + "\n").collect())
}

/// Writes `GL/*.h` in `out`.
pub fn write(out: &Path) -> Result<(), Box<dyn Error>> {
    let _ = fs::remove_dir_all(out.join("GL"));
    fs::create_dir_all(out.join("GL"))?;
    for prelude in files_in("build/preludes") {
        let name = prelude.file_stem().ok_or("a prelude has no name")?.to_string_lossy();
        if name == "gl" || name == "glext" {
            continue;
        }
        let mut sources = ["", "toolkits/", "winsys/"]
            .map(|floor| format!("src/{floor}{name}/constants.rs").into())
            .to_vec();
        sources.push(format!("src/ffi/{name}.rs").into());
        sources.extend(files_in(format!("src/ffi/{name}")));
        sources.retain(|path: &PathBuf| {
            path.is_file() && path.extension() == Some("rs".as_ref()) && !path.ends_with("mod.rs")
        });
        sources.extend((name == "ferrogl").then(|| "src/gl/techniques.rs".into()));
        let path = out.join(format!("GL/{name}.h"));
        fs::write(&path, header(&name, &fs::read_to_string(&prelude)?, &sources)?)?;
    }
    Ok(())
}
