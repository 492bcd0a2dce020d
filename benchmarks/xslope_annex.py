"""The annex's section in xslope. Only its two searches are timed, not its imports or the building of its model."""

import json
import os
import tempfile
import time

os.environ |= {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1", "MPLBACKEND": "Agg"}

from shapely.geometry import Polygon
from xslope import search
from xslope.fileio import default_template_path, load_slope_data, save_slope_data_to_xlsx

XS = [-40, 0, 7.8, 31.8, 39.6, 80]
SOILS = [
    ("fill", 19.6, 0, 35),
    ("clay", 14.1, 16.8, 0),
    ("sand", 20.4, 0, 37),
    ("wall", 14.1, 81.6, 0),
    ("mid", 14.1, 27.8, 0),
]
START = [(-9.0, 0.0), (-0.5, -7.0), (4.0, -7.55), (8.0, -7.55), (12.0, -7.4), (19.5, 0.0), (22.5, 5.2)]
"""It needs a surface to start from: a wedge along the base of the clay."""

zones = [
    (soil, [(a, 0), (b, 0), (b, -7.6), (a, -7.6)]) for soil, a, b in zip([1, 3, 4, 3, 1], XS, XS[1:], strict=False)
]
zones += [
    (0, [(0, 0), (7.8, 5.2), (31.8, 5.2), (39.6, 0), (31.8, 0), (7.8, 0)]),
    (2, [*((x, -7.6) for x in XS), (80, -20), (-40, -20)]),
]
model = {"unit_system": "si", "gamma_water": 9.81, "tcrack_depth": 0.0, "tcrack_water": 0.0, "k_seismic": 0.0}
model["materials"] = [
    {"name": n, "gamma": g, "option": "mc", "c": c, "phi": phi, "u": "piezo" if n == "sand" else "none"}
    for n, g, c, phi in SOILS
]
model["polygons"] = [{"mat_id": soil, "polygon": Polygon(corners)} for soil, corners in zones]
model |= {"piezo_line": [(-40, -0.9), (80, -0.9)], "circles": [{"Xo": 3.9, "Yo": 10.4, "Depth": -7.6}]}
model |= {"dloads": [[{"X": x, "Y": 5.2, "Normal": 10.0} for x in (7.8, 31.8)]], "dload_dirs": ["vertical"]}
with tempfile.TemporaryDirectory() as folder:
    save_slope_data_to_xlsx(model, f"{folder}/annex.xlsx", template=default_template_path())
    circular, other = (load_slope_data(f"{folder}/annex.xlsx") for _ in range(2))
other |= {"circular": False, "circles": [], "non_circ": [{"X": x, "Y": y, "Movement": "Free"} for x, y in START]}

started = time.process_time()
found = {"circle": search.circular_search(circular, "spencer", num_slices=40, tangent_depth=(-14.0, -2.0))[0][0]["FS"]}
found["other"] = search.noncircular_search(other, "spencer", diagnostic=False, num_slices=40)[0][0]["FS"]
print(json.dumps(found | {"seconds": time.process_time() - started}))
