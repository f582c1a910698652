//! Makes OpenGL's C functions from the Rust functions in `src/ffi/gl`, whose `mod.rs` describes
//! the comments that declare them and the types that they may take.
//!
//! Signatures come from the bodies and not from Khronos's registry: parsing its 2.7 MB of XML would
//! lengthen every first build, and a test compares the headers with Khronos's anyway.

mod body;
mod family;
mod parameter;

use std::error::Error;
use std::fs;
use std::path::Path;

use body::Body;
use parameter::CParameter;

use super::rust_files;

/// One exported function.
#[derive(Clone)]
pub struct Function {
    pub name: String,
    parameters: Vec<CParameter>,
    result: Option<String>,
    /// The Rust expression that it evaluates.
    call: String,
    /// Whether `gl.h` declares it. Like Mesa's, that stops at 1.3 and `GL_ARB_multitexture`, since
    /// old programs have variables with the names of the later functions.
    pub in_gl_h: bool,
}

/// All the functions that the files under `folder` declare.
pub fn read(folder: &Path) -> Result<Vec<Function>, Box<dyn Error>> {
    let mut functions = Vec::new();
    for file in rust_files(folder) {
        let module = file.strip_prefix(folder)?.with_extension("");
        let names = module.iter().filter_map(|name| name.to_str()).filter(|&name| name != "mod");
        let module = names.collect::<Vec<_>>().join("::");
        let source = fs::read_to_string(&file)?;
        for body in Body::all_in(&module, &source) {
            let family = body.and_then(|body| family::expand(&body));
            functions.extend(family.map_err(|fault| format!("{}: {fault}", file.display()))?);
        }
    }
    Ok(functions)
}

impl Function {
    /// The same function under a name with an extension's suffix.
    fn alias(&self, suffix: &str) -> Self {
        let arguments: Vec<_> = self.parameters.iter().map(|it| it.name.as_str()).collect();
        Self {
            name: format!("{}{suffix}", self.name),
            call: format!("unsafe {{ {}({}) }}", self.name, arguments.join(", ")),
            in_gl_h: self.name.contains("MultiTexCoord") && self.in_gl_h
                || self.name.contains("ActiveTexture"),
            ..self.clone()
        }
    }

    pub fn rust(&self) -> String {
        let Self { name, call, .. } = self;
        let parameters: Vec<_> =
            self.parameters.iter().map(|it| format!("{}: {}", it.name, it.kind)).collect();
        let result = self.result.as_ref().map(|kind| format!(" -> {kind}")).unwrap_or_default();
        format!(
            "#[unsafe(no_mangle)]\npub unsafe extern \"C\" fn {name}({}){result} {{\n    \
             // SAFETY: the program vouches for the memory that it has handed over.\n    {call}\n}}\n",
            parameters.join(", ")
        )
    }

    /// A C declaration of `declarator` with this function's type.
    pub fn c(&self, declarator: &str) -> String {
        let parameters: Vec<_> = self.parameters.iter().map(|it| spell(&it.kind)).collect();
        let parameters = if parameters.is_empty() { "void".into() } else { parameters.join(", ") };
        format!("{} {declarator}({parameters});\n", spell(self.result.as_deref().unwrap_or("void")))
    }
}

/// A Rust type in C.
fn spell(kind: &str) -> String {
    match kind.split_once(' ') {
        Some(("*const", inner)) if inner.starts_with('*') => format!("{}const *", spell(inner)),
        Some(("*const", inner)) => format!("const {inner} *"),
        Some((_, inner)) if inner.starts_with('*') => format!("{}*", spell(inner)),
        Some((_, inner)) => format!("{inner} *"),
        None => kind.into(),
    }
}
