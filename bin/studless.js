#!/usr/bin/env node
"use strict";

// Start-up is most of a small run. So each command is one bundle, and V8's compiled form of it is
// kept between runs.
const fs = require("node:fs");
const path = require("node:path");
const vm = require("node:vm");

const bundles = path.join(__dirname, "..", "dist", "cli");
const args = process.argv.slice(2);
const word = (args[0] === "help" ? args[1] : args[0]) ?? "";
const named = /^[a-z-]+$/.test(word) && path.join(bundles, `${word}.js`);
const bundle = named && fs.existsSync(named) ? named : path.join(bundles, "_overview.js");

if (!fs.existsSync(bundle)) {
  console.error(
    "error[not-built]: Studless is not built\n\nhint: Run `npm run build` in its folder",
  );
  process.exit(1);
}

/** Saves the compiled code of each bundle that had none. */
const savers = [];

const modules = new Map();

function requireFromBundle(name) {
  if (name.startsWith("node:")) return process.getBuiltinModule(name);
  if (name.startsWith("./")) return load(name.slice(2));
  // A large library that few runs need has a bundle of its own.
  return fs.existsSync(path.join(bundles, `_${name}.js`)) ? load(`_${name}.js`) : require(name);
}

function load(name) {
  if (modules.has(name)) return modules.get(name).exports;
  const filename = path.join(bundles, name);
  const source = fs.readFileSync(filename).toString();
  // V8 compares only the length of the source, so the cache is named by the hash on its last line.
  const cache = path.join(
    bundles,
    `${source.slice(-17, -1)}-${process.version}-${process.arch}.v8`,
  );
  const script = new vm.Script(`(function (exports, require, module, __dirname) {${source}\n})`, {
    filename,
    cachedData: fs.existsSync(cache) ? fs.readFileSync(cache) : undefined,
  });
  if (script.cachedDataRejected !== false) savers.push(() => saveCompiledCode(script, cache));
  const loaded = { exports: {} };
  modules.set(name, loaded);
  script.runInThisContext()(loaded.exports, requireFromBundle, loaded, bundles);
  return loaded.exports;
}

function saveCompiledCode(script, cache) {
  const draft = `${cache}.${process.pid}`;
  try {
    fs.writeFileSync(draft, script.createCachedData());
    fs.renameSync(draft, cache);
  } catch {
    // An install that cannot be written to only starts slower.
  }
}

const { main, command } = load(path.basename(bundle));
// Only a run that did the work has compiled the code which the next one needs.
main(args, command, () => savers.forEach((save) => save())).then((exitCode) => {
  process.exitCode = exitCode;
});
