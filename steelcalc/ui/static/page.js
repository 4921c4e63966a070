// What a view needs from the page around it: the math font, the theme, its width, and the keys.

const FONT = "steelcalc math";
const ASK_AGAIN = 3000;

/** Every widget loads its own copy of this module, so what they share is on the window. */
const shared = /** @type {{steelcalcFont?: FontFace, steelcalcFontAsked?: number}} */ (window);

/** @param {import("./actions.js").Sender} sender */
export function wantFont(sender) {
  if (shared.steelcalcFont || Date.now() - (shared.steelcalcFontAsked ?? 0) < ASK_AGAIN) return;
  shared.steelcalcFontAsked = Date.now();
  sender.send("font");
}

/** @param {{font?: boolean}} message @param {DataView<ArrayBuffer>[]} buffers */
export function takeFont(message, [bytes]) {
  if (!message.font || shared.steelcalcFont) return;
  shared.steelcalcFont = new FontFace(FONT, bytes);
  document.fonts.add(shared.steelcalcFont);
}

/** JupyterLab, VS Code and Colab each say in their own way that they are dark. @param {HTMLElement} stage */
export function followTheme(stage) {
  const dark = '[data-jp-theme-light="false"], .vscode-dark, html[theme="dark"]';
  const look = () => stage.classList.toggle("sc-dark", document.body.closest(dark) !== null);
  const observer = new MutationObserver(look);
  for (const each of [document.documentElement, document.body]) {
    observer.observe(each, { attributeFilter: ["data-jp-theme-light", "class", "theme"] });
  }
  look();
  return observer;
}

/**
 * Lines wrap by themselves, but only Python can write a fraction that is too wide in line.
 * @param {HTMLElement} stage @param {(ems: number) => void} measured
 */
export function followWidth(stage, measured) {
  const observer = new ResizeObserver((entries) => {
    for (const { target, contentRect } of entries.filter((entry) => entry.contentRect.width)) {
      const ems = contentRect.width / Number.parseFloat(getComputedStyle(target).fontSize);
      measured(Math.min(Math.max(2 * Math.floor(ems / 2), 12), 44));
    }
  });
  for (const each of stage.querySelectorAll("[data-room]")) observer.observe(each);
  return observer;
}

/**
 * A notebook takes arrows and letters for its own commands. Those meant for a control stop here; Ctrl+S goes on.
 * @param {HTMLElement} stage @param {() => boolean} takesAll
 */
export function keepKeys(stage, takesAll) {
  stage.addEventListener("keydown", (event) => {
    const forNotebook = event.target === stage || event.key === "Escape";
    if (!event.ctrlKey && !event.metaKey && (takesAll() || !forNotebook)) event.stopPropagation();
  });
}
