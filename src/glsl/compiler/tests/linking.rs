//! The tables of a linked program.

use super::*;

#[test]
fn attributes_take_explicit_then_bound_then_free_locations() {
    let attributes = vec![Binding { name: "joints".into(), location: 2, index: 0 }];
    let program =
        build_with(&PROGRAM, &LinkOptions { attributes, ..LinkOptions::default() }).unwrap();
    let locations =
        ["normal", "joints", "twist", "gl_Vertex"].map(|name| program.attribute_location(name));
    assert_eq!(locations, [Some(1), Some(2), Some(3), None]);
    assert_eq!(
        ["result", "id"].map(|name| program.output_location_and_index(name)),
        [Some((1, 0)), Some((0, 0))]
    );
}

#[test]
fn varyings_are_packed_by_interpolation_and_dead_ones_have_no_slot() {
    let program = build(&PROGRAM).unwrap();
    let varyings = |slots: &[Slot]| -> Vec<_> {
        let own = slots.iter().filter(|slot| matches!(slot.semantic, Semantic::Varying(_)));
        own.map(|slot| (slot.components, slot.interpolation, slot.centroid)).collect()
    };
    use Interpolation::*;
    assert_eq!(
        varyings(&program.stages[0].outputs.slots),
        [(4, Smooth, false), (2, Smooth, false)]
    );
    assert_eq!(
        varyings(&program.stages[4].inputs.slots),
        [(3, Smooth, false), (2, NoPerspective, true), (1, Flat, false)]
    );
    assert_eq!((program.stages[2].inputs.vertices, program.clip_distances), (3, 2));
}

#[test]
fn uniforms_have_locations_initial_values_and_block_offsets() {
    let program = build(&PROGRAM).unwrap();
    let word = |name| match program.locations[program.uniform_location(name).unwrap()] {
        Location::Element { offset, .. } => offset,
        other => panic!("{name} is {other:?}"),
    };
    assert_eq!(word("bones[1].weights[1]") - word("bones[0].pose"), 19 + 17);
    assert_eq!(
        [word("scale"), word("heights")].map(|word| program.initial_words[word]),
        [4f32.to_bits(), 2]
    );
    assert_eq!(
        ["bones", "bones[0].weights[2]", "bones[0].weights[01]"]
            .map(|it| program.uniform_location(it)),
        [None; 3]
    );
    let eye =
        BlockMember { block: 0, offset: 96, array_stride: 16, matrix_stride: 0, row_major: false };
    assert_eq!(
        program.uniforms[program.uniform_index("Camera.eye").unwrap()].storage,
        UniformStorage::Block(eye)
    );
    assert_eq!(
        (program.blocks[0].size, &program.blocks[0].stages[..]),
        (128, &[Stage::Vertex][..])
    );
    assert_eq!(program.samplers.len(), 5);
}

#[test]
fn an_array_is_active_as_far_as_it_can_be_reached() {
    let source =
        "uniform vec4 a[9]; void main() { gl_Position = gl_LightSource[1].position + a[2]; }";
    let program = build(&[(Stage::Vertex, source)]).unwrap();
    assert_eq!(program.state_uniforms.len(), 2);
    assert_eq!(["a[2]", "a[3]"].map(|name| program.uniform_location(name)), [Some(2), None]);
}

#[test]
fn feedback_keeps_an_output_alive_and_finds_its_columns() {
    let source = "#version 150\nout B { float a[2]; } b;\nout vec2 v;\nvoid main() { b.a[1] = 3; \
        v = vec2(1, 2); }";
    let options = |names: &[&str]| LinkOptions {
        feedback_varyings: names.iter().map(|&it| it.into()).collect(),
        ..LinkOptions::default()
    };
    let program = build_with(&[(Stage::Vertex, source)], &options(&["v", "B.a[1]"])).unwrap();
    let outputs = run(&program, Stage::Vertex, &[], &[]);
    let columns = program.feedback.varyings.iter().flat_map(|varying| &varying.columns);
    assert_eq!(
        columns.map(|&column| f32::from_bits(outputs[column])).collect::<Vec<_>>(),
        [1.0, 2.0, 3.0]
    );
    assert!(
        build_with(&[(Stage::Vertex, source)], &options(&["B.a", "B.a[0]"]))
            .unwrap_err()
            .contains("twice")
    );
}
