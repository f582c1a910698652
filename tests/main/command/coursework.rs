//! Sources and data as they come from Windows, from slides and from other people's disks.

use crate::common::folder::*;

#[test]
fn pasted_typography_compiles_in_sources_and_headers_and_text_keeps_its_own() {
    let main = "#include\u{a0}<stdio.h>\n#include “inner/say.h”\nint main(void) {\n\u{a0}\u{a0}say();\n  return –1 + 3;\n}";
    let folder = Folder::with(&[
        ("a.c", main),
        ("inner/say.h", "#pragma once\n#include \"words.h\"\n#include \"say.h\""),
        ("inner/words.h", "void say(void) { printf(“it’s %s:%d”, \"“\u{a0}”\", __LINE__); }"),
    ]);
    folder.run("run a.c").expect(2, &["it’s “\u{a0}”:1", "note: a.c has no-break spaces"]);
    folder.write("inner/words.h", utf16("void say(void) { puts(\"saved again\"); }"));
    folder.run("run a.c").expect(2, &["saved again"]);
    assert_eq!(folder.read("a.c"), main.as_bytes());
    folder.run("cc -c a.c").expect(0, &[]);
    assert!(folder.path("a.o").exists());
}

#[test]
fn headers_are_found_as_windows_finds_them_but_the_exact_name_comes_first() {
    let main = r#"#include "../Inc/Sizes.h"
        #include "..\inc\more.h"
        #include "C:\Users\ada\lab\own.h"
        #include "/Users/ada/lab/own2.h"
        #include "twin.h"
        int main(void) { return SIZE + MORE + OWN + OWN2 + TWIN; }"#;
    let folder = Folder::with(&[
        ("src/a.c", main),
        ("INC/SIZES.H", "#define SIZE 1"),
        ("INC/more.h", "#define MORE 2"),
        ("src/own.h", "#define OWN 4"),
        ("src/own2.h", "#define OWN2 8"),
        ("src/twin.h", "#define TWIN 16"),
        ("src/Twin.h", "#define TWIN 99"),
    ]);
    folder.run("run src/a.c").expect(31, &["is taken to be"]);
}

#[test]
fn a_copy_of_a_library_that_ferrogl_replaces_is_passed_over() {
    let folder = Folder::with(&[
        ("a.c", "#include \"glew.h\"\nint main(void) { return glewInit() + 2; }"),
        ("glew.h", "#error for Windows"),
        ("glew.c", "#include \"glew.h\"\nGLenum glewInit(void) { return wglew(); }"),
    ]);
    folder.run("run a.c glew.c").expect(2, &[]);
    folder.run("run .").expect(2, &[]);
}

#[test]
fn data_is_found_loosely_for_reading_only_with_one_note() {
    let main = r#"#include <fcntl.h>
        #include <stdio.h>
        static int first(const char *name) { FILE *file = fopen(name, "rb"); return file ? getc(file) : '-'; }
        int main(void) {
            printf("[%c%c%c", first("data\\LEVEL.txt"), first("D:\\labs\\Data\\level.txt"), first("../data/level.txt"));
            printf("%c%c %d", first("twin"), first("data/absent.txt"), open("DATA/level.txt", O_RDONLY) >= 0);
            printf(" %d %d]", !fopen("data/level.txt", "r+"), open("data/level.txt", O_WRONLY));
            fputs("new", fopen("TWin", "w"));
            return 0;
        }"#;
    let folder =
        Folder::with(&[("a.c", main), ("Data/Level.TXT", "L"), ("twin", "t"), ("Twin", "T")]);
    let errors = folder.run("run a.c").expect(0, &["[LLLt- 1 1 -1]"]).stderr;
    assert_eq!(errors.matches("note: there is no").count(), 1, "{errors}");
    assert_eq!([folder.read("twin"), folder.read("Twin")], [b"t", b"T"]);
}

#[test]
fn microsofts_and_borlands_functions_are_there_for_c() {
    let main = r#"#include <conio.h>
        #include <stdio.h>
        int main(void) {
            char text[40] = "Ab";
            printf("[%d %s ", _stricmp(text, "aB"), _strupr(text));
            printf("%s ", itoa(-12, text, 10));
            delay(1);
            printf("%d", kbhit());
            printf("%c", getch());
            printf("%d]", _kbhit());
            return 0;
        }"#;
    let folder = Folder::with(&[("a.c", main), ("keys", "k")]);
    let keys = std::fs::File::open(folder.path("keys")).unwrap();
    ran(folder.ferrogl("run a.c").stdin(keys)).expect(0, &["[0 AB -12 1k0]"]);
}

#[test]
fn a_program_keeps_its_own_names() {
    let main = "#include <math.h>\nint y1 = 3;\nint delay(int n) { return n; }\nint main(void) { return delay(y1); }";
    Folder::with(&[("a.c", main)]).run("run a.c").expect(3, &[]);
}

#[test]
fn a_bitmap_header_read_into_a_long_earns_a_warning() {
    let main = "#include <stdio.h>\nint main(void) { unsigned long width; FILE *f = fopen(\"a.bmp\", \"rb\");\n\
        return f && fread(&width, 4, 1, f); }";
    Folder::with(&[("a.c", main)])
        .run("run a.c")
        .expect(0, &["warning: a.c reads a BMP header into `width`"]);
}

#[test]
fn the_standard_library_is_as_visual_cpp_has_it() {
    let main = r#"#include <experimental\filesystem>
        #include <numbers>
        int main() {
            double whole;
            modf(std::numbers::pi, &whole);
            return whole + std::floor(1.5) + std::experimental::filesystem::exists("a.cpp");
        }"#;
    Folder::with(&[("a.cpp", main)]).run("run a.cpp").expect(5, &[]);
}

#[test]
fn a_loaders_windows_header_does_not_make_a_name_one_of_windows() {
    let folder = Folder::with(&[
        ("a.c", "#include \"glad_loader.h\"\nint main(void) { return LEVEL; }"),
        ("glad_loader.h", "#ifdef _WIN32\n#include <windows.h>\n#endif"),
    ]);
    let errors = folder.run("run a.c").expect(1, &["a.c did not compile"]).stderr;
    assert!(!errors.contains("windows.h"), "{errors}");
}
