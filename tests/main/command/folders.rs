//! `ferrogl run` on whole projects. Each program's exit status shows what it was built from.

use crate::common::folder::*;

const BROKEN: &str = "not C at all";

#[test]
fn a_folder_gives_its_sources_headers_libraries_and_working_directory() {
    let main = r#"#include "shape.h"
        #include <tiny/tiny.h>
        #include <stdio.h>
        int main(void) { return sides() + tiny() + getc(fopen("assets/level.txt", "r")); }"#;
    let folder = Folder::with(&[
        ("game/code/app/main.c", main),
        ("game/code/shapes/any.c", "int sides(void) { return 4; }"),
        ("game/headers/shape.h", "int sides(void);"),
        ("game/headers/stdio.h.txt", BROKEN),
        ("game/assets/level.txt", "\x01"),
        ("game/external/tiny/include/tiny/tiny.h", "int tiny(void);"),
        ("game/external/tiny/src/tiny.c", "#include <tiny/tiny.h>\nint tiny(void) { return 20; }"),
        ("game/external/tiny/src/for_windows.c", BROKEN),
        ("game/external/tiny/demo.c", "int main(void) { return 99; }"),
        ("game/build/CMakeFiles/probe.c", "int main(void) { return 98; }"),
    ]);
    let errors = folder.run("run game").expect(25, &["running main.c in "]).stderr;
    assert!(!errors.contains("note:"), "the data lies where the program looks: {errors}");
    folder.run("game").expect(25, &[]);
}

#[test]
fn a_project_file_decides_which_sources_count() {
    for (name, project) in [
        (
            "a.cbp",
            r#"<P><Add option="-DWIN32"/><Unit filename="Src/main.c"/><Unit filename="part.c"/></P>"#,
        ),
        (
            "a.vcxproj",
            "\u{feff}<P><ClCompile Include=\"src\\MAIN.c\"/><ClCompile Include=\"part.c\"/></P>",
        ),
        (
            "a.vcproj",
            r#"<P><File RelativePath=".\src\main.c"/><File RelativePath="D:\old\part.c"/></P>"#,
        ),
        ("a.dsp", "SOURCE=.\\src\\main.c\r\nSOURCE=\".\\part.c\"\r\n"),
        ("a.xcodeproj/project.pbxproj", "1 /* main.c in Sources */,\n2 /* part.c in Sources */,"),
    ] {
        let main = "#ifndef WIN32\nint part(void);\nint main(void) { return part(); }\n#endif";
        let folder = Folder::with(&[
            (name, project),
            ("src/main.c", main),
            ("part.c", "int part(void) { return 5; }"),
            ("old_main.c", "int main(void) { return 99; }"),
            ("notes.c", BROKEN),
        ]);
        folder.run("run .").expect(5, &[]);
        folder.run("run src/main.c").expect(5, &[]);
    }
}

#[test]
fn several_programs_are_listed_and_each_takes_what_it_needs_from_around_it() {
    let lesson = "#include <common/util.h>\n#include <root.h>\nint main(void) { return util() + (*ROOT == '/'); }";
    let folder = Folder::with(&[
        ("CMakeLists.txt", ""),
        ("root.h.in", "#define ROOT \"${CMAKE_SOURCE_DIR}\""),
        ("common/util.h", "int util(void);"),
        ("common/util.c", "#include \"util.h\"\nint util(void) { return 6; }"),
        ("common/unused.c", "#include \"util.h\"\nint total = 1; not C"),
        (
            "lesson3/main.c",
            "#include \"../common/util.h\"\nint main(void) { int total = util(); return total; }",
        ),
        ("lesson 1/main.c", lesson),
        ("lesson2/main.c", lesson),
        ("lesson2.old/util.c", "#include \"util.h\"\nnot C"),
        ("lesson2.old/util.h", ""),
    ]);
    folder.run("run .").expect(1, &["ferrogl run './lesson 1/main.c'\n", "3 programs"]);
    folder.run("run lesson3").expect(6, &[]);
    folder.run("run lesson2").expect(7, &[]);
    folder.run("run lesson2/main.c").expect(7, &[]);
}

#[test]
fn sources_that_build_as_named_get_nothing_added() {
    let folder = Folder::with(&[
        ("a.c", "#include \"util.h\"\nint main(void) { return THREE; }"),
        ("util.h", "#define THREE 3"),
        ("util.c", BROKEN),
    ]);
    folder.run("run a.c").expect(3, &[]);
}

#[test]
fn a_folder_with_no_program_says_what_it_holds() {
    let folder = Folder::with(&[("lab/essay.pdf", "%PDF"), ("lab/main.c.txt", "int main() {}")]);
    folder.run("run lab").expect(1, &["main.c.txt has a second extension: rename it to main.c"]);
}

#[test]
fn data_comes_from_the_programs_own_folders_and_not_from_a_neighbours() {
    let main = r#"#include <stdio.h>
        int main(void) { return !!fopen("beside.txt", "r") + 2 * !!fopen("a.tga", "r") + 4 * !!fopen("score.txt", "r"); }"#;
    let folder = Folder::with(&[
        ("labs/a.c", main),
        ("labs/beside.txt", ""),
        ("labs/textures/a.tga", ""),
        ("labs/game/main.c", "int main(void) { return 0; }"),
        ("labs/game/score.txt", ""),
    ]);
    // The second run takes the program from the cache.
    for _ in 0..2 {
        folder.run("run labs/a.c").expect(3, &[]);
    }
}

#[test]
fn programs_in_src_read_the_assets_beside_it() {
    let main = r#"#include <stdio.h>
        int main(void) { return !!fopen("shaders/a.vert", "r") + 2 * !!fopen("score.txt", "r"); }"#;
    let folder = Folder::with(&[
        ("work/src/a.c", main),
        ("work/src/b.c", main),
        ("work/assets/shaders/a.vert", ""),
        ("work/other/score.txt", ""),
    ]);
    folder.run("run work/src/a.c").expect(1, &[]);
}

#[test]
fn cmake_gives_its_macros_and_its_standard() {
    let top = "project(labs)\nset(CMAKE_CXX_STANDARD 20)\nset(WIDTH 7)\nadd_subdirectory(lab)";
    let own = r#"add_executable(lab main.cpp)
        target_compile_definitions(lab PRIVATE WIDTH=${WIDTH} HOME="${CMAKE_CURRENT_SOURCE_DIR}")"#;
    let main = r#"#include <stdio.h>
        int main() { return WIDTH + 10 * (__cplusplus > 201703) + 20 * !!fopen(HOME "/main.cpp", "r"); }"#;
    let folder = Folder::with(&[
        ("CMakeLists.txt", top),
        ("lab/CMakeLists.txt", own),
        ("lab/main.cpp", main),
    ]);
    folder.run("run lab").expect(37, &[]);
    folder.run("run lab/main.cpp").expect(37, &[]);
}

#[test]
fn a_source_knows_its_path_wherever_it_runs() {
    let main = r#"#include <stdio.h>
        int main(void) { return (*__FILE__ == '/') + 2 * !!fopen(__FILE__, "r"); }"#;
    let folder = Folder::with(&[("labs/one/main.c", main)]);
    folder.run("run labs/one").expect(3, &[]);
    folder.run("run labs/one/main.c").expect(3, &[]);
}

#[test]
fn a_broken_source_is_left_out_only_if_nothing_uses_it() {
    let folder = Folder::with(&[
        ("main.c", "#include \"used.h\"\nint main(void) { return used(); }"),
        ("used.h", "int used(void);"),
        ("used.c", "int used(void) { return 4; }"),
        ("old.c", BROKEN),
    ]);
    folder.run("run .").expect(4, &["old.c did not compile", "built without old.c"]);
    folder.write("used.c", BROKEN);
    folder.run("run .").expect(1, &["used.c:1"]);
}
