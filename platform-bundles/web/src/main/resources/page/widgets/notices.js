import { el } from "../core/dom.js";
import { icon } from "./icons.js";

const BRIEF_MS = 5000;
const MOST = 3;

const shelf = el("div", { class: "notices", role: "log", "aria-label": "Messages" });
document.body.append(shelf);

/**
 * Says something that needs no answer, and goes away.
 * @param {string} text
 */
export function inform(text) {
  shelf.querySelector(".brief")?.remove();
  const notice = el("div", "notice brief", el("p", "", text));
  shelf.append(notice);
  setTimeout(() => notice.remove(), BRIEF_MS);
}

/**
 * Says that something has failed, until it is dismissed or the same thing is tried again.
 * @param {string} what such as "Home x"
 * @param {unknown} error
 */
export function reportFailure(what, error) {
  forgetFailure(what);
  const dismiss = el("button", { class: "button square", type: "button", "aria-label": "Dismiss" }, icon("close"));
  const notice = el(
    "div",
    { class: "notice failure", role: "alert", "data-what": what },
    icon("failed"),
    el("div", "", el("strong", "", `${what} failed`), el("p", "", messageOf(error))),
    dismiss,
  );
  dismiss.addEventListener("click", () => notice.remove());
  shelf.append(notice);
  if (shelf.children.length > MOST) shelf.firstElementChild?.remove();
}

/** @param {string} what */
export function forgetFailure(what) {
  [...shelf.children].find((notice) => notice.getAttribute("data-what") === what)?.remove();
}

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
