import { el } from "../core/dom.js";
import { BURST_MS } from "../core/scanner.js";
import { field, textBox } from "../widgets/field.js";

/** @typedef {import("../core/types.js").Variable} Variable */

/**
 * A box for each of a recipe's variables. Enter goes to the next one, and from the last one nowhere, so that a scan
 * reaches neither the number of parts nor Start.
 * @param {(values: Record<string, string>) => void} onEdit hears the values that are not empty
 */
export function variableBoxes(onEdit) {
  const node = el("div", "variables");
  /** @type {{variable: Variable, box: HTMLInputElement}[]} */
  let entries = [];
  let lastEnter = -Infinity;

  const values = () =>
    Object.fromEntries(entries.flatMap(({ variable, box }) => (box.value ? [[variable.name, box.value]] : [])));
  const lacking = () => entries.filter(({ variable, box }) => !box.value && variable.default === null);

  node.addEventListener("input", () => {
    lastEnter = -Infinity;
    onEdit(values());
  });
  node.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    const index = entries.findIndex(({ box }) => box === event.target);
    // Some scanners end with two Enters, and the second must not skip a box.
    const stay = event.timeStamp - lastEnter < BURST_MS;
    const { box } = entries[stay ? index : Math.min(index + 1, entries.length - 1)];
    box.focus();
    box.select();
    lastEnter = event.timeStamp;
  });

  return {
    node,
    values,
    missing: () => lacking().map(({ variable }) => variable.name),
    /** Where a scan belongs that has been aimed at no box. */
    next: () => (lacking()[0] ?? entries[0])?.box,
    /**
     * @param {Variable[]} variables
     * @param {Record<string, string>} typed
     * @param {boolean} fromList whether an empty box means a column of the list
     */
    show(variables, typed, fromList) {
      entries = variables.map((variable) => {
        const box = textBox({ enterkeyhint: "next", placeholder: fromList ? "From the list" : variable.default });
        box.value = Object.hasOwn(typed, variable.name) ? typed[variable.name] : "";
        return { variable, box };
      });
      node.replaceChildren(...entries.map(({ variable, box }) => field(variable.name, box).node));
    },
  };
}
