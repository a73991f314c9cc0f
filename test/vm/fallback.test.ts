import { chmodSync, cpSync, symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { nativeBinaryPath } from "../../src/support/native-binary";
import { packageRoot } from "../../src/support/paths";
import { execute, sandbox } from "../support/sandbox";

test.skipIf(process.platform === "win32").each([
  ["lacks its loader, as on Alpine", "#!/no/such/loader\n", "ENOENT"],
  ["needs a newer C library", "#!/bin/sh\necho 'GLIBC_2.99 not found' >&2\nexit 1\n", "GLIBC_2.99"],
])("a native VM that %s gives way to wasm", async (_, program, cause) => {
  const [tool, project] = [sandbox(), sandbox({ "main.luau": "print(1 + 1)" })];
  for (const name of ["bin", "dist/cli"])
    cpSync(join(packageRoot, name), tool.path(name), { recursive: true });
  for (const name of ["node_modules", "reflection", "dist/wasm", "dist/engine.pack"])
    symlinkSync(join(packageRoot, name), tool.path(name));
  const binary = relative(packageRoot, nativeBinaryPath);
  tool.write({ [binary]: program });
  chmodSync(tool.path(binary), 0o755);
  const args = [tool.path("bin/studless.js"), "run", "main.luau"];
  expect(await execute(process.execPath, args, project.root, project.env)).toEqual({
    code: 0,
    stdout: "2\n",
    stderr: expect.stringMatching(`does not start on this system .*${cause}.*wasm VM runs`),
  });
});
