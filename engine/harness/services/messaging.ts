import type { MessagingHarness, MessagingRequest } from "../../../types/harness";
import { checkTopic, encodeMessage, messaging, publish, published } from "../../cloud/messaging";
import { checkString } from "../../values/datatypes/arguments";
import { decodeJson } from "../../values/json-decode";
import { HTTP_ERRORS, serviceHarness } from "./common";

export const service: MessagingHarness = {
  ...serviceHarness<MessagingRequest, number>(messaging, {
    ...HTTP_ERRORS,
    methods: ["PublishAsync", "SubscribeAsync", "Deliver"],
    fields: [["topic", "string"]],
  }),
  publish: (topic, data) =>
    publish(checkTopic(checkString(topic, 1, "publish")), encodeMessage(data)),
  published: (topic) =>
    (published.get(checkString(topic, 1, "published")) ?? []).map(
      (json) => decodeJson(json) as defined,
    ),
};
