//! What compiled shaders compute, and the values that stand for what GLSL leaves undefined.

use super::*;

/// What a fragment shader leaves in `o`. Its input `n` is 2, which the compiler cannot know.
fn result(globals: &str, body: &str, blocks: &[&[u8]]) -> [f32; 4] {
    let vertex = "#version 400\nflat out int n;\nvoid main() { n = 2; }";
    let fragment =
        format!("#version 400\nflat in int n;\nout vec4 o;\n{globals}\nvoid main() {{ {body} }}");
    let program = build(&[(Stage::Vertex, vertex), (Stage::Fragment, &fragment)]).unwrap();
    let outputs = run(&program, Stage::Fragment, &[2], blocks);
    [0, 1, 2, 3].map(|column| f32::from_bits(outputs[column]))
}

#[test]
fn a_subscript_out_of_range_reads_zero_and_writes_nothing() {
    let globals = "const float T[5] = float[](1, 2, 3, 4, 5); struct S { float a[2]; bool b; };";
    let body = "S s[3]; s[n].a[0] = 7; s[n - 1].a[n] = 8; s[n].b = true;
        o = vec4(T[n], T[n + 3] + T[-n], s[n].a[n - 2] + float(s[n].b),
            s[n - 1].a[n + 1] + float(s[n - 1].b));";
    assert_eq!(result(globals, body, &[]), [3.0, 0.0, 8.0, 0.0]);
}

#[test]
fn a_swizzle_can_be_subscripted_and_assigned_to() {
    assert_eq!(
        result("", "o.wzy[n] = 5; o.wz = o.yy + vec2(1, 2); o.zx[n] = 9;", &[]),
        [0.0, 5.0, 7.0, 6.0]
    );
}

#[test]
fn a_subscript_rounds_a_product_whether_or_not_it_is_constant() {
    let body = "float x = n / 2 + exp2(-12.0); vec2 v = vec2(x);
        o.xy = vec2((v * v)[0] - 1, (v * v)[n - 2] - 1);";
    assert_eq!(result("", body, &[])[..2], [1.0 / 2048.0; 2]);
}

#[test]
fn arguments_are_copied_in_and_out_and_evaluated_once() {
    let globals =
        "float f(float x, out int y) { y = 3; if (x > 1) return x * 2; x += 10; return x; }";
    assert_eq!(
        result(globals, "int i = 2; o.x = f(f(n - 2, o[i++]), o.y); o.w = i;", &[]),
        [20.0, 3.0, 3.0, 3.0]
    );
}

#[test]
fn only_the_chosen_side_has_effects() {
    let body =
        "n > 2 && ++o.x > 0; n > 1 || ++o.x > 0; n == 2 ? ++o.y : ++o.z; n > 1 && ++o.w > 0;";
    assert_eq!(result("", body, &[]), [0.0, 1.0, 0.0, 1.0]);
}

#[test]
fn cases_fall_through_and_continue_reaches_the_loop() {
    let body = "for (int i = 0; i < n + 2; i++) {
        switch (i) {
        case 0: float x = 5;
        default: o.x += x + 1; break;
        case 1: continue;
        case 2: o.y++;
        }
        o.z++;
    }";
    assert_eq!(result("", body, &[]), [7.0, 1.0, 3.0, 0.0]);
}

#[test]
fn samplers_and_blocks_can_be_chosen_at_run_time() {
    let globals = "struct M { float x; sampler2D a, b; }; uniform M m[3];
        uniform B { layout(row_major) mat2x3 m; } b[2];
        float f(sampler2D s) { return texture(s, vec2(0)).x; }";
    let bytes = |first: u8| {
        (first..first + 12).flat_map(|word| f32::from(word).to_le_bytes()).collect::<Vec<_>>()
    };
    let body = "o = vec4(f(m[n].b), f(m[1].a), b[n - 1].m[1][n], b[0].m[n - 1].y);";
    assert_eq!(result(globals, body, &[&bytes(0), &bytes(100)]), [5.0, 2.0, 109.0, 5.0]);
}

#[test]
fn control_invocations_see_one_another_after_a_barrier() {
    let control = "#version 400\nlayout(vertices = 2) out;
        out float shared_[];
        void main() {
            float own = gl_InvocationID + 1;
            shared_[gl_InvocationID] = 10 * own++;
            barrier();
            gl_TessLevelInner[gl_InvocationID] = own + shared_[1 - gl_InvocationID];
        }";
    let others =
        ["#version 400\nvoid main() {}", "#version 400\nlayout(quads) in;\nvoid main() {}"];
    let program = build(&[
        (Stage::Vertex, others[0]),
        (Stage::TessControl, control),
        (Stage::TessEvaluation, others[1]),
    ])
    .unwrap();
    let first = program.stages[1].outputs.column(Semantic::TessLevelInner).unwrap();
    assert_eq!(
        run(&program, Stage::TessControl, &[], &[])[first..first + 2],
        [22f32, 13.0].map(f32::to_bits)
    );
}
