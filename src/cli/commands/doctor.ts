import { examine } from "../../doctor/doctor";
import { counted, type Finding, type Section } from "../../doctor/findings";
import { stdout } from "../../support/output";
import { inert } from "../../support/terminal-text";
import { defineCommand } from "../command";
import { WORLD_FLAGS } from "../world-flags";

const COLOURS = { ok: "green", warning: "yellow", fault: "red" } as const;
const LEVEL_WIDTH = 9;
const SUBJECT_WIDTH = 11;

function format({ subject }: Section, { level, message, hint }: Finding): string {
  const { style } = stdout;
  const lines = [
    message.replace(/\n\s*/g, "\n  "),
    ...(hint ? [`${style.cyan("hint")}: ${hint}`] : []),
  ];
  const text = lines.join("\n").replaceAll("\n", `\n${" ".repeat(LEVEL_WIDTH + SUBJECT_WIDTH)}`);
  return `${style[COLOURS[level]](level.padEnd(LEVEL_WIDTH))}${subject.padEnd(SUBJECT_WIDTH)}${text}\n`;
}

export const command = defineCommand({
  operands: "",
  arity: [0, 0],
  flags: {
    project: { value: "FILE", help: "Check this Rojo project alone" },
    place: WORLD_FLAGS.place,
    vm: WORLD_FLAGS.vm,
  },
  examples: ["studless doctor", "studless doctor --project test.project.json --vm wasm"],
  async run(_operands, flags) {
    const request = {
      cwd: process.cwd(),
      projectFile: flags.project,
      place: flags.place,
      forTests: true,
    };
    const sections = await examine(request, flags.vm);
    for (const section of sections) {
      for (const finding of section.findings) stdout.write(inert(format(section, finding)));
    }
    const count = (wanted: Finding["level"]): number =>
      sections.flatMap(({ findings }) => findings).filter(({ level }) => level === wanted).length;
    stdout.write(
      `\n${counted(count("fault"), "fault")}, ${counted(count("warning"), "warning")}\n`,
    );
    return count("fault") > 0 ? 1 : 0;
  },
});
