import { el, keyedRows, setText } from "../core/dom.js";
import { dateAndClock } from "../core/format.js";
import { state } from "../core/state.js";
import { badge } from "../widgets/badge.js";
import { emptyState, panel } from "../widgets/panel.js";

/** @typedef {import("../core/types.js").Device} Device */

export function devicesPanel() {
  const list = el("ul", "rows");
  const empty = emptyState("unplugged");
  // Two misconfigured devices may have one name.
  const show = keyedRows(list, (/** @type {Device} */ { name, family }) => `${name} ${family}`, deviceRow);
  return {
    node: panel("devices live", "Devices", [], list, empty.node),
    render() {
      const { devices } = state.lists;
      show(devices ?? []);
      empty.show(devices?.length === 0 && "No devices", "An administrator adds them in the shell, with device:add.");
    },
  };
}

/** @param {Device} first */
function deviceRow({ name }) {
  const where = el("p", "muted clipped");
  const status = badge();
  const reason = el("p", "wide");
  const since = el("p", "wide muted");
  return {
    node: el("li", "", el("div", "", el("strong", "", name), where), status.node, reason, since),
    /** @param {Device} device */
    show(device) {
      setText(where, [device.family, device.port].filter(Boolean).join(" \u00b7 "));
      status.show(state.live ? device.state : "not live");
      setText(reason, device.message);
      setText(since, device.reason ? `${device.reason} since ${dateAndClock(device.since)}` : "");
    },
  };
}
