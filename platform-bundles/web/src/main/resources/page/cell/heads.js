import { operate, path } from "../core/api.js";
import { el, keyedRows } from "../core/dom.js";
import { capitalised } from "../core/format.js";
import { obstacleTo, silenceOf, state } from "../core/state.js";
import { badge } from "../widgets/badge.js";
import { button } from "../widgets/button.js";
import { panel } from "../widgets/panel.js";

/** @typedef {import("../core/types.js").Head} Head */

export function headsPanel() {
  const list = el("ul", "rows");
  const node = panel("heads live", "Marking heads", [], list);
  const show = keyedRows(list, (/** @type {Head} */ head) => head.name, headRow);
  return {
    node,
    render() {
      node.hidden = !state.lists.heads?.length;
      show(state.lists.heads ?? []);
    },
  };
}

/** @param {Head} first */
function headRow({ name }) {
  const status = badge();
  const [resume, home, reset] = ["resume", "home", "reset"].map((verb) =>
    button({
      label: verb === "reset" ? "Clear" : capitalised(verb),
      name: `${verb === "reset" ? "Clear error of" : capitalised(verb)} ${name}`,
      role: "operator",
      onPress: () => operate("POST", path`/heads/${name}/${verb}`),
    }),
  );
  const actions = el("div", "wide actions", resume.node, home.node, reset.node);
  return {
    node: el("li", "", el("strong", "clipped", name), status.node, actions),
    /** @param {Head} head */
    show({ phase }) {
      const marking = phase && `${name} is marking.`;
      status.show(state.live ? stateOf(name, phase) : "not live");
      resume.block(obstacleTo(name) || (phase !== "paused" && "No mark is paused."));
      home.block(obstacleTo(name) || marking);
      reset.block(silenceOf(name) || marking);
    },
  };
}

/**
 * @param {string} name
 * @param {?string} phase
 */
function stateOf(name, phase) {
  const device = state.lists.devices?.find((each) => each.name === name)?.state ?? "OFFLINE";
  if (device !== "ONLINE") return device;
  if (!phase) return "idle";
  return phase === "paused" || phase === "failed" ? phase : "marking";
}
