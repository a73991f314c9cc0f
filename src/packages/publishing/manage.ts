// The routes that a Studless registry has beyond Wally's.
import { request } from "../network/http";
import { redact } from "../network/redact";
import { fieldsOf, jsonOf, printable } from "./answers";
import { publishError } from "./errors";

export interface Account {
  api: string;
  token: string | undefined;
}

interface Action {
  /** Completes "The registry refused to". */
  what: string;
  method: string;
  path: string[];
  body?: object | undefined;
}

async function call(
  { api, token }: Account,
  { what, method, path, body }: Action,
): Promise<Record<string, unknown>> {
  const url = new URL(`/v1/${path.map(encodeURIComponent).join("/")}`, api);
  const content = body && {
    body: JSON.stringify(body),
    headers: { "Content-Type": "application/json" },
  };
  const response = await request(url, { method, token, ...content });
  if (response.status === 401 && !token && path[0] !== "login")
    throw publishError("login-needed", redact(api));
  if (!response.ok)
    throw publishError("registry-refused", what, response.status, response.explain());
  return fieldsOf(jsonOf(response, url));
}

export async function tokenForPassword(
  api: string,
  user: string,
  password: string,
): Promise<string> {
  const action = { what: "sign you in", method: "POST", path: ["login"], body: { user, password } };
  return String((await call({ api, token: undefined }, action)).token);
}

/** Throws if the registry does not know the token. */
export async function userOf(account: Account): Promise<string> {
  return printable(
    (await call(account, { what: "take the token", method: "GET", path: ["me"] })).user,
  );
}

export async function listOwners(account: Account, scope: string): Promise<string[]> {
  const { owners } = await call(account, {
    what: "list the owners",
    method: "GET",
    path: ["owners", scope],
  });
  return Array.isArray(owners) ? owners.map(printable) : [];
}

export async function setOwner(
  account: Account,
  scope: string,
  user: string,
  isOwner: boolean,
): Promise<void> {
  await call(account, {
    what: "change the owners",
    method: isOwner ? "PUT" : "DELETE",
    path: ["owners", scope, user],
  });
}

export async function setYanked(
  account: Account,
  name: string,
  version: string,
  isYanked: boolean,
): Promise<void> {
  const path = ["yanked", ...name.split("/"), version];
  await call(account, {
    what: `change ${name}@${version}`,
    method: isYanked ? "PUT" : "DELETE",
    path,
  });
}

/** With no version, every version. With no message, it takes the deprecation back. */
export async function setDeprecated(
  account: Account,
  name: string,
  version: string | undefined,
  message: string | undefined,
): Promise<void> {
  const path = ["deprecated", ...name.split("/"), ...(version === undefined ? [] : [version])];
  const change =
    message === undefined ? { method: "DELETE" } : { method: "PUT", body: { message } };
  await call(account, { what: `change ${name}`, path, ...change });
}
