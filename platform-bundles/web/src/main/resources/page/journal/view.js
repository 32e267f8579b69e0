import { delay, get } from "../core/api.js";
import { el, setText } from "../core/dom.js";
import { latestOnly } from "../core/latest.js";
import { catchStrayText } from "../core/scanner.js";
import { changed, state } from "../core/state.js";
import { button } from "../widgets/button.js";
import { emptyState } from "../widgets/panel.js";
import { partsTable, variableNames } from "./parts.js";
import { cyclePlot } from "./plot.js";
import { searchForm } from "./search.js";

/** @typedef {import("../core/types.js").Part} Part */

const PAGE = 50;
const REFRESH_MS = 500;

/** @returns {import("../core/types.js").View} */
export function journalView() {
  /** @type {number[]} for each page that has been turned, its last part */
  let turned = [];
  /** @type {Part[]} */
  let parts = [];
  let versionShown = -1;
  let loads = 0;
  const asking = latestOnly();
  const search = searchForm(() => turnTo([]));
  const table = partsTable();
  const plot = cyclePlot();
  const empty = emptyState("journal");
  const range = el("span", { class: "muted", role: "status" });
  const newer = button({ label: "Newer", icon: "left", onPress: () => turnTo(turned.slice(0, -1)) });
  const older = button({ label: "Older", icon: "right", onPress: () => turnTo([...turned, parts[PAGE - 1].id]) });
  const footer = el("footer", "", range, newer.node, older.node);
  const list = el(
    "section",
    { class: "panel parts live", "aria-label": "Parts" },
    search.node,
    table.node,
    empty.node,
    footer,
  );
  const node = el("div", "view journal", list, plot.node);

  catchStrayText(node, () => search.text);

  /** @param {number[]} pages */
  function turnTo(pages) {
    turned = pages;
    table.node.scrollTop = 0;
    return load();
  }

  async function load() {
    const query = search.filter();
    const filtered = Boolean(String(query));
    // One more than a page tells whether there is another.
    query.set("limit", String(PAGE + 1));
    if (turned.length) query.set("before", String(turned.at(-1)));
    versionShown = state.journalVersion;
    loads++;
    await asking.ask(
      (signal) => get(`/journal?${query}`, { signal, patienceMs: 30_000 }),
      (found) => {
        if (filtered) show(found, "No part matches", "A value must match as a whole, with its leading zeros.");
        else show(found, "No parts yet", "Every part of every job is recorded here.");
      },
      (error) => show([], "The journal cannot be read", error.message),
    );
    delay(REFRESH_MS).then(() => --loads || changed());
  }

  /** @type {(found: Part[], ifNone: string, advice: string) => void} */
  function show(found, ifNone, advice) {
    parts = found.slice(0, PAGE);
    const first = turned.length * PAGE;
    table.show(parts);
    table.node.hidden = !parts.length;
    empty.show(!parts.length && ifNone, advice);
    plot.show(parts);
    search.offer(variableNames(parts));
    setText(range, parts.length ? `${first + 1} to ${first + parts.length}, newest first` : "");
    newer.block(!turned.length && "These are the newest.");
    older.block(found.length <= PAGE && "There are no older ones.");
  }

  show([], "Reading the journal", "");
  return {
    node,
    // Other stations' parts come with no event.
    enter: () => (versionShown = -1),
    render() {
      search.render();
      if (state.live && !loads && versionShown !== state.journalVersion) load();
    },
  };
}
