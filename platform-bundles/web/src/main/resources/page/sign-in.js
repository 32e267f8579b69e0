// Imports nothing, since the page's other scripts are served only to those who have signed in.

const byId = (/** @type {string} */ id) => /** @type {HTMLInputElement} */ (document.getElementById(id));
const [name, password, error] = ["name", "password", "error"].map(byId);
let busy = false;

byId("ended").hidden = location.search !== "?ended";

/** @returns {Promise<string>} why it has failed, or empty text */
async function signIn() {
  try {
    const response = await fetch("/api/v1/session", {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify({ name: name.value.trim(), password: password.value }),
      signal: AbortSignal.timeout(30_000),
    });
    return response.ok ? "" : (await response.json()).detail || "The server refused.";
  } catch {
    return "The server did not answer.";
  }
}

document.forms[0].addEventListener("submit", async (event) => {
  event.preventDefault();
  if (busy) return;
  busy = true;
  error.textContent = "";
  const failure = await signIn();
  if (!failure) return location.replace(`/${location.hash}`);
  busy = false;
  error.textContent = failure;
  password.focus();
  password.select();
});

export {};
