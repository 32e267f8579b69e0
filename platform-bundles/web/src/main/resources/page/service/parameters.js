import { get, operate, path } from "../core/api.js";
import { el, setAttributes, setText } from "../core/dom.js";
import { clock, NONE } from "../core/format.js";
import { may, silenceOf } from "../core/state.js";
import { button } from "../widgets/button.js";
import { confirmFirst } from "../widgets/dialog.js";
import { field, textBox } from "../widgets/field.js";
import { icon } from "../widgets/icons.js";
import { inform, messageOf } from "../widgets/notices.js";
import { emptyState, panel } from "../widgets/panel.js";
import { allowed, controlFor, read, write } from "./values.js";

/** @typedef {import("../core/types.js").Parameter} Parameter */

/** A device's parameters. Each costs an exchange on its line, so only those in view are read, one at a time. */
export function parametersPanel() {
  /** @type {Map<Element, ReturnType<typeof parameterRow>>} */
  let rows = new Map();
  /** @type {Set<Element>} */
  const inView = new Set();
  let device = "";
  let shown = "";
  let known = false;
  let reading = false;
  const list = el("ul", "rows");
  const scroll = el("div", "scroll", list);
  const empty = emptyState("service");
  const filter = field("Filter the parameters", textBox({ placeholder: "Filter" }), { unseen: true });
  const again = button({ name: "Read again", icon: "reset", role: "viewer", onPress: readAgain });
  const node = panel("parameters live", "Parameters", [filter.node, again.node], scroll, empty.node);
  const watcher = new IntersectionObserver((entries) => {
    entries.forEach(({ target, isIntersecting }) => (isIntersecting ? inView.add(target) : inView.delete(target)));
    readDue();
  });

  filter.control.addEventListener("input", applyFilter);

  function applyFilter() {
    const words = filter.control.value.trim().toLowerCase();
    rows.forEach((row) => (row.node.hidden = !row.words.includes(words)));
    scroll.hidden = [...rows.values()].every((row) => row.node.hidden);
    empty.show(known && scroll.hidden && (rows.size ? "No parameter matches" : "No parameters"));
  }

  async function readDue() {
    if (reading) return;
    reading = true;
    let row;
    while (!silenceOf(device) && (row = [...rows.values()].find((each) => each.due && inView.has(each.node)))) {
      await row.load();
    }
    reading = false;
  }

  function readAgain() {
    rows.forEach((row) => row.outdate());
    readDue();
  }

  return {
    node,
    /** @type {(name: string, parameters: ?(Parameter[])) => void} */
    show(name, parameters) {
      const now = JSON.stringify([name, parameters]);
      // Rows stay if they can, with what has been typed in them.
      if (now !== shown) {
        [device, shown] = [name, now];
        watcher.disconnect();
        inView.clear();
        rows = new Map((parameters ?? []).map((each) => parameterRow(name, each)).map((row) => [row.node, row]));
        list.replaceChildren(...rows.keys());
        rows.forEach((row) => watcher.observe(row.node));
      }
      known = parameters !== null;
      applyFilter();
      readAgain();
    },
    render() {
      const silent = device && silenceOf(device);
      node.classList.toggle("stale", Boolean(silent));
      again.block(silent);
      rows.forEach((row) => row.render(silent));
    },
  };
}

/**
 * @param {string} device
 * @param {Parameter} parameter
 */
function parameterRow(device, { name, description, type, unit, writable, needsForce }) {
  const target = path`/devices/${device}/parameters/${name}`;
  const box = writable && may("admin") ? field(name, controlFor(type), { unseen: true }) : null;
  const output = el("span", "reading", NONE);
  const set = button({ label: "Set", name: `Set ${name}`, role: "admin", onPress: confirmAndSet });
  const when = el("p", "muted");
  const error = el("p", "error");
  const range = writable ? allowed(type, unit) : "Read only";
  const about = el("div", "", el("strong", "", name), el("p", "muted", description), when);
  const node = el("li", "", about, box?.node ?? output, writable && set.node, error);
  const row = { node, due: true, words: `${name} ${description}`.toLowerCase(), load, outdate, render };
  const edited = (/** @type {boolean} */ yes) => box && setAttributes(box.control, { "data-edited": yes });

  box?.control.addEventListener("input", () => edited(true));

  /** @type {(text: string, note?: string) => void} */
  function showValue(text, note) {
    setText(output, text ? `${text} ${unit}`.trim() : NONE);
    setText(when, [range, note].filter(Boolean).join(" \u00b7 "));
    if (box && !box.control.hasAttribute("data-edited")) box.control.value = text;
  }

  function outdate() {
    row.due = true;
    showValue("");
  }

  async function load() {
    row.due = false;
    try {
      showValue(write((await get(target)).value), `read at ${clock(Date.now())}`);
      setText(error, "");
    } catch (failure) {
      showValue("");
      setText(error, messageOf(failure));
    }
  }

  function confirmAndSet() {
    const value = box?.read((text) => read(type, text));
    if (value === undefined) return;
    const send = async () => {
      await operate("PUT", target, { value, force: needsForce });
      inform(`${name} is set to ${write(value)} ${unit}`);
      edited(false);
      await load();
    };
    if (!needsForce) return send();
    const warning = el("div", "callout", icon("warning"), "A wrong value can put the controller out of use.");
    const action = { label: "Set it", kind: "danger", onPress: send };
    confirmFirst(`Set ${name} of ${device} to ${write(value)}?`, [el("p", "", description), warning], action);
  }

  /** @param {string} silent */
  function render(silent) {
    set.block(silent);
    if (silent && !row.due) outdate();
  }

  showValue("");
  return row;
}
