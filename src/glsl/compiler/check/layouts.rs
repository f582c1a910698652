//! Layout qualifiers (§4.3.8), and the lengths that they give to per-vertex arrays.

use std::collections::HashSet;

use super::{Checker, specifiers};
use crate::glsl::compiler::language::{Extension, Language, unsupported};
use crate::glsl::compiler::log::{Diagnostic, Result, bail, diagnostic, ensure};
use crate::glsl::compiler::shader::{FragCoordLayout, Packing, StageLayout, Storage, Variable};
use crate::glsl::compiler::source::Position;
use crate::glsl::compiler::syntax::ast::{self, ExprKind, LayoutItem};
use crate::glsl::compiler::types::{Kinds, Type};
use crate::glsl::limits::*;
use crate::glsl::{Domain, InputPrimitive, OutputPrimitive, Spacing, Stage};

#[derive(Clone, Copy, Debug, Default)]
pub struct BlockLayout {
    pub packing: Packing,
    pub row_major: bool,
}

impl BlockLayout {
    /// Takes a word, if it is one of this layout's.
    pub fn set(&mut self, word: &str) -> bool {
        match word {
            "shared" => self.packing = Packing::Shared,
            "packed" => self.packing = Packing::Packed,
            "std140" => self.packing = Packing::Std140,
            "row_major" | "column_major" => self.row_major = word == "row_major",
            _ => return false,
        }
        true
    }
}

impl LayoutItem<'_> {
    /// Layout qualifiers alone are not sensitive to case. One that has a value ends in `=`.
    pub(super) fn word(&self) -> String {
        self.name.text.to_ascii_lowercase() + if self.value.is_some() { "=" } else { "" }
    }
}

impl Checker<'_> {
    /// The error for a qualifier that does not belong on `what`.
    pub(super) fn misplaced(&self, item: &LayoutItem, what: &str) -> Box<Diagnostic> {
        let ast::Name { text, at } = item.name;
        let feature = match text {
            "std430" => "shader storage blocks",
            "stream" => "vertex streams",
            "component" | "offset" | "align" | "xfb_buffer" | "xfb_offset" | "xfb_stride" => {
                "enhanced layouts"
            }
            _ => "",
        };
        if !feature.is_empty() && self.language.version > Language::NEWEST {
            return unsupported(&format!("{feature} (`{text}`)"), at);
        }
        diagnostic!(
            at,
            "`{text}{}` is not a layout qualifier of {what}",
            if item.value.is_some() { " = …" } else { "" }
        )
    }

    /// A qualifier's value, which must be within `range`.
    pub(super) fn layout_value(
        &mut self,
        item: &LayoutItem,
        range: std::ops::RangeInclusive<usize>,
    ) -> Result<usize> {
        let ast::Name { text, at } = item.name;
        let Some(expr) = &item.value else { bail!(at, "`{text}` needs a value") };
        let literal =
            matches!(expr.kind, ExprKind::Literal(..)) || self.language.version > Language::NEWEST;
        ensure!(literal, expr.at, "the value of `{text}` must be a plain number");
        let value =
            usize::try_from(self.constant_integer(expr, "a layout qualifier's value")?).ok();
        value.filter(|value| range.contains(value)).ok_or_else(|| {
            diagnostic!(expr.at, "`{text}` must be from {} to {}", range.start(), range.end())
        })
    }

    pub(super) fn binding(
        &mut self,
        item: &LayoutItem,
        ty: &Type,
        bindings: usize,
    ) -> Result<usize> {
        self.language.need(Extension::Pack420, "`binding`", item.name.at)?;
        let elements = ty.as_array().and_then(|array| array.length).unwrap_or(1);
        self.layout_value(item, 0..=bindings.saturating_sub(elements))
    }

    pub(super) fn location(&mut self, item: &LayoutItem, storage: Storage) -> Result<usize> {
        let at = item.name.at;
        match storage {
            Storage::Local | Storage::Private => return Err(self.misplaced(item, "this variable")),
            Storage::Uniform => self.language.need(
                Extension::ExplicitUniformLocation,
                "a uniform's location",
                at,
            )?,
            _ if self.is_varying(storage) => {
                let lacking = self.language.need(
                    Extension::SeparateShaderObjects,
                    "a location between stages",
                    at,
                );
                lacking.map_err(|error| {
                    error.with_remedy("take the layout away: the stages are joined by name")
                })?;
            }
            _ => self.language.need(Extension::ExplicitAttribLocation, "`location`", at)?,
        }
        // How many locations there are is the linker's to say.
        self.layout_value(item, 0..=i32::MAX as usize)
    }

    pub(super) fn variable_layout(
        &mut self,
        variable: &mut Variable,
        items: &[LayoutItem],
    ) -> Result<()> {
        let (storage, mut frag_coord) = (variable.storage, FragCoordLayout::default());
        let is_frag_coord = variable.name == "gl_FragCoord";
        for item in items {
            let own = &mut variable.qualifiers;
            match &*item.word() {
                "location=" => own.location = Some(self.location(item, storage)?),
                "index=" if (self.stage, storage) == (Stage::Fragment, Storage::Output) => {
                    own.index = Some(self.layout_value(item, 0..=1)?);
                }
                "binding=" if matches!(variable.ty.without_array(), Type::Sampler(_)) => {
                    own.binding =
                        Some(self.binding(item, &variable.ty, MAX_COMBINED_TEXTURE_IMAGE_UNITS)?);
                }
                "origin_upper_left" if is_frag_coord => frag_coord.origin_upper_left = true,
                "pixel_center_integer" if is_frag_coord => frag_coord.pixel_center_integer = true,
                // These are promises that allow an optimisation, and need no action.
                "depth_any" | "depth_greater" | "depth_less" | "depth_unchanged"
                    if variable.name == "gl_FragDepth" => {}
                _ => return Err(self.misplaced(item, &format!("this {}", storage.name()))),
            }
        }
        let at = items.first().map(|item| item.name.at);
        if variable.qualifiers.index.is_some() && variable.qualifiers.location.is_none() {
            return Err(Diagnostic::new(at, "`index` needs a `location`".into()));
        }
        if is_frag_coord {
            let merged = self
                .shader
                .layout
                .merge(&StageLayout { frag_coord: Some(frag_coord), ..StageLayout::default() });
            merged.map_err(|what| {
                Diagnostic::new(at, format!("two declarations disagree on {what}"))
            })?;
        }
        Ok(())
    }

    /// A declaration with qualifiers alone, such as `layout(triangles) in;`.
    pub(super) fn defaults(&mut self, qualifiers: &ast::Qualifiers) -> Result<()> {
        let (storage, at) = (self.storage(qualifiers)?, qualifiers.at);
        ensure!(!qualifiers.layout.is_empty(), at, "this declaration declares nothing");
        let mut layout = StageLayout::default();
        let mut seen = HashSet::new();
        for item in &qualifiers.layout {
            if storage == Storage::Uniform {
                self.language.need(
                    Extension::UniformBufferObject,
                    "a layout for uniform blocks",
                    at,
                )?;
                if !self.block_defaults.set(&item.word()) {
                    return Err(self.misplaced(item, "all uniform blocks"));
                }
            } else {
                let mut one = self.stage_layout(item, storage)?;
                if !seen.insert(item.word()) {
                    ensure!(
                        self.has(Extension::Pack420),
                        item.name.at,
                        "this layout has `{}` twice",
                        item.name.text
                    );
                    // The later value overrides the earlier.
                    layout.max_vertices = one.max_vertices.take().or(layout.max_vertices);
                    layout.vertices = one.vertices.take().or(layout.vertices);
                }
                layout
                    .merge(&one)
                    .map_err(|what| diagnostic!(item.name.at, "this layout gives {what} twice"))?;
            }
        }
        self.shader
            .layout
            .merge(&layout)
            .map_err(|what| diagnostic!(at, "two layouts disagree on {what}"))?;
        self.size_vertex_arrays(at)
    }

    fn stage_layout(&mut self, item: &LayoutItem, storage: Storage) -> Result<StageLayout> {
        use {Stage::*, Storage::*};
        let mut layout = StageLayout::default();
        match (self.stage, storage, &*item.word()) {
            (Geometry, Input, "points") => layout.input = Some(InputPrimitive::Points),
            (Geometry, Input, "lines") => layout.input = Some(InputPrimitive::Lines),
            (Geometry, Input, "lines_adjacency") => {
                layout.input = Some(InputPrimitive::LinesAdjacency)
            }
            (Geometry, Input, "triangles") => layout.input = Some(InputPrimitive::Triangles),
            (Geometry, Input, "triangles_adjacency") => {
                layout.input = Some(InputPrimitive::TrianglesAdjacency)
            }
            (Geometry, Input, "invocations=") if self.has(Extension::GpuShader5) => {
                layout.invocations = Some(self.layout_value(item, 1..=MAX_GEOMETRY_INVOCATIONS)?);
            }
            (Geometry, Output, "points") => layout.output = Some(OutputPrimitive::Points),
            (Geometry, Output, "line_strip") => layout.output = Some(OutputPrimitive::LineStrip),
            (Geometry, Output, "triangle_strip") => {
                layout.output = Some(OutputPrimitive::TriangleStrip)
            }
            (Geometry, Output, "max_vertices=") => {
                layout.max_vertices =
                    Some(self.layout_value(item, 0..=MAX_GEOMETRY_OUTPUT_VERTICES)?);
            }
            (TessControl, Output, "vertices=") => {
                layout.vertices = Some(self.layout_value(item, 1..=MAX_PATCH_VERTICES)?)
            }
            (TessEvaluation, Input, "triangles") => layout.domain = Some(Domain::Triangles),
            (TessEvaluation, Input, "quads") => layout.domain = Some(Domain::Quads),
            (TessEvaluation, Input, "isolines") => layout.domain = Some(Domain::Isolines),
            (TessEvaluation, Input, "equal_spacing") => layout.spacing = Some(Spacing::Equal),
            (TessEvaluation, Input, "fractional_even_spacing") => {
                layout.spacing = Some(Spacing::FractionalEven)
            }
            (TessEvaluation, Input, "fractional_odd_spacing") => {
                layout.spacing = Some(Spacing::FractionalOdd)
            }
            (TessEvaluation, Input, word @ ("cw" | "ccw")) => layout.clockwise = Some(word == "cw"),
            (TessEvaluation, Input, "point_mode") => layout.point_mode = true,
            (Fragment, Input, "early_fragment_tests")
                if self.language.version > Language::NEWEST =>
            {
                layout.early_tests = true
            }
            (stage, ..) => {
                return Err(self
                    .misplaced(item, &format!("a {} shader's {}s", stage.name(), storage.name())));
            }
        }
        Ok(layout)
    }

    /// Gives the per-vertex arrays that are declared so far the length that a layout implies.
    pub(super) fn size_vertex_arrays(&mut self, at: Position) -> Result<()> {
        let (layout, stage) = (self.shader.layout, self.stage);
        self.work += self.shader.variables.len();
        ensure!(self.work <= MAX_INLINED_SIZE, at, "the shader has too many layouts");
        for variable in self.shader.variables.iter_mut().filter(|variable| variable.per_vertex) {
            if let Some(count) = layout.vertex_count(stage, variable.storage) {
                variable
                    .set_vertex_count(count)
                    .map_err(|message| Diagnostic::new(Some(at), message))?;
            }
        }
        Ok(())
    }

    /// Checks the length of a new per-vertex array, or gives it one.
    pub(super) fn size_new_vertex_array(
        &mut self,
        variable: &mut Variable,
        at: Position,
    ) -> Result<()> {
        let Some(array) = variable.ty.as_array() else {
            let (stage, storage) = (self.stage.name(), variable.storage.name());
            let error = diagnostic!(
                at,
                "a {stage} shader's {storage} must be an array, with an element for each vertex"
            );
            return Err(error.with_remedy("put `[]` after its name"));
        };
        ensure!(
            variable.block.is_some() || !array.element.contains(Kinds::UNSIZED),
            at,
            "only the first size may be left out"
        );
        match (self.shader.layout.vertex_count(self.stage, variable.storage), array.length) {
            (Some(count), _) => variable
                .set_vertex_count(count)
                .map_err(|message| Diagnostic::new(Some(at), message))?,
            (None, Some(length)) => {
                let earlier = *self.declared_vertices.get_or_insert(length);
                ensure!(
                    earlier == length,
                    at,
                    "this array has {length} vertices, and an earlier one has {earlier}"
                );
            }
            (None, None) => {}
        }
        specifiers::within_limits(variable.ty.clone(), at).map(drop)
    }
}
