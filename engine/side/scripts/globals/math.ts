// `math` for a server or client, whose random numbers no other side draws from or reseeds.
import { worldGlobals } from "../../../kernel/builtins";
import { badArgument, fail } from "../../../kernel/errors";
import { variadic } from "../../../kernel/varargs";
import { nextBelow, nextFraction, seeded } from "../../../values/datatypes/pcg32";

let generator = seeded(new Random().NextInteger(0, 2 ** 31));

function integer(value: unknown, position: number, callee: string): number {
  return math.modf(tonumber(value) ?? badArgument(position, callee, "number", value))[0];
}

export const library = table.freeze({
  ...(worldGlobals.math as object),
  random: variadic((args) => {
    if (args.n === 0) return nextFraction(generator);
    if (args.n > 2) fail("wrong number of arguments");
    const low = args.n === 2 ? integer(args[0], 1, "random") : 1;
    const high = integer(args[args.n - 1], args.n, "random");
    if (!(low <= high)) fail(`invalid argument #${args.n} to 'random' (interval is empty)`);
    return low + nextBelow(generator, high - low + 1);
  }),
  randomseed: (seed: unknown) => {
    generator = seeded(integer(seed, 1, "randomseed"));
  },
});
