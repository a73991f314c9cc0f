//! The binary and XML formats. A place and a model differ only in what they hold.

use rbx_dom_weak::WeakDom;
use rbx_xml::{DecodeOptions, DecodePropertyBehavior, EncodeOptions, EncodePropertyBehavior};

use super::{Result, brick_colors};

const BINARY_MARK: &[u8] = b"<roblox!";

/// Where a binary header counts its classes and its instances.
const HEADER_COUNTS: std::ops::Range<usize> = 16..24;
const MAX_INSTANCES: u32 = 10_000_000;

pub fn decode(bytes: &[u8]) -> Result<WeakDom> {
    decode_as_it_is(bytes).or_else(|error| {
        let mended = match error.to_string().contains("valid BrickColor") {
            true if bytes.starts_with(BINARY_MARK) => brick_colors::mend_binary(bytes),
            true => brick_colors::mend_xml(bytes),
            false => None,
        };
        decode_as_it_is(&mended.ok_or(error)?)
    })
}

/// Tells the format by its first bytes, as Studio does.
fn decode_as_it_is(bytes: &[u8]) -> Result<WeakDom> {
    if !bytes.starts_with(BINARY_MARK) {
        let options = DecodeOptions::new().property_behavior(DecodePropertyBehavior::ReadUnknown);
        return Ok(rbx_xml::from_reader(bytes, options)?);
    }
    // The decoder reserves memory for whatever the header claims.
    let (counts, _) = bytes.get(HEADER_COUNTS).unwrap_or_default().as_chunks();
    if counts
        .iter()
        .any(|count| u32::from_le_bytes(*count) > MAX_INSTANCES)
    {
        return Err(
            format!("Its header claims more than the limit of {MAX_INSTANCES} instances").into(),
        );
    }
    Ok(rbx_binary::from_reader(bytes)?)
}

pub fn encode_binary(dom: &WeakDom) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    rbx_binary::to_writer(&mut bytes, dom, dom.root().children())?;
    Ok(bytes)
}

pub fn encode_xml(dom: &WeakDom) -> Result<Vec<u8>> {
    let options = EncodeOptions::new().property_behavior(EncodePropertyBehavior::WriteUnknown);
    let mut bytes = Vec::new();
    rbx_xml::to_writer(&mut bytes, dom, dom.root().children(), options)?;
    Ok(bytes)
}
