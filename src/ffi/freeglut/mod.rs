//! The entry points that only `GL/freeglut.h` declares. Programs that include `GL/glut.h` are free to
//! define these names for themselves, and do.

mod fonts;
mod shapes;
