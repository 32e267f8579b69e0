import { path, request } from "../core/api.js";
import { el, keyedRows, setText } from "../core/dom.js";
import { state, titleOf } from "../core/state.js";
import { stopButton } from "../frame/stop.js";
import { badge } from "../widgets/badge.js";
import { button } from "../widgets/button.js";
import { emptyState, panel } from "../widgets/panel.js";

/** @typedef {import("../core/types.js").Cell} Cell */
/** @typedef {import("../core/types.js").Interlock} Interlock */

export function cellsPanel() {
  const list = el("ul", "rows");
  const empty = emptyState("cell");
  const show = keyedRows(list, (/** @type {Cell} */ cell) => cell.name, cellRow);
  return {
    node: panel("cells live", "Cells and interlocks", [], list, empty.node),
    render() {
      const { cells } = state.lists;
      show(cells ?? []);
      empty.show(state.live && !cells?.length && "No cells");
    },
  };
}

/** @param {Cell} first */
function cellRow({ name }) {
  const title = el("strong");
  const status = badge();
  const message = el("p", "wide muted");
  const interlocks = el("ul", { class: "wide rows", "aria-label": "Interlocks" });
  const showInterlocks = keyedRows(interlocks, (/** @type {Interlock} */ each) => each.label, interlockRow);
  const reset = button({
    label: "Reset",
    name: `Reset ${name}`,
    icon: "reset",
    role: "operator",
    onPress: () => request("POST", path`/cells/${name}/reset`),
  });
  const actions = el(
    "div",
    "wide actions",
    stopButton(path`/cells/${name}/stop`, { name: `Stop ${name}` }),
    reset.node,
  );
  return {
    // What grows and shrinks stands below the buttons.
    node: el("li", "", title, status.node, actions, message, interlocks),
    /** @param {Cell} cell */
    show(cell) {
      setText(title, titleOf(cell));
      status.show(state.live ? cell.state : "not live");
      setText(message, cell.message);
      reset.block(cell.state !== "STOPPED" && "It is not stopped.");
      showInterlocks(cell.interlocks);
    },
  };
}

/** @param {Interlock} first */
function interlockRow({ label }) {
  const input = el("span", "muted");
  const status = badge();
  const note = el("p", "wide muted");
  return {
    node: el("li", "", el("p", "", `${label} `, input), status.node, note),
    /** @param {Interlock} interlock */
    show(interlock) {
      setText(input, interlock.input);
      status.show(state.live ? interlock.state : "not live");
      setText(note, interlock.watched ? "" : "Only checked before each start");
    },
  };
}
