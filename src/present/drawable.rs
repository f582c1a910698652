//! Shows frames in an X11 drawable that the program owns.
