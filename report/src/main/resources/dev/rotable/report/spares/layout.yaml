title: Spares
topics: [spares, pool]
needs: removals or requisitions that name a part, and unit prices
panels:
  - rows: gain
    title: What the advice gained when it was replayed
    about: >-
      The same advice, made from each site's earlier records alone and tried on its later demands. The gain
      is in percentage points, with its 90% interval.
    wide: true
  - rows: backtest
    title: Kits in the replay
    about: >-
      How each kit fared on the later demands, beside what was predicted for it. The saving is how much less
      an optimized kit costs that did as well.
    wide: true
  - rows: curve
    title: Cost against availability
    about: >-
      The most availability that each sum can buy. An allowance below the curve could do better for the
      same money.
    choose: [site]
    wide: true
    folded: true
    limit: 2500
    chart: {kind: curve, x: cost, y: [availability, response_days], mark: kit, line: efficient}
  - rows: sites
    title: Today's allowance and the recommended one
    about: >-
      The recorded availability is what the waits on record give. The others are predicted from the demand
      on record and the assumptions under Method.
    wide: true
  - rows: buy_list
    title: Buy list
    about: What reaches the recommended allowance, with the most gain for the money first.
    choose: [site]
    wide: true
    limit: 2000
  - rows: review
    title: To review before buying
    about: >-
      These parts waited far less than their allowance explains, so other stock seems to serve them. They are
      not on the buy list. If the likely family is right, give both parts one family_niin in the catalog.
    wide: true
  - rows: next_spare
    title: Where one more spare buys most
    about: >-
      Each repairable's real demands and repairs, replayed with one more unit on the shelf. It shows the
      shortage days that the unit would have saved.
    wide: true
    chart: {kind: bars, label: [nomenclature, part_key, site], y: [days_saved_by_next_spare], unit: Shortage days saved}
