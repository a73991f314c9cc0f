import { LockableValueHolder } from "@studless/value-holders";
import { walkSpeed } from "../shared/rules";
import { profileOf, type ViewDepot, watch } from "./state";

/** Keeps the character at the speed of its boots, except while something freezes it. */
export function startMovement(player: Player, view: ViewDepot) {
  const speed = new LockableValueHolder(walkSpeed(0));

  function followBoots() {
    if (!speed.isLocked()) speed.setValue(walkSpeed(profileOf(view.getState()).boots));
  }

  function apply(character = player.Character) {
    const humanoid = character?.WaitForChild("Humanoid") as Humanoid | undefined;
    if (humanoid) humanoid.WalkSpeed = speed.getValue();
  }

  speed.valueChanged.Connect(() => apply());
  player.CharacterAdded.Connect(apply);
  watch(view, (now) => profileOf(now).boots, followBoots);

  /** Stops the character until the returned function is called. New boots wait for that. */
  function freeze() {
    const key = speed.mustTakeLock();
    speed.setValue(0, key);
    return () => {
      speed.releaseLock(key);
      followBoots();
    };
  }

  return { freeze };
}
