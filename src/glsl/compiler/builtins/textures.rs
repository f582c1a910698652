//! The functions that read textures (§8.7). Their hundreds of overloads follow from a few rules:
//! the name gives a [`TextureForm`], and that with the sampler's type gives the signatures and the
//! meaning of each argument.

use super::Operand;
use crate::glsl::SamplerTarget::{self, *};
use crate::glsl::compiler::language::{Extension, Language};
use crate::glsl::compiler::log::{Result, ensure};
use crate::glsl::compiler::source::Position;
use crate::glsl::compiler::tree::{Direction, Parameter, Signature};
use crate::glsl::compiler::types::Type;
use crate::glsl::{SamplerType, Scalar, Stage};
use crate::shader::ir::{Builder, Lookup, Place, TextureArguments, Value};

/// The names to suggest for one that is misspelt.
pub(super) const COMMON_NAMES: [&str; 8] = [
    "texture",
    "texture2D",
    "textureCube",
    "textureLod",
    "textureProj",
    "textureGrad",
    "textureSize",
    "texelFetch",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TextureOperation {
    /// With the level of detail from derivatives, and perhaps a bias.
    Sample,
    Lod,
    Gradients,
    Fetch,
    Size,
    /// One component of each of the four texels that a linear filter would blend.
    Gather,
}
use TextureOperation::*;

#[derive(Clone, Copy, Debug)]
pub struct TextureForm {
    pub operation: TextureOperation,
    projective: bool,
    has_offset: bool,
    /// The one sampler that a function of GLSL 1.10's kind, such as `texture2D`, takes.
    named_sampler: Option<SamplerType>,
}

impl SamplerTarget {
    /// The number of coordinates, without the layer.
    fn dimensions(self) -> u8 {
        match self {
            D1 | D1Array | Buffer => 1,
            D3 | Cube => 3,
            _ => 2,
        }
    }

    fn layers(self) -> u8 {
        matches!(self, D1Array | D2Array | D2MultisampleArray).into()
    }

    fn is_filtered(self) -> bool {
        !matches!(self, Buffer | D2Multisample | D2MultisampleArray)
    }

    fn has_levels(self) -> bool {
        self.is_filtered() && self != Rectangle
    }
}

impl TextureForm {
    pub fn named(name: &str, language: Language) -> Option<Self> {
        let exact = Self::exactly_named(name);
        if !language.has(Extension::GpuShader4) {
            return exact;
        }
        // `EXT_gpu_shader4` has the functions of GLSL 1.30 with the target in their names, such as
        // `texelFetch2D`.
        let suffixes = SamplerTarget::ALL.into_iter().rev().map(SamplerTarget::suffix);
        let plain = suffixes.fold(name.to_string(), |name, suffix| name.replace(suffix, ""));
        Self::exactly_named(&plain).or(exact)
    }

    fn exactly_named(name: &str) -> Option<Self> {
        let plain = |operation| Self {
            operation,
            projective: false,
            has_offset: false,
            named_sampler: None,
        };
        match name {
            "textureSize" => return Some(plain(Size)),
            "texelFetch" => return Some(plain(Fetch)),
            "textureGather" => return Some(plain(Gather)),
            "textureGatherOffset" => return Some(Self { has_offset: true, ..plain(Gather) }),
            "texelFetchOffset" => return Some(Self { has_offset: true, ..plain(Fetch) }),
            _ => {}
        }
        let mut rest = name;
        let mut take = |part: &str| rest.strip_prefix(part).map(|after| rest = after).is_some();
        let shadow = take("shadow");
        if !shadow && !take("texture") {
            return None;
        }
        let target = [D1Array, D2Array, Rectangle, D1, D2, D3, Cube]
            .into_iter()
            .find(|target| take(target.suffix()));
        let projective = take("Proj");
        let gradients = if target.is_some() { "GradARB" } else { "Grad" };
        let operation =
            [("Lod", Lod), (gradients, Gradients)].into_iter().find(|(part, _)| take(part));
        let has_offset = target.is_none() && take("Offset");
        let named_sampler =
            target.map(|target| SamplerType { target, scalar: Scalar::Float, shadow });
        let form = Self {
            projective,
            has_offset,
            named_sampler,
            ..plain(operation.map_or(Sample, |found| found.1))
        };
        let exists = named_sampler.map_or(!shadow, |sampler| {
            form.suits(sampler) && !(shadow && sampler.target.dimensions() == 3)
        });
        (rest.is_empty() && exists).then_some(form)
    }

    pub fn check_available(
        self,
        name: &str,
        stage: Stage,
        language: Language,
        at: Position,
    ) -> Result<()> {
        let what = format_args!("`{name}`");
        if self.operation == Gather {
            return language.need(Extension::GpuShader5, what, at);
        }
        let Some(sampler) = self.named_sampler else { return language.need_version(130, what, at) };
        match sampler.target {
            Rectangle => language.need(Extension::TextureRectangle, what, at)?,
            D1Array | D2Array => {
                ensure!(
                    language.enabled(Extension::TextureArray)
                        || language.has(Extension::GpuShader4),
                    at,
                    "{what} needs GL_EXT_texture_array"
                );
            }
            _ => {}
        }
        let explicit_in_fragment =
            self.operation == Lod && stage == Stage::Fragment && language.version < 130;
        if explicit_in_fragment || self.operation == Gradients {
            language.need(Extension::ShaderTextureLod, what, at)?;
        }
        Ok(())
    }

    fn suits(self, SamplerType { target, shadow, .. }: SamplerType) -> bool {
        let by_operation = match self.operation {
            Size => true,
            Gather => !shadow && matches!(target, D2 | D2Array),
            Fetch => !shadow && target != Cube,
            Lod => target.has_levels() && !(shadow && matches!(target, Cube | D2Array)),
            Sample | Gradients => target.is_filtered(),
        };
        by_operation
            && (!self.projective || matches!(target, D1 | D2 | D3 | Rectangle))
            && (!self.has_offset || target.is_filtered() && target != Cube)
    }

    /// Whether an integer level or sample follows the coordinates of a fetch, or the sampler of a
    /// size.
    fn takes_level(self, target: SamplerTarget) -> bool {
        target.has_levels() || self.operation == Fetch && !matches!(target, Rectangle | Buffer)
    }

    /// Which argument is the offset, which must be constant.
    pub fn offset_argument(self, target: SamplerTarget) -> Option<usize> {
        self.has_offset.then(|| match self.operation {
            Gradients => 4,
            Lod => 3,
            Fetch if self.takes_level(target) => 3,
            _ => 2,
        })
    }

    /// The overloads whose first parameter is this sampler, or the only one that the name allows.
    pub fn signatures(self, sampler: SamplerType, stage: Stage) -> Vec<Signature> {
        let sampler = self.named_sampler.unwrap_or(sampler);
        if !self.suits(sampler) {
            return Vec::new();
        }
        let SamplerType { target, scalar, shadow } = sampler;
        let (dimensions, plain) = (target.dimensions(), target.dimensions() + target.layers());
        let signature = |returns, types: &[Type]| {
            let types = std::iter::once(Type::Sampler(sampler)).chain(types.iter().cloned());
            Signature {
                parameters: types.map(|ty| Parameter { ty, direction: Direction::In }).collect(),
                returns,
            }
        };
        let mut rest = match self.operation {
            Size | Fetch if self.takes_level(target) => vec![Type::INT],
            Lod => vec![Type::FLOAT],
            Gradients => vec![Type::vector(Scalar::Float, dimensions); 2],
            _ => Vec::new(),
        };
        if self.operation == Size {
            return vec![signature(
                Type::vector(Scalar::Int, plain - u8::from(target == Cube)),
                &rest,
            )];
        }
        rest.extend(self.has_offset.then(|| Type::vector(Scalar::Int, dimensions)));
        let returns =
            Type::vector(scalar, if shadow && self.named_sampler.is_none() { 1 } else { 4 });
        let sizes = match (self.projective, shadow) {
            (true, false) if plain < 3 => vec![plain + 1, 4],
            (true, _) => vec![4],
            (false, true) => vec![plain.max(2) + 1],
            (false, false) => vec![plain],
        };
        let may_bias = self.operation == Sample
            && stage == Stage::Fragment
            && target.has_levels()
            && !(shadow && target == D2Array);
        let mut signatures = Vec::new();
        for size in sizes {
            let coordinates = Type::vector(
                if self.operation == Fetch { Scalar::Int } else { Scalar::Float },
                size,
            );
            let optional = if self.operation == Gather { Type::INT } else { Type::FLOAT };
            let types = [&[coordinates][..], &rest, &[optional]].concat();
            signatures.push(signature(returns.clone(), &types[..types.len() - 1]));
            signatures.extend(
                (may_bias || self.operation == Gather).then(|| signature(returns.clone(), &types)),
            );
        }
        signatures
    }

    /// Builds the lookup. `operands` are the arguments after the sampler.
    pub fn build(
        self,
        b: &mut Builder,
        slot: Place,
        sampler: SamplerType,
        operands: &[Operand],
        stage: Stage,
    ) -> [Value; 4] {
        let mut arguments = TextureArguments::default();
        let spread = |operand: &Operand| [0, 1, 2].map(|i| operand.values.get(i).copied());
        let scalar = |index: usize| operands.get(index).map(|operand| operand.values[0]);
        if self.operation == Size {
            arguments.lod = scalar(0).or(Some(Value::int(0)));
            return b.texture(slot, Lookup::Size, &arguments, Scalar::Int.in_ir());
        }
        let mut point = operands[0].values.clone();
        if self.projective
            && let Some(q) = point.pop()
        {
            let reciprocal = b.div(Value::float(1.0), q);
            point.iter_mut().for_each(|coordinate| *coordinate = b.mul(*coordinate, reciprocal));
        }
        let dimensions = usize::from(sampler.target.dimensions());
        arguments.coordinates = [0, 1, 2].map(|i| point[..dimensions].get(i).copied());
        arguments.layer = (sampler.target.layers() > 0).then(|| point[dimensions]);
        arguments.reference = point.last().copied().filter(|_| sampler.shadow);
        if let Some(argument) = self.offset_argument(sampler.target) {
            arguments.offset = spread(&operands[argument - 1])
                .map(|it| it.and_then(Value::constant).unwrap_or(0) as i32);
        }
        let (lookup, lod) = match (self.operation, scalar(1 + usize::from(self.has_offset))) {
            (Gather, component) => {
                return gather(
                    b,
                    slot,
                    sampler.scalar,
                    arguments,
                    component.unwrap_or(Value::int(0)),
                );
            }
            (Fetch, _) => (
                Lookup::Fetch,
                scalar(1).filter(|_| self.takes_level(sampler.target)).or(Some(Value::int(0))),
            ),
            (Lod, _) => (Lookup::Lod, scalar(1)),
            (Gradients, _) => {
                (arguments.ddx, arguments.ddy) = (spread(&operands[1]), spread(&operands[2]));
                (Lookup::Gradients, None)
            }
            _ if stage != Stage::Fragment => (Lookup::Lod, Some(Value::float(0.0))),
            (_, None) => (Lookup::Implicit, None),
            (_, bias) => (Lookup::Bias, bias),
        };
        b.texture(slot, lookup, &TextureArguments { lod, ..arguments }, sampler.scalar.in_ir())
    }
}

/// Four lookups at the centres of texels, where any filter gives the texel itself, and wrapping
/// still applies.
fn gather(
    b: &mut Builder,
    slot: Place,
    scalar: Scalar,
    mut arguments: TextureArguments<Value>,
    component: Value,
) -> [Value; 4] {
    let base_level = TextureArguments { lod: Some(Value::int(0)), ..TextureArguments::default() };
    let size = b.texture(slot, Lookup::Size, &base_level, Scalar::Int.in_ir());
    let centres = [0, 1].map(|axis| {
        let texels = b.convert(size[axis], Scalar::Float.in_ir());
        let scaled =
            b.mul_add(arguments.coordinates[axis].unwrap_or(texels), texels, Value::float(-0.5));
        let first = b.floor(scaled);
        [0.5, 1.5].map(|step| {
            let centre = b.add(first, Value::float(step));
            b.div(centre, texels)
        })
    });
    arguments.lod = Some(Value::float(0.0));
    [(0, 1), (1, 1), (1, 0), (0, 0)].map(|(i, j)| {
        arguments.coordinates = [Some(centres[0][i]), Some(centres[1][j]), None];
        let texel = b.texture(slot, Lookup::Lod, &arguments, scalar.in_ir());
        (1..4).fold(texel[0], |chosen, other| {
            let wanted = b.eq(component, Value::int(other));
            b.select(wanted, texel[other as usize], chosen)
        })
    })
}
