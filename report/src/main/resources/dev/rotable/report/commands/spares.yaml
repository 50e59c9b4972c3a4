title: Spares
topics: [spares]
lead: What the chosen stock costs, and the availability and fill rate that it is predicted to give.
figures: [cost, availability, fill_rate, comparison_cost, comparison_availability, purchase_cost]
panels:
  - rows: curve
    title: Cost against availability
    about: The most availability that each sum can buy.
    wide: true
    folded: true
    chart:
      kind: curve
      x: cost
      y: [availability, response_days]
      figures: {Recommended: [cost, availability], Compared with: [comparison_cost, comparison_availability]}
  - rows: buy_list
    title: Buy list
    about: What reaches the recommended allowance, with the most availability for the money first.
  - rows: sweep
    title: If an input were different
    choose: [parameter]
    wide: true
    chart: {kind: lines, x: value, y: [availability, kept_availability], unit: Availability}
  - rows: backtest
    title: On demand that the kit was not fitted to
  - rows: levels
    title: Stock levels
