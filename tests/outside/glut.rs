//! GLUT's windows, menus and headless runs.
