//! Runs compiled shaders in SIMD lanes.
