// Builds the page from the data that it carries.

const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId('data').textContent);
const packedBook = byId('part-book').textContent;
const filters = new Filters();

let unpacking;
const loadBook = () => (unpacking ??= PartBook.unpack(packedBook));

const page = {
  glossary: new Glossary(data.terms),
  figures: Object.fromEntries(data.figures.map(({ column, value }) => [column.name, value])),
  openPart: packedBook ? async (key) => showPart(await loadBook(), key, page) : null,
};

const panels = data.sections.flatMap((section) => {
  const own = section.panels.map(
    (panel) => new Panel(panel, page, section.isFiltered ? filters : new Filters()),
  );
  arrange(byId(section.id).querySelector('.panels'), own);
  return own;
});
const filtered = panels.filter((panel) => panel.filters === filters);

showFigures(byId('figures'), data.figures);
const listedParts = new Set(
  panels.flatMap((panel) => panel.listing.rows.map((row) => row.part_key)),
);
for (const sentence of document.querySelectorAll(
  '.prose p, .prose li, .figure span, .section > h2',
)) {
  fill(sentence, annotate(sentence.textContent, listedParts, page));
}
fill(
  byId('controls'),
  filters.controls(filtered.flatMap((panel) => panel.listings())),
  packedBook
    ? partSearch(loadBook, page.openPart)
    : panels.some((panel) => !isQuery(panel)) && rowSearch(filters),
);
if (page.glossary.used.size)
  fill(byId('terms'), el('h2', {}, 'Terms'), el('dl', { class: 'terms' }, page.glossary.list()));

filters.listeners.push(() => {
  fill(byId('scope'), filters.describe());
  filtered.forEach((panel) => panel.update());
});
addEventListener('beforeprint', () => Chart.redrawForPrinting(true));
addEventListener('afterprint', () => Chart.redrawForPrinting(false));
panels.forEach((panel) => panel.update());
startTips();
followSections();
