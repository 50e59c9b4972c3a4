# March 1987 as it happened. The shelf was empty on 28 February, with all three spares in repair.
history: ../asn130-pool/march-days.csv
stock: 3
in_repair_at_start: 3
