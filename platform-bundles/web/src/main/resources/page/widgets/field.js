import { el, newId, setAttributes, setText } from "../core/dom.js";
import { messageOf } from "./notices.js";

/**
 * A box for text that arrives as typed: no capitals, corrections or suggestions are added.
 * @param {import("../core/dom.js").Attributes} [attributes]
 */
export function textBox(attributes = {}) {
  return el("input", {
    class: "input",
    type: "text",
    autocomplete: "off",
    autocapitalize: "off",
    autocorrect: "off",
    spellcheck: "false",
    ...attributes,
  });
}

/**
 * A list to choose from.
 * @param {[value: string, label: string][]} [options]
 */
export function choiceBox(options = []) {
  return el("select", "input", ...options.map(([value, label]) => el("option", { value }, label)));
}

/**
 * Gives a list new options if they differ. What is chosen stays, even if it is gone, so that no update chooses anew.
 * @param {HTMLSelectElement} box
 * @param {string[]} values
 * @param {string} [chosen]
 */
export function setChoices(box, values, chosen = box.value) {
  const all = !chosen || values.includes(chosen) ? values : [chosen, ...values];
  if (all.join("\n") === [...box.options].map((option) => option.value).join("\n")) return;
  box.replaceChildren(...all.map((value) => el("option", { value }, value)));
  if (chosen) box.value = chosen;
}

/**
 * A control with its label, and a place for what is wrong with its value.
 * @template {HTMLInputElement | HTMLSelectElement} Control
 * @param {string} label
 * @param {Control} control
 * @param {{unseen?: boolean, hint?: string}} [options] an unseen label is for screen readers only
 */
export function field(label, control, { unseen = false, hint = "" } = {}) {
  const id = newId();
  const error = el("p", { class: "error", id: `${id}-error`, role: "alert" });
  const node = el(
    "div",
    "field",
    el("label", { for: id, class: unseen && "unseen" }, label),
    control,
    hint && el("p", { class: "muted", id: `${id}-hint` }, hint),
    error,
  );
  setAttributes(control, { id, "aria-describedby": hint ? `${id}-hint ${error.id}` : error.id });

  /** @param {string} message empty if the value is right */
  function complain(message) {
    setText(error, message);
    setAttributes(control, { "aria-invalid": message ? "true" : null });
  }

  /**
   * The value, or undefined after saying what is wrong with it.
   * @template T
   * @param {(text: string) => T} parse
   */
  function read(parse) {
    try {
      const value = parse(control.value);
      complain("");
      return value;
    } catch (problem) {
      complain(messageOf(problem));
      return undefined;
    }
  }

  control.addEventListener("input", () => complain(""));
  return { node, control, complain, read };
}
