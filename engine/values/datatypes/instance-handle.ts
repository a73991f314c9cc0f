import { fail } from "../../kernel/errors";
import { defineDatatype } from "./define";

/** How an attribute holds an instance. */
const instanceHandle = defineDatatype<unknown, { target?: unknown }>({
  name: "InstanceHandle",
  methods: { Get: ({ target }) => target },
  equals: (left, right) => left.target === right.target,
  describe: ({ target }) => tostring(target),
});

export const library = table.freeze({
  new: (target: unknown): unknown =>
    target === undefined || typeIs(target, "Instance")
      ? instanceHandle.create({ target })
      : fail("InstanceHandle.new expects an Instance argument"),
});
