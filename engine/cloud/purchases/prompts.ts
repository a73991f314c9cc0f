// The purchase prompts that players have before them. One closes when its player leaves.
import type { PurchasePrompt } from "../../../types/harness";
import type { Visit } from "../presence";
import { purchases } from "./catalog";

export const prompts = new WeakMap<Visit, PurchasePrompt>();

purchases.onClear.push(() => prompts.clear());
