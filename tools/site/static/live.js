// The bar under a live notebook: how the loading goes, where the work is kept, and how to take it away.

import TEXTS from "./texts.js";
import { atRest, download, upload } from "./work.js";

const ROOT = new URL(".", import.meta.url);
const PYTHON = ["pyodide.asm.mjs", "pyodide.asm.wasm", "python_stdlib.zip", "steelcalc.zip"];
// JupyterLab takes the path out of the address, and reopens the notebook after a reload all the same.
const opened = new URLSearchParams(location.search).get("path") ?? sessionStorage.getItem(location.pathname);
if (opened) sessionStorage.setItem(location.pathname, opened);
const language = (opened ? opened.startsWith("es/") : navigator.language.startsWith("es")) ? "es" : "en";
const texts = TEXTS[language];

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

async function until(found) {
  while (!found()) await new Promise((done) => setTimeout(done, 200));
  return found();
}

function notebook() {
  const widget = window.jupyterapp?.shell.currentWidget;
  return widget?.model?.cells && widget.context.isReady ? widget : undefined;
}

const status = element("span", { role: "status" });
const progress = element("progress", { hidden: true });
const chooser = element("input", { type: "file", hidden: true, onchange: bringIn });
const taker = element("button", { onclick: takeOut }, texts.download);
const bar = element(
  "aside",
  { className: "sc-site", lang: language },
  element("p", {}, element("strong", {}, texts.kept), " ", status, progress),
  element("a", { href: new URL(texts.front, ROOT) }, texts.chapters),
  taker,
  element("button", { onclick: () => chooser.click() }, texts.upload),
  chooser,
);

function say(state, share) {
  status.textContent = progress.ariaLabel = texts[state];
  Object.assign(progress, { hidden: share === undefined, value: share ?? 0 });
  bar.dataset.state = state;
}

async function takeOut() {
  const panel = notebook();
  if (!panel) return;
  taker.disabled = true;
  await download(panel).finally(() => Object.assign(taker, { disabled: false }));
}

async function bringIn() {
  const [[file], app] = [chooser.files, await until(() => window.jupyterapp)];
  const path = await upload(app.serviceManager.contents, language === "es" ? "es" : "", file);
  chooser.value = "";
  if (!path) return alert(texts.refused.replace("{name}", file.name));
  await notebook()?.context.save();
  const view = location.pathname.includes("/lab/") ? "lab" : "notebooks";
  location.assign(new URL(`${view}/index.html?path=${encodeURIComponent(path)}`, ROOT));
}

async function loadPython() {
  const show = async () => {
    const arrived = await Promise.all(PYTHON.map((name) => window.caches?.match(`${ROOT}static/pyodide/${name}`)));
    const steps = [true, window.jupyterapp, notebook(), ...arrived, false];
    if (bar.dataset.state === "loading") say("loading", steps.filter(Boolean).length / steps.length);
  };
  say("loading", 0);
  const timer = setInterval(show, 300);
  const kernel = await until(() => notebook()?.sessionContext.session?.kernel);
  // A kernel that cannot start never answers. This is its only sign.
  addEventListener("unhandledrejection", () => bar.dataset.state === "loading" && say("failed"));
  await kernel.requestExecute({ code: "", silent: true }).done;
  say("waking");
  clearInterval(timer);
}

/** Whatever is fetched, the service worker keeps. The other language's reading pages are kept only as they are read. */
async function keepOffline() {
  if (!navigator.serviceWorker?.controller) return say("online");
  say("saving", 0);
  const all = await (await fetch(`${ROOT}steelcalc-site.json`)).json();
  const names = all.filter((name) => !name.startsWith("read/") || name.startsWith("read/es/") === (language === "es"));
  for (const [done, name] of names.entries()) {
    const address = `${ROOT}${name.split("/").map(encodeURIComponent).join("/")}`.replaceAll("%40", "@");
    if (await caches.match(address)) continue;
    const response = await fetch(address);
    if (!response.ok) throw new Error(`${address}: ${response.status}`);
    await response.blob();
    say("saving", done / names.length);
  }
  say("offline");
}

/** Unless it finds this note, JupyterLite drops its worker at the next visit, and offline it cannot get another. */
async function holdWorker() {
  const { active } = await navigator.serviceWorker.ready;
  const { appVersion } = JSON.parse(document.getElementById("jupyter-config-data").textContent);
  if (!navigator.serviceWorker.controller) active.postMessage("claim");
  if (appVersion) localStorage.setItem(`${active.scriptURL}-version`, appVersion);
}

document.body.append(bar);
new ResizeObserver(() => {
  document.body.style.setProperty("--sc-site", `${bar.offsetHeight}px`);
  dispatchEvent(new Event("resize"));
}).observe(bar);
if (navigator.serviceWorker) void holdWorker();
void navigator.storage?.persist?.();
if (opened?.endsWith(".ipynb")) {
  await loadPython();
  await atRest(notebook());
  await keepOffline().catch(() => say("online"));
}
