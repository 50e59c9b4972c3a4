// Charts with one mark for each category. Each takes a chart's layout, a listing, its rows and the
// width in pixels, and gives ECharts' options and the height.

const MOST_BARS = 10;
const MOST_PARETO_BARS = 60;

/** Rows with the same label are added up. Without `label` columns, every text column is one. */
function categories(chart, listing, rows) {
  const isText = (column) => rows.some((row) => typeof row[column.name] === 'string');
  const columns =
    chart.label?.map(listing.column).filter(Boolean) ?? listing.columns.filter(isText);
  const groups = new Map();
  for (const row of rows) {
    const texts = columns.map((column) => formatValue(row[column.name], column)).filter(Boolean);
    const words = chart.label ? distinct(texts) : texts;
    const label = words.join(' · ') || 'Not recorded';
    const key = chart.kind === 'bars' ? label : groups.size;
    if (!groups.has(key)) groups.set(key, { label, words, rows: [] });
    groups.get(key).rows.push(row);
  }
  const all = [...groups.values()].map((group) => {
    const values = chart.y.map((name) => sum(group.rows, name));
    return { ...group, values, total: values.reduce((a, b) => a + b) };
  });
  return chart.sorted ? all.sort((a, b) => b.total - a.total) : all;
}

/** A label that is too long puts its first words, the name, above the codes that tell bars apart. */
function fitLabels(items, width) {
  const length = Math.min(56, Math.floor((width * 0.45) / 7));
  return items.map(({ label, words: [name = label, ...codes] }) =>
    label.length <= length
      ? label
      : [name, codes.join(' · ')]
          .filter(Boolean)
          .map((line) => clip(line, length))
          .join('\n'),
  );
}

function labelAxis(labels) {
  const axisLabel = { color: INK, interval: 0, formatter: (_, index) => labels[index] };
  return categoryAxis([...labels.keys()], { inverse: true, axisLabel });
}

/** The frame of a chart whose tooltip gives `valueOf(index, column)` for each of its columns. */
function columnFrame(unit, columns, width, titleOf, valueOf) {
  return chartFrame(
    unit,
    columns.map((column) => column.label),
    width,
    ([{ dataIndex }]) =>
      chartTip(
        titleOf(dataIndex),
        columns.map((column) => [column.label, formatValue(valueOf(dataIndex, column), column)]),
      ),
  );
}

/** A chart with a line for each item: its label on the left, and its marks along `xAxis`. */
function sideways(items, width, frame, xAxis, series) {
  const labels = fitLabels(items, width);
  return {
    height: frame.grid.top + 26 + barsHeight(labels),
    options: {
      ...frame,
      grid: { ...frame.grid, right: 52 },
      xAxis: { ...xAxis, splitNumber: width < NARROW ? 2 : 4 },
      yAxis: labelAxis(labels),
      series,
    },
  };
}

function barsChart(chart, listing, rows, width) {
  const all = categories(chart, listing, rows);
  const items = all.slice(0, chart.top ?? MOST_BARS);
  const columns = chart.y.map(listing.column);
  const frame = columnFrame(
    unitOfFirst(chart, items, all),
    columns,
    width,
    (index) => items[index].label,
    (index, column) => sum(items[index].rows, column.name),
  );
  const total = {
    show: true,
    position: 'right',
    color: INK,
    formatter: (bar) => formatShort(items[bar.dataIndex].total, columns[0]),
  };
  const series = columns.map((column, i) => ({
    type: 'bar',
    name: column.label,
    stack: 'all',
    barMaxWidth: items.length < 7 ? 26 : 16,
    itemStyle: barStyle(i),
    data: items.map((item) => item.values[i]),
    label: i === columns.length - 1 ? total : undefined,
  }));
  const xAxis = valueAxis(columns[0], wholeSteps(items.map((item) => item.total)));
  const rowAt = (index) => items[index].rows[0];
  return { ...sideways(items, width, frame, xAxis, series), rowAt };
}

/** A few bars get more room each, so that charts side by side end at about the same height. */
function barsHeight(labels) {
  const pitch = labels.some((label) => label.includes('\n')) ? 32 : 25;
  return Math.max(labels.length * pitch, Math.min(210, labels.length * 50));
}

function wholeSteps(values) {
  return values.every(Number.isInteger) ? { minInterval: 1 } : {};
}

function rangesChart(chart, listing, rows, width) {
  const all = categories(chart, listing, rows);
  const items = all.slice(0, chart.top ?? MOST_BARS);
  const [middle, lower, upper] = [chart.y[0], chart.lower, chart.upper].map(listing.column);
  const at = (column, index) => items[index].rows[0][column.name];
  const frame = chartFrame(unitOfFirst(chart, items, all), [], width, ([{ axisValue }]) =>
    chartTip(
      items[axisValue].label,
      [middle, lower, upper].map((c) => [c.label, formatValue(at(c, axisValue), c)]),
    ),
  );
  const bounds = items.map((_, index) => ({
    ...lineLook(0),
    symbol: 'rect',
    symbolSize: [2, 12],
    data: [lower, upper].map((column) => [at(column, index), index]),
  }));
  const values = {
    type: 'scatter',
    itemStyle: { color: 'transparent' },
    label: {
      show: true,
      position: 'right',
      color: INK,
      opacity: 1,
      formatter: ({ dataIndex }) => formatShort(at(middle, dataIndex), middle),
    },
    data: items.map((_, index) => [at(upper, index) ?? at(middle, index), index]),
  };
  const points = {
    type: 'scatter',
    symbolSize: 9,
    itemStyle: { color: COLOURS[0], opacity: 1 },
    data: items.map((_, index) => [at(middle, index), index]),
  };
  return sideways(items, width, frame, valueAxis(middle), [...bounds, points, values]);
}

function paretoChart(chart, listing, rows, width) {
  const items = categories(
    chart,
    listing,
    rows.slice(0, width < NARROW ? MOST_PARETO_BARS / 3 : MOST_PARETO_BARS),
  );
  const columns = [chart.y[0], chart.running].map(listing.column);
  const values = (column) => items.map((item) => item.rows[0][column.name]);
  const frame = columnFrame(
    chart.unit,
    columns,
    width,
    (index) => items[index].label,
    (index, column) => items[index].rows[0][column.name],
  );
  const options = {
    ...frame,
    grid: { ...frame.grid, right: 4, bottom: 22 },
    xAxis: categoryAxis(
      items.map((_, index) => index + 1),
      axisTitle('Rank'),
    ),
    yAxis: [
      valueAxis(columns[0]),
      valueAxis(columns[1], { min: 0, max: 1, interval: 0.2, splitLine: { show: false } }),
    ],
    series: [
      {
        type: 'bar',
        name: columns[0].label,
        barMaxWidth: 40,
        itemStyle: barStyle(0),
        data: values(columns[0]),
      },
      {
        ...lineLook(1),
        lineStyle: { width: 2 },
        symbolSize: 4,
        name: columns[1].label,
        yAxisIndex: 1,
        data: values(columns[1]),
      },
    ],
  };
  return { height: 280, options, rowAt: (index) => items[index].rows[0] };
}

/** Stacked columns for every month from the first to the last. Rows of one month are added up. */
function columnsChart(chart, listing, rows, width) {
  const numbers = rows.map((row) => monthNumber(row[chart.x]));
  const first = Math.min(...numbers);
  const months = Array.from({ length: Math.max(...numbers) - first + 1 }, () => []);
  rows.forEach((row, i) => months[numbers[i] - first].push(row));
  const labels = months.map((_, i) => monthName(first + i));
  const columns = chart.y.map(listing.column);
  const frame = columnFrame(
    chart.unit,
    columns,
    width,
    (index) => labels[index],
    (index, column) => sum(months[index], column.name),
  );
  const series = columns.map((column, i) => ({
    type: 'bar',
    name: column.label,
    stack: 'all',
    barMaxWidth: 36,
    itemStyle: barStyle(i),
    data: months.map((month) => sum(month, column.name)),
  }));
  const yAxis = valueAxis(columns[0], wholeSteps(series[0].data));
  const xAxis = categoryAxis(labels, {
    axisLabel: { color: MUTED, interval: monthStep(labels.length, width) - 1 },
  });
  return {
    height: 260,
    options: { ...frame, grid: { ...frame.grid, left: 8 }, xAxis, yAxis, series },
  };
}
