// Keeps one chart drawn at the width of its place, on the screen and on paper.

const CHART_KINDS = {
  bars: barsChart,
  columns: columnsChart,
  curve: curveChart,
  lines: linesChart,
  pareto: paretoChart,
  probability: probabilityChart,
  ranges: rangesChart,
  survival: survivalChart,
};
const PAPER_WIDTHS = { whole: 930, half: 450 };

class Chart {
  static all = new Set();
  static isPrinting = false;

  /** `choose(row)` is called for a click on a bar. */
  constructor(layout, title, figures, choose) {
    Object.assign(this, { layout, figures, choose });
    this.element = el('div', {
      class: 'chart',
      role: 'img',
      'aria-label': `Chart: ${title}. The table has its values.`,
    });
    this.observer = new ResizeObserver(
      () => this.width() !== this.drawnWidth && requestAnimationFrame(() => this.draw()),
    );
    this.observer.observe(this.element);
    Chart.all.add(this);
  }

  static redrawForPrinting(isPrinting) {
    Chart.isPrinting = isPrinting;
    Chart.all.forEach((chart) => chart.draw());
  }

  show(listing, rows) {
    Object.assign(this, { listing, rows });
    const { x, y } = this.layout;
    const canDraw =
      [x ?? y[0], ...y].every(listing.column) &&
      rows.some((row) => y.some((name) => row[name] != null));
    this.element.hidden = !canDraw;
    this.draw();
    return canDraw;
  }

  width() {
    if (!Chart.isPrinting) return this.element.clientWidth;
    return this.element.closest('.wide') ? PAPER_WIDTHS.whole : PAPER_WIDTHS.half;
  }

  draw() {
    const width = this.width();
    if (this.element.hidden || width === 0 || !this.element.isConnected) return;
    this.drawnWidth = width;
    const { height, options, rowAt } = CHART_KINDS[this.layout.kind](
      this.layout,
      this.listing,
      this.rows,
      width,
      this.figures,
    );
    this.element.style.height = `${height}px`;
    this.drawing ??= echarts.init(this.element, null, { renderer: 'svg', width, height });
    this.drawing.off('click');
    if (rowAt) this.drawing.on('click', ({ dataIndex }) => this.choose(rowAt(dataIndex)));
    this.drawing.resize({ width, height });
    this.drawing.setOption(options, { notMerge: true });
    this.drawing.getZr().flush();
  }

  dispose() {
    this.observer.disconnect();
    this.drawing?.dispose();
    Chart.all.delete(this);
  }
}
