//! What a ray or a shape meets. `accepts` is asked only about parts that it does meet.

use rapier3d_f64::parry::bounding_volume::BoundingVolume;
use rapier3d_f64::parry::query::{self, ShapeCastOptions};
use rapier3d_f64::prelude::*;

use super::scene::{Part, Scene};

/// A cast misses what it is this near to at its start, or only comes this near to at its end.
const CONTACT: Real = 1e-6;

/// Parts of which one is watched, one is loose, and both are tangible, can touch.
const WATCHED: u32 = 2;
const LOOSE: u32 = 4;
const TANGIBLE: u32 = 8;

/// Which volume of a part an overlap must reach. Any other value means its box in world axes.
const EXACT: u32 = 0;
const OWN_BOX: u32 = 1;

pub struct Hit {
    pub part: u32,
    pub distance: Real,
    pub normal: Vector,
    pub point: Vector,
}

fn is_between_ends(distance: Real, length: Real) -> bool {
    distance > CONTACT && distance < length - CONTACT
}

/// A negative margin asks for that much penetration.
fn is_within(margin: Real, pose: &Pose, shape: &dyn Shape, at: &Pose, other: &dyn Shape) -> bool {
    query::contact(pose, shape, at, other, margin.max(0.))
        .is_ok_and(|contact| contact.is_some_and(|contact| contact.dist <= margin))
}

impl Scene {
    fn sweep(
        &self,
        shape: &dyn Shape,
        pose: &Pose,
        by: Vector,
        part: &Part,
    ) -> Option<query::ShapeCastHit> {
        let (direction, length) = by.normalize_and_length();
        let options = ShapeCastOptions::with_max_time_of_impact(length);
        let (at, still) = (self.pose_of(part), Vector::ZERO);
        query::cast_shapes(&at, still, &*part.shape, pose, direction, shape, options).ok()?
    }

    pub fn cast_ray(&self, from: Vector, by: Vector, accepts: impl Fn(u32) -> bool) -> Option<Hit> {
        let (direction, length) = by.normalize_and_length();
        let ray = Ray::new(from, direction);
        let (part, hit) = self.index.find_best(
            length,
            |node, best| node.cast_ray(&ray, best),
            |id, best| {
                let part = &self.parts[id];
                let hit =
                    (part.shape).cast_ray_and_get_normal(&self.pose_of(part), &ray, best, true)?;
                (is_between_ends(hit.time_of_impact, length) && accepts(id)).then_some(hit)
            },
        )?;
        Some(Hit {
            part,
            distance: hit.time_of_impact,
            normal: hit.normal,
            point: ray.point_at(hit.time_of_impact),
        })
    }

    pub fn cast_shape(
        &self,
        shape: &dyn Shape,
        pose: &Pose,
        by: Vector,
        skipped_body: u32,
        accepts: impl Fn(u32) -> bool,
    ) -> Option<Hit> {
        let (direction, length) = by.normalize_and_length();
        let bounds = shape.compute_aabb(pose);
        let ray = Ray::new(bounds.center(), direction);
        let (id, hit) = self.index.find_best(
            length,
            |node, best| {
                let grown = node.aabb().add_half_extents(bounds.half_extents());
                grown.cast_local_ray(&ray, best, true).unwrap_or(Real::MAX)
            },
            |id, _| {
                let part = Some(&self.parts[id]).filter(|part| part.body != skipped_body)?;
                let hit = self.sweep(shape, pose, by, part)?;
                (is_between_ends(hit.time_of_impact, length) && accepts(id)).then_some(hit)
            },
        )?;
        let part = &self.parts[id];
        let distance = hit.time_of_impact;
        let at = self.pose_of(part);
        let (mut point, mut normal) = (at * hit.witness1, at.rotation * hit.normal1);
        if shape.as_ball().is_some_and(|ball| ball.radius > CONTACT) {
            // The cast only approaches a curved surface. This is exact.
            let centre = ray.point_at(distance);
            point = part.shape.project_point(&at, centre, true).point;
            normal = (centre - point).normalize_or(normal);
        }
        Some(Hit {
            part: id,
            distance,
            normal,
            point,
        })
    }

    pub fn overlap(
        &self,
        shape: &dyn Shape,
        pose: &Pose,
        margin: Real,
        volume: u32,
        skipped_body: u32,
    ) -> Vec<u32> {
        let bounds = shape.compute_aabb(pose).loosened(margin.max(0.));
        let reaches = |&id: &u32| {
            let part = &self.parts[id];
            if part.body == skipped_body {
                return false;
            }
            let at = self.pose_of(part);
            let own_box = || Cuboid::new(part.shape.compute_local_aabb().half_extents());
            part.shape.compute_aabb(&at).intersects(&bounds)
                && match volume {
                    EXACT => is_within(margin, pose, shape, &at, &*part.shape),
                    OWN_BOX => is_within(margin, pose, shape, &at, &own_box()),
                    _ => true,
                }
        };
        self.index.intersect_aabb(&bounds).filter(reaches).collect()
    }

    /// Pairs of a part of the body and another that it touches, or passed while it came by `travel`.
    pub fn touching(&self, body: u32, margin: Real, travel: Vector) -> Vec<u32> {
        let own = &self.bodies[body].parts;
        let path_of = |part: &Part| {
            let now = part
                .shape
                .compute_aabb(&self.pose_of(part))
                .loosened(margin);
            now.merged(&now.translated(-travel))
        };
        let (mut whole, mut all_flags) = (Aabb::new_invalid(), 0);
        for &id in own {
            whole.merge(&path_of(&self.parts[id]));
            all_flags |= self.parts[id].flags;
        }
        let can_touch = |a: u32, b: u32| {
            (a | b) & (WATCHED | LOOSE) == WATCHED | LOOSE && a & b & TANGIBLE != 0
        };
        let mut pairs = Vec::new();
        for other_id in self.index.intersect_aabb(&whole) {
            let other = &self.parts[other_id];
            if other.body == body || !can_touch(all_flags, other.flags) {
                continue;
            }
            let other_pose = self.pose_of(other);
            let bounds = other.shape.compute_aabb(&other_pose);
            for &id in own {
                let part = &self.parts[id];
                let pose = self.pose_of(part);
                let passed = || {
                    let start = Pose::from_translation(-travel) * pose;
                    travel.length() > margin
                        && self
                            .sweep(&*part.shape, &start, travel, other)
                            .is_some_and(|hit| hit.time_of_impact > margin)
                };
                if can_touch(part.flags, other.flags)
                    && path_of(part).intersects(&bounds)
                    && (is_within(margin, &pose, &*part.shape, &other_pose, &*other.shape)
                        || passed()
                        || travel != Vector::ZERO && self.dynamics.have_collided(id, other_id))
                {
                    pairs.extend([id, other_id]);
                }
            }
        }
        pairs
    }
}
