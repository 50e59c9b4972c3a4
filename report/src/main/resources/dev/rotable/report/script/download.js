// Saves a table under the column names of its SQL, with every digit that the page holds.

const FORMULA = /^([\t\r]|\s*[=+@-])/;

/** As in `rotable sql`, text that a spreadsheet would run as a formula gets a leading apostrophe. */
function csvField(value) {
  if (value == null) return '';
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  const text = String(value);
  return `"${(FORMULA.test(text) ? `'${text}` : text).replaceAll('"', '""')}"`;
}

const DOWNLOADS = {
  // The byte order mark tells Excel that the file is UTF-8.
  csv: (lines) => ['\ufeff', ...lines.map((line) => `${line.map(csvField).join(',')}\r\n`)],
  xlsx: workbook,
};

function download(name, extension, columns, rows) {
  const names = columns.map((column) => column.name);
  const lines = [names, ...rows.map((row) => names.map((each) => row[each]))];
  const address = URL.createObjectURL(new Blob(DOWNLOADS[extension](lines)));
  el('a', { href: address, download: `${name}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}
