// A one-sheet XLSX file. Unlike CSV it marks text as text, so a NIIN keeps its leading zeros.

const OPEN_XML = 'http://schemas.openxmlformats.org';
const SPREADSHEET_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

function workbook(lines) {
  const relation = (type, target) =>
    `<Relationships xmlns="${OPEN_XML}/package/2006/relationships"><Relationship Id="r1" ` +
    `Type="${OPEN_XML}/officeDocument/2006/relationships/${type}" Target="${target}"/></Relationships>`;
  const rows = lines.map(
    (line, i) => `<row r="${i + 1}">${line.map((v, j) => workbookCell(v, i, j)).join('')}</row>`,
  );
  return zip({
    '[Content_Types].xml':
      `<Types xmlns="${OPEN_XML}/package/2006/content-types">` +
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
      `<Override PartName="/xl/workbook.xml" ContentType="${SPREADSHEET_TYPE}.sheet.main+xml"/>` +
      `<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${SPREADSHEET_TYPE}.worksheet+xml"/></Types>`,
    '_rels/.rels': relation('officeDocument', 'xl/workbook.xml'),
    'xl/_rels/workbook.xml.rels': relation('worksheet', 'worksheets/sheet1.xml'),
    'xl/workbook.xml':
      `<workbook xmlns="${OPEN_XML}/spreadsheetml/2006/main" xmlns:r="${OPEN_XML}/officeDocument/2006/relationships">` +
      '<sheets><sheet name="Rotable" sheetId="1" r:id="r1"/></sheets></workbook>',
    'xl/worksheets/sheet1.xml':
      `<worksheet xmlns="${OPEN_XML}/spreadsheetml/2006/main"><sheetFormatPr defaultColWidth="18" ` +
      `defaultRowHeight="15"/><sheetData>${rows.join('')}</sheetData></worksheet>`,
  });
}

function workbookCell(value, row, column) {
  const letters = (n) =>
    (n < 26 ? '' : letters(Math.floor(n / 26) - 1)) + String.fromCharCode(65 + (n % 26));
  const cell = `<c r="${letters(column)}${row + 1}"`;
  if (value == null) return '';
  if (typeof value === 'number') return `${cell}><v>${value}</v></c>`;
  if (typeof value === 'boolean') return `${cell} t="b"><v>${Number(value)}</v></c>`;
  const text = String(value)
    .slice(0, 32767)
    .replace(/[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g, '\ufffd')
    .replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return `${cell} t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
}

/** An uncompressed ZIP archive, as the parts of a Blob. The layout is that of PKWARE's APPNOTE, section 4.3. */
function zip(files) {
  const u16 = (number) => [number & 255, (number >>> 8) & 255];
  const u32 = (number) => [...u16(number), ...u16(number >>> 16)];
  const zeros = (length) => Array(length).fill(0);
  const entries = [];
  const directory = [];
  let offset = 0;
  for (const [path, text] of Object.entries(files)) {
    const [name, data] = [path, text].map((each) => new TextEncoder().encode(each));
    const firstOf1980 = [...u16(0), ...u16(33)];
    const sizes = [...u32(data.length), ...u32(data.length), ...u16(name.length), ...u16(0)];
    const header = [...u16(20), ...zeros(4), ...firstOf1980, ...u32(crc32(data)), ...sizes];
    const local = Uint8Array.from([...u32(0x04034b50), ...header, ...name]);
    entries.push(local, data);
    directory.push(
      ...u32(0x02014b50),
      ...u16(20),
      ...header,
      ...zeros(10),
      ...u32(offset),
      ...name,
    );
    offset += local.length + data.length;
  }
  const number = u16(Object.keys(files).length);
  const end = [
    ...u32(0x06054b50),
    ...zeros(4),
    ...number,
    ...number,
    ...u32(directory.length),
    ...u32(offset),
    0,
    0,
  ];
  return [...entries, Uint8Array.from([...directory, ...end])];
}

function crc32(bytes) {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc;
}
