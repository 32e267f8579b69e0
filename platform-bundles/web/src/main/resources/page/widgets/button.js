import { el, setAttributes, setText } from "../core/dom.js";
import { may, refusal } from "../core/state.js";
import { icon } from "./icons.js";
import { forgetFailure, inform, reportFailure } from "./notices.js";

/**
 * @typedef {object} ButtonOptions
 * @property {string} [label] what it shows
 * @property {string} [name] what it does, in full, if the label does not say: "Home x"
 * @property {import("./icons.js").IconName} [icon]
 * @property {string} [kind] a class: "primary" or "danger"
 * @property {import("../core/types.js").Role} [role] who may use it; such a button also needs a live connection
 * @property {boolean} [repeats] whether it may be pressed again before the last press has its answer
 * @property {() => unknown} [onPress] a failure is reported
 */

/**
 * A button that says why it cannot be used. It is never `disabled`, which would drop the focus and, on a touch panel,
 * leave no way to ask.
 * @param {ButtonOptions} options
 */
export function button(options) {
  const { label = "", name = label, role } = options;
  const shape = role && !may(role) ? "lock" : options.icon;
  const text = el("span", "", label);
  const node = el(
    "button",
    {
      class: ["button", options.kind, !label && "square"].filter(Boolean).join(" "),
      type: "button",
      "aria-label": options.name,
    },
    shape && icon(shape),
    label && text,
  );
  let ownReason = "";
  let busy = false;
  let blockedAtTouch = "";
  const reason = () => (role && refusal(role)) || ownReason;

  /** @param {string | false | null | undefined} [why] it cannot be used now; nothing, if it can */
  function block(why) {
    ownReason = why || "";
    render();
  }

  function render() {
    setAttributes(node, { "aria-disabled": reason() ? "true" : null, title: reason() || null });
  }

  /** @param {string} blocked */
  async function press(blocked) {
    if (blocked) return inform(blocked);
    if (busy) return;
    busy = !options.repeats;
    setAttributes(node, { "aria-busy": busy && "true" });
    forgetFailure(name);
    try {
      await options.onPress?.();
    } catch (error) {
      reportFailure(name, error);
    } finally {
      busy = false;
      setAttributes(node, { "aria-busy": false });
    }
  }

  // A button that comes free under a resting finger has not been pressed. Keys give a click with no count.
  node.addEventListener("pointerdown", () => (blockedAtTouch = reason()));
  node.addEventListener("click", (event) => press(reason() || (event.detail ? blockedAtTouch : "")));
  render();
  return { node, block, render, reason, setLabel: (/** @type {string} */ words) => setText(text, words) };
}
