import { newUuid } from "../../../cloud/ids";
import { importModule } from "../../../host";
import type { Behaviour } from "../../tree/behaviour";
import { stringArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";

const generateGuid = () => newUuid().upper();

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
