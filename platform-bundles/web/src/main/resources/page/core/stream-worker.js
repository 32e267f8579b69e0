// One event stream for all tabs. One each would soon take all six of the browser's connections, and block Stop.

import { openStream } from "./stream.js";

/** @type {Set<MessagePort>} */
const tabs = new Set();
const stream = openStream((news) => tabs.forEach((tab) => tab.postMessage(news)));

self.addEventListener("connect", (event) => {
  const [tab] = /** @type {MessageEvent} */ (event).ports;
  const snapshot = stream.snapshot();
  tabs.add(tab);
  // All that a tab ever says is that it leaves.
  tab.onmessage = () => tabs.delete(tab);
  if (snapshot) tab.postMessage(snapshot);
});
