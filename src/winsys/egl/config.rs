//! The attributes of configurations, and choosing by them (§3.4).

use super::Result;
use super::constants::*;
use crate::pixels::MAX_PLANE_SIZE;
use crate::winsys::criteria::{Criteria, Criterion, DONT_CARE, criteria};
use crate::winsys::refusal::refuse_attribute;
use crate::winsys::{Attributes, FbConfig};

/// Table 3.4.
const CRITERIA: &[Criterion] = criteria![
    EGL_CONFIG_ID Exact DONT_CARE,
    EGL_BUFFER_SIZE AtLeast 0,
    EGL_RED_SIZE AtLeast 0,
    EGL_GREEN_SIZE AtLeast 0,
    EGL_BLUE_SIZE AtLeast 0,
    EGL_LUMINANCE_SIZE AtLeast 0,
    EGL_ALPHA_SIZE AtLeast 0,
    EGL_ALPHA_MASK_SIZE AtLeast 0,
    EGL_DEPTH_SIZE AtLeast 0,
    EGL_STENCIL_SIZE AtLeast 0,
    EGL_SAMPLE_BUFFERS AtLeast 0,
    EGL_SAMPLES AtLeast 0,
    EGL_BIND_TO_TEXTURE_RGB Exact DONT_CARE,
    EGL_BIND_TO_TEXTURE_RGBA Exact DONT_CARE,
    EGL_COLOR_BUFFER_TYPE Exact EGL_RGB_BUFFER,
    EGL_CONFIG_CAVEAT Exact DONT_CARE,
    EGL_CONFORMANT Mask 0,
    EGL_RENDERABLE_TYPE Mask 0,
    EGL_SURFACE_TYPE Mask EGL_WINDOW_BIT,
    EGL_LEVEL Exact 0,
    EGL_MAX_SWAP_INTERVAL Exact DONT_CARE,
    EGL_MIN_SWAP_INTERVAL Exact DONT_CARE,
    EGL_NATIVE_RENDERABLE Exact DONT_CARE,
    EGL_NATIVE_VISUAL_TYPE Exact DONT_CARE,
    EGL_TRANSPARENT_TYPE Exact EGL_NONE,
    EGL_TRANSPARENT_RED_VALUE Ignored 0,
    EGL_TRANSPARENT_GREEN_VALUE Ignored 0,
    EGL_TRANSPARENT_BLUE_VALUE Ignored 0,
    EGL_MATCH_NATIVE_PIXMAP Ignored 0,
    EGL_MAX_PBUFFER_WIDTH Ignored 0,
    EGL_MAX_PBUFFER_HEIGHT Ignored 0,
    EGL_MAX_PBUFFER_PIXELS Ignored 0,
    EGL_NATIVE_VISUAL_ID Ignored 0,
];

pub(crate) fn attribute(config: &FbConfig, name: i32) -> Option<i32> {
    const MAX_SIZE: i32 = MAX_PLANE_SIZE as i32;
    const ANYWHERE: i32 = EGL_PBUFFER_BIT | EGL_SWAP_BEHAVIOR_PRESERVED_BIT;
    /// The class of an X visual.
    const TRUE_COLOR: i32 = 4;
    let has_server = config.x_visual != 0;
    Some(match name {
        EGL_CONFIG_ID => config.id,
        EGL_BUFFER_SIZE => 24 + config.alpha_bits(),
        EGL_RED_SIZE | EGL_GREEN_SIZE | EGL_BLUE_SIZE => 8,
        EGL_ALPHA_SIZE => config.alpha_bits(),
        EGL_DEPTH_SIZE => config.depth_bits(),
        EGL_STENCIL_SIZE => config.stencil_bits(),
        EGL_SAMPLE_BUFFERS => config.visual.multisample.into(),
        EGL_SAMPLES => config.samples(),
        EGL_COLOR_BUFFER_TYPE => EGL_RGB_BUFFER,
        EGL_CONFORMANT | EGL_RENDERABLE_TYPE => EGL_OPENGL_BIT,
        EGL_SURFACE_TYPE if has_server => ANYWHERE | EGL_WINDOW_BIT | EGL_PIXMAP_BIT,
        EGL_SURFACE_TYPE => ANYWHERE,
        EGL_NATIVE_VISUAL_ID => config.x_visual as i32,
        EGL_NATIVE_VISUAL_TYPE if has_server => TRUE_COLOR,
        EGL_NATIVE_VISUAL_TYPE | EGL_CONFIG_CAVEAT | EGL_TRANSPARENT_TYPE => EGL_NONE,
        EGL_MAX_SWAP_INTERVAL => 1,
        EGL_MAX_PBUFFER_WIDTH | EGL_MAX_PBUFFER_HEIGHT => MAX_SIZE,
        EGL_MAX_PBUFFER_PIXELS => MAX_SIZE * MAX_SIZE,
        EGL_LUMINANCE_SIZE | EGL_ALPHA_MASK_SIZE | EGL_LEVEL | EGL_MIN_SWAP_INTERVAL => 0,
        EGL_BIND_TO_TEXTURE_RGB | EGL_BIND_TO_TEXTURE_RGBA | EGL_NATIVE_RENDERABLE => 0,
        EGL_TRANSPARENT_BLUE_VALUE..=EGL_TRANSPARENT_RED_VALUE => 0,
        _ => return None,
    })
}

/// The configurations that have these attributes, best first.
///
/// Each of Mesa's serves every API, so programs such as xscreensaver ask for OpenGL ES, which is
/// also the default, and then bind OpenGL. One that does want ES is refused by `eglBindAPI`.
pub(crate) fn choose(configs: &[FbConfig], attributes: impl Attributes) -> Result<Vec<FbConfig>> {
    const ES: i32 = EGL_OPENGL_ES_BIT | EGL_OPENGL_ES2_BIT | EGL_OPENGL_ES3_BIT;
    let mut criteria = Criteria(CRITERIA.into());
    for [name, value] in attributes {
        let names_apis = matches!(name, EGL_RENDERABLE_TYPE | EGL_CONFORMANT) && value != DONT_CARE;
        if !criteria.ask(name, if names_apis { value & !ES } else { value }) {
            refuse_attribute("a configuration", [name, value]);
            return Err(EGL_BAD_ATTRIBUTE);
        }
    }
    Ok(criteria.choose(configs, EGL_CONFIG_ID, attribute))
}
