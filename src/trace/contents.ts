// Turns a recording into the data of its page.
import colours from "picocolors";
import type { Moment, Ordered, Pictures, Trace } from "../../types/trace";
import type { Images } from "../preview/images";
import { DEFAULT_BACKGROUND } from "../preview/settings";
import { toSvg } from "../preview/svg";
import { withoutColour } from "../support/style";
import { formatFailure } from "../world/code-frame";
import { parseFailure, type ScriptIndex } from "../world/failure";
import type { Recorded, Recording } from "./recording";

export interface Heading {
  title: string;
  command: string;
}

/** Gives each value a number, the same for an equal one. */
class Numbering {
  readonly values: string[] = [];
  private readonly indexes = new Map<string, number>();

  of(value: string): number {
    const index = this.indexes.get(value) ?? this.values.push(value) - 1;
    this.indexes.set(value, index);
    return index;
  }
}

export class TraceContents {
  private readonly lanes = new Numbering();
  private readonly start: number;

  constructor(private readonly recording: Recording) {
    const { moments, others, screens, end } = recording;
    const firsts = [moments[0], others[0]].filter((first) => first !== undefined);
    this.start = Math.min(end, ...firsts.map(({ time }) => time));
    const all = [...moments, ...others, ...screens].sort((a, b) => a.order - b.order);
    for (const { side } of all) this.lanes.of(side);
  }

  private place({ side, time, order }: Recorded): Ordered {
    return { lane: this.lanes.of(side), time: this.since(time), order };
  }

  private since(time: number): number {
    return Math.max(0, Math.round((time - this.start) * 1000) / 1000);
  }

  trace(heading: Heading, scripts: ScriptIndex): Trace {
    const { recording } = this;
    const sources = new Numbering();
    const explained = new Map<string, Pick<Moment, "text" | "source">>();
    const explain = (error: string): Pick<Moment, "text" | "source"> => {
      const failure = parseFailure(error, scripts);
      const source = formatFailure({ ...failure, message: "" }, colours.createColors(false)).slice(
        1,
      );
      const parts = { text: failure.message, source: sources.of(source) };
      explained.set(error, parts);
      return parts;
    };
    const moments = recording.moments.map((moment): Moment => {
      const { type, stack } = moment;
      const text = withoutColour(moment.text);
      const error = `${text}\n${stack}`;
      const parts = stack === undefined ? { text } : (explained.get(error) ?? explain(error));
      return { ...this.place(moment), type, ...parts };
    });

    const duration = this.since(recording.end);
    const lanes = this.lanes.values.map((name) => {
      const spans: [number, number][] = [];
      for (const { kind, side, time } of recording.others) {
        const last = spans.at(-1);
        if (side === name && kind === "side-started") spans.push([this.since(time), duration]);
        if (side === name && kind === "side-ended" && last) last[1] = this.since(time);
      }
      return { name, spans };
    });
    return {
      ...heading,
      duration,
      lanes,
      moments,
      sources: sources.values,
      omitted: recording.omitted,
    };
  }

  pictures(images: Images): Pictures {
    const lines = new Numbering();
    const screens = this.recording.screens.map((screen) => {
      const svg = toSvg(screen.list, { scale: 1, background: DEFAULT_BACKGROUND, images });
      return { ...this.place(screen), lines: svg.split("\n").map((line) => lines.of(line)) };
    });
    const fresh = new Set<string>();
    const worlds = this.recording.others.flatMap((event) => {
      if (event.kind === "side-started") fresh.add(event.side);
      if (event.kind !== "world") return [];
      const { shapes, removed, figures } = event;
      return [
        { ...this.place(event), shapes, removed, figures, isFirst: fresh.delete(event.side) },
      ];
    });
    return { lines: lines.values, screens, worlds };
  }
}
