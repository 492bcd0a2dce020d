// The editor keeps what is typed or pasted in this browser until the server has it, and sends one request at a time.
import { morph } from "./morph.js";
import { element, newKey, NotSent, pageOf, post } from "./sending.js";

const PAUSE_MILLISECONDS = 400;
const RETRY_MILLISECONDS = 5000;
const form = document.getElementById("editor");
const part = (id) => document.getElementById(id);
const statusWords = JSON.parse(form.dataset.status);
const storageKey = `kokoh editor ${document.body.dataset.account} ${form.dataset.origin}`;

/** Each box's name leads to its text, in the order of typing. Sending one twice does no harm. */
const unsent = new Map(JSON.parse(localStorage.getItem(storageKey)));
/** A button whose answer never came keeps its key, so that pressing it again does not act twice. */
const unanswered = new Map();
let queue = Promise.resolve();
let timer;
let isLeaving = false;
let typedInFocus = false;

function say(state) {
  Object.assign(part("stored"), { textContent: statusWords[state], className: `small ${state}` });
}

/** Another tab may hold other text for the same design, so only this name's entry is touched. */
function remember(name, text) {
  const stored = new Map(JSON.parse(localStorage.getItem(storageKey)));
  for (const entries of [unsent, stored]) {
    entries.delete(name);
    if (text !== undefined) entries.set(name, text);
  }
  try {
    if (stored.size) localStorage.setItem(storageKey, JSON.stringify([...stored]));
    else localStorage.removeItem(storageKey);
  } catch {
    // With the browser's storage full, the text is still sent from memory.
  }
}

function showUnsent() {
  for (const [name, text] of unsent) if (part(name) && part(name).value !== text) part(name).value = text;
}

function dataWith(entries) {
  const data = new FormData();
  for (const [name, text] of [["csrf", form.elements.csrf.value], ...entries]) data.set(name, text);
  return data;
}

// The factors take seconds, so only one request for them is out at a time, and only the newest answer is shown.
let newestDesign = 0;
let factorsQueue = Promise.resolve();

function showFactors(design, query = "") {
  factorsQueue = factorsQueue.then(async () => {
    if (design !== newestDesign) return;
    const page = await post(form.dataset.factors + query, dataWith([])).then(pageOf, () => null);
    if (design !== newestDesign) return;
    const figure = page?.querySelector("figure");
    figure?.remove();
    if (figure) part("drawing").replaceChildren(...figure.childNodes);
    part("factors").replaceChildren(...(page?.body.childNodes ?? []));
    part("factors").ariaBusy = null;
    if (part("factors").querySelector("[data-more]")) showFactors(design, "&remedies=true");
  });
}

function outdateFactors() {
  newestDesign += 1;
  part("factors").ariaBusy = "true";
}

function showPage(page, { keepsFocusedText, isChanged }) {
  const isBeingTyped = (box) => unsent.has(box.name) || (keepsFocusedText && box === document.activeElement);
  const drawing = page.getElementById("drawing");
  if (isChanged) {
    // While the figures cannot be read, the last drawing stays, but pale.
    part("drawing").classList.toggle("outdated", !drawing.firstElementChild);
    if (drawing.firstElementChild) part("drawing").replaceChildren(...drawing.childNodes);
  }
  morph(form, page.getElementById("editor"), isBeingTyped);
  showUnsent();
  history.replaceState(null, "", form.getAttribute("action"));
  if (!isChanged) return;
  outdateFactors();
  showFactors(newestDesign);
}

async function sendUnsent() {
  if (!unsent.size) return;
  const sent = [...unsent];
  const page = await pageOf(await post(form.getAttribute("action"), dataWith(sent)));
  for (const [name, text] of sent) if (unsent.get(name) === text) remember(name, undefined);
  showPage(page, { keepsFocusedText: typedInFocus, isChanged: true });
}

/** Send all that is typed, and then do `task`. If either fails, say why. */
function inTurn(task = () => {}) {
  clearTimeout(timer);
  queue = queue.then(async () => {
    try {
      await sendUnsent();
      await task();
      part("failure").replaceChildren();
      say(unsent.size ? "saving" : "saved");
    } catch (failure) {
      isLeaving = false;
      form.ariaBusy = null;
      const nodes = failure instanceof NotSent ? failure.nodes : [String(failure)];
      const alert = element("div", { className: "alert", role: "alert" }, ...nodes);
      if (part("failure").textContent !== alert.textContent) part("failure").replaceChildren(alert);
      say(unsent.size ? "unsaved" : "saved");
      if (unsent.size) timer = setTimeout(inTurn, RETRY_MILLISECONDS);
    }
  });
}

function enter(name, text, pause) {
  remember(name, text);
  if (!part("failure").firstChild) say("saving");
  outdateFactors();
  clearTimeout(timer);
  timer = setTimeout(inTurn, pause);
}

async function press(action) {
  if (!unanswered.has(action)) unanswered.set(action, newKey());
  const ticked = [...form.querySelectorAll('[type="checkbox"]:checked')].map((box) => [box.name, box.value]);
  const data = dataWith([["once", unanswered.get(action)], ["action", action], ...ticked]);
  const answer = await post(form.getAttribute("action"), data).catch((failure) => {
    if (failure.status === 409) unanswered.delete(action);
    throw failure;
  });
  unanswered.delete(action);
  if (answer.headers.has("kokoh-location")) return location.assign(answer.headers.get("kokoh-location"));
  typedInFocus = false;
  showPage(await pageOf(answer), { keepsFocusedText: false, isChanged: true });
}

/** Show another tab or section of the editor. An empty form asks for its page, and changes nothing. */
async function open(address) {
  const target = new URL(address, location.href);
  const sectionIn = (url) => url.searchParams.get("section");
  const isChanged = sectionIn(target) !== sectionIn(new URL(form.getAttribute("action"), location.href));
  const page = await pageOf(await post(target, dataWith([])));
  if (isChanged) part("drawing").replaceChildren();
  showPage(page, { keepsFocusedText: false, isChanged });
  part(decodeURIComponent(target.hash.slice(1)))?.focus();
}

form.addEventListener("input", ({ target }) => {
  if (target.id === "section") {
    const address = target.value;
    return inTurn(() => open(address));
  }
  if (target.type === "checkbox") return;
  typedInFocus = true;
  enter(target.name, target.value, PAUSE_MILLISECONDS);
});
form.addEventListener("focusin", () => (typedInFocus = false));

form.addEventListener("submit", (event) => {
  event.preventDefault();
  const action = event.submitter?.value;
  if (isLeaving) return;
  if (action === "check") {
    isLeaving = true;
    form.ariaBusy = "true";
  }
  inTurn(() => action && press(action));
});

form.addEventListener("click", (event) => {
  if (event.target.matches("[data-closes]")) return part("report").replaceChildren();
  const link = event.target.closest('a[href^="/form?"]');
  if (!link || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const address = link.href;
  inTurn(() => open(address));
});

/** Return where pasted cells go: a table's row and its columns from this box on, or a line. */
function pasteTarget(box) {
  const cell = box.closest(".cells td");
  if (!cell) return box.matches("[data-line]") ? box.name : null;
  const table = cell.closest("table");
  const fields = [...table.tHead.rows[0].cells].slice(cell.cellIndex).map((heading) => heading.dataset.field);
  return [table.dataset.list, cell.parentElement.dataset.row, ...fields].join(" ");
}

addEventListener("paste", (event) => {
  const text = event.clipboardData.getData("text/plain");
  const box = document.activeElement;
  const isOneCell = !/[\t\n]/.test(text.replace(/\r?\n$/, ""));
  const target = pasteTarget(box);
  if (!target || (isOneCell && box.tagName === "INPUT")) return;
  event.preventDefault();
  typedInFocus = false;
  enter(`paste ${target}`, text, 0);
});

function moveDown(cell, step) {
  const rows = cell.closest("tbody").rows;
  const box = rows[cell.parentElement.sectionRowIndex + step]?.cells[cell.cellIndex].querySelector("input, select");
  box?.focus();
  box?.select?.();
}

addEventListener("keydown", (event) => {
  const cell = event.target.closest(".cells td");
  const step = { Enter: 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (cell && step && event.target.matches("input:not([list])")) {
    event.preventDefault();
    return moveDown(cell, step);
  }
  // In a box that has just been typed in, these keys are the browser's own.
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || !["z", "y"].includes(key) || typedInFocus || isLeaving) return;
  event.preventDefault();
  inTurn(() => press(key === "y" || event.shiftKey ? "redo" : "undo"));
});

addEventListener("focus", () => unsent.size && inTurn());
// Going back to this page then gives the design as it was left, not the notice for one who comes in afresh.
if (!part("resumed")) history.replaceState(null, "", form.getAttribute("action") + location.hash);
if (unsent.size) {
  showUnsent();
  say("saving");
  inTurn(() => part("notices").append(element("p", { className: "alert note" }, statusWords.restored)));
} else {
  outdateFactors();
  showFactors(newestDesign);
}
