"""Drawings as a draughtsman makes them. Every section is the same fill on the same sloping ground."""

import io
from itertools import pairwise

import ezdxf

GROUND = ((-25, 10.5), (0, 10), (25, 9))
DESIGN = ((-12.5, 10.25), (-6, 13.5), (6, 13.5), (14.13, 9.435))


def drawing(stations=(100,), unit=1, stretch=1, scale=True, datum=True, layers=("TANAH ASLI", "RENCANA"), **how):
    document = ezdxf.new("R2010", units=how.get("declared", 0))
    space = document.modelspace()
    if stretch != 1 and scale:
        space.add_mtext(f"SKALA H = 1 : {100 * stretch}\\PV = 1 : 100").set_location((0, 90 * unit))
    for number, station in enumerate(stations):
        corner = (300 + 70 * (number % 4)) * unit, (40 - 30 * (number // 4)) * unit
        holder = document.blocks.new(f"P{number}") if how.get("blocks") else space

        origin = (0, 0) if how.get("blocks") else corner

        def at(x, y, origin=origin):
            return origin[0] + x * unit, origin[1] + (y - 6) * unit * stretch

        for layer, points in zip(layers, (GROUND, DESIGN), strict=True):
            if how.get("loose"):
                # Backwards, and each ending a few millimetres short of the next.
                for first, second in reversed(list(pairwise(points))):
                    holder.add_line(at(second[0] - 0.004, second[1]), at(*first), dxfattribs={"layer": layer})
            else:
                holder.add_lwpolyline([at(*point) for point in points], dxfattribs={"layer": layer})
        holder.add_hatch(dxfattribs={"layer": layers[1]}).paths.add_polyline_path([at(*point) for point in DESIGN])
        holder.add_text("Timbunan pilihan", height=0.4 * unit, dxfattribs={"layer": layers[1]}).set_placement(at(0, 12))
        holder.add_line(at(0, 6), at(0, 15), dxfattribs={"layer": "CL"})
        holder.add_line(at(-26, 6), at(26, 6), dxfattribs={"layer": "GRID"})
        if datum:
            holder.add_text("DATUM +6,00", height=0.4 * unit).set_placement(at(-26, 6.1))
        holder.add_text(f"STA. {station // 1000}+{station % 1000:03}", height=0.6 * unit).set_placement(at(-2, 5))
        if how.get("blocks"):
            space.add_blockref(f"P{number}", corner)
    return saved(document, how.get("form", "asc"))


def saved(document, form="asc"):
    document.write(stream := io.BytesIO() if form == "bin" else io.StringIO(), form)
    return stream.getvalue() if form == "bin" else stream.getvalue().encode()
