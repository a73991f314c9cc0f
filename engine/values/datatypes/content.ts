import { badArgument, fail } from "../../kernel/errors";
import { checkNumber, checkString } from "./arguments";
import { defineDatatype } from "./define";
import { isFinite } from "./numbers";

interface Data {
  SourceType: EnumItem;
  Uri?: string;
  Object?: unknown;
  Opaque?: undefined;
}

const content = defineDatatype<Content, Data>({
  name: "Content",
  fields: ["SourceType", "Uri", "Object", "Opaque"],
  describe: (data) => {
    const kind = data.SourceType.Name;
    const source = data.Uri ?? data.Object;
    return `Content{SourceType=${kind}${source === undefined ? "" : `, ${kind}=${source}`}}`;
  },
});

const none = content.create({ SourceType: Enum.ContentSourceType.None });

function fromUri(value: unknown): Content {
  const uri = checkString(value, 1, "fromUri");
  return uri === "" ? none : content.create({ SourceType: Enum.ContentSourceType.Uri, Uri: uri });
}

function fromAssetId(value: unknown): Content {
  const id = checkNumber(value, 1, "fromAssetId");
  if (!isFinite(id)) fail("invalid argument #1 to 'fromAssetId' (the asset ID must be finite)");
  return id === 0
    ? none
    : fromUri("rbxassetid://%d".format(math.abs(id) <= 2 ** 63 ? math.round(id) : 0));
}

function fromObject(object: unknown): Content {
  const kind: string = typeOf(object);
  if (kind !== "Instance" && kind !== "Object") badArgument(1, "fromObject", "Object", object);
  return content.create({ SourceType: Enum.ContentSourceType.Object, Object: object });
}

export const library = table.freeze({ none, fromUri, fromAssetId, fromObject });
