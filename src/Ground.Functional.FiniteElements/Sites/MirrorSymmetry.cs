namespace Ground.Functional.FiniteElements;

/// <summary>Finds whether some loads are their own mirror image across a plane.</summary>
internal static class MirrorSymmetry
{
    /// <summary>Corners are compared to the micrometre, since mirroring adds rounding error.</summary>
    private const int Decimals = 6;

    /// <summary>The plane is at right angles to an axis, at a coordinate along it.</summary>
    public static bool Holds(IReadOnlyList<Footprint> loads, int axis, double plane)
    {
        var originals = loads.CountBy(load => SignatureOf(load, axis, plane, isMirrored: false)).ToDictionary();
        var images = loads.CountBy(load => SignatureOf(load, axis, plane, isMirrored: true));
        return images.All(image => originals.GetValueOrDefault(image.Key) == image.Value);
    }

    private static LoadSignature SignatureOf(Footprint load, int axis, double plane, bool isMirrored)
    {
        // A vector is held by its parts across the plane and along it.
        var sign = isMirrored ? -1 : 1;
        (double Across, double Along) Place((double X, double Y) corner) => (
            Math.Round(sign * (PlanGeometry.Coordinate(corner, axis) - plane), Decimals),
            Math.Round(PlanGeometry.Coordinate(corner, PlanGeometry.OtherAxis(axis)), Decimals));

        // A mirror turns the outline the other way.
        var edges = PolygonGeometry.Edges(load.Corners)
            .Select(edge => isMirrored ? (Place(edge.To), Place(edge.From)) : (Place(edge.From), Place(edge.To)));

        // Only a rigid plate feels where its load acts.
        var eccentricity = load.IsRigid ? (load.Footing.EccentricityX.Meters, load.Footing.EccentricityY.Meters) : default;
        return new(
            [.. edges.Order()],
            load.Pressure,
            load.Base,
            load.IsRigid,
            EccentricityAcross: sign * PlanGeometry.Coordinate(eccentricity, axis),
            EccentricityAlong: PlanGeometry.Coordinate(eccentricity, PlanGeometry.OtherAxis(axis)),
            UnnamedRaft: load.Raft is null ? null : load.Raft with { Under = "" });
    }

    /// <summary>All that must be equal in two loads for a mesh not to tell them apart.</summary>
    private sealed record LoadSignature(
        ValueList<((double, double) From, (double, double) To)> Edges,
        double Pressure,
        double Base,
        bool IsRigid,
        double EccentricityAcross,
        double EccentricityAlong,
        Raft? UnnamedRaft);
}
