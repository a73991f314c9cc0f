import type { ChatHarness, ChatMethod } from "../../../types/harness";
import { chat, hideWords } from "../../cloud/text-filter";
import { checkString, checkType } from "../../values/datatypes/arguments";
import { HTTP_ERRORS, serviceHarness } from "./common";

export const service: ChatHarness = {
  ...serviceHarness<{ method: ChatMethod }, number>(chat, {
    ...HTTP_ERRORS,
    methods: [
      "SendAsync",
      "FilterStringAsync",
      "CanUserChatAsync",
      "CanUsersChatAsync",
      "CanUsersDirectChatAsync",
      "GetChatGroupsAsync",
    ],
    fields: [["userId", "number"]],
  }),
  setFiltered: (words) =>
    hideWords(
      (checkType("table", words, 1, "setFiltered") as defined[])
        .map((word) => checkString(word, 1, "setFiltered"))
        .filter((word) => word !== ""),
    ),
};
