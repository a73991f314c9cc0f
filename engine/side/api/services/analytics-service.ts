import { accounts } from "../../../cloud/accounts/users";
import { numberArgument, stringArgument, typedArgument } from "../../../kernel/arguments";
import { enumArgument } from "../../../values/enum-argument";
import type { Behaviour } from "../../tree/behaviour";
import type { Node } from "../../tree/node";
import { requireSide } from "../../tree/role";
import { playerArgument } from "../cloud/arguments";
import { recorded } from "../cloud/recorded";
import { travel } from "../cloud/requests";

type Check = (value: unknown, position: number) => unknown;

const text = stringArgument;
const amount = numberArgument;
const player = playerArgument;
const optional =
  (check: Check): Check =>
  (value, position) =>
    value !== undefined && check(value, position);
const item =
  (enumName: string): Check =>
  (value, position) =>
    enumArgument(enumName, value, position);
const fields = optional((value, position) => typedArgument("table", value, position));

function requireServer(): void {
  requireSide("server", "AnalyticsService can only be used by the server");
}

function event(...checks: Check[]) {
  return (_: Node, ...args: unknown[]) => {
    requireServer();
    checks.forEach((check, index) => check(args[index], index + 1));
  };
}

const progression = event(player, text, amount, optional(text), fields);

export const behaviours: Record<string, Behaviour> = {
  AnalyticsService: {
    methods: {
      ...recorded({
        LogCustomEvent: event(player, text, optional(amount), fields),
        LogEconomyEvent: event(
          player,
          item("AnalyticsEconomyFlowType"),
          text,
          amount,
          amount,
          text,
          optional(text),
          fields,
        ),
        LogFunnelStepEvent: event(
          player,
          text,
          optional(text),
          optional(amount),
          optional(text),
          fields,
        ),
        LogJourneyEvent: event(player, text, text, optional(text), fields),
        LogOnboardingFunnelStepEvent: event(player, amount, optional(text), fields),
        LogProgressionEvent: event(
          player,
          text,
          item("AnalyticsProgressionType"),
          amount,
          optional(text),
          fields,
        ),
        LogProgressionCompleteEvent: progression,
        LogProgressionFailEvent: progression,
        LogProgressionStartEvent: progression,
        FireCustomEvent: event(optional(player), text),
        FireEvent: event(text),
        FireInGameEconomyEvent: event(player, text, item("AnalyticsEconomyAction")),
        FireLogEvent: event(optional(player), item("AnalyticsLogLevel"), text),
        FirePlayerProgressionEvent: event(player, text, item("AnalyticsProgressionStatus")),
      }),
      GetPlayerSegmentsAsync: (_, given) => {
        requireServer();
        playerArgument(given, 1);
        travel(accounts);
        return {
          HasData: false,
          ActivePayerStatus: Enum.ActivePayerStatus.Unknown,
          WhenUserFirstPlayed: Enum.WhenUserFirstPlayed.Unknown,
          PlatformSpenderStatus: Enum.PlayerPlatformSpenderStatus.Unknown,
        };
      },
    },
  },
};
