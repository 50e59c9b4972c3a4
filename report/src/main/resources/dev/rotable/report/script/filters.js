// The page's filters. An unset one is undefined, as null is the value of records that name none.

const FILTERS = [
  { name: 'site', label: 'Site', all: 'All sites' },
  { name: 'aircraft_type', label: 'Aircraft type', all: 'All types' },
];

class Filters {
  values = {};
  /** Text that every row must hold, on a page that has no parts to search. */
  text = '';
  listeners = [];

  set(name, value) {
    this.values[name] = value;
    this.listeners.forEach((listener) => listener());
  }

  setText(text) {
    this.text = text.trim().toUpperCase();
    this.listeners.forEach((listener) => listener());
  }

  active() {
    return FILTERS.filter(({ name }) => this.values[name] !== undefined);
  }

  describe() {
    const settings = this.active().map(
      ({ name, label }) => `${label.toLowerCase()} ${this.values[name]}`,
    );
    return settings.length
      ? `Showing ${settings.join(' and ')}. The answers above cover all the records.`
      : '';
  }

  /** A drop-down list for each filter that has more than one value in these listings. */
  controls(listings) {
    return FILTERS.map(({ name, label, all }) => {
      const values = distinct(listings.flatMap((listing) => listing.rows.map((row) => row[name])));
      const named = values.filter((value) => value != null).sort(compareValues);
      if (named.length === 0 || (named.length === 1 && !values.includes(null))) return null;
      const options = [[undefined, all], ...named.map((value) => [value, clip(String(value), 40)])];
      return dropDown(label, name, options, undefined, (value) => this.set(name, value));
    });
  }
}

const COLLATOR = new Intl.Collator('en-US', { numeric: true });

function compareValues(a, b) {
  return typeof a === 'string' || typeof b === 'string' ? COLLATOR.compare(a, b) : a - b;
}
