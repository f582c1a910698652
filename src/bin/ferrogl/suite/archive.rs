//! Unpacks a stranger's zip file.
//!
//! Only plain files are made, so no link can lead a later entry out of the folder. Sizes are counted
//! as they are written, since those that an archive declares may be false.

use std::error::Error;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use rawzip::{CompressionMethod, RECOMMENDED_BUFFER_SIZE, ZipArchive};

use crate::program::tree::{folder_of, is_litter};

const MOST_FILES: usize = 20_000;
const MOST_MEBIBYTES: u64 = 512;

/// What Visual Studio leaves beside the sources, which is often a hundred times their size.
const BUILD_PRODUCTS: [&str; 10] =
    ["db", "dll", "exe", "idb", "ilk", "ipch", "lib", "pch", "pdb", "sdf"];

/// What one submission may still unpack, in all its archives.
pub struct Allowance {
    files: usize,
    bytes: u64,
}

impl Default for Allowance {
    fn default() -> Self {
        Self { files: MOST_FILES, bytes: MOST_MEBIBYTES << 20 }
    }
}

pub fn is_zip(path: &Path) -> bool {
    path.extension().is_some_and(|end| end.eq_ignore_ascii_case("zip")) && path.is_file()
}

pub fn unpack(zip: &Path, folder: &Path, allowance: &mut Allowance) -> Result<(), Box<dyn Error>> {
    let mut buffer = vec![0; RECOMMENDED_BUFFER_SIZE];
    let archive = ZipArchive::from_file(File::open(zip)?, &mut buffer)
        .or(Err("it is damaged, or is no zip file"))?;
    fs::create_dir_all(folder)?;
    let mut entries = archive.entries(&mut buffer);
    while let Some(entry) = entries.next_entry()? {
        allowance.files =
            allowance.files.checked_sub(1).ok_or(format!("it has more than {MOST_FILES} files"))?;
        let name = String::from_utf8_lossy(entry.file_path().as_ref()).into_owned();
        let inner = inner_path(&name).ok_or(format!("the path {name} would leave its folder"))?;
        let is_product = inner
            .extension()
            .is_some_and(|end| BUILD_PRODUCTS.iter().any(|it| end.eq_ignore_ascii_case(it)));
        if name.ends_with(['/', '\\']) || inner.ancestors().any(is_litter) {
            continue;
        }
        let path = folder.join(inner);
        fs::create_dir_all(folder_of(&path))?;
        if is_product {
            // Its name stays, to say what was handed in.
            fs::write(path, "left out")?;
            continue;
        }
        let packed = archive.get_entry(entry.wayfinder())?;
        let contents: Box<dyn Read> = match entry.compression_method() {
            CompressionMethod::STORE => Box::new(packed.reader()),
            CompressionMethod::DEFLATE => {
                Box::new(flate2::read::DeflateDecoder::new(packed.reader()))
            }
            _ => Err(format!("{name} is compressed in a way that ferrogl does not read"))?,
        };
        let mut contents = packed.verifying_reader(contents).take(allowance.bytes + 1);
        let size = io::copy(&mut contents, &mut File::create(path)?)
            .map_err(|why| format!("{name} is damaged or has a password ({why})"))?;
        allowance.bytes = allowance
            .bytes
            .checked_sub(size)
            .ok_or(format!("it holds more than {MOST_MEBIBYTES} MiB"))?;
    }
    Ok(())
}

/// An entry's name as a path below the folder, unless it starts at a root or goes up.
fn inner_path(name: &str) -> Option<PathBuf> {
    let is_rooted = name.starts_with(['/', '\\']) || name.get(1..2) == Some(":");
    let parts = name.split(['/', '\\']).filter(|&part| part != "." && !part.is_empty());
    (!is_rooted && parts.clone().all(|part| part != "..")).then(|| parts.collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_path_leaves_the_folder() {
        assert_eq!(inner_path("./lab\\src//a..c"), Some("lab/src/a..c".into()));
        assert_eq!(
            ["../a", "a/../../b", "a\\..\\b", "/a", "C:\\a"].map(inner_path),
            [const { None }; 5]
        );
    }
}
