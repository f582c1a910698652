//! Choosing configurations by their attributes, as GLX 1.4 §3.3.3 and EGL 1.5 §3.4.1 both do.

use super::{FbConfig, refuse};

/// The value that matches anything.
pub(super) const DONT_CARE: i32 = -1;

/// How a configuration's value must compare with the one that is wanted.
#[derive(Clone, Copy)]
pub(super) enum Rule {
    AtLeast,
    Exact,
    Mask,
    Ignored,
}

#[derive(Clone, Copy)]
pub(super) struct Criterion {
    pub attribute: i32,
    /// How the attribute is spelt in C.
    pub name: &'static str,
    pub rule: Rule,
    pub wanted: i32,
}

/// Lists criteria as the specifications' tables do: the attribute, its rule and its default.
macro_rules! criteria {
    ($($attribute:ident $rule:ident $default:expr,)+) => {
        &[$($crate::winsys::criteria::Criterion {
            attribute: $attribute,
            name: stringify!($attribute),
            rule: $crate::winsys::criteria::Rule::$rule,
            wanted: $default,
        }),+]
    };
}
pub(super) use criteria;

impl Criterion {
    fn accepts(&self, value: i32) -> bool {
        match self.rule {
            Rule::AtLeast => value >= self.wanted,
            Rule::Exact => value == self.wanted,
            Rule::Mask => value & self.wanted == self.wanted,
            Rule::Ignored => true,
        }
    }
}

/// What a program asks of a configuration.
pub(super) struct Criteria(pub Vec<Criterion>);

impl Criteria {
    /// Replaces an attribute's value. It is false if the attribute is not a criterion.
    pub fn ask(&mut self, attribute: i32, value: i32) -> bool {
        let found = self.0.iter_mut().find(|criterion| criterion.attribute == attribute);
        found.map(|criterion| criterion.wanted = value).is_some()
    }

    /// The `configs` that meet the criteria, in their order. If the attribute `identifier` is asked
    /// for, no other counts.
    pub fn choose(
        mut self,
        configs: &[FbConfig],
        identifier: i32,
        value_of: fn(&FbConfig, i32) -> Option<i32>,
    ) -> Vec<FbConfig> {
        self.0.retain(|criterion| criterion.wanted != DONT_CARE);
        if let Some(&only) = self.0.iter().find(|criterion| criterion.attribute == identifier) {
            self.0 = vec![only];
        }
        let mut chosen = configs.to_vec();
        for criterion @ Criterion { attribute, name, wanted, .. } in self.0 {
            chosen.retain(|config| criterion.accepts(value_of(config, attribute).unwrap_or(0)));
            if chosen.is_empty() {
                refuse("a configuration", format_args!("none has {name} = {wanted}"));
                break;
            }
        }
        chosen
    }
}
