//! Changes the state of a draw so that it shows what `--view` asks for.

use crate::config::View;
use crate::context::Context;
use crate::pipeline::fragment::{Blend, BlendFactor, BlendFunction, FragmentState};
use crate::pipeline::geometry::{GeometryState, PolygonMode};

impl Context {
    /// What is shown in place of the picture that is being drawn. The view of the ray tracer's
    /// hierarchy is made afterwards, from the recorded frame.
    pub(in crate::context) fn view(&self) -> Option<View> {
        let view = self.config.overrides.view;
        view.filter(|&view| view != View::Bvh && self.framebuffer.draws_to_surface())
    }

    pub(super) fn apply_view(&self, geometry: &mut GeometryState, fragment: &mut FragmentState) {
        let Some(view) = self.view() else { return };
        fragment.view = Some(view).filter(|view| fragment.shader.is_none() || !view.is_of_inputs());
        fragment.indexed = false;
        for output in &mut fragment.outputs {
            (output.blend, output.logic_op) = (None, None);
        }
        match view {
            View::Wireframe => {
                geometry.polygon.mode = [PolygonMode::Line; 2];
                fragment.alpha_test = None;
            }
            View::Overdraw => {
                (fragment.alpha_test, fragment.stencil, fragment.depth) = (None, None, None);
                let functions = [BlendFunction::sum(BlendFactor::One, BlendFactor::One); 2];
                for output in &mut fragment.outputs {
                    (output.masked_bits, output.blend) =
                        (0, Some(Blend { functions, color: [0.0; 4] }));
                }
            }
            View::Uv if geometry.texcoords.is_empty() && fragment.shader.is_none() => {
                geometry.texcoords = self.geometry_state(0..1).texcoords
            }
            _ => {}
        }
    }
}
