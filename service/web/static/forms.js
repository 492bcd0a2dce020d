// Every form is sent from here, so that it goes once and the page stays as it is until the server has it.
// A page that the server answers with replaces <main>, or only the element that the form's `data-into` names.
// The event "kokoh:shown" then tells other scripts of the new content.
import { forget, keep, restoreAll } from "./drafts.js";
import { element, newKey, NotSent, pageOf, post } from "./sending.js";

const sending = new Set();
let destination = null;

function go(address) {
  const target = new URL(address, location.href);
  if (target.pathname + target.search !== location.pathname + location.search) return location.assign(target);
  // Going to the present address with a fragment would only scroll.
  history.replaceState(null, "", target);
  location.reload();
}

async function show(answer, form) {
  const download = answer.headers.get("content-disposition")?.match(/filename="(.*?)"/)[1];
  if (download) return element("a", { download, href: URL.createObjectURL(await answer.blob()) }).click();
  const id = form.dataset.into ?? "main";
  const page = await pageOf(answer);
  const part = document.getElementById(id);
  part.replaceChildren(...(page.getElementById(id) ?? page.body).childNodes);
  restoreAll();
  part.dispatchEvent(new Event("kokoh:shown", { bubbles: true }));
  part.scrollIntoView();
  part.querySelector("[data-focus]")?.focus();
}

function sayWhy(form, failure) {
  const alert = element("div", { className: "alert not-sent", role: "alert", tabIndex: -1 }, ...failure.nodes);
  if (form.closest("main")) form.prepend(alert);
  else document.querySelector("main").prepend(alert);
  alert.focus();
}

function renewKey(form) {
  if (form.elements.once) form.elements.once.value = newKey();
}

async function send(form, submitter) {
  const address = submitter?.getAttribute("formaction") ?? form.getAttribute("action") ?? location.href;
  const data = new FormData(form, submitter);
  const boxes = [...form.querySelectorAll("textarea:not([readonly]), input:not([readonly])")];
  for (const box of boxes) box.readOnly = true;
  try {
    const answer = await post(address, data);
    forget(form);
    renewKey(form);
    destination = answer.headers.get("kokoh-location") ?? destination;
    if (!destination) await show(answer, form);
  } catch (failure) {
    if (!(failure instanceof NotSent)) throw failure;
    if (address === "/sign-out" && failure.status === 401) return go("/sign-in");
    // After a conflict, the visitor has been told, and the next press is a new action.
    if (failure.status === 409) renewKey(form);
    keep(form);
    sayWhy(form, failure);
  } finally {
    for (const box of boxes) box.readOnly = false;
  }
}

addEventListener("submit", async (event) => {
  const form = event.target;
  if (event.defaultPrevented || !form.matches('[method="post"]:not([data-own-script])')) return;
  event.preventDefault();
  const isLeaving = destination && !sending.size;
  if (sending.has(form) || isLeaving) return;
  for (const alert of document.querySelectorAll('[role="alert"]')) alert.remove();
  sending.add(form);
  form.ariaBusy = "true";
  try {
    await send(form, event.submitter);
  } finally {
    sending.delete(form);
    if (!destination) form.ariaBusy = null;
  }
  // The page is left only when every form on it has its answer.
  if (destination && !sending.size) go(destination);
});

// The second click of a double click may land on another button, once the first has changed the page.
addEventListener(
  "click",
  (event) => {
    if (event.detail < 2 || !event.target.closest("button:not([data-repeats])")) return;
    event.preventDefault();
    event.stopPropagation();
  },
  { capture: true },
);

addEventListener("input", (event) => event.target.form && keep(event.target.form));
addEventListener("pageshow", (event) => event.persisted && location.reload());
restoreAll();
