// All that the page knows of the server, and who is told when it changes.

/** @typedef {import("./types.js").Role} Role */

export const state = {
  /** @type {import("./types.js").Session} */
  session: { name: "", role: "viewer", station: "" },
  /** Whether the lists are those of this moment. */
  live: false,
  /** When they last were; 0 if they never have been, or still are. */
  lostAt: 0,
  /** Rises when the journal may have changed. */
  journalVersion: 0,
  /** @type {import("./types.js").Lists} */
  lists: { devices: null, axes: null, io: null, heads: null, cells: null, jobs: null, unresolved: null },
};

const ROLES = ["viewer", "operator", "admin"];

/** @type {(() => void)[]} */
const listeners = [];
let due = false;

/** @param {() => void} listener */
export function onChange(listener) {
  listeners.push(listener);
}

/** Tells the listeners, once for all that changes in one turn. */
export function changed() {
  if (due) return;
  due = true;
  queueMicrotask(() => {
    due = false;
    listeners.forEach((listener) => listener());
  });
}

/** @param {Role} role */
export function may(role) {
  return ROLES.indexOf(state.session.role) >= ROLES.indexOf(role);
}

/**
 * Why what needs this role cannot be done now, or empty text.
 * @param {Role} role
 */
export function refusal(role) {
  if (!may(role)) return `This needs the ${role} role; you are signed in as ${state.session.role}.`;
  return state.live ? "" : "There is no connection to the server.";
}

/**
 * Why a device's values are not known, or empty text. One with a fault still answers.
 * @param {string} name
 */
export function silenceOf(name) {
  const now = state.lists.devices?.find((device) => device.name === name)?.state ?? "OFFLINE";
  return now === "ONLINE" || now === "FAULT" ? "" : `${name} is ${now.toLowerCase()}.`;
}

/**
 * Why nothing can start on a device, as far as is plain to see, or empty text. The server has the last word.
 * @param {string} name
 */
export function obstacleTo(name) {
  const cell = state.lists.cells?.find(({ devices }) => devices.includes(name));
  return silenceOf(name) || (cell?.state === "STOPPED" ? "The cell is stopped. Reset it first." : "");
}

/** @param {import("./types.js").Job} job */
export function canResume(job) {
  return !job.dryRun && ["paused", "stopped", "interrupted"].includes(job.state);
}

/** @param {import("./types.js").Cell} cell */
export function titleOf(cell) {
  if (cell.name !== "(no cell)") return cell.name;
  return state.lists.cells?.length === 1 ? "All devices" : "Other devices";
}
