// What stands around a table: its totals, where it is cut, and where its rows come from.

function isQuery(selection) {
  return typeof selection.listing.origin !== 'string';
}

/** The sums of a cut table would be wrong, so it has none. */
function totalsOf(selection, names) {
  if (!names || selection.isCut || selection.rows.length === 0) return null;
  const entries = names
    .map(selection.listing.column)
    .map((column) =>
      el(
        'div',
        {},
        el('dt', {}, column.label),
        el(
          'dd',
          { 'data-total': column.name },
          formatValue(sum(selection.rows, column.name), column),
        ),
      ),
    );
  return el('dl', { class: 'totals' }, entries);
}

function unsplitNote({ label, all }) {
  return el(
    'p',
    { class: 'unsplit' },
    `${all}: this result is not split by ${label.toLowerCase()}.`,
  );
}

function cutNote(selection) {
  if (!selection.isCut) return null;
  const { rows, total } = selection;
  const held =
    total === null
      ? `${count(rows.length)} rows; there may be more`
      : `${count(rows.length)} of ${count(total)} rows`;
  const remedy = isQuery(selection) ? 'run its SQL without the LIMIT' : 'run its command';
  return el('p', { class: 'cut' }, `Cut to the first ${held}. For the rest, ${remedy}.`);
}

function sourceOf(selection) {
  const text = isQuery(selection) ? sqlOf(selection) : selection.listing.origin;
  const code = el('pre', { tabindex: 0 }, text);
  const copy = button('Copy', () => {
    getSelection().selectAllChildren(code);
    // Pages opened from some mail programs have no clipboard API.
    navigator.clipboard?.writeText(text).catch(() => document.execCommand('copy')) ??
      document.execCommand('copy');
  });
  const hint = isQuery(selection)
    ? [
        'Save it as a file, and run ',
        el('code', {}, 'rotable sql --file FILE'),
        ' or ',
        el('code', {}, 'rotable export --file FILE --out rows.xlsx'),
        '.',
      ]
    : 'This prints the whole table, without the filters.';
  return [code, el('p', {}, el('span', {}, hint), copy)];
}
