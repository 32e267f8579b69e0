import { el, setAttributes } from "../core/dom.js";

/**
 * A few buttons in a row, of which one is chosen.
 * @template T
 * @param {string} name
 * @param {[label: string, value: T][]} options
 * @param {T} first
 * @param {(value: T) => void} [onChoice]
 */
export function segments(name, options, first, onChoice) {
  let chosen = first;
  const buttons = options.map(([label, value]) => {
    const node = el("button", { class: "button", type: "button" }, label);
    node.addEventListener("click", () => {
      choose(value);
      onChoice?.(value);
    });
    return node;
  });

  /** @param {T} value */
  function choose(value) {
    chosen = value;
    buttons.forEach((node, index) => setAttributes(node, { "aria-pressed": String(options[index][1] === value) }));
  }

  choose(first);
  return { node: el("div", { class: "segments", role: "group", "aria-label": name }, ...buttons), value: () => chosen };
}
