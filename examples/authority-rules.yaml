# What an authority might add with --rules. The limits and clauses here are made up.
id: authority
title: {en: An authority's own limits, id: Batas tambahan instansi}
edition: "1"
rules:
  # A new rule.
  - id: authority.height
    clause: Example, 1
    basis: ruling
    topic: stability
    title: {en: Greatest height of fill, id: Tinggi timbunan maksimum}
    require: placed_height <= limit
    limit: {by: road_class, I: 8, II: 7, III: 6, IV: 6}
  # A tighter limit for a rule that exists. The rest of it is inherited.
  - id: ptt.settlement_rate
    clause: Example, 2
    limit: 15
