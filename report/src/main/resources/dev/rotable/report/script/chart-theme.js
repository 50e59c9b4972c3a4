// The look that all charts share. Series differ in pattern, dash or marker as well as in colour.

const INK = '#1b2733';
const MUTED = '#566574';
const RULE = '#e3e8ed';
const COLOURS = ['#24588a', '#d98324', '#8b9aa9', '#2a8c7c', '#9c4f7c', '#6f6a1f'];
const DASHES = ['solid', [7, 4], [2, 3], [10, 3, 2, 3], [4, 6], [14, 4]];
const MARKERS = ['circle', 'triangle', 'rect', 'diamond', 'emptyCircle', 'emptyTriangle'];
const HATCHES = [
  undefined,
  {
    color: 'rgba(255,255,255,.55)',
    dashArrayX: [1, 0],
    dashArrayY: [2, 4],
    rotation: -Math.PI / 4,
  },
  {
    color: 'rgba(255,255,255,.7)',
    symbol: 'circle',
    dashArrayX: [
      [3, 3],
      [0, 3, 3, 0],
    ],
    dashArrayY: [3, 1],
  },
];
const NARROW = 520;

function barStyle(index) {
  return { color: COLOURS[index], decal: HATCHES[index] };
}

function lineLook(index) {
  return {
    type: 'line',
    symbol: MARKERS[index],
    symbolSize: 6,
    itemStyle: { color: COLOURS[index] },
    lineStyle: { width: 2, type: DASHES[index] },
  };
}

function valueAxis(column, more = {}) {
  return {
    type: 'value',
    splitNumber: 4,
    axisLine: { show: false },
    axisTick: { show: false },
    axisLabel: {
      color: MUTED,
      hideOverlap: true,
      formatter: (value) => formatShort(value, column),
    },
    splitLine: { lineStyle: { color: RULE } },
    nameTextStyle: { color: MUTED },
    ...more,
  };
}

function categoryAxis(labels, more = {}) {
  return {
    type: 'category',
    data: labels,
    axisTick: { show: false },
    axisLine: { lineStyle: { color: '#b6c1cb' } },
    axisLabel: { color: MUTED, hideOverlap: true },
    nameTextStyle: { color: MUTED },
    ...more,
  };
}

/** Months between labels: as few as fit, and a whole part of a year or a number of years. */
function monthStep(months, width) {
  const least = months / Math.max(1, (width - 60) / 66);
  return [1, 2, 3, 4, 6].find((step) => step >= least) ?? 12 * Math.ceil(least / 12);
}

function unitOfFirst({ unit }, drawn, all) {
  return drawn.length < all.length ? `${unit} · first ${drawn.length}` : unit;
}

function axisTitle(name) {
  return { name, nameLocation: 'middle', nameGap: 26 };
}

/** Tooltips are given to ECharts as elements, because it would parse a string as HTML. */
function chartTip(title, lines) {
  const entries = lines.map(([name, value]) =>
    el('div', {}, el('span', {}, name), el('b', {}, value)),
  );
  return el('div', { class: 'chart-tip' }, el('strong', {}, title), entries);
}

/** What every chart has: its unit at the top left, and a legend if `names` are several. */
function chartFrame(unit, names, width, formatter) {
  const hasLegend = names.length > 1;
  const isStacked = hasLegend && (width < NARROW || names.length > 3);
  const legendWidth = names.reduce((total, name) => total + 32 + 6.5 * name.length, 0);
  const legendHeight = isStacked ? 22 * Math.ceil(legendWidth / width) : 0;
  return {
    animation: false,
    textStyle: { fontFamily: getComputedStyle(document.body).fontFamily },
    title: {
      text: unit,
      padding: [4, 0],
      textStyle: { color: MUTED, fontSize: 12, fontWeight: 'normal' },
    },
    legend: {
      show: hasLegend,
      data: names,
      selectedMode: false,
      padding: [3, 0],
      itemWidth: 20,
      itemHeight: 11,
      textStyle: { color: INK },
      ...(isStacked ? { left: 0, top: 20 } : { right: 0 }),
    },
    grid: { left: 2, right: 24, top: 34 + legendHeight, bottom: 4, containLabel: true },
    tooltip: { trigger: 'axis', confine: true, axisPointer: { type: 'shadow' }, formatter },
  };
}
