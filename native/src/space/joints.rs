//! Rapier's generic joint, from which the engine builds each of its constraints and movers.

use rapier3d_f64::prelude::*;

use super::dynamics::Dynamics;
use super::scene::Slots;

pub type Joints = Slots<ImpulseJointHandle>;

const AXES: [JointAxis; 6] = [
    JointAxis::LinX,
    JointAxis::LinY,
    JointAxis::LinZ,
    JointAxis::AngX,
    JointAxis::AngY,
    JointAxis::AngZ,
];

pub struct Motor {
    pub position: Real,
    pub velocity: Real,
    pub stiffness: Real,
    pub damping: Real,
    pub max_force: Real,
}

impl Dynamics {
    /// `locked` and `coupled` have a bit for each of `AXES`.
    pub fn set_joint(&mut self, id: u32, ends: [(u32, Pose); 2], locked: u32, coupled: u32) {
        self.remove_joint(id);
        let mask = |bits| JointAxesMask::from_bits_truncate(bits as u8);
        let joint = GenericJointBuilder::new(mask(locked))
            .coupled_axes(mask(coupled))
            .local_frame1(ends[0].1)
            .local_frame2(ends[1].1);
        let [first, second] = ends.map(|(body, _)| self.rigid(body));
        // Rapier's usual few passes leave a motor far short, where it swings a load about a far axis.
        for handle in [first, second].into_iter().filter(|_| locked != 0) {
            self.world.bodies[handle].set_additional_pgs_iterations(60);
        }
        *self.joints.slot(id) = Some(self.world.insert_impulse_joint(first, second, joint));
    }

    pub fn remove_joint(&mut self, id: u32) {
        if let Some(handle) = self.joints.slot(id).take() {
            self.world.remove_impulse_joint(handle);
        }
    }

    fn change_joint(&mut self, id: u32, change: impl FnOnce(&mut GenericJoint)) {
        if let Some(joint) = self.world.impulse_joints.get_mut(self.joints[id], true) {
            change(&mut joint.data);
        }
    }

    pub fn set_limits(&mut self, id: u32, axis: u32, limits: [Real; 2]) {
        self.change_joint(id, |joint| {
            joint.set_limits(AXES[axis as usize], limits);
        });
    }

    pub fn set_motor(&mut self, id: u32, axis: u32, motor: Motor) {
        let axis = AXES[axis as usize];
        self.change_joint(id, |joint| {
            joint
                .set_motor_model(axis, MotorModel::ForceBased)
                .set_motor(
                    axis,
                    motor.position,
                    motor.velocity,
                    motor.stiffness,
                    motor.damping,
                )
                .set_motor_max_force(axis, motor.max_force);
        });
    }
}
