//! What each name means, scope within scope (§4.2).

use std::collections::HashMap;
use std::rc::Rc;

use super::Checker;
use crate::glsl::compiler::builtins;
use crate::glsl::compiler::language::{Language, unsupported};
use crate::glsl::compiler::log::{Diagnostic, Result, diagnostic, ensure, nearest};
use crate::glsl::compiler::syntax::ast::Name;
use crate::glsl::compiler::syntax::newer_word;
use crate::glsl::compiler::tree::VariableId;
use crate::glsl::compiler::types::Type;
use crate::glsl::{Profile, Stage};

#[derive(Clone, Debug)]
pub enum Symbol {
    Variable(VariableId),
    /// The instance name of the block with this index.
    Block(usize),
    /// The name of one or more blocks, which is not used within the shader but is still taken.
    BlockName,
    Struct(Type),
    /// One or more overloads. In GLSL 1.10 they have a name space of their own, and are not listed
    /// here.
    Function,
    /// Its declaration had an error.
    Poisoned,
    /// A built-in that a redeclaration of `gl_PerVertex` has left out.
    Withdrawn,
}

#[derive(Default)]
pub struct Scopes {
    /// The meanings of each name, with the depth of their scopes, innermost last.
    meanings: HashMap<Rc<str>, Vec<(usize, Symbol)>>,
    /// The names that each open scope has declared, but for the built-ins' scope, which never
    /// closes.
    open: Vec<Vec<Rc<str>>>,
}

impl Scopes {
    pub fn open(&mut self) {
        self.open.push(Vec::new());
    }

    pub fn close(&mut self) {
        for name in self.open.pop().unwrap_or_default() {
            self.meanings.get_mut(&name).and_then(Vec::pop);
        }
    }

    pub fn insert(&mut self, name: &str, symbol: Symbol) {
        let name = Rc::<str>::from(name);
        if let Some(scope) = self.open.last_mut() {
            scope.push(name.clone());
        }
        self.meanings.entry(name).or_default().push((self.open.len(), symbol));
    }

    pub fn get(&self, name: &str) -> Option<&Symbol> {
        self.meanings.get(name)?.last().map(|(_, symbol)| symbol)
    }

    pub fn get_in_innermost(&self, name: &str) -> Option<&Symbol> {
        self.meanings
            .get(name)?
            .last()
            .filter(|(depth, _)| *depth == self.open.len())
            .map(|(_, symbol)| symbol)
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.meanings.iter().filter(|(_, meanings)| !meanings.is_empty()).map(|(name, _)| &**name)
    }
}

impl Checker<'_> {
    pub(super) fn scoped<T>(&mut self, check: impl FnOnce(&mut Self) -> T) -> T {
        let context = self.context;
        self.scopes.open();
        let result = check(self);
        self.scopes.close();
        self.context = context;
        result
    }

    pub(super) fn check_not_reserved(&self, Name { text, at }: Name) -> Result<()> {
        ensure!(
            !text.starts_with("gl_"),
            at,
            "`{text}` cannot be declared: names that begin with `gl_` are reserved"
        );
        Ok(())
    }

    /// Checks that a name may be given to something new in the innermost scope.
    pub(super) fn check_new_name(&self, name: Name) -> Result<()> {
        self.check_not_reserved(name)?;
        let taken = self.scopes.get_in_innermost(name.text).is_some();
        ensure!(!taken, name.at, "`{}` is already declared in this scope", name.text);
        Ok(())
    }

    /// The error for a name that has no meaning. `kind` says what it is used as, and `others` what
    /// else may be meant.
    pub(super) fn undeclared<'n>(
        &'n self,
        name: Name,
        kind: &str,
        others: impl Iterator<Item = &'n str>,
    ) -> Box<Diagnostic> {
        let Name { text, at } = name;
        if let Some(error) = newer_word(name, self.language).or_else(|| self.absent_built_in(name))
        {
            return error;
        }
        if let Some(feature) =
            builtins::missing_feature(text).filter(|_| self.language.version > Language::NEWEST)
        {
            return unsupported(&format!("{feature} (`{text}`)"), at);
        }
        let error = diagnostic!(at, "the {kind} `{text}` is undeclared");
        match (from_another_language(text), nearest(text, self.scopes.names().chain(others))) {
            (Some(ours), _) => error.with_remedy(format!("in GLSL that is `{ours}`")),
            (_, Some(near)) => error.with_remedy(format!("did you mean `{near}`?")),
            _ if kind == "function" => {
                error.with_remedy("a function must be declared before it is called")
            }
            _ => error,
        }
    }

    /// Says where a built-in variable does exist, if this shader lacks it.
    fn absent_built_in(&self, Name { text, at }: Name) -> Option<Box<Diagnostic>> {
        let exists = |stage, version, profile| {
            let language = Language::of_directive(version, profile, Profile::Compatibility, at)
                .unwrap_or_default();
            let declared = builtins::declared(stage, language);
            let outputs = declared.vertex_outputs.iter().filter(|output| !output.per_vertex);
            declared.variables.iter().chain(outputs).any(|variable| variable.name == text)
        };
        if !text.starts_with("gl_") {
            return None;
        }
        if let Some(version) =
            [130, 140, 150, 400].into_iter().find(|&version| exists(self.stage, version, None))
            && version > self.language.version.into()
        {
            return Some(self.language.too_old(version as u16, format_args!("`{text}`"), at));
        }
        if exists(self.stage, 330, Some("compatibility")) {
            let error =
                diagnostic!(at, "`{text}` is of the fixed pipeline, which the core profile lacks");
            return Some(error.with_remedy(
                "use a variable of your own, or begin with `#version 330 compatibility`",
            ));
        }
        let stage =
            Stage::ALL.into_iter().find(|&stage| exists(stage, 400, Some("compatibility")))?;
        let error = diagnostic!(
            at,
            "`{text}` is undeclared in a {} shader: a {} shader has it",
            self.stage.name(),
            stage.name()
        );
        Some(match (self.stage, text) {
            (Stage::TessControl, "gl_Position") => {
                error.with_remedy("write `gl_out[gl_InvocationID].gl_Position`")
            }
            (Stage::Fragment, "gl_Position") => {
                error.with_remedy("`gl_FragCoord` is the position in the window")
            }
            _ => error,
        })
    }
}

/// GLSL's word for one of HLSL or C.
fn from_another_language(word: &str) -> Option<&'static str> {
    Some(match word {
        "float2" => "vec2",
        "float3" => "vec3",
        "float4" => "vec4",
        "float3x3" => "mat3",
        "float4x4" => "mat4",
        "lerp" => "mix",
        "frac" => "fract",
        "fmod" => "mod",
        "fabs" => "abs",
        "atan2" => "atan(y, x)",
        "rsqrt" => "inversesqrt",
        "saturate" => "clamp(x, 0.0, 1.0)",
        "tex2D" => "texture",
        "mul" => "a * b",
        _ => return None,
    })
}
