//! The state that decides whether a draw shows, each piece with the call that last set it.
//!
//! The values are read with `glGet` when a draw finds that something has changed. So they are right
//! however they came about, and the calls only have to say who is to be credited.

use std::collections::{BTreeMap, HashMap};
use std::sync::{Arc, LazyLock};

use super::calls::{Call, PastCall, number};
use crate::gl::Named;
use crate::gl::constants::*;

/// The value that a piece of state starts with, which also says how it is shown.
#[derive(Clone, Copy)]
enum Initially {
    Off,
    Constant(u32),
    Numbers(&'static [f64]),
    /// The window's rectangle, which is worth showing whatever it is.
    Window,
}
use Initially::*;

const NOTHING: Initially = Numbers(&[0.0]);
const ONE: Initially = Numbers(&[1.0]);
/// A capability or an array is set by the call that names it.
const SWITCHES: &str = "glEnable glDisable glEnableClientState glDisableClientState";

/// Each piece of state but the switches: its name for `glGet`, and the functions that set it. Those
/// that end in `*` take that name as their first argument.
#[rustfmt::skip]
const VALUES: [(u32, Initially, &str); 36] = [
    (GL_VIEWPORT, Window, "glViewport"),
    (GL_DEPTH_RANGE, Numbers(&[0.0, 1.0]), "glDepthRange"),
    (GL_MATRIX_MODE, Constant(GL_MODELVIEW), "glMatrixMode"),
    (GL_SHADE_MODEL, Constant(GL_SMOOTH), "glShadeModel"),
    (GL_POINT_SIZE, ONE, "glPointSize"),
    (GL_LINE_WIDTH, ONE, "glLineWidth"),
    (GL_FRONT_FACE, Constant(GL_CCW), "glFrontFace"),
    (GL_CULL_FACE_MODE, Constant(GL_BACK), "glCullFace"),
    (GL_POLYGON_MODE, Constant(GL_FILL), "glPolygonMode"),
    (GL_FOG_MODE, Constant(GL_EXP), "glFogf* glFogi* glFogfv* glFogiv*"),
    (GL_FOG_DENSITY, ONE, "glFogf* glFogi* glFogfv* glFogiv*"),
    (GL_FOG_START, NOTHING, "glFogf* glFogi* glFogfv* glFogiv*"),
    (GL_FOG_END, ONE, "glFogf* glFogi* glFogfv* glFogiv*"),
    (GL_SCISSOR_BOX, Window, "glScissor"),
    (GL_ALPHA_TEST_FUNC, Constant(GL_ALWAYS), "glAlphaFunc"),
    (GL_ALPHA_TEST_REF, NOTHING, "glAlphaFunc"),
    (GL_STENCIL_FUNC, Constant(GL_ALWAYS), "glStencilFunc glStencilFuncSeparate"),
    (GL_STENCIL_REF, NOTHING, "glStencilFunc glStencilFuncSeparate"),
    (GL_STENCIL_FAIL, Constant(GL_KEEP), "glStencilOp glStencilOpSeparate"),
    (GL_STENCIL_PASS_DEPTH_FAIL, Constant(GL_KEEP), "glStencilOp glStencilOpSeparate"),
    (GL_STENCIL_PASS_DEPTH_PASS, Constant(GL_KEEP), "glStencilOp glStencilOpSeparate"),
    (GL_DEPTH_FUNC, Constant(GL_LESS), "glDepthFunc"),
    (GL_DEPTH_WRITEMASK, ONE, "glDepthMask"),
    (GL_DEPTH_CLEAR_VALUE, ONE, "glClearDepth glClearDepthf"),
    (GL_BLEND_SRC, Constant(GL_ONE), "glBlendFunc glBlendFuncSeparate"),
    (GL_BLEND_DST, Constant(GL_ZERO), "glBlendFunc glBlendFuncSeparate"),
    (GL_BLEND_EQUATION, Constant(GL_FUNC_ADD), "glBlendEquation glBlendEquationSeparate"),
    (GL_LOGIC_OP_MODE, Constant(GL_COPY), "glLogicOp"),
    (GL_COLOR_WRITEMASK, Numbers(&[1.0; 4]), "glColorMask"),
    (GL_COLOR_CLEAR_VALUE, Numbers(&[0.0; 4]), "glClearColor"),
    (GL_LIGHT_MODEL_TWO_SIDE, NOTHING, "glLightModelf* glLightModeli*"),
    (GL_ACTIVE_TEXTURE, Constant(GL_TEXTURE0), "glActiveTexture"),
    (GL_TEXTURE_BINDING_2D, NOTHING, "glBindTexture"),
    (GL_CURRENT_PROGRAM, NOTHING, "glUseProgram"),
    (GL_VERTEX_ARRAY_BINDING, NOTHING, "glBindVertexArray"),
    (GL_FRAMEBUFFER_BINDING, NOTHING, "glBindFramebuffer"),
];

#[rustfmt::skip]
const CAPABILITIES: [u32; 42] = [
    GL_VERTEX_ARRAY, GL_NORMAL_ARRAY, GL_COLOR_ARRAY, GL_TEXTURE_COORD_ARRAY, GL_NORMALIZE,
    GL_LIGHTING, GL_LIGHT0, GL_LIGHT1, GL_LIGHT2, GL_LIGHT3, GL_LIGHT4, GL_LIGHT5, GL_LIGHT6,
    GL_LIGHT7, GL_COLOR_MATERIAL, GL_CLIP_PLANE0, GL_CLIP_PLANE1, GL_CLIP_PLANE2, GL_CLIP_PLANE3,
    GL_CLIP_PLANE4, GL_CLIP_PLANE5, GL_RASTERIZER_DISCARD, GL_CULL_FACE, GL_POINT_SMOOTH,
    GL_LINE_SMOOTH, GL_LINE_STIPPLE, GL_POLYGON_STIPPLE, GL_POLYGON_OFFSET_FILL, GL_TEXTURE_1D,
    GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP, GL_TEXTURE_GEN_S, GL_TEXTURE_GEN_T, GL_FOG,
    GL_SCISSOR_TEST, GL_ALPHA_TEST, GL_STENCIL_TEST, GL_DEPTH_TEST, GL_BLEND, GL_COLOR_LOGIC_OP,
    GL_FRAMEBUFFER_SRGB,
];

fn initially(name: u32) -> Initially {
    VALUES.iter().find(|row| row.0 == name).map_or(Off, |row| row.1)
}

#[derive(Debug)]
pub(in crate::diagnosis) struct Setting {
    pub name: u32,
    pub value: Vec<f64>,
    /// `None` if it is as it began, or if a toolkit set it.
    pub set_by: Option<Arc<PastCall>>,
}

impl Setting {
    pub fn is_initial(&self) -> bool {
        match initially(self.name) {
            Off => self.value == [0.0],
            Constant(constant) => self.value.iter().all(|&it| it == f64::from(constant)),
            Numbers(numbers) => self.value == numbers,
            Window => self.set_by.is_none(),
        }
    }

    pub fn shown_value(&self) -> String {
        let show = |&value: &f64| match (initially(self.name), value as u32) {
            (Off, on) => if on != 0 { "on" } else { "off" }.into(),
            (Constant(_), GL_ZERO) => "GL_ZERO".into(),
            (Constant(_), GL_ONE) => "GL_ONE".into(),
            (Constant(_), constant) => Named(constant).to_string(),
            _ => number(value),
        };
        self.value.iter().map(show).collect::<Vec<_>>().join(", ")
    }
}

/// The state at one moment, by name. What has never been set or changed is left out.
#[derive(Clone, Debug, Default)]
pub(in crate::diagnosis) struct Settings(BTreeMap<u32, Arc<Setting>>);

impl Settings {
    pub fn get(&self, name: u32) -> Option<&Setting> {
        self.0.get(&name).map(|it| &**it)
    }

    pub fn is_on(&self, capability: u32) -> bool {
        self.get(capability).is_some_and(|it| it.value != [0.0])
    }

    pub fn set_by(&self, name: u32) -> Option<&Arc<PastCall>> {
        self.get(name)?.set_by.as_ref()
    }

    pub fn iter(&self) -> impl Iterator<Item = &Setting> {
        self.0.values().map(|it| &**it)
    }
}

/// Keeps [`Settings`] up to date.
#[derive(Default)]
pub(super) struct Tracker {
    pub settings: Arc<Settings>,
    /// The calls since the state was last read, by what they set.
    pending: BTreeMap<u32, Arc<PastCall>>,
    /// The latest call that may have changed anything: one of a list, or a `glPopAttrib`.
    indirect: Option<Arc<PastCall>>,
}

impl Tracker {
    /// The names of the state that a call sets.
    pub fn set_by(call: Call<'_>) -> Vec<u32> {
        /// For each function, the names that it can set, and whether an argument chooses one.
        static TABLE: LazyLock<HashMap<&str, Vec<(u32, bool)>>> = LazyLock::new(|| {
            let mut table = HashMap::<_, Vec<_>>::new();
            let switches = CAPABILITIES.map(|name| (name, Off, SWITCHES));
            for (name, initially, functions) in VALUES.into_iter().chain(switches) {
                for function in functions.split(' ') {
                    let is_chosen = function.ends_with('*') || matches!(initially, Off);
                    table
                        .entry(function.trim_end_matches('*'))
                        .or_default()
                        .push((name, is_chosen));
                }
            }
            table
        });
        let candidates = TABLE.get(call.name).into_iter().flatten();
        let names =
            candidates.filter(|&&(name, is_chosen)| !is_chosen || call.constant(0) == Some(name));
        names.map(|&(name, _)| name).collect()
    }

    pub fn note(&mut self, names: &[u32], call: &Arc<PastCall>) {
        self.pending.extend(names.iter().map(|&name| (name, call.clone())));
    }

    /// The state must have been read just before.
    pub fn note_indirect(&mut self, call: Arc<PastCall>) {
        self.indirect = Some(call);
    }

    /// Reads what calls have set since it was last read, and all else too if it `may_have_changed`.
    pub fn read(&mut self, may_have_changed: bool, get: impl Fn(u32) -> Option<Vec<f64>>) {
        let mut pending = std::mem::take(&mut self.pending);
        let names: Vec<_> = match may_have_changed {
            true => VALUES.iter().map(|row| row.0).chain(CAPABILITIES).collect(),
            false => pending.keys().copied().collect(),
        };
        for name in names {
            let Some(value) = get(name) else { continue };
            let mut setting = Setting { name, value, set_by: pending.remove(&name) };
            let is_same = match self.settings.get(name) {
                Some(known) => known.value == setting.value,
                None => setting.is_initial(),
            };
            if setting.set_by.is_some() || !is_same {
                setting.set_by = setting.set_by.or(self.indirect.clone());
                Arc::make_mut(&mut self.settings).0.insert(name, Arc::new(setting));
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::Argument;
    use super::*;

    #[test]
    fn a_change_that_no_call_names_is_put_down_to_the_indirect_one() {
        let (mut tracker, arguments) = (Tracker::default(), &[Argument::Constant(GL_FOG)]);
        let [enable, pop] = ["glEnable", "glPopAttrib"].map(|name| Call { name, arguments });
        let past = |call| Arc::new(PastCall::new(call, Default::default(), false));
        let fog = |value: f64| move |name| (name == GL_FOG).then(|| vec![value]);
        assert_eq!(Tracker::set_by(enable), [GL_FOG]);
        tracker.note(&[GL_FOG], &past(enable));
        tracker.read(false, fog(1.0));
        tracker.note_indirect(past(pop));
        for (value, setter) in [(1.0, "glEnable"), (0.0, "glPopAttrib")] {
            tracker.read(true, fog(value));
            assert_eq!(tracker.settings.set_by(GL_FOG).unwrap().name, setter);
        }
    }
}
