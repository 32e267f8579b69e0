import { get, path } from "../core/api.js";
import { el, setAttributes, setText } from "../core/dom.js";
import { clock } from "../core/format.js";
import { latestOnly } from "../core/latest.js";
import { state } from "../core/state.js";
import { button } from "../widgets/button.js";
import { emptyState, panel } from "../widgets/panel.js";

/** @typedef {import("../core/types.js").TraceEntry} TraceEntry */

const MOST_LINES = 300;
const EVERY_MS = 500;

/** The bytes on a device's line. It asks again and again, since a stream would hold a connection that Stop may need. */
export function tracePanel() {
  let device = "";
  /** @type {TraceEntry[]} */
  let entries = [];
  let paused = false;
  let inHex = false;
  let busy = false;
  const asking = latestOnly();
  const list = el("ol");
  const scroll = el("div", { class: "scroll", tabindex: 0, role: "group", "aria-label": "Traffic" }, list);
  const empty = emptyState("live");
  const note = el("span", { class: "muted clipped", role: "status" });
  const hex = button({ label: "Hex", onPress: toggleHex });
  const pause = button({ label: "Pause", icon: "pause", onPress: togglePause });
  const node = panel("trace live", "Wire trace", [note, hex.node, pause.node], scroll, empty.node);

  function toggleHex() {
    inHex = !inHex;
    redraw();
  }

  function togglePause() {
    paused = !paused;
    showModes();
  }

  function showModes() {
    setAttributes(hex.node, { "aria-pressed": String(inHex) });
    setAttributes(pause.node, { "aria-pressed": String(paused) });
    setText(note, paused ? "Paused" : "");
  }

  function redraw() {
    showModes();
    list.replaceChildren();
    append(entries);
  }

  /** @param {TraceEntry[]} more */
  function append(more) {
    const following = scroll.scrollHeight - scroll.scrollTop - scroll.clientHeight < 24;
    list.append(...more.map((entry) => line(entry, inHex)));
    while (list.children.length > MOST_LINES) list.firstElementChild?.remove();
    scroll.hidden = !entries.length;
    empty.show(scroll.hidden && "No traffic yet");
    if (following) scroll.scrollTop = scroll.scrollHeight;
  }

  async function poll() {
    if (busy || paused || !device || !state.live || document.hidden || node.closest("[hidden]")) return;
    busy = true;
    const after = entries.length ? path`?after=${entries[entries.length - 1].time}` : "";
    await asking.ask(
      (signal) => get(path`/devices/${device}/trace` + after, { signal }),
      (/** @type {TraceEntry[]} */ more) => {
        if (paused) return;
        entries = [...entries, ...more].slice(-MOST_LINES);
        showModes();
        append(more.slice(-MOST_LINES));
      },
      () => setText(note, "Not live"),
    );
    busy = false;
  }

  setInterval(poll, EVERY_MS);
  redraw();
  return {
    node,
    /** @param {string} name */
    show(name) {
      if (name === device) return;
      asking.cancel();
      [device, entries, paused] = [name, [], false];
      redraw();
      poll();
    },
  };
}

/**
 * @param {TraceEntry} entry
 * @param {boolean} inHex
 */
function line({ time, direction, hex, text }, inHex) {
  const millis = String(new Date(time).getMilliseconds()).padStart(3, "0");
  const sign = { sent: ">", received: "<", opened: "*", lost: "*" }[direction];
  return el(
    "li",
    { "data-direction": direction },
    el("time", "", `${clock(time)}.${millis}`),
    el("span", { role: "img", "aria-label": direction }, sign),
    el("span", "", sign === "*" ? direction : inHex ? hex : text),
  );
}
