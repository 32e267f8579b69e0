import { delay, request } from "../core/api.js";
import { el, setText } from "../core/dom.js";
import { counted } from "../core/format.js";
import { latestOnly } from "../core/latest.js";
import { button } from "../widgets/button.js";
import { panel } from "../widgets/panel.js";

/** @typedef {import("../core/types.js").CheckError} CheckError */

/** A list of a million rows takes the server about half a minute, and starting or resuming checks it too. */
export const CHECK_PATIENCE_MS = 120_000;

const TYPING_MS = 350;

/**
 * Has the server check an order, and lists what is wrong. Whether the cell is ready changes by the moment, and is left
 * to the start.
 * @param {() => void} onResult
 * @param {() => void} onAgain
 */
export function checkPanel(onResult, onAgain) {
  const asking = latestOnly();
  const result = { pending: false, parts: 0, errors: 0, failure: "" };
  const count = el("span", "muted");
  const list = el("ul", "rows");
  const again = button({ label: "Check again", icon: "reset", onPress: onAgain });
  const node = panel("problems", "Errors", [count, again.node], el("div", { class: "scroll", tabindex: 0 }, list));

  /** @type {(parts: number, errors: CheckError[], failure?: string) => void} */
  function show(parts, errors, failure = "") {
    Object.assign(result, { pending: false, parts, errors: errors.length, failure });
    const rows = failure ? [{ place: "The check failed", message: failure }] : errors;
    setText(count, errors.length ? counted(errors.length, "error") : "");
    list.replaceChildren(
      ...rows.map(({ place, message }) => el("li", "", el("strong", "", place), el("p", "", message))),
    );
    node.hidden = !rows.length;
    onResult();
  }

  node.hidden = true;
  return {
    node,
    result,
    /** @param {import("../core/types.js").JobRequest} [body] without it, there is nothing to check */
    check(body) {
      asking.cancel();
      if (!body) return show(0, []);
      result.pending = true;
      asking.ask(
        async (signal) => {
          await delay(TYPING_MS);
          const options = { body, signal, harmless: true, patienceMs: CHECK_PATIENCE_MS };
          return request("POST", "/jobs/check?offline=true", options);
        },
        ({ parts, errors }) => show(parts, errors),
        (error) => show(0, [], error.message),
      );
    },
  };
}
