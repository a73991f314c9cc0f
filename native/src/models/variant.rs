//! rbx-dom's explicit JSON form, with strings for the numbers that JSON cannot carry to
//! JavaScript: "inf", "-inf", "nan", and the digits of an integer past 2^53.

use rbx_dom_weak::types::{Attributes, Variant};
use serde::{Deserialize, Serialize};
use serde_json::Value as Json;
use serde_value::Value;

use super::{Result, brick_colors};

const MAX_SAFE_INTEGER: u64 = (1 << 53) - 1;

pub fn to_json(value: &impl Serialize) -> Result<Json> {
    Ok(serde_json::to_value(spell_numbers(serde_value::to_value(
        value,
    )?))?)
}

fn spell_numbers(value: Value) -> Value {
    match value {
        Value::F32(number) => spell_numbers(Value::F64(number.into())),
        Value::F64(number) if !number.is_finite() => {
            Value::String(number.to_string().to_lowercase())
        }
        Value::I64(number) if number.unsigned_abs() > MAX_SAFE_INTEGER => {
            Value::String(number.to_string())
        }
        Value::U64(number) if number > MAX_SAFE_INTEGER => Value::String(number.to_string()),
        Value::Option(Some(inner)) | Value::Newtype(inner) => spell_numbers(*inner),
        other => map_parts(other, spell_numbers),
    }
}

pub fn from_json(json: &Json) -> Result<Variant> {
    if let Some(Json::Object(entries)) = json.get("Attributes") {
        let mut attributes = Attributes::new();
        for (name, entry) in entries {
            attributes.insert(name.clone(), from_json(entry)?);
        }
        return Ok(attributes.into());
    }
    if let Some(number) = json.get("BrickColor").and_then(Json::as_i64) {
        let known = serde_json::json!({ "BrickColor": brick_colors::known_or_grey(number) });
        return Ok(Variant::deserialize(known)?);
    }
    // Strings are taken for numbers only where text does not fit, so "inf" can still be text.
    match Variant::deserialize(json) {
        Ok(variant) => Ok(variant),
        Err(_) => Ok(read_numbers(serde_value::to_value(json)?).deserialize_into()?),
    }
}

fn read_numbers(value: Value) -> Value {
    match value {
        Value::String(text) => (text.parse().map(Value::I64).ok())
            .or_else(|| text.parse().map(Value::U64).ok())
            .or_else(|| text.parse().map(Value::F64).ok())
            .unwrap_or(Value::String(text)),
        other => map_parts(other, read_numbers),
    }
}

fn map_parts(value: Value, change: fn(Value) -> Value) -> Value {
    match value {
        Value::Seq(items) => Value::Seq(items.into_iter().map(change).collect()),
        Value::Map(fields) => Value::Map(
            fields
                .into_iter()
                .map(|(key, field)| (key, change(field)))
                .collect(),
        ),
        other => other,
    }
}
