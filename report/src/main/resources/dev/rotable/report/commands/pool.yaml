title: Rotable pool
topics: [pool]
lead: How often a pool of repairable spares runs short, counted in shortage days.
figures: [nomenclature, pools, stock, demands, shortage_days, simulated_shortage_days, simulated_fill_rate, cheapest_option]
panels:
  - rows: next_spare
    title: Where one more spare buys most
    about: The shortage days that one more unit on the shelf would have saved.
    wide: true
    chart: {kind: bars, label: [nomenclature, part_key, site], y: [days_saved_by_next_spare], unit: Shortage days saved}
  - rows: by_month
    title: Shortage by month
    about: The real demands and repairs, replayed at the stock held.
    chart: {kind: columns, x: month, y: [shortage_days], unit: Shortage days}
  - rows: by_stock
    title: Shortage at each stock
    about: The same history, had the pool held more or fewer.
    chart: {kind: lines, x: stock, y: [shortage_days], unit: Shortage days}
  - rows: options
    title: A spare or a faster repair
    about: Simulated shortage days saved, with confidence bounds.
    chart: {kind: ranges, label: [option], y: [days_saved], lower: days_saved_lower, upper: days_saved_upper, unit: Shortage days saved}
  - rows: sweep
    title: Stock against turnaround
    about: Simulated shortage days, with a line for each turnaround.
    chart: {kind: lines, x: stock, y: [shortage_days], series: turnaround_days, suffix: ' days', unit: Shortage days}
