// Every part with its history and source rows. They are unpacked when a part is first sought.

const MOST_MATCHES = 50;

/** Numbers match whatever their case, spaces and dashes. */
function squeeze(text) {
  return text.toUpperCase().replace(/[^\p{L}\p{N}]/gu, '');
}

class PartBook {
  static async unpack(base64) {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
    const json = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'));
    return new PartBook(await new Response(json).json());
  }

  constructor({ total, parts, panels }) {
    Object.assign(this, { total, panels });
    this.parts = parts.map(([key, number, name, price, wuc, smr, records, aliases]) => {
      const numbers = [key, number ?? key, ...aliases].map(squeeze);
      return {
        key,
        number,
        name,
        price,
        wuc,
        smr,
        records,
        aliases,
        numbers,
        words: (name ?? '').toUpperCase(),
      };
    });
  }

  part(key) {
    return this.parts.find((part) => part.key === key);
  }

  /** Whole numbers first, then parts of numbers, then names; within each, the busiest part first. */
  search(query) {
    const number = squeeze(query);
    if (!number) return [];
    const niin = /^\d{13}$/.test(number) ? number.slice(4) : number;
    const words = query
      .toUpperCase()
      .split(/[\s,]+/)
      .filter(Boolean);
    const tests = [
      (part) => part.numbers.includes(number) || part.numbers.includes(niin),
      (part) => part.numbers.some((each) => each.includes(number)),
      (part) => words.every((word) => part.words.includes(word)),
    ];
    return distinct(tests.flatMap((test) => this.parts.filter(test)));
  }

  /** The panels that have rows on a part. */
  panelsOf(key) {
    return this.panels
      .filter(({ byPart }) => Object.hasOwn(byPart, key))
      .flatMap(({ layout, columns, origin, byPart }) => {
        const [total, rows] = byPart[key];
        const listing = {
          columns: columns.filter((column) => column.name !== 'part_key'),
          rows,
          rest: { [rows.length - 1]: total - rows.length },
          origin: {
            body: `SELECT * EXCLUDE (part_key) FROM (\n${origin.body.replace(/^/gm, '  ')}\n)\nWHERE part_key = ${sqlLiteral(key)}`,
            order: origin.order,
          },
        };
        // A twin draws the same rows in another way.
        return [layout, layout.twin].filter(Boolean).map((own) => ({
          id: `part-${own.id ?? own.rows}`,
          layout: own,
          listing,
          variants: {},
        }));
      });
  }
}
