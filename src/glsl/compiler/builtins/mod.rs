//! What every shader starts with: the built-in variables (§7) and functions (§8).
//!
//! There is no prelude to parse. A function is a row of a table, with its signatures and the code
//! that builds its IR, and only the rows that a shader calls are ever read.

mod functions;
mod geometric;
mod integers;
mod scalar;
mod signatures;
mod textures;
mod variables;

pub use functions::{FTRANSFORM, Implementation, Operand, names};
pub use geometric::matrix_product;
pub use signatures::{Overload, missing_feature, overloads};
pub use textures::TextureForm;
pub use variables::declared;
