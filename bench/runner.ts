// What `studless test` costs beyond the tests themselves, and how that grows.
import { basename, resolve } from "node:path";
import {
  BARE_NODE,
  type Comparison,
  median,
  type Program,
  runOnce,
  studless,
  timeInTurns,
} from "./support/measure";
import { scratchFolder } from "./support/scratch";
import { partsModel, PLACE_PROJECT, testEzSuite } from "./support/suites";
import { peakWorkerMemory } from "./support/worker-memory";

const TRIVIAL_SPEC = 'return function() it("adds", function() expect(1 + 1).to.equal(2) end) end';

function suiteRun(files: number): Program {
  const cwd = testEzSuite(files, 10);
  return { command: studless("test", "--vm", "native"), cwd, prints: `${files * 10} passed` };
}

async function typicalPeak(program: Program): Promise<number> {
  const peaks = [];
  for (let round = 0; round < 5; round++) peaks.push(await peakWorkerMemory(program));
  return median(peaks);
}

/** A suite of the user's choice. It must run to its end, though some of its tests may fail. */
async function givenSuite(cwd: string): Promise<Comparison> {
  const command = studless("test", "--vm", "native", "--no-install");
  const { stdout } = await runOnce({ command, cwd, mayFail: true });
  const [files, tests] = [/Test Files .*\((\d+)\)/, /Tests .*\((\d+)\)/].map((total) =>
    total.exec(stdout),
  );
  if (!files || !tests) throw new Error(`No test ran in ${cwd}`);
  return {
    what: `${basename(cwd)}: ${tests[1]} tests in ${files[1]} files`,
    ...(await timeInTurns({ command, cwd, mayFail: true, prints: tests[0] }, BARE_NODE, 21)),
    peerName: "node -e 0",
    unit: "ms",
    goal: 4,
  };
}

export async function* compare(folder?: string): AsyncGenerator<Comparison> {
  if (folder) return yield givenSuite(resolve(process.env.INIT_CWD ?? ".", folder));
  const small = await timeInTurns(suiteRun(25), BARE_NODE, 41);
  yield {
    what: "250 TestEZ tests in 25 files",
    ...small,
    peerName: "node -e 0",
    unit: "ms",
    goal: 2.5,
  };

  const trivial = (files: Record<string, string>): Program => ({
    command: studless("test", "--vm", "native"),
    prints: "1 passed",
    cwd: scratchFolder({
      "default.project.json": PLACE_PROJECT,
      "src/a.spec.luau": TRIVIAL_SPEC,
      ...files,
    }),
  });
  yield {
    what: "A spec beside 200,000 parts",
    ...(await timeInTurns(
      trivial({ "src/Map.model.json": partsModel(2000, 100) }),
      trivial({}),
      11,
    )),
    peerName: "without them",
    unit: "ms",
    goal: 3,
  };

  const [many, few] = [suiteRun(2000), suiteRun(200)];
  const peerName = "200 files";
  const [ours, peer] = [await typicalPeak(many), await typicalPeak(few)];
  // Resident memory varies by a few percent between identical runs.
  yield { what: "A worker's memory, 2,000 files", ours, peer, peerName, unit: "MiB", goal: 1.05 };
}
