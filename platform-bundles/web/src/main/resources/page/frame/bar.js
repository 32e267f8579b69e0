import { request } from "../core/api.js";
import { el, setAttributes, setText } from "../core/dom.js";
import { state } from "../core/state.js";
import { decide } from "../production/decision.js";
import { button } from "../widgets/button.js";
import { icon, setIcon } from "../widgets/icons.js";
import { mostPressing } from "./conditions.js";
import { stopButton } from "./stop.js";

/** The bar above every view. Its height is fixed, so that an alarm moves nothing under a finger. */
export function statusBar() {
  const shape = icon("waiting");
  const headline = el("strong", { role: "status" });
  const detail = el("span", "muted");
  const linkShape = icon("unplugged");
  const linkWord = el("span");
  const reset = button({ label: "Reset", icon: "reset", role: "operator", onPress: () => request("POST", "/reset") });
  const decision = button({ label: "Decide", kind: "primary", role: "operator", onPress: decideOldest });
  // Each has an element of its own, so that a press which began on one cannot end on another.
  const actions = {
    reset: reset.node,
    decide: decision.node,
    cell: el("a", { class: "button", href: "#cell" }, "Show"),
    production: el("a", { class: "button", href: "#production" }, "Show"),
  };
  const node = el(
    "header",
    "bar",
    el(
      "div",
      "status",
      shape,
      el("div", "status-text", headline, detail),
      el("div", { "data-behind-dialog": true }, ...Object.values(actions)),
    ),
    el("div", "connection", linkShape, linkWord),
    stopButton("/stop", { name: "Stop everything", kind: "stop" }),
  );

  /** @param {string} view the one that is shown */
  function render(view) {
    const now = mostPressing();
    setAttributes(node, { "data-tone": now.tone });
    setIcon(shape, now.shape);
    setText(headline, now.others ? `${now.headline} (+${now.others} more)` : now.headline);
    setText(detail, now.detail);
    setAttributes(detail, { title: now.detail });
    for (const [name, action] of Object.entries(actions)) action.hidden = name !== now.action || name === view;
    reset.render();
    decision.render();
    setIcon(linkShape, state.live ? "live" : "unplugged");
    setText(linkWord, state.live ? "Live" : "Not live");
    document.title = `${now.headline} \u2013 Cellwright`;
  }

  return { node, render };
}

function decideOldest() {
  const part = state.lists.unresolved?.[0];
  if (part) decide(part);
}
