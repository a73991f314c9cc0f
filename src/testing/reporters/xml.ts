import { withoutColour } from "../../support/style";

const NOT_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export function escapeContent(text: string, special = /[<>&]/g): string {
  const legal = withoutColour(text).replace(NOT_XML, "\ufffd");
  return legal.replace(special, (character) => `&#${character.charCodeAt(0)};`);
}

export function escapeAttribute(text: string): string {
  return escapeContent(text, /[<>&"\t\n\r]/g);
}
