import { BASE } from "../core/api.js";
import { el, keyedRows } from "../core/dom.js";
import { capitalised } from "../core/format.js";
import { button } from "../widgets/button.js";
import { confirmFirst } from "../widgets/dialog.js";
import { choiceBox, field, textBox } from "../widgets/field.js";
import { segments } from "../widgets/segments.js";

const OUTCOMES = ["marked", "unknown", "failed", "scrapped", "marking"];

/** @param {() => void} onSearch */
export function searchForm(onSearch) {
  let filter = new URLSearchParams();
  const names = new Set([""]);
  const text = textBox({ placeholder: "Serial number or other value", enterkeyhint: "search" });
  const variable = choiceBox();
  const outcome = choiceBox([["", "Any outcome"], ...OUTCOMES.map(toOption)]);
  const showNames = keyedRows(
    variable,
    (/** @type {string} */ name) => name,
    (name) => ({ node: el("option", { value: name }, name || "Any variable"), show() {} }),
  );
  const find = button({ label: "Search", icon: "search", kind: "primary", onPress: search });
  const save = button({ label: "Export", icon: "download", role: "viewer", onPress: () => offerExport(filter) });

  function search() {
    const value = text.value.trim();
    filter = new URLSearchParams();
    if (value && variable.value) filter.set("variable", `${variable.value}=${value}`);
    else if (value) filter.set("value", value);
    if (outcome.value) filter.set("outcome", outcome.value);
    onSearch();
  }

  text.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    // So that the next scan replaces this one.
    text.select();
    search();
  });
  text.addEventListener("input", () => text.value || search());
  for (const box of [variable, outcome]) box.addEventListener("change", search);
  showNames([...names]);

  const fields = Object.entries({ "Value to find": text, Variable: variable, Outcome: outcome }).map(
    ([label, control]) => field(label, control, { unseen: true }).node,
  );
  return {
    node: el("div", { class: "search", role: "search" }, ...fields, find.node, save.node),
    text,
    filter: () => new URLSearchParams(filter),
    render: save.render,
    /** @param {string[]} more the variables to offer besides those seen before */
    offer(more) {
      more.forEach((name) => names.add(name));
      showNames([...names]);
    },
  };
}

/** @type {(word: string) => [string, string]} */
const toOption = (word) => [word, capitalised(word)];

/** @param {URLSearchParams} filter */
function offerExport(filter) {
  /** @type {[string, boolean][]} */
  const separators = [
    ["Commas", false],
    ["Semicolons", true],
  ];
  const semicolon = segments("Separator", separators, (1.5).toLocaleString().includes(","));
  const what = String(filter) ? "All parts that match the search" : "All parts";
  const advice = `${what} are saved as CSV. Semicolons suit a spreadsheet that writes decimal commas.`;
  confirmFirst("Export the journal", [el("p", "", advice), semicolon.node], {
    label: "Download",
    onPress() {
      const query = new URLSearchParams([...filter, ["semicolon", String(semicolon.value())]]);
      el("a", { href: `${BASE}/journal/export?${query}`, download: "journal.csv" }).click();
    },
  });
}
