import { path, request } from "../core/api.js";
import { el } from "../core/dom.js";
import { dateAndClock } from "../core/format.js";
import { confirmFirst } from "../widgets/dialog.js";
import { inform } from "../widgets/notices.js";
import { facts } from "../widgets/panel.js";

/** @typedef {import("../core/types.js").Part} Part */

const DECISIONS = [
  { outcome: "marked", title: "Marked", meaning: "The mark is whole and good. The job goes on at the next row." },
  { outcome: "scrapped", title: "Scrapped", meaning: "The mark is partial or bad. The job goes on at the next row." },
  { outcome: "unmarked", title: "Unmarked", meaning: "There is no dot on it. The job makes this row again." },
];

/** @param {Part} part */
function describe({ variables, error, time, recipe, row, job, heads }) {
  const values = Object.entries(variables).map(([name, value]) => el("li", "", el("span", "muted", name), value));
  return facts([
    ["Values", values.length > 0 && el("ul", "values", ...values)],
    ["Made", `${dateAndClock(time)} on ${heads.join(", ") || "no head"}${job ? `, row ${row} of ${recipe}` : ""}`],
    ["What happened", error],
  ]);
}

/** @type {(part: Part, outcome: string) => Promise<void>} */
async function record({ id }, outcome) {
  await request("POST", path`/journal/${id}/resolve`, { body: { outcome } });
  inform(`Part ${id} is recorded as ${outcome}.`);
}

/**
 * Asks what an unknown part has turned out to be. Nothing is chosen at first.
 * @param {Part} part
 */
export function decide(part) {
  let chosen = "";
  const options = DECISIONS.map(({ outcome, title, meaning }) => {
    const radio = el("input", { type: "radio", name: "decision", value: outcome });
    radio.addEventListener("change", () => {
      chosen = outcome;
      go.setLabel(`Record as ${outcome}`);
      go.block();
    });
    return el("label", "choice", radio, el("span", "", el("strong", "", title), el("span", "muted", meaning)));
  });
  const go = confirmFirst(
    `Look at part ${part.id}: what is on it?`,
    [
      describe(part),
      el("div", { class: "decisions", role: "radiogroup", "aria-label": "Decision" }, ...options),
      el("p", "muted", "The decision is recorded with your name, and cannot be taken back."),
    ],
    { label: "Record", role: "operator", onPress: () => record(part, chosen) },
  );
  go.block("Choose what you have found.");
}

/** @param {Part} part one that is marked */
export function scrap(part) {
  confirmFirst(
    `Scrap part ${part.id}?`,
    [describe(part), el("p", "", "This is recorded with your name, and cannot be taken back.")],
    { label: "Record as scrapped", kind: "danger", role: "operator", onPress: () => record(part, "scrapped") },
  );
}
