// Builds and updates elements. Text only ever becomes a text node or an attribute's value, never markup.

/** @typedef {Record<string, string | number | boolean | null | undefined>} Attributes */
/** @typedef {Node | string | false | null | undefined} Child */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string | Attributes} [attributes] or just the classes
 * @param {...Child} children
 */
export function el(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

/**
 * @param {string} tag
 * @param {string | Attributes} [attributes] or just the classes
 * @param {...Child} children
 */
export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * @template {Element} E
 * @param {E} node
 * @param {string | Attributes} attributes
 * @param {Child[]} children
 */
function fill(node, attributes, children) {
  setAttributes(node, typeof attributes === "string" ? { class: attributes || null } : attributes);
  for (const child of children) {
    if (child) node.append(child);
  }
  return node;
}

/**
 * Sets those that differ. False, null and undefined remove one; true sets one that has no value.
 * @param {Element} node
 * @param {Attributes} attributes
 */
export function setAttributes(node, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    const text = value === true ? "" : String(value);
    if (value === false || value == null) node.removeAttribute(name);
    else if (node.getAttribute(name) !== text) node.setAttribute(name, text);
  }
}

/**
 * Leaves equal text alone, so that a selection survives and a screen reader does not repeat itself.
 * @param {Node} node
 * @param {string} text
 */
export function setText(node, text) {
  if (node.textContent !== text) node.textContent = text;
}

let ids = 0;

/** An id that ties a label or a description to its control. */
export function newId() {
  return `id-${++ids}`;
}

/**
 * @template T
 * @typedef {{node: Element, show: (item: T) => void}} Row
 */

/**
 * Keeps one child for each item. An item keeps its element, and with it the focus, typed text and a finger's press.
 * @template T
 * @param {Element} parent
 * @param {(item: T) => string | number} keyOf
 * @param {(item: T) => Row<T>} create
 * @returns {(items: T[]) => void}
 */
export function keyedRows(parent, keyOf, create) {
  /** @type {Map<string | number, Row<T>>} */
  let rows = new Map();
  return (items) => {
    const before = rows;
    rows = new Map();
    for (const item of items) {
      const row = before.get(keyOf(item)) ?? create(item);
      row.show(item);
      rows.set(keyOf(item), row);
    }
    for (const [key, row] of before) {
      if (!rows.has(key)) row.node.remove();
    }
    [...rows.values()].forEach(({ node }, index) => {
      if (parent.children[index] !== node) parent.insertBefore(node, parent.children[index] ?? null);
    });
  };
}
