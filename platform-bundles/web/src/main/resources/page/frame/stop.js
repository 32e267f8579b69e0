// Stopping. It asks for no role, no live connection and no confirmation, and never hides a failure.

import { delay, follow, makeWay, NoAnswer, request } from "../core/api.js";
import { el, setAttributes, setText } from "../core/dom.js";
import { clock } from "../core/format.js";
import { button } from "../widgets/button.js";
import { icon } from "../widgets/icons.js";
import { messageOf } from "../widgets/notices.js";

const TRIES = 3;
const TRY_EVERY_MS = 1000;
const UNCONFIRMED = "The machine may still be moving. Use its emergency stop.";

const title = el("strong");
const detail = el("p");
const dismiss = button({ name: "Dismiss", icon: "close", onPress: () => (warning.hidden = true) });
const warning = el(
  "div",
  { class: "notice stop-failure", role: "alert", hidden: true },
  icon("alarm"),
  el("div", "", title, detail),
  dismiss.node,
);
document.body.append(warning);

/**
 * @param {string} headline
 * @param {string} text
 */
function warn(headline, text) {
  setText(title, `${headline} (${clock(Date.now())})`);
  setText(detail, text);
  warning.hidden = false;
}

/**
 * Sends again while no answer comes, since a connection may have died unnoticed. No try is given up for the next.
 * @param {string} target
 * @returns {Promise<import("../core/types.js").Operation>}
 */
async function send(target) {
  let answered = false;
  const tries = Array.from({ length: TRIES }, async (_, earlier) => {
    if (earlier) await delay(earlier * TRY_EVERY_MS);
    if (answered) throw new NoAnswer();
    if (earlier) warn("Stop is not confirmed", `The server has not answered. ${UNCONFIRMED}`);
    const answer = await request("POST", target, { urgent: true, patienceMs: 4000 });
    answered = true;
    return answer;
  });
  return Promise.any(tries).catch((all) => Promise.reject(all.errors[0]));
}

/** @param {string} target the path that stops everything, a cell or an axis */
async function stop(target) {
  document.dispatchEvent(new Event("stopping"));
  makeWay();
  try {
    const operation = await send(target);
    warning.hidden = true;
    await follow(operation);
  } catch (error) {
    const headline = error instanceof NoAnswer ? "Stop is not confirmed" : "Stop did not halt everything";
    warn(headline, `${messageOf(error)}\n${UNCONFIRMED}`);
  }
}

/**
 * A button that stops at the first touch, also that of a second finger, which makes no click.
 * @param {string} target
 * @param {{name: string, kind?: string}} look
 */
export function stopButton(target, { name, kind = "" }) {
  const node = el("button", { class: `button ${kind}`, type: "button", "aria-label": name }, icon("halt"), "Stop");
  let underWay = 0;
  let touched = false;

  async function press() {
    setAttributes(node, { "aria-busy": String(++underWay > 0) });
    await stop(target);
    setAttributes(node, { "aria-busy": --underWay > 0 && "true" });
  }

  node.addEventListener("pointerdown", () => {
    touched = true;
    press();
  });
  node.addEventListener("click", (event) => {
    if (!touched || !event.detail) press();
    touched = false;
  });
  node.addEventListener("contextmenu", (event) => event.preventDefault());
  return node;
}
