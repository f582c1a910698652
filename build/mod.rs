//! Generates the GL entry points and the C headers.

mod entry_points;
mod headers;
mod newer;

use std::error::Error;
use std::fs;
use std::path::Path;

pub fn write_all(out: &Path) -> Result<(), Box<dyn Error>> {
    let generated = out.join("entry_points.rs");
    let [table, extensions] =
        ["src/ffi/gl/entry_points.txt", "src/gl/extensions.txt"].map(fs::read_to_string);
    let entry_points::Generated { rust: [early, later], glext_h } =
        entry_points::generate(&table?, &extensions?);
    fs::write(&generated, early)?;
    fs::write(out.join("later_entry_points.rs"), later)?;
    let newer = fs::read_to_string("src/ffi/newer.txt")?;
    fs::write(out.join("newer.rs"), newer::generate(&newer))?;
    fs::write(out.join("needs.txt"), newer::needs(&newer))?;
    headers::write(&generated, out)?;
    fs::write(out.join("GL/glext.h"), glext_h)?;
    headers::list(out)?;
    Ok(())
}
