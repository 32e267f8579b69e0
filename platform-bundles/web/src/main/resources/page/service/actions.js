import { operate, path } from "../core/api.js";
import { el } from "../core/dom.js";
import { silenceOf } from "../core/state.js";
import { button } from "../widgets/button.js";
import { confirmFirst, openDialog } from "../widgets/dialog.js";
import { field } from "../widgets/field.js";
import { icon } from "../widgets/icons.js";
import { inform } from "../widgets/notices.js";
import { emptyState, panel } from "../widgets/panel.js";
import { allowed, controlFor, read } from "./values.js";

/** @typedef {import("../core/types.js").Action} Action */

export function actionsPanel() {
  let device = "";
  let shown = "";
  /** @type {ReturnType<typeof button>[]} */
  let buttons = [];
  const list = el("ul", "rows");
  const scroll = el("div", "scroll", list);
  const empty = emptyState("service");
  return {
    node: panel("device-actions", "Actions", [], scroll, empty.node),
    /** @type {(name: string, given: ?(Action[])) => void} */
    show(name, given) {
      const actions = given ?? [];
      const now = JSON.stringify([name, given]);
      if (now === shown) return;
      [device, shown] = [name, now];
      buttons = actions.map((action) =>
        button({ label: "Run", name: `Run ${action.name}`, role: "admin", onPress: () => confirmAndRun(name, action) }),
      );
      const about = actions.map((each) =>
        el("div", "", el("strong", "", each.name), el("p", "muted", each.description)),
      );
      list.replaceChildren(...about.map((text, index) => el("li", "", text, buttons[index].node)));
      scroll.hidden = !actions.length;
      empty.show(given?.length === 0 && "No actions");
    },
    render: () => buttons.forEach((each) => each.block(silenceOf(device))),
  };
}

/**
 * @param {string} device
 * @param {Action} action
 */
function confirmAndRun(device, action) {
  const boxes = action.arguments.map((argument) => {
    const hint = [argument.description, allowed(argument.type)].filter(Boolean).join(" \u00b7 ");
    const label = argument.required ? argument.name : `${argument.name} (optional)`;
    return { argument, box: field(label, controlFor(argument.type), { hint }) };
  });
  const content = [
    el("p", "", action.description),
    boxes.length > 0 && el("div", "halves", ...boxes.map(({ box }) => box.node)),
    action.acts && el("div", "callout", icon("warning"), "This can move the machine, mark, or change the controller."),
  ];
  confirmFirst(`Run ${action.name} on ${device}?`, content, {
    label: `Run ${action.name}`,
    role: "admin",
    async onPress() {
      const given = boxes
        .filter(({ argument, box }) => argument.required || box.control.value)
        .map(({ argument, box }) => [argument.name, box.read((text) => read(argument.type, text))]);
      if (given.some(([, value]) => value === undefined)) return false;
      const target = path`/devices/${device}/actions/${action.name}`;
      const result = await operate("POST", target, { arguments: Object.fromEntries(given) });
      if (result) openDialog(`${action.name} on ${device}`, [el("pre", "result", result)], [], "Close");
      else inform(`${action.name} on ${device} is done.`);
      return true;
    },
  });
}
