"""These limits on size are each far above real use. What passes one is refused before any work is done."""

FILE_BYTES = 20_000_000
UNPACKED_BYTES = 100_000_000
REPORT_BYTES = 500_000_000
"""This limits a PDF that is given to `kokoh verify`, and the files inside it."""
READER_BYTES = 2_000_000_000
READER_SECONDS = 120
"""These limit the address space and the processor time for reading one drawing, .xls or .ods."""
DRAWING_PARTS = 500_000
"""This limits the entities of a drawing, counting those that blocks repeat."""
ARCHIVE_PARTS = 20_000
"""This limits the files in a designer's model, which saves several for each analysis and time step."""
XML_BYTES = 20_000_000
XML_NODES = 500_000
XML_DEPTH = 50
"""These limit an XML document once it is unpacked. Its nodes are the elements and attributes that are kept."""
MODEL_ANALYSES = 100
MODEL_EDGES = 1_000
PROJECT_EDGES = 10_000
"""These limit the straight pieces of the boundaries between materials, in one analysis and in all of a model's."""
MODEL_ITEMS = 200
"""This limits the loads of one analysis, and its reinforcement."""
NESTING = 20
NODES = 1_000_000
"""This limits the values in a YAML or JSON file, counting those that aliases repeat."""
ITEMS = 5_000
"""This limits the items in one list or mapping of such a file."""
CELLS = 1_000_000
ROWS = 50_000
COLUMNS = 200
SECTIONS = 2_000
LAYERS = 100
STAGES = 100
POINTS = 5_000
SURFACE_POINTS = 200
LINE_POINTS = 500
SECTION_POINTS = 3_000
"""This limits the points on all the lines of one section together."""
LINE_EXTENT = 5_000
"""The lines of one section may cover this many metres across, and as many from the lowest point to the highest."""
LOADS = 30
REINFORCEMENT_LAYERS = 40
ZONES = 10
PILE_GROUPS = 10
PILE_ROWS = 2_000
"""This limits the rows of one group."""
RETAINING_WALLS = 6
PLATES = 20
READINGS = 3_000
CORES = 2_000
FILES = 200
CLAIMS = 300
EVIDENCE = 300
TEXT_LENGTH = 300
PROBLEMS = 200
"""One answer lists at most this many errors."""

# Release 0.2.3 had these names here, and programs may still import them.
SHEETS = REINFORCEMENT_LAYERS
