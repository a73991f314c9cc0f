import { catalogue } from "../support/errors";

export const playError = catalogue({
  "no-scripts": (description: string) => ({
    message: `There is no game to play: the place has no Script or LocalScript\n${description}`,
    hint: "Name the game's project with --project, or its place file with --place",
  }),
  "broken-game": (count: number) => ({
    message: `The game cannot be played as it is: ${count === 1 ? "a fault" : `${count} faults`} above left parts of it out`,
    hint: "Mend what each warning names",
  }),
});
