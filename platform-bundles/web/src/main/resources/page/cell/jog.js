// A jog lasts while its button is held. The server stops it unless it hears so every 750 ms.

import { delay, Failure, follow, path, randomId, request } from "../core/api.js";
import { setAttributes } from "../core/dom.js";
import { onChange, state } from "../core/state.js";
import { button } from "../widgets/button.js";
import { forgetFailure, inform, reportFailure } from "../widgets/notices.js";

const RENEW_MS = 200;
const LEASE_MS = 750;

/** @type {{node: Element, target: string} | null} */
let held = null;

/** @param {Element} [only] the button that has been let go; without it, any */
function release(only) {
  if (!held || (only && only !== held.node)) return;
  const { node, target } = held;
  held = null;
  setAttributes(node, { "data-held": false });
  // If this is lost, the lease runs out.
  request("DELETE", target, { urgent: true, patienceMs: 3000 }).catch(() => {});
}

for (const name of ["blur", "pagehide", "hashchange"]) addEventListener(name, () => release());
for (const name of ["visibilitychange", "stopping"]) document.addEventListener(name, () => release());
onChange(() => state.live || release());

/**
 * @param {Element} node
 * @param {string} axis
 * @param {number} velocity
 */
async function hold(node, axis, velocity) {
  release();
  const mine = { node, target: path`/axes/${axis}/jogs/${randomId()}` };
  const what = `Jog ${axis}`;
  held = mine;
  setAttributes(node, { "data-held": true });
  forgetFailure(what);
  try {
    const operation = await request("PUT", mine.target, { body: { velocity }, urgent: true, patienceMs: 3000 });
    while (held === mine && node.isConnected && (await renew(mine.target))) await delay(RENEW_MS);
    if (held !== mine) return;
    release();
    await follow(operation);
    inform(`The jog of ${axis} has ended.`);
  } catch (error) {
    // The release of a short tap may overtake its start, which the server then refuses.
    const overtaken = held !== mine && error instanceof Failure && error.reason === "STOPPED";
    if (held === mine) release();
    if (!overtaken) reportFailure(what, error);
  }
}

/** @param {string} target */
function renew(target) {
  return request("POST", `${target}/renew`, { urgent: true, patienceMs: LEASE_MS }).then(
    () => true,
    () => false,
  );
}

/**
 * @param {string} axis
 * @param {-1 | 1} direction
 * @param {() => number} speed
 */
export function jogButton(axis, direction, speed) {
  const sign = direction < 0 ? "minus" : "plus";
  const jog = button({
    label: "Jog",
    name: `Jog ${axis} ${sign}, while held`,
    icon: sign,
    kind: "jog",
    role: "operator",
  });
  const { node } = jog;
  const press = () => jog.reason() || hold(node, axis, direction * speed());

  node.addEventListener("pointerdown", (event) => {
    if (event.button === 0) press();
  });
  // The button keeps a finger that has touched it, and so hears its moves but is never told that it has left.
  node.addEventListener("pointermove", ({ clientX: x, clientY: y }) => {
    const { left, right, top, bottom } = node.getBoundingClientRect();
    if (x < left || x > right || y < top || y > bottom) release(node);
  });
  node.addEventListener("keydown", (event) => {
    if ((event.key === " " || event.key === "Enter") && !event.repeat) press();
  });
  for (const name of ["pointerup", "pointercancel", "pointerleave", "keyup", "blur"]) {
    node.addEventListener(name, () => release(node));
  }
  node.addEventListener("contextmenu", (event) => event.preventDefault());
  return jog;
}
