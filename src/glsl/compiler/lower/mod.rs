//! From the checked tree to the scalar IR.
//!
//! An expression becomes the run of its scalars, and every call is inlined. The builder folds
//! constants, so the same code evaluates constant expressions for the checker, and gives them the
//! bits that they would have had at run time. A variable that is never assigned to is only a name
//! for its first value, and needs no storage.

mod calls;
mod expressions;
mod references;
mod statements;
mod tracing;
mod views;

use std::collections::HashMap;
use std::sync::Arc;

pub use references::{Backing, Reference};

use self::tracing::Tracer;
use self::views::Viewer;
use super::link::Unit;
use super::log::{Result, ensure};
use super::shader::{BuiltIn, Initializer, Storage};
use super::tree::{Command, Expr, ExprKind, Statement};
use super::types::Type;
use crate::config::View;
use crate::glsl::limits::{MAX_INLINED_NESTING, MAX_INLINED_SIZE};
use crate::glsl::program::Sampler;
use crate::glsl::{Stage, Trace};
use crate::shader::ir::{self, Builder, Label, Value};

/// The program's default uniform block. Tables of constants go on its end, so that no invocation
/// has to build them.
pub struct Uniforms<'a> {
    pub words: &'a mut Vec<u32>,
    pub samplers: &'a [Sampler],
}

/// What a stage is lowered for.
#[derive(Clone, Copy)]
pub enum Purpose {
    Draw,
    /// Its steps are kept in the output columns from this one on.
    Trace {
        first_column: usize,
    },
    View(View),
}

struct Lowering<'a> {
    builder: Builder,
    /// Absent for a constant expression, which names no variable and no function.
    unit: Option<&'a Unit<'a>>,
    uniforms: Uniforms<'a>,
    /// The first word of each table of constants.
    tables: HashMap<Vec<u32>, u32>,
    invocation: Invocation,
    frame: Frame<'a>,
    tracer: Option<Tracer>,
    viewer: Option<Viewer>,
    /// The levels of statements and expressions that are open.
    depth: usize,
    /// The scalars that have been yielded so far.
    work: usize,
    /// The scalars of the arrays that have been given storage.
    array_storage: usize,
}

/// Where one invocation's variables are.
#[derive(Default)]
struct Invocation {
    /// Indexed as the unit's are.
    globals: Vec<Option<Reference>>,
    /// Indexed by shader and variable. There is no recursion, so one for each is enough.
    locals: Vec<Vec<Option<Reference>>>,
}

/// The function that is being inlined.
#[derive(Default)]
struct Frame<'a> {
    function: &'a str,
    /// The index, in the unit, of the shader that defines it.
    shader: usize,
    /// What `return`, `break` and `continue` leave.
    exit: Option<Label>,
    breakable: Option<Label>,
    iteration: Option<Label>,
    result: Option<Reference>,
}

/// The value of a constant expression. `work` counts towards one limit for the whole shader.
pub fn evaluate(expr: &Expr, work: &mut usize) -> Result<Arc<[Value]>> {
    let mut words = Vec::new();
    let mut lowering = Lowering::new(None, Uniforms { words: &mut words, samplers: &[] });
    lowering.work = *work;
    let values = lowering.value(expr);
    *work = lowering.work;
    Ok(values?.into_iter().map(Value::rounded).collect())
}

/// The IR of a stage, with steps only if the purpose is a trace. `homes` has the backing of each
/// global that the linker has given a place outside the stage.
pub fn stage<'a>(
    unit: &'a Unit<'a>,
    homes: &[Option<Backing>],
    uniforms: Uniforms<'a>,
    purpose: Purpose,
) -> Result<Trace> {
    let mut lowering = Lowering::new(Some(unit), uniforms);
    if let Purpose::Trace { first_column } = purpose {
        lowering.begin_trace(first_column);
    }
    let mut shared = Vec::new();
    for (global, home) in unit.globals.iter().zip(homes) {
        let ty = &global.variable.ty;
        shared.push(match (home, global.variable.storage) {
            (Some(backing), _) => Some(Reference::new(backing.clone(), ty.clone())),
            (None, Storage::Output) if global.active => Some(lowering.new_variable(ty)?),
            _ => None,
        });
    }
    let (shader, main) = unit.main;
    // The invocations of a control shader take turns, from one barrier to the next.
    let is_barrier = |it: &Statement| {
        matches!(it, Statement::Expr(Expr { kind: ExprKind::Command(Command::Barrier), .. }))
    };
    let mut invocations: Vec<Invocation> = Vec::new();
    let mut phases = main.statements.split(is_barrier).peekable();
    while let Some(phase) = phases.next() {
        for id in 0..unit.layout.vertices.or(unit.layout.invocations).unwrap_or(1) {
            match invocations.get_mut(id) {
                Some(invocation) => lowering.invocation = std::mem::take(invocation),
                None => {
                    lowering.begin_invocation(&shared, id, purpose)?;
                    invocations.push(Invocation::default());
                }
            }
            let exit = (phases.peek().is_none() && main.returns > 0)
                .then(|| lowering.builder.begin_block());
            lowering.frame = Frame { shader, exit, ..Frame::default() };
            lowering.statements(phase)?;
            if exit.is_some() {
                lowering.builder.end();
            }
            lowering.end_view()?;
            if unit.layout.invocations.is_some() {
                lowering.builder.end_primitive();
            }
            invocations[id] = std::mem::take(&mut lowering.invocation);
        }
    }
    let steps = lowering.end_trace();
    Ok(Trace { ir: lowering.builder.finish(), steps })
}

impl<'a> Lowering<'a> {
    fn new(unit: Option<&'a Unit<'a>>, uniforms: Uniforms<'a>) -> Self {
        let (builder, tables, invocation, frame) = Default::default();
        Self {
            builder,
            unit,
            uniforms,
            tables,
            invocation,
            frame,
            tracer: None,
            viewer: None,
            depth: 0,
            work: 0,
            array_storage: 0,
        }
    }

    fn unit(&self) -> &'a Unit<'a> {
        self.unit.expect("a constant expression needs nothing of its stage")
    }

    fn stage(&self) -> Stage {
        self.unit().stage
    }

    /// Gives an invocation its own global variables, and runs their initializers.
    fn begin_invocation(
        &mut self,
        shared: &[Option<Reference>],
        id: usize,
        purpose: Purpose,
    ) -> Result<()> {
        let unit = self.unit();
        self.invocation.locals =
            unit.shaders.iter().map(|shader| vec![None; shader.variables.len()]).collect();
        self.spend(self.invocation.locals.iter().map(Vec::len).sum())?;
        self.invocation.globals = shared.to_vec();
        for (index, global) in unit
            .globals
            .iter()
            .enumerate()
            .filter(|&(index, it)| it.active && shared[index].is_none())
        {
            let variable = &global.variable;
            let first = match &variable.initializer {
                _ if variable.built_in == Some(BuiltIn::InvocationId) => {
                    vec![Value::int(id as i32)]
                }
                Initializer::Constant(values) => values.to_vec(),
                _ => zeros(&variable.ty),
            };
            self.invocation.globals[index] =
                Some(self.hold(first, &variable.ty, variable.usage.written)?);
        }
        self.trace_inputs()?;
        if let Purpose::View(view) = purpose {
            self.begin_view(view)?;
        }
        for (index, shader) in unit.shaders.iter().enumerate() {
            self.frame = Frame { shader: index, ..Frame::default() };
            self.statements(&shader.prologue.statements)?;
        }
        Ok(())
    }

    fn spend(&mut self, scalars: usize) -> Result<()> {
        self.work += scalars + 1;
        let size = self.work.max(self.builder.size());
        ensure!(
            size <= MAX_INLINED_SIZE,
            "the shader is too large: with its functions inlined, it has over {MAX_INLINED_SIZE} \
             operations"
        );
        Ok(())
    }

    fn nested<T>(&mut self, lower: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.depth += 1;
        ensure!(
            self.depth <= MAX_INLINED_NESTING,
            "with its functions inlined, the shader is nested more than {MAX_INLINED_NESTING} deep"
        );
        let result = lower(self);
        self.depth -= 1;
        result
    }
}

/// A sampler's value is the integer number of its slot.
fn ir_types(ty: &Type) -> impl Iterator<Item = ir::Type> {
    ty.scalars().into_iter().map(|scalar| scalar.map_or(ir::Type::Int, |scalar| scalar.in_ir()))
}

fn zeros(ty: &Type) -> Vec<Value> {
    ir_types(ty).map(|ty| Value::from_bits(ty, 0)).collect()
}
