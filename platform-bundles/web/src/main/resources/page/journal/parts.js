import { el, keyedRows, setText } from "../core/dom.js";
import { dateAndClock, duration } from "../core/format.js";
import { badge } from "../widgets/badge.js";
import { table } from "../widgets/panel.js";
import { showDetails } from "./details.js";

/** @typedef {import("../core/types.js").Part} Part */

/** Parts in rows, with a column for each of their variables. */
export function partsTable() {
  /** @type {string[]} */
  let names = [];
  const headings = () => ["Part", "Time", "Outcome", "Recipe", ...names, "Cycle"];
  const grid = table("Parts", headings());
  const showRows = keyedRows(grid.body, (/** @type {Part} */ part) => `${part.id} ${names}`, partRow);

  /** @param {Part} first */
  function partRow(first) {
    let part = first;
    const status = badge();
    const [time, cycle] = [el("td"), el("td")];
    const open = el("button", { class: "button", type: "button", "aria-label": `Part ${part.id}` }, String(part.id));
    const values = [part.recipe, ...names.map((name) => part.variables[name] ?? "")];
    const cells = values.map((value) => el("td", { class: "value", title: value }, value));
    const node = el("tr", "", el("td", "", open), time, el("td", "", status.node), ...cells, cycle);
    node.addEventListener("click", () => showDetails(part));
    return {
      node,
      /** @param {Part} now */
      show(now) {
        part = now;
        setText(time, dateAndClock(part.time));
        status.show(part.outcome);
        setText(cycle, duration(part.durationMs));
      },
    };
  }

  return {
    node: grid.node,
    /** @param {Part[]} parts */
    show(parts) {
      const now = variableNames(parts);
      if (String(now) !== String(names)) {
        names = now;
        grid.setHeadings(headings());
      }
      showRows(parts);
    },
  };
}

/** @param {Part[]} parts */
export function variableNames(parts) {
  return [...new Set(parts.flatMap((part) => Object.keys(part.variables)))];
}
