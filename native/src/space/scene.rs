//! Parts, in rigid groups. Rapier's own index misses what has moved since its last step, and costs
//! a step for every change, so queries have one of their own, which is mended when it is next read.

use rapier3d_f64::parry::bounding_volume::BoundingVolume;
use rapier3d_f64::parry::partitioning::Bvh;
use rapier3d_f64::prelude::*;

use super::dynamics::{Dynamics, Motion};

/// A body that has moved once may then move by this much, and keep its place in the index.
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
    pub flags: u32,
    pub surface: Surface,
}

#[derive(Default)]
pub struct Body {
    pub pose: Pose,
    pub parts: Vec<u32>,
    pub motion: Motion,
    is_stale: bool,
    /// Where the index has all its parts, and by how much it has grown their bounds.
    indexed: Option<(Pose, Real)>,
    /// No point of it is farther from its origin.
    radius: Real,
}

impl Body {
    /// No point of it has come farther than this from where `pose` puts it.
    fn drift_from(&self, pose: &Pose) -> Real {
        let (now, then) = (self.pose.rotation, pose.rotation);
        let turn = (now - then).length().min((now + then).length());
        self.pose.translation.distance(pose.translation) + 2. * turn * self.radius
    }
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

    /// Where a part is in the world.
    pub fn pose_of(&self, part: &Part) -> Pose {
        self.bodies[part.body].pose * part.offset
    }

    pub fn set_pose(&mut self, id: u32, pose: Pose) {
        let body = self.bodies.slot(id).get_or_insert_default();
        body.pose = pose;
        let is_indexed = (body.indexed).is_some_and(|(at, slack)| body.drift_from(&at) <= slack);
        if !is_indexed && !std::mem::replace(&mut body.is_stale, true) {
            self.stale.push(id);
        }
    }

    pub fn set_belt(&mut self, id: u32, belt: [Vector; 2]) {
        if std::mem::replace(&mut self.body(id).motion.belt, belt) != belt {
            // Rapier wakes only what touches a collider that has changed.
            for &part in &self.bodies[id].parts {
                self.dynamics.changed_parts.add(part);
            }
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
        body.indexed = None;
        let sphere = part.shape.compute_bounding_sphere(&part.offset);
        body.radius = body.radius.max(sphere.center.length() + sphere.radius);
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
            let slack = body.indexed.map_or(0., |_| SLACK);
            body.indexed = Some((body.pose, slack));
            for &id in &body.parts {
                let Part { shape, offset, .. } = &self.parts[id];
                let bounds = shape.compute_aabb(&(body.pose * *offset));
                self.index.remove(id);
                self.index.insert(bounds.loosened(slack), id);
            }
        }
    }
}
