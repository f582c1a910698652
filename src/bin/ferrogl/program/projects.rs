//! Reads the list of sources from the projects of Code::Blocks, Visual Studio and Xcode.
//!
//! Their folders of headers and their libraries are those of the author's machine, and are passed
//! over: the sources themselves say what they need.

use std::path::{Path, PathBuf};

use ferrogl::command::decode_text;
use roxmltree::{Document, Node};

use super::tree::{Tree, distance, folder_of, lower_case_name};
use crate::files::find_loosely;
use crate::source::Language;

pub struct Project {
    pub folder: PathBuf,
    pub sources: Vec<PathBuf>,
    /// Its macros and its language standard, as flags.
    pub flags: Vec<String>,
}

/// What a project says, in its own spelling.
#[derive(Default, Debug, PartialEq)]
struct Listing {
    files: Vec<String>,
    flags: Vec<String>,
}

impl Project {
    /// `None` unless `path` is a project that can be read.
    pub fn read(path: &Path, tree: &Tree) -> Option<Self> {
        let parse = match lower_case_name(path).rsplit_once('.')?.1 {
            "cbp" | "vcxproj" | "vcproj" => from_xml,
            "dsp" => from_developer_studio,
            "pbxproj" => from_xcode,
            _ => return None,
        };
        let listing = parse(&decode_text(&std::fs::read(path).ok()?))?;
        let is_bundled = path.ends_with("project.pbxproj");
        let folder = folder_of(if is_bundled { folder_of(path) } else { path });
        // Xcode lists bare names, and other tools may keep a path from the author's disk.
        let by_name = |spelling: &str| {
            let namesakes = tree.ending_with(spelling.rsplit(['/', '\\']).next()?);
            let nearby =
                namesakes.into_iter().map(|(file, _)| file).filter(|it| it.starts_with(folder));
            nearby.min_by_key(|file| distance(folder, file)).map(PathBuf::from)
        };
        let listed = listing.files.iter().filter(|name| Language::of(name.as_ref()).is_some());
        let mut sources: Vec<_> = listed
            .filter_map(|name| find_loosely(folder, name).or_else(|| by_name(name)))
            .collect();
        sources.sort();
        sources.dedup();
        Some(Self { folder: folder.into(), sources, flags: listing.flags })
    }
}

fn from_xml(text: &str) -> Option<Listing> {
    let (document, mut listing) = (Document::parse(text.trim_start()).ok()?, Listing::default());
    let is_excluded = |unit: Node| {
        unit.children().any(|it| {
            it.has_tag_name("ExcludedFromBuild") && it.text() == Some("true")
                || it.attribute("ExcludedFromBuild") == Some("true")
                || it.attribute("compile") == Some("0")
        })
    };
    for node in document.descendants().filter(|&node| !is_excluded(node)) {
        let text = node.text().unwrap_or_default();
        let mut flags = Vec::new();
        match node.tag_name().name() {
            "Unit" => listing.files.extend(node.attribute("filename").map(String::from)),
            "ClCompile" => listing.files.extend(node.attribute("Include").map(String::from)),
            "File" => listing.files.extend(node.attribute("RelativePath").map(String::from)),
            "Add" => flags.extend(node.attribute("option").and_then(portable_flag)),
            "PreprocessorDefinitions" => {
                flags.extend(text.split(';').filter_map(|it| portable_flag(&format!("-D{it}"))))
            }
            "CharacterSet" if text == "Unicode" => {
                flags = vec!["-DUNICODE".into(), "-D_UNICODE".into()]
            }
            "LanguageStandard" if ["stdcpp20", "stdcpplatest"].contains(&text) => {
                flags.push("-std=gnu++20".into())
            }
            _ => {}
        }
        flags.retain(|flag| !listing.flags.contains(flag));
        listing.flags.extend(flags);
    }
    Some(listing)
}

/// `flag`, if it means the same here. Macros that name the system or the configuration do not.
fn portable_flag(flag: &str) -> Option<String> {
    let is_own_macro = flag.strip_prefix("-D").is_some_and(|name| {
        name.starts_with(|first: char| first.is_ascii_alphabetic())
            && !["WIN", "NDEBUG", "DEBUG"].iter().any(|start| name.starts_with(start))
            && !name.contains(['$', '%', ' '])
    });
    is_own_macro.then(|| flag.into()).or_else(|| {
        // GCC's own default serves older standards, with the extensions that MinGW leaves on.
        ["-std=c++2", "-std=gnu++2"]
            .iter()
            .any(|it| flag.starts_with(it))
            .then(|| "-std=gnu++20".into())
    })
}

/// Visual C++ 6.
fn from_developer_studio(text: &str) -> Option<Listing> {
    let files = text.lines().filter_map(|line| line.strip_prefix("SOURCE="));
    let files = files.map(|name| name.trim().trim_matches('"').into()).collect();
    Some(Listing { files, ..Listing::default() })
}

/// Xcode notes each file of a build phase as `/* NAME in Sources */`.
fn from_xcode(text: &str) -> Option<Listing> {
    let name = |line: &str| Some(line.split_once(" in Sources */")?.0.rsplit_once("/* ")?.1.into());
    Some(Listing { files: text.lines().filter_map(name).collect(), ..Listing::default() })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn visual_studio_gives_what_it_builds_and_its_own_macros() {
        let project = r#"<Project xmlns="urn:x"><CharacterSet>Unicode</CharacterSet><ClCompile>
            <PreprocessorDefinitions>WIN32;_DEBUG;LEVEL=2;%(Others)</PreprocessorDefinitions></ClCompile>
            <ClCompile Include="src\a.cpp"/>
            <ClCompile Include="old.cpp"><ExcludedFromBuild>true</ExcludedFromBuild></ClCompile>
            </Project>"#;
        let listing = from_xml(project).unwrap();
        assert_eq!(listing.files, ["src\\a.cpp"]);
        assert_eq!(listing.flags, ["-DUNICODE", "-D_UNICODE", "-DLEVEL=2"]);
    }
}
