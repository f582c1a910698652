//! Expands a declaration such as `glVertex{2 3 4}{s i f d}[v]+ARB` into its functions.

use super::Function;
use super::body::Body;
use super::parameter::{Conversion, shown};

/// One choice from each pair of braces.
#[derive(Clone, Default)]
pub struct Variant {
    name: String,
    /// What `T` stands for.
    pub number: &'static str,
    /// What the constant generics stand for, in order. The last serves for any that remain.
    pub counts: Vec<usize>,
    /// Whether this is the twin, ending in `v`, that takes its array by a pointer.
    pub by_pointer: bool,
}

impl Variant {
    fn choose(&self, choice: &str) -> Result<Self, String> {
        let mut variant = Self { name: self.name.clone() + choice, ..self.clone() };
        match choice.split('x').map(str::parse).collect() {
            Ok(counts) => variant.counts = counts,
            Err(_) => variant.number = number_type(choice)?,
        }
        Ok(variant)
    }

    /// The variants whose names go on as `pattern` says.
    fn expand(mut self, pattern: &str) -> Result<Vec<Self>, String> {
        let Some((before, rest)) = pattern.split_once('{') else {
            self.name += pattern.trim_end_matches("[v]");
            let twin = Self { name: format!("{}v", self.name), by_pointer: true, ..self.clone() };
            return Ok(if pattern.ends_with("[v]") { vec![self, twin] } else { vec![self] });
        };
        let (choices, after) = rest.split_once('}').ok_or("a brace is not closed")?;
        self.name += before;
        let variants = choices.split(' ').map(|choice| self.choose(choice)?.expand(after));
        Ok(variants.collect::<Result<Vec<_>, _>>()?.concat())
    }

    /// What the generic parameter of this name stands for, if it is one.
    pub fn generic(&self, body: &Body, name: &str) -> Option<String> {
        if name == "T" {
            return Some(self.number.into());
        }
        let place = body.generics.iter().filter(|&it| it != "T").position(|it| it == name)?;
        self.counts.get(place).or(self.counts.last()).map(usize::to_string)
    }
}

fn number_type(suffix: &str) -> Result<&'static str, String> {
    Ok(match suffix {
        "b" => "GLbyte",
        "s" => "GLshort",
        "i" => "GLint",
        "f" | "Float" => "GLfloat",
        "d" | "Double" => "GLdouble",
        "ub" => "GLubyte",
        "us" => "GLushort",
        "ui" => "GLuint",
        "i64" | "Integer64" => "GLint64",
        "ui64" => "GLuint64",
        "Integer" => "GLint",
        "Boolean" => "GLboolean",
        _ => return Err(format!("{suffix} is no suffix of a type")),
    })
}

pub fn expand(body: &Body) -> Result<Vec<Function>, String> {
    let mut patterns = body.pattern.split('+');
    let variants = Variant::default().expand(patterns.next().unwrap_or_default())?;
    let functions = variants.iter().map(|variant| function(body, variant));
    let functions = functions.collect::<Result<Vec<_>, _>>()?;
    let aliases = patterns.flat_map(|suffix| functions.iter().map(|it| it.alias(suffix)));
    Ok(functions.iter().cloned().chain(aliases).collect())
}

fn function(body: &Body, variant: &Variant) -> Result<Function, String> {
    let (mut kind, mut availability, mut in_gl_h) = (None, Vec::new(), true);
    for word in &body.words {
        match word.as_str() {
            "per-vertex" => kind = Some("PerVertex"),
            "listable" => kind = Some("Listable"),
            "immediate" => kind = Some("Immediate"),
            "removed" => availability.push("removed: true, "),
            "later" => availability.push("later: true, "),
            "glext" => {}
            _ => return Err(format!("{} is declared with the word {word}", body.pattern)),
        }
        in_gl_h &= word != "glext" && word != "later";
    }
    let kind = kind.ok_or(format!("{} must be per-vertex, listable or immediate", body.pattern))?;

    let (mut parameters, mut arguments) = (Vec::new(), String::new());
    for parameter in &body.parameters {
        let conversion = Conversion::of(parameter, body, variant)?;
        parameters.extend(conversion.from);
        arguments += &format!(", {}", conversion.argument);
    }
    let generics = body.generics.iter().filter_map(|name| variant.generic(body, name));
    let generics = generics.collect::<Vec<_>>().join(", ");
    let (result, to_c) = match body.result.as_deref() {
        Some("bool") => (Some("GLboolean"), ".map(GLboolean::from)"),
        result => (result, ""),
    };
    let (wrap, unwrap) = match &body.failure {
        Some(value) => (".map(Some)", format!(".unwrap_or({value})")),
        None => (to_c, String::new()),
    };
    let call = format!(
        "enter(const {{ EntryPoint {{ {}..EntryPoint::new(&{:?}, CallKind::{kind}) }} }}, \
         |gl| unsafe {{ super::{}::<{generics}>(gl{arguments}) }}{wrap}, move || [{}]){unwrap}",
        availability.concat(),
        variant.name,
        body.path,
        shown(&parameters),
    );
    let (name, result) = (variant.name.clone(), result.map(Into::into));
    Ok(Function { name, parameters, result, call, in_gl_h })
}
