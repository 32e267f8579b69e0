import { el } from "../core/dom.js";
import { dateAndClock, duration } from "../core/format.js";
import { decide, scrap } from "../production/decision.js";
import { badge } from "../widgets/badge.js";
import { button } from "../widgets/button.js";
import { openDialog } from "../widgets/dialog.js";
import { facts } from "../widgets/panel.js";

/** @param {import("../core/types.js").Part} part */
export function showDetails(part) {
  const variables = Object.entries(part.variables).map(([name, value]) => pair(name, value || "(empty)"));
  const readings = part.readings.map(({ reader, expected, read, result }) =>
    pair(
      `Read by ${reader}`,
      result === "match" ? `${read} (match)` : `${read ?? ""} (${result}; expected ${expected})`,
    ),
  );
  const record = facts([
    ["Outcome", badge(part.outcome).node],
    ["Decided by", part.resolvedBy],
    ["Time", dateAndClock(part.time)],
    ["Cycle time", part.durationMs !== null && duration(part.durationMs)],
    ["Station", part.station],
    ["User", part.user],
    ["Heads", part.heads.join(", ")],
  ]);
  const origin = facts([
    ["Error", part.error],
    ...readings,
    ["Job", part.job && `${part.job}, row ${part.row}`],
    ["Recipe", part.recipe],
    ["Its SHA-256", part.recipeHash && el("code", "muted", part.recipeHash)],
  ]);
  const actions = [];
  if (part.outcome === "unknown") {
    actions.push(button({ label: "Decide", kind: "primary", role: "operator", onPress: () => decide(part) }));
  } else if (part.outcome === "marked") {
    actions.push(button({ label: "Scrap", role: "operator", onPress: () => scrap(part) }));
  }
  openDialog(`Part ${part.id}`, [el("div", "halves", record, facts(variables)), origin], actions, "Close");
}

/** @type {(name: string, value: string) => [string, string]} */
const pair = (name, value) => [name, value];
