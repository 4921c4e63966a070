// Presenting: the full screen, and the keys that move through the steps. Where full screen is refused, it stays in place.

/** @type {Record<string, string>} */
const SLIDE_KEYS = {
  PageDown: "1",
  PageUp: "-1",
  ArrowRight: "1",
  ArrowDown: "1",
  ArrowLeft: "-1",
  ArrowUp: "-1",
  Home: "first",
  End: "last",
};

/** @param {HTMLElement} stage */
export function isPresenting(stage) {
  return stage.matches('[data-mode~="presenting"]');
}

/** @param {HTMLElement} stage */
export function leaveFullScreen(stage) {
  if (document.fullscreenElement === stage) void document.exitFullscreen();
}

/** A long step is made smaller until it is whole. Past half its size, it scrolls. @param {HTMLElement} stage */
export function fitSlide(stage) {
  const slide = stage.querySelector(".sc-findings");
  if (!(slide instanceof HTMLElement && isPresenting(stage))) return;
  for (let percent = 100; percent >= 50; percent -= 5) {
    slide.style.setProperty("--sc-fit", `${percent}%`);
    if (slide.scrollHeight <= slide.clientHeight && slide.scrollWidth <= slide.clientWidth) return;
  }
}

/** @param {HTMLElement} stage @param {import("./actions.js").Sender} sender */
export function allowPresenting(stage, sender) {
  stage.addEventListener("toggle", () => fitSlide(stage), true);
  new ResizeObserver(() => fitSlide(stage)).observe(stage);
  stage.addEventListener("click", ({ target }) => {
    if (!(target instanceof Element && target.closest('[data-do="present"][data-value="on"]'))) return;
    stage.focus({ preventScroll: true });
    stage.requestFullscreen?.().catch(() => stage.scrollIntoView());
  });
  stage.addEventListener("fullscreenchange", () => {
    if (document.fullscreenElement !== stage) sender.send("present", "", "off");
  });
  stage.addEventListener("keydown", (event) => {
    const { key, target } = event;
    if (!isPresenting(stage) || event.ctrlKey || event.metaKey || event.altKey) return;
    const inField = target instanceof Element && target.matches("input, select");
    if (key === "Escape") sender.send("present", "", "off");
    else if (key in SLIDE_KEYS && (!inField || key.startsWith("Page"))) {
      event.preventDefault();
      sender.send("turn", "", SLIDE_KEYS[key]);
    }
  });
  // Once the pointer has set a control, the arrows go back to the steps.
  stage.addEventListener("pointerup", ({ target }) => {
    if (isPresenting(stage) && target instanceof Element && target.matches("[type=range]")) stage.focus();
  });
}
