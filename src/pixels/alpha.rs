//! The two meanings of a colour that has alpha.

/// What the colours in a framebuffer with alpha hold. A PNG's are always straight.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Alpha {
    /// The colours themselves.
    Straight,
    /// The colours times their alpha, which is what blending onto a transparent clear leaves.
    Premultiplied,
}

impl Alpha {
    /// A stored colour of this kind, as a straight one.
    pub(crate) fn straighten(self, pixel: u32) -> u32 {
        let [red, green, blue, alpha] = pixel.to_le_bytes();
        let divide = |part: u8| {
            let whole = (255 * u32::from(part) + u32::from(alpha / 2)).checked_div(alpha.into());
            whole.map_or(0, |whole| whole.min(255) as u8)
        };
        match self {
            Self::Straight => pixel,
            Self::Premultiplied => {
                u32::from_le_bytes([divide(red), divide(green), divide(blue), alpha])
            }
        }
    }
}

impl std::str::FromStr for Alpha {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match &*text.to_ascii_lowercase() {
            "straight" => Ok(Self::Straight),
            "premultiplied" => Ok(Self::Premultiplied),
            _ => Err("expected straight or premultiplied".into()),
        }
    }
}
