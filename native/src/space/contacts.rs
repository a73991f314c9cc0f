//! What happens where two parts meet.

use rapier3d_f64::prelude::*;
use rustc_hash::FxHashSet;

use super::scene::{Body, Part, Slots};

pub struct Contacts<'a> {
    pub parts: &'a Slots<Part>,
    pub bodies: &'a Slots<Body>,
    /// Pairs that pass through each other, the lower id first.
    pub exempt: &'a FxHashSet<(u32, u32)>,
}

fn weighted(a: Real, a_weight: Real, b: Real, b_weight: Real) -> Real {
    (a * a_weight + b * b_weight) / (a_weight + b_weight).max(Real::EPSILON)
}

impl PhysicsHooks for Contacts<'_> {
    fn filter_contact_pair(&self, pair: &PairFilterContext) -> Option<SolverFlags> {
        let [a, b] = [pair.collider1, pair.collider2].map(|it| pair.colliders[it].user_data as u32);
        (!self.exempt.contains(&(a.min(b), a.max(b))))
            .then_some(SolverFlags::COMPUTE_RIGID_IMPULSES)
    }

    fn modify_solver_contacts(&self, pair: &mut ContactModificationContext) {
        let parts = [pair.collider1, pair.collider2]
            .map(|it| &self.parts[pair.colliders[it].user_data as u32]);
        let [a, b] = parts.map(|part| part.surface);
        let bodies = parts.map(|part| &self.bodies[part.body]);
        let Some(contact) = pair.rigid_mut() else {
            return;
        };
        *contact.friction = weighted(a.friction, a.friction_weight, b.friction, b.friction_weight);
        *contact.restitution = weighted(a.bounce, a.bounce_weight, b.bounce, b.bounce_weight);
        for point in contact.solver_contacts.iter_mut() {
            let [belt_a, belt_b] = bodies.map(|Body { pose, motion, .. }| {
                motion.belt[0] + motion.belt[1].cross(point.anchor1 - pose.translation)
            });
            point.tangent_velocity = belt_a - belt_b;
        }
    }
}
