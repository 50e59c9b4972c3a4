title: Fleet reliability and support
sections: [reliability, causes, repair, cost, avcal, spares, quality, method]

# "rows" gives a figure, its caption and perhaps sentences; "topics" add their findings, or
# "fallback" if those have none.
# The findings of "leading" topics come first. No finding is given twice.
answers:
  - question: What is getting worse?
    rows: worse
    section: reliability
    topics: [reliability, fitment]
    fallback: [records]
    otherwise: There is no MAF to count.
  - question: Why do parts come off?
    rows: why
    section: causes
    topics: [causes]
    otherwise: No cause stands out by more than chance, or the records are too few to tell.
  - question: Where does the money go?
    rows: money
    section: cost
    topics: [cost]
    otherwise: No work on record has a cost.
  - question: How long does each site last?
    rows: lasting
    section: avcal
    topics: [avcal]
    otherwise: No site has both demands and flying.
  - question: What should be bought first?
    rows: buying
    section: spares
    topics: [spares, pool]
    otherwise: The recommended allowances need no purchase.
  - question: How far can the data be trusted?
    rows: trust
    section: quality
    leading: [identity, coverage]
    topics: [records, match]
    otherwise: No row has been read.
