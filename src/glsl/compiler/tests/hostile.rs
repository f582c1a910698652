//! No source makes the compiler panic, overflow its stack or take long.
//!
//! `FERROGL_TEST_SHADERS` is how many sources each random test makes, and `FERROGL_TEST_SEED` is
//! the seed of the first.

use std::time::{Duration, Instant};

use super::*;

/// SplitMix64.
struct Random(u64);

impl Random {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        (mixed >> 32) as usize % bound
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }
}

fn seeds() -> std::ops::Range<u64> {
    let number = |name| std::env::var(name).ok().map(|text| text.parse().expect("it is a number"));
    let first: u64 = number("FERROGL_TEST_SEED").unwrap_or(0);
    first..first + number("FERROGL_TEST_SHADERS").unwrap_or(1000)
}

/// Words and numbers, and every other character alone.
fn pieces(text: &str) -> Vec<&str> {
    let is_word = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
    let chunks = text.as_bytes().chunk_by(|a, b| is_word(a) && is_word(b));
    chunks.map(|chunk| std::str::from_utf8(chunk).unwrap()).collect()
}

/// Most changes put a piece in the place of one of its kind, so that many sources get past the
/// parser.
fn mutate(text: &str, random: &mut Random) -> String {
    const ODD: [&str; 12] = [
        "[]",
        "[0]",
        "-1",
        "65536",
        "0x7fffffff",
        "\\\n",
        "\0",
        "\u{e9}",
        "const ",
        "void",
        "return;",
        "/*",
    ];
    let (mut mutant, own) = (pieces(text), pieces(text));
    let others = pieces(random.pick(&PROGRAM).1);
    for _ in 0..1 + random.below(2) {
        let (at, from) = (random.below(mutant.len()), random.below(own.len()));
        let length = 1 + random.below(12);
        let kind = |piece: &str| {
            piece.chars().next().map(|it| (it.is_alphabetic(), it.is_numeric(), it.is_whitespace()))
        };
        match random.below(10) {
            0 => drop(mutant.drain(at..mutant.len().min(at + length))),
            1 => drop(mutant.splice(at..at, own[from..].iter().copied().take(length))),
            2 => mutant.insert(at, random.pick(&ODD)),
            choice => {
                let pool = if choice == 3 { &others } else { &own };
                let alike: Vec<_> = pool
                    .iter()
                    .copied()
                    .filter(|&it| kind(it) == kind(mutant[at]))
                    .chain([" "])
                    .collect();
                mutant[at] = random.pick(&alike);
            }
        }
    }
    mutant.concat()
}

#[test]
fn a_mutated_program_links_or_says_why_not() {
    let shaders = PROGRAM.map(|(stage, text)| {
        compile(stage, text.as_bytes(), Profile::Compatibility).product.unwrap()
    });
    let mut linked = 0;
    for seed in seeds() {
        let (mut random, mut shaders, start) = (Random(seed), shaders.clone(), Instant::now());
        let (stage, text) = random.pick(&PROGRAM);
        let mutant = mutate(text, &mut random);
        let attempt = std::panic::AssertUnwindSafe(|| {
            let compiled = compile(stage, mutant.as_bytes(), Profile::Compatibility);
            shaders[stage as usize] = compiled.product.ok_or(compiled.log)?;
            let linked = link(&shaders, &LinkOptions::default(), Profile::Compatibility);
            let program = linked.product.ok_or(linked.log)?;
            Executable::new(
                &program.stages[stage as usize].ir,
                available_levels()[0],
                Options::default(),
            );
            Ok::<_, String>(())
        });
        match std::panic::catch_unwind(attempt).unwrap_or_else(|_| panic!("seed {seed}:\n{mutant}"))
        {
            Ok(()) => linked += 1,
            Err(log) => assert!(log.contains("error: "), "seed {seed}:\n{mutant}"),
        }
        assert!(start.elapsed() < Duration::from_secs(20), "seed {seed}:\n{mutant}");
    }
    assert!(linked >= seeds().count() / 20, "too few mutants get as far as the IR: {linked}");
}

/// An expression of a type, in which `F`, `V`, `I`, `B` and `M` stand for more of them, and `#` for
/// a digit.
fn expression(ty: char, depth: usize, random: &mut Random) -> String {
    let forms = match ty {
        'F' => {
            "u[#]; F * F + F; F - F * F; F / F; -F; B ? F : F; float(I); dot(V, V); V[I & 1]; \
             length(V); determinant(M); mod(F, F); atan(F, F); asin(F); exp(F); log(F); tanh(F); \
             smoothstep(F, F, F); max(F, F); F * I"
        }
        'V' => {
            "vec3(u[#], u[#], u[#]); V * F + V; M * V; V * M; V.zxx; cross(V, V); normalize(V); \
             mix(V, V, F); refract(V, V, F); fract(V); sin(V); clamp(V, F, F); M[I & 1]; \
             step(F, V); mix(V, V, lessThan(V, V))"
        }
        'I' => {
            "int(u[#] * 9); I + I; I * I; I / I; I % I; I << I; I >> I; I ^ I; int(F); \
             floatBitsToInt(F); findMSB(I); sign(I)"
        }
        'B' => "u[#] < 0; F <= F; I > I; V == V; B && B; B || B; !B; isnan(F); any(equal(V, V))",
        _ => {
            "mat3(u[#]); mat3(V, V, V); M * M; M * F; inverse(M); transpose(M); outerProduct(V, V)"
        }
    };
    let forms: Vec<_> = forms.split("; ").collect();
    let form = if depth == 0 { forms[0] } else { random.pick(&forms) };
    let fill = |piece: &str| match piece {
        "F" | "V" | "I" | "B" | "M" => expression(piece.as_bytes()[0].into(), depth - 1, random),
        "#" => random.below(8).to_string(),
        _ => piece.into(),
    };
    format!("({})", pieces(form).into_iter().map(fill).collect::<String>())
}

#[test]
fn a_constant_expression_has_the_bits_that_it_has_at_run_time() {
    for seed in seeds().step_by(4) {
        let expression = expression('V', 3, &mut Random(seed));
        let [folded, computed] = ["const", "uniform"].map(|storage| {
            let table = format!(
                "{storage} float u[8] = float[](0, 1, -0.3, 0.7, 2.5, -11.1, 1e-3, 123.456);"
            );
            let source =
                format!("#version 400\n{table}\nout vec3 o;\nvoid main() {{ o = {expression}; }}");
            run(&build(&[(Stage::Fragment, &source)]).unwrap(), Stage::Fragment, &[], &[])
        });
        assert_eq!(folded, computed, "seed {seed}: {expression}");
    }
}

/// Builds a vertex shader with a megabyte of stack, which is what Windows gives a thread.
fn build_on_a_small_stack(source: String) -> Result<(), String> {
    let build = move || build(&[(Stage::Vertex, &format!("#version 330\n{source}"))]).map(drop);
    std::thread::Builder::new().stack_size(1 << 20).spawn(build).unwrap().join().unwrap()
}

#[test]
fn deep_nesting_is_refused_and_what_is_allowed_fits_the_stack() {
    for (open, middle, close) in [
        ("(", "1", ")"),
        ("- ", "1", ""),
        ("abs(", "i", ")"),
        ("a[", "0", "]"),
        ("", "v", ".xy"),
        ("i = ", "1", ""),
        ("i > 0 ? 1 : ", "2", ""),
        ("SAME(", "1", ")"),
        ("{", "", ";}"),
        ("if (i > 0) ; else ", "", ""),
        ("while (i > 0) ", "", ""),
    ] {
        let source = |depth: usize| {
            let nest = [open.repeat(depth), middle.into(), close.repeat(depth)].concat();
            format!("#define SAME(x) x\nint i, a[2]; vec2 v;\nvoid main() {{ {nest}; }}")
        };
        // A subscript takes two levels, and the others one.
        let deepest = (0..=200).rev().find(|&depth| build_on_a_small_stack(source(depth)).is_ok());
        assert!(
            deepest >= Some(if open == "a[" { 95 } else { 195 }),
            "{open}{middle}{close}: {deepest:?}"
        );
        assert!(
            build_on_a_small_stack(source(1000)).unwrap_err().contains("nested more than"),
            "{open}{middle}{close}"
        );
    }
}

#[test]
fn what_multiplies_is_refused_and_what_is_only_long_is_not() {
    let chain = |first: &str, link: &str, links: usize| {
        let links = (1..=links)
            .map(|n| link.replace('@', &n.to_string()).replace('$', &(n - 1).to_string()));
        first.to_string() + &links.collect::<String>()
    };
    for (source, expected) in [
        (chain("#define M0 1\n", "#define M@ M$ + M$\n", 60) + "int x = M60;", "macros expand"),
        (
            chain("#define T(x) x ## x\n#define M0(x) x\n", "#define M@(x) M$(T(x))\n", 60)
                + "M60(a)",
            "macros expand",
        ),
        (
            chain("void f0() {}", "void f@() { f$(); f$(); }", 60) + "void main() { f60(); }",
            "too large",
        ),
        (
            chain("void f0() {}", "void f@() { f$(); }", 5000) + "void main() { f5000(); }",
            "nested more than",
        ),
        (chain("struct S0 { int a; };", "struct S@ { S$ a, b; };", 60), "too large"),
        (chain("struct S0 { int a; };", "struct S@ { S$ a; };", 5000), "nested more than"),
        (
            chain("void main() {", "vec4 a@[9999]; a@[gl_VertexID].x++;", 9) + "}",
            "arrays have over",
        ),
        (" ".repeat(5 << 20), "the source is over"),
    ] {
        let log = build_on_a_small_stack(source).unwrap_err();
        assert!(log.contains(expected), "{expected}: {log}");
    }
    assert_eq!(
        build_on_a_small_stack(
            chain("in float x; void main() { gl_Position.x = x", " + x * @", 20_000) + "; }"
        ),
        Ok(())
    );
}
