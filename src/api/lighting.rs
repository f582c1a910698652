//! Lights and materials.

use glam::{Vec3, Vec4};

use super::error::within;
use super::{Color, ColorMaterial, Context, Face, Result, ShadeModel};
use super::{constant, number, setters, sure};
use crate::context::{LightParameter as P, check_light_radius};
use crate::gl::constants::*;
use crate::gl::{check, gl_enum};
use crate::pipeline::lighting::{self, LIGHTS, Optics};

/// A source of light. It starts white, with no ambient part and no attenuation.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Light {
    position: Vec4,
    ambient: Color,
    diffuse: Color,
    specular: Color,
    direction: Vec3,
    cutoff: f32,
    exponent: f32,
    attenuation: [f32; 3],
    /// Where it is not chosen, the light has the radius that the context's lights started with.
    radius: Option<f32>,
}

impl Light {
    /// A light that is infinitely far away, and comes from this direction.
    pub fn directional(from: impl Into<Vec3>) -> Self {
        Self { position: from.into().extend(0.0), ..Self::point(Vec3::ZERO) }
    }

    /// A light that shines all round from a place.
    pub fn point(position: impl Into<Vec3>) -> Self {
        Self::spot(position, Vec3::NEG_Z, 180.0)
    }

    /// A light that shines along `direction`, and `cutoff` degrees to each side: up to 90.
    pub fn spot(position: impl Into<Vec3>, direction: impl Into<Vec3>, cutoff: f32) -> Self {
        Self {
            position: position.into().extend(1.0),
            ambient: Color::BLACK,
            diffuse: Color::WHITE,
            specular: Color::WHITE,
            direction: direction.into(),
            cutoff,
            exponent: 0.0,
            attenuation: [1.0, 0.0, 0.0],
            radius: None,
        }
    }

    /// Sets both its diffuse and its specular colour.
    #[must_use]
    pub fn color(self, color: impl Into<Color>) -> Self {
        let color = color.into();
        self.diffuse(color).specular(color)
    }

    setters! {
        /// Sets the light that it gives to every surface, whichever way that faces.
        ambient: impl Into<Color>;
        /// Sets the light that surfaces scatter.
        diffuse: impl Into<Color>;
        /// Sets the light of its highlights.
        specular: impl Into<Color>;
        /// Sets how fast a spot fades from its middle, from 0 to 128.
        exponent: f32;
        /// Divides it by a + b·d + c·d² at a distance d.
        attenuation: [f32; 3];
        /// Makes it a ball of this radius, whose traced shadows have a penumbra.
        radius: f32;
    }
}

/// How a surface answers to light. The default is OpenGL's matt light gray.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Material {
    ambient: Color,
    diffuse: Color,
    specular: Color,
    emission: Color,
    shininess: f32,
    reflectivity: f32,
    transparency: f32,
    refractive_index: f32,
}

impl Default for Material {
    fn default() -> Self {
        Self::matte(Color::gray(0.8)).ambient(Color::gray(0.2))
    }
}

impl Material {
    /// A material with this ambient and diffuse colour, and no highlight.
    pub fn matte(color: impl Into<Color>) -> Self {
        let (color, black) = (color.into(), Color::BLACK);
        let Optics { reflectivity, transparency, refractive_index } = Optics::OPAQUE;
        Self {
            ambient: color,
            diffuse: color,
            specular: black,
            emission: black,
            shininess: 0.0,
            reflectivity,
            transparency,
            refractive_index,
        }
    }

    /// A material with this ambient and diffuse colour, and a white highlight.
    pub fn glossy(color: impl Into<Color>, shininess: f32) -> Self {
        Self::matte(color).specular(Color::WHITE).shininess(shininess)
    }

    setters! {
        /// Sets its share of ambient light.
        ambient: impl Into<Color>;
        /// Sets its share of diffuse light, and its alpha.
        diffuse: impl Into<Color>;
        /// Sets the colour of its highlights.
        specular: impl Into<Color>;
        /// Sets the light that it gives off itself.
        emission: impl Into<Color>;
        /// Sets how tight its highlights are, from 0 to 128.
        shininess: f32;
        /// Sets the share of its colour that is a mirror's, from 0 to 1, when rays are traced.
        reflectivity: f32;
        /// Sets the share of its colour that is glass's, from 0 to 1, when rays are traced.
        transparency: f32;
        /// Sets how strongly it bends the rays that pass through it. It starts at 1; glass has 1.5.
        refractive_index: f32;
    }
}

gl_enum! {
    /// What a highlight is computed from.
    pub enum SpecularModel {
        /// The vector halfway between the light and the eye, as in OpenGL.
        Blinn = FERROGL_BLINN,
        /// The reflection of the light.
        Phong = FERROGL_PHONG,
    }
}

gl_enum! {
    /// How the light at each pixel is brought within 0 to 1.
    pub enum ToneMap {
        /// The light is only clamped.
        Clamp = GL_NONE,
        /// c becomes c / (1 + c).
        Reinhard = FERROGL_REINHARD,
    }
}

/// The choices in the lighting equation that belong to no light or material.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LightModel {
    ambient: Color,
    local_viewer: bool,
    two_sided: bool,
    separate_specular: bool,
    // Where one of these is not chosen, the context keeps the value that it started with.
    specular_model: Option<SpecularModel>,
    exposure: Option<f32>,
    tone_map: Option<ToneMap>,
}

impl Default for LightModel {
    fn default() -> Self {
        Self {
            ambient: Color::gray(0.2),
            local_viewer: false,
            two_sided: false,
            separate_specular: false,
            specular_model: None,
            exposure: None,
            tone_map: None,
        }
    }
}

impl LightModel {
    setters! {
        /// Sets the light that comes from nowhere. It starts at 0.2.
        ambient: impl Into<Color>;
        /// Sees highlights from the eye, and not from infinitely far along z.
        local_viewer: bool;
        /// Lights the backs of polygons too, with the back material and the opposite normal.
        two_sided: bool;
        /// Adds highlights after texturing, so that a dark texture does not dim them.
        separate_specular: bool;
        /// Sets what highlights are computed from.
        specular_model: SpecularModel;
        /// Scales the light of [`ShadeModel::PerPixel`] before it is clamped. It must be above 0.
        exposure: f32;
        /// Sets how the light is brought within 0 to 1, after the exposure.
        tone_map: ToneMap;
    }
}

impl Context {
    /// Switches on one of the lights from 0 to 7, or with `None` switches it off. The modelview
    /// matrix of this moment places it. Lights need [`Capability::Lighting`](crate::Capability::Lighting).
    pub fn set_light(&mut self, index: usize, light: impl Into<Option<Light>>) -> Result {
        let name = GL_LIGHT0 + within("light", index, LIGHTS)? as u32;
        let light = light.into();
        // The engine would find these only once it had taken the other parameters.
        if let Some(Light { cutoff, exponent, attenuation, radius, .. }) = light {
            let is_cone = (0.0..=90.0).contains(&cutoff);
            check(is_cone || cutoff == 180.0, "a spot's cutoff must be from 0 to 90")?;
            check((0.0..=128.0).contains(&exponent), "a spot's exponent must be from 0 to 128")?;
            check(attenuation.iter().all(|&term| term >= 0.0), "attenuation must not be negative")?;
            radius.map_or(Ok(()), check_light_radius)?;
        }
        let Some(light) = self.switch(name, light) else { return Ok(()) };
        let radius = light.radius.unwrap_or(self.engine.config().overrides.rays.light_radius);
        for (parameter, value) in [
            (P::Radius, number(radius)),
            (P::Position, light.position.into()),
            (P::Ambient, light.ambient.0),
            (P::Diffuse, light.diffuse.0),
            (P::Specular, light.specular.0),
            (P::SpotDirection, light.direction.extend(0.0).into()),
            (P::SpotCutoff, number(light.cutoff)),
            (P::SpotExponent, number(light.exponent)),
            (P::ConstantAttenuation, number(light.attenuation[0])),
            (P::LinearAttenuation, number(light.attenuation[1])),
            (P::QuadraticAttenuation, number(light.attenuation[2])),
        ] {
            self.engine.light(name, parameter, value)?;
        }
        Ok(())
    }

    /// Sets the material of both sides of what is drawn.
    pub fn set_material(&mut self, material: Material) -> Result {
        self.set_face_material(Face::FrontAndBack, material)
    }

    /// Sets the material of one side. The back's needs [`LightModel::two_sided`].
    pub fn set_face_material(&mut self, face: Face, material: Material) -> Result {
        let Material { ambient, diffuse, specular, emission, shininess, .. } = material;
        let Material { reflectivity, transparency, refractive_index, .. } = material;
        let optics = Optics { reflectivity, transparency, refractive_index };
        let [ambient, diffuse, specular, emission] =
            [ambient, diffuse, specular, emission].map(|color| color.0);
        let material =
            lighting::Material { ambient, diffuse, specular, emission, shininess, optics };
        Ok(self.engine.whole_material(face, material)?)
    }

    /// Has the colour of each vertex stand for a part of its material, or with `None` for none.
    pub fn set_color_material(&mut self, face: Face, part: impl Into<Option<ColorMaterial>>) {
        let part = part.into();
        if let Some(part) = part {
            sure(self.engine.color_material(face, part));
        }
        self.switch(GL_COLOR_MATERIAL, part);
    }

    /// Sets the lighting model.
    pub fn set_light_model(&mut self, model: LightModel) -> Result {
        let control =
            if model.separate_specular { GL_SEPARATE_SPECULAR_COLOR } else { GL_SINGLE_COLOR };
        let initial = self.engine.config().overrides;
        let specular = if initial.phong_highlights { FERROGL_PHONG } else { FERROGL_BLINN };
        let tone_map = if initial.reinhard { FERROGL_REINHARD } else { GL_NONE };
        for (parameter, value) in [
            // Only the exposure can be refused, so it goes first.
            (P::Exposure, number(model.exposure.or(initial.exposure).unwrap_or(1.0))),
            (P::SpecularModel, constant(model.specular_model.map_or(specular, |it| it as u32))),
            (P::ToneMap, constant(model.tone_map.map_or(tone_map, |it| it as u32))),
            (P::ModelAmbient, model.ambient.0),
            (P::LocalViewer, number(model.local_viewer.into())),
            (P::TwoSide, number(model.two_sided.into())),
            (P::ColorControl, constant(control)),
        ] {
            self.engine.light_model(parameter, value)?;
        }
        Ok(())
    }

    /// Sets how colour varies across a primitive.
    pub fn set_shade_model(&mut self, model: ShadeModel) {
        sure(self.engine.shade_model(model));
    }
}
