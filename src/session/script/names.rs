//! What scripts call keys, buttons and modifiers.

use super::Result;
use crate::platform::Key::{self, Character, Keypad, Special};
use crate::platform::{Button, Modifiers, WHEEL};

/// A key is recorded under the first of its names.
#[rustfmt::skip]
const KEYS: [(&str, Key); 34] = [
    ("backspace", Character(8)), ("tab", Character(9)), ("enter", Character(13)),
    ("return", Character(13)), ("escape", Character(27)), ("esc", Character(27)),
    ("space", Character(b' ')), ("quote", Character(b'"')), ("hash", Character(b'#')),
    ("plus", Character(b'+')), ("minus", Character(b'-')), ("delete", Character(127)),
    ("left", Special(100)), ("up", Special(101)), ("right", Special(102)), ("down", Special(103)),
    ("pageup", Special(104)), ("pagedown", Special(105)), ("home", Special(106)),
    ("end", Special(107)), ("insert", Special(108)), ("numlock", Special(109)),
    ("begin", Special(110)), ("keypaddelete", Special(111)), ("shift", Special(112)),
    ("rightshift", Special(113)), ("ctrl", Special(114)), ("rightctrl", Special(115)),
    ("alt", Special(116)), ("rightalt", Special(117)), ("super", Special(118)),
    ("rightsuper", Special(119)), ("control", Special(114)), ("del", Character(127)),
];

const BUTTONS: [&str; 3] = ["left", "middle", "right"];
/// The ways that the wheel turns, in the order of their buttons.
const TURNS: [&str; 4] = ["up", "down", "left", "right"];

fn modifier(name: &str) -> Option<Modifiers> {
    Modifiers::from_name(&name.to_ascii_uppercase().replace("CONTROL", "CTRL"))
}

/// Such as `ctrl+shift`.
pub(super) fn parse_modifiers(text: &str) -> Option<Modifiers> {
    text.split('+').map(modifier).collect()
}

/// Splits `ctrl+shift+s` before the `s`.
fn split_modifiers(mut text: &str) -> (Modifiers, &str) {
    let mut modifiers = Modifiers::empty();
    while let Some((first, rest)) = text.split_once('+')
        && let Some(held) = modifier(first)
    {
        (modifiers, text) = (modifiers | held, rest);
    }
    (modifiers, text)
}

/// Such as `ctrl+shift+`.
pub(super) fn prefix(modifiers: Modifiers) -> String {
    modifiers.iter_names().map(|(name, _)| name.to_lowercase() + "+").collect()
}

/// What the keyboard sends when `character` is typed with `held` down.
fn typed(character: u8, held: Modifiers) -> (Key, Modifiers) {
    match character {
        b'@'..=b'_' | b'a'..=b'z' if held.contains(Modifiers::CTRL) => {
            (Character(character & 31), held)
        }
        b'A'..=b'Z' if held.is_empty() => (Character(character), Modifiers::SHIFT),
        _ if held.contains(Modifiers::SHIFT) => (Character(character.to_ascii_uppercase()), held),
        _ => (Character(character.to_ascii_lowercase()), held),
    }
}

/// Such as `keypad5`, `keypad+` or `keypadenter`.
fn keypad_key(name: &str) -> Option<Key> {
    match name.to_ascii_lowercase().strip_prefix("keypad")?.as_bytes() {
        b"enter" => Some(Keypad(b'\r')),
        &[character] => Some(Keypad(character)),
        _ => None,
    }
}

pub(super) fn parse_key(text: &str) -> Result<(Key, Modifiers)> {
    let (held, name) = split_modifiers(text);
    if let Some(character) = name.parse::<char>().ok().and_then(|only| u8::try_from(only).ok()) {
        return Ok(typed(character, held));
    }
    if let Some(key) = keypad_key(name) {
        return Ok((key, held));
    }
    let name = name.to_ascii_lowercase().replace(['_', '-'], "");
    let code = || u8::from_str_radix(name.strip_prefix("0x")?, 16).ok().map(Character);
    let function = || name.strip_prefix('f')?.parse().ok().filter(|n| (1..=12).contains(n));
    let named = KEYS.iter().find(|(known, _)| *known == name).map(|&(_, key)| key);
    let key = named.or_else(code).or_else(|| function().map(Special));
    key.map(|key| (key, held)).ok_or_else(|| {
        format!("unknown key {text:?}; try one character, or a name such as escape, left or f1")
    })
}

/// The plainest name that is read back as this very key.
pub(super) fn key_name(key: Key, held: Modifiers) -> String {
    let prefix = prefix(held);
    let named = KEYS.iter().find(|(_, known)| *known == key);
    let mut names: Vec<_> = named.map(|(name, _)| format!("{prefix}{name}")).into_iter().collect();
    let exact = match key {
        Special(number) => format!("{prefix}f{number}"),
        Keypad(code) if code.is_ascii_graphic() => format!("{prefix}keypad{}", char::from(code)),
        Keypad(_) => format!("{prefix}keypadenter"),
        Character(code) => {
            let plain = char::from(if code < 32 { code | 96 } else { code });
            if plain.is_ascii_graphic() {
                names.extend([plain.to_string(), format!("{prefix}{plain}")]);
            }
            format!("{prefix}0x{code:02x}")
        }
    };
    names.into_iter().find(|name| parse_key(name) == Ok((key, held))).unwrap_or(exact)
}

fn position(names: &[&str], name: &str) -> Option<Button> {
    names.iter().position(|known| known.eq_ignore_ascii_case(name)).map(|index| index as Button)
}

pub(super) fn parse_button(text: &str) -> Result<(Button, Modifiers)> {
    let (held, name) = split_modifiers(text);
    let numbered = || name.to_ascii_lowercase().strip_prefix("button")?.parse().ok();
    let button = position(&BUTTONS, name).or_else(numbered);
    Ok((button.ok_or(format!("unknown button {text:?}; try left, middle or right"))?, held))
}

pub(super) fn button_name(button: Button, held: Modifiers) -> String {
    let name = BUTTONS.get(usize::from(button));
    prefix(held) + &name.map_or(format!("button{button}"), |&name| name.into())
}

/// The button that a turn of the wheel clicks, and how often.
pub(super) fn parse_turn(text: &str) -> Result<(Button, usize, Modifiers)> {
    let (held, name) = split_modifiers(text);
    let count = name.parse::<i8>().ok();
    let counted = count.map(|count| (Button::from(count < 0), count.unsigned_abs().into()));
    let (way, notches) = position(&TURNS, name).map(|way| (way, 1)).or(counted).ok_or(format!(
        "unknown turn of the wheel {text:?}; try up, down, or a number from -128 to 127"
    ))?;
    Ok((WHEEL.start + way, notches, held))
}

pub(super) fn turn_name(button: Button, held: Modifiers) -> String {
    prefix(held) + TURNS[usize::from(button - WHEEL.start)]
}
