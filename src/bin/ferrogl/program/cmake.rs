//! Reads the C++ standard and the macros that a program's `CMakeLists.txt` files give it.
//!
//! Nothing is run, and no condition is evaluated: what lies inside an `if` or a loop is passed over,
//! and so is a value with a variable that no plain `set` has given. A macro without a value is left
//! too, as it chooses between the systems and libraries of the author's machine.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::LazyLock;

use ferrogl::command::decode_text;
use regex_lite::{Captures, Regex};

use super::tree::{folder_of, lower_case_name};

/// How many folders are searched for lists, from that of `main` upwards.
const MOST_LEVELS: usize = 6;

/// One `CMakeLists.txt`.
struct List<'a> {
    folder: &'a Path,
    commands: Vec<Command>,
}

struct Command {
    /// In lower case.
    name: String,
    /// As written, with their quotes.
    arguments: Vec<String>,
}

/// The compiler's flags for the program that `main` starts.
pub fn flags_for(main: &Path) -> Vec<String> {
    let mut lists = Vec::new();
    for folder in folder_of(main).ancestors().take(MOST_LEVELS) {
        let bytes = std::fs::read(folder.join("CMakeLists.txt")).unwrap_or_default();
        let commands = commands(&decode_text(&bytes));
        let is_top = commands.iter().any(|it| it.name == "project");
        if !commands.is_empty() {
            lists.insert(0, List { folder, commands });
        }
        if is_top || folder.join(".git").exists() {
            break;
        }
    }
    flags_of(&lists, &lower_case_name(main))
}

/// `lists` go from the outermost to the nearest, and `main` is a file's name in lower case.
fn flags_of(lists: &[List], main: &str) -> Vec<String> {
    let (Some(top), Some(nearest)) = (lists.first(), lists.last()) else { return Vec::new() };
    let mut reader = Reader::default();
    reader.set_folder("CMAKE_SOURCE_DIR", top.folder);
    reader.set_folder("PROJECT_SOURCE_DIR", top.folder);
    for list in lists {
        let (mut conditions, mut functions) = (0, 0);
        reader.set_folder("CMAKE_CURRENT_LIST_DIR", list.folder);
        for command in &list.commands {
            // A function that declares a program is called from that program's own list.
            let current = if functions > 0 { nearest } else { list };
            reader.set_folder("CMAKE_CURRENT_SOURCE_DIR", current.folder);
            match command.name.as_str() {
                "if" | "foreach" | "while" => conditions += 1,
                "endif" | "endforeach" | "endwhile" => conditions -= 1,
                "function" | "macro" => functions += 1,
                "endfunction" | "endmacro" => functions -= 1,
                _ if conditions == 0 => reader.read(command, main),
                _ => {}
            }
        }
    }
    let macros = reader.macros.iter().map(|(name, value)| format!("-D{name}={value}"));
    reader.standard.map(String::from).into_iter().chain(macros).collect()
}

#[derive(Default)]
struct Reader {
    variables: BTreeMap<String, String>,
    /// The executables whose sources are all named, and are another program's.
    other_targets: Vec<String>,
    macros: BTreeMap<String, String>,
    /// The flag for a standard that is newer than the compiler's default.
    standard: Option<&'static str>,
}

impl Reader {
    fn set_folder(&mut self, variable: &str, folder: &Path) {
        self.variables.insert(variable.into(), folder.to_string_lossy().into());
    }

    fn read(&mut self, command: &Command, main: &str) {
        let words: Vec<_> = command.arguments.iter().map(|it| self.value_of(it)).collect();
        match (command.name.as_str(), &words[..]) {
            ("project", [name, ..]) => {
                self.variables.insert("PROJECT_NAME".into(), name.clone());
            }
            ("set", [name, value, ..]) if name == "CMAKE_CXX_STANDARD" => self.ask_for(value),
            ("set", [name, value]) => {
                self.variables.insert(name.clone(), value.clone());
            }
            ("add_executable", [target, sources @ ..]) => {
                let is_other =
                    |it: &String| !it.contains('$') && lower_case_name(it.as_ref()) != main;
                if !sources.is_empty() && sources.iter().all(is_other) {
                    self.other_targets.push(target.clone());
                }
            }
            (_, [target, ..]) if self.other_targets.contains(target) => {}
            ("target_compile_features", features) => {
                features
                    .iter()
                    .flat_map(|it| it.strip_prefix("cxx_std_"))
                    .for_each(|it| self.ask_for(it));
            }
            ("add_definitions" | "add_compile_definitions" | "target_compile_definitions", _) => {
                self.macros.extend(words.iter().filter_map(|it| definition(it)));
            }
            _ => {}
        }
    }

    /// GCC's own default serves the older standards.
    fn ask_for(&mut self, year: &str) {
        self.standard = match year {
            "20" => Some("-std=gnu++20"),
            "23" | "26" => Some("-std=gnu++2b"),
            _ => None,
        };
    }

    /// An argument without its quotes and escapes, and with the variables that are known filled in.
    fn value_of(&self, argument: &str) -> String {
        static MARKUP: LazyLock<Regex> =
            LazyLock::new(|| Regex::new(r"\\(.)|\$\{(\w+)\}").expect("the pattern is valid"));
        let bare = argument.strip_prefix('"').and_then(|it| it.strip_suffix('"'));
        let meaning = |markup: &Captures| match markup.get(2) {
            Some(name) => self.variables.get(name.as_str()).map_or(&markup[0], |it| it).to_owned(),
            None => markup[1].to_owned(),
        };
        MARKUP.replace_all(bare.unwrap_or(argument), meaning).into()
    }
}

/// The name and the value in `NAME=VALUE` or `-DNAME=VALUE`.
fn definition(word: &str) -> Option<(String, String)> {
    let (name, value) = word.strip_prefix("-D").unwrap_or(word).split_once('=')?;
    let is_name = name.starts_with(|first: char| first.is_ascii_alphabetic())
        && name.chars().all(|it| it.is_ascii_alphanumeric() || it == '_');
    (is_name && !value.contains('$')).then(|| (name.into(), value.into()))
}

/// After the grammar in cmake-language(7).
fn commands(text: &str) -> Vec<Command> {
    static TOKEN: LazyLock<Regex> = LazyLock::new(|| {
        Regex::new(r##"#\[=*\[(?s:.*?)\]=*\]|#.*|[()]|(?:"(?s:\\.|[^"\\])*"|\\.|[^\s()#"\\])+"##)
            .expect("the pattern is valid")
    });
    let (mut commands, mut depth) = (Vec::<Command>::new(), 0_usize);
    for token in TOKEN.find_iter(text).map(|it| it.as_str()).filter(|it| !it.starts_with('#')) {
        match (token, commands.last_mut()) {
            ("(", _) => depth += 1,
            (")", _) => depth = depth.saturating_sub(1),
            (_, Some(command)) if depth > 0 => command.arguments.push(token.into()),
            _ => commands.push(Command { name: token.to_lowercase(), arguments: Vec::new() }),
        }
    }
    commands
}

#[cfg(test)]
mod tests {
    use super::*;

    fn flags(texts: &[(&str, &str)]) -> Vec<String> {
        let lists = texts
            .iter()
            .map(|(folder, text)| List { folder: Path::new(folder), commands: commands(text) });
        flags_of(&Vec::from_iter(lists), "main.cpp")
    }

    #[test]
    fn macros_get_their_values_in_each_way_of_quoting() {
        let text = r#"SET(TITLE "My (first) lab") # set(TITLE other)
            #[[ add_definitions(-DOLD=1)
            ]]
            add_definitions(-DA=\"${CMAKE_SOURCE_DIR}/\" -DBARE -fvisibility=hidden)
            target_compile_definitions(lab PUBLIC B="${TITLE}" "C=\"c\"" D=${UNKNOWN} $<$<X>:E=1>)"#;
        assert_eq!(
            flags(&[("/w", text)]),
            [r#"-DA="/w/""#, r#"-DB="My (first) lab""#, r#"-DC="c""#]
        );
    }

    #[test]
    fn what_is_conditional_or_another_programs_is_passed_over() {
        let text = "if((WIN32) AND X)\nadd_definitions(-DW=1)\nendif()
            add_executable(one src/Main.cpp)\nadd_executable(two two.cpp)
            target_compile_definitions(one PRIVATE N=1)\ntarget_compile_definitions(two PRIVATE N=2)
            target_compile_features(one PRIVATE cxx_std_20)";
        assert_eq!(flags(&[("/w", text)]), ["-std=gnu++20", "-DN=1"]);
    }

    #[test]
    fn a_function_works_in_its_callers_folder() {
        let top = "set(CMAKE_CXX_STANDARD 23)\nadd_compile_definitions(TOP=${CMAKE_CURRENT_SOURCE_DIR})
            function(lab name)\nadd_compile_definitions(OWN=${CMAKE_CURRENT_SOURCE_DIR})\nendfunction()";
        let lists = [("/w", top), ("/w/a", "lab(a)")];
        assert_eq!(flags(&lists), ["-std=gnu++2b", "-DOWN=/w/a", "-DTOP=/w"]);
    }
}
