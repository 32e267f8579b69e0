import { el, newId, setText } from "../core/dom.js";
import { onChange } from "../core/state.js";
import { button } from "./button.js";
import { messageOf, reportFailure } from "./notices.js";

/** The second tap of a double tap comes sooner than this, and must not answer the question that the first one opened. */
const DEAF_MS = 400;

/** @typedef {ReturnType<typeof button>} Button */

/** @type {{close: () => void, actions: Button[]} | undefined} */
let current;

onChange(() => current?.actions.forEach((action) => action.render()));

/**
 * Opens a dialog in place of any other. It is no modal `<dialog>`, since that would put Stop out of reach.
 * @param {string} title
 * @param {import("../core/dom.js").Child[]} content
 * @param {Button[]} actions
 * @param {string} [leave] the label of the button that only closes it
 */
export function openDialog(title, content, actions, leave = "Cancel") {
  current?.close();
  const opener = document.activeElement;
  const behind = document.querySelectorAll("[data-behind-dialog]");
  const id = newId();
  const cancel = button({ label: leave, onPress: close });
  const box = el(
    "div",
    { class: "dialog", role: "dialog", "aria-labelledby": id, tabindex: -1 },
    el("h2", { id }, title),
    el("div", "dialog-content", ...content),
    el("div", "dialog-actions", cancel.node, ...actions.map((action) => action.node)),
  );
  const shade = el("div", "shade opening", box);
  /** @param {KeyboardEvent} event */
  const onKey = (event) => event.key === "Escape" && close();

  function close() {
    if (!shade.isConnected) return;
    shade.remove();
    document.removeEventListener("keydown", onKey);
    behind.forEach((part) => part.removeAttribute("inert"));
    if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
  }

  current = { close, actions };
  document.addEventListener("keydown", onKey);
  behind.forEach((part) => part.setAttribute("inert", ""));
  document.body.append(shade);
  setTimeout(() => shade.classList.remove("opening"), DEAF_MS);
  // Not a button: a scanner's Enter would press it.
  box.focus();
  return { close };
}

/**
 * Asks before acting. The dialog stays until the action has succeeded, so that it can be tried again.
 * @param {string} title
 * @param {import("../core/dom.js").Child[]} content
 * @param {import("./button.js").ButtonOptions} action its `onPress` may give false to keep the dialog open
 */
export function confirmFirst(title, content, action) {
  const failure = el("p", { class: "error", role: "alert" });
  const go = button({ kind: "primary", ...action, onPress: act });
  const dialog = openDialog(title, [...content, failure], [go]);

  async function act() {
    setText(failure, "");
    try {
      if ((await action.onPress?.()) !== false) dialog.close();
    } catch (error) {
      if (!failure.isConnected) return reportFailure(action.label ?? title, error);
      setText(failure, messageOf(error));
      failure.scrollIntoView({ block: "nearest" });
    }
  }

  return go;
}
