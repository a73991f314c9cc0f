import type { Vm, VmOptions, VmWorker } from "./vm";

/** Starts a worker now, to boot while the code that needs it loads. Whoever asks first gets it. */
export function withHeadStart(vm: Vm): Vm {
  let taker: VmOptions;
  const waiting: VmWorker[] = [vm.startWorker({ chunks: () => taker.chunks() })];
  return {
    kind: vm.kind,
    startWorker(options) {
      taker ??= options;
      return waiting.pop() ?? vm.startWorker(options);
    },
  };
}
