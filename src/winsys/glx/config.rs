//! The attributes of configurations, and choosing by them (§3.3.3, §3.4.2).

use super::constants::*;
use crate::pixels::MAX_PLANE_SIZE;
use crate::winsys::criteria::{Criteria, Criterion, DONT_CARE, criteria};
use crate::winsys::refusal::refuse_attribute;
use crate::winsys::{Attributes, FbConfig};

/// Table 3.4.
const CRITERIA: &[Criterion] = criteria![
    GLX_FBCONFIG_ID Exact DONT_CARE,
    GLX_BUFFER_SIZE AtLeast 0,
    GLX_LEVEL Exact 0,
    GLX_DOUBLEBUFFER Exact DONT_CARE,
    GLX_STEREO Exact 0,
    GLX_AUX_BUFFERS AtLeast 0,
    GLX_RED_SIZE AtLeast 0,
    GLX_GREEN_SIZE AtLeast 0,
    GLX_BLUE_SIZE AtLeast 0,
    GLX_ALPHA_SIZE AtLeast 0,
    GLX_DEPTH_SIZE AtLeast 0,
    GLX_STENCIL_SIZE AtLeast 0,
    GLX_ACCUM_RED_SIZE AtLeast 0,
    GLX_ACCUM_GREEN_SIZE AtLeast 0,
    GLX_ACCUM_BLUE_SIZE AtLeast 0,
    GLX_ACCUM_ALPHA_SIZE AtLeast 0,
    GLX_SAMPLE_BUFFERS AtLeast 0,
    GLX_SAMPLES AtLeast 0,
    GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB AtLeast 0,
    GLX_RENDER_TYPE Mask GLX_RGBA_BIT,
    GLX_DRAWABLE_TYPE Mask GLX_WINDOW_BIT,
    GLX_X_RENDERABLE Exact DONT_CARE,
    GLX_X_VISUAL_TYPE Exact DONT_CARE,
    GLX_CONFIG_CAVEAT Exact DONT_CARE,
    GLX_TRANSPARENT_TYPE Exact GLX_NONE,
    GLX_TRANSPARENT_INDEX_VALUE Ignored 0,
    GLX_TRANSPARENT_RED_VALUE Ignored 0,
    GLX_TRANSPARENT_GREEN_VALUE Ignored 0,
    GLX_TRANSPARENT_BLUE_VALUE Ignored 0,
    GLX_TRANSPARENT_ALPHA_VALUE Ignored 0,
    GLX_MAX_PBUFFER_WIDTH Ignored 0,
    GLX_MAX_PBUFFER_HEIGHT Ignored 0,
    GLX_MAX_PBUFFER_PIXELS Ignored 0,
    GLX_VISUAL_ID Ignored 0,
];

pub(crate) fn attribute(config: &FbConfig, name: i32) -> Option<i32> {
    const MAX_SIZE: i32 = MAX_PLANE_SIZE as i32;
    let visual = config.visual;
    Some(match name {
        GLX_FBCONFIG_ID => config.id,
        GLX_SCREEN => config.screen,
        GLX_VISUAL_ID => config.x_visual as i32,
        GLX_USE_GL | GLX_RGBA | GLX_X_RENDERABLE => 1,
        GLX_DOUBLEBUFFER => visual.double.into(),
        GLX_BUFFER_SIZE => 24 + config.alpha_bits(),
        GLX_RED_SIZE | GLX_GREEN_SIZE | GLX_BLUE_SIZE => 8,
        GLX_ALPHA_SIZE => config.alpha_bits(),
        GLX_DEPTH_SIZE => config.depth_bits(),
        GLX_STENCIL_SIZE => config.stencil_bits(),
        GLX_ACCUM_RED_SIZE..=GLX_ACCUM_ALPHA_SIZE => 16 * i32::from(visual.accum),
        GLX_SAMPLE_BUFFERS => visual.multisample.into(),
        GLX_SAMPLES => config.samples(),
        GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB => config.srgb_capable.into(),
        GLX_RENDER_TYPE => GLX_RGBA_BIT,
        GLX_DRAWABLE_TYPE => GLX_WINDOW_BIT | GLX_PIXMAP_BIT | GLX_PBUFFER_BIT,
        GLX_X_VISUAL_TYPE => GLX_TRUE_COLOR,
        GLX_CONFIG_CAVEAT | GLX_TRANSPARENT_TYPE => GLX_NONE,
        GLX_MAX_PBUFFER_WIDTH | GLX_MAX_PBUFFER_HEIGHT => MAX_SIZE,
        GLX_MAX_PBUFFER_PIXELS => MAX_SIZE * MAX_SIZE,
        GLX_LEVEL | GLX_STEREO | GLX_AUX_BUFFERS => 0,
        GLX_TRANSPARENT_INDEX_VALUE..=GLX_TRANSPARENT_ALPHA_VALUE => 0,
        _ => return None,
    })
}

/// The configurations that have these attributes, best first.
pub(crate) fn choose(configs: &[FbConfig], attributes: impl Attributes) -> Vec<FbConfig> {
    let mut criteria = Criteria(CRITERIA.into());
    for [name, value] in attributes {
        // SDL asks for this first in every program, for its gamma ramp, so it is not worth a line.
        if [name, value] == [GLX_X_VISUAL_TYPE, GLX_DIRECT_COLOR] {
            return Vec::new();
        }
        let known = criteria.ask(name, value) || matches!(name, GLX_USE_GL | GLX_RGBA | GLX_SCREEN);
        // Toolkits name the attributes of absent extensions just to say that they do not want them.
        if !known && !matches!(value, 0 | DONT_CARE) {
            refuse_attribute("a configuration", [name, value]);
            return Vec::new();
        }
    }
    criteria.choose(configs, GLX_FBCONFIG_ID, attribute)
}

/// Rewrites the list of `glXChooseVisual`, where booleans have no value, for [`choose`].
pub(crate) fn visual_attributes(mut list: impl Iterator<Item = i32>) -> impl Attributes {
    let mut pairs = vec![[GLX_RENDER_TYPE, GLX_COLOR_INDEX_BIT], [GLX_DOUBLEBUFFER, 0]];
    while let Some(name) = list.next().filter(|&name| name != 0) {
        pairs.push(match name {
            GLX_RGBA => [GLX_RENDER_TYPE, GLX_RGBA_BIT],
            GLX_USE_GL | GLX_DOUBLEBUFFER | GLX_STEREO => [name, 1],
            _ => [name, list.next().unwrap_or(0)],
        });
    }
    pairs.into_iter()
}
