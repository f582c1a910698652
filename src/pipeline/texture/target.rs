//! The kinds of texture, and how each uses the three axes of an image.

use crate::gl::gl_enum;

gl_enum! {
    /// The kinds of texture. The first five are those of fixed function, from the one that gives
    /// way to all others on a unit (§3.8.15).
    pub(crate) enum TextureTarget {
        D1 = GL_TEXTURE_1D,
        D2 = GL_TEXTURE_2D,
        Rectangle = GL_TEXTURE_RECTANGLE_ARB,
        D3 = GL_TEXTURE_3D,
        Cube = GL_TEXTURE_CUBE_MAP,
        D1Array = GL_TEXTURE_1D_ARRAY,
        D2Array = GL_TEXTURE_2D_ARRAY,
        Buffer = GL_TEXTURE_BUFFER,
        D2Multisample = GL_TEXTURE_2D_MULTISAMPLE,
        D2MultisampleArray = GL_TEXTURE_2D_MULTISAMPLE_ARRAY,
    }
}

impl TextureTarget {
    pub const ALL: [Self; 10] = [
        Self::D1,
        Self::D2,
        Self::Rectangle,
        Self::D3,
        Self::Cube,
        Self::D1Array,
        Self::D2Array,
        Self::Buffer,
        Self::D2Multisample,
        Self::D2MultisampleArray,
    ];

    /// Its place in `ALL`.
    pub fn index(self) -> usize {
        Self::ALL.iter().position(|&target| target == self).unwrap_or_default()
    }

    /// The axes that are filtered, and halved from one level to the next. The axis after them
    /// counts layers, faces or samples.
    #[inline]
    pub fn dimensions(self) -> usize {
        match self {
            Self::D1 | Self::D1Array | Self::Buffer => 1,
            Self::D3 => 3,
            _ => 2,
        }
    }

    /// The sizes that `glTexImage` takes: the filtered axes, and an array's layers.
    pub fn image_dimensions(self) -> usize {
        self.dimensions() + usize::from(self.is_array())
    }

    #[inline]
    pub fn is_array(self) -> bool {
        matches!(self, Self::D1Array | Self::D2Array | Self::D2MultisampleArray)
    }

    #[inline]
    pub fn is_multisample(self) -> bool {
        matches!(self, Self::D2Multisample | Self::D2MultisampleArray)
    }

    pub fn has_mipmaps(self) -> bool {
        !matches!(self, Self::Rectangle | Self::Buffer) && !self.is_multisample()
    }
}
