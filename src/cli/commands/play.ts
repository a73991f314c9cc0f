import { playGame } from "../../play/play";
import { playJson, playReport } from "../../play/report";
import { stderr, stdout } from "../../support/output";
import { selectVm } from "../../vm/select";
import { withSide } from "../../world/events";
import { defineCommand, positiveInteger } from "../command";
import { usageError } from "../errors";
import { prepareGame } from "../prepare";
import { printNote } from "../print";
import { printSeed, SEED_FLAG, seedOf } from "../seed-flag";
import { printTrace, TRACE_FLAG } from "../trace-flag";
import { WORLD_FLAGS } from "../world-flags";

const DEFAULT_PLAYERS = 2;
/** The most that Roblox lets into one server. */
const MOST_PLAYERS = 700;
const DEFAULT_SECONDS = 30;
const MOST_SECONDS = 30 * 24 * 60 * 60;
const DEFAULT_TIMEOUT_SECONDS = 30;

function playersOf(text = String(DEFAULT_PLAYERS)): number {
  if (/^\d+$/.test(text) && Number(text) <= MOST_PLAYERS) return Number(text);
  throw usageError("bad-flag-value", "--players", text, `a whole number from 0 to ${MOST_PLAYERS}`);
}

function secondsOf(text = String(DEFAULT_SECONDS)): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) <= MOST_SECONDS) return Number(text);
  throw usageError("bad-flag-value", "--seconds", text, `a number from 0 to ${MOST_SECONDS}`);
}

export const command = defineCommand({
  operands: "",
  arity: [0, 0],
  flags: {
    players: { value: "N", help: `How many players join (${DEFAULT_PLAYERS})` },
    seconds: { value: "S", help: `How long they stay, in the game's time (${DEFAULT_SECONDS})` },
    ...SEED_FLAG,
    ...TRACE_FLAG,
    json: { help: "Print the result as JSON, and the usual report on stderr" },
    ...WORLD_FLAGS,
    timeout: {
      value: "SECONDS",
      help: `How long one second of the game may take (${DEFAULT_TIMEOUT_SECONDS})`,
    },
  },
  examples: ["studless play", "studless play --place game.rbxl --players 8 --seconds 600"],
  async run(_operands, flags) {
    const players = playersOf(flags.players);
    const seconds = secondsOf(flags.seconds);
    const timeout = positiveInteger("timeout", flags.timeout) ?? DEFAULT_TIMEOUT_SECONDS;
    const seed = seedOf(flags.seed);
    const vm = await selectVm(flags.vm, printNote);
    const out = flags.json ? stderr : stdout;
    const result = await playGame({
      ...{ players, seconds, timeout, seed, vm },
      traceFolder: flags.trace,
      workspace: await prepareGame(flags),
      onOutput(side, level, text) {
        const lines = text.replace(/^/gm, withSide(side, ""));
        const colour = level === "warn" ? "yellow" : "red";
        out.write(`${level === "print" || level === "info" ? lines : out.style[colour](lines)}\n`);
      },
    });
    const played = `${seconds} s with ${players} player${players === 1 ? "" : "s"}`;
    out.write(playReport(result, played, out.style));
    if (flags.json) stdout.write(`${JSON.stringify(playJson(result, seed))}\n`);
    if (result.trace !== undefined) printTrace(result.trace);
    if (result.problems.length === 0) return 0;
    printSeed(seed);
    return 1;
  },
});
