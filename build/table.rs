//! Declares the files of entry points that `ffi/gl/mod.rs` does not yet.

pub fn add(out: &std::path::Path) -> std::io::Result<()> {
    let (declared, mut modules) = (std::fs::read_to_string("src/ffi/gl/mod.rs")?, String::new());
    for path in crate::files_in(std::path::absolute("src/ffi/gl")?) {
        let name = path.file_stem().unwrap_or_default().to_string_lossy();
        let file = if path.is_dir() { path.join("mod.rs") } else { path.clone() };
        if file.extension() == Some("rs".as_ref())
            && name != "mod"
            && !declared.contains(&format!("mod {name};"))
        {
            modules += &format!("#[path = {file:?}] pub(super) mod {name};");
        }
    }
    std::fs::write(out.join("modules.rs"), modules)
}
