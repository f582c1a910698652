//! Has cbindgen write the headers of `include/GL`.

use std::path::Path;

use cbindgen::{Builder, Config, ItemType, Language};

const GL_TYPES: &str = "#include <stddef.h>

#define GL_VERSION_1_1 1
#ifndef APIENTRY
#define APIENTRY
#endif
#ifndef GLAPIENTRY
#define GLAPIENTRY
#endif

typedef unsigned int GLenum, GLbitfield, GLuint;
typedef unsigned char GLboolean, GLubyte;
typedef signed char GLbyte;
typedef short GLshort;
typedef unsigned short GLushort;
typedef int GLint, GLsizei;
typedef float GLfloat, GLclampf;
typedef double GLdouble, GLclampd;
typedef void GLvoid;";

const GLUT_FONTS: &str = "#include <stdlib.h>
#include <GL/glu.h>

extern void *glutBitmap9By15;
#define GLUT_BITMAP_9_BY_15 ((void *)&glutBitmap9By15)
extern void *glutBitmap8By13;
#define GLUT_BITMAP_8_BY_13 ((void *)&glutBitmap8By13)
extern void *glutBitmapTimesRoman10;
#define GLUT_BITMAP_TIMES_ROMAN_10 ((void *)&glutBitmapTimesRoman10)
extern void *glutBitmapTimesRoman24;
#define GLUT_BITMAP_TIMES_ROMAN_24 ((void *)&glutBitmapTimesRoman24)
extern void *glutBitmapHelvetica10;
#define GLUT_BITMAP_HELVETICA_10 ((void *)&glutBitmapHelvetica10)
extern void *glutBitmapHelvetica12;
#define GLUT_BITMAP_HELVETICA_12 ((void *)&glutBitmapHelvetica12)
extern void *glutBitmapHelvetica18;
#define GLUT_BITMAP_HELVETICA_18 ((void *)&glutBitmapHelvetica18)";

const OSMESA_TYPES: &str = "#include <GL/gl.h>

typedef struct osmesa_context *OSMesaContext;
typedef void (*OSMESAproc)(void);";

pub fn write(entry_points: &Path, folder: &Path) -> Result<(), cbindgen::Error> {
    let gl = [
        "src/gl/constants.rs",
        "src/ffi/gl/arrays.rs",
        "src/ffi/gl/images.rs",
        "src/ffi/gl/strings.rs",
    ];
    let headers: [(&str, &str, Vec<&Path>); 5] = [
        ("gl", GL_TYPES, gl.iter().map(Path::new).chain([entry_points]).collect()),
        ("glu", "#include <GL/gl.h>", vec!["src/ffi/glu.rs".as_ref()]),
        (
            "glut",
            GLUT_FONTS,
            vec![
                "src/glut/constants.rs".as_ref(),
                "src/ffi/glut.rs".as_ref(),
                "src/ffi/fonts.rs".as_ref(),
            ],
        ),
        ("freeglut", "#include <GL/glut.h>", Vec::new()),
        ("osmesa", OSMESA_TYPES, vec!["src/ffi/osmesa.rs".as_ref()]),
    ];
    for (name, prelude, sources) in headers {
        let mut config = Config::default();
        config.export.item_types = vec![ItemType::Constants, ItemType::Functions];
        config.export.exclude = vec!["OSMesaContext".into(), "OSMESAproc".into()];
        let builder = Builder::new()
            .with_config(config)
            .with_language(Language::C)
            .with_header(
                "/* Part of ferrogl. Generated from its source by cbindgen: do not edit. */",
            )
            .with_include_guard(format!("__{name}_h_"))
            .with_no_includes()
            .with_after_include(prelude)
            .with_cpp_compat(true)
            .with_documentation(false);
        let mut text = Vec::new();
        sources.iter().fold(builder, Builder::with_src).generate()?.write(&mut text);
        // C89 has no line comments, which cbindgen puts after its `#endif`s.
        let text = String::from_utf8_lossy(&text);
        let lines = text
            .lines()
            .map(|line| line.split("//").next().unwrap_or(line).trim_end().to_owned() + "\n");
        std::fs::create_dir_all(folder).expect("OUT_DIR is writable");
        std::fs::write(folder.join(format!("{name}.h")), lines.collect::<String>())
            .expect("OUT_DIR is writable");
    }
    Ok(())
}
