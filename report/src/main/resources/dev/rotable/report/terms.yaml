# Explained wherever a page's own sentences use them, and listed at its end.
ALLOWANCE: The scenario in which a site opens with the quantities on its allowance list.
availability: The predicted share of aircraft that are not down for want of a spare, or for fitting it.
AVCAL: Aviation consolidated allowance list. The spares that a ship carries for its air wing.
AWP: Awaiting parts. The number of maintenance actions that have stopped for want of a part.
backorder: A unit that was ordered and has not arrived.
BCM: Beyond capability of maintenance. The shop could not repair the unit, so a replacement must come from outside.
cannibalization: Taking a working part from one aircraft to put it in another.
confidence bounds: The range of true values that the counts on record, or the simulated runs, are consistent with.
dependability cost: What keeping the aircraft working costs in labour, material, spares and interrupted sorties.
directive: A technical directive, which orders an inspection or a modification. It counts as labour only.
failure: An unscheduled removal in which a fault was found, or a repair made on the aircraft.
fill rate: The share of the units demanded that were no stockout.
HI: The scenario that adds unlimited stock of the parts that never ran out to LO. It is the high estimate of its stock.
induction: A unit taken into the repair shop.
LO: The scenario in which a site opens with its reconstructed levels. It is the low estimate of its stock.
MAF: Maintenance action form. The record of one piece of work on an aircraft or in the shop.
MTBF: Mean time between failures. Unit hours divided by failures, over the days that both MAFs and flights cover.
MTBUR: Mean time between unscheduled removals. Unit hours divided by those removals, over the days that both MAFs and flights cover.
NIIN: National item identification number. The nine characters that identify a part in the supply system.
NMCS: Not mission capable for supply. The aircraft is waiting for a part.
reconstructed stock: The reconstructed level of every part. It is an estimate, and the site may have held more or less.
reconstructed level: The smallest opening stock that would have filled demands as often as history did.
shortage day: One unit short for one day.
stockout: A demand that waited three days or more, unless the counting rules set another limit.
turnaround: The days from a part's removal, else its induction, until the shop is done with it.
unit hour: One flight hour of one installed unit. An aircraft with two of a part gives two for each hour that it flies.
unscheduled removal: A part taken off because it seemed faulty, and not for its age or to reach another.
WUC: Work unit code. It names a place in the aircraft, and each further character narrows it down.
+R: Unlimited stock of the repairable sub-parts that the shop replaces.
+C: Unlimited stock of the consumable sub-parts that the shop replaces.
