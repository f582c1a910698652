//! OSMesa: drawing for memory that the program owns.
//!
//! Drawing goes to a tiled surface like any other. As with Mesa's Gallium drivers, the picture is
//! copied to the program's buffer by `glFlush`, `glFinish` and a change of context.

mod buffer;
pub(crate) mod constants;

pub(crate) use buffer::{Buffer, Layout};
use constants::*;

use super::refusal::{check_context, refuse_attribute};
use super::{Attributes, refuse, version_number};
use crate::config::Config;
use crate::context::{Context, ContextAttributes, Profile, ShareGroup, Surface, Visual};
use crate::gl::allocate;
use crate::output::run;

/// What a program asks of a new context.
#[derive(Clone, Copy)]
pub(crate) struct Request {
    pub format: u32,
    pub depth_bits: i32,
    pub stencil_bits: i32,
    pub accum_bits: i32,
    pub attributes: ContextAttributes,
}

impl Request {
    /// Reads the list of `OSMesaCreateContextAttribs`.
    pub fn parse(list: impl Attributes) -> Option<Self> {
        let mut attributes = ContextAttributes::default();
        let (mut format, [mut depth_bits, mut stencil_bits, mut accum_bits]) =
            (OSMESA_RGBA, [0; 3]);
        for pair @ [name, value] in list {
            match (name as u32, value as u32) {
                (OSMESA_FORMAT, value) => format = value,
                (OSMESA_DEPTH_BITS, _) if value >= 0 => depth_bits = value,
                (OSMESA_STENCIL_BITS, _) if value >= 0 => stencil_bits = value,
                (OSMESA_ACCUM_BITS, _) if value >= 0 => accum_bits = value,
                (OSMESA_CONTEXT_MAJOR_VERSION, _) => attributes.version[0] = version_number(value),
                (OSMESA_CONTEXT_MINOR_VERSION, _) => attributes.version[1] = version_number(value),
                (OSMESA_PROFILE, OSMESA_CORE_PROFILE) => attributes.profile = Profile::Core,
                (OSMESA_PROFILE, OSMESA_COMPAT_PROFILE) => {
                    attributes.profile = Profile::Compatibility;
                }
                _ => {
                    refuse_attribute("a context", pair);
                    return None;
                }
            }
        }
        // Unlike GLX, OSMesa heeds a request for the core profile whatever the version.
        if attributes.profile == Profile::Core {
            attributes.version = attributes.version.max([3, 2]);
        }
        Some(Self { format, depth_bits, stencil_bits, accum_bits, attributes })
    }
}

/// A context's surface, and how the program wants to be given its pixels.
pub(crate) struct Framebuffer {
    surface: Surface,
    config: Config,
    pub buffer: Buffer,
    /// The bytes of each value of `depths`: 2 or 4.
    pub depth_bytes: usize,
    /// The copy of the depth buffer that the program has been handed, if it has.
    depths: Vec<u32>,
}

/// Makes a context, and the framebuffer that is its alone.
pub(crate) fn create(
    request: Request,
    shared: ShareGroup,
    config: &Config,
) -> Option<(Context, Framebuffer)> {
    let Request { format, depth_bits, stencil_bits, accum_bits, attributes } = request;
    let Some(layout) = Layout::of(format) else {
        refuse("a context", format_args!("{format:#X} is not one of OSMesa's RGB(A) formats"));
        return None;
    };
    let visual = Visual {
        alpha: layout.has_alpha(),
        depth: depth_bits > 0,
        depth_on_demand: true,
        stencil: stencil_bits > 0,
        accum: accum_bits > 0,
        ..Visual::default()
    };
    let attributes = check_context(attributes, config).ok()?;
    let framebuffer = Framebuffer {
        surface: Surface::new(visual, [1, 1], config),
        config: *config,
        buffer: Buffer::new(format, layout),
        // Mesa packs any stencil with 24 bits of depth.
        depth_bytes: if (1..24).contains(&depth_bits) && !visual.stencil { 2 } else { 4 },
        depths: Vec::new(),
    };
    Some((Context::with_attributes(visual, shared, config, attributes).ok()?, framebuffer))
}

impl Framebuffer {
    /// Has `gl` draw for `buffer` from now on.
    pub fn attach(&mut self, gl: &mut Context, buffer: Buffer) {
        let visual = Visual { color: buffer.precision(), ..self.surface.visual() };
        if visual != self.surface.visual() {
            self.surface = Surface::new(visual, buffer.size, &self.config);
        }
        self.surface.resize(buffer.size);
        self.buffer = buffer;
        gl.attach(&self.surface, &self.surface);
    }

    /// Completes all drawing, and copies any new picture to `bytes`, which are the buffer's.
    pub fn flush(&mut self, gl: &mut Context, bytes: &mut [u8]) {
        if self.show(gl) {
            self.buffer.fill(bytes, &self.surface, self.config.cpu.threads);
        }
        if !self.depths.is_empty() {
            self.depths(gl);
        }
    }

    /// Completes all drawing, and returns whether there is a new picture, which `--out` is given.
    pub fn show(&self, gl: &mut Context) -> bool {
        let is_new = gl.finish().is_ok() && self.surface.take_drawn();
        // Once a window has frames, this is a step towards one and not the picture.
        if is_new && run::frames() == 0 {
            run::show(&self.surface, false);
        }
        is_new
    }

    /// Brings the copy of the depth buffer up to date. It moves only when the buffer grows. Its
    /// rows run from the bottom, and a value of 4 bytes has its depth in the low 24 bits.
    pub fn depths(&mut self, gl: &mut Context) -> Option<&mut [u32]> {
        gl.finish().ok()?;
        let [width, height] = self.buffer.size;
        let words = (width * height * self.depth_bytes).div_ceil(4);
        if self.depths.len() < words {
            self.depths = allocate(words).ok()?;
        }
        let mut row = vec![0; width];
        for y in 0..height {
            self.surface.read_depth_row(y, &mut row);
            if self.depth_bytes == 4 {
                self.depths[y * width..][..width].copy_from_slice(&row);
            } else {
                let shorts: &mut [u16] = bytemuck::cast_slice_mut(&mut self.depths);
                let values = shorts[y * width..].iter_mut().zip(&row);
                values.for_each(|(to, depth)| *to = (depth >> 8) as u16);
            }
        }
        Some(&mut self.depths)
    }

    pub fn has_depth(&self) -> bool {
        self.buffer.size != [0; 2] && self.surface.has_depth()
    }
}
