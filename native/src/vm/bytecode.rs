//! Compiles Luau, and keeps the bytecode on disk between runs.

use std::ffi::{c_char, c_int};
use std::fs;
use std::path::Path;

use mlua::ffi;
use xxhash_rust::xxh3::{Xxh3, xxh3_128};

/// Raise this when the compiler's options or the layout of a cache file change.
const CACHE_VERSION: u8 = 2;

/// Below this, compiling is quicker than opening a file.
const WORTH_CACHING_BYTES: usize = 200;

/// The bytecode, or the syntax error in the form that `luau_load` reports.
pub fn compile(source: &[u8]) -> Vec<u8> {
    compile_with(source, false, 1)
}

fn compile_with(source: &[u8], is_covered: bool, optimization: c_int) -> Vec<u8> {
    // Without this list, `script.Parent.Foo` would be read once, when the chunk loads.
    let mutable_globals: [*const c_char; 8] = [
        c"Game".as_ptr(),
        c"Workspace".as_ptr(),
        c"game".as_ptr(),
        c"plugin".as_ptr(),
        c"script".as_ptr(),
        c"shared".as_ptr(),
        c"workspace".as_ptr(),
        std::ptr::null(),
    ];
    let mut options = ffi::lua_CompileOptions::default();
    options.mutableGlobals = mutable_globals.as_ptr();
    options.optimizationLevel = optimization;
    options.coverageLevel = is_covered.into();
    // Level 2 keeps the names of variables, by which a leak says what holds it.
    options.debugLevel = if is_covered { 2 } else { 1 };
    options.vectorLib = c"Vector3".as_ptr();
    options.vectorCtor = c"new".as_ptr();
    options.vectorType = c"Vector3".as_ptr();
    // SAFETY: every pointer in the options outlives the call.
    unsafe { ffi::luau_compile(source, options) }
}

/// Binds the bytecode to its source and compiler. Luau trusts bytecode, so damage must not pass.
fn seal(source: &[u8], bytecode: &[u8]) -> [u8; 16] {
    let mut hash = Xxh3::new();
    hash.update(&[CACHE_VERSION]);
    hash.update(ffi::luau_version().unwrap_or_default().as_bytes());
    hash.update(&source.len().to_le_bytes());
    hash.update(source);
    hash.update(bytecode);
    hash.digest128().to_le_bytes()
}

/// One file per chunk name, so that edits replace entries and the cache does not grow with time.
pub fn compile_cached(
    folder: &Path,
    chunk_name: &[u8],
    source: &[u8],
    is_covered: bool,
) -> Vec<u8> {
    if chunk_name.is_empty() {
        // It is data, in which looking for constants to fold takes longer than all the rest.
        return compile_with(source, is_covered, 0);
    }
    if source.len() < WORTH_CACHING_BYTES {
        return compile_with(source, is_covered, 1);
    }
    let suffix = if is_covered { "-covered" } else { "" };
    let file = folder.join(format!("{:032x}{suffix}", xxh3_128(chunk_name)));
    if let Ok(stored) = fs::read(&file)
        && let Some((stored_seal, bytecode)) = stored.split_first_chunk()
        && *stored_seal == seal(source, bytecode)
    {
        return bytecode.to_vec();
    }
    let bytecode = compile_with(source, is_covered, 1);
    // A torn or failed write costs only a compilation next time: the seal will not match.
    let entry = [&seal(source, &bytecode), bytecode.as_slice()].concat();
    let _ = fs::write(&file, &entry)
        .or_else(|_| fs::create_dir_all(folder).and_then(|()| fs::write(&file, &entry)));
    bytecode
}
