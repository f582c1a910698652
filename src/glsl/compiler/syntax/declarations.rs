//! Parses declarations: qualifiers, types, variables, blocks and functions.

use super::ast::*;
use super::keywords::{Word, is_precision};
use super::parser::Parser;
use crate::glsl::Interpolation;
use crate::glsl::compiler::language::{Extension, unsupported};
use crate::glsl::compiler::log::{Result, diagnostic, ensure};

/// The kinds of qualifier, in the order that GLSL demands before 4.20.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Precise,
    Invariant,
    Interpolation,
    Layout,
    Auxiliary,
    Constant,
    Storage,
    Precision,
}

impl<'a> Parser<'a> {
    pub(super) fn declaration(&mut self) -> Result<Declaration<'a>> {
        if self.keyword() == "precision" {
            self.advance();
            if !is_precision(self.text()) {
                return Err(self.unexpected("`lowp`, `mediump` or `highp`"));
            }
            self.advance();
            let ty = self.type_specifier()?;
            return self.expect(";").map(|()| Declaration::Precision(ty));
        }
        let only_invariant =
            self.keyword() == "invariant" && matches!(&*self.peek(2).text, "," | ";");
        if only_invariant && self.word(1) == Some(Word::Identifier) {
            self.advance();
            return self.list(";", Self::name).map(Declaration::Invariant);
        }
        let qualifiers = self.qualifiers()?;
        if !qualifiers.are_plain() && self.eat(";") {
            return Ok(Declaration::Defaults(qualifiers));
        }
        if qualifiers.storage.is_some()
            && self.word(0) == Some(Word::Identifier)
            && self.peek(1).text == "{"
        {
            return self.block(qualifiers).map(Declaration::Block);
        }
        let ty = self.type_specifier()?;
        if self.text() != ";" && self.peek(1).text == "(" {
            return self.function(qualifiers, ty).map(Declaration::Function);
        }
        let declarators =
            if self.eat(";") { Vec::new() } else { self.list(";", Self::initialized_declarator)? };
        Ok(Declaration::Variables(Variables { qualifiers, ty, declarators }))
    }

    /// One or more items with commas between, and the token that ends them.
    pub(super) fn list<T>(
        &mut self,
        end: &str,
        mut item: impl FnMut(&mut Self) -> Result<T>,
    ) -> Result<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.eat(",") {
            items.push(item(self)?);
        }
        self.expect(end).map(|()| items)
    }

    fn qualifier_rank(&self) -> Option<Rank> {
        // GLSL 4.00 made `sample` a keyword, but shaders go on naming their variables so.
        let per_sample = self.text() == "sample" && matches!(&*self.peek(1).text, "in" | "out");
        Some(match self.keyword() {
            "precise" => Rank::Precise,
            "invariant" => Rank::Invariant,
            "smooth" | "flat" | "noperspective" => Rank::Interpolation,
            "layout" => Rank::Layout,
            "centroid" | "patch" => Rank::Auxiliary,
            "const" => Rank::Constant,
            "in" | "out" | "inout" | "uniform" | "attribute" | "varying" => Rank::Storage,
            word if is_precision(word) => Rank::Precision,
            _ if per_sample && self.language.has(Extension::GpuShader5) => Rank::Auxiliary,
            _ => return None,
        })
    }

    pub(super) fn is_at_qualifier(&self) -> bool {
        self.qualifier_rank().is_some()
    }

    pub(super) fn qualifiers(&mut self) -> Result<Qualifiers<'a>> {
        let mut qualifiers = Qualifiers { at: self.at(), ..Qualifiers::default() };
        let any_order = self.language.has(Extension::Pack420);
        let mut seen: Vec<Rank> = Vec::new();
        while let Some(rank) = self.qualifier_rank() {
            if self.is_at_pair(0, "varying", "out") {
                self.advance();
            }
            let (at, word) = (self.at(), &*self.advance().text);
            let in_then_out = rank == Rank::Storage
                && matches!(
                    (qualifiers.storage, word),
                    (Some(StorageKeyword::In), "out") | (Some(StorageKeyword::Out), "in")
                );
            let may_repeat = any_order && (rank == Rank::Layout || in_then_out);
            ensure!(
                may_repeat || !seen.contains(&rank),
                at,
                "`{word}` follows another qualifier of its kind"
            );
            if !any_order && seen.iter().any(|&earlier| earlier > rank && earlier != Rank::Layout) {
                let error = diagnostic!(at, "`{word}` is out of order");
                return Err(
                    error.with_remedy("the order is `layout(…) invariant flat centroid in highp`")
                );
            }
            if !seen.contains(&rank) {
                seen.push(rank);
            }
            match word {
                "invariant" => qualifiers.invariant = true,
                "smooth" => qualifiers.interpolation = Some(Interpolation::Smooth),
                "flat" => qualifiers.interpolation = Some(Interpolation::Flat),
                "noperspective" => qualifiers.interpolation = Some(Interpolation::NoPerspective),
                "layout" => {
                    self.expect("(")?;
                    qualifiers.layout.append(&mut self.list(")", Self::layout_item)?);
                }
                "centroid" => qualifiers.centroid = true,
                "sample" => {
                    return Err(unsupported("shading for each sample", at));
                }
                "patch" => qualifiers.patch = true,
                "const" => qualifiers.constant = true,
                _ if in_then_out => qualifiers.storage = Some(StorageKeyword::InOut),
                "in" => qualifiers.storage = Some(StorageKeyword::In),
                "out" => qualifiers.storage = Some(StorageKeyword::Out),
                "inout" => qualifiers.storage = Some(StorageKeyword::InOut),
                "uniform" => qualifiers.storage = Some(StorageKeyword::Uniform),
                "attribute" => qualifiers.storage = Some(StorageKeyword::Attribute),
                "varying" => qualifiers.storage = Some(StorageKeyword::Varying),
                _ => qualifiers.precision |= rank == Rank::Precision,
            }
        }
        Ok(qualifiers)
    }

    fn layout_item(&mut self) -> Result<LayoutItem<'a>> {
        if !self.peek(0).is_word() {
            return Err(self.unexpected("a layout qualifier"));
        }
        let name = Name { at: self.at(), text: &self.advance().text };
        let value = if self.eat("=") { Some(self.conditional()?) } else { None };
        Ok(LayoutItem { name, value })
    }

    pub(super) fn type_specifier(&mut self) -> Result<TypeSpecifier<'a>> {
        let at = self.at();
        let base = match (self.word(0), self.text()) {
            (Some(Word::Type(ty)), _) => BaseType::Value(ty),
            (Some(Word::Identifier), name) => BaseType::Named(name),
            (_, "void") => BaseType::Void,
            (_, "struct") => {
                self.advance();
                let name = if self.text() == "{" { None } else { Some(self.name()?) };
                let base = BaseType::Struct { name, members: self.nested(Self::members)? };
                return Ok(TypeSpecifier { base, dimensions: self.dimensions()?, at });
            }
            _ => return Err(self.unexpected("a type")),
        };
        self.advance();
        Ok(TypeSpecifier { base, dimensions: self.dimensions()?, at })
    }

    fn dimensions(&mut self) -> Result<Dimensions<'a>> {
        let mut dimensions = Vec::new();
        while self.eat("[") {
            dimensions.push(if self.text() == "]" {
                None
            } else {
                Some(self.nested(Self::conditional)?)
            });
            self.expect("]")?;
        }
        Ok(dimensions)
    }

    fn members(&mut self) -> Result<Vec<Variables<'a>>> {
        self.expect("{")?;
        let mut members = Vec::new();
        while members.is_empty() || !self.eat("}") {
            let (qualifiers, ty) = (self.qualifiers()?, self.type_specifier()?);
            members.push(Variables {
                qualifiers,
                ty,
                declarators: self.list(";", Self::declarator)?,
            });
        }
        Ok(members)
    }

    fn declarator(&mut self) -> Result<Declarator<'a>> {
        Ok(Declarator { name: self.name()?, dimensions: self.dimensions()?, initializer: None })
    }

    pub(super) fn initialized_declarator(&mut self) -> Result<Declarator<'a>> {
        let declarator = self.declarator()?;
        Ok(Declarator {
            initializer: if self.eat("=") { Some(self.initializer()?) } else { None },
            ..declarator
        })
    }

    fn initializer(&mut self) -> Result<Expr<'a>> {
        let at = self.at();
        if !self.eat("{") {
            return self.assignment();
        }
        let lacking = self.language.need(Extension::Pack420, "an initializer in braces", at);
        lacking
            .map_err(|error| error.with_remedy("use a constructor, such as `float[](1.0, 2.0)`"))?;
        let mut items = vec![self.nested(Self::initializer)?];
        while self.eat(",") && self.text() != "}" {
            items.push(self.nested(Self::initializer)?);
        }
        self.expect("}").map(|()| Expr { kind: ExprKind::List(items), at })
    }

    fn block(&mut self, qualifiers: Qualifiers<'a>) -> Result<Block<'a>> {
        let (name, members) = (self.name()?, self.members()?);
        let instance =
            if self.word(0) == Some(Word::Identifier) { Some(self.declarator()?) } else { None };
        self.expect(";").map(|()| Block { qualifiers, name, members, instance })
    }

    fn function(
        &mut self,
        qualifiers: Qualifiers<'a>,
        returns: TypeSpecifier<'a>,
    ) -> Result<Function<'a>> {
        let name = self.name()?;
        self.expect("(")?;
        if self.text() == "void" && self.peek(1).text == ")" {
            self.advance();
        }
        let parameters = if self.eat(")") { Vec::new() } else { self.list(")", Self::parameter)? };
        let body = if self.text() == "{" {
            Some(self.compound()?)
        } else {
            self.expect(";").map(|()| None)?
        };
        Ok(Function { qualifiers, returns, name, parameters, body })
    }

    fn parameter(&mut self) -> Result<Parameter<'a>> {
        let (qualifiers, ty) = (self.qualifiers()?, self.type_specifier()?);
        let declarator = match self.text() {
            "," | ")" => Declarator {
                name: Name { text: "", at: ty.at },
                dimensions: Vec::new(),
                initializer: None,
            },
            _ => self.declarator()?,
        };
        Ok(Parameter { qualifiers, ty, declarator })
    }
}
