// Handing receipts to the game's callbacks.
import type { Receipt } from "../../../../types/harness";
import { receive } from "../../../cloud/backend";
import { visitOf } from "../../../cloud/presence";
import { purchases } from "../../../cloud/purchases/catalog";
import { resolve, unresolvedOf } from "../../../cloud/purchases/receipts";
import { thisSide } from "../../../host";
import { functionArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { log } from "../../../kernel/output";
import { hasStopped, ownerOf } from "../../../kernel/owners";
import { createSignal } from "../../../kernel/signal";
import { spawnThread } from "../../../kernel/threads";
import { pack } from "../../../kernel/varargs";
import { enumArgument } from "../../../values/enum-argument";
import { handleOf } from "../../../values/signal-handles";
import type { Behaviour } from "../../tree/behaviour";
import type { Node } from "../../tree/node";
import { requireSide } from "../../tree/role";
import { after, claim } from "../../tree/work";
import { integerArgument, listArgument } from "../cloud/arguments";

const START_UP_SECONDS = 10;

/** By the receipt's type, and then by that and a product's id. */
const handlers = new Map<string, { callback: Callback; connection: RBXScriptConnection }>();
let processReceipt: Callback | undefined;
let random: Random | undefined;

function boundHandler(key: string): Callback | undefined {
  const bound = handlers.get(key);
  return bound?.connection.Connected ? bound.callback : undefined;
}

function bind(_: Node, kind: unknown, handler: unknown, filter: unknown): RBXScriptConnection {
  requireSide("server", "BindReceiptHandler can only be called from the server");
  const { Name } = enumArgument("ReceiptType", kind, 1);
  const callback = claim(functionArgument(handler, 2));
  const ids = listArgument(filter ?? [], 3, integerArgument);
  const keys = ids.isEmpty() ? [Name] : ids.map((id) => `${Name} ${id}`);
  const taken = keys.find((key) => boundHandler(key) !== undefined);
  if (taken !== undefined) fail(`A receipt handler is already bound for ${taken}`);
  const connection = handleOf(createSignal(thisSide, Name)).Connect(callback);
  for (const key of keys) handlers.set(key, { callback, connection });
  return connection;
}

function infoOf(receipt: Receipt, isBound: boolean): object {
  const isProduct = receipt.kind === "DeveloperProduct";
  return {
    PurchaseId: receipt.purchaseId,
    PlayerId: receipt.userId,
    ProductId: receipt.productId,
    PlaceIdWherePurchased: receipt.placeId,
    CurrencySpent: receipt.price,
    CurrencyType: isProduct ? Enum.CurrencyType.Robux : undefined,
    ProductPurchaseChannel: isProduct ? Enum.ProductPurchaseChannel[receipt.channel] : undefined,
    ReceiptType: isBound ? Enum.ReceiptType[receipt.kind] : undefined,
    TransferRequestId: receipt.transferId,
  };
}

function acknowledge(receipt: Receipt): void {
  resolve(receipt, "unhandled");
  log(
    "warn",
    `User ${receipt.userId} paid for the product ${receipt.productId} and got nothing: ` +
      "Roblox closes a receipt by itself where MarketplaceService.ProcessReceipt is not set",
  );
}

function process(receipt: Receipt): void {
  const { kind, userId, productId } = receipt;
  const bound = boundHandler(`${kind} ${productId}`) ?? boundHandler(kind);
  if (!bound && kind !== "DeveloperProduct") return;
  const callback = bound ?? processReceipt;
  if (!callback) return acknowledge(receipt);
  const fault = receive(purchases, { method: "ProcessReceipt", userId, id: productId });
  const owner = ownerOf(callback);
  if ((fault && !fault.isAfter) || (owner && hasStopped(owner))) return;
  receipt.deliveries++;
  const granted = bound
    ? Enum.ReceiptDecision.Processed
    : Enum.ProductPurchaseDecision.PurchaseGranted;
  const decide = () => {
    const isRecorded =
      (callback(infoOf(receipt, bound !== undefined)) as unknown) === granted && !fault;
    // The answer takes a trip too, and is lost with a server that ends meanwhile.
    if (isRecorded) after(purchases.latency, () => resolve(receipt, "granted"));
  };
  spawnThread(decide, pack(), owner);
}

/** Fetches all that a user has paid for and not been granted, and hands it over in any order. */
export function deliverReceipts(userId: number): void {
  after(purchases.latency, () => {
    if (!visitOf(userId, thisSide)) return;
    const due = table.clone(unresolvedOf(userId));
    (random ??= new Random()).Shuffle(due);
    for (const receipt of due) process(receipt);
  });
}

/** A real server runs for a while before anyone joins, so one that has just started gets time. */
export function deliverOnJoin(userId: number, secondsLeft = START_UP_SECONDS): void {
  if (processReceipt || !handlers.isEmpty() || secondsLeft <= 0) deliverReceipts(userId);
  else after(0.25, () => deliverOnJoin(userId, secondsLeft - 0.25));
}

export const behaviours: Record<string, Behaviour> = {
  MarketplaceService: {
    properties: {
      ProcessReceipt: {
        set: (_, callback: Callback | undefined) => {
          requireSide("server", "Can only register ProcessReceipt callback on server");
          processReceipt = callback;
        },
      },
    },
    methods: { BindReceiptHandler: bind },
  },
};
