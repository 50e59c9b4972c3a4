// Which months give rates at each site: a row for a site, and a bar for each run of like months.

const COVERAGE_NAMES = {
  covered: 'Covered',
  partial: 'Partly covered',
  no_mafs: 'No MAFs',
  no_flights: 'No flights',
  no_records: 'No records',
  left_out: 'Left out by the settings',
};
const MOST_MONTH_LABELS = 12;
const MOST_RULED_MONTHS = 48;
const SITES_BETWEEN_AXES = 20;
const LEAST_SHARE_FOR_A_NAME = 0.2;

/** Stands in a panel where a Chart would. It is plain HTML, so it needs no redrawing. */
class CoverageMap {
  constructor(title) {
    this.element = el('div', { class: 'coverage-map', role: 'group', 'aria-label': title });
  }

  show(listing, rows) {
    // Months that no site has take no room, so that a mistyped year does not squeeze the rest.
    this.months = distinct(rows.flatMap(monthsOfRun)).sort((a, b) => a - b);
    const sites = distinct(rows.map((row) => row.site)).sort(
      (a, b) => (a === null) - (b === null) || compareValues(a, b),
    );
    const lines = sites.map((site, index) => [
      index % SITES_BETWEEN_AXES === 0 && [el('span'), this.axis()],
      el('span', { class: 'site' }, clip(site ?? 'No site', 30)),
      el(
        'div',
        { class: 'track' },
        matching(rows, [['site', site]]).map((row) => this.bar(row)),
      ),
    ]);
    fill(
      this.element,
      coverageLegend(rows),
      el('div', { class: 'scroller' }, el('div', { class: 'sites' }, lines)),
    );
    return rows.length > 0;
  }

  placed(element, firstMonth, months) {
    element.style.left = `${(100 * this.months.indexOf(firstMonth)) / this.months.length}%`;
    element.style.width = `${(100 * months) / this.months.length}%`;
    return element;
  }

  axis() {
    const least = this.months.length / MOST_MONTH_LABELS;
    const step = [1, 2, 3, 4, 6].find((each) => each >= least) ?? 12 * Math.ceil(least / 12);
    const labelled = [];
    let previous = -Infinity;
    this.months.forEach((month, index) => {
      const followsBreak = month - 1 !== this.months[index - 1];
      const hasRoom = index - previous >= step && index + step <= this.months.length;
      if (hasRoom && (followsBreak || month % step === 0)) {
        labelled.push(month);
        previous = index;
      }
    });
    return el(
      'div',
      { class: 'axis' },
      labelled.map((month) => this.placed(el('span', {}, monthName(month)), month, step)),
    );
  }

  bar(row) {
    const months = monthsOfRun(row);
    const text = describeRun(row, months);
    const bar = el(
      'span',
      { class: `run ${row.status}`, role: 'img', tabindex: 0, 'aria-label': text, 'data-tip': text },
      this.months.length <= MOST_RULED_MONTHS && months.map(() => el('span', { class: 'month' })),
      months.length / this.months.length >= LEAST_SHARE_FOR_A_NAME &&
        row.status !== 'covered' &&
        el('b', {}, COVERAGE_NAMES[row.status]),
    );
    return this.placed(bar, months[0], months.length);
  }
}

function monthsOfRun(row) {
  const first = monthNumber(row.from_month);
  return Array.from({ length: monthNumber(row.to_month) - first + 1 }, (_, i) => first + i);
}

function describeRun(row, months) {
  const period = distinct([months[0], months.at(-1)]).map(monthName).join(' to ');
  return [
    `${row.site ?? 'No site'}, ${period}. ${COVERAGE_NAMES[row.status]}.`,
    `The rates use ${count(row.covered_hours)} of ${count(row.flight_hours)} flight hours`,
    `and ${count(row.covered_actions)} of ${count(row.actions)} MAFs.`,
    row.reason,
  ]
    .filter(Boolean)
    .join(' ');
}

function coverageLegend(rows) {
  const entries = Object.entries(COVERAGE_NAMES)
    .filter(([status]) => rows.some((row) => row.status === status))
    .map(([status, name]) => el('span', {}, el('span', { class: `key ${status}` }), name));
  return el('p', { class: 'legend' }, entries);
}
