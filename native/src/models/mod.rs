//! Roblox's file formats and reflection database, as JSON on stdin and stdout.

mod brick_colors;
mod formats;
mod instances;
mod variant;

use std::io::{self, Read, Write};
use std::process::ExitCode;
use std::{panic, thread};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error + Send + Sync>>;

const USAGE: &str = "Expected `decode-model`, `encode-model binary|xml` or `reflection`";

/// The XML codec recurses once for each level of the tree.
const STACK_BYTES: usize = 256 << 20;

/// Runs one subcommand. A failure leaves only its cause on stderr.
pub fn run(arguments: &[String]) -> ExitCode {
    // The decoders panic on some damaged files, which deserve a cause and not a trace.
    panic::set_hook(Box::new(|_| eprintln!("Its contents are inconsistent")));
    let arguments = arguments.to_vec();
    let outcome = thread::Builder::new()
        .stack_size(STACK_BYTES)
        .spawn(move || {
            Ok(io::stdout()
                .write_all(&convert(&arguments)?)
                .and(io::stdout().flush())?)
        })
        .map(|thread: thread::JoinHandle<Result<()>>| thread.join());
    match outcome {
        Ok(Ok(Ok(()))) => return ExitCode::SUCCESS,
        Ok(Ok(Err(error))) => eprintln!("{error}"),
        Ok(Err(_already_reported)) => {}
        Err(error) => eprintln!("{error}"),
    }
    ExitCode::FAILURE
}

fn convert(arguments: &[String]) -> Result<Vec<u8>> {
    let words: Vec<&str> = arguments.iter().map(String::as_str).collect();
    let tree_from_stdin = || instances::assemble(serde_json::from_slice(&read_stdin()?)?);
    match words[..] {
        ["decode-model"] => {
            let dom = formats::decode(&read_stdin()?)?;
            Ok(serde_json::to_vec(&instances::flatten(&dom)?)?)
        }
        ["encode-model", "binary"] => formats::encode_binary(&tree_from_stdin()?),
        ["encode-model", "xml"] => formats::encode_xml(&tree_from_stdin()?),
        ["reflection"] => {
            let database = variant::to_json(rbx_reflection_database::get_bundled())?;
            Ok(serde_json::to_vec(&database)?)
        }
        _ => Err(USAGE.into()),
    }
}

fn read_stdin() -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    io::stdin().read_to_end(&mut bytes)?;
    Ok(bytes)
}
