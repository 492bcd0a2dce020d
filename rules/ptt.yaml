# The guide's own text was not at hand. Its limits are as 02/P/BM/2024 quotes them.
id: ptt
title: {en: "Pt T-10-2002-B, road embankments on soft soil", id: "Pt T-10-2002-B, timbunan jalan pada tanah lunak"}
edition: "2002"

rules:
  - id: ptt.settlement_share
    clause: 02/P/BM/2024, Table 8
    basis: quoted
    topic: settlement
    title: {en: Settlement during construction, id: Penurunan selama masa konstruksi}
    require: settlement_share > limit or ground_is_stiff
    limit: {by: road_class, I: 0.90, II: 0.85, III: 0.80, IV: 0.75}
    exceptions:
      - when: ground_is_stiff
        status: not_applicable
        message:
          en: 4.9.3 applies Table 8 to soft ground. Here every clay is stiff, and {settlement_residual} m comes after opening.
          id: Menurut 4.9.3, Tabel 8 berlaku untuk tanah lunak. Di sini semua lempung kaku, dan penurunan sisanya {settlement_residual} m.

  - id: ptt.settlement_rate
    clause: 02/P/BM/2024, Table 8
    basis: quoted
    topic: settlement
    title: {en: Settlement rate after construction, id: Kecepatan penurunan setelah konstruksi}
    require: settlement_rate < limit
    limit: {by: road_class, I: 20, II: 25, III: 30, IV: 30}
    structural: true

unchecked:
  - clause: Pt T-10-2002-B
    subject: {en: "Its own safety factors, and the traffic load of class IV", id: Faktor keamanannya sendiri dan beban lalu lintas kelas IV}
    reason:
      en: The text was not at hand. An authority can add its limits as rules.
      id: Teksnya tidak tersedia. Instansi dapat menambahkan batasnya sebagai aturan.
