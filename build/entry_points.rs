//! Expands the table of entry points into plain Rust, which cbindgen can read.

fn c_type(suffix: &str) -> &'static str {
    match suffix {
        "b" => "GLbyte",
        "s" => "GLshort",
        "i" => "GLint",
        "f" => "GLfloat",
        "d" => "GLdouble",
        "ub" => "GLubyte",
        "us" => "GLushort",
        "ui" => "GLuint",
        _ => panic!("unknown type suffix {suffix}"),
    }
}

pub fn generate(table: &str) -> String {
    let families = table.lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
    families
        .map(|line| {
            let (head, body) = line.split_once(" = ").expect("each family has a body");
            let (name, signature) =
                head.split_at(head.find('(').expect("each family has parameters"));
            expand(name, signature, body, 0)
        })
        .collect()
}

/// Expands the first pair of braces in `name`, and then the rest.
fn expand(name: &str, signature: &str, body: &str, count: usize) -> String {
    if let Some((before, (choices, after))) =
        name.split_once('{').and_then(|(a, b)| Some((a, b.split_once('}')?)))
    {
        let variant = |choice: &str| {
            let name = format!("{before}{choice}{after}");
            match choice.parse() {
                Ok(count) => expand(&name, signature, body, count),
                Err(_) => expand(
                    &name,
                    &signature.replace(" T", &format!(" {}", c_type(choice))),
                    body,
                    count,
                ),
            }
        };
        return choices.split(' ').map(variant).collect();
    }
    let Some(kind) = signature.strip_prefix("(v: ").and_then(|rest| rest.strip_suffix("*N)"))
    else {
        return function(name, signature, body);
    };
    let names = &["x", "y", "z", "w"][..count];
    let parameters: Vec<_> = names.iter().map(|name| format!("{name}: {kind}")).collect();
    function(
        name,
        &format!("({})", parameters.join(", ")),
        &format!("let v = &[{}]; {body}", names.join(", ")),
    ) + &function(
        &format!("{name}v"),
        &format!("(v: *const {kind})"),
        &format!("let v = input(v, {count})?; {body}"),
    )
}

fn function(name: &str, signature: &str, body: &str) -> String {
    let follows_pointer =
        ["input(", "output(", "answer(", "several("].iter().any(|call| body.contains(call));
    let safety = if follows_pointer { "unsafe" } else { "" };
    format!(
        "#[unsafe(no_mangle)]\npub {safety} extern \"C\" fn {name}{signature} {{\n    \
         // SAFETY: the program vouches for any pointer.\n    with(|gl| {safety} {{ {body} }})\n}}\n"
    )
}
