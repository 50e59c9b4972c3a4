# Headings that are not simply the column's name.
labels:
  action_name: Meaning
  actions: MAFs
  aircraft_count: Aircraft
  aircraft_type: Type
  alert_sigmas: k
  alert_since: Since
  annual_cost: Cost a year
  annual_labor_cost: Labour a year
  annual_material_cost: Material a year
  awp_p05: AWP, 5%
  awp_p50: AWP, median
  awp_p95: AWP, 95%
  b10_hours: B10 life
  bcms: BCMs
  cost_change: Change
  cost_month_before: Month before
  cost_this_month: This month
  covered_actions: Covered MAFs
  days_saved_by_next_spare: Days saved by one more
  days_to_a_tenth_down: Days until a tenth is down
  down_p05: Down, 5%
  down_p50: Down, median
  down_p95: Down, 95%
  failures_per_1000_cycles: Failures per 1,000 cycles
  failures_per_1000_hours: Failures per 1,000 hours
  fitted_survival: Weibull fit
  from_month: From
  growth_lower: Lower bound
  growth_upper: Upper bound
  horizon_days: Horizon, days
  is_assumption: Assumed
  is_current: Current
  is_default: Default
  is_exceeded: Exceeded
  is_falling: Falling
  is_rising: Rising
  is_significant: Beyond chance
  is_used: Used
  man_hours: Man-hours
  mean_awaiting_parts_days: Awaiting parts
  mean_processing_days: Before work
  mean_repair_days: In work
  mean_turnaround_days: Turnaround, days
  mtbf_lower: Lower bound
  mtbf_upper: Upper bound
  nomenclature: Name
  part_key: Part
  points_lower: Lower bound
  points_upper: Upper bound
  predicted_points: Predicted gain
  q_value: q-value
  p_value: p-value
  rate_per_1000_hours: Three-month rate
  rated_failures: Failures in the rate
  rated_unscheduled_removals: Removals in the rate
  ratio_lower: Lower bound
  ratio_upper: Upper bound
  other_source_row: Other row
  raw: As read
  removal_change: Change
  failure_change: Change
  removals_lower: Lower bound
  removals_per_1000_cycles: Removals per 1,000 cycles
  removals_per_1000_hours: Removals per 1,000 hours
  removals_upper: Upper bound
  repairs: Repaired
  replayed_points: Replayed gain
  shape_lower: Lower bound
  shape_upper: Upper bound
  source_row: Row
  split: Replayed from
  system_name: System
  to_month: To

# The first pattern that matches a whole name gives its format. "words" are Rotable's own codes.
formats:
  words: element|largest_element|match_method|counts_as|kit|budget_of|set_beside|objective|lead_time_source|stock_source|term|treatment|parameter|measure|status|pattern|basis|factor|verdict
  code: part_key|likely_family|starved_by|root_cause|part_number|serial_number|niin|jcn|document_number|asn|raw
  plain: (other_)?source_row|seed
  path: (other_)?source
  month: month|latest_alert|first_seen|from_month|to_month|alert_since|since_month|first_month|step_month
  time: received_at|ordered_at
  chance: (paired_)?p_value|q_value
  percent: .*(availability|fill_rate|share)|share_of_type|availability_bound|repair_rate|bcm_rate|mission_capable_rate.*|probability_.*|ceiling|target|confidence|gap|saving|equal_service_saving|(replayed|predicted)_gain|gain_(low|upp)er|growth_.*|.*survival.*|plotting_position|replacement_saving
  dollars: .*cost|cost_(per_.*|bound)|.*price|.*investment.*|.*present_value|excess_value|annual_saving|forecast_.*|budget|spend|baseline|proposal|cost_(change|month_before|this_month)

# Meanings of columns that no view has.
meanings:
  alert_since: First month of its present run of alerts.
  equal_service_saving: Share of the kit's cost that is saved by the cheapest optimized kit that did as well in the replay.
  expected_events: How many the rate of the twelve months before would give.
  mtbf_over_12_months: The MTBF of the twelve months up to this one.
  orders: Demands on the days that give the rates.
  points_lower: Lower end of the 90% interval of the replayed gain, in percentage points.
  points_upper: Upper end of the 90% interval of the replayed gain, in percentage points.
  predicted_points: The gain that the earlier records predicted, in percentage points.
  rate_month_before: Unscheduled removals for each 1,000 hours in the month before.
  rate_over_12_months: Unscheduled removals for each 1,000 hours in the twelve months up to this one.
  replayed_availability: Availability in the replay.
  replayed_fill_rate: Share of the units that the shelf issued at once in the replay.
  replayed_order_fill_rate: Share of the orders that the shelf filled whole at once in the replay.
  replayed_points: The gain in the replay, in percentage points.
  set_beside: The present allowance, to which the buy list is added; or the item-by-item rule at the cost of the kit.
  closed_inductions: Units that the shop repaired or declared BCM.
  counts_as: A failure, how an induction ended, or else the kind of work.
  days_in_repair: Closed inductions times their mean turnaround, in unit-days.
  days_left_out: Days in the gap.
  days_to_a_tenth_down: First day on which the median run has a tenth of the aircraft down, or one if their number is unknown. Blank if that is beyond the horizon.
  divides: Whether longer codes lie within this one.
  example: One of the values, as written.
  first_seen: The month of its first MAF.
  forecast_cost: Expected cost of the planned flying, in dollars.
  forecast_lower: Lower bound on what will be spent, in dollars.
  forecast_upper: Upper bound on what will be spent, in dollars.
  from_month: First month of a run of months that are covered alike.
  latest_alert: Last of the three months of the part's latest alert.
  mean_aircraft_nmcs: Mean aircraft that are not mission capable for supply.
  planned_flight_hours: Flight hours that the forecast is for.
  removals_lower: Lower chi-square bound on the removals per 1,000 unit hours.
  removals_per_1000_hours: Unscheduled removals for each 1,000 unit hours.
  removals_upper: Upper chi-square bound on the removals per 1,000 unit hours.
  section: ATA chapter and section.
  share_of_type: Its part of the aircraft type's annual cost.
  still_open: Inductions with no closing action yet, in units.
  to_month: Last month of the run.
  total_cost: Material, labour and other cost, in dollars.
  within: The shorter code that this one lies within.
