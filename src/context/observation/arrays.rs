//! Finds what the arrays of a draw lack. OpenGL raises no error for any of it.

use crate::context::arrays::ClientArray;
use crate::context::{Context, Elements};
use crate::diagnosis::{ArrayFault, ArrayProblem};
use crate::pipeline::geometry::{Attribute, Attributes};

impl ClientArray {
    fn has_pointer(&self) -> bool {
        self.buffer.is_some() || self.address != 0
    }

    /// What keeps an enabled array from giving so many elements.
    fn problem(&self, needs: usize) -> Option<ArrayProblem> {
        let Some(buffer) = &self.buffer else {
            return (self.address == 0).then_some(ArrayProblem::NoPointer);
        };
        let (bytes, element) = (buffer.lock().size(), self.format.bytes());
        let stride = if self.stride == 0 { element } else { self.stride as usize };
        let spare = bytes.checked_sub(self.address.saturating_add(element));
        let holds = spare.map_or(0, |spare| spare / stride + 1);
        (holds < needs).then_some(ArrayProblem::Short { bytes, holds, needs })
    }
}

impl Context {
    /// Notes the faults of the arrays that a draw of so many vertices and instances is about to read.
    #[cold]
    pub(in crate::context) fn note_arrays(&self, vertices: usize, instances: usize) {
        let arrays = &self.arrays.bound.arrays;
        let problem_of = |attribute: Attribute| {
            let array = &arrays[attribute.index()];
            array.problem(match array.divisor {
                0 => vertices,
                divisor => instances.div_ceil(divisor as usize),
            })
        };
        let is_enabled = |attribute: &Attribute| arrays[attribute.index()].enabled;
        let mut faults = Vec::new();
        for (attribute, array) in [
            (Attribute::POSITION, "GL_VERTEX_ARRAY"),
            (Attribute::NORMAL, "GL_NORMAL_ARRAY"),
            (Attribute::COLOR, "GL_COLOR_ARRAY"),
            (Attribute::TEXCOORD, "GL_TEXTURE_COORD_ARRAY"),
        ] {
            let problem = Some(attribute).filter(is_enabled).and_then(problem_of);
            faults.extend(problem.map(|problem| ArrayFault { array: array.into(), problem }));
        }
        let stages = self.current_stages();
        for attribute in stages.iter().flat_map(|it| &it.linked.attributes) {
            let Some(location) = attribute.location else { continue };
            let generic = Attribute::generic(location);
            let has_value = self.current[generic] != Attributes::default()[generic];
            let has_pointer = arrays[generic.index()].has_pointer();
            let problem = match [generic, generic.aliased()].into_iter().find(is_enabled) {
                Some(enabled) => problem_of(enabled),
                None => (!has_value).then_some(ArrayProblem::Disabled { location, has_pointer }),
            };
            let array = format!("the attribute `{}`", attribute.name);
            faults.extend(problem.map(|problem| ArrayFault { array, problem }));
        }
        self.note_array_faults(faults);
    }

    /// Notes that the indices of a draw, each of `width` bytes, are not all there.
    #[cold]
    pub(in crate::context) fn note_missing_indices(&self, elements: Elements, width: usize) {
        let problem = match &self.arrays.bound.indices {
            None => ArrayProblem::NoIndices,
            Some(buffer) => {
                let bytes = buffer.lock().size();
                let holds = bytes.saturating_sub(elements.address) / width;
                ArrayProblem::Short { bytes, holds, needs: elements.count as usize }
            }
        };
        self.note_array_faults(vec![ArrayFault { array: "the indices".into(), problem }]);
    }

    fn note_array_faults(&self, faults: Vec<ArrayFault>) {
        if !self.is_compiling_list() {
            self.note(|record| record.note_array_faults(faults));
        }
    }
}
