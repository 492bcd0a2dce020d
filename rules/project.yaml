id: project
title: {en: Kokoh's rulings where the codes are silent, id: Ketetapan Kokoh untuk hal yang tidak diatur}
edition: "1"

parameters:
  firm_strength: {clause: ruling, value: 50} # kPa: where Table 2's stiff clay starts
  hard_strength: {clause: ruling, value: 100}
  strength_gain_ratio: {clause: ruling, value: 0.22}
  design_life: {clause: ruling, value: 7305} # days: 20 years
  design_life_least: {clause: ruling, value: 7300} # 20 years of 365 days
  stress_share_at_base: {clause: ruling, value: 0.1}
  claim_tolerance: {clause: ruling, value: 0.02}

tolerances:
  - share: 0.01
    values: [fs_slope, fs_left, fs_right, fs_circular, fs_face, fs_stage, fs_seismic, fs_untreated]
    message:
      en: The factor is within 1 % of its limit. Sound programs differ by that much.
      id: Faktor keamanan berselisih paling banyak 1 % dari batasnya. Antarprogram yang baik pun berbeda sebesar itu.

# What becomes of a pass, by any rule, that rests on a value which the calculation doubts.
caveats:
  no_undrained_strength:
    status: incomplete
    message:
      en: Fine soil below the water table has no undrained strength. Its drained strength alone can double the factor.
      id: Tanah berbutir halus di bawah muka air tidak mempunyai kuat geser tak terdrainase. Kuat geser efektif saja dapat menggandakan faktor keamanan.
  untested_layer:
    status: incomplete
    message: {en: A treated layer is not tested., id: Ada lapisan yang diperbaiki tetapi belum diuji.}
  organic_creep_unknown:
    status: incomplete
    message:
      en: Peat or organic soil gives no creep index. Creep alone can break the limit.
      id: Gambut atau tanah organik tidak mempunyai indeks kompresi sekunder. Rangkak saja dapat melampaui batasnya.
  soft_creep_unknown:
    status: review
    message:
      en: Soft clay or silt gives no creep index. Creep alone can break the limit.
      id: Lempung atau lanau lunak tidak mempunyai indeks kompresi sekunder. Rangkak saja dapat melampaui batasnya.
  weak_layer_below:
    status: review
    message:
      en: A weaker layer lies close under the tips, and could not bear {q_toe_weak} kPa if they stood on it ({q_bearing_weak} kPa allowed).
      id: Ada lapisan lebih lemah dekat di bawah ujung kolom, yang tidak mampu memikul {q_toe_weak} kPa bila kolom bertumpu padanya (izin {q_bearing_weak} kPa).
  ground_falls:
    status: review
    message:
      en: The ground falls {wall_fall} m in front of the wall, and the guideline draws level ground only.
      id: Muka tanah turun {wall_fall} m di depan dinding geser, sedangkan pedoman hanya menggambarkan tanah datar.
  surface_on_base:
    status: review
    message:
      en: "The profile is too short: the critical surface runs along the base of a soft last layer."
      id: "Profil tanah terlalu pendek: bidang kritis menyusuri dasar lapisan terakhir yang lunak."
  short_profile:
    status: review
    message:
      en: "The profile is too short: the load is still felt at the base of a compressible last layer, and no firm base is declared."
      id: "Profil tanah terlalu pendek: beban masih terasa di dasar lapisan terakhir yang mampat, dan dasar keras tidak dinyatakan."
  short_design_life:
    status: review
    message: {en: A design life under 20 years leaves creep out., id: Umur rencana di bawah 20 tahun mengurangi rangkak yang dihitung.}
  filled_at_once:
    status: review
    message:
      en: It passes only if the fill stands from day 0, not if filling takes half the construction period. Give the stages.
      id: Memenuhi hanya bila timbunan berdiri sejak hari ke-0, tidak bila penimbunan memakan separuh masa konstruksi. Isikan tahapannya.
  crack_helps:
    status: review
    message: {en: It passes only with the declared tension crack., id: Memenuhi hanya dengan retak tarik yang dinyatakan.}
  kh_unsupported:
    status: review
    message:
      en: The given k_h has no PGA beside it, or is below the value that the PGA and the ground give.
      id: k_h yang diberikan tidak disertai PGA, atau lebih kecil daripada nilai menurut PGA dan tanahnya.
  level_ground_slides:
    status: review
    message:
      en: The level ground itself has a factor of {fs_level_ground} under this k_h, so a very long surface falls short.
      id: Tanah datarnya sendiri berfaktor keamanan {fs_level_ground} pada k_h ini, sehingga bidang yang sangat panjang tidak memenuhi.

rules:
  - id: project.residual_settlement
    clause: ruling
    basis: ruling
    topic: settlement
    title: {en: Settlement after opening, id: Penurunan sisa setelah jalan dibuka}
    when: has_residual_limit
    require: settlement_residual <= max_residual_settlement
    structural: true

  - id: project.stage_timing
    clause: ruling
    basis: ruling
    topic: settlement
    title: {en: Filling ends before opening, id: Penimbunan selesai sebelum jalan dibuka}
    when: has_stages
    require: last_stage_end <= construction_period

  - id: project.smear
    clause: ruling
    basis: ruling
    topic: settlement
    title: {en: Smear round the drains, id: Zona terganggu di sekitar drainase}
    when: has_drains
    require: smear_ratio > 1 and permeability_ratio > 1
    otherwise: advisory
    message: &smear
      en: The drains allow for no smear, which makes them seem faster than they are.
      id: Zona terganggu tidak diperhitungkan, sehingga drainase tampak lebih cepat daripada kenyataannya.
    exceptions:
      - {when: has_drains, instead_of: unknown, status: advisory, message: *smear}

  - id: project.slip_surface
    clause: ruling
    basis: ruling
    topic: stability
    title: {en: The designer's slip surface is the critical one, id: Bidang gelincir perencana adalah bidang kritis}
    when: has_slip_surface
    require: fs_given_excess <= 2
    otherwise: advisory
    message:
      en: The search found a surface whose factor is {fs_given_excess} % below the designer's {fs_given}.
      id: Pencarian menemukan bidang yang faktor keamanannya {fs_given_excess} % di bawah nilai perencana, {fs_given}.

  - id: project.parameters
    clause: 02/P/BM/2024, Table 2
    basis: ruling
    topic: investigation
    title: {en: Design strength against the field tests, id: Kuat geser rencana terhadap hasil uji lapangan}
    when: has_tested_layers
    require: strength_optimism <= 1
    otherwise: review
    message:
      en: The design strength of layer {has_tested_layers} is above the range for its SPT or cone reading.
      id: Kuat geser rencana lapisan {has_tested_layers} melebihi rentang menurut hasil SPT atau sondirnya.

  - id: project.layers
    clause: ruling
    basis: ruling
    topic: always
    title: {en: Every layer lies somewhere, id: Setiap lapisan ada pada penampang}
    when: has_layer_base
    require: not has_absent_layer
    otherwise: review
    message:
      en: The base of layer {has_absent_layer} is nowhere below the line over it, so the layer counts for nothing. A base is a level, not a depth.
      id: Dasar lapisan {has_absent_layer} tidak pernah berada di bawah garis di atasnya, sehingga lapisan itu tidak diperhitungkan. Dasar adalah elevasi, bukan kedalaman.

  - id: project.claims
    clause: ruling
    basis: ruling
    topic: always
    title: {en: The designer's figures, id: Angka perencana}
    when: has_claims
    require: claims_differing == 0
    otherwise: review
    message:
      en: The designer's calculation differs from ours in {claims_differing} of its figures.
      id: Perhitungan perencana berbeda dari hasil pemeriksaan pada {claims_differing} angka.
