//! Each warning, from a program that earns it and from its corrected twin, which earns none.

use super::{place, told, warnings};

fn explained(file: &str, argument: &str) -> String {
    told(format!("tests/c/diagnosis/{file}"), &["--explain"], argument)
}

/// Each mistake has a name, and phrases that its one warning must have, with `|` between them.
fn check(file: &str, mistakes: &[(&str, &str)]) {
    let mut failures = String::new();
    for (name, phrases) in mistakes {
        let text = explained(file, name);
        if !matches!(warnings(&text)[..], [it] if phrases.split('|').all(|phrase| it.contains(phrase)))
        {
            failures += &format!("{name}: {text}");
        }
        let twin = explained(file, &format!("-{name}"));
        if !warnings(&twin).is_empty() || twin.contains(" 0 draws") {
            failures += &format!("the twin of {name}: {twin}");
        }
    }
    assert!(failures.is_empty(), "{failures}");
}

#[test]
fn mistakes_with_a_solid() {
    let error = format!(
        "GL_INVALID_ENUM from glEnable(GL_STACK_UNDERFLOW)|{}",
        place("cube.c", "the error")
    );
    let mistakes = [
        ("error", &error[..]),
        ("behind", "12 of 12 primitives are behind the camera|z from -50 to -1"),
        ("near", "closer than the near plane|z from -50 to -20|gluPerspective(40, 1, 20, 50) at "),
        ("far", "beyond the far plane|z from -3 to -1"),
        ("side", "off to one side, right of the view"),
        ("inside", "the camera is in the middle of the scene"),
        ("culled", "were culled|glCullFace(GL_FRONT_AND_BACK) at "),
        ("degenerate", "modelview matrix is degenerate"),
        ("infinite", "modelview matrix is not finite"),
        ("near-zero", "near plane of 0|gluPerspective"),
        ("aspect", "gluPerspective at |aspect ratio of 0"),
        ("angle", "an angle of 0"),
        ("radians", "It takes degrees"),
        ("wide", "180 degrees or more"),
        ("near-negative", "negative near plane"),
        ("eye", "gluLookAt at |no direction"),
        ("up", "gluLookAt at |along the line of sight"),
        ("turn", "glRotate at |It takes degrees"),
        ("no-projection", "there is no projection|gluPerspective"),
        ("projection-mode", "went into the modelview matrix|glMatrixMode(GL_PROJECTION)"),
        ("modelview-mode", "threw it away|Call glMatrixMode(GL_MODELVIEW)"),
        ("abuse", "went into the modelview matrix, where it bends the normals"),
        ("stacked", "multiplies its projection onto its own|glLoadIdentity"),
        ("overlay", "showed in the first frame|gluOrtho2D(0, 9, 0, 9) at "),
        ("leak", "GL_DEPTH_TEST is now off|glDisable(GL_DEPTH_TEST) at "),
        ("stack", "modelview matrix stack grows|6 deep|cube.c:"),
        ("incomplete", "incomplete|GL_TEXTURE_MIN_FILTER"),
        ("disabled", "glEnable(GL_TEXTURE_2D)"),
        ("unbound", "is number 0|glBindTexture"),
        ("coordinates", "12 textured polygons have no texture coordinates"),
        ("texels", "reach 32 and 32|from 0 to 1"),
        ("unlit", "glEnable(GL_LIGHTING)"),
        ("lights", "no light is on"),
        ("black-light", "every light that is on is black"),
        ("normals", "no normals"),
        ("inward", "get no light|normals point outwards"),
        ("silhouette", "all that is lit is black"),
        ("shininess", "GL_SHININESS"),
        ("scaled", "2.50 long|GL_NORMALIZE"),
        ("color", "GL_COLOR_MATERIAL"),
        ("no-depth", "no depth buffer|GLUT_DEPTH"),
        ("uncleared", "never cleared"),
        ("masked", "glDepthMask(GL_TRUE)"),
        ("untested", "glEnable(GL_DEPTH_TEST)"),
        ("clear-color", "in the clear colour"),
        ("late-clear", "glClear comes after the drawing"),
        ("swap", "no swap"),
        ("flush", "glFlush"),
    ];
    check("cube.c", &mistakes);
}

#[test]
fn mistakes_that_raise_no_error() {
    let mistakes = [
        ("list", "has no glEndList"),
        ("no-list", "glCallList at |never made"),
        ("end", "glBegin at |with no glEnd"),
        ("early-end", "GL_INVALID_OPERATION from glBegin|has had no glEnd yet"),
        ("begin", "outside glBegin"),
        ("singular", "glBegin(GL_LINE) at |GL_POINTS and GL_LINES"),
        ("early", "glClearColor at |no context was current"),
        ("array", "glEnableClientState"),
        ("element", "has no positions|glVertexPointer"),
        ("map", "glEnable(GL_MAP1_VERTEX_4)"),
        ("colors", "glEnableClientState(GL_COLOR_ARRAY)"),
        ("fog", "glEnable(GL_FOG)"),
        ("few", "GL_QUADS at |too few"),
        ("integers", "at one point|glVertex2i"),
        ("twisted", "sides of each quad|cross"),
        ("raster-position", "raster position is outside"),
        ("raster-color", "call glColor before"),
        ("lit-text", "glDisable(GL_LIGHTING)"),
        ("alignment", "GL_UNPACK_ALIGNMENT"),
        ("black", "GL_MODULATE"),
        ("blend", "glEnable(GL_BLEND)"),
        ("blend-function", "glBlendFunc(GL_SRC_ALPHA"),
        ("index", "GLUT_INDEX"),
        ("clear-bytes", "glClearColor at |255.0"),
        ("color-bytes", "(135, 206, 0)|glColor3ub"),
        ("color-ints", "glColor3i takes"),
        ("uncleared", "glClearColor(0, 0, 1, 1) at |never cleared"),
        ("late-color", "it comes after glClear"),
        ("wiped", "wipes out 1 draws"),
        ("covered", "cover the whole window"),
        ("flat", "at the same depth"),
        ("drift", "glLoadIdentity"),
        ("two-swaps", "the last frame has no draws"),
        ("callback", "glutDisplayFunc"),
        ("loop", "glutMainLoop"),
        ("key", "--script"),
        ("input", "standard input"),
        ("zeros", "lies at one point|standard input"),
        ("push", "glPushMatrix() at |has no glPopMatrix"),
        ("uncalled", "gluOrtho2D(-1, 1, -1, 1) at |never reaches"),
        ("timer", "glutPostRedisplay"),
    ];
    check("slips.c", &mistakes);
}

#[test]
fn each_remedy_brings_back_the_whole_square() {
    let remedies = [
        ("clip", "glEnable(GL_CLIP_PLANE0)", "the clip planes off"),
        ("cull", "glFrontFace(GL_CW)", "GL_CULL_FACE off"),
        ("viewport", "glViewport(0, 0, 0, 64)", "a viewport of the whole window"),
        ("stipple", "glEnable(GL_POLYGON_STIPPLE)", "GL_POLYGON_STIPPLE off"),
        ("fog", "glFogf(GL_FOG_DENSITY, 50)", "GL_FOG off"),
        ("texture", "glEnable(GL_TEXTURE_2D)", "texturing off"),
        ("light", "glEnable(GL_LIGHTING)", "GL_LIGHTING off"),
        ("scissor", "glScissor(0, 0, 1, 64)", "GL_SCISSOR_TEST off"),
        ("alpha", "glAlphaFunc(GL_GREATER, 128)", "GL_ALPHA_TEST off"),
        ("stencil", "glStencilFunc(GL_EQUAL, 1, 1)", "GL_STENCIL_TEST off"),
        ("depth", "glClearDepth(0)", "GL_DEPTH_TEST off"),
        ("blend", "glEnable(GL_BLEND)", "GL_BLEND off"),
        ("logic", "glLogicOp(GL_AND)", "GL_COLOR_LOGIC_OP off"),
        ("mask", "glColorMask(0, 0, 0, 0)", "glColorMask all true"),
    ];
    for (name, call, cure) in remedies {
        let place = place("state.c", &format!("about(\"{name}\")"));
        let cause = format!("{call} at tests/c/diagnosis/{place}");
        check("state.c", &[(name, &format!("{cause}|With {cure}, 1024 pixels are drawn"))]);
    }
    check("state.c", &[("discard", "glEnable(GL_RASTERIZER_DISCARD) at ")]);
}

#[test]
fn a_remedy_that_does_not_help_is_not_given() {
    let text = explained("state.c", "both");
    assert!(text.contains("were culled") && !text.contains("GL_CULL_FACE off"), "{text}");
}

#[test]
fn one_wrong_object_among_right_ones() {
    let culled =
        format!("draw 3|{}|GL_CULL_FACE off, 256 pixels", place("objects.c", "the last square"));
    let mistakes = [
        ("culled", &culled[..]),
        ("hidden", "draw 3|GL_LEQUAL), 64 pixels"),
        ("transparent", "draw 3|GL_BLEND off, 256 pixels"),
        ("color", "draw 3|in the clear colour"),
        ("lit", "draw 3|GL_LIGHTING"),
        ("textured", "draw 3|texturing off, 256 pixels"),
        ("few", "draw 3|too few vertices"),
        ("flattened", "draw 3|degenerate|glScalef(0, 0, 1)"),
        ("aside", "draw 3|right of the view"),
        ("loop", "draw 4|closer than the near plane"),
        ("viewport", "glViewport(0, 0, 0, 64) at |of no size"),
        ("deep", "draw 3|beyond the far plane"),
    ];
    check("objects.c", &mistakes);
}

#[test]
fn mistakes_with_shaders() {
    let mistakes = [
        ("syntax", "failed to compile|shaders.c:|0:2(|void main() { 1 + }"),
        ("unchecked", "failed to compile|not a shader"),
        ("program", "glUseProgram"),
        ("forgotten", "though one was linked"),
        ("no-vertex", "no vertex shader"),
        ("no-fragment", "no fragment shader"),
        ("array", "glBindVertexArray"),
        ("attribute", "`corner`|glEnableVertexAttribArray(2)"),
        ("no-array", "`corner` has no array"),
        ("pointer", "`corner` is on but points nowhere"),
        ("empty", "`corner` is empty"),
        ("short", "its 8 bytes hold 1 of the 3"),
        ("count", "the indices is too short|3 of the 12"),
        ("indices", "GL_ELEMENT_ARRAY_BUFFER"),
        ("matrix", "`placement` is all zeros"),
        ("unset", "`shade` was never set"),
        ("sought", "`glow` was never set"),
        ("quads", "glDrawElements(GL_QUADS|draw triangles"),
        ("misspelt", "`shaed`|`shade`"),
        ("type", "glUniform1i|suffix must be f"),
        ("sampler", "`paper`|unit 0|GL_TEXTURE_MIN_FILTER"),
        ("empty-unit", "`ink`|unit 5 has no texture"),
        ("shared-unit", "was never set, so it shares unit 0"),
        ("nan-color", "NaN|`rooted()`, at line 4|4 | return sqrt(x);"),
        ("nan-position", "gl_Position that is NaN|`size`, at line 6"),
        ("nan-uniform", "NaN|the uniform `shade`, at line 10"),
        ("far", "gl_Position has z above w"),
        ("discard", "discarded by the fragment shader"),
        ("framebuffer", "glBindFramebuffer(GL_FRAMEBUFFER, 0)"),
    ];
    check("shaders.c", &mistakes);
}

#[test]
fn unusual_programs_that_are_right_earn_no_warning() {
    let flat = [
        "accumulated",
        "glowing",
        "palette",
        "screenshot",
        "padded",
        "cleared",
        "replaced",
        "panel",
        "road",
    ];
    for (file, name) in
        flat.map(|it| ("slips.c", it)).into_iter().chain([("objects.c", "entering")])
    {
        let text = explained(file, &format!("-{name}"));
        assert!(warnings(&text).is_empty() && text.contains("submitted"), "{name}: {text}");
    }
}
