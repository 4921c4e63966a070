// Pointing at a symbol, or touching it, gives its meaning and its value. Python writes both on the symbol's line.

/** @param {HTMLElement} stage */
export function explainSymbols(stage) {
  const tip = Object.assign(document.createElement("div"), { className: "sc-tip", role: "tooltip", hidden: true });
  stage.append(tip);
  stage.addEventListener("pointerover", ({ target }) => {
    const symbol = target instanceof Element ? target.closest("[data-symbol]") : null;
    const known = JSON.parse(symbol?.closest("[data-meanings]")?.getAttribute("data-meanings") ?? "{}");
    const markup = known[symbol?.getAttribute("data-symbol") ?? ""];
    tip.hidden = !markup;
    if (!symbol || !markup) return;
    tip.innerHTML = markup;
    tip.style.left = "0";
    const [at, within] = [symbol.getBoundingClientRect(), stage.getBoundingClientRect()];
    tip.style.left = `${Math.max(0, Math.min(at.left - within.left, within.width - tip.offsetWidth))}px`;
    tip.style.top = `${at.top - within.top + stage.scrollTop - tip.offsetHeight - 6}px`;
  });
  stage.addEventListener("pointerleave", ({ pointerType }) => {
    if (pointerType === "mouse") tip.hidden = true;
  });
  for (const type of ["keydown", "input"]) {
    stage.addEventListener(type, () => {
      tip.hidden = true;
    });
  }
}
