// Every page works without this. It only saves clicks.
"use strict";

document.querySelector("[data-focus]")?.focus();

// A page that shows progress is loaded again, but not while one of its forms is being filled in or sent.
function reloadSoon() {
  setTimeout(() => (document.querySelector("form[aria-busy], form :focus:not(button)") ? reloadSoon() : location.reload()), 1500);
}
if (document.querySelector("[data-reload]")) reloadSoon();

// A symbol may lead into a check that is folded away.
function unfold() {
  const target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
  for (let part = target; part; part = part.parentElement) if (part.tagName === "DETAILS") part.open = true;
  target?.scrollIntoView({ block: target.matches("#section, .line") ? "start" : "center" });
}
addEventListener("hashchange", unfold);
if (location.hash) unfold();
else [...document.querySelectorAll("[data-shown]")].pop()?.scrollIntoView({ block: "nearest" });

// A ruling is never the default, so there the keys only lead to the choice.
function sendByKey(form) {
  const ruling = form?.querySelector(".ruling");
  if (!ruling) return form?.querySelector(".primary, button")?.click();
  ruling.classList.add("asked");
  ruling.focus();
}

function showLocalTimes(part) {
  for (const time of part.querySelectorAll("time[datetime]")) {
    const locale = document.documentElement.lang === "id" ? "id-ID" : "en-GB";
    const fields = { day: "numeric", month: "short", year: "numeric", hour: "2-digit", minute: "2-digit", timeZoneName: "short" };
    time.textContent = new Date(time.dateTime).toLocaleString(locale, fields);
  }
}
showLocalTimes(document);
addEventListener("kokoh:shown", (event) => showLocalTimes(event.target));

addEventListener("keydown", (event) => {
  const box = event.target.closest("input, select, textarea");
  if (box && event.key === "Enter" && (event.ctrlKey || event.metaKey)) return sendByKey(box.form);
  if (box && event.key === "Escape") return box.blur();
  if (box || event.ctrlKey || event.metaKey || event.altKey || !/^[a-z]$/.test(event.key)) return;
  const comment = document.querySelector(".chosen textarea") ?? document.querySelector(".remark textarea");
  if (event.key === "c" && comment) {
    event.preventDefault();
    return comment.focus();
  }
  document.querySelector(`[data-key="${event.key}"]`)?.click();
});

// A long road's file takes a while to make, and a plain link would show nothing meanwhile.
for (const link of document.querySelectorAll("[data-slow]")) {
  link.addEventListener("click", async (event) => {
    event.preventDefault();
    if (link.ariaBusy) return;
    const words = link.textContent;
    Object.assign(link, { ariaBusy: "true", textContent: link.dataset.slow });
    try {
      const answer = await fetch(link.href);
      const download = answer.headers.get("content-disposition")?.match(/filename="(.*?)"/)[1];
      if (!download) return location.assign(link.href);
      Object.assign(document.createElement("a"), { download, href: URL.createObjectURL(await answer.blob()) }).click();
    } finally {
      Object.assign(link, { ariaBusy: null, textContent: words });
    }
  });
}

// The browser's own file button speaks the browser's language, not the page's.
function addPicker(input) {
  const [picker, button, names] = ["picker", "button", "muted"].map((name) => Object.assign(document.createElement("span"), { className: name }));
  const show = () => {
    const chosen = [...input.files].map((file) => file.name);
    names.textContent = (chosen.length > 2 ? `${chosen[0]}, … (${chosen.length})` : chosen.join(", ")) || document.body.dataset.none;
  };
  button.textContent = document.body.dataset.choose;
  input.replaceWith(picker);
  picker.append(input, button, names);
  input.addEventListener("change", show);
  input.addEventListener("cancel", show);
  addEventListener("pageshow", show);
  show();
}
document.querySelectorAll('input[type="file"]').forEach(addPicker);
addEventListener("kokoh:shown", (event) => event.target.querySelectorAll('input[type="file"]').forEach(addPicker));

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
