// Numbers as people type them, by the same rules as the server's shell and files.

const DECIMAL = /^[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d{1,3})?$/;
const COMMA_OR_THOUSANDS = /^[+-]?[1-9]\d{0,2},\d{3}$/;

/**
 * Reads a number with a decimal point or comma.
 * @param {string} text
 * @throws {RangeError} with what to type instead
 */
export function parseNumber(text) {
  const number = text.replaceAll("\u2212", "-").trim();
  if (COMMA_OR_THOUSANDS.test(number)) {
    throw new RangeError(`${number} is ambiguous; type ${number.replace(",", "")} or ${number.replace(",", ".")}`);
  }
  const value = DECIMAL.test(number) ? Number(number.replace(",", ".")) : NaN;
  if (!Number.isFinite(value)) throw new RangeError("Type a number like 12.5, with no unit");
  return value;
}

/**
 * Reads a count. It takes plain digits only: 1.000 is a thousand to some and one to others, and 000417 is a scan that
 * went into the wrong box.
 * @param {string} text
 * @throws {RangeError} with what to type instead
 */
export function parseCount(text) {
  if (!/^[1-9]\d{0,8}$/.test(text.trim())) throw new RangeError("Type a whole number, such as 25");
  return Number(text);
}
