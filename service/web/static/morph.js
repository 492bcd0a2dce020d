// This module brings a part of the page up to date in place, so that the focus, the caret and the scrolling stay.

function isSameKind(node, wanted) {
  return node.nodeName === wanted.nodeName && node.id === wanted.id;
}

function copyAttributes(node, wanted) {
  for (const name of node.getAttributeNames()) if (name !== "open" && !wanted.hasAttribute(name)) node.removeAttribute(name);
  for (const { name, value } of wanted.attributes) if (node.getAttribute(name) !== value) node.setAttribute(name, value);
}

function removeUntil(node, end) {
  while (node !== end) {
    const following = node.nextSibling;
    node.remove();
    node = following;
  }
}

function morphChildren(parent, wanted, isBeingTyped) {
  let next = parent.firstChild;
  for (const child of [...wanted.childNodes]) {
    let match = next;
    if (child.id) while (match && !isSameKind(match, child)) match = match.nextSibling;
    if (!match || !isSameKind(match, child)) {
      parent.insertBefore(child, next);
      continue;
    }
    removeUntil(next, match);
    next = match.nextSibling;
    morph(match, child, isBeingTyped);
  }
  removeUntil(next, null);
}

/** Make `node` like `wanted`. What has `data-own` is the script's to fill, and a box that is being typed in keeps its text. */
export function morph(node, wanted, isBeingTyped) {
  if (node.nodeType !== Node.ELEMENT_NODE) {
    if (node.nodeValue !== wanted.nodeValue) node.nodeValue = wanted.nodeValue;
    return;
  }
  if (node.hasAttribute("data-own")) return;
  const isBox = node.matches("input, select");
  const value = isBox && (isBeingTyped(node) ? node.value : wanted.value);
  copyAttributes(node, wanted);
  morphChildren(node, wanted, isBeingTyped);
  if (isBox && node.value !== value) node.value = value;
}
