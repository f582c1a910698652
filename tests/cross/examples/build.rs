//! Makes a module of each example that saves a picture, and a function of the same name that the
//! host can call. There are no files here, so `save_png` becomes `compare_with`.

use std::path::Path;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    let root = Path::new("../../..").canonicalize()?;
    let (examples, gallery) = (root.join("examples"), root.join("docs/gallery"));
    println!("cargo::rerun-if-changed={}", examples.display());
    let mut paths = Vec::from_iter(examples.read_dir()?.flatten().map(|entry| entry.path()));
    paths.sort();
    let mut code = String::new();
    for path in paths {
        let name = path.file_stem().unwrap_or_default().display();
        let (source, save) = (fs::read_to_string(&path)?, format!(".save_png(\"{name}.png\")"));
        if source.contains(&save) {
            let picture = gallery.join(format!("{name}.png"));
            let source = source.replace(&save, &format!(".compare_with(include_bytes!({picture:?}))"));
            code += &format!(
                "mod {name} {{
                    {source}
                    use crate::Compare;
                    #[unsafe(export_name = \"example_{name}\")]
                    extern \"C\" fn example() {{ crate::run(main) }}
                }}"
            );
        }
    }
    fs::write(Path::new(&env::var("OUT_DIR").expect("Cargo sets it")).join("examples.rs"), code)
}
