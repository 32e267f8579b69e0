// A bar code scanner is a keyboard that types fast, wherever the focus is, and ends with Enter.

/** No hand follows a character with Enter or a space this soon, on something that is not a text box. */
export const BURST_MS = 250;

/** @type {Map<HTMLElement, () => HTMLInputElement | undefined>} */
const catchers = new Map();

/**
 * While a view is in use, sends text that is typed outside any box to one of its own.
 * @param {HTMLElement} view
 * @param {() => HTMLInputElement | undefined} findBox
 */
export function catchStrayText(view, findBox) {
  catchers.set(view, findBox);
}

function catcher() {
  return [...catchers].find(([view]) => !view.closest("[hidden], [inert]"))?.[1]();
}

/** Keeps a scan's Enter and spaces from pressing the button that has the focus. Stop alone is never held back. */
export function guardAgainstScans() {
  let lastTyped = -Infinity;
  /** @param {KeyboardEvent} event */
  const guard = (event) => {
    const { target, key = "" } = event;
    const inBox = target instanceof HTMLInputElement && target.type === "text";
    if (key === "Enter" || key === " ") {
      const meant = !event.repeat && event.timeStamp - lastTyped > BURST_MS;
      if (inBox || meant || (target instanceof Element && target.matches(".stop"))) return;
      event.preventDefault();
      event.stopPropagation();
    } else if (key.length === 1 && (event.altKey || !(event.ctrlKey || event.metaKey))) {
      lastTyped = event.timeStamp;
      const box = inBox ? undefined : catcher();
      box?.focus();
      box?.select();
    }
  };
  addEventListener("keydown", guard, { capture: true });
}
