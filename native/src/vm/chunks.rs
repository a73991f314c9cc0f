//! Finds a chunk's bytecode by its key: in memory, in the library, in a file, or from the tool.

use std::cell::RefCell;
use std::collections::HashMap;

use std::path::{Path, PathBuf};
use std::rc::Rc;

use mmap_rs::MmapOptions;

use super::{bytecode, channel, coverage};

/// A chunk that this many jobs in a row did not use is dropped, which keeps memory flat.
const JOBS_REMEMBERED: u64 = 16;

#[derive(Clone)]
pub struct Chunk {
    pub bytecode: Rc<[u8]>,
    /// Whether its source starts with `--!native`.
    pub asks_for_native: bool,
    /// The id of its script, if the bytecode counts the lines that run.
    pub covered: Option<u32>,
}

#[derive(Default)]
struct Chunks {
    library: HashMap<&'static [u8], &'static [u8]>,
    cache_folder: PathBuf,
    compiled: HashMap<Vec<u8>, (Chunk, u64)>,
    offered: Offers,
    job: u64,
}

/// Sources that the tool sent unasked, by key, each with the job in which it came.
type Offers = HashMap<Vec<u8>, (Vec<u8>, u64)>;

thread_local! {
    static CHUNKS: RefCell<Chunks> = RefCell::default();
}

/// A job reads little of the library, and copying all of it would be a third of a boot.
fn map_for_good(path: &Path) -> Result<&'static [u8], mmap_rs::Error> {
    let file = std::fs::File::open(path)?;
    let length = file.metadata()?.len() as usize;
    // SAFETY: a build or an upgrade replaces the file, and never writes into it.
    let mapping = unsafe { MmapOptions::new(length)?.with_file(&file, 0) }.map()?;
    Ok(&Box::leak(Box::new(mapping))[..length])
}

pub fn open(library_file: &Path, cache_folder: PathBuf) -> std::io::Result<()> {
    let mut frames = map_for_good(library_file).map_err(std::io::Error::other)?;
    let mut library = HashMap::with_capacity(2048);
    while let Some((header, rest)) = frames.split_at_checked(channel::HEADER_BYTES) {
        let (key_length, source_length) = channel::lengths(header);
        let (entry, rest) = rest
            .split_at_checked(key_length + source_length)
            .ok_or(std::io::ErrorKind::UnexpectedEof)?;
        library.insert(&entry[..key_length], &entry[key_length..]);
        frames = rest;
    }
    CHUNKS.set(Chunks {
        library,
        cache_folder,
        ..Chunks::default()
    });
    Ok(())
}

fn asks_for_native(source: &[u8]) -> bool {
    source
        .split(|&byte| byte == b'\n')
        .take_while(|line| line.starts_with(b"--"))
        .any(|line| line.trim_ascii_end() == b"--!native")
}

/// Reads the file that a key like `file/ID/PATH` names, unless it needs the tool to decode it.
fn read_plain_file(key: &[u8]) -> Option<Vec<u8>> {
    let (_, path) = str::from_utf8(key)
        .ok()?
        .strip_prefix("file/")?
        .split_once('/')?;
    let text = std::fs::read_to_string(path).ok()?;
    (!text.starts_with('\u{feff}') && !text.contains('\0')).then(|| text.into_bytes())
}

fn fetch(chunks: &mut Chunks, key: &[u8], chunk_name: &[u8]) -> Result<Vec<u8>, Vec<u8>> {
    // The tool adds the counters of branches to a script that is covered.
    let at_hand = match coverage::covered_script(key) {
        Some(_) => chunks.offered.remove(key).map(|(source, _)| source),
        None => read_plain_file(key),
    };
    if let Some(source) = at_hand {
        channel::send(channel::READ, key, chunk_name);
        return Ok(source);
    }
    let reply = channel::fetch(key, chunk_name, |offer| {
        chunks.offered.insert(offer.label, (offer.body, chunks.job));
    });
    if reply.kind == channel::CHUNK {
        Ok(reply.body)
    } else {
        Err(reply.body)
    }
}

/// The chunk, or the tool's reason for having none.
pub fn find(key: &[u8], chunk_name: &[u8]) -> Result<Chunk, Vec<u8>> {
    CHUNKS.with_borrow_mut(|chunks| {
        if let Some((chunk, last_used)) = chunks.compiled.get_mut(key) {
            *last_used = chunks.job;
            return Ok(chunk.clone());
        }
        let fetched;
        let (source, cache_name) = match chunks.library.get(key) {
            Some(source) => (*source, key),
            None => {
                fetched = fetch(chunks, key, chunk_name)?;
                (fetched.as_slice(), chunk_name)
            }
        };
        let covered = coverage::covered_script(key);
        let folder = &chunks.cache_folder;
        let chunk = Chunk {
            bytecode: bytecode::compile_cached(folder, cache_name, source, covered.is_some())
                .into(),
            covered,
            asks_for_native: asks_for_native(source),
        };
        chunks
            .compiled
            .insert(key.to_vec(), (chunk.clone(), chunks.job));
        Ok(chunk)
    })
}

/// Call this when other scripts are to be covered.
pub fn forget_miscompiled() {
    CHUNKS.with_borrow_mut(|chunks| {
        chunks
            .compiled
            .retain(|key, (chunk, _)| chunk.covered == coverage::covered_script(key));
    });
}

/// Call this between jobs.
pub fn forget_unused() {
    CHUNKS.with_borrow_mut(|chunks| {
        chunks.job += 1;
        let oldest = chunks.job.saturating_sub(JOBS_REMEMBERED);
        chunks
            .compiled
            .retain(|_, (_, last_used)| *last_used >= oldest);
        chunks.offered.retain(|_, (_, came)| *came >= oldest);
    });
}
