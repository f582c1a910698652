//! Makes DLLs that have no code, and whose every export is the loader's cue to look in another DLL.
//!
//! Such a file is a header and an export table (Microsoft's "PE Format", "The .edata Section"), so
//! writing it here needs no linker, and works alike for every toolchain. An *address* is measured
//! from the start of the image in memory.

/// Where the DOS header keeps the offset of the PE header.
const PE_HEADER_OFFSET: usize = 0x3C;
/// The offsets of fields from the start of a 64-bit PE header.
const MACHINE: usize = 4;
const SECTION_COUNT: usize = 6;
const EXPORT_DIRECTORY: usize = 0x88;
const SECTION_TABLE: usize = 0x108;
/// The size of a row of the section table, and of the export directory.
const RECORD_BYTES: usize = 40;

/// What a DLL offers.
pub struct Exports<'a> {
    /// The code of its processor.
    pub machine: u16,
    /// In order, since the loader bisects them.
    pub names: Vec<&'a str>,
}

/// `None` unless `dll` is a whole 64-bit DLL.
pub fn exports(dll: &[u8]) -> Option<Exports<'_>> {
    let word = |at: usize| Some(u32::from_le_bytes(*dll.get(at..)?.first_chunk()?) as usize);
    let header = word(PE_HEADER_OFFSET)?;
    let sections = word(header + SECTION_COUNT)? & 0xFFFF;
    let offset_of = |address: usize| {
        (0..sections).map(|index| header + SECTION_TABLE + index * RECORD_BYTES).find_map(|row| {
            let (size, start, offset) = (word(row + 8)?, word(row + 12)?, word(row + 20)?);
            (start..start + size).contains(&address).then(|| offset + address - start)
        })
    };
    let directory = offset_of(word(header + EXPORT_DIRECTORY)?)?;
    let (count, list) = (word(directory + 24)?, offset_of(word(directory + 32)?)?);
    let name = |index: usize| {
        let text = dll.get(offset_of(word(list + 4 * index)?)?..)?;
        std::ffi::CStr::from_bytes_until_nul(text).ok()?.to_str().ok()
    };
    let names = (0..count).map(name).collect::<Option<_>>()?;
    Some(Exports { machine: word(header + MACHINE)? as u16, names })
}

const PAGE: u32 = 0x1000;
/// The unit of a file's layout, and the room for its headers.
const SECTOR: u32 = 0x200;

/// The DLL `name`, whose exports `names`, in order, are those of the DLL `target`.
pub fn build(name: &str, target: &str, machine: u16, names: &[&str]) -> Vec<u8> {
    let table = export_table(name, target, names);
    let size = table.len() as u32;
    let mut file = headers(machine, size);
    file.extend(table);
    file.resize((SECTOR + size.next_multiple_of(SECTOR)) as usize, 0);
    file
}

/// The only section, which is loaded at [`PAGE`]: the directory, three lists, and then the texts.
fn export_table(name: &str, target: &str, names: &[&str]) -> Vec<u8> {
    let count = names.len() as u32;
    let forwards_at = PAGE + RECORD_BYTES as u32;
    let (names_at, ordinals_at) = (forwards_at + 4 * count, forwards_at + 8 * count);
    let (texts_at, mut texts) = (ordinals_at + 2 * count, String::new());
    let mut add_text = |text: String| {
        let address = texts_at + texts.len() as u32;
        texts += &(text + "\0");
        address
    };
    let own_name = add_text(format!("{name}.dll"));
    let mut words = vec![0, 0, 0, own_name, 1, count, count, forwards_at, names_at, ordinals_at];
    words.extend(names.iter().map(|name| add_text(format!("{target}.{name}"))));
    words.extend(names.iter().map(|name| add_text(name.to_string())));
    let ordinals = (0..count as u16).flat_map(u16::to_le_bytes);
    words.into_iter().flat_map(u32::to_le_bytes).chain(ordinals).chain(texts.bytes()).collect()
}

fn headers(machine: u16, table_size: u32) -> Vec<u8> {
    const HEADER: usize = 0x40;
    let pair = |low: u16, high: u16| u32::from(low) | u32::from(high) << 16;
    let fields = [
        (0x00, u32::from_le_bytes(*b"PE\0\0")),
        (MACHINE, pair(machine, 1)), // one section
        (0x14, pair(0xF0, 0x2022)),  // the optional header's size; a large-address DLL
        (0x18, 0x20B),               // PE32+
        (0x30, 0x8000_0000),         // the preferred base, 0x1_8000_0000
        (0x34, 1),
        (0x38, PAGE),                                     // the alignment in memory
        (0x3C, SECTOR),                                   // the alignment in the file
        (0x40, pair(6, 0)),                               // the version of Windows
        (0x48, pair(6, 0)),                               // the version of the subsystem
        (0x50, PAGE + table_size.next_multiple_of(PAGE)), // the size of the image
        (0x54, SECTOR),                                   // the size of the headers
        (0x5C, pair(2, 0x160)),                           // graphical; any base, no executable data
        (0x84, 16),                                       // the number of directories
        (EXPORT_DIRECTORY, PAGE),
        (EXPORT_DIRECTORY + 4, table_size),
        (SECTION_TABLE, u32::from_le_bytes(*b".eda")),
        (SECTION_TABLE + 4, u32::from_le_bytes(*b"ta\0\0")),
        (SECTION_TABLE + 8, table_size), // the size and the address in memory
        (SECTION_TABLE + 12, PAGE),
        (SECTION_TABLE + 16, table_size.next_multiple_of(SECTOR)), // and in the file
        (SECTION_TABLE + 20, SECTOR),
        (SECTION_TABLE + 36, 0x4000_0040), // data, to be read only
    ];
    let mut bytes = vec![0; SECTOR as usize];
    bytes[..2].copy_from_slice(b"MZ");
    bytes[PE_HEADER_OFFSET] = HEADER as u8;
    for (offset, value) in fields {
        bytes[HEADER + offset..][..4].copy_from_slice(&value.to_le_bytes());
    }
    bytes
}
