//! Expands what remains of the table of entry points.

use super::entry_points::{self, CParameter, shown};

#[derive(Clone)]
struct Function {
    name: String,
    /// Each name with its type.
    parameters: Vec<(String, String)>,
    result: Option<String>,
    body: String,
    /// The section of the table, which names the function of `ffi::current` that runs it.
    runner: String,
    /// Whether `gl.h` declares it. Like Mesa's, that stops at 1.3 and `GL_ARB_multitexture`, since
    /// old programs have variables with the names of the later functions.
    in_gl_h: bool,
}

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

pub fn add(all: &mut Vec<entry_points::Function>, out: &std::path::Path) -> std::io::Result<()> {
    let table = std::fs::read_to_string("src/ffi/gl/entry_points.txt")?;
    let (mut functions, mut runner) = (Vec::new(), "");
    for line in table.replace("\n    ", " ").leak().lines() {
        match line.strip_prefix('@') {
            Some(section) => runner = section,
            None if line.is_empty() || line.starts_with('#') => {}
            None => functions.extend(family(line, runner)),
        }
    }
    functions.retain(|old| all.iter().all(|new| new.name != old.name));
    all.extend(functions.iter().map(Function::convert));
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

/// The functions of one line of the table.
fn family(line: &str, runner: &str) -> Vec<Function> {
    let (head, body) = line.split_once(" = ").expect("each family has a body");
    let (names, rest) = head.split_once('(').expect("each family has parameters");
    let (parameters, result) = rest.split_once(')').expect("each family has parameters");
    let mut names = names.split('+');
    let name = names.next().unwrap_or_default();
    let parameters = parameters.split(", ").filter_map(|parameter| parameter.split_once(": "));
    let template = Function {
        name: name.trim_start_matches('*').into(),
        parameters: parameters
            .flat_map(|(names, kind)| names.split(' ').map(move |name| (name.into(), kind.into())))
            .collect(),
        result: result.strip_prefix(" -> ").map(Into::into),
        body: body.into(),
        runner: runner.into(),
        in_gl_h: !name.starts_with('*'),
    };
    let mut functions = template.expand(0);
    let multitexture = name.contains("MultiTexCoord") || name.contains("ActiveTexture");
    let aliases: Vec<_> = names
        .flat_map(|suffix| functions.iter().map(move |f| f.alias(suffix, multitexture)))
        .collect();
    functions.extend(aliases);
    functions
}

impl Function {
    /// Expands the first pair of braces in the name, and then the rest.
    fn expand(&self, count: usize) -> Vec<Self> {
        if let Some((before, (choices, after))) =
            self.name.split_once('{').and_then(|(a, b)| Some((a, b.split_once('}')?)))
        {
            let variant = |choice: &str| {
                let mut function =
                    Self { name: format!("{before}{choice}{after}"), ..self.clone() };
                if choice.parse::<usize>().is_err() {
                    function
                        .parameters
                        .iter_mut()
                        .for_each(|(_, kind)| *kind = kind.replace('T', c_type(choice)));
                }
                function.expand(choice.parse().unwrap_or(count))
            };
            return choices.split(' ').flat_map(variant).collect();
        }
        let Some((kind, others)) = self
            .parameters
            .split_last()
            .and_then(|(last, others)| Some((last.1.strip_suffix("*N")?, others)))
        else {
            return vec![self.clone()];
        };
        let names = &["x", "y", "z", "w"][..count.max(1)];
        let numbers = Self {
            parameters: others
                .iter()
                .cloned()
                .chain(names.iter().map(|&name| (name.into(), kind.into())))
                .collect(),
            body: format!("let v = &[{}]; {}", names.join(", "), self.body),
            ..self.clone()
        };
        let pointer = Self {
            name: format!("{}v", self.name),
            parameters: others
                .iter()
                .cloned()
                .chain([("v".into(), format!("*const {kind}"))])
                .collect(),
            body: format!("let v = input(v, {})?; {}", names.len(), self.body),
            ..self.clone()
        };
        vec![numbers, pointer]
    }

    fn alias(&self, suffix: &str, in_gl_h: bool) -> Self {
        let arguments: Vec<_> = self.parameters.iter().map(|(name, _)| name.as_str()).collect();
        let body = format!("{}({})", self.name, arguments.join(", "));
        Self {
            name: format!("{}{suffix}", self.name),
            body,
            runner: String::new(),
            in_gl_h,
            ..self.clone()
        }
    }

    fn convert(&self) -> entry_points::Function {
        let Self { name, body, runner, result, in_gl_h, .. } = self.clone();
        let parameters: Vec<_> =
            self.parameters.iter().cloned().map(|(name, kind)| CParameter { name, kind }).collect();
        let call = match runner.as_str() {
            "" => format!("unsafe {{ {body} }}"),
            _ => format!(
                "enter(const {{ EntryPoint::new({name:?}, CallKind::{runner}) }}, |gl| unsafe {{ {body} }}, move || [{}])",
                shown(&parameters)
            ),
        };
        entry_points::Function { name, parameters, result, call, in_gl_h }
    }
}
