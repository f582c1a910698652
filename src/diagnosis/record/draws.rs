//! Takes in a draw, in the order that a context comes to know it: its arrays, its beginning, its
//! program, and then its state, which gets the probes that count for it.

use parking_lot::Mutex;

use super::*;
use crate::pipeline::fragment::{Probe, Watch};
use crate::pipeline::render::SharedFrame;
use crate::pixels::Rect;

/// What is known of the draw that has begun, until its state is made.
#[derive(Default)]
pub(super) struct NextDraw {
    what: &'static str,
    pub site: Site,
    program: Option<Arc<ProgramInputs>>,
    pub array_faults: Vec<ArrayFault>,
}

impl Record {
    /// Counts a draw, of the primitive or the command that `what` names. Returns whether it needs a
    /// state of its own. `get` is `glGet`, and is asked of everything only if the state `is_dirty`.
    pub fn begin_draw(
        &mut self,
        what: &'static str,
        stacks: &MatrixStacks,
        is_dirty: bool,
        get: impl Fn(u32) -> Option<Vec<f64>>,
    ) -> bool {
        self.withdraw_slip(Slip::PrimitiveLeftOpen);
        self.has_drawn = true;
        // With one buffer, a frame is all that has been drawn since the picture was last cleared.
        let restarts = std::mem::take(&mut self.current.late_clears) > 0
            && self.current.draw_count > 0
            && !self.double;
        if restarts {
            let Frame { cleared_color, cleared_depth, masked_depth_clear, clear_site, .. } =
                self.current;
            self.end_frame(stacks);
            let frame = Frame::default();
            self.current =
                Frame { cleared_color, cleared_depth, masked_depth_clear, clear_site, ..frame };
        }
        self.current.draw_count += 1;
        (self.next.what, self.next.site, self.next.program) = (what, Site::default(), None);
        if self.details_draws() {
            self.next.site = Site::here();
            self.tracker.read(is_dirty, get);
        } else {
            self.next.array_faults.clear();
        }
        self.current.draw_count <= MOST_DRAWS + 1
    }

    /// Whether the draw that has begun is among those that are counted one by one.
    pub fn details_draws(&self) -> bool {
        self.current.draw_count <= MOST_DRAWS
    }

    /// Whether the frame may keep so many more bytes alive.
    fn hold(&mut self, bytes: usize) -> bool {
        const MOST: usize = 96 << 20;
        let fits = self.current.held_bytes + bytes <= MOST;
        self.current.held_bytes += if fits { bytes } else { 0 };
        fits
    }

    /// Takes in the program of the draw that has begun.
    pub fn note_program(&mut self, inputs: ProgramInputs) {
        let before = self.current.draws.last().and_then(|draw| draw.program.clone());
        self.next.program = (before.filter(|known| known.is_same(&inputs)))
            .or_else(|| self.hold(inputs.bytes()).then(|| Arc::new(inputs)));
    }

    /// The program of the draw that has begun, if there was room for it.
    pub fn next_program(&self) -> Option<&ProgramInputs> {
        self.next.program.as_deref()
    }

    /// Takes in what is wrong with the arrays of the draw that is about to begin.
    pub fn note_array_faults(&mut self, faults: Vec<ArrayFault>) {
        if self.next.array_faults.is_empty() {
            self.next.array_faults = faults;
        }
    }

    fn hold_images(&mut self, textures: &mut [TextureUse]) {
        for TextureUse { texture, .. } in textures {
            let Some(images) = texture.as_ref().map(|it| &it.images) else { continue };
            let address = Arc::as_ptr(&images[0]).addr();
            let bytes = images.iter().map(|image| size_of_val(image.words())).sum();
            if self.current.held_images.contains(&address) || self.hold(bytes) {
                self.current.held_images.insert(address);
            } else {
                *texture = None;
            }
        }
    }

    /// What is to count the primitives and the fragments of the draw that has begun.
    pub fn probe(
        &mut self,
        kind: DrawKind,
        inputs: impl FnOnce() -> DrawInputs,
        scissor: Rect,
        recording: Option<&SharedFrame>,
    ) -> (Arc<Mutex<Census>>, Probe) {
        let (is_on_screen, new) = (!kind.contains(DrawKind::OFF_SCREEN), self.current.draws.len());
        let place = match self.details_draws() {
            true => new,
            false => *self.current.shared_draws.entry(kind).or_insert(new),
        };
        if place == new {
            self.add_draw(kind, inputs());
        }
        if is_on_screen {
            self.current.recording = recording.cloned();
        }
        let watch = self.config.overrides.pixel.filter(|_| is_on_screen).map(|[x, y]| Watch {
            pixel: [x.into(), self.size[1] as i32 - 1 - i32::from(y)],
            draw: place,
            hits: self.current.hits.clone(),
        });
        let (Draw { census, fates, .. }, clear_color) =
            (&self.current.draws[place], self.clear_color);
        (census.clone(), Probe { fates: fates.clone(), scissor, clear_color, watch, log: None })
    }

    fn add_draw(&mut self, kind: DrawKind, mut inputs: DrawInputs) {
        self.hold_images(&mut inputs.textures);
        let (is_detailed, frame) = (self.details_draws(), &mut self.current);
        let sketch =
            self.config.overrides.inspect.map(|_| (frame.sketch.clone(), frame.draws.len() as u32));
        let turns = frame.turns.entry(self.next.site).or_default();
        let turn = std::mem::replace(turns, FEW_DRAWS.min(*turns + 1));
        frame.draws.push(Draw {
            number: frame.draw_count,
            what: if is_detailed { self.next.what } else { "with the later draws of its kind" },
            site: self.next.site,
            turn,
            kind,
            settings: self.tracker.settings.clone(),
            origins: self.matrices.tops.clone(),
            inputs,
            program: self.next.program.take(),
            array_faults: std::mem::take(&mut self.next.array_faults),
            census: Arc::new(Mutex::new(Census { sketch, ..Census::default() })),
            fates: Arc::default(),
        });
    }
}
