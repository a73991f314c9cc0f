import { thisSide } from "../../../host";
import { toEnumItem } from "../../../values/datatypes/enum";
import { enumArgument } from "../../../values/enum-argument";
import type { Behaviour } from "../../tree/behaviour";
import { fireEvent, listenedSignal } from "../../tree/events";
import { nodeBehind } from "../../tree/handle";
import { fullNameOf, type Node } from "../../tree/node";
import { stringArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { type Level, log, logOf } from "../../../kernel/output";
import { stackOf } from "../../../kernel/stack";
import { pack } from "../../../kernel/varargs";

type Context = Record<string, unknown>;

const MESSAGE_TYPES: Record<Level, string> = {
  print: "MessageOutput",
  info: "MessageInfo",
  warn: "MessageWarning",
  error: "MessageError",
  uncaught: "MessageError",
};

const { history, observers } = logOf(thisSide);

/** The context of the message that is being logged now. */
let currentContext: Context | undefined;

function messageTypeOf(level: Level): EnumItem | undefined {
  return toEnumItem("MessageType", MESSAGE_TYPES[level]);
}

function storedValue(value: unknown): unknown {
  if (typeIs(value, "number") || typeIs(value, "boolean")) return value;
  const node = nodeBehind(value);
  return node ? fullNameOf(node) : typeIs(value, "function") ? "<function>" : tostring(value);
}

function storedContext(given: unknown): Context | undefined {
  if (given === undefined) return undefined;
  if (!typeIs(given, "table")) fail("Unable to cast to Dictionary");
  const context: Context = {};
  for (const [key, value] of pairs(given)) {
    context[tostring(key)] = storedValue(rawget(given, tostring(key)) ?? value);
  }
  return context;
}

function render(template: string, context: Context): string {
  // Control characters stand in for doubled braces, which would otherwise read as placeholders.
  const [open, close] = [string.char(1), string.char(2)];
  const [filled] = template
    .gsub("{{", open)[0]
    .gsub("{([%w_]+)}", (key) => (key in context ? tostring(context[key]) : `{${key}}`));
  return filled.gsub("}}", close)[0].gsub(open, "{")[0].gsub(close, "}")[0];
}

function write(level: Level, text: unknown, given: unknown): void {
  const template = stringArgument(text, 1);
  const context = storedContext(given);
  const message = context ? render(template, context) : template;
  currentContext = context;
  log(level, message);
  currentContext = undefined;
  if (level !== "error") return;
  const problem = { message, template, context, stack: stackOf(coroutine.running()) };
  error(setmetatable(problem, { __tostring: () => message }));
}

function writer(level: Level) {
  return (_: Node, text: unknown, context: unknown) => write(level, text, context);
}

export const behaviours: Record<string, Behaviour> = {
  LogService: {
    created: (service) =>
      observers.push((level, text) => {
        if (!listenedSignal(service, "MessageOut")) return;
        fireEvent(service, "MessageOut", pack(text, messageTypeOf(level), currentContext));
      }),
    methods: {
      Output: writer("print"),
      Info: writer("info"),
      Warn: writer("warn"),
      Error: writer("error"),
      Log: (_, messageType, text, context) => {
        const item = enumArgument("MessageType", messageType, 1);
        const levels: Level[] = ["print", "info", "warn", "error"];
        const level = levels.find((each) => messageTypeOf(each) === item);
        write(level!, text, context);
      },
      GetLogHistory: () =>
        history.map(({ level, text, timestamp }) => ({
          message: text,
          messageType: messageTypeOf(level),
          timestamp,
        })),
      ClearOutput: () => history.clear(),
    },
  },
};
