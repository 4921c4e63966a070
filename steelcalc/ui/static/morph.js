// Brings a part of the page up to date in place, so that focus, a drag and an open fold outlast the change.

/** @param {Element} old @param {Element} fresh */
function copyAttributes(old, fresh) {
  for (const name of old.getAttributeNames()) {
    if (name !== "open" && !fresh.hasAttribute(name)) old.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
}

/** A control never turns into another, which would take over what was being typed. @param {Node} node */
function kindOf(node) {
  return node instanceof HTMLElement ? `${node.nodeName} ${node.dataset.do} ${node.dataset.name}` : node.nodeName;
}

/** @param {Node} old @param {Node} fresh */
function morphChildren(old, fresh) {
  let mine = old.firstChild;
  for (const theirs of [...fresh.childNodes]) {
    const next = mine?.nextSibling ?? null;
    if (!mine) old.appendChild(theirs);
    else if (!mine.isEqualNode(theirs)) morphNode(mine, theirs);
    mine = next;
  }
  while (mine) {
    const next = mine.nextSibling;
    mine.remove();
    mine = next;
  }
}

/** @param {ChildNode} old @param {ChildNode} fresh */
function morphNode(old, fresh) {
  if (kindOf(old) !== kindOf(fresh)) old.replaceWith(fresh);
  else if (old instanceof Element && fresh instanceof Element) {
    copyAttributes(old, fresh);
    morphChildren(old, fresh);
  } else old.nodeValue = fresh.nodeValue;
}

/** @param {Element} part @param {string} markup */
export function morph(part, markup) {
  const fresh = document.createElement("template");
  fresh.innerHTML = markup;
  morphChildren(part, fresh.content);
}
