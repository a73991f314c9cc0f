// `npm start [-- FLAGS]` gives the example game this checkout's libraries, and tests it.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { packageRoot } from "../src/support/paths";
import { stockExample } from "./build/stock";

const example = join(packageRoot, "examples", "arena");

stockExample(example);
const command = [join(packageRoot, "bin", "studless.js"), "test", ...process.argv.slice(2)];
const { status } = spawnSync(process.execPath, command, { cwd: example, stdio: "inherit" });
process.exitCode = status ?? 1;
