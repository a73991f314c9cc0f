import { fail } from "../../kernel/errors";
import { checkNumber, checkString } from "./arguments";
import { defineDatatype } from "./define";
import { toEnumItem } from "./enum";

interface Data {
  Id: number;
  DomainType: EnumItem;
  DomainId: number;
}

/** The universe ID of a place that was never published. */
const UNPUBLISHED = 0;

/** Roblox does not publish its encoding. This one is also stable and safe in a URL. */
function encode({ DomainType, DomainId, Id }: Data): string {
  return "%d-%d-%d".format(DomainType.Value, DomainId, Id);
}

const user = defineDatatype<User, Data>({
  name: "User",
  fields: ["Id", "DomainType", "DomainId"],
  methods: { ToString: encode },
  describe: encode,
});

function fromId(value: unknown): User {
  const id = checkNumber(value, 1, "fromId");
  if (id <= 0 || id % 1 !== 0) fail(`${id} is not a valid domain user ID`);
  return user.create({ Id: id, DomainType: Enum.DomainType.EXPERIENCE, DomainId: UNPUBLISHED });
}

function fromString(value: unknown): User {
  const [kind, domain, id] = checkString(value, 1, "fromString").match("^(%d+)%-(%d+)%-(%d+)$");
  return user.create({
    DomainType: toEnumItem("DomainType", tonumber(kind)) ?? fail(`"${value}" is not a valid User`),
    DomainId: tonumber(domain)!,
    Id: tonumber(id)!,
  });
}

export const library = table.freeze({ fromId, fromString });
