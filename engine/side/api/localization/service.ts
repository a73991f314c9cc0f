// LocalizationService. There is no cloud table: its own descendants are all that it searches.
import { accounts } from "../../../cloud/accounts/users";
import { stringArgument } from "../../../kernel/arguments";
import type { Behaviour } from "../../tree/behaviour";
import { nodeBehind } from "../../tree/handle";
import { descendantsOf, findAncestor, isA, type Node } from "../../tree/node";
import { readProperty } from "../../tree/values";
import { playerArgument } from "../cloud/arguments";
import { send } from "../cloud/requests";
import { describeEntries } from "./table";
import { tableAndAncestors, translatorFor } from "./translator";

function tablesIn(service: Node): Node[] {
  return descendantsOf(service).filter((node) => isA(node, "LocalizationTable"));
}

function rootTableOf(node: Node): Node | undefined {
  return isA(node, "GuiBase2d")
    ? nodeBehind(readProperty(node, "RootLocalizationTable"))
    : undefined;
}

function tableEntries(service: Node, instance: unknown): object[][] {
  const node = nodeBehind(instance);
  const holder =
    node &&
    (rootTableOf(node) ? node : findAncestor(node, (each) => rootTableOf(each) !== undefined));
  return [...tableAndAncestors(holder && rootTableOf(holder)), ...tablesIn(service)].map(
    describeEntries,
  );
}

function translator(service: Node, locale: string, isAsync = true): Instance {
  const make = () => translatorFor(locale, () => tablesIn(service));
  return isAsync ? send(accounts, { method: "GetTranslatorAsync" }, make) : make();
}

const localeOf = (player: unknown) => readProperty<string>(playerArgument(player, 1), "LocaleId");

export const methods: Behaviour["methods"] = {
  GetCorescriptLocalizations: () => [],
  GetTableEntries: tableEntries,
  GetTranslatorForLocaleAsync: (service, locale) => translator(service, stringArgument(locale, 1)),
  GetTranslatorForPlayer: (service, player) => translator(service, localeOf(player), false),
  GetTranslatorForPlayerAsync: (service, player) => translator(service, localeOf(player)),
};
