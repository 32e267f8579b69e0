// What the status bar has to say, most pressing first.

import { capitalised, clock, counted } from "../core/format.js";
import { canResume, state } from "../core/state.js";

/**
 * @typedef {object} Condition
 * @property {"lost" | import("../widgets/badge.js").Tone} tone
 * @property {import("../widgets/icons.js").IconName} shape
 * @property {string} headline
 * @property {string} detail
 * @property {"reset" | "decide" | "cell" | "production"} [action]
 */

/** @returns {Condition & {others: number}} */
export function mostPressing() {
  if (!state.live) return { ...withoutConnection(), others: 0 };
  const all = [...stops(), ...unknownParts(), ...troubles(), ...waits()];
  return { ...(all[0] ?? work()), others: Math.max(0, all.length - 1) };
}

/** @returns {Condition} */
function withoutConnection() {
  if (!state.lostAt) return { tone: "quiet", shape: "waiting", headline: "Connecting", detail: "" };
  const detail = `Nothing here is live since ${clock(state.lostAt)}. Trying to reconnect.`;
  return { tone: "lost", shape: "unplugged", headline: "No connection to the server", detail };
}

/** @returns {Condition[]} */
function stops() {
  const cell = state.lists.cells?.find((each) => each.state === "STOPPED");
  return cell ? [{ tone: "alarm", shape: "halt", headline: "Stopped", detail: cell.message, action: "reset" }] : [];
}

/** @returns {Condition[]} */
function unknownParts() {
  const parts = state.lists.unresolved ?? [];
  if (!parts.length) return [];
  const headline =
    parts.length === 1 ? `Part ${parts[0].id} needs a decision` : `${parts.length} parts need a decision`;
  const detail = "It may carry a mark. No job starts on its head until you decide.";
  return [{ tone: "warning", shape: "unknown", headline, detail, action: "decide" }];
}

/** @returns {Condition[]} */
function troubles() {
  const { devices, cells, jobs, unresolved } = state.lists;
  /** @type {Condition[]} */
  const found = [];
  /** @type {(tone: "alarm" | "warning", headline: string, detail: string) => unknown} */
  const add = (tone, headline, detail) => found.push({ tone, shape: tone, headline, detail, action: "cell" });
  for (const { name, state: now, message } of devices ?? []) {
    if (now === "FAULT") add("alarm", `${name} has a fault`, message);
    else if (now !== "ONLINE")
      add(now === "CONNECTING" ? "warning" : "alarm", `${name} is ${now.toLowerCase()}`, message);
  }
  for (const { name, state: now, message, interlocks } of cells ?? []) {
    // One that is unread while its controller works is normal.
    const open = interlocks.find((interlock) => interlock.state === "OPEN" || interlock.state === "UNKNOWN");
    if (now === "MISCONFIGURED") add("alarm", `Cell ${name} is misconfigured`, message);
    else if (open) add("warning", `Interlock ${open.label} is ${open.state.toLowerCase()}`, open.message || message);
  }
  if (!cells) add("alarm", "The cells cannot be read", "Stops and interlocks are not known.");
  if (!jobs || !unresolved) {
    found.push({ tone: "alarm", shape: "alarm", headline: "The journal cannot be read", detail: "No job can start." });
  }
  return found;
}

/** @returns {Condition[]} */
function waits() {
  const head = state.lists.heads?.find(({ phase }) => phase === "paused");
  if (head) {
    const detail = "It goes on when you resume it.";
    return [
      { tone: "warning", shape: "pause", headline: `The mark on ${head.name} is paused`, detail, action: "cell" },
    ];
  }
  const jobs = state.lists.jobs ?? [];
  const last = jobs.at(-1);
  if (!last || !canResume(last) || jobs.some((job) => job.state === "running")) return [];
  const headline = `Job ${last.state} after ${last.done} of ${counted(last.parts, "part")}`;
  const shape = last.state === "paused" ? "pause" : "warning";
  return [{ tone: "warning", shape, headline, detail: last.message, action: "production" }];
}

/** @returns {Condition} */
function work() {
  const { jobs, axes, heads, devices } = state.lists;
  const job = jobs?.find((each) => each.state === "running");
  if (job) {
    const part = `part ${Math.min(job.done + 1, job.parts)} of ${job.parts}`;
    const headline = `${job.dryRun ? "Dry run of" : "Running"} ${job.recipe}, ${part}`;
    return { tone: "active", shape: "play", headline, detail: capitalised(job.step), action: "production" };
  }
  const busy = [...(axes ?? []).filter((axis) => axis.moving), ...(heads ?? []).filter((head) => head.phase)];
  if (busy.length) {
    return { tone: "active", shape: "play", headline: "Moving", detail: busy.map(({ name }) => name).join(", ") };
  }
  if (!devices?.length)
    return { tone: "quiet", shape: "barred", headline: "No devices", detail: state.session.station };
  const detail = `${state.session.station} \u00b7 ${counted(devices.length, "device")} online`;
  return { tone: "quiet", shape: "ok", headline: "Ready", detail };
}
