"""Writes extremes.jsonl: circles on layered ground at the edges of the stated range, to 60 digits.

It shares no method with the library: Love's stress function, one linear system for all layers, and direct
integration of the Bessel functions. Usage: python3 extremes.py > extremes.jsonl (needs mpmath; takes minutes).
"""
import json
from functools import cache

from mpmath import besselj, exp, lu_solve, matrix, mp, mpf, pi
from mpmath.calculus.quadrature import GaussLegendre

mp.dps = 60
RULE = GaussLegendre(mp).calc_nodes(3, mp.prec)


def rows(k, layer, z):
    """Vertical stress, shear stress, w and u at the depth z within a layer, for each of its four constants."""
    h, modulus, v, _ = layer
    up, down, x, g = (exp(-k * (h - z)) if h else 0), exp(-k * z), k * z, (1 + v) / modulus
    return ([up, down, -(1 - 2 * v - x) * up, (1 - 2 * v + x) * down],
            [up, -down, (2 * v + x) * up, (2 * v - x) * down],
            [-g * up, g * down, g * (2 - 4 * v - x) * up, g * (2 - 4 * v + x) * down],
            [g * up, g * down, g * (1 + x) * up, -g * (1 - x) * down])


def constants(k, layers):
    equations = [({0: rows(k, layers[0], 0)[0]}, 1), ({0: rows(k, layers[0], 0)[1]}, 0)]
    for i, layer in enumerate(layers):
        if not layer[0]:
            equations += [({i: [1, 0, 0, 0]}, 0), ({i: [0, 0, 1, 0]}, 0)]
            continue
        above = rows(k, layer, layer[0])
        if i == len(layers) - 1:
            equations += [({i: above[2]}, 0), ({i: above[1 if layer[3] else 3]}, 0)]
            continue
        below = [[-value for value in row] for row in rows(k, layers[i + 1], 0)]
        equations += [({i: above[q], i + 1: below[q]}, 0) for q in ((0, 2) if layer[3] else range(4))]
        equations += [({i: above[1]}, 0), ({i + 1: below[1]}, 0)] if layer[3] else []
    system = matrix(len(equations))
    for r, (blocks, _) in enumerate(equations):
        for i, row in blocks.items():
            for c in range(4):
                system[r, 4 * i + c] = row[c]
    return lu_solve(system, matrix([side for _, side in equations]))


def response(layers, solve, r, depth):
    """Stress and displacement under a unit circle of unit pressure. On the axis, partial sums are averaged to their limit."""
    i, z = 0, depth
    while layers[i][0] and z > layers[i][0]:
        i, z = i + 1, z - layers[i][0]
    cuts = [mpf(2) ** e for e in range(-44, 1)] + [n * pi / (1 if r == 0 else 2) for n in range(1, 90 if r == 0 else int(16 / depth))]
    sums = [matrix([0, 0])]
    for a, b in zip(cuts, cuts[1:]):
        total = sums[-1].copy()
        for x, weight in RULE:
            k = (a + b + (b - a) * x) / 2
            c, at = solve(k), rows(k, layers[i], z)
            stress, w = (sum(at[q][j] * c[4 * i + j] for j in range(4)) for q in (0, 2))
            total += weight * (b - a) / 2 * besselj(1, k) * besselj(0, k * r) * matrix([stress, w / k])
        sums.append(total)
    last = sums[-40:] if r == 0 else sums[-1:]
    while len(last) > 1:
        last = [(p + q) / 2 for p, q in zip(last, last[1:])]
    return last[0]


def case(layers, points):
    exact = [(mpf(str(h or 0)), mpf(str(e)), mpf(str(v)), smooth) for h, e, v, smooth in layers]
    solve = cache(lambda k: constants(k, exact))
    expect = []
    for index, (r, depth) in enumerate(points):
        stress, w = response(exact, solve, mpf(str(r)), mpf(str(depth)))
        expect += [{"path": f"points.{index}.stressKPa", "value": float(100 * stress), "relative": 1e-6, "absolute": 1e-7},
                   {"path": f"points.{index}.displacementMm", "value": float(1e5 * w), "relative": 1e-6, "absolute": 1e-9}]
    ground = [{**({"thickness": f"{h} m"} if h else {}), "modulus": f"{e} kPa", "poisson": v, "interface": "smooth" if smooth else "bonded"}
              for h, e, v, smooth in layers]
    print(json.dumps({"command": "run", "expect": expect, "case": {
        "ground": {"layers": ground}, "footings": [{"shape": "circle", "width": "2 m", "depth": "0 m", "pressure": "100 kPa"}],
        "points": [{"x": f"{r} m", "depth": f"{depth} m"} for r, depth in points]}}), flush=True)


for thickness in (0.002, 0.3, 2000):
    for ratio in (1e-4, 1e4):
        for slips, poisson in ((False, 0.5), (True, 0.2)):
            off_axis = [(1, 0.3), (1.4, 0.5)] if thickness == 0.3 else []
            case([(thickness, 1e5 * ratio, poisson, slips), (None, 1e5, poisson, False)], [(0, 0), (0, thickness), (0, 3 * thickness)] + off_axis)
case([(0.05, 1e9, 0.3, False), (0.002, 10, 0.5, False)], [(0, 0), (0, 0.05)])
case([(0.2, 1e9, 0, True), (0.01, 10, 0.5, False), (0.2, 1e9, 0.5, False), (2000, 10, 0.5, True)], [(0, 0), (0, 0.205), (0, 500), (1, 0.41)])
case([(0.002, 10, 0.5, False), (0.01, 1e9, 0.5, False), (0.004, 10, 0.5, False), (None, 1e5, 0.3, False)], [(0, 0), (0, 0.012), (0, 1e5)])
