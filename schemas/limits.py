"""Limits on size. Each is far above real use, and what passes one is refused before any work is done."""

FILE_BYTES = 20_000_000
UNPACKED_BYTES = 100_000_000
REPORT_BYTES = 500_000_000
"""A PDF given to `kokoh verify`, and the files inside it."""
READER_BYTES = 2_000_000_000
READER_SECONDS = 120
"""Address space and processor time for reading one drawing, .xls or .ods."""
DRAWING_PARTS = 500_000
"""Entities of a drawing, counting those that blocks repeat."""
NESTING = 20
NODES = 1_000_000
"""Values in a YAML or JSON file, counting those that aliases repeat."""
ITEMS = 5_000
"""In one list or mapping of such a file."""
CELLS = 1_000_000
ROWS = 50_000
COLUMNS = 200
SECTIONS = 2_000
LAYERS = 100
STAGES = 30
POINTS = 5_000
SURFACE_POINTS = 200
LINE_POINTS = 500
SECTION_POINTS = 3_000
"""On all the lines of one section."""
LINE_EXTENT = 5_000
"""Metres across, or from the lowest point to the highest, that the lines of one section may cover."""
LOADS = 30
SHEETS = 40
ZONES = 10
PLATES = 20
READINGS = 3_000
CORES = 2_000
FILES = 200
TEXT_LENGTH = 300
PROBLEMS = 200
"""Errors listed in one answer."""
