//! Pop-up menus: what they hold. The session draws them itself, over any kind of context.

mod input;
mod popup;

use std::collections::BTreeMap;

pub(super) use popup::Popup;

use super::script::Choice;
use crate::context::Bitmap;

/// The bitmap font of a menu's labels.
pub(crate) trait Typeface: Send {
    /// The glyph of a character of Latin-1.
    fn glyph(&self, character: u8) -> Option<&Bitmap>;
    /// From one line to the next.
    fn line_height(&self) -> i32;
}

pub(crate) type MenuId = i32;

#[derive(Clone, Copy)]
pub(crate) enum Target {
    Value(i32),
    Submenu(MenuId),
}

pub(crate) struct Item {
    pub label: String,
    pub target: Target,
}

pub(crate) struct Menu {
    pub items: Vec<Item>,
    pub font: Box<dyn Typeface>,
}

#[derive(Default)]
pub(crate) struct Menus {
    pub all: BTreeMap<MenuId, Menu>,
    pub current: MenuId,
    last: MenuId,
}

impl Menu {
    /// An exact label wins over one that differs in letter case or in the spaces around it.
    fn find(&self, choice: &Choice) -> Option<usize> {
        let loose = |label: &str| label.trim().to_lowercase();
        let labels = || self.items.iter().map(|item| &item.label);
        match choice {
            Choice::Position(index) => Some(*index).filter(|&index| index < self.items.len()),
            Choice::Label(wanted) => (labels().position(|label| label == wanted))
                .or_else(|| labels().position(|label| loose(label) == loose(wanted))),
        }
    }

    /// How a script names an item: by its label, if that finds it and fits on a line.
    fn choice(&self, index: usize) -> Choice {
        let label = self.items.get(index).map(|item| item.label.clone());
        let label = label.filter(|label| !label.contains(char::is_control)).map(Choice::Label);
        label.filter(|label| self.find(label) == Some(index)).unwrap_or(Choice::Position(index))
    }
}

impl Menus {
    pub fn create(&mut self, font: Box<dyn Typeface>) -> MenuId {
        self.last += 1;
        self.current = self.last;
        self.all.insert(self.last, Menu { items: Vec::new(), font });
        self.last
    }

    pub fn destroy(&mut self, id: MenuId) {
        self.all.remove(&id);
        if self.current == id {
            self.current = 0;
        }
    }

    pub fn current_items(&mut self) -> Option<&mut Vec<Item>> {
        self.all.get_mut(&self.current).map(|menu| &mut menu.items)
    }

    /// The menu and the value of the entry that `path` leads to, or how far it got and why.
    pub(super) fn follow(&self, id: MenuId, path: &[Choice]) -> Result<(MenuId, i32), Astray> {
        let astray = |why| Astray { left: path.len(), why };
        let menu = self.all.get(&id).ok_or_else(|| astray("the menu does not exist".into()))?;
        let labels = || menu.items.iter().map(|item| format!("{:?}", item.label));
        let offer =
            |why| astray(format!("{why}; the menu has {}", Vec::from_iter(labels()).join(", ")));
        let [first, rest @ ..] = path else { return Err(offer("an entry must follow".into())) };
        let item =
            &menu.items[menu.find(first).ok_or_else(|| offer(format!("no item is {first}")))?];
        match item.target {
            Target::Submenu(submenu) => self.follow(submenu, rest),
            Target::Value(value) if rest.is_empty() => Ok((id, value)),
            Target::Value(_) => Err(astray(format!("{first} is not a submenu"))),
        }
    }
}

/// Why a path leads to no entry.
pub(super) struct Astray {
    /// The length of the path that was still to go.
    pub left: usize,
    pub why: String,
}
