// A sortable table that shows its first rows, and more on request.

const PART_COLUMNS = ['part_key', 'starved_by', 'root_cause'];
const MORE_ROWS = 200;

class Table {
  element = el('div', { class: 'table' });
  pager = el('p', { class: 'pager' });
  sort = null;

  /** `action(row, column)` gives what a click on that cell does, if anything. */
  constructor(title, firstRows, action) {
    Object.assign(this, { title, firstRows, action, shown: firstRows });
  }

  show(columns, rows) {
    Object.assign(this, { columns, rows });
    keepingFocus(this.element, () => this.draw());
    keepingFocus(this.pager, () =>
      fill(this.pager, rows.length > this.firstRows && this.paging(rows.length)),
    );
  }

  /** Blanks come last either way. */
  sorted() {
    if (!this.sort) return this.rows;
    const { name, direction } = this.sort;
    return [...this.rows].sort((a, b) =>
      a[name] == null || b[name] == null
        ? (a[name] == null) - (b[name] == null)
        : direction * compareValues(a[name], b[name]),
    );
  }

  draw() {
    const rows = this.sorted();
    const columns = this.columns.map((column) => ({
      ...column,
      isNumber: rows.some((row) => typeof row[column.name] === 'number'),
      decimals: decimalsOf(rows, column),
    }));
    const body = rows.slice(0, this.shown).map((row) =>
      el(
        'tr',
        {},
        columns.map((column) => this.cell(row, column)),
      ),
    );
    const table = el(
      'table',
      {},
      el(
        'thead',
        {},
        el(
          'tr',
          {},
          columns.map((column) => this.heading(column)),
        ),
      ),
      el('tbody', {}, body),
    );
    fill(
      this.element,
      el(
        'div',
        {
          class: this.shown > this.firstRows ? 'scroller tall' : 'scroller',
          tabindex: 0,
          role: 'region',
          'aria-label': this.title,
        },
        table,
      ),
    );
  }

  heading(column) {
    const direction = this.sort?.name === column.name ? this.sort.direction : 0;
    const order = { 1: 'ascending', '-1': 'descending' }[direction];
    const sortBy = () => {
      this.sort = { name: column.name, direction: -direction || (column.isNumber ? -1 : 1) };
      this.show(this.columns, this.rows);
    };
    return el(
      'th',
      {
        scope: 'col',
        class: column.isNumber && 'number',
        'aria-sort': order,
        'data-column': column.name,
      },
      button(column.label, sortBy, {
        class: column.label.length > 16 && 'wordy',
        'data-tip': column.meaning || null,
        'data-focus': `sort ${column.name}`,
      }),
    );
  }

  cell(row, column) {
    const value = row[column.name];
    const text = formatValue(value, column, column.decimals);
    const click = value != null && this.action(row, column);
    const kind = column.isNumber ? 'number' : text.length > 32 ? 'long' : 'short';
    return el(
      'td',
      {
        class: `${kind} ${column.format}`,
        'data-column': column.name,
        'data-tip': column.format === 'path' && text !== value && value,
      },
      click ? button(text, click, { class: 'link' }) : text,
    );
  }

  paging(total) {
    const showing = (shown) => () => {
      this.shown = shown;
      this.show(this.columns, this.rows);
    };
    const hidden = total - this.shown;
    return [
      hidden > 0 && el('span', {}, `${count(this.shown)} of ${count(total)} rows`),
      hidden > 0 && button('Show more', showing(this.shown + MORE_ROWS), { 'data-focus': 'pager' }),
      this.shown > this.firstRows &&
        button('Show fewer', showing(this.firstRows), { 'data-focus': 'pager' }),
    ];
  }
}
