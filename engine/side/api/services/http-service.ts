import { importModule } from "../../../host";
import type { Behaviour } from "../../tree/behaviour";
import { stringArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";

let random: Random | undefined;

/** A version 4 UUID. Its generator is its own, so that `math.randomseed` does not repeat it. */
function generateGuid(): string {
  const generator = (random ??= new Random());
  const group = () => generator.NextInteger(0, 0xffff);
  const version = 0x4000 + (group() % 0x1000);
  const variant = 0x8000 + (group() % 0x4000);
  const start = "%04X%04X-%04X".format(group(), group(), group());
  return "%s-%04X-%04X-%04X%04X%04X".format(start, version, variant, group(), group(), group());
}

function request(method: string) {
  return () =>
    fail(
      "Http requests are not enabled. Code under test has no network\n\n" +
        `hint: Stub it with \`require("@studless/harness").stub("HttpService", "${method}", ...)\``,
    );
}

export const behaviours: Record<string, Behaviour> = {
  HttpService: {
    methods: {
      JSONEncode: (_, value) =>
        importModule<typeof import("../../../values/json-encode")>("values/json-encode").encodeJson(
          value,
        ),
      JSONDecode: (_, json) =>
        importModule<typeof import("../../../values/json-decode")>("values/json-decode").decodeJson(
          stringArgument(json, 1),
        ),
      GenerateGUID: (_, inBraces) => (inBraces === false ? generateGuid() : `{${generateGuid()}}`),
      UrlEncode: (_, text) =>
        stringArgument(text, 1).gsub("%W", (unsafe) => "%%%02X".format(unsafe.byte()[0]))[0],
      GetAsync: request("GetAsync"),
      PostAsync: request("PostAsync"),
      RequestAsync: request("RequestAsync"),
    },
  },
};
