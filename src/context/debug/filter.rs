//! What a debug message is, and which of them a program wants.

use std::collections::BTreeMap;

use crate::gl::gl_enum;

gl_enum! {
    #[derive(PartialOrd, Ord)]
    pub(crate) enum Source {
        Api = GL_DEBUG_SOURCE_API,
        WindowSystem = GL_DEBUG_SOURCE_WINDOW_SYSTEM,
        ShaderCompiler = GL_DEBUG_SOURCE_SHADER_COMPILER,
        ThirdParty = GL_DEBUG_SOURCE_THIRD_PARTY,
        Application = GL_DEBUG_SOURCE_APPLICATION,
        Other = GL_DEBUG_SOURCE_OTHER,
    }
}

gl_enum! {
    #[derive(PartialOrd, Ord)]
    pub(crate) enum MessageType {
        Error = GL_DEBUG_TYPE_ERROR,
        Deprecated = GL_DEBUG_TYPE_DEPRECATED_BEHAVIOR,
        Undefined = GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR,
        Portability = GL_DEBUG_TYPE_PORTABILITY,
        Performance = GL_DEBUG_TYPE_PERFORMANCE,
        Other = GL_DEBUG_TYPE_OTHER,
        Marker = GL_DEBUG_TYPE_MARKER,
        PushGroup = GL_DEBUG_TYPE_PUSH_GROUP,
        PopGroup = GL_DEBUG_TYPE_POP_GROUP,
    }
}

gl_enum! {
    #[derive(PartialOrd, Ord)]
    pub(crate) enum Severity {
        High = GL_DEBUG_SEVERITY_HIGH,
        Medium = GL_DEBUG_SEVERITY_MEDIUM,
        Low = GL_DEBUG_SEVERITY_LOW,
        Notification = GL_DEBUG_SEVERITY_NOTIFICATION,
    }
}

#[derive(Clone)]
pub(crate) struct Message {
    pub source: Source,
    pub kind: MessageType,
    pub id: u32,
    pub severity: Severity,
    /// It has no zero at its end.
    pub text: Vec<u8>,
}

/// A set of messages. A field that is absent is `GL_DONT_CARE`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Selector {
    pub source: Option<Source>,
    pub kind: Option<MessageType>,
    pub severity: Option<Severity>,
}

#[derive(Clone, Copy)]
struct Rule {
    /// Of the rules that match a message, the latest decides.
    serial: u64,
    enabled: bool,
}

/// All that `glDebugMessageControl` has said.
#[derive(Clone, Default)]
pub(super) struct Filter {
    /// By selector and, if a rule is for one message, its id.
    rules: BTreeMap<(Selector, Option<u32>), Rule>,
    serial: u64,
}

impl Filter {
    pub fn set(&mut self, selector: Selector, id: Option<u32>, enabled: bool) {
        self.serial += 1;
        self.rules.insert((selector, id), Rule { serial: self.serial, enabled });
    }

    pub fn passes(&self, message: &Message) -> bool {
        // Each of three bits says whether a field matters.
        let selector = |fields: u8| Selector {
            source: (fields & 1 != 0).then_some(message.source),
            kind: (fields & 2 != 0).then_some(message.kind),
            severity: (fields & 4 != 0).then_some(message.severity),
        };
        let keys =
            (0..8).flat_map(|fields| [None, Some(message.id)].map(|id| (selector(fields), id)));
        let latest = keys.filter_map(|key| self.rules.get(&key)).max_by_key(|rule| rule.serial);
        latest.map_or(message.severity != Severity::Low, |rule| rule.enabled)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_latest_matching_rule_decides() {
        let (source, kind) = (Source::Application, MessageType::Marker);
        let message = |id| Message { source, kind, id, severity: Severity::Low, text: Vec::new() };
        let all = Selector { source: None, kind: None, severity: None };
        let mut filter = Filter::default();
        assert!(!filter.passes(&message(1)));
        filter.set(all, None, true);
        filter.set(Selector { source: Some(source), kind: Some(kind), ..all }, Some(1), false);
        assert_eq!([1, 2].map(|id| filter.passes(&message(id))), [false, true]);
        filter.set(Selector { severity: Some(Severity::Low), ..all }, None, true);
        assert!(filter.passes(&message(1)));
    }
}
