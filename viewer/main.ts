// The page of a trace: it joins the timeline, the list and the scene to one chosen point.
import type { Moment, MomentKind, Pictures, Trace } from "../types/trace";
import { MomentList } from "./moment-list";
import { byId, clockText, countWhile, KINDS, make, type Point, unpack } from "./page";
import { createScene } from "./scene";
import { Timeline } from "./timeline";

const JUMPS: Record<string, MomentKind | undefined> = { e: "error", s: "step" };

/** Adds a box for each kind of moment that there is. Returns what lists those that pass. */
function createFilters({ moments }: Trace, onChange: () => void): () => Moment[] {
  const search = byId<HTMLInputElement>("search");
  search.oninput = onChange;
  const hidden = new Set<MomentKind>();
  for (const kind of KINDS) {
    const count = moments.filter(({ type }) => type === kind).length;
    if (count === 0) continue;
    const box = Object.assign(make("input"), { type: "checkbox", checked: true });
    box.onchange = () => {
      if (!hidden.delete(kind)) hidden.add(kind);
      onChange();
    };
    const label = make("label", ` ${kind} ${count}`);
    label.style.color = `var(--${kind})`;
    label.prepend(box);
    byId("filters").append(label);
  }
  return () => {
    const wanted = search.value.toLowerCase();
    return moments.filter(
      ({ type, text }) =>
        !hidden.has(type) && (wanted === "" || text.toLowerCase().includes(wanted)),
    );
  };
}

function showDetail({ lanes, sources }: Trace, moment: Moment | undefined): void {
  const when = moment && `${lanes[moment.lane]?.name}, ${moment.type} at ${clockText(moment.time)}`;
  byId("when").textContent = when ?? "Nothing has happened yet";
  byId("text").textContent = moment?.text ?? "";
  byId("source").textContent = sources[moment?.source ?? -1] ?? "";
}

async function open(): Promise<void> {
  const trace = await unpack<Trace>("trace");
  document.title = byId("title").textContent = trace.title;
  byId("command").textContent = trace.command;

  const end = { time: trace.duration, order: Infinity };
  let point: Point = trace.moments.find(({ type }) => type === "error") ?? end;
  let showScene: ((at: Point) => void) | undefined = undefined;
  const go = (to: Point): void => {
    point = to;
    const passed = countWhile(
      list.moments,
      ({ time, order }) => time <= to.time && order <= to.order,
    );
    const moment = list.moments[passed - 1];
    list.show(moment?.order ?? -1);
    timeline.show(to.time);
    showDetail(trace, moment);
    showScene?.(to);
  };
  const refresh = (): void => {
    list.setMoments(filtered());
    timeline.drawMarks(list.moments);
    const omitted = trace.omitted > 0 ? `, without the first ${trace.omitted}` : "";
    byId("count").textContent = `${list.moments.length} moments${omitted}.`;
    go(point);
  };
  const list = new MomentList(trace, go);
  const timeline = new Timeline(trace, (time) => go({ time, order: Infinity }));
  const filtered = createFilters(trace, refresh);

  onresize = refresh;
  onkeydown = (event) => {
    if (event.target === byId("search") || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === "/") {
      event.preventDefault();
      return byId("search").focus();
    }
    const wanted = list.moments.filter(({ type }) => type === JUMPS[event.key.toLowerCase()]);
    const found = event.shiftKey
      ? wanted.findLast(({ time, order }) => time <= point.time && order < point.order)
      : wanted.find(({ time, order }) => time > point.time || order > point.order);
    if (found) go(found);
  };
  refresh();
  byId("moments").focus();

  showScene = createScene(trace, await unpack<Pictures>("pictures"));
  go(point);
  document.body.dataset.ready = "true";
}

void open();
