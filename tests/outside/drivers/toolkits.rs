//! The system's tools, toolkits and function loaders.

use std::process::Stdio;

use super::{build, on_ferrogl};
use crate::common::{ferrogl, load, succeed};
use crate::display::{Running, eventually, start_display};

/// What `report.h` prints on ferrogl.
const REPORT: &str = "ferrogl 255 128 0\n";

#[test]
fn glxinfo_and_eglinfo_describe_ferrogl() {
    let (_server, display) = start_display();
    let glx = succeed(&mut on_ferrogl(&display, "glxinfo"));
    assert!(
        glx.contains("GLX version: 1.4") && glx.contains("OpenGL version string: 3.3"),
        "{glx}"
    );
    let egl = succeed(&mut on_ferrogl(&display, "eglinfo"));
    assert_eq!(
        egl.matches("EGL vendor string: ferrogl").count(),
        3,
        "X11, surfaceless and device: {egl}"
    );
}

#[test]
fn glxgears_is_traced_counted_and_saved() {
    let ((_server, display), folder) = (start_display(), tempfile::tempdir().unwrap());
    let (tracer, out) = (build("tracer.c", "-shared -fPIC -ldl"), folder.path().join("gears.png"));
    let mut command = ferrogl();
    command
        .env("DISPLAY", display)
        .env("LD_PRELOAD", &tracer)
        .args(["run", "--frames", "4", "--out"]);
    assert_eq!(succeed(command.arg(&out).args(["--", "glxgears"])).matches("swap\n").count(), 4);
    for channel in 0..3 {
        let gear = load(&out).pixels().filter(|pixel| pixel[channel] > 100).count();
        assert!(gear > 2000, "{gear} pixels in channel {channel}");
    }
}

#[test]
fn no_library_of_mesa_is_mapped() {
    let (_server, display) = start_display();
    let out = tempfile::tempdir().unwrap();
    for program in ["glxgears", "/usr/libexec/xscreensaver/gears", "/usr/libexec/xscreensaver/flux"]
    {
        let first = out.path().join("1.png");
        let mut command = on_ferrogl(&display, program);
        let running = Running(
            command
                .env("FERROGL_OUT", out.path().join("%d.png"))
                .stdout(Stdio::null())
                .spawn()
                .unwrap(),
        );
        eventually("a frame", || std::fs::remove_file(&first).ok());
        let maps = std::fs::read_to_string(format!("/proc/{}/maps", running.0.id())).unwrap();
        assert!(maps.contains("libferrogl.so"));
        for part in
            ["mesa", "Mesa", "_dri", "LLVM", "libglapi", "libGLdispatch", "libGLU", "libgbm"]
        {
            assert!(!maps.contains(part), "{program} maps {part}:\n{maps}");
        }
    }
}

#[test]
fn sdl2_draws_through_glx_and_egl() {
    let ((_server, display), program) = (start_display(), build("sdl2.c", "-lSDL2 -lGL"));
    for through_egl in ["0", "1"] {
        assert_eq!(
            succeed(on_ferrogl(&display, &program).env("SDL_VIDEO_X11_FORCE_EGL", through_egl)),
            REPORT
        );
    }
}

#[test]
fn glfw_draws_through_glx_and_egl() {
    let ((_server, display), program) = (start_display(), build("glfw.c", "-lglfw -lOpenGL"));
    assert_eq!(succeed(&mut on_ferrogl(&display, &program)), REPORT);
    assert_eq!(succeed(on_ferrogl(&display, &program).arg("egl")), REPORT);
}

#[test]
fn glew_and_libepoxy_serve_glut_with_no_display() {
    for flags in ["-lGLEW -lglut -lGL", "-DEPOXY -lepoxy -lglut"] {
        let program = build("loader.c", flags);
        assert_eq!(
            succeed(
                ferrogl().args(["run", "--headless", "--out", "/dev/null", "--"]).arg(&program)
            ),
            REPORT
        );
    }
}

#[test]
fn pyopengl_draws_with_no_display() {
    let folder = tempfile::tempdir().unwrap();
    let out = folder.path().join("out.png");
    let script = ["--", "/usr/bin/python3", "tests/c/drivers/pyopengl.py"];
    assert_eq!(
        succeed(ferrogl().args(["run", "--frames", "1", "--out"]).arg(&out).args(script)),
        REPORT
    );
    assert_eq!(load(&out).get_pixel(32, 32).0, [255, 128, 0]);
}
