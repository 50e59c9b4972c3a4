title: Spares
topics: [spares, pool]
needs: removals or requisitions that name a part, and unit prices
panels:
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
    about: Availability is predicted from the demand on record and the assumptions under Method.
  - rows: buy_list
    title: Buy list
    about: What reaches the recommended allowance, with the most availability for the money first.
    choose: [site]
    limit: 2000
  - rows: next_spare
    title: Where one more spare buys most
    about: >-
      Each repairable's real demands and repairs, replayed with one more unit on the shelf. It shows the
      shortage days that the unit would have saved.
    wide: true
    chart: {kind: bars, label: [nomenclature, part_key, site], y: [days_saved_by_next_spare], unit: Shortage days saved}
