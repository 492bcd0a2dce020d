# The guide's own text was not at hand. Its limits are as 02/P/BM/2024 quotes them.
id: ptt
title: {en: "Pt T-10-2002-B, road embankments on soft soil", id: "Pt T-10-2002-B, timbunan jalan pada tanah lunak"}
edition: "2002"

parameters:
  settlement_rates: {clause: "02/P/BM/2024, Table 8", value: &rates {I: 20, II: 25, III: 30, IV: 30}} # mm/year

rules:
  - id: ptt.settlement_share
    clause: 02/P/BM/2024, Table 8
    basis: quoted
    topic: settlement
    title: {en: Settlement during construction, id: Penurunan selama masa konstruksi}
    require: settlement_share > limit or ground_is_stiff or little_is_left
    cure:
      en: Use drains or closer drains, add a temporary surcharge, or open the road later.
      id: Pasang atau rapatkan PVD, tambahkan beban sementara, atau tunda pembukaan jalan.
    limit: &share {by: road_class, I: 0.90, II: 0.85, III: 0.80, IV: 0.75}
    exceptions:
      - when: ground_is_stiff
        status: not_applicable
        message:
          en: 4.9.3 applies Table 8 to soft ground. Here every clay is stiff, so only the rate is judged.
          id: Menurut 4.9.3, Tabel 8 berlaku untuk tanah lunak. Di sini semua lempung kaku, sehingga hanya kecepatan penurunannya yang dinilai.
      - when: little_is_left and not ground_is_stiff and settlement_share <= limit
        status: advisory
        message:
          en: The share falls short, but only {settlement_residual} m comes after opening, and the rate is met.
          id: Porsinya belum mencapai syarat, tetapi penurunan sisanya hanya {settlement_residual} m dan kecepatannya memenuhi.
      - when: rate_is_met and settlement_residual <= $moderate_settlement
        instead_of: unmet
        status: review
        settled_by: {en: the owner's acceptance of the settlement after opening, id: persetujuan pemilik pekerjaan atas penurunan sisa}
        message:
          en: The share falls short, but the rate is met, and {settlement_residual} m comes after opening.
          id: Porsinya belum mencapai syarat, tetapi kecepatannya memenuhi dan penurunan sisanya {settlement_residual} m.
      - when: settlement_share_loaded > limit and not (rate_is_met and settlement_residual <= $moderate_settlement)
        instead_of: unmet
        status: review
        settled_by: {en: the owner's acceptance of the settlement after opening there, id: persetujuan pemilik pekerjaan atas penurunan sisa di tempat itu}
        message:
          en: It falls short only where the road settles under half as much as it does at worst. Elsewhere the share is {settlement_share_loaded}.
          id: Syarat ini hanya tidak terpenuhi di tempat yang penurunannya kurang dari separuh yang terbesar. Di tempat lain nilainya {settlement_share_loaded}.

  - id: ptt.settlement_rate
    clause: 02/P/BM/2024, Table 8
    basis: quoted
    topic: settlement
    title: {en: Settlement rate after construction, id: Kecepatan penurunan setelah konstruksi}
    require: settlement_rate < limit
    cure:
      en: Add or prolong a temporary surcharge, use closer drains, or lighten the fill.
      id: Tambahkan atau perpanjang beban sementara, rapatkan PVD, atau ringankan timbunan.
    limit: &rate {by: road_class, <<: *rates}
    structural: true

  - id: ptt.edge_rate
    clause: 02/P/BM/2024, Table 8
    basis: ruling
    topic: settlement
    title: {en: Settlement rate at the edges of a surcharged road, id: Kecepatan penurunan di tepi jalan setelah beban sementara}
    when: has_preload and not missing(settlement_rate_edge)
    require: settlement_rate_edge < limit
    limit: *rate
    otherwise: advisory
    message:
      en: The surcharge narrows towards its top, so it does less for the edges than for the centreline. Widen it, or read plates at the edges.
      id: Beban sementara menyempit ke atas, sehingga pengaruhnya di tepi jalan lebih kecil daripada di as jalan. Lebarkan beban itu, atau pasang pelat penurunan di tepi jalan.
    exceptions:
      - when: settlement_rate_edge > 1000 * $moderate_settlement
        instead_of: unmet
        status: review
        settled_by: {en: "a wider surcharge, or plates at the edges", id: "beban sementara yang lebih lebar, atau pelat penurunan di tepi jalan"}
        message:
          en: The surcharge narrows so much towards its top that it does little for the edges of the road.
          id: Beban sementara sangat menyempit ke atas, sehingga hampir tidak berpengaruh di tepi jalan.

  - id: ptt.measured_share
    clause: 02/P/BM/2024, Table 8
    basis: quoted
    topic: construction
    title: {en: Settlement so far by the plates, id: Penurunan yang telah terjadi menurut pelat}
    when: has_plates and has_fill
    require: plate_share > limit
    cure:
      en: Leave the load in place and go on reading the plates before paving.
      id: Pertahankan beban dan lanjutkan pembacaan pelat sebelum perkerasan dihampar.
    limit: *share
    second_opinion: true
    exceptions:
      # The curves are three deviations out, so they are allowed 0.015. A step of resampling is allowed nothing.
      - when: plate_share_cautious <= limit - 0.015 or plate_share_stepped <= limit
        status: review
        settled_by: &longer {en: more readings under the same load, id: bacaan lanjutan di bawah beban yang sama}
        message:
          en: Another step of resampling, or another curve that fits as well, gives a share of {plate_share_cautious}.
          id: Selang interpolasi lain, atau kurva lain yang sama cocoknya, menghasilkan {plate_share_cautious}.
      - &short
        when: plate_coverage < 0.6
        status: review
        settled_by: *longer
        message:
          en: The readings cover only {plate_coverage} of the settlement that remained under this load; a fit needs 0.6.
          id: Bacaan baru mencakup {plate_coverage} dari sisa penurunan akibat beban ini; pencocokan memerlukan 0,6.
      - &aside
        when: not plate_under_road
        status: review
        settled_by: {en: a plate under the road, id: pelat di bawah badan jalan}
        message:
          en: No plate lies under the road. With no ground surface, x counts from the left toe.
          id: Tidak ada pelat di bawah badan jalan. Tanpa garis muka tanah, x diukur dari kaki kiri.

  - id: ptt.measured_rate
    clause: 02/P/BM/2024, Table 8
    basis: quoted
    topic: construction
    title: {en: Settlement rate by the plates, id: Kecepatan penurunan menurut pelat}
    when: has_plates and has_fill
    require: plate_rate < limit
    cure:
      en: Leave the load in place, or add to it, and go on reading the plates before paving.
      id: Pertahankan atau tambah beban, dan lanjutkan pembacaan pelat sebelum perkerasan dihampar.
    limit: *rate
    structural: true
    second_opinion: true
    exceptions:
      - when: plate_rate_cautious >= limit
        status: review
        settled_by: *longer
        message:
          en: Another step of resampling, or another curve that fits as well, gives {plate_rate_cautious} mm/year.
          id: Selang interpolasi lain, atau kurva lain yang sama cocoknya, menghasilkan {plate_rate_cautious} mm/tahun.
      - *short
      - *aside

unchecked:
  - clause: Pt T-10-2002-B
    subject: {en: "Its own safety factors, and the traffic load of class IV", id: Faktor keamanannya sendiri dan beban lalu lintas kelas IV}
    reason:
      en: The text was not at hand. An authority can add its limits as rules.
      id: Teksnya tidak tersedia. Instansi dapat menambahkan batasnya sebagai aturan.
