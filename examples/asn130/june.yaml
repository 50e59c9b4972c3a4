# June 1987 as it happened, with nothing in repair on 31 May.
history: ../asn130-pool/june-removals.csv
stock: 3
unit_price: 118000
