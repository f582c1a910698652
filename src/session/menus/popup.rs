//! An open menu: where its panels lie, what the pointer is on, and how they look.

use super::{Menu, MenuId, Menus, Target};
use crate::pixels::Rect;
use crate::platform::{Picture, Point, WindowId, area, contains};
use crate::session::script::Choice;

const BORDER: i32 = 2;
/// The room before a label, and the room after it for a submenu's arrow.
const MARGINS: [i32; 2] = [6, 16];
const WIDEST_LABEL: f32 = 1000.0;

const EDGE: u32 = 0x70_70_70;
/// Behind the text and of the text, in an item at rest and in the one that the pointer is on.
const COLORS: [[u32; 2]; 2] = [[0xEC_EC_EC, 0x10_10_10], [0x2A_62_C8, 0xFF_FF_FF]];

fn characters(label: &str) -> impl Iterator<Item = u8> {
    let latin1 = |character| u8::try_from(character).unwrap_or(b'?');
    label.chars().map(move |character| latin1(character).max(b' '))
}

/// The items of one menu. They go on in another column where they would not fit below.
struct Panel {
    menu: MenuId,
    rect: Rect,
    /// The size of an item.
    cell: [i32; 2],
    rows: usize,
    /// The item that the pointer is on, or whose submenu is open.
    active: Option<usize>,
}

impl Panel {
    /// A panel to the right of `anchor`, or else to its left, and inside `bounds` if it fits.
    fn new(id: MenuId, menu: &Menu, anchor: Rect, bounds: Rect) -> Self {
        let glyphs = |label| characters(label).filter_map(|code| menu.font.glyph(code));
        let width = |label| glyphs(label).map(|glyph| glyph.advance[0]).sum();
        let widest = menu.items.iter().map(|item| width(&item.label)).fold(0.0, f32::max);
        let cell =
            [widest.min(WIDEST_LABEL) as i32 + MARGINS[0] + MARGINS[1], menu.font.line_height()];
        let room = ((bounds.height() as i32 - 2 * BORDER) / cell[1]).max(1) as usize;
        let rows = menu.items.len().clamp(1, room);
        let columns =
            menu.items.len().div_ceil(rows).clamp(1, bounds.width() / cell[0] as usize + 1);
        let size = [columns as i32 * cell[0] + 2 * BORDER, rows as i32 * cell[1] + 2 * BORDER];
        let x = if anchor.x1 + size[0] <= bounds.x1 { anchor.x1 } else { anchor.x0 - size[0] };
        let y = anchor.y0.min(bounds.y1 - size[1]);
        let rect = Rect::new(x.max(bounds.x0), y.max(bounds.y0), size[0], size[1]);
        Self { menu: id, rect, cell, rows, active: None }
    }

    /// An item's rectangle, for a panel whose corner is at `[x, y]`.
    fn item_rect(&self, index: usize, [x, y]: Point) -> Rect {
        let (column, row) = ((index / self.rows) as i32, (index % self.rows) as i32);
        let [width, height] = self.cell;
        Rect::new(x + BORDER + column * width, y + BORDER + row * height, width, height)
    }

    fn corner(&self) -> Point {
        [self.rect.x0, self.rect.y0]
    }

    fn draw(&self, menu: &Menu) -> Picture {
        let mut picture = Picture::new([self.rect.width(), self.rect.height()], EDGE);
        picture.fill(area([1, 1], picture.size.map(|side| side - 2)), COLORS[0][0]);
        for (index, item) in menu.items.iter().enumerate() {
            let cell = self.item_rect(index, [0, 0]);
            let [ground, ink] = COLORS[usize::from(self.active == Some(index))];
            picture.fill(cell, ground);
            let mut paint = |rect: Rect| picture.fill(rect.intersect(cell), ink);
            let (mut pen, baseline) = (cell.x0 + MARGINS[0], cell.y1 - self.cell[1] / 4 - 1);
            for glyph in characters(&item.label).filter_map(|code| menu.font.glyph(code)) {
                let left = pen - glyph.origin[0] as i32;
                let bottom = baseline + glyph.origin[1] as i32;
                glyph.bits.pixels().for_each(|[x, y]| paint(Rect::new(left + x, bottom - y, 1, 1)));
                pen += glyph.advance[0] as i32;
            }
            if let Target::Submenu(_) = item.target {
                let middle = (cell.y0 + cell.y1) / 2;
                (0..5).for_each(|x| paint(Rect::new(cell.x1 - 5 - x, middle - x, 1, 2 * x + 1)));
            }
        }
        picture
    }
}

/// An open menu and its open submenus, in the coordinates of the top-level window that it is over.
pub(in crate::session) struct Popup {
    /// The window that it is attached to.
    pub window: WindowId,
    pub menu: MenuId,
    opened_at: Point,
    /// Whether the pointer has moved since, so that letting the button go means a choice.
    pub armed: bool,
    bounds: Rect,
    panels: Vec<Panel>,
}

impl Popup {
    pub fn open(
        menus: &Menus,
        menu: MenuId,
        window: WindowId,
        at: Point,
        bounds: Rect,
    ) -> Option<Self> {
        let panel = Panel::new(menu, menus.all.get(&menu)?, area(at, [0, 0]), bounds);
        Some(Self { window, menu, opened_at: at, armed: false, bounds, panels: vec![panel] })
    }

    pub fn contains(&self, point: Point) -> bool {
        self.panels.iter().any(|panel| contains(panel.rect, point))
    }

    /// Follows the pointer. Returns whether that changes how the panels look.
    pub fn point_at(&mut self, menus: &Menus, point: Point) -> bool {
        /// Pixels that a hand may slip in the course of a click.
        const SLIP: u32 = 3;
        self.armed |= (0..2).any(|axis| point[axis].abs_diff(self.opened_at[axis]) > SLIP);
        let under = self.panels.iter().rposition(|panel| contains(panel.rect, point));
        let depth = under.unwrap_or(self.panels.len() - 1);
        let panel = &self.panels[depth];
        let items = menus.all.get(&panel.menu).map_or(&[][..], |menu| &menu.items);
        let rect = |index| panel.item_rect(index, panel.corner());
        let active = (0..items.len()).find(|&index| self.armed && contains(rect(index), point));
        if active == panel.active {
            // Back on the item that opened a submenu, nothing in that is chosen any more.
            let chosen = self.panels.get_mut(depth + 1).and_then(|next| next.active.take());
            self.panels.truncate(depth + 2);
            return chosen.is_some();
        }
        let submenu = active.and_then(|index| {
            let Target::Submenu(id) = items[index].target else { return None };
            let anchor = Rect { y0: rect(index).y0 - BORDER, ..rect(index) };
            Some(Panel::new(id, menus.all.get(&id)?, anchor, self.bounds))
        });
        self.panels[depth].active = active;
        self.panels.splice(depth + 1.., submenu);
        true
    }

    /// The way to the item that the pointer is on.
    pub fn path(&self, menus: &Menus) -> Vec<Choice> {
        let choice = |panel: &Panel| Some(menus.all.get(&panel.menu)?.choice(panel.active?));
        self.panels.iter().map_while(choice).collect()
    }

    /// Each panel's corner and picture.
    pub fn draw(&self, menus: &Menus) -> Vec<(Point, Picture)> {
        let draw = |panel: &Panel| Some((panel.corner(), panel.draw(menus.all.get(&panel.menu)?)));
        self.panels.iter().filter_map(draw).collect()
    }
}
