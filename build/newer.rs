//! Expands the table of newer functions into one refusal each.

fn expand(family: &str) -> Vec<String> {
    match family.split(['{', '}']).collect::<Vec<_>>()[..] {
        [before, choices, after] => {
            choices.split(',').map(|choice| [before, choice, after].concat()).collect()
        }
        _ => vec![family.into()],
    }
}

/// A function that is refused.
pub struct Lacking {
    pub name: String,
    /// The version or the extension that has it.
    need: String,
}

pub fn functions(table: &str) -> Vec<Lacking> {
    let table = table.replace("\n ", "");
    let rows = table
        .lines()
        .filter(|line| !line.starts_with('#'))
        .filter_map(|line| line.split_once(": "));
    rows.flat_map(|(need, families)| {
        families.split(' ').flat_map(expand).map(move |name| Lacking { name, need: need.into() })
    })
    .collect()
}

pub fn refusals(functions: &[Lacking]) -> String {
    let refusal = |Lacking { name, need }: &Lacking| {
        format!(
            "#[unsafe(no_mangle)]\nextern \"C\" fn {name}() -> usize {{ refuse({name:?}, {need:?}) }}\n"
        )
    };
    functions.iter().map(refusal).collect()
}

/// A line for each function, for the command's advice.
pub fn needs(functions: &[Lacking]) -> String {
    functions.iter().map(|Lacking { name, need }| format!("{name} {need}\n")).collect()
}
