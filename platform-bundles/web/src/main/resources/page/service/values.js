// Controls for the typed values of parameters and of actions' arguments.

import { plain } from "../core/format.js";
import { parseNumber } from "../core/numbers.js";
import { choiceBox, textBox } from "../widgets/field.js";

/** @typedef {import("../core/types.js").ValueType} ValueType */
/** @typedef {import("../core/types.js").Value} Value */

/** @param {ValueType} type */
export function controlFor({ kind, options = [], min = -1 }) {
  if (kind === "flag" || kind === "choice") {
    const words = kind === "flag" ? ["off", "on"] : options;
    return choiceBox(["", ...words].map((word) => [word, word]));
  }
  // A tablet's keypad for numbers may have no minus.
  return textBox({ inputmode: kind !== "text" && min >= 0 && "decimal" });
}

/**
 * What is allowed, such as "1 to 8191 Hz".
 * @param {ValueType} type
 */
export function allowed({ min, max, maxLength }, unit = "") {
  if (maxLength !== undefined) return `Up to ${maxLength} characters`;
  if (min === undefined || max === undefined || Math.max(-min, max) > Number.MAX_SAFE_INTEGER) return unit;
  return `${plain(min)} to ${plain(max)} ${unit}`.trim();
}

/** @param {Value} value */
export function write(value) {
  if (typeof value === "boolean") return value ? "on" : "off";
  return typeof value === "number" && !Number.isInteger(value) ? plain(value) : String(value);
}

/**
 * @param {ValueType} type
 * @param {string} text
 * @returns {Value}
 * @throws {RangeError}
 */
export function read(type, text) {
  const { kind, min = -Infinity, max = Infinity, maxLength = Infinity } = type;
  if (kind === "text") {
    if (text.length > maxLength) throw new RangeError(`Type at most ${maxLength} characters`);
    return text;
  }
  if (kind === "flag" || kind === "choice") {
    if (!text) throw new RangeError("Choose a value");
    return kind === "flag" ? text === "on" : text;
  }
  if (kind === "whole" && !/^([+-]?\d+|0x[\da-f]+)$/i.test(text.trim())) throw new RangeError("Type a whole number");
  const number = kind === "whole" ? Number(text) : parseNumber(text);
  if (number < min || number > max) throw new RangeError(`${text.trim()} is outside ${allowed(type)}`);
  // As text, a whole number keeps all its digits.
  return kind === "whole" ? text.trim() : number;
}
