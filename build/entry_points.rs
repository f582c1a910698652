//! Expands the table of entry points into plain Rust, which cbindgen can read, and into `glext.h`.

use std::fmt::Write;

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

/// What the table becomes.
pub struct Generated {
    /// The source of the functions of `gl.h`, and of the others.
    pub rust: [String; 2],
    pub glext_h: String,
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

pub fn generate(table: &str, extensions: &str) -> Generated {
    let (mut functions, mut runner) = (Vec::new(), "");
    for line in table.replace("\n    ", " ").leak().lines() {
        match line.strip_prefix('@') {
            Some(section) => runner = section,
            None if line.is_empty() || line.starts_with('#') => {}
            None => functions.extend(family(line, runner)),
        }
    }
    let source =
        |in_gl_h| functions.iter().filter(|f| f.in_gl_h == in_gl_h).map(Function::rust).collect();
    let mut glext_h = String::from(
        "/* Part of ferrogl. Generated from its source: do not edit. */\n\n\
         #include <GL/gl.h>\n\n#ifndef __glext_h_\n#define __glext_h_\n\n",
    );
    extensions
        .lines()
        .for_each(|name| writeln!(glext_h, "#define {name} 1").expect("a string grows"));
    glext_h += "\n#ifdef __cplusplus\nextern \"C\" {\n#endif\n\n";
    for function in &functions {
        glext_h += &format!(
            "typedef {}",
            function.c(&format!("(*PFN{}PROC)", function.name.to_uppercase()))
        );
    }
    glext_h += "\n#ifdef GL_GLEXT_PROTOTYPES\n";
    glext_h.extend(functions.iter().filter(|f| !f.in_gl_h).map(|f| f.c(&f.name)));
    glext_h += "#endif\n\n#ifdef __cplusplus\n}\n#endif\n\n#endif\n";
    Generated { rust: [source(true), source(false)], glext_h }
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

    fn rust(&self) -> String {
        let Self { name, body, runner, .. } = self;
        let parameters: Vec<_> =
            self.parameters.iter().map(|(name, kind)| format!("{name}: {kind}")).collect();
        let arguments: Vec<_> = (self.parameters.iter())
            .map(|(name, kind)| match kind.as_str() {
                _ if kind.starts_with('*') => format!("Argument::Pointer({name} as usize)"),
                _ if kind == "GLenum"
                    || kind == "GLint" && matches!(name.as_str(), "value" | "internal") =>
                {
                    format!("Argument::Constant({name} as u32)")
                }
                _ => format!("Argument::Number({name} as f64)"),
            })
            .collect();
        let call = match runner.as_str() {
            "" => format!("unsafe {{ {body} }}"),
            _ => format!(
                "{runner}(|gl| unsafe {{ {body} }}, \"{name}\", move || [{}])",
                arguments.join(", ")
            ),
        };
        let result = self.result.as_ref().map(|kind| format!(" -> {kind}")).unwrap_or_default();
        format!(
            "#[unsafe(no_mangle)]\npub unsafe extern \"C\" fn {name}({}){result} {{\n    \
             // SAFETY: the program vouches for the memory that it has handed over.\n    {call}\n}}\n",
            parameters.join(", ")
        )
    }

    /// A C declaration of `declarator` with this function's type.
    fn c(&self, declarator: &str) -> String {
        fn spell(kind: &str) -> String {
            match kind.split_once(' ') {
                Some(("*const", inner)) => format!("{} const *", spell(inner)),
                Some((_, inner)) => format!("{} *", spell(inner)),
                None => kind.into(),
            }
        }
        let parameters: Vec<_> = self.parameters.iter().map(|(_, kind)| spell(kind)).collect();
        let parameters = if parameters.is_empty() { "void".into() } else { parameters.join(", ") };
        format!("{} {declarator}({parameters});\n", spell(self.result.as_deref().unwrap_or("void")))
    }
}
