//! The error flag (§2.5), and the calls that set it.

use super::debug::{Message, MessageType, Severity, Source};
use super::{Call, Context, Dirty, Error, Result};
use crate::diagnosis::INDIRECT;
use crate::gl::Named;
use crate::simd::StandardFloatMode;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum CallKind {
    /// A display list can hold it, and it is allowed inside `glBegin`.
    PerVertex,
    Listable,
    Immediate,
}

impl Context {
    /// Keeps the first error until it is asked for.
    #[inline]
    pub fn report(&mut self, result: Result) {
        if let Err(error) = result {
            self.raise(error, None);
        }
    }

    #[cold]
    fn raise(&mut self, error: Error, call: Option<Call<'_>>) {
        self.error.get_or_insert(error);
        let describe = || call.map_or(INDIRECT.into(), |call| call.to_string());
        self.note(|record| record.refuse(call, error, self.in_primitive));
        self.send_debug_message(|| Message {
            source: Source::Api,
            kind: MessageType::Error,
            id: error.code(),
            severity: Severity::High,
            text: format!("{} in {}: {error}", Named(error.code()), describe()).into(),
        });
    }

    /// Takes the error of a call. If a list is being compiled and can hold the call, it was the
    /// arguments that were wrong, and it is running the list that raises the error.
    #[cold]
    pub fn refuse(&mut self, error: Error, call: Call<'_>, kind: CallKind) {
        // A call that is made for each vertex has not entered the mode, and its floats may be printed.
        let _mode = StandardFloatMode::enter();
        let raise = move |_: &mut Self| Err(error);
        let result = match kind {
            CallKind::PerVertex => self.listable(raise),
            CallKind::Listable => self.command(Dirty::empty(), raise),
            CallKind::Immediate => self.outside_primitive().and(Err(error)),
        };
        match result {
            Err(error) => self.raise(error, Some(call)),
            Ok(()) => self.note(|record| record.refuse(Some(call), error, false)),
        }
    }

    pub fn take_error(&mut self) -> Result<Option<Error>> {
        self.outside_primitive()?;
        self.report(crate::gl::take_lost_work());
        Ok(self.error.take())
    }
}
