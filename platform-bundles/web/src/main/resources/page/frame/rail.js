import { leaveForSignIn, request } from "../core/api.js";
import { el, setAttributes } from "../core/dom.js";
import { capitalised } from "../core/format.js";
import { state } from "../core/state.js";
import { confirmFirst } from "../widgets/dialog.js";
import { icon } from "../widgets/icons.js";
import { facts } from "../widgets/panel.js";

const RIGHTS = {
  viewer: "watch and stop",
  operator: "watch, stop, move, and run jobs",
  admin: "do everything",
};

/** @param {import("../widgets/icons.js").IconName[]} views */
export function rail(views) {
  const links = views.map((name) => el("a", { href: `#${name}` }, icon(name), el("span", "", capitalised(name))));
  const { name, role } = state.session;
  const account = el(
    "button",
    { type: "button", "aria-label": `Account: ${name}, ${role}` },
    icon("user"),
    el("span", "", name),
    el("span", "role", role),
  );
  account.addEventListener("click", showAccount);
  const logo = el("img", { src: "/page/icon.svg", alt: "Cellwright", width: 44 });
  return {
    node: el("nav", { class: "rail", "aria-label": "Views", "data-behind-dialog": true }, logo, ...links, account),
    /** @param {string} view */
    render(view) {
      links.forEach((link, index) => setAttributes(link, { "aria-current": views[index] === view && "page" }));
    },
  };
}

function showAccount() {
  const { name, role, station } = state.session;
  const about = facts([
    ["Signed in as", name],
    ["Role", `${capitalised(role)}: may ${RIGHTS[role]}`],
    ["Station", station],
  ]);
  confirmFirst("Account", [about, el("p", "muted", "A running job goes on after you sign out.")], {
    label: "Sign out",
    onPress: () => request("DELETE", "/session").then(() => leaveForSignIn()),
  });
}
