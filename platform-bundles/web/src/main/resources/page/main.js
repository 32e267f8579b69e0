import { cellView } from "./cell/view.js";
import { delay, get } from "./core/api.js";
import { connect } from "./core/connection.js";
import { el, setAttributes, setText } from "./core/dom.js";
import { capitalised } from "./core/format.js";
import { guardAgainstScans } from "./core/scanner.js";
import { onChange, state } from "./core/state.js";
import { statusBar } from "./frame/bar.js";
import { rail } from "./frame/rail.js";
import { stopButton } from "./frame/stop.js";
import { journalView } from "./journal/view.js";
import { productionView } from "./production/view.js";
import { serviceView } from "./service/view.js";

/** Controls are built for a role, so that comes first. Stop needs none, and is there meanwhile. */
async function awaitSession() {
  const words = el("div", "status", el("strong", { role: "status" }, "Connecting"));
  const bar = el("header", "bar", words, stopButton("/stop", { name: "Stop everything", kind: "stop" }));
  document.body.prepend(bar);
  for (;;) {
    try {
      state.session = await get("/session", { patienceMs: 5000 });
      return bar.remove();
    } catch {
      await delay(1000);
    }
  }
}

await awaitSession();

/** @type {Record<string, import("./core/types.js").View>} */
const views = { cell: cellView(), production: productionView(), journal: journalView(), service: serviceView() };
const bar = statusBar();
const navigation = rail(["cell", "production", "journal", "service"]);
const heading = el("h1", "unseen");
const main = el("main", { "data-behind-dialog": true }, heading, ...Object.values(views).map((view) => view.node));
let shown = "";

function render() {
  setAttributes(document.body, { "data-live": state.live });
  bar.render(shown);
  views[shown].render();
}

function route() {
  const wanted = location.hash.slice(1);
  shown = Object.hasOwn(views, wanted) ? wanted : "cell";
  for (const [name, view] of Object.entries(views)) view.node.hidden = name !== shown;
  setText(heading, capitalised(shown));
  navigation.render(shown);
  main.scrollTop = 0;
  views[shown].enter?.();
  render();
}

// Stop is first in the order of the Tab key.
document.body.prepend(bar.node, navigation.node, main);
addEventListener("hashchange", route);
guardAgainstScans();
onChange(render);
route();
connect();
