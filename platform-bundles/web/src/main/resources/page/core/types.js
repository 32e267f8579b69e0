// What the page uses of the schemas in openapi.json.

/** @typedef {"viewer" | "operator" | "admin"} Role */
/** @typedef {{name: string, role: Role, station: string}} Session */
/** @typedef {{id: string, state: "running" | "done" | "failed", result: ?string, reason: ?string, message: ?string, mayHaveActed: ?boolean}} Operation */
/** @typedef {{name: string, family: string, port: string, state: string, message: string, reason: ?string, since: string, identity: Record<string, string>}} Device */
/** @typedef {{name: string, device: string, direction: "input" | "output", number: number, value: ?boolean}} Line */
/** @typedef {{name: string, phase: ?string, capabilities: string[]}} Head */
/** @typedef {{label: string, input: string, state: string, watched: boolean, message: string}} Interlock */
/** @typedef {{name: string, state: string, devices: string[], interlocks: Interlock[], message: string}} Cell */
/** @typedef {{kind: "flag" | "whole" | "decimal" | "text" | "choice", min?: number, max?: number, maxLength?: number, options?: string[]}} ValueType */
/** @typedef {string | number | boolean} Value */
/** @typedef {{name: string, unit: string, writable: boolean, description: string, needsForce: boolean, type: ValueType}} Parameter */
/** @typedef {{name: string, description: string, required: boolean, type: ValueType}} Argument */
/** @typedef {{name: string, description: string, acts: boolean, arguments: Argument[]}} Action */
/** @typedef {{time: string, direction: "sent" | "received" | "opened" | "lost", hex: string, text: string}} TraceEntry */
/** @typedef {{name: string, source: "given" | "counter" | "computed", default: ?string}} Variable */
/** @typedef {{id: string, name: string, size: number}} Upload */
/** @typedef {{recipe: string, count?: number, upload?: string, variables: Record<string, string>, dryRun?: boolean}} JobRequest */
/** @typedef {{place: string, message: string}} CheckError */
/** @typedef {{reader: string, expected: string, read: ?string, result: string}} Reading */

/**
 * @typedef {object} Axis
 * @property {string} name
 * @property {string} device
 * @property {?number} position
 * @property {string} unit
 * @property {boolean} homed
 * @property {boolean} moving
 * @property {string[]} switches
 * @property {number} min
 * @property {number} max
 * @property {?number} speed
 * @property {?number} minSpeed
 * @property {?number} maxSpeed
 * @property {boolean} requiresHome
 * @property {string[]} capabilities
 */

/**
 * @typedef {object} Job
 * @property {string} id
 * @property {string} recipe
 * @property {"running" | "paused" | "stopped" | "interrupted" | "aborted" | "done"} state
 * @property {number} parts
 * @property {number} done
 * @property {number} marked
 * @property {?number} cycleMs
 * @property {?number} leftMs
 * @property {string} message
 * @property {string} started
 * @property {string} user
 * @property {boolean} dryRun
 * @property {string} step
 */

/**
 * @typedef {object} Part
 * @property {number} id
 * @property {string} time
 * @property {string} recipe
 * @property {"marking" | "marked" | "failed" | "unknown" | "scrapped"} outcome
 * @property {Record<string, string>} variables
 * @property {?string} error
 * @property {string} station
 * @property {string} user
 * @property {string} job
 * @property {number} row
 * @property {string} recipeHash
 * @property {string[]} heads
 * @property {?number} durationMs
 * @property {?string} resolvedBy
 * @property {Reading[]} readings
 */

/**
 * What the event stream keeps up to date. A list is null while the server cannot give it.
 * @typedef {object} Lists
 * @property {?Device[]} devices
 * @property {?Axis[]} axes
 * @property {?Line[]} io
 * @property {?Head[]} heads
 * @property {?Cell[]} cells
 * @property {?Job[]} jobs
 * @property {?Part[]} unresolved
 */

/**
 * A view is built once. `render` is called on every change while it is shown.
 * @typedef {{node: HTMLElement, render: () => void, enter?: () => void}} View
 */

export {};
