"""Writes this folder's drawing, logs and laboratory summary. The road and all its figures are made up."""

from itertools import pairwise
from math import sin
from pathlib import Path

import ezdxf

FOLDER = Path(__file__).parent


def clay_depth(station):
    return 6.5 + 2.2 * sin(station / 420 + 0.3)


def sheet(stations):
    """As a draughtsman leaves it: in millimetres, heights doubled, loose lines, a block, hatching and texts."""
    drawing = ezdxf.new("R2010", units=4)
    space, frame = drawing.modelspace(), drawing.blocks.new("KISI")
    frame.add_line((-30_000, 0), (30_000, 0), dxfattribs={"layer": "KISI"})
    frame.add_line((0, 0), (0, 17_000), dxfattribs={"layer": "AS"})
    space.add_text("POTONGAN MELINTANG, SKALA H 1:200 V 1:100", height=1500).set_placement((-30_000, 26_000))
    for number, station in enumerate(stations):
        left, base, level = 75_000 * (number % 3), -30_000 * (number // 3), 12 + 0.3 * sin(station / 300)
        height = 2.7 - 0.25 * sin(station / 420)

        def place(x, y, left=left, base=base):
            return round(left + 1000 * x), round(base + 2000 * (y - 9))

        ground = [place(x, level - 0.012 * x) for x in (-28, -15, 0, 15, 28)]
        toes = -(7 + 2 * height) / 1.024, (7 + 2 * height) / 0.976
        top = [(-7, level + height), (0, level + height + 0.14), (7, level + height)]
        design = [
            place(*point) for point in ((toes[0], level - 0.012 * toes[0]), *top, (toes[1], level - 0.012 * toes[1]))
        ]
        for ends in pairwise(ground):
            space.add_line(*ends, dxfattribs={"layer": "TANAH ASLI"})
        space.add_lwpolyline(design, dxfattribs={"layer": "RENCANA"})
        space.add_hatch(color=9, dxfattribs={"layer": "ARSIRAN"}).paths.add_polyline_path(design)
        space.add_blockref("KISI", (left, base))
        space.add_text("BIDANG PERSAMAAN +9.00", height=700).set_placement((left - 30_000, base + 300))
        space.add_text(f"STA {station // 1000}+{station % 1000:03}", height=1000).set_placement(
            (left - 3000, base - 2500)
        )
    return drawing


def table(name, station, head, rows):
    lines = [f"Titik;{name}", f"STA;{station // 1000}+{station % 1000:03}", *head, *rows]
    return "\n".join(lines).replace(".", ",") + "\n"


def borehole(name, station):
    def row(depth):
        if depth < 1.5:
            return f"{depth};5;Lempung, cokelat, teguh"
        return (
            f"{depth};3;Lempung, abu-abu, lunak"
            if depth < clay_depth(station)
            else f"{depth};{36 + round(depth) // 3};Pasir, padat"
        )

    head = ["MAT (m);0.8", "Kedalaman (m);N-SPT;Deskripsi"]
    return table(name, station, head, map(row, (0.75 + 1.5 * n for n in range(21))))


def sondir(name, station):
    def row(depth):
        cone = (
            6
            if depth < 1.5
            else 3
            if depth < clay_depth(station)
            else min(130 + 25 * (depth - clay_depth(station)), 240)
        )
        return f"{depth:.1f};{cone:.0f};{cone * (1.4 if cone < 10 else 1.08):.1f}"

    head = ["Kedalaman;Perlawanan Konus;Jumlah Perlawanan", "(m);(kg/cm2);(kg/cm2)"]
    return table(name, station, head, map(row, (0.2 * n for n in range(1, round(5 * clay_depth(station)) + 35))))


def summary(names):
    rows = [
        "REKAPITULASI HASIL UJI LABORATORIUM (data rekaan)",
        "Titik;Kedalaman;Kadar air;Berat isi;Angka pori;LL;PL;Cc;Cr;Pc;Cv;qu",
        ";(m);(%);(gr/cm3);;(%);(%);;;(kg/cm2);(cm2/det);(kg/cm2)",
    ]
    for number, name in enumerate(names):
        wet = 1 + 0.03 * sin(number)
        figures = f"{46 * wet:.1f};1.72;{1.25 * wet:.2f};72;31;{0.36 * wet:.2f};0.05;1.3;1.6e-3;{0.66 / wet:.2f}"
        rows.append(f"{name};0.5 - 1.0;{figures}")
        for top, pressure in ((2.0, 0.58), (3.5, 0.62)):
            figures = (
                f"{72 * wet:.1f};1.54;{1.95 * wet:.2f};80;33;{0.68 * wet:.2f};0.09;{pressure};9e-4;{0.39 / wet:.2f}"
            )
            rows.append(f";{top} - {top + 0.5};{figures}")
    return "\n".join(rows).replace(".", ",") + "\n"


def site(boreholes, sondirs):
    files = {f"BH-{n}.csv": borehole(f"BH-{n}", at) for n, at in enumerate(boreholes, 1)}
    files |= {f"S-{n}.csv": sondir(f"S-{n}", at) for n, at in enumerate(sondirs, 1)}
    return files | {"laboratorium.csv": summary(f"BH-{n + 1}" for n in range(len(boreholes)))}


if __name__ == "__main__":
    sheet(range(0, 2001, 200)).saveas(FOLDER / "potongan.dxf")
    (FOLDER / "tanah").mkdir(exist_ok=True)
    for file, text in site(range(0, 2001, 200), range(300, 2000, 700)).items():
        (FOLDER / "tanah" / file).write_text(text, encoding="utf-8")
