import { el, setAttributes, setText } from "../core/dom.js";
import { capitalised } from "../core/format.js";
import { icon, setIcon } from "./icons.js";

/** @typedef {"quiet" | "active" | "warning" | "alarm"} Tone */

/**
 * The states of devices, cells, interlocks, jobs and parts.
 * @type {Record<string, [Tone, import("./icons.js").IconName]>}
 */
const LOOKS = {
  online: ["quiet", "ok"],
  ready: ["quiet", "ok"],
  closed: ["quiet", "ok"],
  done: ["quiet", "ok"],
  marked: ["quiet", "ok"],
  homed: ["quiet", "ok"],
  "at rest": ["quiet", "ok"],
  idle: ["quiet", "ok"],
  aborted: ["quiet", "barred"],
  scrapped: ["quiet", "barred"],
  "not live": ["quiet", "unplugged"],
  running: ["active", "play"],
  marking: ["active", "play"],
  moving: ["active", "play"],
  connecting: ["warning", "waiting"],
  unread: ["warning", "waiting"],
  paused: ["warning", "pause"],
  open: ["warning", "warning"],
  interlocked: ["warning", "warning"],
  "not homed": ["warning", "warning"],
  unknown: ["warning", "unknown"],
  offline: ["alarm", "unplugged"],
  fault: ["alarm", "alarm"],
  misconfigured: ["alarm", "alarm"],
  stopped: ["alarm", "halt"],
  interrupted: ["alarm", "alarm"],
  failed: ["alarm", "failed"],
};

/**
 * A state as a word, a shape and a colour.
 * @param {string} [first]
 */
export function badge(first) {
  const shape = icon("unknown");
  const word = el("span");
  const node = el("span", "badge", shape, word);

  /** @param {string} state */
  function show(state) {
    const [tone, name] = LOOKS[state.toLowerCase()] ?? ["warning", "warning"];
    setAttributes(node, { "data-tone": tone });
    setIcon(shape, name);
    setText(word, capitalised(state.toLowerCase()));
  }

  if (first) show(first);
  return { node, show };
}
