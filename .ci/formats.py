"""Holds Isoblade's DXF and VTK to independent programs: ezdxf and meshio.

Usage: formats.py ISOBLADE [DRAWINGS], in an empty folder.
"""

import json
import math
import random
import subprocess
import sys

import ezdxf
import meshio
import numpy as np


def isoblade(*args):
    done = subprocess.run([sys.argv[1], *args], capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    return done.stdout


def area_and_center(points):
    x, y = np.asarray(points)[:, :2].T
    x0, y0 = x[0], y[0]
    x, y = x - x0, y - y0
    cross = x * np.roll(y, -1) - np.roll(x, -1) * y
    if cross.sum() == 0:
        return 0, (x0, y0)
    center = [((c + np.roll(c, -1)) * cross).sum() / (3 * cross.sum()) for c in (x, y)]
    return cross.sum() / 2, (center[0] + x0, center[1] + y0)


def add_hole(layout, kind, rng):
    """One closed wall within a distance of 1 of the origin. Gives its entities in order."""
    side = rng.choice([1, -1])
    back = {"extrusion": (0, 0, side)}
    ring = [
        (rng.uniform(0.5, 0.7) * math.cos(t), rng.uniform(0.5, 0.7) * math.sin(t))
        for t in np.linspace(0, 2 * math.pi, 7)[:-1]
    ]
    bulged = [(x, y, rng.uniform(-0.2, 0.4)) for x, y in ring]
    if kind == 0:
        return [layout.add_circle((0.2, 0.1), 0.5, back)]
    if kind == 1:
        return [layout.add_ellipse((0.1, 0.2), (0.5, 0.3), 0.4, dxfattribs=back)]
    if kind == 2:
        return [layout.add_lwpolyline(bulged, format="xyb", close=True, dxfattribs=back)]
    if kind == 3:
        return [layout.add_polyline2d(bulged, format="xyb", close=True, dxfattribs=back)]
    if kind == 4:
        return [layout.add_polyline3d([(x, y, 2) for x, y in ring], close=True)]
    if kind == 5:
        weights = [rng.uniform(0.5, 2) for _ in range(7)]
        return [layout.add_rational_spline(ring + ring[:1], weights, degree=rng.choice([2, 3, 5]))]
    if kind == 6:
        spline = layout.add_spline()
        spline.set_closed([(x, y, 0) for x, y in ring])
        return [spline]
    if kind == 7:
        piece = layout.add_arc((0.1, 0.2), 0.6, rng.uniform(180, 300), rng.uniform(60, 150), dxfattribs=back)
    elif kind == 8:
        piece = layout.add_ellipse((0.1, 0), (0.5, 0.4), 0.6, 5, rng.uniform(1, 3), back)
    else:
        piece = layout.add_spline(ring[:5])
        piece.dxf.start_tangent, piece.dxf.end_tangent = (0, 1, 0), (0.8, -0.6, 0)
    ends = flattened(piece)
    return [piece, layout.add_line(ends[0], ends[-1])]


def flattened(entity):
    if entity.dxftype() == "SPLINE":
        return list(entity.construction_tool().approximate(3000))
    if entity.dxftype() in ("ARC", "CIRCLE", "ELLIPSE"):
        return list(entity.flattening(1e-6))
    if entity.dxftype() == "LINE":
        return [entity.dxf.start, entity.dxf.end]
    if entity.dxftype() == "POLYLINE" and entity.is_3d_polyline:
        return list(entity.points())
    points = []
    vertices = entity.vertices_in_wcs() if entity.dxftype() == "LWPOLYLINE" else map(entity.ocs().to_wcs, entity.points())
    for start, piece in zip(vertices, entity.virtual_entities()):
        line = flattened(piece)
        points += line if line[0].isclose(start, abs_tol=1e-6) else line[::-1]
    return points


def drawing_is_read_as_ezdxf_draws_it(seed):
    rng = random.Random(seed)
    doc = ezdxf.new(rng.choice(["R2000", "R2010", "R2018"]), units=4)
    space = doc.modelspace()
    space.add_lwpolyline([(-20, -20), (620, -20), (620, 20), (-20, 20)], close=True)
    expected = []
    for index in range(30):
        hole = doc.blocks.new(f"hole{index}", base_point=(0.2, -0.1))
        points = flattened(add_hole(hole, index % 10, rng)[0])
        holder = doc.blocks.new(f"holder{index}")
        for layout, name, at in ((holder, hole.name, 0.3), (space, holder.name, 20 * index)):
            side = rng.choice([1, -1])
            attributes = {axis: rng.choice([1, -1]) * rng.uniform(0.6, 1.6) for axis in ("xscale", "yscale")}
            attributes.update(rotation=rng.uniform(0, 360), extrusion=(0, 0, side))
            insert = layout.add_blockref(name, (side * at, 0.5), attributes)
            points = list(insert.matrix44().transform_vertices(points))
        expected.append(area_and_center([p.xyz for p in points]))
    doc.saveas("drawing.dxf")
    with open("drawing.toml", "w", encoding="utf-8") as case:
        wall = 'temperature = "500 K"\nh = "100 W/m2K"\n'
        case.write(f'[outline]\nfile = "drawing.dxf"\n[material]\nname = "copper"\n[gas]\n{wall}[coolant]\n{wall}')
    passages = json.loads(isoblade("check", "drawing.toml", "--json"))["passages"]
    assert len(passages) == len(expected)
    for index, (read, (area, center)) in enumerate(zip(passages, expected)):
        # CAD programs differ on the length of a fit spline's end tangents.
        tolerance = 1e-2 if index % 10 == 9 else 1e-4
        assert abs(read["area"] * 1e6 / abs(area) - 1) < tolerance, (seed, index, read, area)
        assert math.dist([1e3 * c for c in read["center"]], center) < tolerance, (seed, index, read, center)


def vtk_holds_the_true_cells(result):
    mesh = meshio.read("c3x/field.vtk")
    cells = [cell for block in mesh.cells for cell in block.data]
    areas = np.array([area_and_center(mesh.points[cell])[0] for cell in cells])
    temperature = mesh.point_data["temperature"].ravel()
    assert areas.min() >= 0 and abs(areas.sum() / result["area"] - 1) < 1e-9
    assert {3, 4, 5} <= {len(cell) for cell in cells}
    mean = np.dot(areas, [temperature[cell].mean() for cell in cells]) / areas.sum()
    assert abs(mean - result["temperature"]["mean"]) < 0.05
    assert abs(temperature.max() - result["temperature"]["max"]) < 0.05
    edges = np.array([edge for cell in cells for edge in zip(cell, np.roll(cell, 1))])
    return mesh.points[edges, :2], temperature[edges]


def isotherms_lie_at_their_level(ends, temperature):
    """An isotherm's vertices lie on the cells' edges, along which the temperature is linear."""
    start, along = ends[:, 0], ends[:, 1] - ends[:, 0]
    doc = ezdxf.readfile("c3x/isotherms.dxf")
    assert not doc.audit().has_errors
    assert len(doc.modelspace().query('*[layer=="WALLS"]')) == 11
    lines = doc.modelspace().query('POLYLINE[layer!="WALLS"]')
    assert len(lines) > 10
    for line in lines:
        place = np.array(line.vertices[len(line) // 2].dxf.location.xyz[:2]) / 1e3
        share = np.clip(((place - start) * along).sum(axis=1) / ((along**2).sum(axis=1) + 1e-30), 0, 1)
        edge = np.linalg.norm(start + share[:, None] * along - place, axis=1).argmin()
        found = np.interp(share[edge], [0, 1], temperature[edge])
        assert abs(found - float(line.dxf.layer.split("_")[1])) < 0.1, (line.dxf.layer, found)


for number in range(int(sys.argv[2]) if len(sys.argv) > 2 else 5):
    drawing_is_read_as_ezdxf_draws_it(number)
isoblade("new", "c3x/run145")
isotherms_lie_at_their_level(*vtk_holds_the_true_cells(json.loads(isoblade("solve", "run145.toml", "--json", "--out", "c3x"))))
print("DXF and VTK agree with ezdxf and meshio")
