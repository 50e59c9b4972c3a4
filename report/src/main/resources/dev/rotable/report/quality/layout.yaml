title: Data quality
topics: [identity, coverage, match]
needs: any record
unfiltered: true
panels:
  - rows: coverage
    title: Which months give rates
    about: >-
      A rate needs MAFs and flight hours for the same days. Events on other days are counted, but give no
      rate. A month is partly covered if only some of its days or aircraft types are. Point at a bar for the reason.
    wide: true
    limit: 4000
    shown: 5
    chart: {kind: coverage}
  - rows: gaps
    title: Days that give no rates
    about: Each gap of each aircraft type, the longest first.
    limit: 500
    shown: 5
  - rows: account
    title: What became of each row
    about: Rows read = accepted + repeated or superseded + rejected + left out by a filter.
    formats: {source: ''}
    totals: [rows_read, accepted, repeated_or_superseded, rejected, left_out]
    limit: 1000
  - rows: duplicates
    title: Rows that may be one event
    about: The records do not say whether each pair is one event or two. A key for their files settles it.
    formats: {source: '', source_row: '', other_source: '', other_source_row: ''}
    limit: 300
    shown: 5
  - rows: lost
    title: Messages that Kafka deleted before they were read
    about: Their records are in no figure of this report, unless they were sent again. Each offset held one message at most.
    formats: {source: '', first_offset: '', last_offset: ''}
    limit: 300
    shown: 5
  - rows: methods
    title: How parts were identified
    about: MAFs and requisitions by match method. Unmatched, ambiguous and damaged numbers have no NIIN.
    chart: {kind: bars, label: [match_method], y: [records], sorted: true, top: 14, unit: Records}
  - rows: reasons
    title: Why rows were rejected
    about: A rejected row is in no figure of this report.
    wide: false
  - rows: review
    title: Spellings to review
    about: Part numbers that fit no part or several. Put your decisions in match-decisions.csv and analyze again.
    limit: 300
    shown: 5
  - rows: rejects
    title: Rejected rows
    about: Each with its reason and its first 300 characters.
    limit: 300
    shown: 5
  - rows: fields
    title: Values that were left out, or used although doubtful
    about: >-
      A value that was not used is in no figure, and the rest of its record counts. One that was used
      counts, and may be wrong. The view field_note has each one.
    shown: 5
