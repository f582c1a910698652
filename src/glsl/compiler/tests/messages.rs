//! What the info log says of the mistakes that students make.

use super::*;

fn log(source: &str) -> String {
    compile(Stage::Fragment, source.as_bytes(), Profile::Compatibility).log
}

#[test]
fn a_message_has_mesas_prefix_the_line_a_caret_and_a_remedy() {
    let source = "\u{feff}#version 330\r\n// caf\u{e9}\r\nout vec4 color;\r\nvoid main() \
        {\r\n\tcolour = vec4(1);\r\n}";
    let expected = [
        "0:5(2): error: the variable `colour` is undeclared",
        "    colour = vec4(1);",
        "    ^",
        "    help: did you mean `color`?",
    ];
    assert_eq!(log(source).lines().collect::<Vec<_>>(), expected);
}

#[test]
fn line_directives_renumber_as_each_version_says() {
    assert!(log("#version 330\n#line 10 2\n?").starts_with("2:10(1): error:"));
    assert!(log("#version 150\n#line 10\n?").starts_with("0:11(1): error:"));
}

#[test]
fn common_mistakes_get_their_cause() {
    for (version, body, expected) in [
        (110, "float x = 1;", "write `1.0` for `1`"),
        (110, "uint x;", "`uint` needs GLSL 1.30"),
        (120, "gl_FragColor = texture(s, vec2(0));", "`texture` needs GLSL 1.30"),
        (330, "vec3 v = texture(s, vec2(0));", "`.xyz`"),
        (330, "vec4 v = texture(s, vec3(0));", "there is `texture(sampler2D, vec2)`"),
        (330, "vec4 v = mat4(1) * vec3(1);", "`vec4(v, 1.0)` for a point"),
        (330, "float x = 1.0 % 2.0;", "`mod(x, y)`"),
        (330, "float x = 1.0\nx = 2.0;", "0:3(25): error: syntax error: expected `;`"),
        (330, "int i; if (i = 1) {}", "`==` compares"),
        (330, "float x = (float)1;", "`float(x)`"),
        (330, "float x = lerp(0.0, 1.0, 0.5);", "that is `mix`"),
        (330, "vec3 length = vec3(1); float x = length(length);", "hides any function"),
        (330, "mat4 m = gl_ModelViewMatrix;", "`#version 330 compatibility`"),
        (330, "vec4 v = gl_Position;", "a vertex shader has it"),
        (330, "float x = 2.0 \u{2212} 1.0;", "the character `\\u{2212}`"),
        (330, "main();", "GLSL has no recursion"),
        (430, "double x;", "does not have double precision"),
        (450, "textureQueryLod(s, vec2(0));", "does not have queries"),
    ] {
        let log =
            log(&format!("#version {version}\nuniform sampler2D s;\nvoid main() {{ {body} }}"));
        assert!(log.contains(expected), "{body}\n{log}");
    }
    assert!(log("layout(location = 0) out vec4 color;").contains("`#version 330`"));
    assert!(log("#version 330 core out vec4 color;").contains("`\\n`"));
    assert!(log("#version 330\nin int id;").contains("`flat`"));
}

#[test]
fn one_mistake_is_one_error_and_two_are_two() {
    let log = log("void main() { vec5 a; a.x = 1.0; b = 1.0; b = 2.0; }");
    assert_eq!(log.matches("error:").count(), 2, "{log}");
}

#[test]
fn glsl_4_compiles_with_a_warning() {
    let source = "#version 460 core\nlayout(location = 0) in float x;\nout uint y;\nvoid main() { \
        y = 1 + uint(fma(x, x, 1)); }";
    let outcome = compile(Stage::Fragment, source.as_bytes(), Profile::Core);
    assert!(
        outcome.product.is_some() && outcome.log.starts_with("0:1(10): warning:"),
        "{}",
        outcome.log
    );
}

#[test]
fn the_linker_names_what_does_not_match() {
    let vertex =
        (Stage::Vertex, "#version 330\nout vec3 normal;\nvoid main() { normal = vec3(0); }");
    let fragment = |input: &str| {
        format!("#version 330\nin {input};\nvoid main() {{ gl_FragColor.x = {}.x; }}", &input[5..])
    };
    let error = |input| build(&[vertex, (Stage::Fragment, &fragment(input))]).unwrap_err();
    assert!(error("vec3 Normal").contains("the vertex shader has `normal`"));
    assert!(error("vec4 normal").contains("`vec3` in the vertex shader, and a `vec4`"));
}

#[test]
fn an_extension_that_we_have_in_part_compiles_with_a_warning() {
    let log = log("#version 120\n#extension GL_EXT_gpu_shader4 : require
        uniform usampler2D s; flat varying int i; varying out uvec4 filter;
        void main() { unsigned int low = unsigned int(i & 3);
            filter = texelFetch2D(s, ivec2(i), 0) + low; }");
    assert!(
        log.starts_with("0:2(12): warning: ferrogl has only parts") && !log.contains("error"),
        "{log}"
    );
}
