// How many requests of each type this server may still make.
import { currentFrame, FRAMES_PER_SECOND } from "../../../kernel/clock";
import { allPlayers } from "../../tree/roster";
import { fail } from "../../../kernel/errors";

/** Requests a minute: a base, and more for each player. */
type Rate = readonly [base: number, perPlayer: number];

const DEFAULT_RATES = {
  StandardRead: [60, 40],
  StandardWrite: [60, 40],
  StandardList: [5, 2],
  StandardRemove: [60, 40],
  OrderedRead: [60, 40],
  OrderedWrite: [30, 5],
  OrderedList: [5, 2],
  OrderedRemove: [30, 5],
  GetVersionAsync: [60, 40],
  RemoveVersionAsync: [5, 2],
} satisfies Record<string, Rate>;

export type BudgetName = keyof typeof DEFAULT_RATES;

interface RequestType {
  budgets: BudgetName[];
  /** Absent where the rate cannot be set. */
  highest?: Rate;
}

const OLDER_TYPES: Record<string, RequestType | undefined> = {
  GetAsync: { budgets: ["StandardRead"], highest: [60, 40] },
  SetIncrementAsync: { budgets: ["StandardWrite"], highest: [60, 40] },
  UpdateAsync: { budgets: ["StandardRead", "StandardWrite"] },
  GetSortedAsync: { budgets: ["OrderedList"], highest: [5, 2] },
  SetIncrementSortedAsync: { budgets: ["OrderedWrite"], highest: [30, 5] },
  OnUpdate: { budgets: [] },
  ListAsync: { budgets: ["StandardList"], highest: [5, 2] },
  GetVersionAsync: { budgets: ["GetVersionAsync", "StandardRead"], highest: [5, 2] },
  RemoveVersionAsync: { budgets: ["RemoveVersionAsync"], highest: [5, 2] },
};

/** Budgets count in parts of a request, so that each frame refills a whole number of them. */
const PARTS = 60 * FRAMES_PER_SECOND;
const MAX_INT = 2 ** 31 - 1;

interface Budget {
  rate: Rate;
  spentParts: number;
  frame: number;
}

const budgets = new Map<BudgetName, Budget>();

function limitOf({ rate }: Budget): number {
  return rate[0] + rate[1] * allPlayers().size();
}

function refilled(name: BudgetName): Budget {
  const frame = currentFrame();
  const budget = budgets.get(name) ?? { rate: DEFAULT_RATES[name], spentParts: 0, frame };
  if (budget.spentParts > 0) {
    budget.spentParts = math.max(0, budget.spentParts - (frame - budget.frame) * limitOf(budget));
  }
  budget.frame = frame;
  budgets.set(name, budget);
  return budget;
}

export function remaining(name: BudgetName): number {
  const budget = refilled(name);
  return math.clamp(math.floor(limitOf(budget) - budget.spentParts / PARTS), 0, MAX_INT);
}

export function spend(name: BudgetName, requests: number): void {
  refilled(name).spentParts += requests * PARTS;
}

function requestType(name: string): RequestType {
  return OLDER_TYPES[name] ?? { budgets: [name as BudgetName], highest: [10_000, 200] };
}

/** Here and below, `typeName` names an item of `Enum.DataStoreRequestType`. */
export function reportedBudget(typeName: string): number {
  const names = requestType(typeName).budgets;
  // The reference says that OrderedList always reports 0.
  if (names.isEmpty() || typeName === "OrderedList") return 0;
  return names.reduce((least, name) => math.min(least, remaining(name)), MAX_INT);
}

export function setRemaining(typeName: string, requests: number): void {
  for (const name of requestType(typeName).budgets) {
    const budget = refilled(name);
    budget.spentParts = (limitOf(budget) - requests) * PARTS;
  }
}

export function setRate(typeName: string, base: number, perPlayer: number): void {
  const { budgets: names, highest } = requestType(typeName);
  if (!highest) fail(`The rate limit of ${typeName} cannot be configured`);
  const check = (label: string, value: number, most: number) =>
    value >= 0 && value <= most
      ? math.floor(value)
      : fail(`${label} of ${typeName} must be between 0 and ${most}, got ${value}`);
  refilled(names[0]).rate = [
    check("baseLimit", base, highest[0]),
    check("perPlayerLimit", perPlayer, highest[1]),
  ];
}

export function clearSpending(): void {
  for (const [, budget] of budgets) budget.spentParts = 0;
}
