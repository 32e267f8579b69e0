import { get, path } from "../core/api.js";
import { el, setText } from "../core/dom.js";
import { latestOnly } from "../core/latest.js";
import { recall, remember } from "../core/memory.js";
import { changed, state } from "../core/state.js";
import { badge } from "../widgets/badge.js";
import { choiceBox, field, setChoices } from "../widgets/field.js";
import { reportFailure } from "../widgets/notices.js";
import { actionsPanel } from "./actions.js";
import { parametersPanel } from "./parameters.js";
import { tracePanel } from "./trace.js";

/** @returns {import("../core/types.js").View} */
export function serviceView() {
  let name = recall("device", "");
  let loaded = "";
  const asking = latestOnly();
  const picker = field("Device", choiceBox(), { unseen: true });
  const status = badge();
  const [where, identity] = [el("p", "clipped"), el("p", "muted clipped")];
  const [parameters, actions, trace] = [parametersPanel(), actionsPanel(), tracePanel()];
  const choice = el("div", "panel device-choice live", picker.node, el("div", "about", where, identity), status.node);

  picker.control.addEventListener("change", () => {
    name = picker.control.value;
    remember("device", name);
    // Nothing of the device before may be taken for this one's.
    showLists([null, null]);
  });

  /** @param {[?(import("../core/types.js").Parameter[]), ?(import("../core/types.js").Action[])]} lists null while not known */
  function showLists([itsParameters, itsActions]) {
    parameters.show(name, itsParameters);
    actions.show(name, itsActions);
    changed();
  }

  function load() {
    const target = path`/devices/${name}`;
    trace.show(name);
    asking.ask(
      (signal) => Promise.all([get(`${target}/parameters`, { signal }), get(`${target}/actions`, { signal })]),
      showLists,
      (error) => reportFailure(`Reading ${name}`, error),
    );
  }

  showLists([null, null]);
  return {
    node: el("div", "view service", choice, parameters.node, el("div", "column", actions.node, trace.node)),
    enter: () => (loaded = ""),
    render() {
      const devices = state.lists.devices ?? [];
      name ||= devices[0]?.name ?? "";
      setChoices(picker.control, [...new Set(devices.map((each) => each.name))], name);
      const device = devices.find((each) => each.name === name);
      const about = Object.entries(device?.identity ?? {}).map(([key, value]) => `${key} ${value}`);
      setText(
        where,
        device ? `${device.family} on ${device.port}` : name ? `There is no device ${name}` : "No devices",
      );
      setText(identity, device?.message || about.join(" \u00b7 "));
      status.node.hidden = !device;
      status.show(state.live && device ? device.state : "not live");

      // A controller that has been away may have been changed or replaced.
      const now = state.live && device ? `${name} ${device.since}` : "";
      if (now && now !== loaded) load();
      loaded = now;
      parameters.render();
      actions.render();
    },
  };
}
