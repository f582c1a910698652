//! Says what was handed in, where it was no program.

use std::path::{Path, PathBuf};

use super::tree::{MOST_DEPTH, Tree};
use crate::source::{Language, Outline};

/// Why the files at or below `path` make no program. Of several reasons, the one that
/// comes nearest to a program has the lowest rank, and is given.
pub fn why_no_program(tree: &Tree, path: &Path) -> String {
    let name = |file: &Path| file.file_name().unwrap_or_default().display().to_string();
    let is_source = |file: &Path| Language::of(file).is_some();
    let reason = |file: &PathBuf| {
        let extension = file.extension().unwrap_or_default().to_string_lossy().to_lowercase();
        let (rank, reason) = match std::fs::File::open(file).and_then(|file| file.metadata()) {
            Err(why) => (0, format!("cannot be read: {why}")),
            Ok(found) if found.len() == 0 => (2, "is empty".into()),
            Ok(_) if is_source(file) && Outline::of(file).words.contains("Main") => {
                (1, "has no main: it has Main, with a capital".into())
            }
            Ok(_) if is_source(file) => (1, "has no main".into()),
            Ok(_) if is_source(&file.with_extension("")) => (
                0,
                format!("has a second extension: rename it to {}", name(&file.with_extension(""))),
            ),
            Ok(_) => match &*extension {
                "zip" => (3, "is a zip file: unpack it".into()),
                "rar" | "7z" | "gz" | "tgz" | "tar" | "xz" => {
                    (3, "is an archive, but not a zip file: unpack it".into())
                }
                "pdf" => (4, "is a PDF, and not a source".into()),
                "doc" | "docx" | "odt" | "rtf" => (4, "is a document, and not a source".into()),
                "exe" => (4, "is a program built for Windows, and not a source".into()),
                "txt" | "" if Outline::of(file).entry.is_some() => {
                    (0, "has a main, but not the extension .c or .cpp".into())
                }
                _ => (5, "is not a C or C++ source".into()),
            },
        };
        (rank, format!("{} {reason}", name(file)))
    };
    if let Some((folder, why)) = tree.unreadable.iter().find(|(folder, _)| folder.starts_with(path))
    {
        return format!("{} cannot be read: {why}", name(folder));
    }
    if tree.too_deep.iter().any(|folder| folder.starts_with(path)) {
        return format!("nothing is looked for more than {} folders deep", MOST_DEPTH);
    }
    let nothing =
        if path.is_dir() { "the folder is empty" } else { "it is neither a file nor a folder" };
    tree.below(path).iter().map(reason).min().map_or(nothing.into(), |(_, reason)| reason)
}
