//! Where debug messages go: to the program's callback, or else to a log.

use std::collections::VecDeque;

use super::filter::{Filter, Message, MessageType, Selector, Severity, Source};
use super::labels::MAX_LABEL_LENGTH;
use crate::context::{Context, Error, Result, Value};
use crate::gl::constants::*;
use crate::gl::{accept, check, require, room_for};
use crate::glsl::Outcome;

/// In bytes, with the zero.
const MAX_MESSAGE_LENGTH: usize = 4096;
const MAX_LOGGED_MESSAGES: usize = 64;
/// With the default group.
const MAX_GROUP_DEPTH: usize = 64;

/// A function of the program's, which is called on the thread of the command, before that returns.
pub(crate) struct Callback {
    pub call: Box<dyn Fn(&Message) + Send>,
    /// What `glGetPointerv` gives for the function and for its last argument.
    pub function: usize,
    pub user_data: usize,
}

struct Group {
    /// It is repeated when the group is popped.
    message: Message,
    outer_filter: Filter,
}

#[derive(Default)]
pub struct DebugOutput {
    pub callback: Option<Callback>,
    filter: Filter,
    groups: Vec<Group>,
    log: VecDeque<Message>,
}

impl DebugOutput {
    pub fn get(&self, name: u32) -> Option<Value> {
        Some(Value::count(match name {
            GL_DEBUG_LOGGED_MESSAGES => self.log.len(),
            GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH => {
                self.log.front().map_or(0, |it| it.text.len() + 1)
            }
            GL_DEBUG_GROUP_STACK_DEPTH => self.groups.len() + 1,
            GL_MAX_DEBUG_MESSAGE_LENGTH => MAX_MESSAGE_LENGTH,
            GL_MAX_DEBUG_LOGGED_MESSAGES => MAX_LOGGED_MESSAGES,
            GL_MAX_DEBUG_GROUP_STACK_DEPTH => MAX_GROUP_DEPTH,
            GL_MAX_LABEL_LENGTH => MAX_LABEL_LENGTH,
            _ => return None,
        }))
    }
}

/// Checks a message of the program's own.
fn check_inserted(message: &Message) -> Result {
    let source = message.source;
    accept(matches!(source, Source::Application | Source::ThirdParty), source as u32)?;
    check(
        message.text.len() < MAX_MESSAGE_LENGTH,
        "the message must be shorter than GL_MAX_DEBUG_MESSAGE_LENGTH",
    )
}

impl Context {
    /// `message` is asked for only if debug output is enabled.
    pub(in crate::context) fn send_debug_message(&mut self, message: impl FnOnce() -> Message) {
        let message = self.enabled.has(GL_DEBUG_OUTPUT).then(message);
        let Some(mut message) = message.filter(|it| self.debug.filter.passes(it)) else { return };
        message.text.truncate(MAX_MESSAGE_LENGTH - 1);
        match &self.debug.callback {
            Some(callback) => (callback.call)(&message),
            None if self.debug.log.len() < MAX_LOGGED_MESSAGES => self.debug.log.push_back(message),
            None => {}
        }
    }

    /// Sends on what the compiler or the linker had to say.
    pub(in crate::context) fn report_info_log<T>(&mut self, outcome: &Outcome<T>) {
        if outcome.product.is_none() {
            self.note(|record| record.shaders.note_failure(&outcome.log));
        }
        let (kind, severity) = match outcome.product {
            None => (MessageType::Error, Severity::High),
            Some(_) if outcome.log.is_empty() => return,
            Some(_) => (MessageType::Other, Severity::Medium),
        };
        let (source, text) = (Source::ShaderCompiler, outcome.log.trim_end());
        self.send_debug_message(|| Message { source, kind, id: 0, severity, text: text.into() });
    }

    pub fn set_debug_callback(&mut self, callback: Option<Callback>) -> Result {
        self.outside_primitive().map(|()| self.debug.callback = callback)
    }

    /// With no `ids`, it applies to all that `selector` does.
    pub fn control_debug_messages(
        &mut self,
        selector: Selector,
        ids: &[u32],
        enabled: bool,
    ) -> Result {
        self.outside_primitive()?;
        if ids.is_empty() {
            self.debug.filter.set(selector, None, enabled);
            return Ok(());
        }
        require(
            matches!(selector, Selector { source: Some(_), kind: Some(_), severity: None }),
            "ids need a source and a type, and GL_DONT_CARE for the severity",
        )?;
        /// About what a rule takes in the filter.
        const RULE_BYTES: usize = 64;
        room_for(ids.len() * RULE_BYTES)?;
        ids.iter().for_each(|&id| self.debug.filter.set(selector, Some(id), enabled));
        Ok(())
    }

    pub fn insert_debug_message(&mut self, message: Message) -> Result {
        self.outside_primitive()?;
        check_inserted(&message).map(|()| self.send_debug_message(|| message))
    }

    /// Takes up to `count` of the oldest messages, while their texts and zeros fit in `room`.
    pub fn take_debug_messages(&mut self, count: usize, mut room: usize) -> Result<Vec<Message>> {
        self.outside_primitive()?;
        let fits = |message: &&Message| {
            room.checked_sub(message.text.len() + 1).map(|rest| room = rest).is_some()
        };
        let count = self.debug.log.iter().take(count).take_while(fits).count();
        Ok(self.debug.log.drain(..count).collect())
    }

    pub fn push_debug_group(&mut self, source: Source, id: u32, text: &[u8]) -> Result {
        self.outside_primitive()?;
        let (kind, severity) = (MessageType::PushGroup, Severity::Notification);
        let message = Message { source, kind, id, severity, text: text.into() };
        check_inserted(&message)?;
        if self.debug.groups.len() + 1 == MAX_GROUP_DEPTH {
            return Err(Error::StackOverflow("debug group"));
        }
        self.send_debug_message(|| message.clone());
        self.debug.groups.push(Group { message, outer_filter: self.debug.filter.clone() });
        Ok(())
    }

    pub fn pop_debug_group(&mut self) -> Result {
        self.outside_primitive()?;
        let group = self.debug.groups.pop().ok_or(Error::StackUnderflow("debug group"))?;
        self.debug.filter = group.outer_filter;
        self.send_debug_message(|| Message { kind: MessageType::PopGroup, ..group.message });
        Ok(())
    }
}
