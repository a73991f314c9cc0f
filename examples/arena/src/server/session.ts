// One player's profile, from its loading to its last save. Nothing here yields: each request to
// the data store is a future, which `step` polls once a frame.
import Future from "@studless/future";
import { Backoff } from "../shared/packages";
import { NEW_PROFILE, type Profile } from "../shared/profile";
import type { Arena } from "./state";

/** Changes gather for this long, which keeps a busy player within the data store's budget. */
export const SAVE_SECONDS = 15;
const LOAD_TIMEOUT = 20;
const LONGEST_RETRY = 30;

export class Session {
  /** The profile as the data store has it. Until it has loaded, nothing is written. */
  private stored?: Profile;
  private request?: Future<Profile>;
  private failures = 0;
  private dueAt = 0;
  public isLeaving = false;

  constructor(
    private readonly arena: Arena,
    private readonly store: DataStore,
    private readonly player: Player,
  ) {}

  /** Returns false once the player has left and nothing remains to save. */
  step(): boolean {
    if (this.request?.isReady()) this.finish(this.request.output());
    const id = this.player.UserId;
    const member = this.arena.getState().members.get(id);

    if (!member) {
      if (this.isLeaving) this.request?.cancel();
      else if (!this.request && time() >= this.dueAt) this.request = this.load();
      return !this.isLeaving;
    }
    if (member.profile === this.stored) {
      this.dueAt = time() + SAVE_SECONDS;
      if (this.isLeaving) this.arena.dispatch("leave", id);
      return !this.isLeaving;
    }
    if (member.storage === "saved") this.arena.dispatch("setStorage", id, "unsaved");
    const isDue = time() >= this.dueAt || (this.isLeaving && this.failures === 0);
    if (!this.request && isDue) this.request = this.save(member.profile);
    return true;
  }

  private load(): Future<Profile> {
    return Future.new(() => {
      const [profile] = this.store.GetAsync<Profile>(tostring(this.player.UserId));
      return profile ?? NEW_PROFILE;
    }).timeout(LOAD_TIMEOUT);
  }

  /** It has no time-out: a write that was given up could still land, on top of a later one. */
  private save(profile: Profile): Future<Profile> {
    return Future.new(() => {
      this.store.SetAsync(tostring(this.player.UserId), profile, [this.player.UserId]);
      return profile;
    });
  }

  private finish(result: Future.Result<Profile>) {
    const { UserId: id, DisplayName: name } = this.player;
    this.request = undefined;
    if (result.isErr()) {
      this.failures++;
      this.dueAt = time() + Backoff.delay(this.failures, LONGEST_RETRY);
      this.arena.dispatch("setStorage", id, "retrying");
      warn(`Could not ${this.stored ? "save" : "load"} ${name}'s profile: ${result.unwrapErr()}`);
      return;
    }
    const profile = result.unwrapOk();
    if (this.stored) this.arena.dispatch("setStorage", id, "saved");
    else this.arena.dispatch("join", id, name, profile);
    this.stored = profile;
    this.failures = 0;
    this.dueAt = time() + SAVE_SECONDS;
  }
}
