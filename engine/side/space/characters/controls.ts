/** What this client's player is doing with the controls. */
export const controls: {
  keys?: () => Vector3;
  /** Where `walkTo` is taking them. */
  heading?: Vector3;
  isJumpHeld?: boolean;
  /** In first person: where the camera looks, and so the character too. */
  gaze?: Vector3;
  /** A script has turned them off. */
  areOff?: boolean;
} = {};
