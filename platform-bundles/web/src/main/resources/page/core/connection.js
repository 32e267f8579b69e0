// Keeps the state in step with the server, and knows when it is not.

import { get } from "./api.js";
import { changed, state } from "./state.js";
import { openStream, SILENCE_MS } from "./stream.js";

let lastHeard = Date.now();
let watchdog = 0;
let asking = false;
let leave = () => {};

export function connect() {
  expectNews();
  if (typeof SharedWorker === "function") share();
  else listenAlone();
  addEventListener("pagehide", () => leave());
  addEventListener("pageshow", (event) => event.persisted && location.reload());
}

function share() {
  const worker = new SharedWorker(new URL("stream-worker.js", import.meta.url), { type: "module" });
  let replaced = false;
  leave = () => {
    replaced = true;
    worker.port.postMessage("leaving");
    worker.port.close();
  };
  worker.port.onmessage = (event) => hear(event.data);
  worker.onerror = () => replaced || listenAlone();
}

/** Only a tab that can be seen holds a connection. */
function listenAlone() {
  leave();
  /** @type {ReturnType<typeof openStream> | null} */
  let stream = null;
  const follow = () => {
    stream?.close();
    stream = document.hidden ? null : openStream(hear);
    if (!stream) lose();
  };
  leave = () => {
    document.removeEventListener("visibilitychange", follow);
    stream?.close();
  };
  document.addEventListener("visibilitychange", follow);
  follow();
}

/** @param {import("./stream.js").News} news */
function hear({ kind, lists }) {
  expectNews();
  if (kind === "lost") return lose();
  lastHeard = Date.now();
  if (kind === "beat") return;
  if (kind === "live") {
    Object.assign(state, { live: true, lostAt: 0 });
    checkSession();
  }
  if (kind !== "change") state.journalVersion++;
  Object.assign(state.lists, lists);
  changed();
}

/** A stream speaks even when it fails, so this silence means that its worker has died or the tab has slept. */
function expectNews() {
  clearTimeout(watchdog);
  watchdog = setTimeout(() => {
    if (typeof SharedWorker === "function") {
      leave();
      share();
    }
    lose();
    expectNews();
  }, 1.5 * SILENCE_MS);
}

function lose() {
  state.live = false;
  state.lostAt ||= lastHeard;
  changed();
  if (!document.hidden) checkSession();
}

/** A stream cannot tell why it has failed. If the session has ended, this leads to sign-in. */
async function checkSession() {
  if (asking) return;
  asking = true;
  const session = await get("/session", { patienceMs: 3000 }).catch(() => state.session);
  asking = false;
  if (session.name !== state.session.name || session.role !== state.session.role) location.reload();
}
