//! C programs from other decades and systems.

use std::path::Path;
use std::process::Command;

use crate::common::folder::*;
use crate::common::*;

#[test]
fn old_c_compiles() {
    assert_eq!(succeed(ferrogl().args(["run", "tests/c/command/old.c"])), "42\n");
}

#[test]
fn a_windows_program_compiles_and_its_void_main_gives_0() {
    assert_eq!(succeed(ferrogl().args(["run", "tests/c/command/windows.c"])), "checked\n");
}

#[test]
fn glew_starts_without_a_display() {
    let output = succeed(ferrogl().args(["run", "--headless", "tests/c/command/glew.c", "-lGLEW"]));
    assert_eq!(output, "No error, 1 1 1 1 0, ferrogl\n");
}

#[test]
fn our_own_headers_are_strict_c89() {
    let folder = Folder::with(&[(
        "a.c",
        "#include <windows.h>\n#include <GL/glew.h>\n#include <EGL/egl.h>\n",
    )]);
    let mut command =
        folder.ferrogl("cc -std=c89 -Wall -Wextra -pedantic -Werror -fsyntax-only a.c -I");
    succeed(command.arg(Path::new("compat").canonicalize().unwrap()));
}

#[test]
fn every_spelling_of_a_header_leads_to_it() {
    let spellings = r"gl/glut.h GLUT/glut.h GLUT/GLUT.h glut.h OpenGL/gl.h OpenGl/glu.h gl\glut.h
        Gl/Glut.H GL\\freeglut.h Dependencies\freeglut\freeglut.h OpenGL/OpenGL.h";
    let folder = Folder::with(&[("Parts/Wheel.h", "#include <Math.h>\n#include <GL\\GLU.h>\n")]);
    for (index, spelling) in spellings.split_whitespace().enumerate() {
        folder.write(
            &format!("{index}.c"),
            format!("#include \"{spelling}\"\nint mode{index} = GL_LINES;\n"),
        );
    }
    folder.write("own.c", "#include \"parts\\wheel.h\"\ndouble turn = M_PI + GL_LINES;\n");
    let sources: Vec<_> =
        (0..spellings.split_whitespace().count()).map(|index| format!("{index}.c")).collect();
    // With `-H` the compiler lists what it reads, which must not be the system's GL.
    let listed =
        folder.run(&format!("cc -H -c own.c {}", sources.join(" "))).expect(0, &["Wheel.h"]);
    assert!(
        !listed.stderr.contains("/usr/include/GL") && folder.path("10.o").exists(),
        "{}",
        listed.stderr
    );
}

#[test]
fn sources_compile_as_editors_save_them() {
    let text = "#include \"answer.h\"\nint main(void) { return ANSWER; }\n";
    let folder = Folder::with(&[("my labs/answer.h", "#define ANSWER 5")]);
    let variants = [
        format!("\u{feff}{text}").into_bytes(),
        text.replace('\n', "\r\n").into_bytes(),
        [b"/* Andr\xe9 */\n", text.as_bytes()].concat(),
        utf16(text),
        format!("{text}\x1a").into_bytes(),
        format!("{text}#define LAST 1 \\").into_bytes(),
    ];
    for bytes in variants {
        folder.write("my labs/lab #1 $.c", bytes);
        ran(folder.ferrogl("run").arg("my labs/lab #1 $.c")).expect(5, &[]);
    }
}

#[test]
fn run_takes_several_sources_and_the_compilers_flags() {
    let main = "#include <stdio.h>\n#include <part.h>\n\
        int main(int argc, char **argv) { printf(\"%s %s %d\", argv[0], argv[1], part() + A); return 0; }";
    let part = "int part(void) { return B; }";
    let folder =
        Folder::with(&[("main.c", main), ("part.c", part), ("inc/part.h", "int part(void);")]);
    let flags =
        "-lglut -lGLU -lGL -lm -lfreeglut -lopengl32 -lglu32 -framework GLUT -framework OpenGL -O2";
    folder
        .run(&format!("run -I inc main.c -DA=1 --frames 2 part.c -D B=20 {flags} -- -x"))
        .expect(0, &["main -x 21"]);
}

#[test]
fn an_old_makefile_builds() {
    let makefile = "LIBS = -L/usr/X11R6/lib -lglut -lGLU -lGL -lXmu -lXi -lXext -lX11 -lm -mwindows\n\
        red: red.o extra.o\n\t$(CC) -o $@ red.o extra.o $(LIBS)\n";
    let folder = Folder::with(&[
        ("Makefile", makefile),
        ("red.c", &format!("int twice;{}", painter("1, 0, 0", ""))),
        ("extra.c", "int twice;"),
    ]);
    let compiler = format!("CC='{}' cc", env!("CARGO_BIN_EXE_ferrogl"));
    let cache = env!("CARGO_TARGET_TMPDIR");
    succeed(
        Command::new("make")
            .current_dir(folder.path(""))
            .env("XDG_CACHE_HOME", cache)
            .arg(compiler),
    );
    succeed(
        Command::new(folder.path("red"))
            .env("FERROGL_HEADLESS", "1")
            .env("FERROGL_OUT", folder.path("red.png")),
    );
    assert_eq!(folder.colour("red.png"), [255, 0, 0]);
}

#[test]
fn the_last_line_names_what_only_windows_has() {
    for (source, name, remedy) in [
        ("#include <Graphics.h>\nint main() {}", "Graphics.h", "draw with GLUT"),
        ("#include <irrKlang/irrKlang.h>\nint main() {}", "irrKlang.h", "remove it"),
        ("#include <winsock2.h>\nint main() {}", "winsock2.h", "sys/socket.h"),
        ("#include <windows.h>\nint main() { RegOpenKey(0); }", "RegOpenKey", "#ifdef _WIN32"),
    ] {
        let folder = Folder::with(&[("a.c", source)]);
        for command in ["run a.c", "cc a.c"] {
            let errors = folder.run(command).expect(1, &[]).stderr;
            let last = errors.lines().last().unwrap();
            assert!(
                last.starts_with("ferrogl: ") && last.contains(name) && last.contains(remedy),
                "{errors}"
            );
        }
    }
    // A slip of the program's own gets no such advice.
    let folder = Folder::with(&[(
        "a.c",
        "#include <windows.h>\nint main() { int delay; return delay + oops; }",
    )]);
    assert!(folder.run("run a.c").expect(1, &["oops"]).stderr.ends_with("a.c did not compile\n"));
}

#[test]
fn functions_after_1_3_are_declared_for_glew_and_for_a_mac() {
    for header in ["GL/glew.h", "GLUT/glut.h", "OpenGL/gl.h"] {
        let source =
            format!("#include <{header}>\nvoid (*place)(GLfloat, GLfloat) = glWindowPos2f;");
        Folder::with(&[("a.c", &source)]).run("cc -Werror -c a.c").expect(0, &[]);
    }
}

#[test]
fn a_function_that_is_too_new_gets_one_message_with_its_version() {
    let folder = Folder::with(&[("a.c", &painter("0, 0, 0", "glSpecializeShader(0, 0, 0, 0, 0)"))]);
    // Whether or not the system's headers let it compile.
    for flags in ["", "-Werror=implicit -pedantic-errors"] {
        let errors = folder.run(&format!("run --headless a.c {flags}")).stderr;
        assert_eq!(errors.matches("glSpecializeShader needs OpenGL 4.6").count(), 1, "{errors}");
    }
}

#[test]
fn inline_has_its_standard_meaning_unless_only_the_old_one_links() {
    for qualifiers in ["inline", "extern inline", "static inline"] {
        let header = format!("{qualifiers} int twice(int x) {{ return 2 * x; }}");
        let main = "#include \"twice.h\"\nint main(void) { return twice(3); }";
        Folder::with(&[("twice.h", &header), ("a.c", main)]).run("run a.c").expect(6, &[]);
    }
    Folder::with(&[
        ("twice.h", "inline int twice(int x) { return 2 * x; }"),
        ("a.c", "#include \"twice.h\"\nint four(void);\nint main(void) { return twice(four()); }"),
        ("b.c", "#include \"twice.h\"\nint four(void) { return twice(2); }"),
    ])
    .run("run a.c b.c")
    .expect(8, &[]);
}

#[test]
fn a_static_program_draws_with_no_library_beside_it() {
    let folder = Folder::with(&[("a.c", &painter("0, 1, 0", ""))]);
    folder.run("cc -static a.c -lglut -lGL -o a").expect(0, &[]);
    assert!(!folder.read("a").windows(16).any(|bytes| bytes == b"libferrogl.so.0\0"));
    succeed(Command::new(folder.path("a")).env_clear().env("FERROGL_OUT", folder.path("a.png")));
    assert_eq!(folder.colour("a.png"), [0, 255, 0]);
}

#[test]
fn the_last_line_names_the_file_and_whether_it_was_the_link() {
    let folder = Folder::with(&[
        ("first.c", "int main(void) { return 0; }"),
        ("broken.c", "#include \"absent.h\""),
        ("caller.c", "void absent(void);\nvoid call(void) { absent(); }"),
        ("model.c", "#include <SDL3/absent.h>"),
    ]);
    for (source, last) in [
        ("broken.c", "broken.c did not compile"),
        ("caller.c", "caller.c did not link"),
        ("model.c", "model.c did not compile: SDL3/absent.h "),
    ] {
        let errors = folder.run(&format!("run first.c {source}")).expect(1, &[]).stderr;
        assert!(
            errors.lines().last().unwrap().starts_with(&format!("ferrogl: {last}")),
            "{errors}"
        );
    }
}

#[test]
fn every_header_of_compat_is_installed() {
    let folder = Folder::with(&[]);
    folder.run("install --prefix .").expect(0, &[]);
    for path in succeed(Command::new("find").args(["compat", "-name", "*.[hc]"])).lines() {
        let installed = if path.starts_with("compat/GL") { &path["compat/".len()..] } else { path };
        assert!(
            folder.read(&format!("include/ferrogl/{installed}")) == std::fs::read(path).unwrap()
        );
    }
}
