// Starting a job, at most once for each time that a person means it.

import { Failure, NoAnswer, randomId, request } from "../core/api.js";
import { el } from "../core/dom.js";
import { clock } from "../core/format.js";
import { recall, remember } from "../core/memory.js";
import { changed } from "../core/state.js";
import { confirmFirst } from "../widgets/dialog.js";
import { forgetFailure, inform } from "../widgets/notices.js";
import { CHECK_PATIENCE_MS } from "./check.js";

/** @typedef {import("../core/types.js").JobRequest} JobRequest */

/** A second tap within this time of the answer is part of the first. */
const DOUBLE_TAP_MS = 1000;

/** It outlasts a reload. */
const history = recall("starts", {
  /** @type {?{order: string, key: string}} a start that was sent, and may have begun a job */
  open: null,
  /** @type {?{order: string, key: string}} */
  openDryRun: null,
  /** @type {?{order: string, time: number}} */
  last: null,
});
let sending = false;
let answeredAt = -Infinity;

export const isStarting = () => sending;

/**
 * Whether this very order has been sent, and what came of it.
 * @param {JobRequest} order
 */
export function historyOf(order) {
  const text = JSON.stringify(order);
  return { unanswered: history.open?.order === text, startedAt: history.last?.order === text ? history.last.time : 0 };
}

/** @param {JobRequest} order */
export function start(order) {
  if (sending || performance.now() - answeredAt < DOUBLE_TAP_MS) return;
  const { unanswered, startedAt } = historyOf(order);
  if (unanswered || order.dryRun) return send(order);
  if (history.open) {
    return ask(order, "Start another job?", "The last start got no answer, and may have begun a job. Look under Job.");
  }
  if (startedAt) {
    return ask(order, "Start the same job again?", `These parts were started at ${clock(startedAt)} already.`);
  }
  return send(order);
}

/** @type {(order: JobRequest, title: string, text: string) => void} */
function ask(order, title, text) {
  confirmFirst(title, [el("p", "", text)], { label: "Start a new job", role: "operator", onPress: () => send(order) });
}

/**
 * Until an order's start has its answer, every try has the same key.
 * @param {JobRequest} order
 */
async function send(order) {
  const text = JSON.stringify(order);
  const slot = order.dryRun ? "openDryRun" : "open";
  const earlier = history[slot]?.order === text ? history[slot] : null;
  const attempt = earlier ?? { order: text, key: randomId() };
  /** @param {Partial<typeof history>} change */
  const note = (change) => remember("starts", Object.assign(history, change));
  note({ [slot]: attempt });
  sending = true;
  changed();
  try {
    /** @type {import("../core/types.js").Job} */
    const job = await request("POST", "/jobs", { body: order, key: attempt.key, patienceMs: CHECK_PATIENCE_MS });
    note({ [slot]: null, last: order.dryRun ? history.last : { order: text, time: Date.parse(job.started) } });
    answeredAt = performance.now();
    ["Start", "Dry run"].forEach(forgetFailure);
    if (earlier) inform(`The job began at ${clock(job.started)}. There is no second one.`);
  } catch (error) {
    // That a repeat is refused says nothing of the first try.
    if (error instanceof Failure && !error.mayHaveActed && !earlier) note({ [slot]: null });
    if (!(error instanceof NoAnswer)) throw error;
    throw new NoAnswer("The server did not answer, so the job may be running. Starting again makes no second job.");
  } finally {
    sending = false;
    changed();
  }
}
