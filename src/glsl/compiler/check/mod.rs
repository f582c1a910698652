//! Checks the syntax tree against the rules of the language, and makes the checked tree.
//!
//! An error ends its statement or declaration, and checking goes on with the next. A name whose
//! declaration failed is poisoned, so that its uses add no errors. Where the specification and Mesa
//! differ, the more lenient is followed, unless conformance tests insist.

mod blocks;
mod calls;
mod constructors;
mod expressions;
mod functions;
mod layouts;
mod operators;
mod qualifiers;
mod scopes;
mod specifiers;
mod statements;
mod variables;

use std::collections::HashMap;
use std::rc::Rc;
use std::sync::Arc;

use self::layouts::BlockLayout;
use self::scopes::{Scopes, Symbol};
use super::builtins::{self, Overload};
use super::language::{Extension, Language};
use super::log::{Log, Result, bail, diagnostic, ensure};
use super::lower;
use super::shader::{Block, PER_VERTEX, Packing, Shader, StageLayout, Storage, Variable};
use super::source::Position;
use super::syntax::ast;
use super::tree::{Body, Class, Expr, ExprKind, FunctionId, Statement, VariableId};
use super::types::Type;
use crate::glsl::Stage;
use crate::shader::ir::{self, Value};

struct Checker<'a> {
    stage: Stage,
    language: Language,
    log: &'a mut Log,
    shader: Shader,
    scopes: Scopes,
    /// The shader's own functions of each name.
    overloads: HashMap<String, Vec<FunctionId>>,
    /// The overloads of the built-in functions that have been called so far.
    built_ins: HashMap<String, Rc<[Overload]>>,
    /// That of the function being checked, or between functions that of the prologue.
    body: Body,
    context: Context,
    /// What `layout(…) uniform;` has set.
    block_defaults: BlockLayout,
    /// The length that per-vertex arrays have been declared with, before any layout gave it.
    declared_vertices: Option<usize>,
    /// Whether a member of `gl_PerVertex` has been redeclared on its own.
    redeclared_output: bool,
    /// What the evaluation of constants has cost so far.
    work: usize,
}

/// What surrounds the statement being checked.
#[derive(Clone, Copy, Default)]
struct Context {
    function: Option<FunctionId>,
    in_loop: bool,
    breakable: bool,
    /// Whether the statement may not be reached by every invocation.
    conditional: bool,
}

/// Whatever it returns, the shader has failed if the log has errors.
pub fn check(
    declarations: &[ast::Declaration],
    stage: Stage,
    language: Language,
    log: &mut Log,
) -> Shader {
    let (variables, blocks, functions, prologue, source, numbering) = Default::default();
    let mut checker = Checker {
        stage,
        language,
        log,
        shader: Shader {
            stage,
            language,
            variables,
            blocks,
            functions,
            prologue,
            layout: StageLayout::default(),
            source,
            numbering,
        },
        scopes: Scopes::default(),
        overloads: HashMap::new(),
        built_ins: HashMap::new(),
        body: Body::default(),
        context: Context::default(),
        block_defaults: BlockLayout::default(),
        declared_vertices: None,
        redeclared_output: false,
        work: 0,
    };
    checker.declare_built_ins();
    for declaration in declarations {
        let mut initializers = Vec::new();
        let result = checker.declaration(declaration, &mut initializers);
        checker.body.statements.append(&mut initializers);
        checker.log.report(result);
        if checker.log.is_full() {
            break;
        }
    }
    let result = checker.finish();
    checker.log.report(result);
    Shader { prologue: checker.body, ..checker.shader }
}

impl Checker<'_> {
    /// They are in a scope outside the global one, which this then opens.
    fn declare_built_ins(&mut self) {
        let declared = builtins::declared(self.stage, self.language);
        for variable in declared.variables {
            if let ty @ Type::Struct(structure) = variable.ty.without_array() {
                self.scopes.insert(&structure.name, Symbol::Struct(ty.clone()));
            }
            self.add_named(variable);
        }
        let output_instance = (self.stage == Stage::TessControl).then_some("gl_out");
        for (storage, instance, members) in [
            (Storage::Input, Some("gl_in"), declared.vertex_inputs),
            (Storage::Output, output_instance, declared.vertex_outputs),
        ] {
            if members.is_empty() {
                continue;
            }
            let block = Block {
                name: PER_VERTEX.into(),
                storage,
                instance: instance.map(String::from),
                is_array: instance.is_some(),
                members: Vec::new(),
                packing: Packing::default(),
                binding: None,
                declared: false,
            };
            self.add_block(block, members);
        }
        let sized = self.size_vertex_arrays(Position::default());
        self.log.report(sized);
        self.scopes.open();
    }

    fn add(&mut self, variable: Variable) -> VariableId {
        self.shader.variables.push(variable);
        self.shader.variables.len() - 1
    }

    fn add_named(&mut self, variable: Variable) -> VariableId {
        self.scopes.insert(&variable.name, Symbol::Variable(self.shader.variables.len()));
        self.add(variable)
    }

    fn declaration(
        &mut self,
        declaration: &ast::Declaration,
        statements: &mut Vec<Statement>,
    ) -> Result<()> {
        match declaration {
            ast::Declaration::Variables(variables) => self.variables(variables, statements),
            ast::Declaration::Function(function) => self.function(function),
            ast::Declaration::Block(block) => self.block(block),
            ast::Declaration::Defaults(qualifiers) => self.defaults(qualifiers),
            ast::Declaration::Invariant(names) => {
                names.iter().try_for_each(|&name| self.make_invariant(name))
            }
            ast::Declaration::Precision(ty) => self.default_precision(ty),
        }
    }

    fn is_global(&self) -> bool {
        self.context.function.is_none()
    }

    fn has(&self, extension: Extension) -> bool {
        self.language.has(extension)
    }

    /// The rules that need the whole shader.
    fn finish(&mut self) -> Result<()> {
        for variable in
            self.shader.variables.iter_mut().filter(|variable| variable.storage == Storage::Local)
        {
            variable.ty = variable.ty.sized(&variable.usage.extents);
        }
        self.forbid_recursion()?;
        let written =
            |name: &str| self.shader.variables.iter().any(|it| it.usage.written && it.name == name);
        let is_own_output = |it: &&Variable| {
            it.usage.written && it.storage == Storage::Output && it.built_in.is_none()
        };
        if self.stage == Stage::Fragment {
            let built_in = ["gl_FragColor", "gl_FragData"].into_iter().filter(|name| written(name));
            let mut kinds = built_in
                .chain(self.shader.variables.iter().find(is_own_output).map(|it| &*it.name));
            if let (Some(first), Some(second)) = (kinds.next(), kinds.next()) {
                bail!("a fragment shader cannot write to both `{first}` and `{second}`");
            }
        }
        Ok(())
    }

    /// The value of an expression, if it is constant.
    fn evaluate(&mut self, expr: &Expr) -> Result<Option<Arc<[Value]>>> {
        match &expr.kind {
            _ if expr.class != Class::Constant => Ok(None),
            ExprKind::Constant(values) => Ok(Some(values.clone())),
            _ => lower::evaluate(expr, &mut self.work).map(Some),
        }
    }

    /// The value of what must be a constant integer.
    fn constant_integer(&mut self, expr: &ast::Expr, what: &str) -> Result<i64> {
        let checked = self.expression(expr)?;
        ensure!(
            checked.ty.is_integer_scalar(),
            expr.at,
            "{what} must be an integer, and this is `{}`",
            checked.ty
        );
        let is_sequence =
            matches!(checked.kind, ExprKind::Sequence(_)) && self.language.version >= 120;
        let value =
            self.evaluate(&checked)?.filter(|_| !is_sequence).map(|values| integer(values[0]));
        value.ok_or_else(|| diagnostic!(expr.at, "{what} must be a constant expression"))
    }
}

/// The number that a constant `int` or `uint` stands for.
fn integer(value: Value) -> i64 {
    let bits = value.constant().unwrap_or(0);
    if value.ty() == ir::Type::Int { (bits as i32).into() } else { bits.into() }
}
