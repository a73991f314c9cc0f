import { misuse } from "../../shared/misuse";
import { MAX_SIZE } from "./locks";

function describe(value: unknown): string {
  if (value === undefined || typeIs(value, "number")) return tostring(value);
  return `a value of type ${typeOf(value)}`;
}

function refuse(where: string, name: string, value: unknown, wanted: string): never {
  return misuse(`${where}: the ${name} is ${describe(value)}. Pass ${wanted}`);
}

function roundWithin(where: string, name: string, value: unknown, min: number, max: number) {
  const rounded = typeIs(value, "number") ? math.round(value) : undefined;
  if (rounded !== undefined && rounded >= min && rounded <= max) return rounded;
  return refuse(where, name, value, `a number from ${min} to ${max}`);
}

export function checkSize(where: string, size: unknown): number {
  return roundWithin(where, "size", size, 1, MAX_SIZE);
}

export function checkBuffer(where: string, buffer: unknown, size: number): number {
  return roundWithin(where, "buffer", buffer, 0, size);
}

export function checkMaxSize(where: string, maxSize: unknown): number {
  if (maxSize === undefined || maxSize === math.huge) return MAX_SIZE;
  return roundWithin(where, "largest size", maxSize, 1, MAX_SIZE);
}

export function checkInteger(where: string, name: string, value: unknown): void {
  if (!typeIs(value, "number") || value % 1 !== 0) refuse(where, name, value, "a whole number");
}
