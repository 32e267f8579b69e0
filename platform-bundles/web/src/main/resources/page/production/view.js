import { el, setAttributes, setText } from "../core/dom.js";
import { clock, counted } from "../core/format.js";
import { catchStrayText } from "../core/scanner.js";
import { changed, state } from "../core/state.js";
import { button } from "../widgets/button.js";
import { icon, setIcon } from "../widgets/icons.js";
import { panel } from "../widgets/panel.js";
import { checkPanel } from "./check.js";
import { jobPanel } from "./job.js";
import { orderForm } from "./order.js";
import { previewPanel } from "./preview.js";
import { historyOf, isStarting, start } from "./start.js";

/** @returns {import("../core/types.js").View} */
export function productionView() {
  let wasLive = false;
  let journalAtCheck = 0;
  const job = jobPanel();
  const preview = previewPanel();
  const form = orderForm(check);
  const checker = checkPanel(showResult, check);
  const [shape, words] = [icon("waiting"), el("span", "clipped")];
  const verdict = el("p", { class: "verdict", role: "status" }, shape, words);
  const dryRun = button({ label: "Dry run", role: "operator", onPress: () => startOrder({ dryRun: true }) });
  const go = button({ label: "Start", icon: "play", kind: "primary", role: "operator", onPress: () => startOrder({}) });
  const node = el(
    "div",
    "view production",
    panel("order", "New job", [], form.node, el("footer", "", verdict, dryRun.node, go.node)),
    job.node,
    el("div", "part-area", preview.node, checker.node),
  );

  catchStrayText(node, form.boxForScan);

  /** @param {{dryRun?: boolean}} how */
  function startOrder(how) {
    const { request } = form.order();
    return request && start({ ...request, ...how });
  }

  function check() {
    journalAtCheck = state.journalVersion;
    preview.outdate();
    checker.check(form.order().request);
    changed();
  }

  function showResult() {
    const { parts } = checker.result;
    preview.node.hidden = !checker.node.hidden;
    preview.show(parts ? form.order().request : undefined, parts);
    changed();
  }

  /** @returns {{shape: import("../widgets/icons.js").IconName, text: string, blocks?: boolean}} */
  function judge() {
    const order = form.order();
    const { pending, parts, errors, failure } = checker.result;
    if (isStarting()) return { shape: "waiting", text: "Starting", blocks: true };
    if (!order.request) return { shape: "right", text: order.lacks, blocks: true };
    const { unanswered, startedAt } = historyOf(order.request);
    if (unanswered) return { shape: "warning", text: "No answer. Start again is safe" };
    if (pending) return { shape: "waiting", text: "Checking", blocks: true };
    if (errors) return { shape: "failed", text: `${counted(errors, "error")} to mend first`, blocks: true };
    if (failure) return { shape: "failed", text: "The check failed", blocks: true };
    if (startedAt) return { shape: "ok", text: `Started at ${clock(startedAt)}` };
    return { shape: "ok", text: `${counted(parts, "part")}, no errors` };
  }

  /** Others' parts use up the numbers that the preview shows. An order that has been started keeps its drawing. */
  function isOutdated() {
    const { request } = form.order();
    if (!request || journalAtCheck === state.journalVersion || isStarting()) return false;
    return !historyOf(request).startedAt && !state.lists.jobs?.some((each) => each.state === "running");
  }

  return {
    node,
    enter: () => (wasLive = false),
    render() {
      if (state.live && !wasLive) form.refresh();
      if (state.live && (isOutdated() || (!wasLive && checker.result.failure))) check();
      wasLive = state.live;
      const now = judge();
      setIcon(shape, now.shape);
      setText(words, now.text);
      setAttributes(verdict, { "data-tone": now.shape === "failed" && "alarm" });
      for (const each of [dryRun, go]) each.block(now.blocks && `${now.text}.`);
      form.render();
      job.render();
    },
  };
}
