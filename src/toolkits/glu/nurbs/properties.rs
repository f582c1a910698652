//! What `gluNurbsProperty` sets.

use glam::DMat4;

use crate::toolkits::glu::constants::*;
use crate::toolkits::glu::{Error, Result, WindowTransform, glu_enum, named};

glu_enum! {
    Sampling {
        #[default] PathLength = GLU_PATH_LENGTH,
        ParametricError = GLU_PARAMETRIC_ERROR,
        DomainDistance = GLU_DOMAIN_DISTANCE,
        ObjectPathLength = GLU_OBJECT_PATH_LENGTH,
        ObjectParametricError = GLU_OBJECT_PARAMETRIC_ERROR,
    }
}
glu_enum! {
    Display { #[default] Fill = GLU_FILL, OutlinePolygon = GLU_OUTLINE_POLYGON, OutlinePatch = GLU_OUTLINE_PATCH }
}
glu_enum! {
    /// Whether the result goes to GL or to the program's callbacks.
    Mode { #[default] Renderer = GLU_NURBS_RENDERER, Tessellator = GLU_NURBS_TESSELLATOR }
}

#[derive(Clone, Copy)]
pub(crate) struct Properties {
    pub mode: Mode,
    pub display: Display,
    pub culling: bool,
    pub sampling: Sampling,
    pub sampling_tolerance: f32,
    pub parametric_tolerance: f32,
    /// Samples for each unit of u and of v.
    pub steps: [f32; 2],
    /// Whether `view` follows GL's matrices and viewport.
    pub auto_load: bool,
    pub view: WindowTransform,
}

impl Default for Properties {
    fn default() -> Self {
        Self {
            mode: Mode::default(),
            display: Display::default(),
            culling: false,
            sampling: Sampling::default(),
            sampling_tolerance: 50.0,
            parametric_tolerance: 0.5,
            steps: [100.0; 2],
            auto_load: true,
            view: WindowTransform { to_clip: DMat4::IDENTITY, viewport: [-1, -1, 2, 2] },
        }
    }
}

impl Properties {
    pub fn set(&mut self, name: u32, value: f32) -> Result {
        match name {
            GLU_NURBS_MODE => self.mode = named(value.into()).or(Err(Error::InvalidEnum))?,
            GLU_DISPLAY_MODE => self.display = named(value.into())?,
            GLU_CULLING => self.culling = value != 0.0,
            GLU_SAMPLING_METHOD => self.sampling = named(value.into())?,
            GLU_SAMPLING_TOLERANCE => self.sampling_tolerance = value,
            GLU_PARAMETRIC_TOLERANCE => self.parametric_tolerance = value,
            GLU_U_STEP => self.steps[0] = value.max(0.0),
            GLU_V_STEP => self.steps[1] = value.max(0.0),
            GLU_AUTO_LOAD_MATRIX => self.auto_load = value != 0.0,
            _ => return Err(Error::InvalidEnum),
        }
        Ok(())
    }

    pub fn get(&self, name: u32) -> Result<f32> {
        Ok(match name {
            GLU_NURBS_MODE => self.mode as u32 as f32,
            GLU_DISPLAY_MODE => self.display as u32 as f32,
            GLU_CULLING => self.culling.into(),
            GLU_SAMPLING_METHOD => self.sampling as u32 as f32,
            GLU_SAMPLING_TOLERANCE => self.sampling_tolerance,
            GLU_PARAMETRIC_TOLERANCE => self.parametric_tolerance,
            GLU_U_STEP => self.steps[0],
            GLU_V_STEP => self.steps[1],
            GLU_AUTO_LOAD_MATRIX => self.auto_load.into(),
            _ => return Err(Error::InvalidEnum),
        })
    }
}
