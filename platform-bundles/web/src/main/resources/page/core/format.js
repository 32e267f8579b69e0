// Values as the page writes them: a decimal point, no thousands separator, and the browser's time zone.

/** Stands where there is no value. */
export const NONE = "\u2013";

/** @param {number} value */
const two = (value) => String(value).padStart(2, "0");

/**
 * A number without the noise of binary fractions.
 * @param {number} value
 */
export function plain(value) {
  return String(Number(value.toPrecision(12)));
}

/**
 * A position with a fixed number of decimals, so that its digits stand still.
 * @param {number} value
 * @param {string} unit
 */
export function position(value, unit) {
  return value.toFixed(unit === "step" ? 0 : 3).replace(/^-(?=[0.]+$)/, "");
}

/** @param {number | null | undefined} ms */
export function duration(ms) {
  if (ms == null) return NONE;
  if (ms < 59_950) return `${(ms / 1000).toFixed(1)} s`;
  const seconds = Math.round(ms / 1000);
  if (seconds < 3600) return `${Math.floor(seconds / 60)} min ${two(seconds % 60)} s`;
  return `${Math.floor(seconds / 3600)} h ${two(Math.floor(seconds / 60) % 60)} min`;
}

/** @param {string | number} time */
export function clock(time) {
  const date = new Date(time);
  return [date.getHours(), date.getMinutes(), date.getSeconds()].map(two).join(":");
}

/** @param {string | number} time */
export function dateAndClock(time) {
  const date = new Date(time);
  return `${date.getFullYear()}-${two(date.getMonth() + 1)}-${two(date.getDate())} ${clock(time)}`;
}

/**
 * @param {number} count
 * @param {string} noun one whose plural ends in s
 */
export function counted(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** @param {string} text */
export function capitalised(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
