import { el } from "../core/dom.js";
import { axesPanel } from "./axes.js";
import { cellsPanel } from "./cells.js";
import { devicesPanel } from "./devices.js";
import { headsPanel } from "./heads.js";
import { linesPanel } from "./lines.js";

/** @returns {import("../core/types.js").View} */
export function cellView() {
  // Messages come and go at the lower right only, where they move no control that starts anything.
  const columns = [
    [axesPanel(), linesPanel()],
    [headsPanel(), cellsPanel(), devicesPanel()],
  ];
  return {
    node: el("div", "view cell", ...columns.map((panels) => el("div", "column", ...panels.map(({ node }) => node)))),
    render: () => columns.flat().forEach((each) => each.render()),
  };
}
