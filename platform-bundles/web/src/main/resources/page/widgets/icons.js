import { svg } from "../core/dom.js";

const RING = "M12 3a9 9 0 1 0 0 18a9 9 0 0 0 0-18";

/** Strokes on a grid of 24. Each state has a shape of its own, so that none depends on its colour. */
const STROKES = {
  ok: `${RING}M8 12.5l2.7 2.7L16 9.5`,
  warning: "M12 3.5L2.5 20h19zM12 10v4.5M12 17.3v.1",
  alarm: "M8.3 3h7.4L21 8.3v7.4L15.7 21H8.3L3 15.7V8.3zM12 7.5v5.5M12 16.4v.1",
  unknown: `${RING}M9.3 9.5a2.7 2.7 0 1 1 4 2.4c-.8.5-1.3 1-1.3 1.8M12 16.8v.1`,
  failed: `${RING}M9 9l6 6M15 9l-6 6`,
  barred: `${RING}M5.7 5.7l12.6 12.6`,
  waiting: `${RING}M12 7v5l3 2`,
  play: "M7 4.5v15l12.5-7.5z",
  pause: "M8 5v14M16 5v14",
  halt: "M6 6h12v12H6z",
  reset: "M4 4v5h5M4.5 9A8 8 0 1 1 4.3 14.5",
  home: "M3 11l9-7.5 9 7.5M5.5 9.5V20h13V9.5M10 20v-6h4v6",
  minus: "M5 12h14",
  plus: "M5 12h14M12 5v14",
  left: "M15 5l-7 7 7 7",
  right: "M9 5l7 7-7 7",
  close: "M6 6l12 12M18 6L6 18",
  lock: "M5 11h14v9.5H5zM8 11V7.5a4 4 0 0 1 8 0V11",
  upload: "M12 15V4M7.5 8.5L12 4l4.5 4.5M4 15v5h16v-5",
  download: "M12 4v11M7.5 10.5L12 15l4.5-4.5M4 15v5h16v-5",
  search: "M10.5 4a6.5 6.5 0 1 0 0 13a6.5 6.5 0 0 0 0-13M15.5 15.5L20.5 20.5",
  live: "M2.5 12H7l3-7.5 4 15 3-7.5h4.5",
  unplugged: "M2.5 12H7M17 12h4.5M9.5 8l5 8M14.5 8l-5 8",
  user: "M12 4a4 4 0 1 0 0 8a4 4 0 0 0 0-8M4.5 20.5c.5-7 14.5-7 15 0",
  cell: "M3 20.5h18M5 20.5V4h14v16.5M9.5 4v5h5V4M12 9v3.5M9 17h6",
  production: "M3 6h18v12H3zM6.5 10h5M6.5 14h3M15 10h2.5v4H15z",
  journal: "M5 3h14v18H5zM9 8h6M9 12h6M9 16h3",
  service: "M4 6h8M16 6h4M4 12h3M11 12h9M4 18h10M18 18h2M14 3.5v5M9 9.5v5M16 15.5v5",
};

/** @typedef {keyof typeof STROKES} IconName */

/** @param {IconName} name */
export function icon(name) {
  return svg("svg", { class: "icon", viewBox: "0 0 24 24", "aria-hidden": "true" }, svg("path", { d: STROKES[name] }));
}

/**
 * @param {Element} node made by {@link icon}
 * @param {IconName} name
 */
export function setIcon(node, name) {
  node.firstElementChild?.setAttribute("d", STROKES[name]);
}
