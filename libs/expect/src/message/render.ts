import { getDefaultExpectConfig } from "../config";
import { encodeValue } from "./encode";
import type { ExpectMessageBuilderOptions as Options, Metadata, Parts } from "./parts";
import { ANY_PLACEHOLDER, place } from "./place";
import { asText } from "./show";

const LEADING_LABELS = ["index", "key", "value", "expected", "actual"];

function sentenceOf(parts: Parts, hasPassed: boolean, isNegated: boolean): string {
  const prefix = (isNegated ? parts.negationPrefix : undefined) ?? parts.prefix;
  const suffix = (isNegated ? parts.negationSuffix : undefined) ?? parts.suffix ?? "";
  if (hasPassed) return prefix + suffix;
  return (
    prefix + (parts.trailingFailurePrefix ?? "") + suffix + (parts.trailingFailureSuffix ?? "")
  );
}

function linesOf(metadata: Metadata = {}): string[] {
  const entries: { order: string; line: string }[] = [];
  for (const [key, value] of pairs(metadata)) {
    const label = tostring(key).lower();
    const rank = LEADING_LABELS.indexOf(label);
    const order = `${rank < 0 ? LEADING_LABELS.size() : rank}${label}`;
    entries.push({ order, line: `${key}: ${asText(value)}` });
  }
  return entries.sort((a, b) => a.order < b.order).map((entry) => entry.line);
}

function notesOf(parts: Parts, sentence: string, hasPassed: boolean): string[] {
  const needsReason = parts.reason !== undefined && sentence.find(place.reason)[0] === undefined;
  return [
    ...(needsReason ? [`Reason: ${place.reason}`] : []),
    ...linesOf(parts.path === undefined ? parts.surfaceMetadata : parts.nestedMetadata),
    ...(hasPassed ? [] : linesOf(parts.failureMetadata)),
    ...linesOf(parts.metadata),
  ];
}

/** Adds the placeholders of both values to `texts`, and returns the lines for collapsed ones. */
function describeValues(parts: Parts, options: Options, texts: Map<string, string>): string[] {
  const { collapseLength } = getDefaultExpectConfig();
  const sides = [
    { label: "Expected", at: place.expected, value: parts.expectedValue, as: parts.expectedType },
    { label: "Actual", at: place.actual, value: parts.actualValue, as: parts.actualType },
  ];
  const lines: string[] = [];
  for (const { label, at, value, as } of sides) {
    const valueType = as ?? typeOf(value);
    const isArray = typeIs(value, "table") && rawget(value, 1) !== undefined;
    const short = encodeValue(value, valueType, options.wrapValues, isArray, collapseLength);
    const full = encodeValue(value, valueType, options.wrapValues, isArray, math.huge);
    texts.set(at.type, valueType).set(at.value, short).set(at.fullValue, full);
    if (short !== full && options.attachFullOnCollapse) lines.push(`${label} (full): ${full}`);
  }
  return lines;
}

/** The text of a message. Values go in last and are not read again, so any text in them is safe. */
export function render(
  parts: Parts,
  options: Options,
  hasPassed: boolean,
  isNegated: boolean,
): string {
  const texts = new Map([[place.nil, "nil"]]);
  if (isNegated) texts.set(place.not, "NOT");
  if (parts.index !== undefined) texts.set(place.index, tostring(parts.index));
  if (parts.path !== undefined) texts.set(place.path, parts.path);
  const fullValues = describeValues(parts, options, texts);

  const fill = (template: string): string => {
    let text = template;
    for (const mark of [place.not, place.reason, place.path, place.index]) {
      if (texts.has(mark)) continue;
      if (options.trimSpaces) text = text.gsub(` ${mark}`, "")[0].gsub(`${mark} *`, "")[0];
      else text = text.gsub(mark, "")[0];
    }
    return text.gsub(ANY_PLACEHOLDER, (mark) => texts.get(mark) ?? mark)[0];
  };
  texts.set(place.name, parts.path ?? fill(asText(parts.name ?? place.actual.value)));
  if (parts.reason !== undefined) texts.set(place.reason, fill(asText(parts.reason)));

  const sentence = sentenceOf(parts, hasPassed, isNegated);
  const paragraphs = [
    fill(sentence),
    fill(notesOf(parts, sentence, hasPassed).join("\n")),
    ...(parts.details ?? []).map((detail) => detail() ?? ""),
    fullValues.join("\n"),
  ];
  const text = paragraphs.filter((paragraph) => paragraph !== "").join("\n\n");
  return options.trimWhiteSpace
    ? ((text.match("^%s*(.*%S)")[0] as string | undefined) ?? "")
    : text;
}
