//! Geometry, rigid bodies and navigation meshes for the engine. `engine/space.d.ts` describes each
//! function. They live outside Luau's heap, so Luau holds only numbers, and they go after each job.

mod contacts;
mod dynamics;
mod functions;
mod joints;
mod memory;
mod navigation;
mod queries;
mod scene;
mod shapes;
mod stack;

pub use functions::{clear, push_table};
pub use memory::{Counting, set_limit};
