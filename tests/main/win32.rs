//! Win32, WGL and GLAUX with no display.

use crate::common::folder::{Folder, ran};
use crate::glut::{BLUE, GREEN, Program, RED};

#[test]
fn a_script_becomes_messages() {
    let program = Program::build_with("tests/c/win32/messages.cpp", &[]);
    let heard = |script| Vec::from_iter(program.play(script).lines().skip(1)).join(", ");
    assert_eq!(heard("key A\nkeydown up"), "key 0x41 1, char A, key 0x41 0, key 0x26 1");
    assert_eq!(heard("keydown keypad-"), "key 0x6d 1, char -");
    assert_eq!(heard("press shift+right 3 4\nwheel down"), "right 6 at 3 4, wheel -120");
    assert_eq!(heard("keydown t\nwait 15"), "key 0x54 1, char t, timer 7, timer 7");
    assert_eq!(heard("resize 30 20"), "size 30 20");
    assert_eq!((program.picture("out").dimensions(), program.colour("out")), ((30, 20), BLUE));
    heard("keydown w\nshot held\nkeyup w");
    assert_eq!(["held", "out"].map(|name| program.colour(name)), [GREEN, BLUE]);
    let box_line = "message box \"Café\": Full screen? [No]";
    ran(&mut program.scripted("close\nwait 9")).expect(3, &["size 200 100", box_line]);
    // With nothing left to wait for, the run is over.
    assert_eq!(ran(&mut program.command()).expect(0, &[]).stderr.lines().count(), 1);
}

#[test]
fn glaux_fonts_bitmaps_and_timers_work_under_glut() {
    let program = Program::build_with("tests/c/win32/auxiliary.c", &[]);
    let picture = image::RgbImage::from_fn(3, 2, |_, y| image::Rgb([10, 20, 30 + y as u8]));
    picture.save(program.path("picture.bmp")).unwrap();
    program.folder.write("program.rc", "IDB_PICTURE BITMAP DISCARDABLE \"picture.bmp\"\r\n");
    program.folder.write("resource.h", "#define IDB_PICTURE 101\r\n");
    let run = ran(&mut program.scripted("wait 60\nkey left\nclick 7 8"));
    let run = run.expect(0, &["40 beats\nclick 7\n", "cannot read the bitmap absent.bmp"]);
    assert_eq!(run.stderr.matches("silent").count(), 1);
    let picture = program.picture("out");
    let count = |colour| picture.pixels().filter(|pixel| pixel.0 == colour).count();
    // The bits are 2 by 14. The stroke is 10 by 72, with round ends.
    assert_eq!((picture[(0, 0)].0, count(RED)), ([10, 20, 31], 28));
    assert!((770..=810).contains(&count(GREEN)), "{}", count(GREEN));
}

#[test]
fn dialogs_are_refused_by_name() {
    let source = "#include <windows.h>\nint main(void) { return DialogBox(0, \"a\", 0, 0); }";
    let run = Folder::with(&[("dialog.c", source)]).run("cc dialog.c");
    assert!(run.status != Some(0) && run.stderr.contains("no GDI drawing: DialogBox"), "{run:?}");
}
