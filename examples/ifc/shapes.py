"""What a pipe's shape shows, in metres. A shape that does not show a value plainly gives none."""

import math
from itertools import pairwise
from typing import Any, NamedTuple

import ifcopenshell.util.placement
import numpy

Entity = Any
Matrix = Any


class Drawn(NamedTuple):
    length: float | None = None
    outer_diameter: float | None = None
    wall_thickness: float | None = None


def measure(pipe: Entity, meters: float) -> Drawn:
    """`meters` is the size of the project's unit of length."""
    shapes = pipe.Representation.Representations if pipe.Representation else ()
    body, axis = (
        next((_whole(shape, numpy.eye(3) * meters) for shape in shapes if shape.RepresentationIdentifier == name), None)
        for name in ("Body", "Axis")
    )
    body = body or Drawn()
    return body._replace(length=axis.length) if axis and not body.length else body


def _whole(shape: Entity, scale: Matrix) -> Drawn:
    """Pieces of one section are a run. Pieces that differ may be a pipe in its insulation."""
    pieces = [_piece(item, scale) for item in shape.Items]
    if len({piece.outer_diameter and round(piece.outer_diameter, 6) for piece in pieces}) != 1:
        return Drawn()
    lengths = [piece.length for piece in pieces if piece.length]
    return pieces[0]._replace(length=sum(lengths) if len(lengths) == len(pieces) else None)


def _piece(item: Entity, scale: Matrix) -> Drawn:
    if item.is_a("IfcMappedItem"):
        mapping = ifcopenshell.util.placement.get_mappeditem_transformation(item)
        return Drawn() if mapping is None else _whole(item.MappingSource.MappedRepresentation, scale @ mapping[:3, :3])
    if item.is_a("IfcCurve"):
        return Drawn(_curve_length(item, scale))
    if item.is_a("IfcSweptDiskSolid"):
        return _swept_disk(item, scale)
    cuts = []
    while item.is_a("IfcBooleanResult") and item.Operator == "DIFFERENCE":
        cuts.append(item.SecondOperand)
        item = item.FirstOperand
    return _extrusion(item, cuts, scale) if item.is_a("IfcExtrudedAreaSolid") else Drawn()


def _placement(position: Entity) -> Matrix:
    return ifcopenshell.util.placement.get_axis2placement(position) if position else numpy.eye(4)


def _size(vector: Matrix) -> float:
    return float(numpy.linalg.norm(vector))


def _extrusion(solid: Entity, cuts: list[Entity], scale: Matrix) -> Drawn:
    profile, frame = solid.SweptArea, _placement(solid.Position)
    is_circle = profile.is_a("IfcCircleProfileDef")
    # Revit writes some circles as a pair of arcs.
    if not is_circle and not profile.is_a("IfcArbitraryClosedProfileDef"):
        return Drawn()
    direction = numpy.array(solid.ExtrudedDirection.DirectionRatios)
    axis = frame[:3, :3] @ direction * solid.Depth / _size(direction)
    if not is_circle:
        return Drawn(None if cuts else _size(scale @ axis))
    center = profile.Position.Location.Coordinates if profile.Position else (0, 0)
    share = _share_left((frame @ (*center[:2], 0, 1))[:3], axis, cuts)
    length = share and share * _size(scale @ axis)
    across, other = (_size(scale @ frame[:3, column]) for column in (0, 1))
    if not math.isclose(across, other, rel_tol=1e-6):
        return Drawn(length)
    wall = getattr(profile, "WallThickness", None)
    return Drawn(length, 2 * profile.Radius * across, wall and wall * across)


def _share_left(start: Matrix, axis: Matrix, cuts: list[Entity]) -> float | None:
    """How much of the centre line the cutting planes leave."""
    low, high = 0.0, 1.0
    for cut in cuts:
        if cut.is_a() not in ("IfcHalfSpaceSolid", "IfcBoxedHalfSpace") or not cut.BaseSurface.is_a("IfcPlane"):
            return None
        plane = _placement(cut.BaseSurface.Position)
        # With the flag set, the normal points away from what is cut off.
        kept = plane[:3, 2] * (1 if cut.AgreementFlag else -1)
        height, slope = float(kept @ (start - plane[:3, 3])), float(kept @ axis)
        if slope > 0:
            low = max(low, -height / slope)
        elif slope < 0:
            high = min(high, -height / slope)
        elif height < 0:
            return None
    return high - low if high > low else None


def _swept_disk(solid: Entity, scale: Matrix) -> Drawn:
    path = solid.Directrix
    to_the_end = solid.EndParam is None or (path.is_a("IfcPolyline") and solid.EndParam >= len(path.Points) - 1)
    length = _curve_length(path, scale) if to_the_end and not solid.StartParam else None
    factors = numpy.linalg.norm(scale, axis=0)
    if not numpy.allclose(factors, factors[0]):
        return Drawn(length)
    wall = solid.InnerRadius and (solid.Radius - solid.InnerRadius) * float(factors[0])
    return Drawn(length, 2 * solid.Radius * float(factors[0]), wall)


def _curve_length(curve: Entity, scale: Matrix) -> float | None:
    if curve.is_a("IfcPolyline"):
        coordinates, segments = [point.Coordinates for point in curve.Points], None
    elif curve.is_a("IfcIndexedPolyCurve"):
        coordinates, segments = curve.Points.CoordList, curve.Segments
    else:
        return None
    points = [scale @ (*point, 0)[:3] for point in coordinates]
    if not segments:
        return _straight(points)
    return sum(
        (_arc if segment.is_a("IfcArcIndex") else _straight)([points[index - 1] for index in segment.wrappedValue])
        for segment in segments
    )


def _straight(points: list[Matrix]) -> float:
    return sum(_size(end - start) for start, end in pairwise(points))


def _arc(points: list[Matrix]) -> float:
    """The two chords turn by half the arc's angle."""
    first, second = points[1] - points[0], points[2] - points[1]
    turn = math.atan2(_size(numpy.cross(first, second)), float(first @ second))
    return _size(first + second) * (turn / math.sin(turn) if turn else 1)
