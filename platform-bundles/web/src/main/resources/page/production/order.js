// The form that says what to make. It outlasts a reload.

import { get, path } from "../core/api.js";
import { el, setText } from "../core/dom.js";
import { latestOnly } from "../core/latest.js";
import { recall, remember } from "../core/memory.js";
import { parseCount } from "../core/numbers.js";
import { choiceBox, field, setChoices, textBox } from "../widgets/field.js";
import { segments } from "../widgets/segments.js";
import { listFile } from "./list-file.js";
import { variableBoxes } from "./variables.js";

/** @typedef {import("../core/types.js").Variable} Variable */
/** @typedef {{request: import("../core/types.js").JobRequest} | {request?: undefined, lacks: string}} Order */

/** @param {() => void} onEdit */
export function orderForm(onEdit) {
  const draft = recall("order", {
    recipe: "",
    fromList: false,
    count: "1",
    /** @type {?import("../core/types.js").Upload} */
    upload: null,
    /** @type {Record<string, Record<string, string>>} by recipe and source, so that none gets another's values */
    typed: {},
  });
  /** @type {?Variable[]} */
  let variables = null;
  let trouble = "Reading the recipes";
  const loading = latestOnly();
  const sheet = () => `${draft.recipe}/${draft.fromList}`;

  const recipe = field("Recipe", choiceBox());
  const count = field("Parts", textBox({ inputmode: "numeric", value: draft.count }));
  const automatic = el("p", "muted");
  const boxes = variableBoxes((values) => edit({ typed: { ...draft.typed, [sheet()]: values } }));
  const list = listFile(draft.upload, (upload) => edit({ upload }));
  /** @type {[string, boolean][]} */
  const sources = [
    ["Type or scan", false],
    ["Upload a list", true],
  ];
  const source = segments("Source of the values", sources, draft.fromList, (fromList) => {
    draft.fromList = fromList;
    showVariables();
  });

  count.control.addEventListener("input", () => edit({ count: count.control.value }));
  count.control.addEventListener("change", () => count.read(parseCount));
  recipe.control.addEventListener("change", () => {
    draft.recipe = recipe.control.value;
    variables = null;
    trouble = "Reading the recipe";
    showVariables();
    refresh();
  });

  /** @param {Partial<typeof draft>} change */
  function edit(change) {
    remember("order", Object.assign(draft, change));
    onEdit();
  }

  function showVariables() {
    const given = (variables ?? []).filter((variable) => variable.source === "given");
    const others = (variables ?? []).filter((variable) => variable.source !== "given").map(({ name }) => name);
    boxes.show(given, draft.typed[sheet()] ?? {}, draft.fromList);
    setText(automatic, others.length ? `Filled in for each part: ${others.join(", ")}` : "");
    list.node.hidden = !draft.fromList;
    count.node.hidden = draft.fromList;
    edit({});
  }

  /** @param {AbortSignal} signal */
  async function read(signal) {
    /** @type {string[]} */
    const names = (await get("/recipes", { signal })).map((/** @type {{name: string}} */ each) => each.name);
    draft.recipe ||= names[0] ?? "";
    setChoices(recipe.control, names, draft.recipe);
    if (!draft.recipe) throw new Error("There are none. An administrator puts them in the server's folder recipes.");
    return /** @type {Variable[]} */ ((await get(path`/recipes/${draft.recipe}`, { signal })).variables);
  }

  /** Reads the recipes again. The boxes stay as they are unless the variables have changed. */
  function refresh() {
    loading.ask(
      read,
      (now) => {
        recipe.complain("");
        if (JSON.stringify(now) === JSON.stringify(variables)) return;
        variables = now;
        showVariables();
      },
      (error) => {
        recipe.complain(error.message);
        trouble = "Choose a recipe";
        onEdit();
      },
    );
  }

  /** @returns {Order} */
  function order() {
    if (!variables) return { lacks: trouble };
    const request = { recipe: draft.recipe, variables: boxes.values() };
    if (draft.fromList) {
      return draft.upload ? { request: { ...request, upload: draft.upload.id } } : { lacks: "Choose a list" };
    }
    if (boxes.missing().length) return { lacks: `Fill in ${boxes.missing().join(", ")}` };
    try {
      return { request: { ...request, count: parseCount(draft.count) } };
    } catch {
      return { lacks: "Type the number of parts" };
    }
  }

  list.node.hidden = !draft.fromList;
  count.node.hidden = draft.fromList;
  return {
    node: el(
      "div",
      "scroll",
      el("div", "what", recipe.node, count.node),
      source.node,
      list.node,
      boxes.node,
      automatic,
    ),
    order,
    refresh,
    render: list.render,
    boxForScan: () => (draft.fromList ? undefined : boxes.next()),
  };
}
