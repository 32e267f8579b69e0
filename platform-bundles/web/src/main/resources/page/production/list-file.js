import { path, request } from "../core/api.js";
import { el, setText } from "../core/dom.js";
import { button } from "../widgets/button.js";
import { messageOf } from "../widgets/notices.js";

const LARGEST = 16 * 1024 * 1024;

/**
 * Chooses a list, and hands it to the server as it is.
 * @param {?import("../core/types.js").Upload} first
 * @param {(upload: ?import("../core/types.js").Upload) => void} onUpload
 */
export function listFile(first, onUpload) {
  const input = el("input", { type: "file", accept: ".csv,.tsv,.txt,.xlsx", hidden: true });
  const name = el("strong", "", first?.name ?? "No list chosen");
  const error = el("p", { class: "error", role: "alert" });
  const choose = button({ label: "Choose", icon: "upload", role: "operator", onPress: () => input.click() });
  let busy = false;

  input.addEventListener("change", async () => {
    const file = input.files?.[0];
    if (!file) return;
    // The list before it must not be started in its place.
    busy = true;
    onUpload(null);
    setText(error, "");
    setText(name, `Sending ${file.name}`);
    /** @type {?import("../core/types.js").Upload} */
    let upload = null;
    try {
      if (file.size > LARGEST) throw new RangeError(`${file.name} is larger than 16 MiB.`);
      upload = await request("POST", path`/uploads?name=${file.name}`, { body: file, patienceMs: 60_000 });
    } catch (failure) {
      setText(error, messageOf(failure));
    }
    setText(name, upload?.name ?? "No list chosen");
    // Or choosing the same file again, once mended, would be no change.
    input.value = "";
    busy = false;
    onUpload(upload);
  });

  const about = el("div", "", name, el("p", "muted", "CSV or Excel"), error);
  return {
    node: el("div", "list-file", about, choose.node, input),
    render: () => choose.block(busy && "A list is being sent."),
  };
}
