// What the pages need beside htmx: progress on long work, uploads by dropping, downloads, and the keyboard's focus.

const SHOWN_AFTER_MS = 400;
let running = 0;
let timer;

function began() {
  document.getElementById("offline").hidden = true;
  if (running++ === 0) timer = setTimeout(showProgress, SHOWN_AFTER_MS);
}

function ended() {
  if (--running > 0) return;
  clearTimeout(timer);
  document.getElementById("working").hidden = true;
}

async function showProgress() {
  const box = document.getElementById("working");
  box.hidden = false;
  const progress = await fetch(box.dataset.url).then((answer) => answer.json(), () => null);
  if (progress) {
    const bar = box.querySelector("progress");
    box.querySelector("span").textContent = progress.step;
    if (progress.of) bar.value = progress.done / progress.of;
    else bar.removeAttribute("value");
  }
  if (running > 0) timer = setTimeout(showProgress, SHOWN_AFTER_MS);
}

function showOffline() {
  document.getElementById("offline").hidden = false;
}

// A workbook or a ZIP takes a while, and may be refused with a page.
async function download(link) {
  began();
  try {
    const answer = await fetch(link.href);
    const name = /filename="(.+)"/.exec(answer.headers.get("Content-Disposition") ?? "");
    if (!name) return location.assign(link.href);
    const href = URL.createObjectURL(await answer.blob());
    Object.assign(document.createElement("a"), { href, download: name[1] }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  } catch {
    showOffline();
  } finally {
    ended();
  }
}

document.addEventListener("htmx:beforeSend", (event) => {
  began();
  event.detail.xhr.addEventListener("loadend", ended);
});
document.addEventListener("htmx:sendError", showOffline);
document.addEventListener("htmx:afterSettle", (event) => {
  if (event.target !== document.body) return;
  const fault = document.querySelector("[aria-invalid]") ?? document.querySelector(".note[role=alert]");
  if (fault) setTimeout(() => fault.focus());
  else if (document.activeElement === document.body) document.getElementById("main").focus({ preventScroll: true });
});
document.addEventListener("click", (event) => {
  for (const menu of document.querySelectorAll(".menu[open]")) menu.open = menu.contains(event.target);
  const link = event.target.closest("main a[download]");
  if (!link) return;
  event.preventDefault();
  download(link);
});
document.addEventListener("change", (event) => {
  if (event.target.matches("[data-send]") && event.target.files.length) event.target.form.requestSubmit();
});
for (const name of ["dragenter", "dragleave", "drop"]) {
  document.addEventListener(name, (event) => event.target.closest?.(".drop")?.classList.toggle("over", name === "dragenter"));
}

// The token has become a cookie, and need not stay in the address or the history.
const address = new URL(location);
if (address.searchParams.has("token")) {
  address.searchParams.delete("token");
  history.replaceState(null, "", address);
}
