import type { Behaviour, PropertyBehaviour } from "../../tree/behaviour";
import type { Node } from "../../tree/node";
import { readProperty, writeProperty } from "../../tree/values";
import { stringArgument } from "../../../kernel/arguments";
import { type Level, log } from "../../../kernel/output";
import { stackOf } from "../../../kernel/stack";

const COUNTERS: Partial<Record<Level, string>> = { warn: "WarnCount", error: "ErrorCount" };

function count(service: Node, counter: string | undefined): void {
  if (counter !== undefined) {
    writeProperty(service, counter, readProperty<number>(service, counter) + 1);
  }
}

function message(level: Level, prefix: string) {
  return (service: Node, text: unknown) => {
    const isFailure = level === "error";
    const stack = isFailure ? stackOf(coroutine.running()) : undefined;
    log(level, `${prefix}: ${stringArgument(text, 1)}`, stack, isFailure);
    count(service, COUNTERS[level]);
  };
}

function assertion(passed: string, level: Level, failed: string) {
  return (service: Node, condition: unknown, description: unknown) => {
    const holds = condition !== undefined && condition !== false;
    const report = holds ? message("info", passed) : message(level, failed);
    report(service, stringArgument(description, 2));
    count(service, "TestCount");
  };
}

const counter: PropertyBehaviour = { initial: () => 0 };

export const behaviours: Record<string, Behaviour> = {
  TestService: {
    properties: { ErrorCount: counter, TestCount: counter, WarnCount: counter },
    methods: {
      Message: message("info", "TestService"),
      Checkpoint: message("info", "Test checkpoint"),
      Error: message("error", "TestService"),
      Fail: message("error", "TestService"),
      Check: assertion("Check passed", "error", "Check failed"),
      Require: assertion("Require passed", "error", "Require failed. Test ended"),
      Warn: assertion("Warning passed", "warn", "Warning"),
      Done: () => log("info", "Testing Done"),
    },
  },
};
