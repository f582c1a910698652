//! How each parameter of a Rust function is made from those of its C function.

use super::body::{Body, Parameter};
use super::family::Variant;

#[derive(Clone)]
pub struct CParameter {
    pub name: String,
    /// In Rust's spelling.
    pub kind: String,
}

pub struct Conversion {
    pub from: Vec<CParameter>,
    /// The expression, which may use `?` and be unsafe.
    pub argument: String,
}

impl Conversion {
    pub fn of(parameter: &Parameter, body: &Body, variant: &Variant) -> Result<Self, String> {
        let (name, kind) = (&parameter.name, &concrete(&parameter.kind, body, variant));
        let c = |name: &str, kind: &str| CParameter { name: name.into(), kind: kind.into() };
        let inside = |before, after| kind.strip_prefix(before)?.strip_suffix(after);
        let array = |before| inside(before, "]")?.split_once("; ");
        let count = format!("{name}_count");
        let (from, argument) = if kind.starts_with('*') || kind.starts_with("GL") {
            (vec![c(name, kind)], name.clone())
        } else if kind == "bool" {
            (vec![c(name, "GLboolean")], format!("{name} != 0"))
        } else if kind == "&str" {
            (vec![c(name, "*const GLchar")], format!("&text({name})?"))
        } else if kind == "TextOut" {
            let (room, length) = (format!("{name}_room"), format!("{name}_length"));
            let from =
                vec![c(&room, "GLsizei"), c(&length, "*mut GLsizei"), c(name, "*mut GLchar")];
            (from, format!("TextOut::new({room}, {length}, {name})?"))
        } else if let Some(item) = inside("Answer<", ">") {
            (vec![c(name, &format!("*mut {item}"))], format!("Answer::new({name})"))
        } else if let Some(item) = inside("Parameters<", ">") {
            (vec![c(name, &format!("*const {item}"))], format!("Parameters::new({name})"))
        } else if let Some((item, _)) = array("&[[") {
            let from = vec![c(&count, "GLsizei"), c(name, &format!("*const {item}"))];
            (from, format!("input({name}.cast(), {count})?"))
        } else if let Some((item, _)) = array("&[") {
            (vec![c(name, &format!("*const {item}"))], format!("&input_array({name})?"))
        } else if let Some((item, _)) = array("[").filter(|_| variant.by_pointer) {
            (vec![c(name, &format!("*const {item}"))], format!("input_array({name})?"))
        } else if let Some((item, length)) = array("[") {
            let length = length.parse().map_err(|_| format!("{name} has no known length"))?;
            let names: Vec<_> = (0..length).map(|i: usize| format!("{name}{i}")).collect();
            (names.iter().map(|name| c(name, item)).collect(), format!("[{}]", names.join(", ")))
        } else if let Some(item) = inside("&[", "]") {
            let from = vec![c(&count, "GLsizei"), c(name, &format!("*const {item}"))];
            (from, format!("input({name}, {count})?"))
        } else if let Some(item) = inside("&mut [", "]") {
            let from = vec![c(&count, "GLsizei"), c(name, &format!("*mut {item}"))];
            (from, format!("output({name}, {count})?"))
        } else {
            (vec![c(name, "GLenum")], format!("{name}.try_into()?"))
        };
        Ok(Self { from, argument })
    }
}

/// A type with its generic parameters filled in.
fn concrete(kind: &str, body: &Body, variant: &Variant) -> String {
    let fill = |piece: &str| {
        let word = piece.trim_end_matches(|letter: char| !letter.is_alphanumeric());
        variant.generic(body, word).unwrap_or_else(|| word.into()) + &piece[word.len()..]
    };
    kind.split_inclusive(|letter: char| !letter.is_alphanumeric()).map(fill).collect()
}

/// The arguments of a call, as the list of `context::Argument` that a message shows.
pub fn shown(parameters: &[CParameter]) -> String {
    let show = |CParameter { name, kind }: &CParameter| match kind.as_str() {
        "GLDEBUGPROC" => format!("Argument::Pointer({name}.is_some().into())"),
        _ if kind.starts_with('*') || kind == "GLsync" => {
            format!("Argument::Pointer({name} as usize)")
        }
        // `glTexParameteri` and `glTexImage2D` take constants as integers.
        _ if kind == "GLenum" || kind == "GLint" && (name == "value" || name == "internal") => {
            format!("Argument::Constant({name} as u32)")
        }
        _ => format!("Argument::Number({name} as f64)"),
    };
    parameters.iter().map(show).collect::<Vec<_>>().join(", ")
}
