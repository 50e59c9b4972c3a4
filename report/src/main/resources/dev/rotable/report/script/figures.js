// The single values of a model's result: a few large, and the rest in a list.

function figureList(figures, className) {
  const entries = figures.map(({ column, value, bounds }) => {
    const { name, label, meaning } = column;
    return el(
      'div',
      {},
      el('dt', {}, meaning ? el('dfn', { tabindex: 0, 'data-tip': meaning }, label) : label),
      el('dd', { 'data-figure': name }, formatValue(value, column)),
      bounds &&
        el(
          'dd',
          { class: 'bounds' },
          bounds.map((bound) => formatValue(bound.value, column)).join(' to '),
        ),
    );
  });
  return entries.length ? el('dl', { class: className }, entries) : null;
}

/** NAME_lower and NAME_upper go under the figure NAME, or NAME_cost. */
function withBounds(figures) {
  const named = (name) => figures.find(({ column }) => column.name === name);
  const joined = figures.map((figure) => {
    const stem = figure.column.name.replace(/_cost$/, '');
    const bounds = [named(`${stem}_lower`), named(`${stem}_upper`)];
    return bounds.every(Boolean) ? { ...figure, bounds } : figure;
  });
  const placed = joined.flatMap((figure) => figure.bounds ?? []);
  return joined.filter((figure) => !placed.includes(figure));
}

function showFigures(container, figures) {
  const known = withBounds(figures.filter((figure) => figure.value != null));
  const headlines = known.filter((figure) => figure.isHeadline);
  const others = known.filter((figure) => !figure.isHeadline);
  fill(container, figureList(headlines, 'headlines'), figureList(others, 'facts'));
}
