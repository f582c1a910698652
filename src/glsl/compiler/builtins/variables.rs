//! The built-in variables, uniforms and constants of each stage and version.

use crate::glsl::compiler::language::{Extension, Language};
use crate::glsl::compiler::shader::{BuiltIn, Initializer, Storage, Variable};
use crate::glsl::compiler::types::Type;
use crate::glsl::limits::*;
use crate::glsl::program::{State, StateMatrix};
use crate::glsl::{Numeric, Scalar, Semantic, Stage};
use crate::shader::ir::Value;

#[derive(Default)]
pub struct Declared {
    pub variables: Vec<Variable>,
    /// The members of `gl_in`.
    pub vertex_inputs: Vec<Variable>,
    /// The members of the output block `gl_PerVertex`, which a control shader calls `gl_out`.
    pub vertex_outputs: Vec<Variable>,
}

pub fn declared(stage: Stage, language: Language) -> Declared {
    let mut declared = Declared::default();
    declared.constants(language);
    declared.state(language);
    match stage {
        Stage::Vertex => declared.vertex(language),
        Stage::Fragment => declared.fragment(language),
        Stage::Geometry => declared.geometry(language),
        Stage::TessControl | Stage::TessEvaluation => declared.tessellation(stage),
    }
    if !matches!(stage, Stage::Vertex | Stage::Fragment) {
        declared.vertex_inputs = per_vertex(language, Storage::Input, true);
    }
    if stage != Stage::Fragment {
        declared.vertex_outputs =
            per_vertex(language, Storage::Output, stage == Stage::TessControl);
    }
    declared
}

fn built_in(name: &str, ty: Type, storage: Storage, meaning: BuiltIn) -> Variable {
    Variable { built_in: Some(meaning), ..Variable::new(name, ty, storage) }
}

fn per_vertex(language: Language, storage: Storage, arrayed: bool) -> Vec<Variable> {
    let mut members = vec![
        ("gl_Position", Type::VEC4, Semantic::Position),
        ("gl_PointSize", Type::FLOAT, Semantic::PointSize),
    ];
    if language.version >= 130 {
        members.push(("gl_ClipDistance", Type::FLOAT.array(None), Semantic::ClipDistances(0)));
    }
    if language.has_fixed_function() {
        members.extend([
            ("gl_ClipVertex", Type::VEC4, Semantic::ClipVertex),
            ("gl_FrontColor", Type::VEC4, Semantic::FrontColor),
            ("gl_BackColor", Type::VEC4, Semantic::BackColor),
            ("gl_FrontSecondaryColor", Type::VEC4, Semantic::FrontSecondaryColor),
            ("gl_BackSecondaryColor", Type::VEC4, Semantic::BackSecondaryColor),
            ("gl_TexCoord", Type::VEC4.array(None), Semantic::TexCoord(0)),
            ("gl_FogFragCoord", Type::FLOAT, Semantic::FogCoord),
        ]);
    }
    let variable = |(name, ty, semantic): (&str, Type, Semantic)| {
        let ty = if arrayed { ty.array(None) } else { ty };
        Variable { per_vertex: arrayed, ..built_in(name, ty, storage, BuiltIn::Slot(semantic)) }
    };
    members.into_iter().map(variable).collect()
}

/// A structure from groups of members, each a type and the names that have it.
fn structure(name: &str, groups: &[(Type, &str)]) -> Type {
    Type::structure(
        name,
        groups
            .iter()
            .flat_map(|(ty, names)| names.split(' ').map(|name| (name.into(), ty.clone()))),
    )
}

impl Declared {
    fn input(&mut self, name: &str, ty: Type, semantic: Semantic) {
        self.variables.push(built_in(name, ty, Storage::Input, BuiltIn::Slot(semantic)));
    }

    fn output(&mut self, name: &str, ty: Type, semantic: Semantic) {
        self.variables.push(built_in(name, ty, Storage::Output, BuiltIn::Slot(semantic)));
    }

    fn uniform(&mut self, name: &str, ty: Type, state: State) {
        self.variables.push(built_in(name, ty, Storage::Uniform, BuiltIn::State(state)));
    }

    fn invocation_id(&mut self) {
        self.variables.push(built_in(
            "gl_InvocationID",
            Type::INT,
            Storage::Input,
            BuiltIn::InvocationId,
        ));
    }

    fn vertex(&mut self, language: Language) {
        if language.has_version(130) {
            self.input("gl_VertexID", Type::INT, Semantic::VertexId);
        }
        if language.has(Extension::DrawInstanced) || language.has(Extension::GpuShader4) {
            self.input("gl_InstanceID", Type::INT, Semantic::InstanceId);
        }
        if language.enabled(Extension::DrawInstanced) {
            self.input("gl_InstanceIDARB", Type::INT, Semantic::InstanceId);
        }
        if language.has_fixed_function() {
            self.input("gl_Vertex", Type::VEC4, Semantic::Vertex);
            self.input("gl_Normal", Type::VEC3, Semantic::Normal);
            self.input("gl_Color", Type::VEC4, Semantic::Color);
            self.input("gl_SecondaryColor", Type::VEC4, Semantic::SecondaryColor);
            self.input("gl_FogCoord", Type::FLOAT, Semantic::FogCoord);
            for unit in 0..MAX_TEXTURE_COORDS as u8 {
                self.input(
                    &format!("gl_MultiTexCoord{unit}"),
                    Type::VEC4,
                    Semantic::TexCoord(unit),
                );
            }
        }
    }

    fn tessellation(&mut self, stage: Stage) {
        self.input("gl_PatchVerticesIn", Type::INT, Semantic::PatchVertices);
        self.input("gl_PrimitiveID", Type::INT, Semantic::PrimitiveId);
        let declare = if stage == Stage::TessControl { Self::output } else { Self::input };
        declare(self, "gl_TessLevelOuter", Type::FLOAT.array(Some(4)), Semantic::TessLevelOuter);
        declare(self, "gl_TessLevelInner", Type::FLOAT.array(Some(2)), Semantic::TessLevelInner);
        match stage {
            Stage::TessControl => self.invocation_id(),
            _ => self.input("gl_TessCoord", Type::VEC3, Semantic::TessCoord),
        }
    }

    fn geometry(&mut self, language: Language) {
        self.input("gl_PrimitiveIDIn", Type::INT, Semantic::PrimitiveId);
        self.output("gl_PrimitiveID", Type::INT, Semantic::PrimitiveId);
        self.output("gl_Layer", Type::INT, Semantic::Layer);
        if language.has(Extension::GpuShader5) {
            self.invocation_id();
        }
    }

    fn fragment(&mut self, language: Language) {
        self.input("gl_FragCoord", Type::VEC4, Semantic::FragCoord);
        self.input("gl_FrontFacing", Type::BOOL, Semantic::FrontFacing);
        self.input("gl_PointCoord", Type::vector(Scalar::Float, 2), Semantic::PointCoord);
        self.output("gl_FragDepth", Type::FLOAT, Semantic::FragDepth);
        // The core profile only deprecates these two, and drivers keep them.
        self.output("gl_FragColor", Type::VEC4, Semantic::FragColor);
        self.output(
            "gl_FragData",
            Type::VEC4.array(Some(MAX_DRAW_BUFFERS)),
            Semantic::FragData { location: 0, index: 0 },
        );
        if language.version >= 130 {
            self.input("gl_ClipDistance", Type::FLOAT.array(None), Semantic::ClipDistances(0));
        }
        if language.version >= 150 || language.has(Extension::GpuShader4) {
            self.input("gl_PrimitiveID", Type::INT, Semantic::PrimitiveId);
        }
        if language.has_fixed_function() {
            self.input("gl_Color", Type::VEC4, Semantic::Color);
            self.input("gl_SecondaryColor", Type::VEC4, Semantic::SecondaryColor);
            self.input("gl_TexCoord", Type::VEC4.array(None), Semantic::TexCoord(0));
            self.input("gl_FogFragCoord", Type::FLOAT, Semantic::FogCoord);
        }
    }

    fn state(&mut self, language: Language) {
        self.uniform(
            "gl_DepthRange",
            structure("gl_DepthRangeParameters", &[(Type::FLOAT, "near far diff")]),
            State::DepthRange,
        );
        if language.has_fixed_function() {
            self.matrices();
            self.lighting();
            self.other_fixed_state();
        }
    }

    fn matrices(&mut self) {
        let mat4 = Type::Numeric(Numeric::matrix(4, 4));
        for (name, matrix, ty) in [
            ("ModelView", StateMatrix::ModelView, &mat4),
            ("Projection", StateMatrix::Projection, &mat4),
            ("ModelViewProjection", StateMatrix::ModelViewProjection, &mat4),
            ("Texture", StateMatrix::Texture, &mat4.clone().array(Some(MAX_TEXTURE_COORDS))),
        ] {
            for suffix in ["", "Inverse", "Transpose", "InverseTranspose"] {
                let (inverse, transpose) =
                    (suffix.starts_with("Inverse"), suffix.ends_with("Transpose"));
                self.uniform(
                    &format!("gl_{name}Matrix{suffix}"),
                    ty.clone(),
                    State::Matrix { matrix, inverse, transpose },
                );
            }
        }
        self.uniform("gl_NormalMatrix", Type::Numeric(Numeric::matrix(3, 3)), State::NormalMatrix);
        self.uniform("gl_NormalScale", Type::FLOAT, State::NormalScale);
    }

    fn lighting(&mut self) {
        let light = [
            (Type::VEC4, "ambient diffuse specular position halfVector"),
            (Type::VEC3, "spotDirection"),
            (Type::FLOAT, "spotExponent spotCutoff spotCosCutoff"),
            (Type::FLOAT, "constantAttenuation linearAttenuation quadraticAttenuation"),
        ];
        let lights = structure("gl_LightSourceParameters", &light).array(Some(MAX_LIGHTS));
        self.uniform("gl_LightSource", lights, State::LightSource);
        self.uniform(
            "gl_LightModel",
            structure("gl_LightModelParameters", &[(Type::VEC4, "ambient")]),
            State::LightModel,
        );
        let material =
            [(Type::VEC4, "emission ambient diffuse specular"), (Type::FLOAT, "shininess")];
        let material = structure("gl_MaterialParameters", &material);
        let scene = structure("gl_LightModelProducts", &[(Type::VEC4, "sceneColor")]);
        let products = structure("gl_LightProducts", &[(Type::VEC4, "ambient diffuse specular")])
            .array(Some(MAX_LIGHTS));
        for (face, back) in [("Front", false), ("Back", true)] {
            self.uniform(&format!("gl_{face}Material"), material.clone(), State::Material { back });
            self.uniform(
                &format!("gl_{face}LightModelProduct"),
                scene.clone(),
                State::LightModelProduct { back },
            );
            self.uniform(
                &format!("gl_{face}LightProduct"),
                products.clone(),
                State::LightProduct { back },
            );
        }
    }

    fn other_fixed_state(&mut self) {
        self.uniform("gl_ClipPlane", Type::VEC4.array(Some(MAX_CLIP_DISTANCES)), State::ClipPlane);
        let point = [
            (Type::FLOAT, "size sizeMin sizeMax fadeThresholdSize"),
            (
                Type::FLOAT,
                "distanceConstantAttenuation distanceLinearAttenuation \
                 distanceQuadraticAttenuation",
            ),
        ];
        self.uniform("gl_Point", structure("gl_PointParameters", &point), State::Point);
        let fog = [(Type::VEC4, "color"), (Type::FLOAT, "density start end scale")];
        self.uniform("gl_Fog", structure("gl_FogParameters", &fog), State::Fog);
        let for_each_unit = Type::VEC4.array(Some(MAX_TEXTURE_COORDS));
        self.uniform("gl_TextureEnvColor", for_each_unit.clone(), State::TextureEnvColor);
        for (coordinate, letter) in "STRQ".chars().enumerate() {
            self.uniform(
                &format!("gl_EyePlane{letter}"),
                for_each_unit.clone(),
                State::EyePlane { coordinate },
            );
            self.uniform(
                &format!("gl_ObjectPlane{letter}"),
                for_each_unit.clone(),
                State::ObjectPlane { coordinate },
            );
        }
    }

    fn constants(&mut self, language: Language) {
        const VARYINGS: usize = 4 * MAX_VARYING_SLOTS;
        let (version, tessellation) =
            (language.version, language.has(Extension::TessellationShader));
        let vectors = version > Language::NEWEST || language.es_version.is_some();
        let groups: [(bool, &str, usize); 27] = [
            (true, "VertexAttribs", MAX_VERTEX_ATTRIBS),
            (true, "VertexUniformComponents FragmentUniformComponents", MAX_UNIFORM_COMPONENTS),
            (true, "VertexTextureImageUnits TextureImageUnits", MAX_TEXTURE_IMAGE_UNITS),
            (true, "CombinedTextureImageUnits", MAX_COMBINED_TEXTURE_IMAGE_UNITS),
            (true, "VaryingFloats", VARYINGS),
            (true, "DrawBuffers", MAX_DRAW_BUFFERS),
            (language.has_fixed_function(), "Lights", MAX_LIGHTS),
            (language.has_fixed_function(), "ClipPlanes", MAX_CLIP_DISTANCES),
            (language.has_fixed_function(), "TextureUnits TextureCoords", MAX_TEXTURE_COORDS),
            (version >= 130, "ClipDistances", MAX_CLIP_DISTANCES),
            (version >= 130, "VaryingComponents", VARYINGS),
            (version >= 150, "VertexOutputComponents FragmentInputComponents", VARYINGS),
            (
                version >= 150,
                "GeometryInputComponents GeometryOutputComponents GeometryVaryingComponents",
                VARYINGS,
            ),
            (version >= 150, "GeometryTextureImageUnits", MAX_TEXTURE_IMAGE_UNITS),
            (version >= 150, "GeometryUniformComponents", MAX_UNIFORM_COMPONENTS),
            (version >= 150, "GeometryOutputVertices", MAX_GEOMETRY_OUTPUT_VERTICES),
            (version >= 150, "GeometryTotalOutputComponents", MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS),
            (tessellation, "TessControlInputComponents TessControlOutputComponents", VARYINGS),
            (
                tessellation,
                "TessEvaluationInputComponents TessEvaluationOutputComponents",
                VARYINGS,
            ),
            (
                tessellation,
                "TessControlTextureImageUnits TessEvaluationTextureImageUnits",
                MAX_TEXTURE_IMAGE_UNITS,
            ),
            (
                tessellation,
                "TessControlUniformComponents TessEvaluationUniformComponents",
                MAX_UNIFORM_COMPONENTS,
            ),
            (
                tessellation,
                "TessControlTotalOutputComponents",
                MAX_TESS_CONTROL_TOTAL_OUTPUT_COMPONENTS,
            ),
            (tessellation, "TessPatchComponents", 4 * MAX_PATCH_SLOTS),
            (tessellation, "PatchVertices", MAX_PATCH_VERTICES),
            (tessellation, "TessGenLevel", MAX_TESS_GEN_LEVEL),
            (vectors, "VertexUniformVectors FragmentUniformVectors", MAX_UNIFORM_COMPONENTS / 4),
            (vectors, "VaryingVectors", MAX_VARYING_SLOTS),
        ];
        for (_, names, value) in groups.into_iter().filter(|(available, ..)| *available) {
            names
                .split(' ')
                .for_each(|name| self.constant(&["gl_Max", name].concat(), value as i32));
        }
        if version >= 130 {
            self.constant("gl_MinProgramTexelOffset", MIN_PROGRAM_TEXEL_OFFSET);
            self.constant("gl_MaxProgramTexelOffset", MAX_PROGRAM_TEXEL_OFFSET);
        }
    }

    fn constant(&mut self, name: &str, value: i32) {
        let initializer = Initializer::Constant([Value::int(value)].into());
        let variable = built_in(name, Type::INT, Storage::Private, BuiltIn::Constant);
        self.variables.push(Variable { read_only: true, initializer, ..variable });
    }
}
