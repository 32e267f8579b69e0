// Requests to the server. A browser has six connections to it for all its tabs, and one must be free for Stop: so no
// request waits on the server for a move to end, each has a deadline, and only urgent ones may crowd.

/** @typedef {import("./types.js").Operation} Operation */

export const BASE = "/api/v1";

const PATIENCE_MS = 10_000;
const AT_ONCE = 2;
const FOR_STOP = "for Stop";

/** The server has refused a request, or says that an operation has failed. */
export class Failure extends Error {
  /**
   * @param {string} message
   * @param {{reason?: ?string, mayHaveActed?: ?boolean}} problem
   */
  constructor(message, { reason, mayHaveActed }) {
    super(message);
    this.reason = reason;
    this.mayHaveActed = mayHaveActed !== false;
  }
}

/** The request may or may not have arrived. */
export class NoAnswer extends Error {
  constructor(message = "The server did not answer.") {
    super(message);
  }
}

/**
 * @typedef {object} Options
 * @property {object | Blob} [body] an object goes as JSON
 * @property {string} [key] with the same key, a repeat starts nothing
 * @property {number} [patienceMs]
 * @property {AbortSignal} [signal]
 * @property {boolean} [urgent] it waits for no other request, and outlives the page
 * @property {boolean} [harmless] it changes nothing, though it is no GET
 */

/** @type {Set<AbortController>} */
const reads = new Set();
/** @type {(() => void)[]} */
const waiting = [];
let underWay = 0;

const tabs = new BroadcastChannel("make-way");
const dropReads = () => reads.forEach((read) => read.abort(FOR_STOP));
tabs.addEventListener("message", dropReads);

/** Breaks off what any tab is only reading, to free its connection. It is asked again a second later. */
export function makeWay() {
  dropReads();
  tabs.postMessage(null);
}

/**
 * A path with the names in it escaped: path`/axes/${name}/home`.
 * @param {TemplateStringsArray} parts
 * @param {...(string | number)} names
 */
export function path(parts, ...names) {
  return String.raw(parts, ...names.map(encodeURIComponent));
}

/** `crypto.randomUUID` is missing on a page that came over plain HTTP. */
export function randomId() {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** @param {number} ms */
export function delay(ms) {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

/**
 * @param {string} method
 * @param {string} target below /api/v1
 * @param {Options} [options]
 * @returns {Promise<any>} the answer's JSON, or else its text
 * @throws {Failure | NoAnswer}
 */
export async function request(method, target, options = {}) {
  options.signal?.throwIfAborted();
  const abort = new AbortController();
  const timer = setTimeout(() => abort.abort(), options.patienceMs ?? PATIENCE_MS);
  const reading = !options.urgent && (method === "GET" || options.harmless);
  options.signal?.addEventListener("abort", () => abort.abort(), { once: true });
  // What acts is never queued here, or it could go out after a later Stop.
  if (reading) await takeTurn(abort);
  try {
    return await exchange(method, target, options, abort.signal);
  } catch (error) {
    if (abort.signal.reason !== FOR_STOP) throw error;
  } finally {
    clearTimeout(timer);
    if (reading) endTurn(abort);
  }
  await delay(1000);
  return request(method, target, options);
}

/** @param {AbortController} read */
async function takeTurn(read) {
  reads.add(read);
  if (underWay < AT_ONCE) underWay++;
  else await new Promise((resolve) => waiting.push(() => resolve(null)));
}

/** @param {AbortController} read */
function endTurn(read) {
  reads.delete(read);
  const next = waiting.shift();
  if (next) next();
  else underWay--;
}

/**
 * @param {string} method
 * @param {string} target
 * @param {Options} options
 * @param {AbortSignal} signal
 */
async function exchange(method, target, { body, key, urgent }, signal) {
  const raw = body instanceof Blob;
  const headers = new Headers(key ? { "Idempotency-Key": key } : {});
  if (body) headers.set("Content-Type", raw ? "application/octet-stream" : "application/json");
  let response, answer;
  try {
    response = await fetch(BASE + target, {
      method,
      headers,
      signal,
      body: raw ? body : body && JSON.stringify(body),
      cache: "no-store",
      keepalive: urgent,
    });
    const text = await response.text();
    answer = text && response.headers.get("Content-Type")?.includes("json") ? JSON.parse(text) : text;
  } catch {
    throw new NoAnswer();
  }
  if (response.ok) return answer;
  if (response.status === 401) leaveForSignIn("?ended");
  // These are a proxy's, which cannot know what the server did.
  if (response.status >= 502 && !answer?.reason) throw new NoAnswer();
  throw new Failure(answer?.detail ?? `The server answered with status ${response.status}.`, answer ?? {});
}

/** @param {string} [query] */
export function leaveForSignIn(query = "") {
  location.replace(`/sign-in${query}${location.hash}`);
}

/**
 * @param {string} target
 * @param {Options} [options]
 */
export function get(target, options) {
  return request("GET", target, options);
}

/**
 * Starts an operation and waits for its end. The key is for the browser's own retry on a connection that has died.
 * @param {string} method
 * @param {string} target
 * @param {object} [body]
 */
export async function operate(method, target, body) {
  try {
    return await follow(await request(method, target, { body, key: randomId() }));
  } catch (error) {
    if (!(error instanceof NoAnswer)) throw error;
    throw new NoAnswer("The server did not answer, but the machine may have acted. Look before you try again.");
  }
}

/**
 * Waits for an operation's end.
 * @param {Operation} started
 * @returns {Promise<string>} what it has to say
 */
export async function follow(started) {
  let operation = started;
  let misses = 0;
  for (let pause = 100; operation.state === "running"; pause = Math.min(2 * pause, 500)) {
    await delay(pause);
    try {
      operation = await get(path`/operations/${started.id}`, { patienceMs: 3000 });
      misses = 0;
    } catch (error) {
      if (!(error instanceof NoAnswer) || ++misses === 3) throw error;
    }
  }
  if (operation.state === "failed") throw new Failure(operation.message ?? "The server gave no reason.", operation);
  return operation.result ?? "";
}
