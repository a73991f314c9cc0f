// The failures that a test has ordered.
import type { DataStoreFailure, DataStoreRequest } from "../../../types/harness";

export interface Fault {
  filter: Pick<DataStoreFailure, "store" | "key" | "method">;
  text: string;
  isAfter: boolean;
  times: number;
}

let faults: Fault[] = [];

export function addFault(fault: Fault): () => void {
  faults.push(fault);
  return () => {
    faults = faults.filter((other) => other !== fault);
  };
}

/** The oldest fault that applies to a request. It is used up once. */
export function takeFault({ store, key, method }: DataStoreRequest): Fault | undefined {
  const fault = faults.find(
    ({ filter, times }) =>
      times >= 1 &&
      (filter.store ?? store) === store &&
      (filter.key ?? key) === key &&
      (filter.method ?? method) === method,
  );
  if (fault) fault.times--;
  return fault;
}

export function clearFaults(): void {
  faults = [];
}
