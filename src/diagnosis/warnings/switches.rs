//! Features that a program prepares and never turns on.

use super::{Evidence, Harm, Warning};
use crate::gl::Named;
use crate::gl::constants::*;

/// The functions that prepare each feature, and its switch.
const FEATURES: [(&str, u32); 11] = [
    ("glColorPointer", GL_COLOR_ARRAY),
    ("glNormalPointer", GL_NORMAL_ARRAY),
    ("glTexCoordPointer", GL_TEXTURE_COORD_ARRAY),
    ("glMap1", GL_MAP1_VERTEX_3),
    ("glMap2", GL_MAP2_VERTEX_3),
    ("glMap1", GL_MAP1_VERTEX_4),
    ("glMap2", GL_MAP2_VERTEX_4),
    ("glFog", GL_FOG),
    ("glStencilOp", GL_STENCIL_TEST),
    ("glLineStipple", GL_LINE_STIPPLE),
    ("glPolygonStipple", GL_POLYGON_STIPPLE),
];

pub(super) fn find(evidence: &Evidence<'_>) -> Vec<Warning> {
    FEATURES
        .iter()
        .filter_map(|&(functions, switch)| never_on(evidence, functions, switch))
        .collect()
}

fn never_on(evidence: &Evidence<'_>, functions: &str, switch: u32) -> Option<Warning> {
    let (record, is_map) = (evidence.record, functions.starts_with("glMap"));
    let (_, call) = record.first_calls.iter().find(|((name, target), _)| {
        name.starts_with(functions) && (!is_map || *target == Some(switch))
    })?;
    let enable = if functions.ends_with("Pointer") { "glEnableClientState" } else { "glEnable" };
    let is_switched = record.switched.contains(&switch)
        || record.first_calls.contains_key(&(enable, Some(switch)))
        || record.first_call("glInterleavedArrays").is_some();
    (!is_switched && (record.has_drawn || is_map)).then(|| {
        let text = format!("{call} has no effect without {enable}({}).", Named(switch));
        let harm = if is_map { Harm::Missing } else { Harm::Other };
        Warning::new(evidence.level_of_switch(switch), harm, text)
    })
}
