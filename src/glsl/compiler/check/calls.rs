//! Calls: the choice among overloads (§6.1), for the shader's own functions and the built-in ones
//! alike.

use std::rc::Rc;

use super::operators::{OLD_INTEGERS, converted};
use super::scopes::Symbol;
use super::{Checker, integer};
use crate::glsl::compiler::builtins::{self, FTRANSFORM, Overload, TextureForm};
use crate::glsl::compiler::language::Extension;
use crate::glsl::compiler::log::{Diagnostic, Result, bail, diagnostic, ensure};
use crate::glsl::compiler::syntax::ast::{self, BaseType, Name};
use crate::glsl::compiler::tree::{Command, Direction, Expr, ExprKind, Parameter, Signature};
use crate::glsl::compiler::types::{Kinds, Type};
use crate::glsl::limits::{MAX_PROGRAM_TEXEL_OFFSET, MIN_PROGRAM_TEXEL_OFFSET};
use crate::glsl::{SamplerTarget, SamplerType, Scalar, Stage};

/// The overloads that an error lists.
const MAX_LISTED: usize = 6;

impl Checker<'_> {
    pub(super) fn call(
        &mut self,
        callee: &ast::TypeSpecifier,
        arguments: &[ast::Expr],
    ) -> Result<Expr> {
        let at = callee.at;
        if let BaseType::Named(text) = callee.base
            && callee.dimensions.is_empty()
        {
            match self.scopes.get(text) {
                Some(Symbol::Struct(_)) => {}
                Some(Symbol::Poisoned) => return Err(Diagnostic::consequence()),
                Some(Symbol::Variable(_) | Symbol::Block(_)) if self.language.version > 110 => {
                    let error =
                        diagnostic!(at, "`{text}` is a variable here, and cannot be called");
                    return Err(
                        error.with_remedy("a variable hides any function of its name: rename it")
                    );
                }
                _ => {
                    return self
                        .expressions(arguments)
                        .and_then(|arguments| self.function_call(Name { text, at }, arguments));
                }
            }
        }
        let ty = self.specified(callee)?;
        self.constructor(&ty, arguments, at)
    }

    fn function_call(&mut self, name: Name, arguments: Vec<Expr>) -> Result<Expr> {
        let Some(own) = self.overloads.get(name.text) else {
            return self.built_in_call(name, arguments);
        };
        let signatures: Vec<_> =
            own.iter().map(|&id| &self.shader.functions[id].signature).collect();
        let id = match self.choose(name, &signatures, &arguments) {
            Ok(chosen) => own[chosen],
            // Until GLSL 1.30 a function hides all the built-in ones of its name.
            Err(error) if self.language.version < 130 => return Err(error),
            Err(error) => return self.built_in_call(name, arguments).map_err(|_| error),
        };
        let signature = self.shader.functions[id].signature.clone();
        self.body.calls.push(id);
        let arguments = self.pass(arguments, &signature)?;
        Ok(Expr::new(ExprKind::Call(id, arguments), signature.returns, name.at))
    }

    fn built_in_call(&mut self, name: Name, arguments: Vec<Expr>) -> Result<Expr> {
        let Name { text, at } = name;
        if let Some(form) = TextureForm::named(text, self.language) {
            return self.texture_call(name, form, arguments);
        }
        if let Some(special) = self.special_call(name)? {
            ensure!(arguments.is_empty(), at, "`{text}` takes no arguments");
            return Ok(special);
        }
        let overloads = self.built_in_overloads(name)?;
        if overloads.is_empty() {
            return Err(self.undeclared(
                name,
                "function",
                builtins::names().chain(self.overloads.keys().map(|it| &**it)),
            ));
        }
        let signatures: Vec<_> = overloads.iter().map(|overload| &overload.signature).collect();
        let Overload { signature, implementation } =
            &overloads[self.choose(name, &signatures, &arguments)?];
        let has_output = signature.parameters.iter().any(|parameter| parameter.direction.writes());
        let arguments = self.pass(arguments, signature)?;
        let ty = signature.returns.clone();
        // The callee stores its output without conversion.
        ensure!(
            !has_output || arguments[arguments.len() - 1].ty == ty,
            at,
            "the last argument must be a `{ty}`"
        );
        let call = Expr::new(
            ExprKind::BuiltIn { implementation: *implementation, arguments, has_output },
            ty,
            at,
        );
        Ok(if self.language.version < 120 || text.starts_with("noise") {
            call.at_run_time()
        } else {
            call
        })
    }

    fn built_in_overloads(&mut self, Name { text, at }: Name) -> Result<Rc<[Overload]>> {
        if !self.built_ins.contains_key(text) {
            self.built_ins.insert(
                text.into(),
                builtins::overloads(text, self.stage, self.language, at)?.into(),
            );
        }
        Ok(self.built_ins[text].clone())
    }

    /// The built-in functions that take no arguments, and are each of one stage.
    fn special_call(&mut self, Name { text, at }: Name) -> Result<Option<Expr>> {
        let (stage, command) = match text {
            "ftransform" => (Stage::Vertex, None),
            "EmitVertex" => (Stage::Geometry, Some(Command::EmitVertex)),
            "EndPrimitive" => (Stage::Geometry, Some(Command::EndPrimitive)),
            "barrier" => (Stage::TessControl, Some(Command::Barrier)),
            _ => return Ok(None),
        };
        ensure!(self.stage == stage, at, "`{text}` can be used only in a {} shader", stage.name());
        let Some(command) = command else {
            ensure!(
                self.language.has_fixed_function(),
                at,
                "`ftransform` is not in the core profile"
            );
            let arguments = ["gl_ModelViewProjectionMatrix", "gl_Vertex"]
                .map(|text| self.name(Name { text, at }));
            let arguments = arguments.into_iter().collect::<Result<_>>()?;
            let call =
                ExprKind::BuiltIn { implementation: FTRANSFORM, arguments, has_output: false };
            return Ok(Some(Expr::new(call, Type::VEC4, at)));
        };
        let in_main =
            self.context.function.is_some_and(|id| self.shader.functions[id].name == "main");
        let reached_by_all = in_main && !self.context.conditional && self.body.returns == 0;
        ensure!(
            command != Command::Barrier || reached_by_all,
            at,
            "`barrier` must be in `main`, outside control flow, and before any `return`"
        );
        Ok(Some(Expr::new(ExprKind::Command(command), Type::Void, at)))
    }

    fn texture_call(
        &mut self,
        name: Name,
        form: TextureForm,
        arguments: Vec<Expr>,
    ) -> Result<Expr> {
        form.check_available(name.text, self.stage, self.language, name.at)?;
        let sampler = match arguments.first().map(|first| &first.ty) {
            Some(&Type::Sampler(sampler)) => sampler,
            _ => SamplerType { target: SamplerTarget::D2, scalar: Scalar::Float, shadow: false },
        };
        let signatures = form.signatures(sampler, self.stage);
        let signature =
            &signatures[self.choose(name, &signatures.iter().collect::<Vec<_>>(), &arguments)?];
        let mut arguments = self.pass(arguments, signature)?;
        if let Some(offset) =
            form.offset_argument(sampler.target).map(|index| &mut arguments[index])
        {
            let Some(values) = self.evaluate(offset)? else {
                bail!(offset.at, "a texel offset must be a constant expression")
            };
            let (low, high) = (MIN_PROGRAM_TEXEL_OFFSET.into(), MAX_PROGRAM_TEXEL_OFFSET.into());
            if !values.iter().all(|&value| (low..=high).contains(&integer(value))) {
                self.log
                    .warn(diagnostic!(offset.at, "a texel offset should be from {low} to {high}"));
            }
            *offset = Expr::constant(values, offset.ty.clone(), offset.at);
        }
        Ok(Expr::new(ExprKind::Texture(form, arguments), signature.returns.clone(), name.at))
    }

    /// What it costs to pass an argument: nothing if its type is exact, and least to stay an
    /// integer.
    fn cost(&self, argument: &Type, Parameter { ty, direction }: &Parameter) -> Option<u8> {
        let converts = match direction {
            Direction::In | Direction::ConstIn => self.converts(argument, ty),
            Direction::Out => self.converts(ty, argument),
            Direction::InOut => argument == ty,
        };
        converts.then(|| if argument == ty { 0 } else { 2 - u8::from(ty.contains(Kinds::INTEGER)) })
    }

    /// The overload that is exact, or else the only one that fits. From GLSL 4.00 the best of
    /// several will do.
    fn choose(&self, name: Name, signatures: &[&Signature], arguments: &[Expr]) -> Result<usize> {
        let costs = |(index, signature): (usize, &&Signature)| {
            let parameters = Some(&signature.parameters)
                .filter(|parameters| parameters.len() == arguments.len())?;
            let each = arguments
                .iter()
                .zip(parameters)
                .map(|(argument, parameter)| self.cost(&argument.ty, parameter));
            Some((index, each.collect::<Option<Vec<_>>>()?))
        };
        let fitting: Vec<_> = signatures.iter().enumerate().filter_map(costs).collect();
        let total = |costs: &[u8]| costs.iter().map(|&cost| usize::from(cost)).sum::<usize>();
        let Some((index, best)) = fitting.iter().min_by_key(|(_, costs)| total(costs)) else {
            return Err(self.no_overload(name, "fits", signatures, arguments));
        };
        let beats =
            |other: &[u8]| best != other && best.iter().zip(other).all(|(own, other)| own <= other);
        let ranked = self.has(Extension::GpuShader5)
            && fitting.iter().all(|(other, costs)| other == index || beats(costs));
        if fitting.len() == 1 || total(best) == 0 || ranked {
            return Ok(*index);
        }
        let rivals: Vec<_> = fitting.iter().map(|(index, _)| signatures[*index]).collect();
        Err(self.no_overload(name, "fits best", &rivals, arguments))
    }

    fn no_overload(
        &self,
        Name { text, at }: Name,
        fault: &str,
        signatures: &[&Signature],
        arguments: &[Expr],
    ) -> Box<Diagnostic> {
        let call = |types: Vec<&Type>| {
            format!(
                "`{text}({})`",
                types.iter().map(|ty| ty.to_string()).collect::<Vec<_>>().join(", ")
            )
        };
        let error = diagnostic!(
            at,
            "no overload {fault} the call {}",
            call(arguments.iter().map(|it| &it.ty).collect())
        );
        if self.language.version < 120 && arguments.iter().any(|argument| argument.ty == Type::INT)
        {
            return error.with_remedy(OLD_INTEGERS);
        }
        let agreement = |it: &&Signature| {
            it.parameters
                .iter()
                .zip(arguments)
                .filter(|(wanted, given)| wanted.ty == given.ty)
                .count()
        };
        let mut nearest = signatures.to_vec();
        nearest.sort_by_key(|signature| std::cmp::Reverse(agreement(signature)));
        let listed: Vec<_> = nearest
            .iter()
            .take(MAX_LISTED)
            .map(|it| call(it.parameters.iter().map(|it| &it.ty).collect()))
            .collect();
        if listed.is_empty() {
            error
        } else {
            error.with_remedy(format!("there is {}", listed.join(", ")))
        }
    }

    fn pass(&mut self, arguments: Vec<Expr>, signature: &Signature) -> Result<Vec<Expr>> {
        let pass = |(argument, parameter): (Expr, &Parameter)| match parameter.direction.writes() {
            true => self.write_to(&argument).map(|()| argument),
            false => Ok(converted(argument, &parameter.ty)),
        };
        arguments.into_iter().zip(&signature.parameters).map(pass).collect()
    }
}
