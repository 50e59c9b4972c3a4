SELECT match_method, kind, records, records_with_niin, round(share, 4) AS share
FROM match_summary
WHERE EXISTS (FROM match_summary WHERE match_method <> 'no_part')
ORDER BY records DESC, match_method, kind
