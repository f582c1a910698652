//! From text to a syntax tree: the lexer, the preprocessor and the parser.
//!
//! Tokens and the tree borrow their text from the source. Words are not told apart until the
//! parser, since which of them are keywords depends on directives.

pub mod ast;
mod conditions;
mod declarations;
mod expressions;
mod keywords;
mod lexer;
mod literals;
mod macros;
mod parser;
mod preprocessor;
mod statements;

pub use keywords::numeric_type_named;
pub use parser::{newer_word, parse};
pub use preprocessor::preprocess;
