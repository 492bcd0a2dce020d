"""Example 2 of Griffiths and Lane by xslope's strength reduction, to a tolerance as wide as Kokoh's bounds may be."""

import json
import os
import tempfile
import time

os.environ |= {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1", "NUMBA_NUM_THREADS": "1", "MPLBACKEND": "Agg"}

from shapely.geometry import Polygon
from xslope import fem, mesh
from xslope.fileio import default_template_path, load_slope_data, save_slope_data_to_xlsx

model = {"unit_system": "si", "gamma_water": 9.81, "tcrack_depth": 0.0, "tcrack_water": 0.0, "k_seismic": 0.0}
model["materials"] = [
    {"name": "clay", "gamma": 20, "option": "mc", "c": 10, "phi": 20, "u": "none", "E": 1e5, "nu": 0.3}
]
model["polygons"] = [{"mat_id": 0, "polygon": Polygon([(0, 10), (12, 10), (32, 0), (52, 0), (52, -5), (0, -5)])}]
model["circles"] = [{"Xo": 28, "Yo": 22, "Depth": 0}]
with tempfile.TemporaryDirectory() as folder:
    save_slope_data_to_xlsx(model, f"{folder}/slope.xlsx", template=default_template_path())
    slope = load_slope_data(f"{folder}/slope.xlsx")

started = time.process_time()
triangles = mesh.build_mesh_from_polygons(mesh.get_material_polygons(slope), 1.5, "tri6")
found = fem.solve_ssrm(fem.build_fem_data(slope, triangles), tolerance=0.05, capture_failure_state=False)
seconds = time.process_time() - started
print(json.dumps({"factor": found["FS"], "triangles": len(triangles["elements"]), "seconds": seconds}))
