//! A tree as a flat list, parents first. Instances name each other by their place in it.

use std::collections::{BTreeMap, HashMap};

use rbx_dom_weak::types::{Content, Ref, Variant};
use rbx_dom_weak::{InstanceBuilder, WeakDom};
use serde::{Deserialize, Serialize};
use serde_json::Value as Json;

use super::{Result, brick_colors, variant};

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Row {
    name: String,
    class_name: String,
    /// None at the top level.
    parent: Option<usize>,
    properties: BTreeMap<String, Json>,
    references: BTreeMap<String, usize>,
}

pub fn flatten(dom: &WeakDom) -> Result<Vec<Row>> {
    let instances: Vec<_> = dom.descendants().skip(1).collect();
    let places: HashMap<Ref, usize> = instances
        .iter()
        .map(|each| each.referent())
        .zip(0..)
        .collect();
    let mut rows = Vec::with_capacity(instances.len());
    for instance in instances {
        let mut row = Row {
            name: instance.name.clone(),
            class_name: instance.class.to_string(),
            parent: places.get(&instance.parent()).copied(),
            properties: BTreeMap::new(),
            references: BTreeMap::new(),
        };
        for (name, value) in &instance.properties {
            let mended = match value {
                Variant::BinaryString(bytes) if name.starts_with("Attributes") => {
                    brick_colors::mend_attributes(bytes.as_ref())
                }
                _ => None,
            };
            let value = mended.as_ref().unwrap_or(value);
            match target_of(value).map(|target| places.get(&target)) {
                Some(Some(&place)) => drop(row.references.insert(name.to_string(), place)),
                // A reference to nothing is the same as none.
                Some(None) => {}
                None => drop(
                    row.properties
                        .insert(name.to_string(), variant::to_json(value)?),
                ),
            }
        }
        rows.push(row);
    }
    Ok(rows)
}

fn target_of(value: &Variant) -> Option<Ref> {
    match value {
        Variant::Ref(target) => Some(*target),
        Variant::Content(content) => content.as_object(),
        _ => None,
    }
}

/// The top-level instances become the children of the root.
pub fn assemble(rows: Vec<Row>) -> Result<WeakDom> {
    let mut dom = WeakDom::new(InstanceBuilder::new("DataModel"));
    let referents: Vec<Ref> = rows.iter().map(|_| Ref::new()).collect();
    for (row, &referent) in rows.into_iter().zip(&referents) {
        let mut builder = InstanceBuilder::new(&row.class_name)
            .with_referent(referent)
            .with_name(&row.name);
        for (name, json) in &row.properties {
            let value = variant::from_json(json)
                .map_err(|cause| format!("Property `{name}` of `{}`: {cause}", row.name))?;
            builder.add_property(name, value);
        }
        for (name, &place) in &row.references {
            builder.add_property(name, reference(&row.class_name, name, referents[place]));
        }
        let parent = row.parent.map_or(dom.root_ref(), |place| referents[place]);
        dom.insert(parent, builder);
    }
    Ok(dom)
}

/// A `Content` property can point at an instance too.
fn reference(class_name: &str, property: &str, target: Ref) -> Variant {
    let database = rbx_reflection_database::get_bundled();
    let content = Variant::from(Content::from_referent(target));
    let descriptor = database.classes.get(class_name).and_then(|class| {
        database
            .superclasses_iter(class)
            .find_map(|class| class.properties.get(property))
    });
    match descriptor {
        Some(descriptor) if descriptor.data_type.ty() == content.ty() => content,
        _ => Variant::Ref(target),
    }
}
