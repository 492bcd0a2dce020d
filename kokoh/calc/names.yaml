# Every computed value, as `id: [symbol, unit, English name, Indonesian name, marks…]`, under the part of the
# calculation that gives it (see section.py). The inputs' ids are in schemas/labels.yaml.
# Marks: `layer` or `stage` for one that comes as id.1, id.2, …; `bare` if it also comes without a number; `text`;
# `placed` if it is computed again, as id_placed, under the fill as placed.
# `exists` is the flag without which there are no such values. Flags are true or false, for a rule's `when`.

- part: given
  values:
    q: [q, kPa, Load of fill and traffic, Beban timbunan dan lalu lintas]
    slope_width: [W_s, m, Width of one slope, Lebar satu lereng]
    base_width: [W_t, m, Width from toe to toe, Lebar dasar timbunan]
    traffic_required: ["q_s,min", kPa, Required traffic load, Beban lalu lintas yang disyaratkan]
    fs_required: [F_req, "", Required factor of safety, Faktor keamanan yang disyaratkan]
    fs_stage_required: ["F_req,c", "", Required factor of safety during construction, Faktor keamanan yang disyaratkan selama konstruksi]
  flags:
    has_columns: [There are columns, Ada kolom]
    has_walls: [There are shear walls, Ada dinding geser]
    has_drains: [There are vertical drains, Ada drainase vertikal]
    has_berm: [There is a berm, Ada berm]
    has_stages: [The fill is staged, Penimbunan bertahap]
    has_preload: [A stage is higher than the road, Ada beban sementara]
    has_slip_surface: [The designer gives a slip surface, Perencana memberikan bidang gelincir]
    has_construction_period: [A construction period is given, Masa konstruksi diberikan]
    has_residual_limit: [The project limits residual settlement, Proyek membatasi penurunan sisa]
    has_claims: [The designer gives figures, Perencana memberikan angka]
- part: given
  exists: has_stages
  values:
    last_stage_end: [t_end, days, End of the last stage, Akhir tahap terakhir]

- part: claims
  exists: has_claims
  values:
    claims_differing: [n_≠, "", Designer's figures that differ from ours, Angka perencana yang berbeda]

- part: composite
  exists: has_columns
  values:
    f_c: [f_c, "", Curing factor, Faktor pemeraman]
    f_r: [f_r, "", Field strength factor, Faktor variasi kuat tekan lapangan]
    s_dm: [s_dm, kPa, Design shear strength of the soil-cement, Kuat geser rencana tanah-semen]
    f_r_cautious: ["f_r,0", "", Field strength factor of other soils, Faktor variasi kuat tekan untuk tanah lain]
    s_dm_cautious: ["s_dm,0", kPa, Design shear strength with no gain, Kuat geser rencana tanpa kenaikan]
    e_dm: [E_dm, kPa, Modulus of the soil-cement, Modulus elastisitas tanah-semen]
    fs_block: [F, "", Factor of safety of the columns and walls, Faktor keamanan kolom dan dinding geser]
    f_v: [f_v, "", Variability factor, Faktor variabilitas]
    fs_variability_least: ["F_s,0", "", Slope factor of safety in clause 5.6 a, Faktor keamanan lereng dalam 5.6 a]
    fs_variability: [F_s, "", Factor of safety at which f_v is read for slopes, Faktor keamanan untuk membaca f_v lereng]
    f_v_slope: ["f_v,s", "", Variability factor for slope stability, Faktor variabilitas untuk stabilitas lereng]
    spacing_1: [l_1, m, Column spacing, Spasi kolom]
    spacing_2: [l_2, m, Column spacing the other way, Spasi kolom arah lainnya]
    centre_angle: [θ, °, Grid angle, Sudut pola]
    a_centre: ["a_s,c", "", Area ratio of the centre columns, Rasio perbaikan bagian tengah]
    a_centre_min: ["a_s,min", "", Least area ratio against crushing, Rasio perbaikan minimum terhadap hancurnya kolom]
    centre_clear_spacing: [l_c, m, Clear spacing of the centre columns, Jarak bersih kolom tengah]
    s_centre: [s_c, kPa, Strength of the centre zone, Kuat geser komposit zona tengah, layer]
  flags:
    treats_only_organic: [Every treated layer is peat or organic, Semua lapisan yang diperbaiki adalah gambut atau organik]
    tips_on_firm_ground: [The tips reach firm ground, Ujung kolom mencapai tanah teguh]
- part: composite
  exists: has_walls
  values:
    beta: [β, rad, Chord angle, Sudut akord]
    chord: [c, m, Chord length, Panjang akord]
    a_overlap: [a_e, "", Share of a column in the overlap, Bagian kolom yang tumpang tindih]
    a_wall: ["a_s,w", "", Area ratio of the walls, Rasio perbaikan dinding geser]
    wall_spacing: [s_w, m, Wall spacing, Spasi dinding geser]
    chord_ratio: [(c/s), "", Chord over wall spacing, Rasio panjang akord terhadap spasi dinding]
    wall_clear_spacing: [s_cl, m, Clear spacing of the walls, Jarak bersih dinding geser]
    width_depth_ratio: [(B/D), "", Width over depth of the walls, Rasio lebar terhadap kedalaman dinding geser]
    s_wall: ["s_dm,w", kPa, Strength of the wall zone, Kuat geser komposit zona dinding geser]

- part: block
  exists: has_walls
  values:
    phi_m_fill: ["φ′_m,f", °, Mobilised friction angle of the fill, Sudut geser termobilisasi timbunan]
    k_a_fill: [K_a, "", Active coefficient of the fill, Koefisien tekanan aktif timbunan]
    p_a: [P_a, kN/m, Active force, Gaya aktif]
    m_a: [M_a, kN·m/m, Moment of the active force about the tips, Momen gaya aktif terhadap ujung kolom]
    h_a: [h_a, m, Height of the active force, Lengan gaya aktif]
    p_p: [P_p, kN/m, Passive force, Gaya pasif]
    m_p: [M_p, kN·m/m, Moment of the passive force about the tips, Momen gaya pasif terhadap ujung kolom]
    h_p: [h_p, m, Height of the passive force, Lengan gaya pasif]
    v_p: [V_p, kN/m, Shear on the passive side, Gaya geser vertikal sisi pasif]
    v_a: [V_a, kN/m, Shear on the active side, Gaya geser vertikal sisi aktif]
    overburden: [σ_D, kPa, Weight of soil above the tips, Berat tanah di atas ujung kolom]
    w_soil: [W_dm, kN/m, Weight of the treated block, Berat zona dinding geser]
    area_fill: [A_f, m², Area of fill over the walls, Luas timbunan di atas dinding geser]
    x_fill: [x_f, m, Centroid of that fill, Titik berat timbunan tersebut]
    w_fill: [W_f, kN/m, Weight of fill over the walls, Berat timbunan di atas dinding geser]
    area_water: [A_w, m², Area of water over the walls, Luas genangan di atas dinding geser]
    x_water: [x_wa, m, Centroid of that water, Titik berat genangan tersebut]
    w_water: [W_w, kN/m, Weight of water over the walls, Berat genangan di atas dinding geser]
    w: [W, kN/m, Total weight, Berat total]
    x_w: [x_W, m, Distance of the weight from the toe, Jarak gaya berat dari kaki]
    n: [N, kN/m, Vertical resultant, Gaya resultan vertikal]
    x_n: [x_N, m, Distance of the resultant from the toe, Jarak gaya resultan dari kaki]
    u_tip: [u, kPa, Pore pressure at the tips, Tekanan air pori di ujung kolom]
    uplift: [U, kN/m, Uplift, Gaya angkat hidrostatik]
    n_eff: [N′, kN/m, Effective resultant, Gaya resultan efektif]
    x_n_eff: [x_N′, m, Distance of the effective resultant from the toe, Jarak gaya resultan efektif dari kaki]
    q_toe: [q_toe, kPa, Pressure under the toe of the walls, Tekanan pada kaki dinding geser]
    wall_thickness_share: [k_b, "", Effective thickness of a wall over the diameter, Tebal efektif dinding dibagi diameter]
    b_min: [b_min, m, Effective thickness of a wall, Lebar minimum efektif dinding geser]
    sigma_v: [σ_v, kPa, Total vertical stress at the tips, Tegangan vertikal total di ujung kolom]
    sigma_v_eff: [σ′_v, kPa, Effective vertical stress at the tips, Tegangan vertikal efektif di ujung kolom]
    phi_m_tip: [φ′_m, °, Mobilised friction angle under the tips, Sudut geser termobilisasi di bawah ujung kolom]
    c_m_tip: [c_m, kPa, Mobilised cohesion under the tips, Kohesi termobilisasi di bawah ujung kolom]
    n_q: [N_q, "", Bearing factor for overburden, Faktor daya dukung beban tanah]
    n_gamma: [N_γ, "", Bearing factor for weight, Faktor daya dukung berat tanah]
    n_c: [N_c, "", Bearing factor for cohesion, Faktor daya dukung kohesi]
    gamma_below: [γ′, kN/m³, Effective unit weight under the tips, Berat isi efektif di bawah ujung kolom]
    q_bearing: ["q_a,b", kPa, Allowable bearing pressure, Daya dukung izin]
    c_m_tip_weak: ["c_m,2", kPa, Mobilised cohesion of the weaker layer below, Kohesi termobilisasi lapisan lemah di bawahnya]
    q_toe_weak: ["q_toe,2", kPa, Toe pressure on the weaker layer, Tekanan kaki pada lapisan lemah]
    q_bearing_weak: ["q_a,2", kPa, Allowable bearing of the weaker layer, Daya dukung izin lapisan lemah]
    k_0: [K_0, "", Coefficient at rest, Koefisien tekanan tanah diam]
    sigma_h: [σ_h, kPa, Confining pressure at the toe, Tekanan tanah lateral pada kaki]
    q_crushing: ["q_a,c", kPa, Allowable pressure against crushing, Tekanan izin terhadap hancurnya dinding]
    tau_v: [τ_v, kPa, Shear on vertical planes, Tegangan geser pada bidang vertikal]
    tau_allow: [τ_a, kPa, Allowable shear on vertical planes, Tegangan geser izin pada bidang vertikal]
    sigma_difference: [Δσ_v, kPa, Vertical stress behind the walls less that in front, Selisih tegangan vertikal sisi aktif dan pasif]
    h_e: [H_e, m, Thickness of the soil that extrudes, Tebal lapisan yang ditinjau terhadap ekstrusi]
    c_e: [c_e, kPa, Strength of the soil that extrudes, Kuat geser lapisan yang ditinjau terhadap ekstrusi]
    extrusion_denominator: [λ, 1/m, Denominator of Eq. 35, Penyebut Pers. 35]
    wall_clear_max: ["s_cl,max", m, Largest clear spacing against extrusion, Jarak bersih maksimum terhadap ekstrusi]
  flags:
    block_overturns: [The resultant falls outside the block, Resultan jatuh di luar blok]
    extrusion_unlimited: [Extrusion sets no limit, Ekstrusi tidak membatasi jarak]

- part: plate
  exists: has_columns
  values:
    plate_spacing: [s, m, Spacing of the columns in a row, Spasi kolom dalam satu baris]
    column_unit_weight: [γ_dm, kN/m³, Unit weight of a column, Berat isi kolom]
    plate_ea: [EA, kN/m, Axial stiffness of the equivalent plate, Kekakuan aksial pelat ekuivalen]
    plate_ei: [EI, kN·m²/m, Bending stiffness of the equivalent plate, Kekakuan lentur pelat ekuivalen]
    plate_w: [w, kN/m/m, Weight of the equivalent plate, Berat pelat ekuivalen]

- part: chemistry
  exists: has_columns
  values:
    treated_temperature: [T_min, °C, Lowest temperature of the treated soil, Temperatur terendah tanah yang diperbaiki]
    treated_ph: [pH_min, "", Lowest pH of the treated soil, pH terendah tanah yang diperbaiki]
    treated_sulfate: ["SO_4,max", ppm, Highest sulfate in the treated soil, Sulfat tertinggi tanah yang diperbaiki]

- part: untreated
  values:
    settlement_untreated: [S_0, m, Primary settlement with no columns, Penurunan primer tanpa kolom, layer, bare]
    settlement_hand: [S_h, m, Primary settlement from the designer's sublayers, Penurunan primer dengan sublapisan perencana]
- part: with_creep
  exists: has_columns
  values:
    h_dm: [h_dm, m, Treated thickness, Tebal yang diperbaiki, layer]
    compression_soil: [S_q, m, Compression of the soil alone under q, Pemampatan tanah asli akibat q, layer]
    m_soil: [M_s, kPa, Modulus of the soil, Modulus tanah, layer]
    m_comp: [M_c, kPa, Composite modulus, Modulus komposit, layer]
    settlement_treated: [ΔH_dm, m, Compression of the treated zone, Kompresi zona yang diperbaiki, layer, bare]
    mean_width: [W, m, Mean width of the embankment, Lebar rata-rata timbunan]
    settlement_below: [S_b, m, Settlement below the tips, Penurunan di bawah ujung kolom, layer, bare]
- part: with_creep
  values:
    settlement_preload: [S_pre, m, Settlement left by the temporary surcharge, Penurunan tambahan akibat beban sementara]
    settlement_primary: [S_p, m, Primary settlement, Penurunan primer]
    settlement_creep: [S_α, m, Creep over the design life, Penurunan rangkak selama umur rencana]
    settlement_total: [S_tot, m, Total settlement, Penurunan total, placed]

- part: drains
  exists: has_drains
  values:
    drain_diameter: [d_w, m, Equivalent diameter of a drain, Diameter ekuivalen drainase]
    influence_diameter: [D_e, m, Diameter of influence, Diameter pengaruh]
    drain_spacing_ratio: [n, "", Spacing ratio, Rasio spasi]
    drain_factor_soil: [F_n, "", Drain factor for spacing and smear, Faktor hambatan akibat spasi dan zona terganggu]
    drain_factor: [F, "", Drain factor, Faktor hambatan drainase, layer, bare]

- part: opening
  values:
    settlement_at_opening: [S_c, m, Settlement on opening day, Penurunan saat jalan dibuka, placed]
    settlement_after_year: [S_c+1, m, Settlement a year after opening, Penurunan setahun setelah jalan dibuka, placed]
    settlement_share: [(s/s_tot), "", Share settled during construction, Bagian penurunan selama konstruksi, placed]
    settlement_rate: [v, mm/year, Settlement in the first year after opening, Kecepatan penurunan setelah konstruksi, placed]
    settlement_residual: [S_r, m, Settlement after opening, Penurunan sisa setelah jalan dibuka, placed]
    settlement_share_slow: [(s/s_tot)′, "", Share settled with slow filling, Bagian penurunan bila penimbunan lambat, placed]
    settlement_rate_slow: [v′, mm/year, Rate with slow filling, Kecepatan penurunan bila penimbunan lambat, placed]
- part: opening
  exists: has_preload
  values:
    preload_ratio: [r_pre, "", Temporary over permanent load, Rasio beban sementara terhadap beban permanen]
    preload_degree: [U_pre, "", Consolidation when the surcharge is removed, Derajat konsolidasi saat beban sementara dibongkar]
- part: comparison
  values:
    t90: [t_90, days, Time to 90 % of primary settlement, Waktu mencapai 90 % penurunan primer]
    t90_by_spacing: [t_90, days, Time to 90 % against the drains' spacing, Waktu mencapai 90 % menurut spasi drainase]
    t90_untreated: ["t_90,0", days, Time to 90 % with no treatment, Waktu mencapai 90 % tanpa perbaikan]
- part: sinking
  values:
    settlement_sunk: [S_k, m, Fill that sinks, Timbunan yang terbenam]
    sunk_load: [q_k, kPa, Net weight of the sunk fill, Berat bersih timbunan yang terbenam]
    placed_height: [H_p, m, Height of fill to place, Tinggi timbunan pelaksanaan]

- part: static
  values:
    off_road_load: [q_b, kPa, Off-road load on the berm, Beban di luar jalan pada berm]
    fs_slope: [FS, "", Factor of safety of deep surfaces, Faktor keamanan bidang gelincir dalam, placed]
    fs_face: [FS_f, "", Factor of safety of the face, Faktor keamanan muka lereng]
    fs_slope_uncracked: [FS_nc, "", Factor of deep surfaces with no crack, Faktor keamanan bidang dalam tanpa retak, placed]
    fs_face_uncracked: ["FS_f,nc", "", Factor of the face with no crack, Faktor keamanan muka lereng tanpa retak]
- part: static
  exists: has_slip_surface
  values:
    fs_given: [FS_d, "", Factor of safety of the designer's surface, Faktor keamanan bidang gelincir perencana]
    fs_given_excess: [δ, "%", How much lower our critical surface is, Selisih bidang kritis di bawah bidang perencana]
- part: second_opinions
  values:
    fs_circular: [FS_c, "", Factor of safety of the critical circle, Faktor keamanan lingkaran kritis]
    fs_bishop: [FS_B, "", Bishop's factor on the critical circle, Faktor keamanan Bishop pada lingkaran kritis]
    fs_untreated: [FS_0, "", Factor of safety with no treatment, Faktor keamanan tanpa perbaikan]
- part: stages
  exists: has_stages
  values:
    fs_stage: [FS_t, "", Factor of safety during filling, Faktor keamanan selama penimbunan, stage, bare, placed]
    fs_stage_uncracked: ["FS_t,nc", "", Factor during filling with no crack, Faktor keamanan selama penimbunan tanpa retak, placed]
- part: height_in_one_go
  values:
    height_one_go: [H_max, m, Greatest height that can be placed in one go, Tinggi terbesar yang dapat ditimbun sekaligus]

- part: coefficient
  values:
    f_pga: [F_PGA, "", Site amplification, Faktor amplifikasi situs]
    f_pga_layers: ["F_PGA,L", "", Amplification that the layers call for, Faktor amplifikasi menurut lapisan tanah]
    kh_share: [r_h, "", Share of the surface acceleration, Bagian dari percepatan permukaan]
    kh_layers: ["k_h,L", "", Seismic coefficient that the layers call for, Koefisien gempa menurut lapisan tanah]
    kh_derived: ["k_h,PGA", "", Seismic coefficient from the PGA, Koefisien gempa dari PGA]
    kh: [k_h, "", Seismic coefficient, Koefisien gempa horizontal]
  flags:
    seismic_waived: [The earthquake check is waived, Pemeriksaan gempa dikecualikan]
    has_f_pga: [An amplification could be derived, Faktor amplifikasi dapat ditentukan]
    needs_site_study: [The layers are class SF and no k_h is given, Lapisan termasuk kelas SF dan k_h tidak diberikan]
- part: seismic
  values:
    fs_seismic: [FS_e, "", Factor of safety in an earthquake, Faktor keamanan saat gempa, placed]
    fs_seismic_uncracked: ["FS_e,nc", "", Factor in an earthquake with no crack, Faktor keamanan saat gempa tanpa retak, placed]
    fs_level_ground: ["FS_e,∞", "", Factor of level ground in an earthquake, Faktor keamanan tanah datar saat gempa]
- part: critical_coefficient
  values:
    kh_critical: [k_y, "", Seismic coefficient at which the factor is 1, Koefisien gempa saat faktor keamanan 1]

- part: investigation
  values:
    vs_mean: ["v_s,30", m/s, Mean shear-wave velocity, Kecepatan gelombang geser rata-rata]
    n_mean: [N_30, "", Mean SPT N, N-SPT rata-rata]
    su_mean: ["s_u,30", kPa, Mean undrained strength, Kuat geser tak terdrainase rata-rata]
    site_class: ["", "", Site class of the layers, Kelas situs menurut lapisan, text]
    consistency: ["", "", Consistency, Konsistensi, layer, text]
    uscs: ["", "", USCS class, Klasifikasi USCS, layer, text]
    aashto: ["", "", AASHTO group, Kelompok AASHTO, layer, text]
    soft_thickness: [h_soft, m, Thickness of soft soil, Tebal tanah lunak]
    point_depth: [z_p, m, Depth of the nearest point, Kedalaman titik terdekat]
    depth_required: [z_req, m, "Required depth, on the whole base width", Kedalaman yang disyaratkan menurut lebar dasar]
    depth_required_least: ["z_req,s", m, "Required depth, on one slope's width", Kedalaman yang disyaratkan menurut lebar satu lereng]
    strength_optimism: [r_s, "", Design strength over that which the tests allow, Kuat geser rencana dibagi batas menurut hasil uji]
  flags:
    site_class_confirmed: [The layers confirm their site class, Lapisan memastikan kelas situsnya]
    point_ends_firm: [The nearest point ends in hard ground, Titik terdekat berakhir di tanah keras]
    has_tested_layers: [A layer has an SPT or cone reading, Ada lapisan dengan hasil SPT atau sondir]

- part: project
  values:
    point_gap: [L_max, m, Widest gap between points, Jarak terlebar antartitik]
    point_distance: [L_s, m, Farthest that a section is from a point, Jarak terjauh penampang ke titik]
    lab_tests_declared: [n_lab, "", Laboratory tests declared, Pengujian laboratorium yang dinyatakan]
    lab_tests_required: ["n_lab,req", "", Laboratory tests listed, Pengujian laboratorium dalam pedoman]
    desk_study_declared: [n_desk, "", Desk-study sources declared, Sumber studi meja yang dinyatakan]
    desk_study_required: ["n_desk,req", "", Desk-study sources listed, Sumber studi meja dalam pedoman]
    test_ages_declared: [n_t, "", Required test ages declared, Umur uji wajib yang dinyatakan]
    test_ages_required: ["n_t,req", "", Test ages required, Umur uji yang disyaratkan]
  flags:
    lab_tests_absent: [Some laboratory tests are not declared, Ada pengujian laboratorium yang tidak dinyatakan]
    desk_study_absent: [Some sources are not declared, Ada sumber yang tidak dinyatakan]
    test_ages_absent: [Some test ages are not declared, Ada umur uji yang tidak dinyatakan]
