//! Parts, in rigid groups. Rapier's own index misses what has moved since its last step, and costs
//! a step for every change, so queries have one of their own, which is mended when it is next read.

use rapier3d_f64::parry::partitioning::Bvh;
use rapier3d_f64::prelude::*;

use super::dynamics::{Dynamics, Motion};

/// A part that moves by less than this keeps its place in the index.
const SLACK: Real = 2.;

/// Its contacts push.
pub const SOLID: u32 = 1;

#[derive(Clone, Copy)]
pub struct Surface {
    pub friction: Real,
    pub friction_weight: Real,
    pub bounce: Real,
    pub bounce_weight: Real,
    pub groups: InteractionGroups,
}

pub struct Part {
    pub body: u32,
    pub shape: SharedShape,
    /// From its body.
    pub offset: Pose,
    /// In the world, as of the last `refresh`.
    pub pose: Pose,
    pub flags: u32,
    pub surface: Surface,
}

#[derive(Default)]
pub struct Body {
    pub pose: Pose,
    pub parts: Vec<u32>,
    pub motion: Motion,
    is_stale: bool,
}

/// Values by small ids, which the engine chooses and reuses.
pub struct Slots<T>(Vec<Option<T>>);

impl<T> Default for Slots<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> Slots<T> {
    pub fn get(&self, id: u32) -> Option<&T> {
        self.0.get(id as usize)?.as_ref()
    }

    pub fn slot(&mut self, id: u32) -> &mut Option<T> {
        if self.0.len() <= id as usize {
            self.0.resize_with(id as usize + 1, || None);
        }
        &mut self.0[id as usize]
    }
}

impl<T> std::ops::Index<u32> for Slots<T> {
    type Output = T;

    fn index(&self, id: u32) -> &T {
        self.get(id).unwrap()
    }
}

#[derive(Default)]
pub struct Scene {
    pub parts: Slots<Part>,
    pub bodies: Slots<Body>,
    pub index: Bvh,
    pub dynamics: Dynamics,
    stale: Vec<u32>,
}

impl Scene {
    /// The body, made if it is new.
    pub fn body(&mut self, id: u32) -> &mut Body {
        self.dynamics.changed_bodies.add(id);
        self.bodies.slot(id).get_or_insert_default()
    }

    pub fn set_pose(&mut self, id: u32, pose: Pose) {
        let body = self.bodies.slot(id).get_or_insert_default();
        body.pose = pose;
        if !std::mem::replace(&mut body.is_stale, true) {
            self.stale.push(id);
        }
    }

    /// Its parts must have gone already.
    pub fn remove_body(&mut self, id: u32) {
        self.dynamics.changed_bodies.add(id);
        *self.bodies.slot(id) = None;
    }

    pub fn set_part(&mut self, id: u32, part: Part) {
        self.remove_part(id);
        let body = self.body(part.body);
        body.parts.push(id);
        let pose = body.pose;
        self.set_pose(part.body, pose);
        *self.parts.slot(id) = Some(part);
    }

    pub fn remove_part(&mut self, id: u32) {
        self.dynamics.changed_parts.add(id);
        let Some(part) = self.parts.slot(id).take() else {
            return;
        };
        self.index.remove(id);
        let siblings = &mut self.body(part.body).parts;
        siblings.swap_remove(siblings.iter().rposition(|&other| other == id).unwrap());
    }

    pub fn refresh(&mut self) {
        for id in self.stale.drain(..) {
            let Some(body) = self.bodies.slot(id) else {
                continue;
            };
            body.is_stale = false;
            for &id in &body.parts {
                let part = self.parts.slot(id).as_mut().unwrap();
                part.pose = body.pose * part.offset;
                let bounds = part.shape.compute_aabb(&part.pose);
                self.index
                    .reinsert_or_update_with_change_detection(bounds, id, SLACK);
            }
        }
    }
}
