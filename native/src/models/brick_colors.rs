//! Roblox reads a number that is no BrickColor as Medium stone grey. The decoders would refuse the
//! whole file, or drop all of an instance's attributes, so such numbers are replaced for them.

use std::collections::HashSet;

use rbx_dom_weak::types::{Attributes, BrickColor, Variant, VariantType};

const FALLBACK: u32 = BrickColor::MediumStoneGrey as u32;

const FILE_HEADER_BYTES: usize = 32;
const CHUNK_HEADER_BYTES: usize = 16;
const ZSTD_MARK: &[u8] = &[0x28, 0xb5, 0x2f, 0xfd];
const PROPERTY_TYPE: u8 = 0x0b;
const ATTRIBUTE_TYPE: u8 = 0x0e;

pub fn known_or_grey(number: i64) -> u32 {
    let color = number.try_into().ok().and_then(BrickColor::from_number);
    color.map_or(FALLBACK, |color| color as u32)
}

fn length_at(bytes: &[u8], at: usize) -> Option<usize> {
    Some(u32::from_le_bytes(*bytes.get(at..)?.first_chunk()?) as usize)
}

/// A `PROP` chunk holds a class, a name, a type, and numbers whose bytes are interleaved.
fn mend_property(chunk: &mut [u8]) -> Option<()> {
    let type_at = 8 + length_at(chunk, 4)?;
    let (&mut kind, values) = chunk.get_mut(type_at..)?.split_first_mut()?;
    let count = values.len() / 4;
    for index in (0..count).filter(|_| kind == PROPERTY_TYPE) {
        let places = [0, 1, 2, 3].map(|byte| byte * count + index);
        let number = u32::from_be_bytes(places.map(|place| values[place]));
        for (place, byte) in places
            .iter()
            .zip(known_or_grey(number.into()).to_be_bytes())
        {
            values[*place] = byte;
        }
    }
    Some(())
}

/// The same file, uncompressed. Nothing if it is damaged in another way.
pub fn mend_binary(bytes: &[u8]) -> Option<Vec<u8>> {
    let (header, mut rest) = bytes.split_at_checked(FILE_HEADER_BYTES)?;
    let mut mended = header.to_vec();
    while let Some((header, body)) = rest.split_at_checked(CHUNK_HEADER_BYTES) {
        let (packed, length) = (length_at(header, 4)?, length_at(header, 8)?);
        let stored;
        (stored, rest) = body.split_at_checked(if packed == 0 { length } else { packed })?;
        let mut chunk = match packed {
            0 => stored.to_vec(),
            _ if stored.starts_with(ZSTD_MARK) => zstd::bulk::decompress(stored, length).ok()?,
            _ => lz4_flex::block::decompress(stored, length).ok()?,
        };
        if header.starts_with(b"PROP") {
            mend_property(&mut chunk);
        }
        mended.extend([&header[..4], &[0; 4], &header[8..], &chunk].concat());
    }
    Some(mended)
}

/// XML stores a BrickColor as an `int`, so only the property's name tells one.
pub fn mend_xml(bytes: &[u8]) -> Option<Vec<u8>> {
    const OPENING: &str = "<int name=\"";
    let classes = rbx_reflection_database::get_bundled().classes.values();
    let names: HashSet<&str> = classes
        .flat_map(|class| class.properties.values())
        .filter(|property| property.data_type.ty() == VariantType::BrickColor)
        .map(|property| property.name)
        .collect();
    let mend = |part: &str| {
        let (name, rest) = part.split_once("\">")?;
        let (number, rest) = rest.split_once('<')?;
        let number = known_or_grey(number.trim().parse().ok()?);
        (names.contains(name)).then(|| format!("{name}\">{number}<{rest}"))
    };
    // `Value` is also the number of an IntValue, which old files store as an `int`.
    let mut is_color_value = false;
    let parts = str::from_utf8(bytes).ok()?.split(OPENING).map(|part| {
        let is_meant = is_color_value || !part.starts_with("Value\"");
        if let Some((_, item)) = part.rsplit_once("<Item ") {
            is_color_value = item.starts_with("class=\"BrickColorValue\"");
        }
        let mended = is_meant.then(|| mend(part)).flatten();
        mended.unwrap_or_else(|| part.to_owned())
    });
    Some(parts.collect::<Vec<_>>().join(OPENING).into_bytes())
}

/// The decoders leave attributes as bytes when they cannot read one of them.
pub fn mend_attributes(bytes: &[u8]) -> Option<Variant> {
    let mut bytes = bytes.to_vec();
    loop {
        let error = match Attributes::from_reader(bytes.as_slice()) {
            Ok(attributes) => return Some(attributes.into()),
            Err(error) => error.to_string(),
        };
        let (_, number) = error.split_once("invalid BrickColor value: ")?;
        let odd = [
            &[ATTRIBUTE_TYPE][..],
            &number.parse::<u32>().ok()?.to_le_bytes(),
        ]
        .concat();
        let at = bytes.windows(odd.len()).position(|each| each == odd)?;
        bytes[at + 1..][..4].copy_from_slice(&FALLBACK.to_le_bytes());
    }
}
