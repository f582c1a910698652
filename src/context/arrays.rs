//! Vertex arrays (§2.8).

use super::{Context, Error, Result, check};
use crate::geometry::{Attribute, Draw};
use crate::gl::constants::*;
use crate::pixels::Scalar;

/// An array in the program's memory. Only `ffi` follows its address.
#[derive(Clone, Copy)]
pub(crate) struct ClientArray {
    pub enabled: bool,
    pub address: usize,
    pub size: i32,
    pub scalar: Scalar,
    pub stride: i32,
}

/// By `Attribute::index`: the names of each array's switch, pointer, size, type and stride.
const NAMES: [[u32; 5]; Attribute::ALL.len()] = [
    [
        GL_VERTEX_ARRAY,
        GL_VERTEX_ARRAY_POINTER,
        GL_VERTEX_ARRAY_SIZE,
        GL_VERTEX_ARRAY_TYPE,
        GL_VERTEX_ARRAY_STRIDE,
    ],
    [
        GL_COLOR_ARRAY,
        GL_COLOR_ARRAY_POINTER,
        GL_COLOR_ARRAY_SIZE,
        GL_COLOR_ARRAY_TYPE,
        GL_COLOR_ARRAY_STRIDE,
    ],
    [
        GL_NORMAL_ARRAY,
        GL_NORMAL_ARRAY_POINTER,
        GL_NONE,
        GL_NORMAL_ARRAY_TYPE,
        GL_NORMAL_ARRAY_STRIDE,
    ],
    [
        GL_TEXTURE_COORD_ARRAY,
        GL_TEXTURE_COORD_ARRAY_POINTER,
        GL_TEXTURE_COORD_ARRAY_SIZE,
        GL_TEXTURE_COORD_ARRAY_TYPE,
        GL_TEXTURE_COORD_ARRAY_STRIDE,
    ],
    [GL_EDGE_FLAG_ARRAY, GL_EDGE_FLAG_ARRAY_POINTER, GL_NONE, GL_NONE, GL_EDGE_FLAG_ARRAY_STRIDE],
];

pub(super) struct Arrays([ClientArray; Attribute::ALL.len()]);

impl Default for Arrays {
    fn default() -> Self {
        Self(
            [ClientArray { enabled: false, address: 0, size: 4, scalar: Scalar::F32, stride: 0 };
                _],
        )
    }
}

impl Arrays {
    fn find(name: u32, column: usize) -> Option<usize> {
        NAMES.iter().position(|names| names[column] == name && name != GL_NONE)
    }

    pub fn is_enabled(&self, name: u32) -> Option<bool> {
        Self::find(name, 0).map(|index| self.0[index].enabled)
    }

    /// The size, type or stride with this name.
    pub fn property(&self, name: u32) -> Option<i32> {
        let property = |column| Self::find(name, column).map(|index| self.0[index]);
        (property(2).map(|array| array.size))
            .or(property(3).map(|array| array.scalar as i32))
            .or(property(4).map(|array| array.stride))
    }
}

impl Context {
    pub fn enable_client_state(&mut self, name: u32, on: bool) -> Result {
        self.arrays.0[Arrays::find(name, 0).ok_or(Error::InvalidEnum)?].enabled = on;
        Ok(())
    }

    /// Table 2.4.
    pub fn array_pointer(
        &mut self,
        attribute: Attribute,
        size: i32,
        scalar: Scalar,
        stride: i32,
        address: usize,
    ) -> Result {
        let signed = matches!(scalar, Scalar::I16 | Scalar::I32 | Scalar::F32 | Scalar::F64);
        let (smallest, allowed) = match attribute {
            Attribute::POSITION => (2, signed),
            Attribute::TEXCOORD => (1, signed),
            Attribute::NORMAL => (3, signed || scalar == Scalar::I8),
            Attribute::COLOR => (3, true),
            _ => (1, true),
        };
        check((smallest..=4).contains(&size) && stride >= 0)?;
        allowed.then_some(()).ok_or(Error::InvalidEnum)?;
        let array = &mut self.arrays.0[attribute.index()];
        *array = ClientArray { enabled: array.enabled, address, size, scalar, stride };
        Ok(())
    }

    pub fn client_array(&self, attribute: Attribute) -> ClientArray {
        self.arrays.0[attribute.index()]
    }

    pub fn array_address(&self, name: u32) -> Result<usize> {
        Ok(self.arrays.0[Arrays::find(name, 1).ok_or(Error::InvalidEnum)?].address)
    }

    /// Sets each attribute that has an array, and the position last.
    pub fn array_element(&mut self, draw: &Draw<'_>, vertex: usize) {
        for (array, attribute) in draw.arrays.iter().zip(Attribute::ALL).rev() {
            if let Some(array) = array {
                self.attribute(attribute, array.element(vertex));
            }
        }
    }

    pub fn draw(&mut self, draw: &Draw<'_>) -> Result {
        if self.lists.recording.is_some() {
            for run in draw.runs {
                self.begin(run.primitive)?;
                run.range
                    .clone()
                    .for_each(|position| self.array_element(draw, draw.vertex(position)));
                self.end()?;
            }
        } else {
            self.prepare_to_draw()?;
            if draw.arrays[Attribute::POSITION.index()].is_some() {
                self.renderer.draw(draw, &self.current);
            }
        }
        Ok(())
    }
}
