// Every page works without this. It only saves clicks.
"use strict";

document.querySelector("[data-focus]")?.focus();

if (document.querySelector("[data-reload]")) setTimeout(() => location.reload(), 1500);

// A symbol may lead into a check that is folded away.
function unfold() {
  const target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
  for (let part = target; part; part = part.parentElement) if (part.tagName === "DETAILS") part.open = true;
  target?.scrollIntoView({ block: target.id === "section" ? "start" : "center" });
}
addEventListener("hashchange", unfold);
if (location.hash) unfold();

// The browser's own file button speaks the browser's language, not the page's.
for (const input of document.querySelectorAll('input[type="file"]')) {
  const [picker, button, names] = ["picker", "button", "muted"].map((name) => Object.assign(document.createElement("span"), { className: name }));
  const show = () => {
    const chosen = [...input.files].map((file) => file.name);
    names.textContent = (chosen.length > 2 ? `${chosen[0]}, … (${chosen.length})` : chosen.join(", ")) || document.body.dataset.none;
  };
  button.textContent = document.body.dataset.choose;
  input.replaceWith(picker);
  picker.append(input, button, names);
  input.addEventListener("change", show);
  addEventListener("pageshow", show);
}

for (const zone of document.querySelectorAll(".drop")) {
  zone.addEventListener("dragover", (event) => {
    event.preventDefault();
    zone.classList.add("over");
  });
  zone.addEventListener("dragleave", () => zone.classList.remove("over"));
  zone.addEventListener("drop", (event) => {
    event.preventDefault();
    zone.classList.remove("over");
    zone.querySelector("input").files = event.dataTransfer.files;
    zone.querySelector("input").dispatchEvent(new Event("change"));
  });
}

const design = document.querySelector("[data-drawing]");
let timer;
let latest = 0;
design?.addEventListener("input", () => {
  clearTimeout(timer);
  timer = setTimeout(async () => {
    const mine = ++latest;
    const answer = await fetch(design.dataset.drawing, { method: "POST", body: new URLSearchParams(new FormData(design)) });
    const drawing = answer.status === 200 && !answer.redirected ? await answer.text() : "";
    if (mine !== latest) return;
    design.querySelector(".stale").hidden = Boolean(drawing);
    if (drawing) design.querySelector("aside figure").innerHTML = drawing;
  }, 250);
});

// The answer replaces only part of the page, so the files that were chosen stay chosen.
for (const form of document.querySelectorAll("form[data-into]")) {
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    form.setAttribute("aria-busy", "true");
    try {
      const answer = await fetch(form.getAttribute("action"), { method: "POST", body: new FormData(form, event.submitter) });
      if (answer.redirected) return location.assign(answer.url);
      const page = new DOMParser().parseFromString(await answer.text(), "text/html");
      const part = document.getElementById(form.dataset.into);
      part.replaceChildren(...(page.getElementById(form.dataset.into) ?? page.querySelector("main")).childNodes);
      part.scrollIntoView();
    } finally {
      form.removeAttribute("aria-busy");
    }
  });
}
