//! Runs the IR for one invocation in the plainest way. It knows nothing of quads.

use super::{Data, HashedTextures, Outcome};
use crate::shader::ir::{Instruction, Label, Operand, Place, Program, Space};

pub(super) fn interpret(program: &Program, data: &Data, lane: usize) -> Outcome {
    let mut invocation = Invocation {
        program,
        data,
        lane,
        results: vec![0; program.results as usize],
        variables: vec![0; program.variables.len()],
        outcome: Outcome { outputs: vec![0; program.outputs as usize], ..Outcome::default() },
    };
    let discarded = invocation.body(&program.body).is_err();
    invocation.end_strip();
    let mut outcome = Outcome { discarded, ..invocation.outcome };
    if discarded || program.max_vertices > 0 {
        outcome.outputs.clear();
    }
    outcome
}

struct Invocation<'a> {
    program: &'a Program,
    data: &'a Data,
    lane: usize,
    results: Vec<u32>,
    variables: Vec<u32>,
    outcome: Outcome,
}

#[derive(PartialEq)]
enum Jump {
    Break(Label),
    Discard,
}

impl Invocation<'_> {
    fn body(&mut self, instructions: &[Instruction]) -> Result<(), Jump> {
        instructions.iter().try_for_each(|instruction| self.instruction(instruction))
    }

    fn instruction(&mut self, instruction: &Instruction) -> Result<(), Jump> {
        match *instruction {
            Instruction::Compute { result, op, operands, .. } => {
                self.results[result as usize] = op.evaluate(operands.map(|o| self.operand(o)));
            }
            Instruction::Load { result, space, place } => {
                self.results[result as usize] = self.load(space, place).unwrap_or(0);
            }
            Instruction::Store { space, place, value } => match (space, self.number(place)) {
                (Space::Output, Some(number)) => self.outcome.outputs[number] = self.operand(value),
                (_, Some(number)) => self.variables[number] = self.operand(value),
                (_, None) => {}
            },
            Instruction::Texture { first_result, sampler, ref arguments, .. } => {
                let arguments = arguments.iter().map(|argument| self.operand(argument));
                let texel = self.number(sampler).map(|slot| HashedTextures::texel(slot, arguments));
                self.results[first_result as usize..][..4]
                    .copy_from_slice(&texel.unwrap_or([0; 4]));
            }
            Instruction::If { condition, ref then, ref otherwise } => {
                self.body(if self.operand(condition) != 0 { then } else { otherwise })?;
            }
            Instruction::Loop { label, ref body } | Instruction::Block { label, ref body } => {
                loop {
                    match self.body(body) {
                        Ok(()) if matches!(instruction, Instruction::Loop { .. }) => {}
                        Err(jump) if jump != Jump::Break(label) => return Err(jump),
                        _ => break,
                    }
                }
            }
            Instruction::Break(label) => return Err(Jump::Break(label)),
            Instruction::Discard => return Err(Jump::Discard),
            Instruction::Emit => {
                let Outcome { outputs, vertices, ends_strip, .. } = &mut self.outcome;
                if ends_strip.len() < self.program.max_vertices as usize {
                    vertices.extend(&*outputs);
                    vertices.resize(vertices.len().next_multiple_of(4), 0);
                    ends_strip.push(false);
                }
            }
            Instruction::EndPrimitive => self.end_strip(),
        }
        Ok(())
    }

    fn end_strip(&mut self) {
        if let Some(last) = self.outcome.ends_strip.last_mut() {
            *last = true;
        }
    }

    fn load(&self, space: Space, place: Place) -> Option<u32> {
        let words: &[u32] = match space {
            Space::Input => &self.data.inputs[self.lane],
            Space::Output => &self.outcome.outputs,
            Space::Variable => &self.variables,
            Space::Uniform => &self.data.uniforms,
            Space::Block(0) => &bytemuck::pod_collect_to_vec(&self.data.block),
            Space::Block(_) => &[],
        };
        words.get(self.number(place)?).copied()
    }

    fn number(&self, place: Place) -> Option<usize> {
        let index = self.operand(place.index);
        (index < place.count).then(|| (place.first + index * place.stride) as usize)
    }

    fn operand(&self, operand: Operand) -> u32 {
        match operand {
            Operand::Constant(bits) => bits,
            Operand::Result(result) => self.results[result as usize],
        }
    }
}
