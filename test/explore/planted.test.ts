import { expect, test } from "vitest";
import { VMS } from "../support/sandbox";
import { BUGS } from "./games";
import { planted } from "./support";

// On wasm each search takes minutes and has no coverage to learn from, so one game stands for all.
const bugs = Object.entries(BUGS).filter(
  ([name]) => VMS.includes("native") || name === "wrong-type",
);

test.for(bugs)("finds %s, and nothing in its twin", { timeout: 600_000 }, async ([name, bug]) => {
  const game = planted(name);
  const limit = bug.kind === "hang" ? ["--timeout", "3"] : [];
  let findings = [];
  // Fewer runs are the start of more, so this stops as early as the default search would have found it.
  for (const runs of ["8", "48", "160"]) {
    ({ findings } = await game.explore("--seed", "1", "--runs", runs, ...limit));
    if (findings.length > 0) break;
  }
  expect(findings).toMatchObject([
    { kind: bug.kind, message: expect.stringMatching(bug.message), honest: bug.isHonest },
  ]);
  expect(findings[0].steps.length).toBeLessThanOrEqual(10);

  game.mend();
  expect(await game.explore("--replay", findings[0].replay)).toMatchObject({ code: 0 });
  expect(await game.explore("--seed", "1", "--runs", "4")).toMatchObject({
    code: 0,
    success: true,
    findings: [],
  });
});
