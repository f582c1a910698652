//! The state of each unit's texture environment and coordinate generation (§3.8.13, §2.11.4).

use glam::Vec4;

use crate::context::{Context, Dirty, Error, Result, Value};
use crate::gl::constants::*;
use crate::gl::{accept, check, ordinal, require};
use crate::pipeline::fragment::{CombineFunction, Operand, Source, TEXTURE_UNITS};
use crate::pipeline::geometry::TexGenMode;

/// A parameter of a combiner: 0 for colour or 1 for alpha, and which argument.
fn argument(name: u32, first: u32) -> (usize, usize) {
    ((name - first) as usize / 8, (name - first) as usize % 8)
}

fn coordinate(name: u32) -> Result<usize> {
    ordinal(name, GL_S, 4)
}

impl Context {
    /// The number of the active unit, which must be one that has texture coordinates.
    fn coordinate_unit(&self) -> Result<usize> {
        let active = self.textures.active;
        require(active < TEXTURE_UNITS, "the active texture unit is only for shaders")
            .map(|()| active)
    }

    pub fn tex_env(&mut self, target: u32, name: u32, value: [f32; 4]) -> Result {
        self.command(Dirty::STATE, move |gl| {
            let (active, number, choice) = (gl.coordinate_unit(), value[0], value[0] as u32);
            let unit = gl.textures.unit();
            let combiners = &mut unit.env.combiners;
            match (target, name) {
                (GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS) => unit.lod_bias = number,
                (GL_POINT_SPRITE_ARB, GL_COORD_REPLACE_ARB) => {
                    check(number == 0.0 || number == 1.0, "the value must be GL_TRUE or GL_FALSE")?;
                    gl.raster.sprite_units[active?] = choice != 0;
                }
                (GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE) => unit.env.mode = choice.try_into()?,
                (GL_TEXTURE_ENV, FERROGL_PROJECTION) => {
                    unit.projection = (choice != GL_NONE).then(|| choice.try_into()).transpose()?
                }
                (GL_TEXTURE_ENV, FERROGL_BUMP_HEIGHT) => unit.bump_height = number,
                (GL_TEXTURE_ENV, FERROGL_SHADOWED_LIGHT) => {
                    accept((GL_LIGHT0..=GL_LIGHT7).contains(&choice), choice)?;
                    unit.shadowed_light = choice;
                }
                (GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR) => unit.env.color = value,
                (GL_TEXTURE_ENV, GL_COMBINE_RGB | GL_COMBINE_ALPHA) => {
                    let function = CombineFunction::try_from(choice)?;
                    accept(name == GL_COMBINE_RGB || !function.is_dot(), choice)?;
                    combiners[usize::from(name == GL_COMBINE_ALPHA)].function = function;
                }
                (GL_TEXTURE_ENV, GL_SRC0_RGB..=GL_SRC2_RGB | GL_SRC0_ALPHA..=GL_SRC2_ALPHA) => {
                    let (part, index) = argument(name, GL_SRC0_RGB);
                    combiners[part].sources[index] = Source::new(choice)?;
                }
                (
                    GL_TEXTURE_ENV,
                    GL_OPERAND0_RGB..=GL_OPERAND2_RGB | GL_OPERAND0_ALPHA..=GL_OPERAND2_ALPHA,
                ) => {
                    let (part, index) = argument(name, GL_OPERAND0_RGB);
                    let operand = Operand::try_from(choice)?;
                    accept(
                        part == 0 || matches!(operand, Operand::Alpha | Operand::OneMinusAlpha),
                        choice,
                    )?;
                    combiners[part].operands[index] = operand;
                }
                (GL_TEXTURE_ENV, GL_RGB_SCALE | GL_ALPHA_SCALE) => {
                    check([1.0, 2.0, 4.0].contains(&number), "a scale must be 1, 2 or 4")?;
                    combiners[usize::from(name == GL_ALPHA_SCALE)].scale = choice as u8;
                }
                _ => return Err(unknown(target, name)),
            }
            Ok(())
        })
    }

    pub fn get_tex_env(&self, target: u32, name: u32) -> Result<Value> {
        self.outside_primitive()?;
        let unit = &self.textures.units[self.textures.active];
        let combiners = &unit.env.combiners;
        Ok(match (target, name) {
            (GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS) => Value::of(unit.lod_bias),
            (GL_POINT_SPRITE_ARB, GL_COORD_REPLACE_ARB) => {
                Value::of(self.raster.sprite_units[self.coordinate_unit()?])
            }
            (GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE) => Value::of(unit.env.mode as u32),
            (GL_TEXTURE_ENV, FERROGL_PROJECTION) => {
                Value::of(unit.projection.map_or(GL_NONE, |projection| projection as u32))
            }
            (GL_TEXTURE_ENV, FERROGL_BUMP_HEIGHT) => Value::of(unit.bump_height),
            (GL_TEXTURE_ENV, FERROGL_SHADOWED_LIGHT) => Value::of(unit.shadowed_light),
            (GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR) => self.fragment_color(unit.env.color),
            (GL_TEXTURE_ENV, GL_COMBINE_RGB | GL_COMBINE_ALPHA) => {
                Value::of(combiners[usize::from(name == GL_COMBINE_ALPHA)].function as u32)
            }
            (GL_TEXTURE_ENV, GL_SRC0_RGB..=GL_SRC2_RGB | GL_SRC0_ALPHA..=GL_SRC2_ALPHA) => {
                let (part, index) = argument(name, GL_SRC0_RGB);
                Value::of(combiners[part].sources[index].name())
            }
            (
                GL_TEXTURE_ENV,
                GL_OPERAND0_RGB..=GL_OPERAND2_RGB | GL_OPERAND0_ALPHA..=GL_OPERAND2_ALPHA,
            ) => {
                let (part, index) = argument(name, GL_OPERAND0_RGB);
                Value::of(combiners[part].operands[index] as u32)
            }
            (GL_TEXTURE_ENV, GL_RGB_SCALE | GL_ALPHA_SCALE) => {
                Value::of(combiners[usize::from(name == GL_ALPHA_SCALE)].scale)
            }
            _ => return Err(unknown(target, name)),
        })
    }

    pub fn tex_gen(&mut self, coord: u32, name: u32, value: [f32; 4]) -> Result {
        let index = coordinate(coord)?;
        self.command(Dirty::STATE, move |gl| {
            gl.coordinate_unit()?;
            match name {
                GL_TEXTURE_GEN_MODE => {
                    let mode = TexGenMode::try_from(value[0] as u32)?;
                    let coordinates = match mode {
                        TexGenMode::SphereMap => 2,
                        TexGenMode::ReflectionMap | TexGenMode::NormalMap => 3,
                        _ => 4,
                    };
                    accept(index < coordinates, mode as u32)?;
                    gl.textures.unit().generators[index].mode = mode;
                }
                GL_OBJECT_PLANE => gl.textures.unit().generators[index].object_plane = value,
                GL_EYE_PLANE => {
                    gl.textures.unit().generators[index].eye_plane =
                        gl.plane_in_eye(Vec4::from(value).as_dvec4())
                }
                _ => return Err(Error::InvalidEnum(name)),
            }
            Ok(())
        })
    }

    pub fn get_tex_gen(&self, coord: u32, name: u32) -> Result<Value> {
        self.outside_primitive()?;
        let generator =
            &self.textures.units[self.coordinate_unit()?].generators[coordinate(coord)?];
        match name {
            GL_TEXTURE_GEN_MODE => Ok(Value::of(generator.mode as u32)),
            GL_OBJECT_PLANE => Ok(Value::numbers(&generator.object_plane)),
            GL_EYE_PLANE => Ok(Value::numbers(&generator.eye_plane)),
            _ => Err(Error::InvalidEnum(name)),
        }
    }
}

/// Blames the target if that is unknown, and otherwise the name.
fn unknown(target: u32, name: u32) -> Error {
    let is_known =
        matches!(target, GL_TEXTURE_ENV | GL_TEXTURE_FILTER_CONTROL | GL_POINT_SPRITE_ARB);
    Error::InvalidEnum(if is_known { name } else { target })
}
