// A part's lives beside its Weibull fit.

const PAPER_SHARES = [0.0001, 0.001, 0.01, 0.05, 0.1, 0.25, 0.5, 0.9, 0.99, 0.999];

function lifeFrame(unit, names, width, listing, rowAt) {
  const columns = ['survival', 'fitted_survival', 'at_risk'].map(listing.column);
  const frame = chartFrame(unit, names, width, ([{ axisValue }]) => {
    const row = rowAt(axisValue);
    return chartTip(
      `${formatValue(row.hours, listing.column('hours'))} hours`,
      columns.map((column) => [column.label, formatValue(row[column.name], column)]),
    );
  });
  return {
    ...frame,
    grid: { ...frame.grid, left: 14, bottom: 22 },
    tooltip: { ...frame.tooltip, axisPointer: { type: 'line', axis: 'x' } },
  };
}

function survivalChart(chart, listing, rows, width) {
  const start = { hours: 0, survival: 1, survival_lower: 1, survival_upper: 1, fitted_survival: 1 };
  const all = [start, ...rows];
  const steps = (name) =>
    all.flatMap((row, i) =>
      [all[i - 1], row].filter(Boolean).map((level) => [row.hours, level[name] ?? level.survival]),
    );
  const names = ['Kaplan-Meier', 'Weibull fit'];
  const rowAt = (hours) => all.findLast((row) => row.hours <= hours);
  const options = {
    ...lifeFrame('Still on wing', names, width, listing, rowAt),
    xAxis: valueAxis(listing.column('hours'), {
      ...axisTitle('Hours on wing'),
      splitLine: { show: false },
    }),
    yAxis: valueAxis(listing.column('survival'), { max: 1, scale: true, splitNumber: 5 }),
    series: [
      {
        ...band([], {}, {}),
        data: [...steps('survival_upper'), ...steps('survival_lower').reverse()],
      },
      { ...lineLook(0), name: names[0], showSymbol: false, data: steps('survival') },
      {
        ...lineLook(1),
        name: names[1],
        showSymbol: false,
        data: all.map((row) => [row.hours, row.fitted_survival]),
      },
    ],
  };
  return { height: 280, options };
}

/** Weibull paper: the logarithm of the cumulative hazard against that of the age. */
function probabilityChart(chart, listing, rows, width) {
  const up = (share) => Math.log(-Math.log1p(-share));
  const points = (shareOf) =>
    rows
      .map((row) => [Math.log10(row.hours), up(shareOf(row))])
      .filter((point) => point.every(Number.isFinite));
  const seen = points((row) => row.plotting_position ?? 1);
  const fitted = points((row) => 1 - row.fitted_survival);
  const heights = seen.map(([, y]) => y);
  const lowest = PAPER_SHARES.findLast((share) => up(share) <= Math.min(...heights));
  const highest = PAPER_SHARES.find((share) => up(share) >= Math.max(...heights));
  const [min, max] = [lowest ?? PAPER_SHARES[0], highest ?? PAPER_SHARES.at(-1)].map(up);
  const names = ['Removals', 'Weibull fit'];
  const frame = lifeFrame('Share removed', names, width, listing, (x) =>
    rows.find((row) => Math.log10(row.hours) === x),
  );
  const rules = {
    silent: true,
    symbol: 'none',
    lineStyle: { color: RULE, type: 'solid' },
    label: { position: 'start', color: MUTED, formatter: '{b}' },
    precision: 6,
    data: PAPER_SHARES.filter((share) => up(share) >= min && up(share) <= max).map((share) => ({
      name: formatShort(share, listing.column('plotting_position')),
      yAxis: up(share),
    })),
  };
  const hours = listing.column('hours');
  const options = {
    ...frame,
    grid: { ...frame.grid, left: 48 },
    xAxis: valueAxis(hours, {
      ...axisTitle('Hours on wing'),
      min: (range) => Math.floor(range.min),
      max: (range) => Math.ceil(range.max),
      interval: 1,
      axisLabel: { color: MUTED, formatter: (x) => formatShort(10 ** x, hours) },
    }),
    yAxis: { type: 'value', show: false, min: min - 0.01, max: max + 0.01, axisLabel: { show: false } },
    series: [
      { ...lineLook(0), type: 'scatter', name: names[0], z: 6, data: seen, markLine: rules },
      { ...lineLook(1), name: names[1], z: 7, showSymbol: false, data: fitted },
    ],
  };
  return { height: 280, options };
}
