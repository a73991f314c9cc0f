//! Frames to and from the tool, over standard input and output. `src/vm/frames.ts` is the other end.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::fs::File;
use std::io::{Read, Write, stdin, stdout};
use std::sync::{LazyLock, Mutex};

pub const JOB: u8 = b'J';
pub const COVER: u8 = b'V';
pub const CHUNK: u8 = b'C';
pub const OFFER: u8 = b'O';
pub const FETCH: u8 = b'F';
pub const READ: u8 = b'R';
pub const EVENT: u8 = b'E';
pub const DONE: u8 = b'D';
pub const ABORT: u8 = b'A';

pub struct Frame {
    pub kind: u8,
    pub label: Vec<u8>,
    pub body: Vec<u8>,
}

/// The kind, then the lengths of the label and of the body.
pub const HEADER_BYTES: usize = 9;

const FLUSH_BYTES: usize = 64 << 10;

static OUTBOX: Mutex<Vec<u8>> = Mutex::new(Vec::new());

/// Standard output without Rust's line buffer, which would split a write at its last newline.
static OUTPUT: LazyLock<std::io::Result<File>> = LazyLock::new(|| {
    #[cfg(unix)]
    let output = std::os::fd::AsFd::as_fd(&stdout()).try_clone_to_owned();
    #[cfg(windows)]
    let output = std::os::windows::io::AsHandle::as_handle(&stdout()).try_clone_to_owned();
    output.map(File::from)
});

thread_local! {
    static QUEUED_JOBS: RefCell<VecDeque<Frame>> = RefCell::default();
}

pub fn lengths(header: &[u8]) -> (usize, usize) {
    let at =
        |i: usize| u32::from_le_bytes([header[i], header[i + 1], header[i + 2], header[i + 3]]);
    (at(1) as usize, at(5) as usize)
}

fn receive() -> Option<Frame> {
    let mut input = stdin().lock();
    let mut header = [0; HEADER_BYTES];
    input.read_exact(&mut header).ok()?;
    let (label_length, body_length) = lengths(&header);
    let (mut label, mut body) = (vec![0; label_length], vec![0; body_length]);
    input.read_exact(&mut label).ok()?;
    input.read_exact(&mut body).ok()?;
    Some(Frame {
        kind: header[0],
        label,
        body,
    })
}

/// Queues a frame. The supervisor sends it within a tick, if nothing does sooner.
pub fn send(kind: u8, label: &[u8], body: &[u8]) {
    let mut outbox = OUTBOX.lock().unwrap();
    outbox.push(kind);
    outbox.extend((label.len() as u32).to_le_bytes());
    outbox.extend((body.len() as u32).to_le_bytes());
    outbox.extend_from_slice(label);
    outbox.extend_from_slice(body);
    if outbox.len() > FLUSH_BYTES {
        drain(&mut outbox);
    }
}

pub fn flush() {
    drain(&mut OUTBOX.lock().unwrap());
}

fn drain(outbox: &mut Vec<u8>) {
    if !OUTPUT
        .as_ref()
        .is_ok_and(|mut output| output.write_all(outbox).is_ok())
    {
        // The tool is gone, and nobody is left to tell.
        std::process::exit(1);
    }
    outbox.clear();
}

/// The next job or change of coverage, or nothing once the tool has closed its end.
pub fn next_job() -> Option<Frame> {
    QUEUED_JOBS
        .with_borrow_mut(VecDeque::pop_front)
        .or_else(receive)
}

/// Asks the tool for a chunk. The answer is its source, or why there is none.
pub fn fetch(key: &[u8], chunk_name: &[u8], mut on_offer: impl FnMut(Frame)) -> Frame {
    send(FETCH, key, chunk_name);
    flush();
    loop {
        match receive() {
            Some(frame) if matches!(frame.kind, JOB | COVER) => {
                QUEUED_JOBS.with_borrow_mut(|jobs| jobs.push_back(frame));
            }
            Some(frame) if frame.kind == OFFER => on_offer(frame),
            Some(frame) => return frame,
            None => std::process::exit(1),
        }
    }
}

/// Ends the process. Unlike a Luau error, no `pcall` can catch this.
pub fn abort(reason: &str, detail: &[u8]) -> ! {
    send(ABORT, reason.as_bytes(), detail);
    flush();
    std::process::exit(0)
}
