import { BREAK_SECONDS } from "../shared/rules";
import type { Arena } from "./state";

/** Plays rounds, with a break after each, for as long as the server runs. */
export function startRounds(arena: Arena) {
  function countDown() {
    while (arena.getState().round.secondsLeft > 0) {
      task.wait(1);
      arena.dispatch("updateRound", { secondsLeft: arena.getState().round.secondsLeft - 1 });
    }
  }

  task.spawn(() => {
    for (;;) {
      arena.dispatch("startRound");
      countDown();
      arena.dispatch("updateRound", { isRunning: false, secondsLeft: BREAK_SECONDS });
      countDown();
    }
  });
}
