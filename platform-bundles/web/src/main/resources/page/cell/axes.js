import { Failure, operate, path } from "../core/api.js";
import { el, keyedRows, setAttributes, setText, svg } from "../core/dom.js";
import { plain, position } from "../core/format.js";
import { parseNumber } from "../core/numbers.js";
import { obstacleTo, silenceOf, state } from "../core/state.js";
import { stopButton } from "../frame/stop.js";
import { badge } from "../widgets/badge.js";
import { button } from "../widgets/button.js";
import { field, textBox } from "../widgets/field.js";
import { inform } from "../widgets/notices.js";
import { emptyState, panel } from "../widgets/panel.js";
import { segments } from "../widgets/segments.js";
import { jogButton } from "./jog.js";

/** @typedef {import("../core/types.js").Axis} Axis */

/** An axis without soft limits gives all that its controller can count, of which a bar would show nothing. */
const LONGEST_TRAVEL = 100_000;

export function axesPanel() {
  /** @type {[string, number][]} */
  const shares = [2, 20, 100].map((percent) => [`${percent} %`, percent / 100]);
  const share = segments("Jog speed", shares, 0.2);
  const cards = el("div", "axis-cards");
  const empty = emptyState("cell");
  const show = keyedRows(
    cards,
    (/** @type {Axis} */ axis) => axis.name,
    (axis) => axisCard(axis, share.value),
  );
  return {
    node: panel("axes", "Axes", [el("span", "muted", "Jog speed"), share.node], cards, empty.node),
    render() {
      const { axes } = state.lists;
      show(axes ?? []);
      empty.show(axes?.length === 0 && "No axes", "They appear here when a motion controller is configured.");
    },
  };
}

/**
 * @param {Axis} first
 * @param {() => number} share of the axis's speed at which to jog
 */
function axisCard(first, share) {
  const { name } = first;
  let axis = first;
  const device = el("span", "muted");
  const status = badge();
  const [value, unit] = [el("strong"), el("span", "muted")];
  const readout = el("p", "readout", value, unit);
  const travel = travelBar();
  const target = field(`Target of ${name}`, textBox({ inputmode: "decimal", placeholder: "Target" }), { unseen: true });
  const jogs = /** @type {const} */ ([-1, 1]).map((sign) => jogButton(name, sign, () => jogSpeed(axis, share())));
  const home = button({
    label: "Home",
    name: `Home ${name}`,
    icon: "home",
    role: "operator",
    onPress: () => run("home"),
  });
  const move = button({ label: "Move", name: `Move ${name}`, role: "operator", repeats: true, onPress: moveToTarget });
  const node = el(
    "div",
    { class: "axis live", role: "group", "aria-label": `Axis ${name}` },
    el("div", "axis-title", el("h3", "", name), device, status.node),
    readout,
    travel.node,
    el("div", "actions", ...jogs.map((jog) => jog.node), home.node),
    el("div", "actions", target.node, move.node, stopButton(path`/axes/${name}/stop`, { name: `Stop ${name}` })),
  );

  /** @type {(verb: string, body?: object) => Promise<unknown>} */
  const run = (verb, body) => operate("POST", path`/axes/${name}/${verb}`, body).catch(unlessMeant);

  function moveToTarget() {
    const wanted = target.read(parseNumber);
    return wanted === undefined ? target.control.focus() : run("move", { position: wanted });
  }

  // Enter moves nothing: a scanner sends it too.
  target.control.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    move.node.focus();
  });

  /** @param {Axis} now */
  function show(now) {
    axis = now;
    const silent = silenceOf(axis.device);
    const known = silent ? null : axis.position;
    const obstacle = obstacleTo(axis.device);
    /** @param {string} what */
    const lacks = (what) => !axis.capabilities.includes(what) && `The controller of ${name} cannot ${what}.`;
    node.classList.toggle("stale", Boolean(silent));
    setText(device, axis.device);
    status.show(!state.live ? "not live" : silent ? "offline" : stateOf(axis));
    setAttributes(readout, { "data-unknown": known === null });
    setText(value, known === null ? "Unknown" : position(known, axis.unit));
    setText(unit, known === null ? "" : axis.unit);
    travel.show(axis, known);
    jogs.forEach((jog) => jog.block(obstacle || lacks("jog")));
    home.block(obstacle || lacks("home"));
    move.block(obstacle || (axis.moving && !axis.capabilities.includes("retarget") && `${name} is moving.`));
  }

  return { node, show };
}

/**
 * A move that somebody has stopped or given a new target is no cause for alarm.
 * @param {unknown} error
 */
function unlessMeant(error) {
  if (!(error instanceof Failure) || !["STOPPED", "SUPERSEDED"].includes(error.reason ?? "")) throw error;
  if (error.reason === "STOPPED") inform(error.message);
}

/** @param {Axis} axis */
function stateOf({ moving, homed, requiresHome, switches }) {
  if (moving) return "moving";
  if (switches.length) return `${switches.join(" and ")} switch`;
  if (homed) return "homed";
  return requiresHome ? "not homed" : "at rest";
}

/**
 * @param {Axis} axis
 * @param {number} share
 */
function jogSpeed({ speed, minSpeed, maxSpeed }, share) {
  // Where nothing tells what the mechanics can take, be far below what the controller can do.
  const full = speed ?? (maxSpeed ?? 10) / 10;
  return Math.min(maxSpeed ?? Infinity, Math.max(minSpeed ?? 0, full * share));
}

function travelBar() {
  const [low, high] = [el("span", "muted"), el("span", "muted")];
  const marker = svg("circle", { cy: "50%", r: 6 });
  const track = svg("svg", { "aria-hidden": "true" }, svg("line", { x2: "100%", y1: "50%", y2: "50%" }), marker);
  return {
    node: el("div", "travel", el("span", "unseen", "Travel"), low, track, high),
    /** @type {(axis: Axis, at: ?number) => void} */
    show({ min, max, unit }, at) {
      const bounded = max > min && max - min <= LONGEST_TRAVEL;
      const along = at === null ? 0 : Math.min(1, Math.max(0, (at - min) / (max - min)));
      setText(low, bounded ? plain(min) : "");
      setText(high, bounded ? `${plain(max)} ${unit}` : "");
      setAttributes(track, { hidden: !bounded });
      setAttributes(marker, { hidden: at === null, cx: bounded && `${100 * along}%` });
    },
  };
}
