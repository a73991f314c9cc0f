// What `studless test` costs beyond the tests themselves, and how that grows.
import {
  BARE_NODE,
  type Comparison,
  median,
  type Program,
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

export async function* compare(): AsyncGenerator<Comparison> {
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
