//! From what a key types to which key it is, for toolkits that name keys by their place.

use crate::platform::Key;

/// The key of a US keyboard that types `key`: a capital for a letter, and else its lower symbol.
pub(super) fn unshifted(key: Key) -> Key {
    const SHIFTED: &[u8] = b"~!@#$%^&*()_+{}|:\"<>?";
    const PLAIN: &[u8] = b"`1234567890-=[]\\;',./";
    let Key::Character(code) = key else { return key };
    Key::Character(match code {
        // Backspace, Tab, Enter and Escape have keys of their own. Ctrl types the other controls.
        8 | 9 | 13 | 27 => code,
        0 => b' ',
        1..32 => code | 64,
        _ => match SHIFTED.iter().position(|&symbol| symbol == code) {
            Some(place) => PLAIN[place],
            None => code.to_ascii_uppercase(),
        },
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_way_to_type_a_key_leads_to_it() {
        for (typed, key) in [(b'w', b'W'), (23, b'W'), (b'?', b'/'), (b'"', b'\''), (13, 13)] {
            assert_eq!(unshifted(Key::Character(typed)), Key::Character(key));
        }
    }
}
