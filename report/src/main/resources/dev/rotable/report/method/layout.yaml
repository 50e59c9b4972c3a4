title: Method
unfiltered: true
panels:
  - rows: rules
    title: Counting rules in force
    about: >-
      Counts are in units and dated by when the work was received. A directive is nothing else, and a
      cannibalization is neither a removal nor a failure.
    shown: 40
  - rows: rates
    title: Cost rates
    about: Set your own under “cost:” in the settings before quoting a cost. Assumed labour rates are in 1994 dollars.
    formats: {value: plain}
    shown: 40
  - rows: avcal
    title: AVCAL assumptions
    shown: 40
  - rows: spares
    title: Sparing assumptions
    wide: true
