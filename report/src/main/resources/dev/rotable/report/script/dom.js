// The only way in which elements are made. Strings become text nodes, so no data is ever parsed as HTML.

function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name, value);
    else if (value != null && value !== false)
      element.setAttribute(name, value === true ? '' : value);
  }
  return fill(element, ...children);
}

/** Replaces an element's children. Lists are flattened, and null and false are skipped. */
function fill(element, ...children) {
  element.replaceChildren(
    ...children.flat(Infinity).filter((child) => child != null && child !== false),
  );
  return element;
}

function button(text, click, attributes = {}) {
  return el('button', { type: 'button', click, ...attributes }, text);
}

/** A labelled drop-down list of [value, text] pairs. The values may be of any type. */
function dropDown(label, name, options, chosen, choose) {
  const list = el(
    'select',
    { name, 'data-focus': name, change: () => choose(options[list.selectedIndex][0]) },
    options.map(([value, text]) => el('option', { selected: value === chosen }, text)),
  );
  return el('label', { class: 'field' }, el('span', {}, label), list);
}

/** Redraws an element without taking the keyboard's place away. */
function keepingFocus(element, redraw) {
  const key = element.contains(document.activeElement) && document.activeElement.dataset.focus;
  redraw();
  if (!key) return;
  const places = [...element.querySelectorAll('[data-focus]')];
  (places.find((place) => place.dataset.focus === key) ?? places[0])?.focus({
    preventScroll: true,
  });
}
