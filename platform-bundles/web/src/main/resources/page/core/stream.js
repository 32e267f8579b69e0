// The server's events, kept up for ever. This runs in a worker that all tabs share or, failing that, in a tab.

/** The server beats every second. */
export const SILENCE_MS = 3500;

const RETRY_MS = 1000;
const LISTS = ["devices", "axes", "io", "heads", "cells", "jobs", "unresolved"];

/**
 * "live" has every list; "change" has one.
 * @typedef {{kind: "live" | "change" | "beat" | "record" | "lost", lists?: Partial<import("./types.js").Lists>}} News
 */

/** @param {(news: News) => void} tell */
export function openStream(tell) {
  /** @type {EventSource} */
  let source;
  /** @type {Record<string, unknown>} */
  let lists;
  let live = false;
  let timer = 0;

  function connect() {
    lists = Object.fromEntries(LISTS.map((name) => [name, null]));
    source = new EventSource("/api/v1/events");
    source.addEventListener("error", lose);
    source.addEventListener("record", () => tell({ kind: "record" }));
    source.addEventListener("heartbeat", () => {
      expectBeat();
      tell(live ? { kind: "beat" } : { kind: "live", lists });
      live = true;
    });
    for (const name of LISTS) {
      source.addEventListener(name, (event) => {
        lists[name] = JSON.parse(event.data);
        if (live) tell({ kind: "change", lists: { [name]: lists[name] } });
      });
    }
    expectBeat();
  }

  function expectBeat() {
    clearTimeout(timer);
    timer = setTimeout(lose, SILENCE_MS);
  }

  function close() {
    clearTimeout(timer);
    source.close();
    live = false;
  }

  // EventSource would retry by itself, but not after an answer such as 503, and it never notices silence.
  function lose() {
    close();
    timer = setTimeout(connect, RETRY_MS);
    tell({ kind: "lost" });
  }

  connect();
  return {
    close,
    /** @returns {News | null} what a tab needs that joins now */
    snapshot: () => (live ? { kind: "live", lists } : null),
  };
}
