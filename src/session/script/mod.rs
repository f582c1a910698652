//! Scripts, which stand in for a person at the keyboard. `docs/glut.md` gives the format.

mod names;
mod record;
mod text;

use std::fmt;
use std::path::Path;

pub(crate) use record::Recorder;
use text::Word;
pub use text::decode_text;

use crate::pixels::MAX_PLANE_SIZE;
use crate::platform::{Action, Button, Input, Key, Modifiers, Point, WindowId};

/// An item of a menu.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Choice {
    Label(String),
    /// From 0.
    Position(usize),
}

impl fmt::Display for Choice {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Label(label) => out.write_str(&text::quote(label)),
            Self::Position(index) => write!(out, "@{}", index + 1),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Step {
    Wait(u32),
    Input(Input),
    Menu(Vec<Choice>),
    Shot(String),
    Window(WindowId),
}

type Result<T> = std::result::Result<T, String>;

/// The steps of a script, each with its line. An error names the file, the line and the cause.
pub(crate) fn load(path: &Path) -> Result<Vec<(usize, Step)>> {
    let name = path.display();
    let bytes = std::fs::read(path).map_err(|why| format!("cannot read {name}: {why}"))?;
    parse(&bytes).map_err(|(line, why)| format!("{name}:{line}: {why}"))
}

/// Reads a script only to find its mistakes.
pub fn check_script(path: &Path) -> std::result::Result<(), String> {
    load(path).map(drop)
}

fn parse(bytes: &[u8]) -> std::result::Result<Vec<(usize, Step)>, (usize, String)> {
    let (mut parser, mut steps) = (Parser::default(), Vec::new());
    for (line, number) in decode_text(bytes).split('\n').zip(1..) {
        let parsed = text::words(line).and_then(|words| parser.command(&words));
        steps.extend(parsed.map_err(|why| (number, why))?.into_iter().map(|step| (number, step)));
    }
    Ok(steps)
}

/// Each command, and what may follow it.
const COMMANDS: [(&str, &str); 17] = [
    ("wait", "TICKS"),
    ("key", "KEY [X Y]"),
    ("keydown", "KEY [X Y]"),
    ("keyup", "KEY [X Y]"),
    ("click", "[BUTTON] [X Y]"),
    ("press", "[BUTTON] [X Y]"),
    ("release", "[BUTTON] [X Y]"),
    ("move", "[MODIFIERS] X Y"),
    ("drag", "[BUTTON] [X Y] X Y"),
    ("wheel", "up|down|NOTCHES [X Y]"),
    ("enter", "X Y"),
    ("leave", ""),
    ("menu", "LABEL..."),
    ("resize", "WIDTH HEIGHT"),
    ("shot", "NAME"),
    ("window", "NUMBER"),
    ("close", ""),
];

fn number(word: &Word, least: i32, most: i32) -> Result<i32> {
    let value = word.text.parse().ok().filter(|value| (least..=most).contains(value));
    value.ok_or_else(|| format!("expected a whole number from {least} to {most}, not {word}"))
}

fn point(x: &Word, y: &Word) -> Result<Point> {
    /// A captured pointer goes far beyond any screen.
    const FARTHEST: i32 = 1 << 24;
    let coordinate = |word| number(word, -FARTHEST, FARTHEST);
    Ok([coordinate(x)?, coordinate(y)?])
}

/// The place that two words give, or that no words leave as it is.
fn place(words: &[Word]) -> Result<Option<Point>> {
    if let [x, y] = words { point(x, y).map(Some) } else { Ok(None) }
}

/// A button, which is the left one if none is named, and the words after it.
fn button(words: &[Word]) -> Result<((Button, Modifiers), &[Word])> {
    match words {
        [first, rest @ ..] if first.text.parse::<f64>().is_err() => {
            Ok((names::parse_button(&first.text)?, rest))
        }
        _ => Ok(((0, Modifiers::empty()), words)),
    }
}

fn inputs(actions: &[Action], pointer: Option<Point>, modifiers: Modifiers) -> Vec<Step> {
    actions.iter().map(|&action| Step::Input(Input { action, pointer, modifiers })).collect()
}

fn choice(word: &Word) -> Choice {
    let position = word.text.strip_prefix('@').and_then(|digits| digits.parse().ok());
    match position {
        Some(position @ 1_usize..) if !word.quoted => Choice::Position(position - 1),
        _ => Choice::Label(word.text.clone()),
    }
}

fn shot_name(word: &Word) -> Result<String> {
    let name = word.text.strip_suffix(".png").unwrap_or(&word.text);
    let plain = !name.is_empty() && !name.contains(['/', '\\', '\0']);
    plain.then(|| name.into()).ok_or(format!("a shot needs a name with no folder, not {word}"))
}

#[derive(Default)]
struct Parser {
    /// As on a keyboard, the key that went down last is the one that can repeat.
    repeating: Option<Key>,
    held: Vec<Button>,
}

impl Parser {
    fn command(&mut self, words: &[Word]) -> Result<Vec<Step>> {
        /// A day.
        const LONGEST_WAIT: i32 = 24 * 60 * 60 * 60;
        let [first, arguments @ ..] = words else { return Ok(Vec::new()) };
        let name = first.text.to_ascii_lowercase();
        let (_, usage) = COMMANDS.iter().find(|(known, _)| *known == name).ok_or_else(|| {
            let known = COMMANDS.map(|(name, _)| name).join(", ");
            format!("unknown command {first}; the commands are {known}")
        })?;
        let misuse = || format!("expected `{}`", format!("{name} {usage}").trim_end());
        let none = Modifiers::empty();
        Ok(match (&*name, arguments) {
            ("wait", [ticks]) => vec![Step::Wait(number(ticks, 0, LONGEST_WAIT)? as u32)],
            ("key" | "keydown" | "keyup", [key, at @ ..]) if matches!(at.len(), 0 | 2) => {
                self.key(&name, names::parse_key(&key.text)?, place(at)?)
            }
            ("click" | "press" | "release" | "drag", _) => {
                self.mouse(&name, arguments)?.ok_or_else(misuse)?
            }
            ("move", [x, y]) => inputs(&[Action::Move], Some(point(x, y)?), none),
            ("move", [held, x, y]) => {
                let modifiers = names::parse_modifiers(&held.text).ok_or_else(misuse)?;
                inputs(&[Action::Move], Some(point(x, y)?), modifiers)
            }
            ("wheel", [turn, at @ ..]) if matches!(at.len(), 0 | 2) => {
                let (button, notches, modifiers) = names::parse_turn(&turn.text)?;
                let notch = [Action::Press(button), Action::Release(button)];
                inputs(&notch.repeat(notches), place(at)?, modifiers)
            }
            ("enter", [x, y]) => inputs(&[Action::Enter], Some(point(x, y)?), none),
            ("leave", []) => inputs(&[Action::Leave], None, none),
            ("menu", [_, ..]) => {
                self.held.clear();
                vec![Step::Menu(arguments.iter().map(choice).collect())]
            }
            ("resize", [width, height]) => {
                let side = |word| number(word, 1, MAX_PLANE_SIZE as i32).map(|side| side as usize);
                inputs(&[Action::Resize([side(width)?, side(height)?])], None, none)
            }
            ("shot", [name]) => vec![Step::Shot(shot_name(name)?)],
            ("window", [id]) => vec![Step::Window(number(id, 1, i32::MAX)?)],
            ("close", []) => inputs(&[Action::Close], None, none),
            _ => return Err(misuse()),
        })
    }

    fn key(&mut self, name: &str, (key, held): (Key, Modifiers), at: Option<Point>) -> Vec<Step> {
        let repeat = self.repeating.take() == Some(key);
        let actions: &[_] = match name {
            "key" => &[Action::KeyDown { key, repeat }, Action::KeyUp(key)],
            "keyup" => &[Action::KeyUp(key)],
            _ => {
                self.repeating = Some(key);
                &[Action::KeyDown { key, repeat }]
            }
        };
        inputs(actions, at, held)
    }

    /// `None` if the arguments are too few or too many.
    fn mouse(&mut self, name: &str, arguments: &[Word]) -> Result<Option<Vec<Step>>> {
        let ((button, modifiers), at) = button(arguments)?;
        let (press, release) = (Action::Press(button), Action::Release(button));
        let act = |actions: &[Action], at| place(at).map(|at| inputs(actions, at, modifiers));
        Ok(Some(match (name, at.len()) {
            ("click", 0 | 2) => act(&[press, release], at)?,
            ("press", 0 | 2) => {
                self.held.push(button);
                act(&[press], at)?
            }
            ("release", 0 | 2) => {
                self.held.retain(|&held| held != button);
                act(&[release], at)?
            }
            ("drag", 2) if !self.held.is_empty() => act(&[Action::Move], at)?,
            ("drag", 2 | 4) => {
                let (from, to) = at.split_at(at.len() - 2);
                [act(&[press], from)?, act(&[Action::Move, release], to)?].concat()
            }
            _ => return Ok(None),
        }))
    }
}
