import React from "@rbxts/react";

const GuiService = game.GetService("GuiService");

/** "reduced" still fades colours and transparencies, but nothing travels, grows or turns. */
export type MotionMode = "full" | "reduced" | "none";

export interface MotionPolicy {
  mode: MotionMode;
  disableAllMotion: boolean;
}

export interface MotionProviderProps {
  mode?: MotionMode;
  disableAllMotion?: boolean;
  /** Whether the player's Reduce Motion setting turns "full" into "reduced". True by default. */
  respectSystemReducedMotion?: boolean;
  children?: React.ReactNode;
}

const MODES = ["full", "reduced", "none"];

function modeReader(mode: MotionMode, respectSystem: boolean): () => MotionMode {
  return () =>
    mode === "full" && respectSystem && GuiService.ReducedMotionEnabled ? "reduced" : mode;
}

const ModeContext = React.createContext(modeReader("full", true));

export function MotionProvider(props: MotionProviderProps): React.ReactElement {
  const { disableAllMotion, respectSystemReducedMotion = true } = props;
  const mode = disableAllMotion ? "none" : (props.mode ?? "full");
  if (!MODES.includes(mode))
    error(`MotionProvider has no mode "${mode}". Use "full", "reduced" or "none"`, 0);
  const readMode = React.useMemo(
    () => modeReader(mode, respectSystemReducedMotion),
    [mode, respectSystemReducedMotion],
  );
  return <ModeContext.Provider value={readMode}>{props.children}</ModeContext.Provider>;
}

/** Reads the mode when an animation starts, which spares each part a connection. */
export function useModeReader(): () => MotionMode {
  return React.useContext(ModeContext);
}

export function useSystemReducedMotion(): boolean {
  const [reduced, setReduced] = React.useState(GuiService.ReducedMotionEnabled);
  React.useEffect(() => {
    const update = () => setReduced(GuiService.ReducedMotionEnabled);
    const connection = GuiService.GetPropertyChangedSignal("ReducedMotionEnabled").Connect(update);
    update();
    return () => connection.Disconnect();
  }, []);
  return reduced;
}

/** The mode in force. The component renders again when the provider or the player changes it. */
export function useMotionPolicy(): MotionPolicy {
  useSystemReducedMotion();
  const mode = useModeReader()();
  return React.useMemo(() => ({ mode, disableAllMotion: mode === "none" }), [mode]);
}
