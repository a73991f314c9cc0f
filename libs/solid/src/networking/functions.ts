// Calls travel as events: with a RemoteFunction, a client could keep the server waiting for ever.
import { checkFunction } from "../../../shared/check-type";
import { misuse } from "../../../shared/misuse";
import { resolved } from "../../../shared/promise";
import { awaitThenable, isThenable, type Thenable } from "../../../shared/thenable";
import { getOwner, onCleanup, type Owner } from "../../../signals/src";
import { spawnHandler, withOwner } from "../elements/context";
import { IS_SERVER, type Link, linkOf } from "./remotes";

const Players = game.GetService("Players");

const SECONDS_TO_ANSWER = 30;

type Signature<Name> = Name extends keyof BridgeFunctionMap
  ? BridgeFunctionMap[Name]
  : [unknown, unknown];
type DataOf<Name> = Signature<Name> extends [infer Data, unknown] ? Data : never;
type ResultOf<Name> = Signature<Name> extends [unknown, infer Result] ? Result : never;

export interface FunctionCallers<Data, Result> {
  /** Yields until the other side answers, and throws if it fails, leaves or takes 30 seconds. */
  readonly call: (data: Data, player?: Player) => Result;
  readonly async: (data: Data, player?: Player) => Promise<Result>;
}

interface Message {
  readonly kind: "call" | "answer" | "failure";
  readonly id: number;
  readonly data?: unknown;
}

interface Endpoint {
  readonly name: string;
  readonly link: Link;
  handler?: { readonly owner: Owner; readonly run: Callback };
  readonly calls: Map<
    unknown,
    { readonly player: Player; readonly finish: (ok: boolean, value: unknown) => void }
  >;
}

const endpoints = new Map<string, Endpoint>();
let lastId = 0;

function answer({ link, handler }: Endpoint, player: Player, { id, data }: Message): void {
  const reply = (kind: Message["kind"], result: unknown) =>
    link.send(player, { kind, id, data: result });
  if (!handler) return reply("failure", "it has no handler");
  spawnHandler(handler.owner, () => {
    let [ok, result] = xpcall(
      () => handler.run(data, player) as unknown,
      debug.traceback as Callback,
    ) as LuaTuple<[boolean, unknown]>;
    if (ok && isThenable(result)) [ok, result] = awaitThenable(result);
    // The error stays on this side: it may say more than the caller should know.
    reply(ok ? "answer" : "failure", ok ? result : "its handler failed");
    if (!ok) error(result, 0);
  });
}

function hear(endpoint: Endpoint, player: Player, sent: unknown): void {
  const message = sent as Message;
  if (!typeIs(sent, "table") || !typeIs(message.id, "number")) return;
  if (message.kind === "call") return answer(endpoint, player, message);
  const call = endpoint.calls.get(message.id);
  if (call?.player === player) call.finish(message.kind === "answer", message.data);
}

function listen(endpoint: Endpoint): void {
  endpoint.link.listen((player, sent) => hear(endpoint, player, sent));
  if (!IS_SERVER) return;
  Players.PlayerRemoving.Connect((player) => {
    for (const [, call] of table.clone(endpoint.calls)) {
      if (call.player === player) call.finish(false, "the player left");
    }
  });
}

function request({ name, link, calls }: Endpoint, data: unknown, to: Player | undefined): Thenable {
  const id = ++lastId;
  link.send(to, { kind: "call", id, data } satisfies Message);
  const player = IS_SERVER ? to! : Players.LocalPlayer;
  return {
    andThen(resolve, reject) {
      const finish = (ok: boolean, value: unknown) => {
        if (!calls.delete(id)) return;
        if (ok) resolve!(value);
        else reject!(`The call of "${name}" failed: ${value}`);
      };
      calls.set(id, { player, finish });
      if (!player.Parent) finish(false, "the player left");
      else task.delay(SECONDS_TO_ANSWER, finish, false, `no answer came in ${SECONDS_TO_ANSWER} s`);
    },
  };
}

/** Answers the other side's calls for as long as the owner lives, and gives ways to call it. */
export function useFunction<Name extends string>(
  name: Name,
  handler?: (data: DataOf<Name>, player: Player) => ResultOf<Name> | Promise<ResultOf<Name>>,
): FunctionCallers<DataOf<Name>, ResultOf<Name>> {
  const endpoint: Endpoint = endpoints.get(name) ?? {
    name,
    link: linkOf("Function", name),
    calls: new Map(),
  };
  if (handler !== undefined) {
    checkFunction("useFunction", "the handler", handler);
    if (endpoint.handler)
      misuse(`useFunction: "${name}" has a handler on this side. Dispose its owner first`);
    withOwner("useFunction", () => {
      endpoint.handler = { owner: getOwner()!, run: handler };
      onCleanup(() => (endpoint.handler = undefined));
    });
  }
  // After the handler is set, since calls that came early arrive as soon as something listens.
  if (!endpoints.has(name)) listen(endpoint);
  endpoints.set(name, endpoint);
  return {
    call: (data, player) => {
      const [ok, result] = awaitThenable(request(endpoint, data, player));
      return ok ? (result as ResultOf<Name>) : misuse(result as string);
    },
    async: (data, player) => resolved(request(endpoint, data, player)) as Promise<ResultOf<Name>>,
  };
}
