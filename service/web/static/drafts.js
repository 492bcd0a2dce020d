// This module keeps what is typed in a form, in this browser, until the server has it.
import { element, words } from "./sending.js";

const KEPT_MILLISECONDS = 30 * 86_400_000;
const PREFIX = `kokoh draft ${document.body.dataset.account} `;

function isKept(form) {
  return Boolean(document.body.dataset.account) && form.matches('[method="post"]:not([data-own-script])');
}

function boxesOf(form) {
  const typed = 'textarea, select, input:not([type="hidden"], [type="password"], [type="file"])';
  return [...form.elements].filter((box) => box.name && box.matches(typed));
}

/** A form is known by what it is about, so its draft finds it on any view and in a later revision. */
function keyOf(form) {
  const address = new URL(form.getAttribute("action") ?? "", location.href);
  const hidden = form.querySelectorAll('input[type="hidden"]:not([name="csrf"], [name="once"])');
  const subject = [...hidden].map((input) => `${input.name}=${input.value}`);
  const action = form.querySelector('button[name="action"]')?.value;
  return PREFIX + JSON.stringify([address.pathname, address.searchParams.get("section"), action, ...subject]);
}

function isTicked(box) {
  return box.type === "radio" || box.type === "checkbox";
}

function stored(key) {
  try {
    return JSON.parse(localStorage.getItem(key));
  } catch {
    return null;
  }
}

function mark(form, isUnsent) {
  form.querySelector(".unsent")?.remove();
  if (isUnsent) form.querySelector("textarea")?.after(element("small", { className: "unsent" }, words.unsent));
}

/** Store a form's draft, with its key: if only the answer was lost, sending it again then changes nothing. */
export function keep(form) {
  if (!isKept(form)) return;
  const boxes = boxesOf(form);
  if (!boxes.some((box) => !isTicked(box) && box.tagName !== "SELECT" && box.value.trim())) return forget(form);
  const values = boxes.filter((box) => !isTicked(box) || box.checked).map((box) => [box.name, box.value]);
  const text = form.querySelector("textarea")?.value.trim();
  const draft = { values, text, once: form.elements.once?.value, page: location.href, time: Date.now() };
  try {
    localStorage.setItem(keyOf(form), JSON.stringify(draft));
  } catch {
    // With the browser's storage full or switched off, the text is still in its box.
  }
}

/** Drop a form's draft. */
export function forget(form) {
  if (!isKept(form)) return;
  if (stored(keyOf(form))) localStorage.removeItem(keyOf(form));
  mark(form, false);
}

function restore(form) {
  const draft = stored(keyOf(form));
  if (!draft) return;
  for (const box of boxesOf(form)) {
    const values = draft.values.filter(([name]) => name === box.name).map(([, value]) => value);
    if (isTicked(box)) box.checked = values.includes(box.value);
    else if (box.tagName !== "SELECT") box.value = values[0] ?? box.value;
    else if ([...box.options].some((option) => option.value === values[0])) box.value = values[0];
  }
  if (draft.once && form.elements.once) form.elements.once.value = draft.once;
  mark(form, true);
  if (draft.text) form.closest("details")?.setAttribute("open", "");
}

function strayItem(key, draft) {
  const discard = element("button", { type: "button", className: "link" }, words.discard);
  const link = element("a", { href: draft.page }, words.whereTyped);
  const item = element("li", {}, element("span", { className: "written" }, draft.text), " ", link, " ", discard);
  discard.addEventListener("click", () => {
    localStorage.removeItem(key);
    listStrays();
  });
  return item;
}

/** List the unsent texts on this subject whose boxes are on another view, or are gone since a colleague decided. */
function listStrays() {
  document.querySelector(".strays")?.remove();
  const shown = new Set([...document.forms].filter(isKept).map(keyOf));
  const items = [];
  for (const key of Object.keys(localStorage).filter((name) => name.startsWith(PREFIX))) {
    const draft = stored(key);
    if (Date.now() - draft.time > KEPT_MILLISECONDS) localStorage.removeItem(key);
    else if (draft.text && !shown.has(key) && new URL(draft.page).pathname === location.pathname) items.push(strayItem(key, draft));
  }
  if (!items.length) return;
  const list = element("div", { className: "alert note strays" }, element("b", {}, words.strays), element("ul", {}, ...items));
  (document.getElementById("decision") ?? document.querySelector("main")).prepend(list);
}

/** Put each draft back in its own form. */
export function restoreAll() {
  [...document.forms].filter(isKept).forEach(restore);
  listStrays();
}
