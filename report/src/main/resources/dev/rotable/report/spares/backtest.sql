SELECT
  site, kit, round(cost) AS cost,
  round(availability, 4) AS replayed_availability, round(predicted_availability, 4) AS predicted_availability,
  round(fill_rate, 4) AS replayed_fill_rate, round(predicted_fill_rate, 4) AS predicted_fill_rate,
  round(order_fill_rate, 4) AS replayed_order_fill_rate, round(saving, 4) AS equal_service_saving
FROM spares_backtest
ORDER BY site, replayed_availability, replayed_fill_rate, kit, cost
