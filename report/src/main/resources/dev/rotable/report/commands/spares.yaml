title: Spares
topics: [spares]
lead: What the chosen stock costs, and the availability and fill rate that it is predicted to give.
figures: [replayed_gain, predicted_gain, cost, availability, fill_rate, order_fill_rate, comparison_cost, comparison_availability, recorded_availability, purchase_cost]
panels:
  - rows: backtest
    title: On demand that the kit was not fitted to
    wide: true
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
    about: What reaches the recommended allowance, with the most gain for the money first.
    wide: true
  - rows: sweep
    title: If an input were different
    choose: [parameter]
    wide: true
    chart: {kind: lines, x: value, y: [availability, kept_availability], unit: Availability}
  - rows: review
    title: To review before buying
    about: These parts waited far less than their allowance explains, so other stock seems to serve them.
    wide: true
  - rows: levels
    title: Stock levels
