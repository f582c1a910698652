//! What a program's menus hold.

use std::collections::BTreeMap;

use super::fonts::Font;
use crate::session::script::Choice;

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
    pub font: Font,
}

/// The number of `GLUT_BITMAP_HELVETICA_18`.
const DEFAULT_FONT: Font = Font::Helvetica18;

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
    pub(super) fn choice(&self, index: usize) -> Choice {
        let label = self.items.get(index).map(|item| item.label.clone());
        let label = label.filter(|label| !label.contains(char::is_control)).map(Choice::Label);
        label.filter(|label| self.find(label) == Some(index)).unwrap_or(Choice::Position(index))
    }
}

impl Menus {
    pub fn create(&mut self) -> MenuId {
        self.last += 1;
        self.current = self.last;
        self.all.insert(self.last, Menu { items: Vec::new(), font: DEFAULT_FONT });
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

pub(super) struct Astray {
    /// The length of the path that was still to go.
    pub left: usize,
    pub why: String,
}
