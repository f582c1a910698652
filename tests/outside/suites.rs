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
