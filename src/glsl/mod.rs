//! From GLSL source text to a checked, linked program.
