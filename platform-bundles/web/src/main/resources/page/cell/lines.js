import { operate, path } from "../core/api.js";
import { el, keyedRows, setAttributes, setText } from "../core/dom.js";
import { capitalised } from "../core/format.js";
import { obstacleTo, silenceOf, state } from "../core/state.js";
import { button } from "../widgets/button.js";
import { emptyState, panel } from "../widgets/panel.js";
import { segments } from "../widgets/segments.js";

/** @typedef {import("../core/types.js").Line} Line */

/** @param {Line} line */
const isNamed = ({ name, device, direction, number }) =>
  name !== `${device}.${direction === "input" ? "in" : "out"}${number}`;

/** Inputs and outputs. A controller has many, of which those with a name are wired to something. */
export function linesPanel() {
  /** @type {[string, boolean][]} */
  const scopes = [
    ["Named", false],
    ["All", true],
  ];
  const all = segments("Lines to show", scopes, false, render);
  const groups = ["input", "output"].map((direction) => {
    const list = el("ul", "lines");
    const node = el("div", "", el("h3", "muted", `${capitalised(direction)}s`), list);
    return { direction, node, show: keyedRows(list, (/** @type {Line} */ line) => line.name, lineTile) };
  });
  const empty = emptyState("cell");

  function render() {
    const { io } = state.lists;
    const lines = (io ?? []).filter((line) => all.value() || isNamed(line));
    for (const group of groups) {
      const own = lines.filter((line) => line.direction === group.direction);
      group.node.hidden = !own.length;
      group.show(own);
    }
    const what = io?.length ? "No line has a name" : "No inputs or outputs";
    empty.show(io !== null && !lines.length && what, io?.length ? "Choose All to see them by number." : "");
  }

  return {
    node: panel(
      "io",
      "Inputs and outputs",
      [all.node],
      el("div", "io-groups", ...groups.map(({ node }) => node)),
      empty.node,
    ),
    render,
  };
}

/** @param {Line} first */
function lineTile({ name, direction }) {
  const lamp = el("span", "lamp");
  const word = el("p", "muted");
  // Two buttons and no toggle, whose meaning could change under a finger.
  const switches = (direction === "output" ? [false, true] : []).map((value) =>
    button({
      label: value ? "On" : "Off",
      name: `Switch ${name} ${value ? "on" : "off"}`,
      role: "operator",
      onPress: () => operate("PUT", path`/io/${name}`, { value }),
    }),
  );
  const node = el(
    "li",
    "line live",
    lamp,
    el("div", "", el("p", { class: "clipped", title: name }, el("strong", "", name)), word),
    switches.length > 0 && el("div", "segments", ...switches.map((each) => each.node)),
  );
  return {
    node,
    /** @param {Line} line */
    show({ device, value }) {
      const silent = silenceOf(device);
      const level = silent || value === null || !state.live ? "unknown" : value ? "on" : "off";
      node.classList.toggle("stale", Boolean(silent));
      setAttributes(lamp, { "data-value": level });
      setText(word, capitalised(level));
      switches.forEach((each) => each.block(obstacleTo(device)));
    },
  };
}
