import { el, newId, setText } from "../core/dom.js";
import { icon } from "./icons.js";

/** @typedef {import("../core/dom.js").Child} Child */

/**
 * A titled part of a view.
 * @param {string} name its class
 * @param {string} title
 * @param {Child[]} tools beside the title
 * @param {...Child} content
 */
export function panel(name, title, tools, ...content) {
  const id = newId();
  return el(
    "section",
    { class: `panel ${name}`, "aria-labelledby": id },
    el("header", "", el("h2", { id }, title), ...tools),
    ...content,
  );
}

/**
 * What stands in a panel that has nothing to show.
 * @param {import("./icons.js").IconName} shape
 */
export function emptyState(shape) {
  const title = el("strong");
  const hint = el("p", "muted");
  const node = el("div", { class: "empty", hidden: true }, icon(shape), title, hint);
  return {
    node,
    /** @param {string | false} what is missing; false hides it */
    show(what, advice = "") {
      node.hidden = !what;
      setText(title, what || "");
      setText(hint, advice);
    },
  };
}

/**
 * Names and values. Those without a value are left out.
 * @param {[string, Child][]} entries
 */
export function facts(entries) {
  const given = entries.filter(([, value]) => value);
  return el("dl", "facts", ...given.flatMap(([name, value]) => [el("dt", "", name), el("dd", "", value)]));
}

/**
 * A table that scrolls under its headings.
 * @param {string} name for screen readers
 * @param {string[]} headings
 */
export function table(name, headings) {
  const head = el("tr");
  const body = el("tbody");
  /** @param {string[]} texts */
  const setHeadings = (texts) => head.replaceChildren(...texts.map((text) => el("th", { scope: "col" }, text)));
  setHeadings(headings);
  const grid = el("table", { "aria-label": name }, el("thead", "", head), body);
  return { node: el("div", "scroll", grid), body, setHeadings };
}
