// A titled chart and table, which follow the page's filters and the panel's own choices.

const DEFAULT_LIMIT = 100;

class Panel {
  choices = {};
  /** The codes that have been opened in a drill-down, the outermost first. */
  path = [];

  /** `page` has the glossary, the figures and `openPart`, if the page has parts. */
  constructor({ id, layout, listing, variants }, page, filters) {
    Object.assign(this, { id, layout, page, filters });
    this.listing = readListing(listing, layout.formats);
    this.variants = Object.entries(variants).map(([filter, variant]) => [
      filter,
      readListing(variant, layout.formats),
    ]);
    this.isWide = layout.wide ?? !layout.chart;
    this.table = new Table(layout.title, layout.shown ?? 10, (row, column) =>
      this.action(row, column.name),
    );
    this.chart = layout.chart && this.newChart();
    this.table.element.hidden = layout.folded ?? (Boolean(layout.chart) && !this.isWide);
    this.top = el('div', { class: 'top' });
    this.notes = el('div', { class: 'notes-on-rows' });
    this.source = el('div', { class: 'source', hidden: true });
    this.element = el(
      'article',
      { class: 'panel', id },
      el('h3', {}, page.glossary.explain(layout.title)),
      layout.about && el('p', { class: 'about' }, page.glossary.explain(layout.about)),
      this.top,
      this.chart?.element,
      this.table.element,
      el('footer', {}, this.table.pager, this.notes, this.tools()),
      this.source,
    );
  }

  newChart() {
    const { chart, title, drill } = this.layout;
    if (chart.kind === 'coverage') return new CoverageMap(title);
    return new Chart(chart, title, this.page.figures, (row) =>
      this.action(row, drill?.key ?? 'part_key')?.(),
    );
  }

  listings() {
    return [this.listing, ...this.variants.map(([, variant]) => variant)];
  }

  tools() {
    const toggle = (text, element) => {
      const control = button(text, () => {
        element.hidden = !element.hidden;
        control.setAttribute('aria-expanded', !element.hidden);
      });
      control.setAttribute('aria-expanded', false);
      return control;
    };
    const save = (text, extension) =>
      button(
        text,
        () => download(this.id, extension, this.selection.listing.columns, this.table.sorted()),
        {
          'aria-label': `Download ${this.layout.title} as ${text}`,
        },
      );
    return el(
      'div',
      { class: 'tools' },
      this.table.element.hidden && toggle('Table', this.table.element),
      save('CSV', 'csv'),
      save('Excel', 'xlsx'),
      toggle(isQuery(this) ? 'SQL' : 'Command', this.source),
    );
  }

  action(row, name) {
    const { drill } = this.layout;
    if (drill?.key === name)
      return row[drill.when] ? () => this.drillTo([...this.path, row[name]]) : null;
    return PART_COLUMNS.includes(name) && row[name] != null && this.page.openPart
      ? () => this.page.openPart(row[name])
      : null;
  }

  drillTo(path) {
    this.path = path;
    this.draw();
    this.top.querySelector('.trail [aria-current]').focus({ preventScroll: true });
  }

  update() {
    this.path = [];
    this.draw();
  }

  draw() {
    const active = this.filters.active();
    const variant = this.variants.find(([filter]) => active.some(({ name }) => name === filter));
    const listing = variant?.[1] ?? this.listing;
    const groups = active
      .filter(({ name }) => listing.column(name))
      .map(({ name }) => [name, this.filters.values[name]]);
    const ignored = active.filter(({ name }) => !listing.column(name));
    const choosers = (this.layout.choose ?? []).map((name) => this.choose(listing, name, groups));
    const chosen = groups
      .map(([name]) => name)
      .filter((name) => this.layout.choose?.includes(name));
    const { drill } = this.layout;
    const limit = isQuery(this) ? (this.layout.limit ?? DEFAULT_LIMIT) : Infinity;
    const selection = select(
      listing,
      groups,
      drill ? [[drill.parent, this.path.at(-1) ?? null]] : [],
      limit,
    );
    const rows = selection.rows.filter((row) => this.holdsText(row));
    this.selection = selection;
    keepingFocus(this.top, () =>
      fill(
        this.top,
        totalsOf(selection, this.layout.totals),
        choosers,
        drill && this.trail(),
        ignored.map(unsplitNote),
      ),
    );
    const isDrawn = this.chart?.show(listing, selection.rows);
    this.element.classList.toggle('lacks-chart', !isDrawn);
    this.table.show(this.visibleColumns(listing, chosen), rows);
    this.element.classList.toggle('is-empty', rows.length === 0);
    fill(this.source, sourceOf(selection));
    fill(
      this.notes,
      rows.length === 0 && el('p', { class: 'none' }, 'No row fits the filters.'),
      cutNote(selection),
    );
  }

  /** A column that is blank, or that would only repeat a choice, is left to the downloads. */
  visibleColumns(listing, chosen) {
    return listing.columns.filter(
      ({ name }) => !chosen.includes(name) && listing.rows.some((row) => (row[name] ?? '') !== ''),
    );
  }

  holdsText(row) {
    const { text } = this.filters;
    return (
      !text ||
      Object.values(row).some(
        (value) => typeof value === 'string' && value.toUpperCase().includes(text),
      )
    );
  }

  /** Narrows `groups` to one value of a column, unless a filter has done so, and gives the control. */
  choose(listing, name, groups) {
    const column = listing.column(name);
    if (!column || groups.some(([set]) => set === name)) return null;
    const values = distinct(matching(listing.rows, groups).map((row) => row[name]));
    if (values.length === 0) return null;
    let usual = values.includes(null) && this.layout.blank ? null : values[0];
    if (this.layout.largest === name) usual = Math.max(...values);
    const chosen = values.includes(this.choices[name]) ? this.choices[name] : usual;
    groups.push([name, chosen]);
    if (values.length === 1 && chosen === null) return null;
    const text = (value) =>
      value === null ? (this.layout.blank ?? 'Not recorded') : clip(formatValue(value, column), 70);
    return dropDown(
      column.label,
      `${this.id} ${name}`,
      values.map((value) => [value, text(value)]),
      chosen,
      (value) => {
        this.choices[name] = value;
        this.update();
      },
    );
  }

  trail() {
    const steps = ['All codes', ...this.path].map((text, depth) =>
      button(text, () => this.drillTo(this.path.slice(0, depth)), {
        'aria-current': depth === this.path.length && 'true',
      }),
    );
    return el('nav', { class: 'trail', 'aria-label': 'Level' }, steps);
  }
}
