// Lays panels out in two columns.

/** Half-width panels go in pairs. Of an odd run, one takes a whole row: a time series if possible. */
function arrange(container, panels) {
  for (const run of stretches(panels, (before, after) => !before.isWide && !after.isWide)) {
    if (run.length % 2 === 1) {
      const wide =
        run.find((panel, index) => index % 2 === 0 && panel.layout.chart?.x) ?? run.at(-1);
      wide.element.classList.add('wide');
    }
  }
  fill(
    container,
    panels.map((panel) => panel.element),
  );
}
