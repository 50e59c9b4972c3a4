// One part: what it is, its history, and the source rows behind it.

function partFacts(part) {
  const fact = (label, value, format = '') => ({ column: { name: label, label, format }, value });
  return [
    fact('Part key', part.key),
    fact('Part number', part.number),
    fact('Unit price', part.price, 'dollars'),
    fact('WUC', part.wuc),
    fact('SMR', part.smr),
    fact('MAFs and requisitions', part.records),
    fact('Also written', clip(distinct(part.aliases).join(', '), 70) || null),
  ].filter(({ value }) => value != null);
}

function absenceNote(part) {
  return part?.records === 0
    ? 'No MAF or requisition names this part.'
    : 'This report had no room for the records of this part. Query the views maf and supply by its part_key.';
}

/** The rows are of position, question and sentence. */
function storyOf(rows, key, glossary) {
  if (!rows) {
    const command = el('code', {}, `rotable part ${key}`);
    return el('p', { class: 'wants' }, 'This report had no room for the story of this part. ', command, ' tells it.');
  }
  const answers = stretches(rows, (before, after) => before[1] === after[1]).map((told) =>
    el(
      'article',
      { class: 'answer told' },
      el('h2', {}, told[0][1]),
      el(
        'div',
        { class: 'prose' },
        told.map((row) => el('p', {}, glossary.explain(row[2]))),
      ),
    ),
  );
  return el('div', { class: 'answers', id: 'part-story' }, answers);
}

function showPart(book, key, page) {
  const part = book.part(key);
  const all = book.panelsOf(key);
  const story = all.find((panel) => panel.id === 'part-story');
  const panels = all
    .filter((panel) => panel !== story)
    .map((panel) => new Panel(panel, { ...page, openPart: null }, new Filters()));
  const hasRecords = panels.some((panel) => ['part-mafs', 'part-requisitions'].includes(panel.id));
  const container = el('div', { class: 'panels' });
  const close = () => {
    panels.forEach((panel) => panel.chart?.dispose());
    dialog.remove();
  };
  const dialog = el(
    'dialog',
    {
      id: 'part',
      'aria-labelledby': 'part-title',
      close,
      click: (event) => event.target === dialog && dialog.close(),
    },
    el(
      'header',
      {},
      el('h2', { id: 'part-title' }, part?.name || `Part ${part?.number ?? key}`),
      button('Close', () => dialog.close()),
    ),
    el(
      'div',
      { class: 'content' },
      part && figureList(partFacts(part), 'facts'),
      !hasRecords && el('p', { class: 'wants' }, absenceNote(part)),
      storyOf(story?.listing.rows, key, page.glossary),
      container,
    ),
  );
  arrange(container, panels);
  document.body.append(dialog);
  dialog.showModal();
  panels.forEach((panel) => panel.update());
}
