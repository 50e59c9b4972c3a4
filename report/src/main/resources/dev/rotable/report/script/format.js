// Values as text for people, the same in every locale.

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const LONGEST_TEXT = 400;
const FIXED = [0, 1, 2, 3].map(
  (digits) =>
    new Intl.NumberFormat('en-US', {
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
    }),
);
const THREE_DIGITS = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 });
const COMPACT = new Intl.NumberFormat('en-US', {
  notation: 'compact',
  maximumSignificantDigits: 3,
});

function count(number) {
  return FIXED[0].format(number);
}

function clip(text, length) {
  return text.length > length ? `${text.slice(0, length - 1).trimEnd()}…` : text;
}

function signed(number, sizeAsText) {
  return (number < 0 ? '−' : '') + sizeAsText(Math.abs(number));
}

/** `decimals`, where given, makes the numbers of a column line up. */
function formatNumber(number, column, decimals) {
  if (column.format === 'plain') return String(number);
  return signed(number, (size) => {
    if (column.format === 'percent') return `${FIXED[1].format(100 * size)}%`;
    if (column.format === 'dollars')
      return `$${FIXED[(decimals ?? (size < 100 && size % 1)) ? 2 : 0].format(size)}`;
    if (column.format === 'chance') return size < 0.001 ? '< 0.001' : FIXED[3].format(size);
    if (decimals === undefined) return (size >= 100 ? FIXED[0] : THREE_DIGITS).format(size);
    const isLost = size > 0 && size < 0.5 * 10 ** -decimals;
    return isLost ? `< ${FIXED[decimals].format(10 ** -decimals)}` : FIXED[decimals].format(size);
  });
}

/** The decimals that give a column's middle value about three digits. */
function decimalsOf(rows, column) {
  const sizes = rows
    .map((row) => row[column.name])
    .filter((value) => typeof value === 'number' && value !== 0);
  if (sizes.every(Number.isInteger)) return 0;
  const middle = sizes.map(Math.abs).sort((a, b) => a - b)[sizes.length >> 1];
  return middle >= 100 ? 0 : middle >= 2 ? 1 : middle >= 0.2 ? 2 : 3;
}

/** For axes and bars, where there is little room. */
function formatShort(number, column) {
  if (column.format === 'percent')
    return signed(number, (size) => `${THREE_DIGITS.format(100 * size)}%`);
  if (column.format === 'dollars') return signed(number, (size) => `$${COMPACT.format(size)}`);
  return Math.abs(number) >= 1e5 ? COMPACT.format(number) : formatNumber(number, column);
}

function formatValue(value, column, decimals) {
  if (value == null) return '';
  if (typeof value === 'number') return formatNumber(value, column, decimals);
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value === 'object') return clip(JSON.stringify(value), LONGEST_TEXT);
  if (column.format === 'month') return monthName(monthNumber(value));
  if (column.format === 'path') return clip(value.replace(/^.*[\\/]/, ''), LONGEST_TEXT);
  if (column.format === 'time') return value.slice(0, 16);
  if (column.format === 'words') {
    const words = value
      .replaceAll('_', ' ')
      .replace(/\b(niin|avcal|maf|bcm)(?=s?\b)/g, (word) => word.toUpperCase());
    return words.charAt(0).toUpperCase() + words.slice(1);
  }
  return clip(value, LONGEST_TEXT);
}

/** Months are counted from the year 0, and never pass through Date, which would apply a time zone. */
function monthNumber(date) {
  const [year, month] = date.split('-').map(Number);
  return 12 * year + month - 1;
}

function monthName(number) {
  return `${MONTHS[number % 12]} ${Math.floor(number / 12)}`;
}
