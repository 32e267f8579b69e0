import { el, setText, svg } from "../core/dom.js";
import { counted, duration, plain } from "../core/format.js";
import { emptyState, panel } from "../widgets/panel.js";

/** @typedef {{id: number, seconds: number, marked: boolean}} Point */

const MARGIN = { left: 60, right: 24, top: 14, bottom: 42 };

/** How long each part's steps took, in the order of making. */
export function cyclePlot() {
  const summary = el("span", "muted");
  const canvas = el("div", "canvas");
  const empty = emptyState("live");
  /** @type {Point[]} */
  let points = [];

  function draw() {
    const { clientWidth: width, clientHeight: height } = canvas;
    canvas.replaceChildren(...(points.length && width ? [chart(points, width, height, summary.textContent)] : []));
  }

  new ResizeObserver(draw).observe(canvas);
  return {
    node: panel("plot live", "Cycle times", [summary], canvas, empty.node),
    /** @param {import("../core/types.js").Part[]} parts */
    show(parts) {
      points = parts
        .flatMap(({ id, durationMs, outcome }) =>
          durationMs == null ? [] : [{ id, seconds: durationMs / 1000, marked: outcome === "marked" }],
        )
        .sort((a, b) => a.id - b.id);
      setText(summary, summarise(points));
      canvas.hidden = !points.length;
      empty.show(canvas.hidden && "No cycle times to plot");
      draw();
    },
  };
}

/** @param {Point[]} points */
function summarise(points) {
  const times = points.filter((point) => point.marked).map((point) => point.seconds * 1000);
  times.sort((a, b) => a - b);
  if (!times.length) return "";
  const median = (times[(times.length - 1) >> 1] + times[times.length >> 1]) / 2;
  const figures = `median ${duration(median)}, longest ${duration(times.at(-1))}`;
  const others = times.length < points.length ? " \u00b7 \u2715 not marked" : "";
  return `\u25cf ${counted(times.length, "marked part")}: ${figures}${others}`;
}

/**
 * The least of 1, 2, 5, 10 and so on that is no smaller.
 * @param {number} least
 */
function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return ([1, 2, 5].find((factor) => factor * power >= least) ?? 10) * power;
}

/**
 * @param {Point[]} points
 * @param {number} width
 * @param {number} height
 * @param {string | null} summary
 */
function chart(points, width, height, summary) {
  const [left, right, top, bottom] = [MARGIN.left, width - MARGIN.right, MARGIN.top, height - MARGIN.bottom];
  const longest = Math.max(0.1, ...points.map((point) => point.seconds));
  const step = roundStep(longest / Math.max(2, Math.floor((bottom - top) / 26)));
  const steps = Math.ceil(longest / step);
  const x = (/** @type {number} */ index) => left + ((index + 0.5) / points.length) * (right - left);
  const y = (/** @type {number} */ seconds) => bottom - (seconds / (steps * step)) * (bottom - top);
  const labelEvery = Math.ceil(points.length / Math.max(1, Math.floor((right - left) / 72)));

  const levels = Array.from({ length: steps + 1 }, (_, index) => index * step).flatMap((seconds) => [
    svg("path", { class: seconds ? "level" : "base", d: `M${left} ${y(seconds)}H${right}` }),
    svg("text", { x: left - 8, y: y(seconds) + 4, "text-anchor": "end" }, plain(seconds)),
  ]);
  const numbers = points.map(
    (point, index) =>
      index % labelEvery === 0 && svg("text", { x: x(index), y: bottom + 17, "text-anchor": "middle" }, `${point.id}`),
  );
  const line = points.flatMap((point, index) => (point.marked ? [`${x(index)},${y(point.seconds)}`] : []));
  const marks = points.map((point, index) =>
    point.marked
      ? svg("circle", { class: "dot", cx: x(index), cy: y(point.seconds), r: 3.5 })
      : svg("path", { class: "cross", d: `M${x(index) - 5} ${y(point.seconds) - 5}l10 10m0-10l-10 10` }),
  );
  const upright = `translate(18 ${(top + bottom) / 2}) rotate(-90)`;
  return svg(
    "svg",
    { width, height, role: "img", "aria-label": `Plot of cycle times. ${summary}` },
    ...levels,
    ...numbers,
    svg("text", { class: "axis-title", transform: upright }, "Time (s)"),
    svg("text", { class: "axis-title", x: (left + right) / 2, y: height - 8 }, "Part number in the journal"),
    svg("polyline", { points: line.join(" ") }),
    ...marks,
  );
}
