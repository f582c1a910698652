//! Lights, materials and the lighting model (§2.14).

use std::borrow::Cow;

use glam::{Mat3, Vec3, Vec4};

use super::{Context, Dirty, Error, Result, Value};
use crate::config::Overrides;
use crate::gl::constants::*;
use crate::gl::{accept, check, gl_enum};
use crate::pipeline::geometry::Attribute;
use crate::pipeline::lighting::{ColorMaterial, Face, LIGHTS, Light, Material, Optics};

gl_enum! {
    /// The parameters of lights, materials and the model.
    pub(crate) enum LightParameter {
        Ambient = GL_AMBIENT,
        Diffuse = GL_DIFFUSE,
        Specular = GL_SPECULAR,
        Emission = GL_EMISSION,
        AmbientAndDiffuse = GL_AMBIENT_AND_DIFFUSE,
        Shininess = GL_SHININESS,
        Position = GL_POSITION,
        SpotDirection = GL_SPOT_DIRECTION,
        SpotExponent = GL_SPOT_EXPONENT,
        SpotCutoff = GL_SPOT_CUTOFF,
        ConstantAttenuation = GL_CONSTANT_ATTENUATION,
        LinearAttenuation = GL_LINEAR_ATTENUATION,
        QuadraticAttenuation = GL_QUADRATIC_ATTENUATION,
        ModelAmbient = GL_LIGHT_MODEL_AMBIENT,
        LocalViewer = GL_LIGHT_MODEL_LOCAL_VIEWER,
        TwoSide = GL_LIGHT_MODEL_TWO_SIDE,
        ColorControl = GL_LIGHT_MODEL_COLOR_CONTROL,
        ColorIndexes = GL_COLOR_INDEXES,
        SpecularModel = FERROGL_SPECULAR_MODEL,
        Exposure = FERROGL_EXPOSURE,
        ToneMap = FERROGL_TONE_MAP,
        Reflectivity = FERROGL_REFLECTIVITY,
        Transparency = FERROGL_TRANSPARENCY,
        RefractiveIndex = FERROGL_REFRACTIVE_INDEX,
        Radius = FERROGL_LIGHT_RADIUS,
    }
}
use LightParameter as P;

#[derive(Clone)]
pub(super) struct LightingState {
    pub lights: [Light; LIGHTS],
    pub materials: [Material; 2],
    /// Each material's ambient, diffuse and specular colour index.
    indexes: [[f32; 3]; 2],
    pub ambient: [f32; 4],
    pub local_viewer: bool,
    pub two_sided: bool,
    pub separate_specular: bool,
    pub phong_highlights: bool,
    pub exposure: f32,
    pub reinhard: bool,
    pub color_material: (Face, ColorMaterial),
}

impl LightingState {
    pub fn new(overrides: &Overrides) -> Self {
        let light = |index| {
            let color = if index == 0 { [1.0; 4] } else { [0.0, 0.0, 0.0, 1.0] };
            Light {
                ambient: [0.0, 0.0, 0.0, 1.0],
                diffuse: color,
                specular: color,
                position: [0.0, 0.0, 1.0, 0.0],
                spot_direction: [0.0, 0.0, -1.0],
                spot_exponent: 0.0,
                spot_cutoff: 180.0,
                attenuation: [1.0, 0.0, 0.0],
                radius: overrides.rays.light_radius,
            }
        };
        Self {
            lights: std::array::from_fn(light),
            materials: Default::default(),
            indexes: [[0.0, 1.0, 1.0]; 2],
            ambient: [0.2, 0.2, 0.2, 1.0],
            local_viewer: false,
            two_sided: false,
            separate_specular: false,
            phong_highlights: overrides.phong_highlights,
            exposure: overrides.exposure.unwrap_or(1.0),
            reinhard: overrides.reinhard,
            color_material: (Face::FrontAndBack, ColorMaterial::AmbientAndDiffuse),
        }
    }

    /// The materials as lighting takes them, in colour-index mode or not.
    #[inline]
    pub fn materials_for(&self, indexed: bool) -> Cow<'_, [Material; 2]> {
        if !indexed {
            return Cow::Borrowed(&self.materials);
        }
        Cow::Owned([0, 1].map(|side| {
            let [ambient, diffuse, specular] = self.indexes[side].map(|index| [index / 255.0; 4]);
            Material { ambient, diffuse, specular, ..self.materials[side] }
        }))
    }

    fn light_field(&mut self, light: u32, name: P) -> Result<&mut [f32]> {
        let light = self
            .lights
            .get_mut(light.wrapping_sub(GL_LIGHT0) as usize)
            .ok_or(Error::InvalidEnum(light))?;
        Ok(match name {
            P::Ambient => &mut light.ambient,
            P::Diffuse => &mut light.diffuse,
            P::Specular => &mut light.specular,
            P::Position => &mut light.position,
            P::SpotDirection => &mut light.spot_direction,
            P::SpotExponent => std::slice::from_mut(&mut light.spot_exponent),
            P::SpotCutoff => std::slice::from_mut(&mut light.spot_cutoff),
            P::ConstantAttenuation => &mut light.attenuation[..1],
            P::LinearAttenuation => &mut light.attenuation[1..2],
            P::QuadraticAttenuation => &mut light.attenuation[2..],
            P::Radius => std::slice::from_mut(&mut light.radius),
            _ => return Err(Error::InvalidEnum(name as u32)),
        })
    }

    fn material_field(&mut self, side: usize, name: P) -> Result<&mut [f32]> {
        let material = &mut self.materials[side];
        Ok(match name {
            P::Ambient => &mut material.ambient,
            P::Diffuse => &mut material.diffuse,
            P::Specular => &mut material.specular,
            P::Emission => &mut material.emission,
            P::ColorIndexes => &mut self.indexes[side],
            P::Shininess => std::slice::from_mut(&mut material.shininess),
            P::Reflectivity => std::slice::from_mut(&mut material.optics.reflectivity),
            P::Transparency => std::slice::from_mut(&mut material.optics.transparency),
            P::RefractiveIndex => std::slice::from_mut(&mut material.optics.refractive_index),
            _ => return Err(Error::InvalidEnum(name as u32)),
        })
    }

    fn set_material(&mut self, face: Face, name: P, value: [f32; 4]) -> Result {
        for side in (0..2).filter(|&side| face.includes(side)) {
            let material = &mut self.materials[side];
            match name {
                P::AmbientAndDiffuse => (material.ambient, material.diffuse) = (value, value),
                _ => {
                    let field = self.material_field(side, name)?;
                    field.iter_mut().zip(value).for_each(|(to, from)| *to = from);
                }
            }
        }
        Ok(())
    }
}

/// Fails if a number is out of range for a parameter of a material.
#[inline]
fn check_material(name: P, value: f32) -> Result {
    match name {
        P::Shininess => check((0.0..=128.0).contains(&value), "shininess must be from 0 to 128"),
        P::Reflectivity | P::Transparency => {
            check((0.0..=1.0).contains(&value), "reflectivity and transparency must be from 0 to 1")
        }
        P::RefractiveIndex => {
            check(value > 0.0 && value.is_finite(), "a refractive index must be above 0")
        }
        _ => Ok(()),
    }
}

pub(crate) fn check_light_radius(radius: f32) -> Result {
    check((0.0..f32::INFINITY).contains(&radius), "a light's radius must not be negative")
}

fn to_value(name: P, field: &[f32]) -> Value {
    if field.len() == 4 && name != P::Position {
        Value::fractions(field)
    } else {
        Value::numbers(field)
    }
}

impl Context {
    pub(super) fn hand_down_materials(&mut self) {
        let materials = self.lighting.materials_for(self.framebuffer.visual.indexed);
        self.renderer.set_materials(&materials, self.in_primitive);
    }

    pub fn light(&mut self, light: u32, name: P, value: [f32; 4]) -> Result {
        self.command(Dirty::STATE, move |gl| {
            let (field, modelview) =
                (gl.lighting.light_field(light, name)?, gl.matrices.modelview.top);
            let mut value = value;
            match name {
                P::Position => value = (modelview * Vec4::from(value)).into(),
                P::SpotDirection => {
                    value =
                        (Mat3::from_mat4(modelview) * Vec3::from_slice(&value)).extend(0.0).into()
                }
                P::SpotExponent => {
                    check((0.0..=128.0).contains(&value[0]), "the exponent must be from 0 to 128")?
                }
                P::SpotCutoff => check(
                    (0.0..=90.0).contains(&value[0]) || value[0] == 180.0,
                    "the cutoff must be from 0 to 90, or 180",
                )?,
                P::Radius => check_light_radius(value[0])?,
                _ => check(field.len() > 1 || value[0] >= 0.0, "attenuation must not be negative")?,
            }
            field.copy_from_slice(&value[..field.len()]);
            Ok(())
        })
    }

    pub fn material(&mut self, face: Face, name: P, value: [f32; 4]) -> Result {
        self.edit_materials(move |state| {
            check_material(name, value[0])?;
            state.set_material(face, name, value)
        })
    }

    pub fn whole_material(&mut self, face: Face, material: Material) -> Result {
        self.edit_materials(move |state| {
            let Optics { reflectivity, transparency, refractive_index } = material.optics;
            check_material(P::Shininess, material.shininess)?;
            check_material(P::Reflectivity, reflectivity)?;
            check_material(P::Transparency, transparency)?;
            check_material(P::RefractiveIndex, refractive_index)?;
            (0..2)
                .filter(|&side| face.includes(side))
                .for_each(|side| state.materials[side] = material);
            Ok(())
        })
    }

    /// Unlike other state, materials may change between `glBegin` and `glEnd`.
    fn edit_materials(
        &mut self,
        edit: impl Fn(&mut LightingState) -> Result + Send + Sync + 'static,
    ) -> Result {
        self.listable(move |gl| {
            edit(&mut gl.lighting)?;
            if gl.in_primitive {
                gl.hand_down_materials();
            } else {
                gl.dirty |= Dirty::MATERIALS;
            }
            Ok(())
        })
    }

    pub fn light_model(&mut self, name: P, value: [f32; 4]) -> Result {
        self.command(Dirty::STATE, move |gl| {
            let choice = value[0] as u32;
            let is_second = |first, second| {
                accept(choice == first || choice == second, choice).map(|()| choice == second)
            };
            match name {
                P::ModelAmbient => gl.lighting.ambient = value,
                P::LocalViewer => gl.lighting.local_viewer = value[0] != 0.0,
                P::ColorControl => {
                    gl.lighting.separate_specular =
                        is_second(GL_SINGLE_COLOR, GL_SEPARATE_SPECULAR_COLOR)?
                }
                P::SpecularModel => {
                    gl.lighting.phong_highlights = is_second(FERROGL_BLINN, FERROGL_PHONG)?
                }
                P::ToneMap => gl.lighting.reinhard = is_second(GL_NONE, FERROGL_REINHARD)?,
                P::Exposure => {
                    gl.lighting.exposure =
                        check(value[0] > 0.0, "exposure must be above 0").map(|()| value[0])?
                }
                P::TwoSide => gl.lighting.two_sided = value[0] != 0.0,
                _ => return Err(Error::InvalidEnum(name as u32)),
            }
            Ok(())
        })
    }

    pub fn color_material(&mut self, face: Face, mode: ColorMaterial) -> Result {
        self.set(move |gl| {
            gl.track_color();
            gl.lighting.color_material = (face, mode);
        })
    }

    /// Copies the current colour into the material that follows it. The renderer uses the colour
    /// itself, so this is needed only before the material is read or stops following.
    pub(super) fn track_color(&mut self) {
        let (face, mode) = self.lighting.color_material;
        if let (true, Ok(name)) = (self.enabled.has(GL_COLOR_MATERIAL), P::try_from(mode as u32)) {
            let result = self.lighting.set_material(face, name, self.current[Attribute::COLOR]);
            self.report(result);
            self.dirty |= Dirty::MATERIALS;
        }
    }

    pub fn get_light(&mut self, light: u32, name: P) -> Result<Value> {
        self.outside_primitive()?;
        Ok(to_value(name, self.lighting.light_field(light, name)?))
    }

    pub fn get_material(&mut self, face: Face, name: P) -> Result<Value> {
        self.outside_primitive()?;
        accept(face != Face::FrontAndBack, face as u32)?;
        self.track_color();
        Ok(to_value(name, self.lighting.material_field(usize::from(face == Face::Back), name)?))
    }
}
