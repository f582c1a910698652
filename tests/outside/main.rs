//! The tests that need Mesa, freeglut, a C++ compiler, Xvfb, xdotool and ImageMagick.

#[path = "../common/mod.rs"]
mod common;

mod api;
mod desk;
mod display;
mod drivers;
mod examples;
mod glu;
mod glut;
mod inspector;
mod opengl;
mod screens;
mod suites;
mod toolkits;
