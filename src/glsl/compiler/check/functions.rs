//! Declarations and definitions of functions (§6.1).

use super::scopes::Symbol;
use super::{Checker, Context};
use crate::glsl::compiler::log::{Result, bail, ensure};
use crate::glsl::compiler::shader::{Storage, Variable};
use crate::glsl::compiler::syntax::ast::{self, BaseType, Name, StorageKeyword};
use crate::glsl::compiler::tree::{Direction, Function, FunctionId, Parameter, Signature};
use crate::glsl::compiler::types::{Kinds, Type};
use crate::glsl::limits::MAX_MEMBERS;

impl Checker<'_> {
    pub(super) fn function(&mut self, function: &ast::Function) -> Result<()> {
        let Name { text, at } = function.name;
        let allowed = self.is_global() || function.body.is_none() && self.language.version == 110;
        ensure!(allowed, at, "a function cannot be declared within another: is a `}}` missing?");
        let signature =
            self.signature(function).inspect_err(|_| self.scopes.insert(text, Symbol::Poisoned))?;
        let id = self.declare_function(function.name, signature)?;
        let Some(statements) = &function.body else { return Ok(()) };
        ensure!(
            self.shader.functions[id].body.is_none(),
            at,
            "`{text}` is already defined with these parameters"
        );
        let prologue = std::mem::take(&mut self.body);
        let result = self.scoped(|this| {
            this.context = Context { function: Some(id), ..Context::default() };
            this.declare_parameters(id, &function.parameters)?;
            this.body.statements = this.statements(statements);
            Ok(())
        });
        let body = std::mem::replace(&mut self.body, prologue);
        let Function { signature: Signature { returns, .. }, body: definition, .. } =
            &mut self.shader.functions[id];
        let returns_nothing = definition.insert(body).returns == 0;
        ensure!(
            result.is_err() || !returns_nothing || *returns == Type::Void,
            at,
            "`{text}` must return a `{returns}`, but has no `return`"
        );
        result
    }

    fn signature(&mut self, function: &ast::Function) -> Result<Signature> {
        let (qualifiers, at) = (&function.qualifiers, function.returns.at);
        ensure!(qualifiers.are_plain(), qualifiers.at, "a function's type cannot have qualifiers");
        let returns = self.specified(&function.returns)?;
        self.check_precision(qualifiers, &returns)?;
        ensure!(!returns.contains(Kinds::UNSIZED), at, "an array that is returned needs a size");
        ensure!(!returns.contains(Kinds::SAMPLER), at, "a function cannot return a sampler");
        ensure!(
            function.parameters.len() <= MAX_MEMBERS,
            at,
            "there are more than {MAX_MEMBERS} parameters"
        );
        let parameters = function
            .parameters
            .iter()
            .map(|parameter| self.parameter(parameter))
            .collect::<Result<Vec<_>>>()?;
        if function.name.text == "main" {
            ensure!(
                returns == Type::Void && parameters.is_empty(),
                at,
                "`main` must be `void main()`"
            );
        }
        Ok(Signature { parameters, returns })
    }

    fn parameter(
        &mut self,
        ast::Parameter { qualifiers, ty, declarator }: &ast::Parameter,
    ) -> Result<Parameter> {
        let at = ty.at;
        let direction = match (qualifiers.storage, qualifiers.constant) {
            _ if qualifiers.concern_an_interface() => {
                bail!(qualifiers.at, "a parameter cannot have this qualifier")
            }
            (None | Some(StorageKeyword::In), false) => Direction::In,
            (None | Some(StorageKeyword::In), true) => Direction::ConstIn,
            (Some(StorageKeyword::Out), false) => Direction::Out,
            (Some(StorageKeyword::InOut), false) => Direction::InOut,
            _ => bail!(qualifiers.at, "a parameter can be `in`, `const in`, `out` or `inout`"),
        };
        ensure!(
            !matches!(ty.base, BaseType::Struct { .. }),
            at,
            "a structure cannot be defined among parameters"
        );
        let base = self.specified(ty)?;
        self.check_precision(qualifiers, &base)?;
        let ty = self.with_dimensions(base, &declarator.dimensions, at)?;
        ensure!(ty != Type::Void, at, "a parameter cannot be `void`");
        ensure!(!ty.contains(Kinds::UNSIZED), at, "an array that is a parameter needs a size");
        ensure!(
            !(direction.writes() && ty.contains(Kinds::SAMPLER)),
            at,
            "a sampler cannot be an `out` parameter"
        );
        if direction.writes() && ty.as_array().is_some() {
            self.language.need_version(120, "an array as an `out` parameter", at)?;
        }
        Ok(Parameter { ty, direction })
    }

    fn declare_function(&mut self, name: Name, signature: Signature) -> Result<FunctionId> {
        let Name { text, at } = name;
        self.check_not_reserved(name)?;
        match self.scopes.get_in_innermost(text) {
            Some(Symbol::Function | Symbol::Poisoned) => {}
            None | Some(Symbol::Variable(_)) if self.language.version == 110 => {}
            None => self.scopes.insert(text, Symbol::Function),
            Some(_) => bail!(at, "`{text}` is already declared in this scope"),
        }
        let (overloads, functions) =
            (self.overloads.entry(text.into()).or_default(), &mut self.shader.functions);
        if let Some(&id) =
            overloads.iter().find(|&&id| functions[id].signature.has_parameters_of(&signature))
        {
            let earlier = &functions[id].signature;
            ensure!(
                earlier.returns == signature.returns,
                at,
                "`{text}` was declared to return `{}`",
                earlier.returns
            );
            ensure!(
                *earlier == signature,
                at,
                "the parameters of `{text}` were declared with other qualifiers"
            );
            return Ok(id);
        }
        ensure!(
            overloads.len() < MAX_MEMBERS,
            at,
            "more than {MAX_MEMBERS} functions are called `{text}`"
        );
        overloads.push(functions.len());
        functions.push(Function { name: text.into(), at, signature, body: None });
        Ok(functions.len() - 1)
    }

    fn declare_parameters(
        &mut self,
        function: FunctionId,
        declared: &[ast::Parameter],
    ) -> Result<()> {
        for (declared, parameter) in
            declared.iter().zip(self.shader.functions[function].signature.parameters.clone())
        {
            let name = declared.declarator.name;
            ensure!(!name.text.is_empty(), name.at, "this parameter needs a name");
            self.check_new_name(name)?;
            let mut variable = Variable::new(name.text, parameter.ty, Storage::Local);
            variable.read_only = parameter.direction == Direction::ConstIn;
            let id = self.add_named(variable);
            self.body.parameters.push(id);
        }
        Ok(())
    }

    /// Takes away the functions that call nothing, again and again. Any that are left are in a
    /// cycle, or call one.
    pub(super) fn forbid_recursion(&self) -> Result<()> {
        let functions = &self.shader.functions;
        let callees =
            |id: FunctionId| functions[id].body.iter().flat_map(|body| body.calls.iter().copied());
        let mut callers = vec![Vec::new(); functions.len()];
        (0..functions.len()).for_each(|id| callees(id).for_each(|callee| callers[callee].push(id)));
        let mut pending: Vec<usize> = (0..functions.len()).map(|id| callees(id).count()).collect();
        let mut finished: Vec<_> = (0..functions.len()).filter(|&id| pending[id] == 0).collect();
        while let Some(id) = finished.pop() {
            for &caller in &callers[id] {
                pending[caller] -= 1;
                finished.extend((pending[caller] == 0).then_some(caller));
            }
        }
        let Some(mut id) = pending.iter().position(|&calls| calls > 0) else { return Ok(()) };
        let mut visited = vec![false; functions.len()];
        while !std::mem::replace(&mut visited[id], true) {
            id = callees(id).find(|&callee| pending[callee] > 0).unwrap_or(id);
        }
        bail!(functions[id].at, "`{}` calls itself, and GLSL has no recursion", functions[id].name)
    }
}
