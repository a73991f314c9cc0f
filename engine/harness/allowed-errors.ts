// The errors that tests raise on purpose, by a part of their text.
import { badArgument } from "../kernel/errors";

const ANY = "";

const forFile: string[] = [];
let forTest: string[] = [];
let isInTest = false;

export function allowErrors(text: unknown = ANY): void {
  if (!typeIs(text, "string")) badArgument(1, "allowErrors", "string", text);
  (isInTest ? forTest : forFile).push(text);
}

export function enterTest(): void {
  forTest = [];
  isInTest = true;
}

/** What the test has allowed holds until another starts, for the work that it leaves behind. */
export function leaveTest(): void {
  isInTest = false;
}

/** A failed assertion is allowed only by its text. */
export function isAllowed(message: string, isAssertion: boolean): boolean {
  const allows = (text: string) =>
    text === ANY ? !isAssertion : message.find(text, 1, true)[0] !== undefined;
  return forTest.some(allows) || forFile.some(allows);
}
