import React from "@rbxts/react";
import { createStrictContext, useLatest } from "../../runtime";
import { EXIT_FALLBACK_MS, visibleOf, withoutToasts, withToast } from "./queue";
import type { ToastOptions, ToastRecord } from "./queue";

const RunService = game.GetService("RunService");

export interface ToastProviderProps {
  defaultDurationMs?: number;
  maxVisible?: number;
  children?: React.ReactNode;
}

export interface ToastApi {
  toasts: ToastRecord[];
  /** The first `maxVisible` of `toasts`. Only their time runs. */
  visibleToasts: ToastRecord[];
  /** Returns the toast's id. */
  enqueue: (options: ToastOptions) => string;
  remove: (id: string) => void;
  /** Frees the place of a removed toast whose exit has ended. */
  finalize: (id: string) => void;
  clear: () => void;
}

export interface ToastContextValue extends ToastApi {
  /** Stops every toast's time, until the function that it returns is called. */
  pause: () => () => void;
}

const [Provider, useStrict, useOptional] = createStrictContext<ToastContextValue>("Toast.Provider");

export const useToastQueue: (part: string) => ToastContextValue = useStrict;
export const useOptionalToastQueue: () => ToastContextValue | undefined = useOptional;

export function ToastProvider(props: ToastProviderProps): React.ReactElement {
  const { defaultDurationMs = 4000 } = props;
  const maxVisible = math.max(1, math.floor(props.maxVisible ?? 3));
  const limit = useLatest(maxVisible);
  const [toasts, setToasts] = React.useState<ToastRecord[]>([]);
  const pauses = React.useRef(0);
  // By record and not by id: a toast that is replaced, or begins its exit, starts from zero.
  const [shownMs] = React.useState(() => new WeakMap<ToastRecord, number>());

  const actions = React.useMemo(() => {
    let count = 0;
    const removeAll = (isChosen: (toast: ToastRecord) => boolean) =>
      setToasts((queue) => withoutToasts(queue, limit.current, isChosen));
    return {
      enqueue: (options: ToastOptions) => {
        const id = options.id ?? `toast-${++count}`;
        const toast = { ...options, id, createdAtMs: math.floor(os.clock() * 1000) };
        setToasts((queue) => withToast(queue, toast));
        return id;
      },
      remove: (id: string) => removeAll((toast) => toast.id === id),
      clear: () => removeAll(() => true),
      finalize: (id: string) =>
        setToasts((queue) => queue.filter((toast) => toast.id !== id || !toast.exiting)),
      pause: () => {
        pauses.current++;
        return () => void pauses.current--;
      },
    };
  }, []);

  const value = React.useMemo(
    () => ({ ...actions, toasts, visibleToasts: visibleOf(toasts, maxVisible) }),
    [toasts, maxVisible],
  );

  React.useEffect(() => {
    const lifeOf = (toast: ToastRecord) =>
      toast.exiting ? EXIT_FALLBACK_MS : (toast.durationMs ?? defaultDurationMs);
    const timed = value.visibleToasts.filter((toast) => lifeOf(toast) > 0);
    if (timed.isEmpty()) return;
    const connection = RunService.Heartbeat.Connect((seconds) => {
      for (const toast of timed) {
        if (pauses.current > 0 && !toast.exiting) continue;
        const elapsed = (shownMs.get(toast) ?? 0) + seconds * 1000;
        shownMs.set(toast, elapsed);
        if (elapsed < lifeOf(toast)) continue;
        if (toast.exiting) actions.finalize(toast.id);
        // It may have been replaced since this render, and its successor must stay.
        else setToasts((queue) => withoutToasts(queue, maxVisible, (other) => other === toast));
      }
    });
    return () => connection.Disconnect();
  }, [value, defaultDurationMs]);

  return <Provider value={value}>{props.children}</Provider>;
}

export function useToast(): ToastApi {
  return useToastQueue("useToast");
}
