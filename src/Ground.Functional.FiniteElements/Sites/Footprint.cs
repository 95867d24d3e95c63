namespace Ground.Functional.FiniteElements;

/// <summary>A footing or a fill as a mesh sees it: a polygon on the site, in metres, with what is built on and under it.</summary>
internal sealed class Footprint
{
    private const int CircleSides = 96;
    private const double Endless = 1e12;

    public Footprint(string name, LoadedFooting load, Raft? raft)
    {
        var footing = load.Footing;
        var (x, y, half) = (footing.X.Value, footing.Y.Value, footing.Width.Value / 2);

        // A circle keeps its area.
        var radius = half * Math.Sqrt(2 * Math.PI / CircleSides / double.SinPi(2.0 / CircleSides));
        Ring = footing.Shape switch
        {
            FootingShape.Circle => [.. Enumerable.Range(0, CircleSides).Select(i => (x + (radius * double.CosPi(2.0 * i / CircleSides)), y + (radius * double.SinPi(2.0 * i / CircleSides))))],
            FootingShape.Strip => [(x - half, -Endless), (x + half, -Endless), (x + half, Endless), (x - half, Endless)],
            _ => [.. footing.Outline.Corners.Select(corner => (x + corner.X, y + corner.Y))],
        };
        (Name, Load, Raft, Base) = (name, load, raft, footing.Depth.Value);
        Spans = [(Ring.Min(at => at.X), Ring.Max(at => at.X)), (Ring.Min(at => at.Y), Ring.Max(at => at.Y))];
        Pressure = load.Pressure?.Value ?? throw new NoResultException(WarningCodes.MissingInput, $"A finite-element model needs the pressure or the load of {name}.");
    }

    public string Name { get; }

    public LoadedFooting Load { get; }

    public Raft? Raft { get; }

    public double Pressure { get; }

    /// <summary>Anticlockwise.</summary>
    public (double X, double Y)[] Ring { get; }

    /// <summary>Its bounds along x and along y.</summary>
    public (double From, double To)[] Spans { get; }

    public double Base { get; }

    /// <summary>The depth of the top of the stone.</summary>
    public double StoneTop => Base - (Raft?.Stone?.Thickness.Value ?? 0);

    /// <summary>The depth at which the pressure acts.</summary>
    public double Top => StoneTop - (Raft?.Slab?.Thickness.Value ?? 0);

    public bool IsStrip => Load.Footing.Shape == FootingShape.Strip;

    public double Width => Load.Footing.Outline.ShortSide;

    public bool IsRectilinear => PolygonGeometry.Edges(Ring).All(edge => edge.From.X == edge.To.X || edge.From.Y == edge.To.Y);

    /// <summary>Whether the load acts so far from the centre that a rigid base would pull on the ground.</summary>
    public bool Lifts => Load.IsRigid && (Load.Footing.EccentricityX.Value / (Spans[0].To - Spans[0].From), Load.Footing.EccentricityY.Value / (Spans[1].To - Spans[1].From)) is var (x, y)
        && (Load.Footing.Shape == FootingShape.Circle ? 8 * double.Hypot(x, y) : 6 * (Math.Abs(x) + Math.Abs(y))) > 1;

    public bool Touches(Footprint other) => other != this && Spans.Zip(other.Spans).All(pair => pair.First.From <= pair.Second.To + 1e-6 && pair.Second.From <= pair.First.To + 1e-6);

    public static double Along((double X, double Y) point, int axis) => axis == 0 ? point.X : point.Y;

    public bool Holds(double x, double y) => x > Spans[0].From && x < Spans[0].To && y > Spans[1].From && y < Spans[1].To && PolygonGeometry.Contains(Ring, (x, y));

    /// <summary>The sides of the walls of improved soil that cross an axis, in pairs.</summary>
    public double[] Walls(int axis)
    {
        if (Raft?.ImprovedGrid is not { } grid || (IsStrip && axis == 1))
        {
            return [];
        }

        var ((from, to), width) = (Spans[axis], grid.Width.Value);
        var bays = (int)Math.Clamp(Math.Round((to - from - width) / grid.Spacing.Value), 1, 10_000);
        return to - from <= 2 * width ? [from, to] : [.. Enumerable.Range(0, bays + 1).Select(i => double.Lerp(from, to - width, (double)i / bays)).SelectMany(start => (double[])[start, start + width])];
    }

    /// <summary>Whether a place within the outline lies in the wall along one of its edges.</summary>
    public bool IsRim(double x, double y) => !IsStrip && PolygonGeometry.DistanceToEdge(Ring, (x, y)) < Raft?.ImprovedGrid?.Width.Value;

    /// <summary>The part of the outline within a rectangle, by Sutherland and Hodgman's clipping.</summary>
    public (double X, double Y)[] Within(double left, double right, double low, double high) => Cut(Cut(Cut(Cut(Ring, 0, left, 1), 0, right, -1), 1, low, 1), 1, high, -1);

    /// <summary>What must be equal in two footprints that are each other's mirror image across a line; a sign of −1 mirrors this one.</summary>
    public object Likeness(int axis, double line, int sign)
    {
        double Rounded((double X, double Y) point, int along) => Math.Round(along == axis ? sign * (Along(point, along) - line) : Along(point, along), 6) + 0.0;
        (double, double) Place((double X, double Y) point) => (Rounded(point, 0), Rounded(point, 1));

        // A mirror turns the ring the other way.
        var edges = PolygonGeometry.Edges(Ring).Select(edge => sign > 0 ? (Place(edge.From), Place(edge.To)) : (Place(edge.To), Place(edge.From)));
        var footing = Load.Footing;
        var offset = Load.IsRigid ? (footing.EccentricityX.Value * (axis == 0 ? sign : 1), footing.EccentricityY.Value * (axis == 1 ? sign : 1)) : default;
        return ((ValueList<((double, double), (double, double))>)[.. edges.Order()], Pressure, Base, Load.IsRigid, offset, Raft is null ? null : Raft with { Under = "" });
    }

    private static (double X, double Y)[] Cut((double X, double Y)[] ring, int axis, double line, int side)
    {
        List<(double X, double Y)> kept = [];
        foreach (var (from, to) in ring.Length == 0 ? [] : PolygonGeometry.Edges(ring))
        {
            var (a, b) = (side * (Along(from, axis) - line), side * (Along(to, axis) - line));
            kept.AddRange(a >= 0 ? [from] : []);
            if (a * b < 0)
            {
                var other = Along(from, 1 - axis) + (a / (a - b) * (Along(to, 1 - axis) - Along(from, 1 - axis)));
                kept.Add(axis == 0 ? (line, other) : (other, line));
            }
        }

        return [.. kept];
    }
}
