// Calls whose only effect in Roblox is on a screen or a dashboard. A test can list them.
import type { RecordedCall } from "../../types/harness";
import { createBackend } from "./backend";

export const calls: RecordedCall[] = [];

createBackend().onClear.push(() => calls.clear());
