//! Expands the table of newer functions into one refusal each.

fn expand(family: &str) -> Vec<String> {
    match family.split(['{', '}']).collect::<Vec<_>>()[..] {
        [before, choices, after] => {
            choices.split(',').map(|choice| [before, choice, after].concat()).collect()
        }
        _ => vec![family.into()],
    }
}

pub fn generate(table: &str) -> String {
    let table = table.replace("\n ", "");
    let rows = table
        .lines()
        .filter(|line| !line.starts_with('#'))
        .filter_map(|line| line.split_once(": "));
    let refusal = |name: String, need: &str| {
        format!(
            "#[unsafe(no_mangle)]\nextern \"C\" fn {name}() -> usize {{ refuse({name:?}, {need:?}) }}\n"
        )
    };
    rows.flat_map(|(need, families)| {
        families.split(' ').flat_map(expand).map(move |name| refusal(name, need))
    })
    .collect()
}
