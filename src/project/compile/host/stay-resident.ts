// Runs the stock `build` again and again. It keeps the parsed files, which `rbxtsc -w` does not, and
// the last program, so that only what an edit reaches is checked and written.
import { createInterface } from "node:readline";
import type TypeScript from "typescript";
import type { CompilerModules } from "./modules";
import { END_OF_COMPILE } from "./request";

type Builder = TypeScript.EmitAndSemanticDiagnosticsBuilderProgram;
type SourceFile = TypeScript.SourceFile;

interface ProjectData {
  /** A second program, of the text that plugins returned. It hears only of compiled files. */
  transformerWatcher?: unknown;
}

export function stayResident(modules: CompilerModules): void {
  const ts = modules.typescript;
  const parsed = new Map<string, SourceFile>();
  /** Those that are yet to be written. A failed compile writes none. */
  const pending = new Set<string>();
  let last: Builder | undefined;
  let data: ProjectData | undefined;
  let sources: SourceFile[] = [];
  let typings = "";
  /** Each source's output, as the last compile left it. Others may write there too. */
  const outputs = new Map<string, string | undefined>();
  let readOutput = (_source: string): string | undefined => undefined;
  const isUntouched = (source: string): boolean => {
    const output = readOutput(source);
    return output !== undefined && output === (outputs.get(source) ?? output);
  };

  modules.overrideTypeScript({
    readBuilderProgram: (options, host) => last ?? ts.readBuilderProgram(options, host),
    createIncrementalCompilerHost(options) {
      const host = ts.createIncrementalCompilerHost(options);
      const parse = host.getSourceFile.bind(host);
      host.getSourceFile = (name, ...rest) => {
        const known = parsed.get(name);
        if (known && known.text === host.readFile(name)) return known;
        const file = parse(name, ...rest);
        if (file) parsed.set(name, file);
        return file;
      };
      return host;
    },
  });

  modules.wrap<(...args: unknown[]) => ProjectData>(
    "createProjectData",
    (stock) =>
      (...args) =>
        (data ??= stock(...args)),
  );
  modules.wrap<(...args: unknown[]) => { getOutputPath(source: string): string }>(
    "createPathTranslator",
    (stock) =>
      (...args) => {
        const translator = stock(...args);
        readOutput = (source) => ts.sys.readFile(translator.getOutputPath(source));
        return translator;
      },
  );

  modules.wrap<(builder: Builder) => SourceFile[]>(
    "getChangedSourceFiles",
    (stock) => (builder) => {
      last = builder;
      for (const { fileName } of stock(builder)) pending.add(fileName);
      const all = builder.getSourceFiles();
      const before = typings;
      typings = all
        .map((file) => (file.isDeclarationFile ? (file as { version?: string }).version : ""))
        .filter(Boolean)
        .join();
      // Typings may declare globals, which reach files that import nothing.
      const reachesAll = before !== "" && typings !== before;
      if (reachesAll && data) data.transformerWatcher = undefined;
      sources = all.filter((file) => !file.isDeclarationFile && !file.fileName.endsWith(".json"));
      const wanted = sources.filter(
        ({ fileName }) => reachesAll || pending.has(fileName) || !isUntouched(fileName),
      );
      for (const { fileName } of wanted) {
        pending.add(fileName);
        // Plugins leave comments and flags on the nodes that they are given.
        parsed.delete(fileName);
      }
      return wanted;
    },
  );

  modules.wrap<(options: object) => Promise<void>>(
    "build",
    (stock) => async (options) => {
      const requests = createInterface({ input: process.stdin })[Symbol.asyncIterator]();
      while (!(await requests.next()).done) {
        process.exitCode = 0;
        await stock({ ...options, writeOnlyChanged: true });
        if (!process.exitCode) pending.clear();
        for (const { fileName } of sources) outputs.set(fileName, readOutput(fileName));
        process.stdout.write(`${END_OF_COMPILE}${process.exitCode}`);
      }
    },
    "handler",
  );
}
