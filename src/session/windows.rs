//! The tree of windows and subwindows. Only the top-level ones are known to the screen.

use std::collections::BTreeMap;
use std::sync::Arc;

use parking_lot::Mutex;

use super::{MenuId, Pacer};
use crate::context::{Context, Surface};
use crate::os::Instant;
use crate::pixels::{Alpha, MAX_PLANE_SIZE, Rect};
use crate::platform::{
    Appearance, Button, Cursor, Exposure, Layer, Point, Scene, Source, WindowId, area, contains,
};

/// A context that several windows, and the thread that it is current on, keep alive.
pub(crate) type SharedContext = Arc<Mutex<Context>>;

/// The nearest size that a window can have.
pub(crate) fn window_size(size: [i32; 2]) -> [usize; 2] {
    size.map(|side| (side.max(1) as usize).min(MAX_PLANE_SIZE))
}

/// How far the program has been told about a window.
#[derive(Default)]
pub(super) struct Told {
    pub position: Option<Point>,
    pub size: Option<[usize; 2]>,
    pub exposure: Option<Exposure>,
}

/// How far a window's drawing has been shown.
#[derive(Default)]
pub(super) struct Showing {
    /// Whether it has a part in the frame that has yet to end.
    pub in_frame: bool,
    /// Whether it has been swapped since the loop last had control.
    pub swapped: bool,
    pub pacer: Pacer,
    /// When the screen last got its picture.
    pub sent: Option<Instant>,
    /// Whether the screen knows that a newer picture is to be had.
    pub announced: bool,
}

/// A window's place and size.
#[derive(Clone, Copy)]
pub(crate) struct Geometry {
    pub position: Point,
    pub size: [usize; 2],
}

pub(crate) struct Window {
    pub parent: Option<WindowId>,
    /// On the screen, or in the parent.
    pub position: Point,
    pub surface: Surface,
    /// What the surface's alpha holds, if pictures are to keep it.
    pub alpha: Option<Alpha>,
    /// In a toolkit of callbacks, its context, whose drawing is completed whenever one returns.
    pub context: Option<SharedContext>,
    /// The window system's name for it, or 0.
    pub native: u64,
    /// How it is to go up on the screen, until it is first shown.
    pub(super) unopened: Option<Appearance>,
    /// The size that it takes when the loop next comes to it.
    pub(super) next_size: Option<[usize; 2]>,
    pub(super) size_limits: Option<[[usize; 2]; 2]>,
    /// What it had before it filled the screen, if it does.
    pub(super) restored: Option<Geometry>,
    /// Among siblings, the highest is on top.
    pub(super) level: i64,
    pub exposure: Exposure,
    pub(super) redisplay: bool,
    /// Whether it needs a display for another reason than that the program asked.
    pub damaged: bool,
    /// Destroyed, but for its last event that is yet to come.
    pub(super) closing: bool,
    /// `None` for its parent's.
    pub(super) cursor: Option<Cursor>,
    pub(super) captures_pointer: bool,
    pub(super) told: Told,
    pub(super) showing: Showing,
    pub menus: BTreeMap<Button, MenuId>,
    pub ignores_repeat: bool,
}

impl Window {
    pub(super) fn new(surface: Surface, alpha: Option<Alpha>) -> Self {
        Self {
            parent: None,
            position: [0, 0],
            surface,
            alpha,
            context: None,
            native: 0,
            unopened: None,
            next_size: None,
            size_limits: None,
            restored: None,
            level: 0,
            exposure: Exposure::Whole,
            redisplay: true,
            damaged: true,
            closing: false,
            cursor: None,
            captures_pointer: false,
            told: Told::default(),
            showing: Showing::default(),
            menus: BTreeMap::new(),
            ignores_repeat: false,
        }
    }

    /// Its size once the loop has come to it.
    pub fn coming_size(&self) -> [usize; 2] {
        self.next_size.unwrap_or(self.surface.size())
    }

    pub fn geometry(&self) -> Geometry {
        Geometry { position: self.position, size: self.surface.size() }
    }

    pub fn is_full_screen(&self) -> bool {
        self.restored.is_some()
    }

    pub(super) fn attach(&self) {
        if let Some(context) = &self.context {
            context.lock().attach(&self.surface, &self.surface);
        }
    }
}

/// A parent's number is always lower than its children's.
#[derive(Default)]
pub(crate) struct Windows {
    pub all: BTreeMap<WindowId, Window>,
    last: WindowId,
    levels: i64,
}

impl Windows {
    pub(super) fn add(&mut self, window: Window) -> WindowId {
        self.last += 1;
        self.all.insert(self.last, window);
        self.restack(self.last, true);
        self.last
    }

    pub(super) fn restack(&mut self, id: WindowId, on_top: bool) {
        self.levels += 1;
        let level = if on_top { self.levels } else { -self.levels };
        self.all.entry(id).and_modify(|window| window.level = level);
    }

    pub fn is_open(&self, id: WindowId) -> bool {
        self.all.get(&id).is_some_and(|window| !window.closing)
    }

    /// The open windows in `parent`, or at the top level, in the order of their making.
    pub fn children(&self, parent: Option<WindowId>) -> impl Iterator<Item = (WindowId, &Window)> {
        let open = self.all.iter().filter(move |(_, it)| it.parent == parent && !it.closing);
        open.map(|(&id, window)| (id, window))
    }

    /// A window, its parent, and so on.
    pub fn lineage(&self, id: WindowId) -> impl Iterator<Item = (WindowId, &Window)> {
        let find = |id| Some((id, self.all.get(&id)?));
        std::iter::successors(find(id), move |(_, window)| find(window.parent?))
    }

    pub fn top_level(&self, id: WindowId) -> WindowId {
        self.lineage(id).last().map_or(id, |(id, _)| id)
    }

    /// Where a window's corner is in its top-level window.
    pub fn corner(&self, id: WindowId) -> Point {
        let inner = self.lineage(id).filter(|(_, window)| window.parent.is_some());
        inner.fold([0, 0], |sum, (_, it)| {
            [0, 1].map(|axis| sum[axis].saturating_add(it.position[axis]))
        })
    }

    /// A point of the top-level window, as the window `id` within it sees it.
    pub fn relative(&self, id: WindowId, point: Point) -> Point {
        let corner = self.corner(id);
        [0, 1].map(|axis| point[axis].saturating_sub(corner[axis]))
    }

    pub fn exposure(&self, id: WindowId) -> Exposure {
        let all =
            self.lineage(id).flat_map(|(_, window)| self.over(window).chain([window.exposure]));
        let order = [Exposure::Hidden, Exposure::Covered, Exposure::Partial];
        let worst = all.filter_map(|found| order.iter().position(|&known| known == found)).min();
        worst.map_or(Exposure::Whole, |index| order[index])
    }

    /// What each sibling above a subwindow leaves of it.
    fn over(&self, window: &Window) -> impl Iterator<Item = Exposure> {
        let rect = |window: &Window| area(window.position, window.surface.size());
        let (own, level) = (rect(window), window.level);
        let siblings = window.parent.into_iter().flat_map(|parent| self.children(Some(parent)));
        let above =
            siblings.filter(move |(_, it)| it.level > level && it.exposure != Exposure::Hidden);
        above.map(move |(_, sibling)| match own.intersect(rect(sibling)) {
            shared if shared == own => Exposure::Covered,
            shared if shared.is_empty() => Exposure::Whole,
            _ => Exposure::Partial,
        })
    }

    /// The subwindows that show in a window, from the lowest up, each with its visible part.
    fn stack(&self, id: WindowId, clip: Rect, stack: &mut Vec<(WindowId, Rect)>) {
        let mut children: Vec<_> = self.children(Some(id)).collect();
        children.sort_by_key(|(_, child)| child.level);
        for (id, child) in children.into_iter().filter(|(_, it)| it.exposure != Exposure::Hidden) {
            let visible = clip.intersect(area(self.corner(id), child.surface.size()));
            stack.push((id, visible));
            self.stack(id, visible, stack);
        }
    }

    fn stack_in(&self, top: WindowId) -> Vec<(WindowId, Rect)> {
        let mut stack = Vec::new();
        if let Some(window) = self.all.get(&top) {
            self.stack(top, area([0, 0], window.surface.size()), &mut stack);
        }
        stack
    }

    /// The innermost window at a point of a top-level one.
    pub fn at(&self, top: WindowId, point: Point) -> WindowId {
        let found = self.stack_in(top).into_iter().rfind(|&(_, rect)| contains(rect, point));
        found.map_or(top, |(id, _)| id)
    }

    pub fn scene(&self, top: WindowId) -> Option<Scene> {
        let source = |id| Some(Source::Surface(self.all.get(&id)?.surface.clone()));
        let layer = |(id, clip)| Some(Layer { source: source(id)?, corner: self.corner(id), clip });
        let layers = self.stack_in(top).into_iter().filter_map(layer).collect();
        Some(Scene { base: source(top)?, layers, alpha: self.all[&top].alpha })
    }
}
