//! Expands the table of newer functions into one refusal each.

fn expand(family: &str) -> Vec<String> {
    match family.split(['{', '}']).collect::<Vec<_>>()[..] {
        [before, choices, after] => {
            choices.split(',').map(|choice| [before, choice, after].concat()).collect()
        }
        _ => vec![family.into()],
    }
}

/// Each function, and what it needs.
fn functions(table: &str) -> Vec<(String, String)> {
    let table = table.replace("\n ", "");
    let rows = table
        .lines()
        .filter(|line| !line.starts_with('#'))
        .filter_map(|line| line.split_once(": "));
    rows.flat_map(|(need, families)| {
        families.split(' ').flat_map(expand).map(move |name| (name, need.into()))
    })
    .collect()
}

pub fn generate(table: &str) -> String {
    let refusal = |(name, need): &(String, String)| {
        format!(
            "#[unsafe(no_mangle)]\nextern \"C\" fn {name}() -> usize {{ refuse({name:?}, {need:?}) }}\n"
        )
    };
    functions(table).iter().map(refusal).collect()
}

/// A line for each function, for the command's advice.
pub fn needs(table: &str) -> String {
    functions(table).iter().map(|(name, need)| format!("{name} {need}\n")).collect()
}
