import { path, request } from "../core/api.js";
import { el, setAttributes, setText } from "../core/dom.js";
import { clock } from "../core/format.js";
import { latestOnly } from "../core/latest.js";
import { button } from "../widgets/button.js";
import { textBox } from "../widgets/field.js";
import { emptyState, panel } from "../widgets/panel.js";
import { CHECK_PATIENCE_MS } from "./check.js";

/** A part's marks to scale, row by row. The drawing is an image, in which nothing can run. */
export function previewPanel() {
  /** @type {import("../core/types.js").JobRequest | undefined} */
  let order;
  let parts = 0;
  let row = 1;
  const asking = latestOnly();
  const image = el("img");
  const size = el("figcaption", "muted");
  const drawing = el("figure", "drawing", image, size);
  const empty = emptyState("production");
  const number = textBox({ inputmode: "numeric", "aria-label": "Row to draw" });
  const total = el("span", "muted");
  const previous = button({ name: "Previous row", icon: "left", onPress: () => draw(row - 1) });
  const next = button({ name: "Next row", icon: "right", onPress: () => draw(row + 1) });
  const stepper = el("div", "actions", el("span", "muted", "Row"), number, total, previous.node, next.node);

  number.addEventListener("change", () => draw(/^\d+$/.test(number.value.trim()) ? Number(number.value) : row));

  /** @type {(what: string | false, advice?: string) => void} */
  function showInstead(what, advice) {
    drawing.hidden = Boolean(what);
    empty.show(what, advice);
  }

  /** @param {number} wanted */
  function draw(wanted) {
    row = Math.max(1, Math.min(parts, wanted));
    number.value = order ? String(row) : "";
    number.disabled = !order;
    setText(total, order ? `of ${parts}` : "");
    previous.block(row === 1 && "This is the first row.");
    next.block(row >= parts && "This is the last row.");
    asking.cancel();
    if (!order) return showInstead("Nothing to draw yet", "Give the values or a list to see the part.");
    setAttributes(drawing, { "aria-busy": "true" });
    const options = { body: order, harmless: true, patienceMs: CHECK_PATIENCE_MS };
    asking.ask(
      (signal) => request("POST", path`/jobs/preview?row=${row}`, { ...options, signal }),
      show,
      (error) => showInstead(`Row ${row} cannot be drawn`, error.message),
    );
  }

  /** @param {string} source */
  function show(source) {
    const [, width, height] = /<svg [^>]*width="([\d.]+)mm" height="([\d.]+)mm"/.exec(source) ?? [];
    image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(source)}`;
    image.alt = `The marks of row ${row}, to scale`;
    setText(size, width ? `To scale, ${width} \u00d7 ${height} mm. Counters as of ${clock(Date.now())}.` : "");
    setAttributes(drawing, { "aria-busy": false });
    showInstead(false);
  }

  draw(1);
  return {
    node: panel("preview", "Preview", [stepper], drawing, empty.node),
    /** Pales a drawing that is no longer of the order in the form. */
    outdate() {
      asking.cancel();
      setAttributes(drawing, { "aria-busy": "true" });
    },
    /** @type {(checked: typeof order, rows: number) => void} */
    show(checked, rows) {
      const sameList = checked?.upload === order?.upload;
      [order, parts] = [checked, rows];
      draw(sameList ? row : 1);
    },
  };
}
