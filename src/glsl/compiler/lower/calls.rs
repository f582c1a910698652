//! Inlines calls, by value and result (§6.1.1).

use super::tracing::Assignment;
use super::{Frame, Lowering, zeros};
use crate::glsl::SamplerTarget;
use crate::glsl::compiler::builtins::{Implementation, TextureForm};
use crate::glsl::compiler::log::{Result, bail};
use crate::glsl::compiler::tree::{Body, Command, Expr, Function, FunctionId, Statement};
use crate::glsl::compiler::types::Type;
use crate::shader::ir::{self, Place, Value};

impl Lowering<'_> {
    pub(super) fn call(&mut self, function: FunctionId, arguments: &[Expr]) -> Result<Vec<Value>> {
        let unit = self.unit();
        let Function { name, signature, .. } = &unit.shaders[self.frame.shader].functions[function];
        let Some((shader, body)) = unit.definitions[self.frame.shader][function] else {
            bail!(
                "the {} shader calls `{name}`, which is declared but never defined",
                unit.stage.name()
            )
        };
        let (mut parameters, mut outputs) = (Vec::new(), Vec::new());
        for ((argument, parameter), &variable) in
            arguments.iter().zip(&signature.parameters).zip(&body.parameters)
        {
            let (first_read, reference) = (self.reads_so_far(), self.reference(argument)?);
            let values = if parameter.direction.reads() {
                let (values, at) = (self.load(&reference)?, Some(argument.at));
                let (name, ty) = (&unit.shaders[shader].variables[variable].name, &parameter.ty);
                self.trace(Assignment { name, ty, values: &values, at, first_read });
                values
            } else {
                zeros(&parameter.ty)
            };
            let local = self.hold(
                values,
                &parameter.ty,
                unit.shaders[shader].variables[variable].usage.written,
            )?;
            if parameter.direction.writes() {
                outputs.push((local.clone(), reference));
            }
            parameters.push((variable, local));
        }
        // An argument may call the same function, so no parameter is bound until all are evaluated.
        for (variable, local) in parameters {
            self.invocation.locals[shader][variable] = Some(local);
        }
        let callee = Frame { function: name, shader, ..Frame::default() };
        let caller = std::mem::replace(&mut self.frame, callee);
        let result = self.inline(body, &signature.returns)?;
        self.frame = caller;
        for (local, target) in outputs {
            let mut values = self.load(&local)?;
            if let Some(numeric) = target.ty.numeric() {
                self.convert(&mut values, numeric);
            }
            self.store(&target, &values);
        }
        Ok(result)
    }

    fn inline(&mut self, body: &Body, returns: &Type) -> Result<Vec<Value>> {
        match (body.returns, body.statements.split_last()) {
            (0, _) => self.statements(&body.statements).map(|()| zeros(returns)),
            (1, Some((Statement::Return(Some(value)), rest))) => {
                self.statements(rest)?;
                Ok(self.returned_value(value)?.into_iter().map(Value::rounded).collect())
            }
            _ => {
                let result = self.hold(zeros(returns), returns, true)?;
                (self.frame.result, self.frame.exit) =
                    (Some(result.clone()), Some(self.builder.begin_block()));
                self.statements(&body.statements)?;
                self.builder.end();
                self.load(&result)
            }
        }
    }

    pub(super) fn built_in(
        &mut self,
        implementation: Implementation,
        arguments: &[Expr],
        has_output: bool,
    ) -> Result<Vec<Value>> {
        let (inputs, outputs) = arguments.split_at(arguments.len() - usize::from(has_output));
        let operands =
            inputs.iter().map(|input| self.operand(input)).collect::<Result<Vec<_>>>()?;
        let mut values = implementation.apply(&mut self.builder, &operands);
        for output in outputs {
            let target = self.reference(output)?;
            self.store(&target, &values.split_off(values.len() - output.ty.size()));
        }
        Ok(values)
    }

    pub(super) fn texture(
        &mut self,
        form: TextureForm,
        arguments: &[Expr],
        returns: &Type,
    ) -> Result<Vec<Value>> {
        let Type::Sampler(sampler) = arguments[0].ty else {
            unreachable!("a lookup begins with its sampler")
        };
        let slot =
            Place::indexed(0, 1, self.uniforms.samplers.len() as u32, self.scalar(&arguments[0])?);
        let operands = arguments[1..]
            .iter()
            .map(|argument| self.operand(argument))
            .collect::<Result<Vec<_>>>()?;
        if slot.count == 0 {
            return Ok(zeros(returns));
        }
        if let (SamplerTarget::D2, false, Some(&[s, t])) =
            (sampler.target, sampler.shadow, operands.first().map(|it| &it.values[..]))
            && s.ty() == ir::Type::Float
        {
            self.view_lookup(slot, [s, t])?;
        }
        let stage = self.stage();
        Ok(form.build(&mut self.builder, slot, sampler, &operands, stage)[..returns.size()]
            .to_vec())
    }

    pub(super) fn command(&mut self, command: Command) -> Vec<Value> {
        let layout = self.unit().layout;
        match command {
            Command::EmitVertex => {
                self.builder.emit(
                    (layout.max_vertices.unwrap_or(0) * layout.invocations.unwrap_or(1)) as u32,
                );
            }
            Command::EndPrimitive => self.builder.end_primitive(),
            // `main` has already been cut into phases at each one.
            Command::Barrier => {}
        }
        Vec::new()
    }
}
