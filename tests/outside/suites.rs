//! The command, with a C++ compiler, ImageMagick, Chromium and Valgrind.

mod report;

use std::process::Command;

use crate::common::folder::*;
use crate::common::*;

#[test]
fn void_main_in_cpp_gives_0_whatever_its_parameters() {
    for (parameters, printed) in
        [("", "1"), ("void", "2"), ("GLint argc, const char *argv[]", "argv[argc - 1]")]
    {
        let source = format!(
            "#include <gl/glut.h>\n#include <iostream>\nvoid main({parameters});\n\
            void\nmain({parameters}) {{ std::cout << '[' << {printed} << ']'; return; }}"
        );
        let folder = Folder::with(&[("a.cpp", &source)]);
        let expected = format!("[{}]", if printed.len() == 1 { printed } else { "last" });
        folder.run("run a.cpp -- last").expect(0, &[&expected]);
    }
}

#[test]
fn c_and_cpp_build_together_at_once_or_in_steps() {
    let cpp = "#include <iostream>\nextern \"C\" int part(void);\n\
        int forgets_to_return() { int narrowed[] = {1.5 + part()}; std::cout << *narrowed; }\n\
        void main() { try { throw 1; } catch (int) { forgets_to_return(); } }";
    let folder =
        Folder::with(&[("main.cpp", cpp), ("part.c", "part() { int class = 41; return class; }")]);
    folder.run("run -std=c++11 main.cpp part.c").expect(0, &["42"]);
    for step in ["cc -c main.cpp part.c", "cc main.o part.o -o program"] {
        folder.run(step).expect(0, &[]);
    }
    assert_eq!(succeed(&mut Command::new(folder.path("program"))), "42");
}

#[test]
fn references_that_an_optimiser_rewrote_compare_the_same_and_stay() {
    let folder = Folder::with(&[("grey.c", &painter("0.4, 0.4, 0.4", ""))]);
    folder.run("test --bless .").expect(0, &[]);
    let original = folder.read("references/grey.png");
    // The header's bit depth, colour type and interlace method show that each rewriting happened.
    for (options, header) in [
        ("PNG8:", [8, 3, 0]),
        ("-define png:color-type=0 -define png:bit-depth=8 PNG:", [8, 0, 0]),
        ("-depth 16 PNG48:", [16, 2, 0]),
        ("-interlace PNG PNG32:", [8, 6, 1]),
    ] {
        folder.write("original.png", &original);
        let args = format!("original.png {options}references/grey.png");
        succeed(Command::new("convert").current_dir(folder.path("")).args(args.split(' ')));
        let rewritten = folder.read("references/grey.png");
        assert_eq!([24, 25, 28].map(|at| rewritten[at]), header);
        folder.run("test .").expect(0, &["1 passed"]);
        folder.run("test --bless .").expect(0, &["passed  grey"]);
        assert!(folder.read("references/grey.png") == rewritten);
    }
    folder.write("references/grey.png", &original[..40]);
    folder.run("test .").expect(1, &["cannot read", "grey.png"]);
}

#[test]
fn examples_run_clean_under_valgrind() {
    let folder = Folder::with(&[]);
    for source in examples() {
        succeed(ferrogl().args(["cc", "-g", "-o"]).arg(folder.path("example")).arg(&source));
        let valgrind = "valgrind -q --error-exitcode=9 --leak-check=full --show-leak-kinds=definite --errors-for-leak-kinds=definite";
        succeed(&mut folder.ferrogl(&format!("run --headless --frames 2 --size 96x72 --threads 2 --out out.png -- {valgrind} ./example")));
        assert_eq!(load(&folder.path("out.png")).dimensions(), (96, 72), "{}", source.display());
        std::fs::remove_file(folder.path("out.png")).unwrap();
    }
}

#[test]
fn what_visual_cpp_brings_in_unasked_is_there() {
    let source = include_str!("../c/command/visual.cpp");
    let folder = Folder::with(&[("a.cpp", source), ("a.stdin", "5% n7")]);
    let input = std::fs::File::open(folder.path("a.stdin")).unwrap();
    ran(folder.ferrogl("run a.cpp").stdin(input)).expect(0, &["n7 3 sides 10 -1 1"]);
    folder.run("cc -Werror -c a.cpp").expect(1, &["sprintf_s"]);
}

/// Runs `test` with GCC and with Clang.
fn with_each_compiler(folder: &Folder, args: &str, test: impl Fn(Ran)) {
    for compiler in ["gcc", "clang-22"] {
        test(ran(folder.ferrogl(args).env("FERROGL_CC", compiler)));
    }
}

#[test]
fn each_compiler_takes_old_c() {
    let pointers = "#include <GL/gl.h>\nvoid show(void) { return 1; }\n\
        main() { GLfloat points[4][3], *first = points; int bool = points; return later(); }\nlater() { return 4; }";
    with_each_compiler(&Folder::with(&[("a.c", pointers)]), "run a.c", |ran| {
        drop(ran.expect(4, &[]))
    });
}

#[test]
fn each_compiler_takes_the_habits_of_visual_cpp_and_turbo_cpp() {
    let folder = Folder::with(&[("a.cpp", include_str!("../c/command/habits.cpp"))]);
    with_each_compiler(&folder, "run a.cpp", |ran| drop(ran.expect(0, &["2.5 1 3 7 4 ff 3 read"])));
}

#[test]
fn includes_imply_libraries_and_cc_names_them() {
    let source = "#include <SDL.h>\n#include <X11/Xlib.h>\nint main(void) { return SDL_abs(-2) + *XDisplayName(\"\\1\"); }";
    let only_x = "#include <X11/Xlib.h>\nint main(void) { return !XDisplayName(0); }";
    let folder = Folder::with(&[("a.c", source), ("b.c", only_x)]);
    folder.run("run a.c").expect(3, &[]);
    folder.run("cc b.c").expect(1, &["b.c did not link: ", "-lX11"]);
}

#[test]
fn our_headers_serve_beside_the_systems() {
    for [first, second] in [
        ["GL/glew.h", "GL/glxew.h"],
        ["SDL2/SDL_opengl.h", "GL/glext.h"],
        ["glad/glad.h", "GL/glut.h"],
    ] {
        let source = format!("#include <{first}>\n#include <{second}>\nint mode = GL_LINES;");
        Folder::with(&[("a.c", &source)]).run("cc -Werror -c a.c").expect(0, &[]);
    }
}

#[test]
fn the_packages_have_the_versions_that_projects_ask_for() {
    let folder = Folder::with(&[]);
    folder.run("install --prefix .").expect(0, &[]);
    let wanted = [
        "gl >= 7.1.0",
        "egl >= 7.10",
        "glu >= 9.0.0",
        "glut >= 3.4.0",
        "glew >= 2.2.0",
        "osmesa >= 8.0.0",
    ];
    let packages = folder.path("lib/ferrogl/share/pkgconfig");
    succeed(
        Command::new("pkg-config")
            .env("PKG_CONFIG_LIBDIR", packages)
            .arg("--print-errors")
            .args(wanted),
    );
}

#[test]
fn a_python_file_runs_alone_or_from_its_folder() {
    let lab = "from OpenGL.GL import *\nfrom OpenGL.GLUT import *\nfrom colours import CYAN\n\
        def show(): glClearColor(*CYAN); glClear(GL_COLOR_BUFFER_BIT); glFlush()\n\
        glutInit(); glutCreateWindow(b'lab'); glutDisplayFunc(show); glutMainLoop()";
    let folder = Folder::with(&[("lab/lab.py", lab), ("lab/colours.py", "CYAN = 0, 1, 1, 1")]);
    for (path, out) in [("lab/lab.py", "a.png"), ("lab", "b.png")] {
        // PyOpenGL is installed for the system's Python.
        succeed(folder.ferrogl(&format!("run --out {out} {path}")).env("PATH", "/usr/bin:/bin"));
        assert_eq!(folder.colour(out), [0, 255, 255]);
    }
}
