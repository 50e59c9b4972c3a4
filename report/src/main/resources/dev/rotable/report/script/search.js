// The search box. It finds parts where the page has them, and otherwise narrows the tables.

function searchField(input, ...more) {
  document.addEventListener('keydown', (event) => {
    if (event.key === '/' && !event.target.closest('input, select, dialog')) {
      event.preventDefault();
      input.focus();
    }
  });
  return el('div', { class: 'search' }, input, more);
}

function searchInput(label, attributes) {
  return el('input', {
    id: 'search',
    type: 'search',
    autocomplete: 'off',
    placeholder: label,
    'aria-label': label,
    ...attributes,
  });
}

function rowSearch(filters) {
  return searchField(
    searchInput('Find in the tables', { input: (event) => filters.setText(event.target.value) }),
  );
}

function matchSummary(matches, book) {
  const found =
    matches.length > MOST_MATCHES
      ? `The first ${MOST_MATCHES} of ${count(matches.length)} parts. Type more to narrow them.`
      : '';
  const cut =
    book.total > book.parts.length
      ? ` This report lists the busiest ${count(book.parts.length)} of ${count(book.total)}; the view “part” has all.`
      : '';
  return (matches.length ? found : 'No part has that number or name.') + cut;
}

/** A combobox, as WAI-ARIA describes it: the arrow keys move, Enter opens and Escape closes. */
function partSearch(loadBook, openPart) {
  let shown = [];
  let current = 0;
  const list = el('ul', { id: 'matches', role: 'listbox', 'aria-label': 'Parts' });
  const summary = el('p', { role: 'status' });
  const results = el(
    'div',
    { class: 'matches', hidden: true, mousedown: (event) => event.preventDefault() },
    list,
    summary,
  );

  const expand = (isOpen) => {
    results.hidden = !isOpen;
    input.setAttribute('aria-expanded', isOpen);
  };
  const moveTo = (index) => {
    current = (index + shown.length) % shown.length;
    [...list.children].forEach((item, i) => item.setAttribute('aria-selected', i === current));
    input.setAttribute('aria-activedescendant', shown.length ? `match-${current}` : '');
    list.children[current]?.scrollIntoView({ block: 'nearest' });
  };
  const open = (part) => {
    expand(false);
    openPart(part.key);
  };
  const option = (part, index) =>
    el(
      'li',
      { id: `match-${index}`, role: 'option', click: () => open(part) },
      el('strong', {}, part.name || part.number || part.key),
      el(
        'span',
        {},
        distinct([part.key, part.number ?? part.key, `${count(part.records)} on record`]).join(
          ' · ',
        ),
      ),
    );
  const search = async () => {
    const book = await loadBook();
    const matches = book.search(input.value);
    shown = matches.slice(0, MOST_MATCHES);
    fill(list, shown.map(option));
    fill(summary, matchSummary(matches, book));
    expand(input.value.trim() !== '' && document.activeElement === input);
    moveTo(0);
  };
  const keys = {
    ArrowDown: () => (results.hidden ? search() : moveTo(current + 1)),
    ArrowUp: () => moveTo(current - 1),
    Escape: () => expand(false),
    Enter: async () => {
      if (results.hidden) await search();
      if (shown.length) open(shown[current]);
    },
  };
  const keydown = (event) => {
    if (!Object.hasOwn(keys, event.key)) return;
    event.preventDefault();
    keys[event.key]();
  };
  const input = searchInput('Part number, NIIN or name', {
    role: 'combobox',
    'aria-controls': 'matches',
    'aria-expanded': 'false',
    focus: loadBook,
    input: search,
    blur: () => expand(false),
    keydown,
  });
  return searchField(input, results);
}
