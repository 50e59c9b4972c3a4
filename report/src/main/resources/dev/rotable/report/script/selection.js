// Which rows of a listing the filters leave, and the SQL that gives just those.

const LEFT_OUT = Symbol('rows of its group that follow this one and are not in the page');

/** Turns a listing's rows into objects by column name. `formats` overrule those of its columns. */
function readListing(listing, formats = {}) {
  const columns = listing.columns.map((column) => ({
    ...column,
    format: formats[column.name] ?? column.format,
  }));
  const rows = listing.rows.map((values, index) => {
    const row = Object.fromEntries(listing.columns.map((column, i) => [column.name, values[i]]));
    row[LEFT_OUT] = listing.rest[index] ?? 0;
    return row;
  });
  const column = (name) => columns.find((each) => each.name === name);
  return { ...listing, columns, rows, column };
}

function matching(rows, conditions) {
  return rows.filter((row) => conditions.every(([name, value]) => row[name] === value));
}

/**
 * The longest run of the query's first rows that the page holds without a gap.
 *
 * `groups` are conditions on the columns by which the listing was cut, and keep the total exact.
 * After any other condition, the total of a cut listing is unknown, and null.
 */
function select(listing, groups, others = [], limit = Infinity) {
  const held = matching(listing.rows, groups);
  const gap = held.findIndex((row) => row[LEFT_OUT] > 0);
  const whole = matching(gap < 0 ? held : held.slice(0, gap + 1), others);
  const rows = whole.slice(0, limit);
  const conditions = [...groups, ...others];
  const isUnknown =
    (listing.lacksGroups && conditions.length > 0) || (gap >= 0 && others.length > 0);
  const total = isUnknown ? null : gap < 0 ? whole.length : held.length + sum(held, LEFT_OUT);
  return { listing, conditions, rows, total, isCut: total === null || rows.length < total };
}

function sqlLiteral(value) {
  return typeof value === 'string' ? `'${value.replaceAll("'", "''")}'` : String(value);
}

function sqlOf({ listing, conditions, rows, isCut }) {
  const { body, order } = listing.origin;
  const tests = conditions.map(
    ([name, value]) => `${name} ${value === null ? 'IS NULL' : `= ${sqlLiteral(value)}`}`,
  );
  const query = tests.length
    ? `SELECT * FROM (\n${body.replace(/^/gm, '  ')}\n)\nWHERE ${tests.join(' AND ')}`
    : body;
  return `${query}\nORDER BY ${order}${isCut ? `\nLIMIT ${rows.length}` : ''}`;
}
