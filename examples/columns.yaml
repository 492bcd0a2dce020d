# An embankment on soil-cement columns that meets every rule, over all topics. The site and its figures are made up.
format: 1
project:
  name: Jalan akses pelabuhan, paket 2
  road_class: I
  repair_cost: greater
  uncertainty: low
  construction_period: 10 bulan
  max_settlement: 10 cm
  max_residual_settlement: 10 cm
  investigation:
    files: [site/BH-1.csv, site/S-1.csv]
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, organic_content, fibre_content, ph,
                chloride_sulfide, conductivity, triaxial_uu, ucs, consolidation, crs, rowe_cell]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, other_maps, earlier_reports, nearby_works]
  mix: {cement: portland, water_cement_ratio: 1.0, curing_temperature: 21, test_ages: [7, 28]}
sections:
  - id: P-1
    station: 12+350
    embankment:
      height: 5.0
      crest_width: 24
      side_slope: 1V:2H
      surcharge: 15
      fill: {unit_weight: 18.5, friction_angle: 30, cohesion: 10}
      stages:
        - {start: 0, end: 60, height: 5.0}
    ground:
      water_table: 1.0
      layers:
        - name: Lempung permukaan
          soil: lempung
          thickness: 1.5
          unit_weight: 1,73 t/m3
          undrained_strength: 0,35 kg/cm2
          constrained_modulus: 3500
          preconsolidation_pressure: 140
          cv: 6
          spt_n: 5
          ph: 6.4
          sulfate: 400
          temperature: 27
        - name: Lempung laut lunak
          soil: lempung
          thickness: 6.5
          unit_weight: 1,52 t/m3
          undrained_strength: 17
          strength_gradient: 1.0
          void_ratio: 2.0
          compression_index: 0.75
          recompression_index: 0.10
          ocr: 1.9
          cv: 5,7e-4 cm2/det
          spt_n: 2
          liquid_limit: 78
          plasticity_index: 46
          water_content: 74
          fines: 92
          ph: 6.8
          sulfate: 1200
          temperature: 27
        - {name: Pasir padat, soil: pasir, thickness: 22, unit_weight: 20, friction_angle: 36, spt_n: 42}
    columns:
      mixing: basah
      strength: 950
      curing_time: 60
      strength_cov: 0.5
      exceedance_probability: 0.8
      depth: 8.0
      diameter: 1.0
      centre: {pattern: square, spacing: 1.9}
      walls: {width: 9, overlap_ratio: 0.3, spacing: 3.0}
    evidence:
      ground.layers[1]: Uji triaksial UU dan konsolidasi pada tiga contoh dari BH-1
    seismic: {pga: 0.1, site_class: SE}
