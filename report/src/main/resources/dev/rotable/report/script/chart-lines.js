// Charts of one quantity against another.

const KIT_NAMES = {
  present: "Today's allowance",
  recommended: 'Recommended',
  avcal_rule: 'AVCAL rule',
};

/** One line for each value of the `series` column, or else for each `y` column. */
function linesOf(chart, listing, rows) {
  if (!chart.series)
    return chart.y.map(listing.column).map((column) => ({ name: column.label, column, rows }));
  const by = listing.column(chart.series);
  return distinct(rows.map((row) => row[by.name]))
    .sort(compareValues)
    .map((value) => ({
      name: clip(formatValue(value, by) || 'Not recorded', 24) + (chart.suffix ?? ''),
      column: listing.column(chart.y[0]),
      rows: rows.filter((row) => row[by.name] === value),
    }));
}

/** An area that goes out along the upper bound and back along the lower one covers just the band. */
function band(points, lower, upper) {
  const along = (column) => points.map(({ x, row }) => [x, row[column.name]]);
  return {
    type: 'line',
    silent: true,
    symbol: 'none',
    lineStyle: { width: 0 },
    areaStyle: { color: COLOURS[0], opacity: 0.16 },
    data: [...along(upper), ...along(lower).reverse()],
  };
}

function monthAxis(numbers, width) {
  const [min, max] = [Math.min(...numbers), Math.max(...numbers)];
  const axisLabel = {
    color: MUTED,
    margin: 14,
    showMaxLabel: false,
    formatter: (number) => monthName(Math.round(number)),
  };
  return { min, max: Math.max(max, min + 1), interval: monthStep(max - min + 1, width), axisLabel };
}

function linesChart(chart, listing, rows, width) {
  const across = listing.column(chart.x);
  const isMonthly = across.format === 'month';
  const xOf = (row) => (isMonthly ? monthNumber(row[across.name]) : row[across.name]);
  const all = linesOf(chart, listing, rows);
  const lines = all.slice(0, COLOURS.length);
  const bounds = chart.lower ? [chart.lower, chart.upper].map(listing.column) : [];
  const series = lines.flatMap((line, index) => {
    const known = (columns) => {
      const points = line.rows.filter((row) => columns.every((column) => row[column.name] != null));
      const ordered = points.map((row) => ({ x: xOf(row), row })).sort((a, b) => a.x - b.x);
      return stretches(ordered, (before, after) => !isMonthly || after.x - before.x <= 1);
    };
    const data = known([line.column]).flatMap((points) => [
      ...points.map(({ x, row }) => [x, row[line.column.name]]),
      null,
    ]);
    const bands = bounds.length ? known(bounds).map((points) => band(points, ...bounds)) : [];
    return [
      ...bands,
      { ...lineLook(index), name: line.name, showSymbol: line.rows.length <= 40, data },
    ];
  });

  const frame = chartFrame(
    unitOfFirst(chart, lines, all),
    lines.map((line) => line.name),
    width,
    ([{ axisValue }]) =>
      chartTip(
        isMonthly ? monthName(axisValue) : `${across.label} ${formatValue(axisValue, across)}`,
        lines.flatMap((line) => {
          const row = line.rows.find((each) => xOf(each) === axisValue);
          const entry = (column, name) => [name, formatValue(row[column.name], column)];
          return row
            ? [
                entry(line.column, line.name),
                ...bounds.map((column) => entry(column, column.label)),
              ]
            : [];
        }),
      ),
  );
  const xs = rows.map(xOf);
  const span = { ...axisTitle(across.label), ...wholeSteps(xs), scale: true, max: 'dataMax' };
  const { column } = lines[0];
  const options = {
    ...frame,
    grid: { ...frame.grid, left: 14, bottom: isMonthly ? 4 : 22 },
    tooltip: { ...frame.tooltip, axisPointer: { type: 'line', axis: 'x' } },
    xAxis: valueAxis(across, {
      splitLine: { show: false },
      ...(isMonthly ? monthAxis(xs, width) : span),
    }),
    yAxis: valueAxis(column, wholeSteps(rows.map((row) => row[column.name] ?? 0))),
    series,
  };
  return { height: 260, options };
}

/** A trade-off curve, in the first `y` column that has values, with named points marked on it. */
function curveChart(chart, listing, rows, width, figures) {
  const across = listing.column(chart.x);
  const candidates = chart.y.map(listing.column);
  const up =
    candidates.find((column) => rows.some((row) => row[column.name] != null)) ?? candidates[0];
  const point = (row) => [row[across.name], row[up.name]];
  const isMarked = (row) => chart.mark && row[chart.mark] !== chart.line;
  const marks = [
    ...rows
      .filter(isMarked)
      .map((row) => [KIT_NAMES[row[chart.mark]] ?? row[chart.mark], point(row)]),
    ...Object.entries(chart.figures ?? {}).map(([name, pair]) => [
      name,
      pair.map((figure) => figures[figure]),
    ]),
  ].filter(([, place]) => place.every((value) => value != null));
  const curve = rows
    .filter((row) => !isMarked(row))
    .map(point)
    .sort((a, b) => a[0] - b[0]);
  const frame = chartFrame(up.label, [], width, ({ seriesName, value }) =>
    chartTip(
      seriesName,
      [across, up].map((column, i) => [column.label, formatValue(value[i], column)]),
    ),
  );
  const furthest = Math.max(...rows.map((row) => row[across.name]));
  const marked = marks.map(([name, place]) => {
    const isChosen = name === KIT_NAMES.recommended;
    return {
      type: 'scatter',
      name,
      z: 5,
      symbol: isChosen ? 'circle' : 'diamond',
      symbolSize: isChosen ? 13 : 16,
      itemStyle: {
        color: COLOURS[isChosen ? 0 : 1],
        opacity: 1,
        borderColor: 'white',
        borderWidth: 2,
      },
      label: {
        show: true,
        color: INK,
        position: isChosen ? 'top' : 'bottom',
        align: place[0] > 0.8 * furthest ? 'right' : place[0] < 0.15 * furthest ? 'left' : 'center',
        formatter: () => `${name}: ${formatShort(place[0], across)}, ${formatShort(place[1], up)}`,
      },
      data: [place],
    };
  });
  const options = {
    ...frame,
    grid: { ...frame.grid, top: 46, bottom: 22 },
    tooltip: { ...frame.tooltip, trigger: 'item' },
    xAxis: valueAxis(across, {
      ...axisTitle('Value of the stock'),
      splitNumber: width < NARROW ? 3 : 6,
      splitLine: { show: false },
    }),
    yAxis: valueAxis(up, { scale: true }),
    series: [{ ...lineLook(0), name: 'Best for the money', symbolSize: 3, data: curve }, ...marked],
  };
  return { height: 320, options };
}
