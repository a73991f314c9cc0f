// The process that runs a project's own `rbxtsc`. What that writes stays as it is: we only listen.
import { createRequire } from "node:module";
import { CompilerModules } from "./modules";
import { moveFiles } from "./moved-files";
import { recordLines } from "./record-lines";
import type { Request } from "./request";
import { stayResident } from "./stay-resident";

const { script, moves, isResident } = JSON.parse(process.argv[2] ?? "") as Request;
// Plugins read these too.
process.argv.splice(1, 2, script);
if (moves.length > 0) moveFiles(moves);

const modules = new CompilerModules(script);
if (modules.areFamiliar) {
  if (isResident) stayResident(modules);
  recordLines(modules);
}
createRequire(script)(script);
