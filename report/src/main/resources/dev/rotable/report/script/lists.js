// Small operations on arrays.

function distinct(values) {
  return [...new Set(values)];
}

function sum(rows, name) {
  return rows.reduce((total, row) => total + (row[name] ?? 0), 0);
}

/** Splits a list wherever `joins(before, after)` fails. */
function stretches(items, joins) {
  const found = [];
  items.forEach((item, i) =>
    i > 0 && joins(items[i - 1], item) ? found.at(-1).push(item) : found.push([item]),
  );
  return found;
}
