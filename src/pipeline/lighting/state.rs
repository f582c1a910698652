//! Lights and materials, as a draw sees them.

use crate::gl::gl_enum;

pub(crate) const LIGHTS: usize = 8;

/// How a surface reflects light.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Material {
    /// The share of ambient light reflected.
    pub ambient: [f32; 4],
    /// The share of light scattered evenly. Its alpha is the surface's.
    pub diffuse: [f32; 4],
    /// The share of light reflected as a highlight.
    pub specular: [f32; 4],
    /// The light that the surface gives off.
    pub emission: [f32; 4],
    /// The specular exponent, from 0 to 128.
    pub shininess: f32,
    /// What it does to rays.
    pub optics: Optics,
}

/// What becomes of a ray that meets a surface.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Optics {
    /// The share of its colour that comes from the mirror direction.
    pub reflectivity: f32,
    /// The share that Fresnel's equations divide between the reflected and the refracted ray.
    pub transparency: f32,
    /// That of the side which the normal points away from, over that of the other.
    pub refractive_index: f32,
}

impl Optics {
    pub const OPAQUE: Self = Self { reflectivity: 0.0, transparency: 0.0, refractive_index: 1.0 };
}

impl Material {
    #[inline(always)]
    pub(crate) fn shines(&self) -> bool {
        self.specular[..3] != [0.0; 3]
    }

    /// Whether it differs from `other` only in colours, so that the same light meets both.
    #[inline]
    pub(crate) fn has_highlights_of(&self, other: &Self) -> bool {
        (self.shines(), self.shininess) == (other.shines(), other.shininess)
    }
}

impl Default for Material {
    fn default() -> Self {
        Self {
            ambient: [0.2, 0.2, 0.2, 1.0],
            diffuse: [0.8, 0.8, 0.8, 1.0],
            specular: [0.0, 0.0, 0.0, 1.0],
            emission: [0.0, 0.0, 0.0, 1.0],
            shininess: 0.0,
            optics: Optics::OPAQUE,
        }
    }
}

/// A light source, in eye coordinates.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Light {
    pub ambient: [f32; 4],
    pub diffuse: [f32; 4],
    pub specular: [f32; 4],
    pub position: [f32; 4],
    pub spot_direction: [f32; 3],
    pub spot_exponent: f32,
    /// In degrees; 180 for a light that is not a spot.
    pub spot_cutoff: f32,
    /// Constant, linear and quadratic.
    pub attenuation: [f32; 3],
    /// The radius of the ball that shadow rays aim at.
    pub radius: f32,
}

gl_enum! {
    /// One side of a polygon, or both.
    pub enum Face {
        Front = GL_FRONT,
        Back = GL_BACK,
        FrontAndBack = GL_FRONT_AND_BACK,
    }
}

impl Face {
    /// Whether this names the given side: 0 for the front and 1 for the back.
    pub(crate) fn includes(self, side: usize) -> bool {
        self == Self::FrontAndBack || (self == Self::Back) == (side == 1)
    }
}

gl_enum! {
    /// The material properties that follow the current colour.
    pub enum ColorMaterial {
        Emission = GL_EMISSION,
        Ambient = GL_AMBIENT,
        Diffuse = GL_DIFFUSE,
        Specular = GL_SPECULAR,
        AmbientAndDiffuse = GL_AMBIENT_AND_DIFFUSE,
    }
}

/// The enabled lights and the lighting model.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Lighting {
    pub lights: Vec<Light>,
    pub ambient: [f32; 4],
    pub local_viewer: bool,
    pub two_sided: bool,
    pub color_material: Option<(Face, ColorMaterial)>,
    /// Whether highlights go to the secondary colour, to be added after texturing.
    pub separate_specular: bool,
    /// Whether colours are indices. A material's ambient, diffuse and specular red are then its
    /// three.
    pub indexed: bool,
    /// Whether highlights go by the reflection of the light, and not by the half vector.
    pub phong_highlights: bool,
    /// What the light of a fragment is multiplied by. That of a vertex is not.
    pub exposure: f32,
    /// Whether the light of a fragment is then tone-mapped.
    pub reinhard: bool,
}
