//! The per-context state machine.
