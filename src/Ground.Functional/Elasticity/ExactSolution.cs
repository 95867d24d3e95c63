using Ground.Functional.Kernels.Runtime;

namespace Ground.Functional;

/// <summary>
/// The exact elastic or viscoelastic response of layered ground to flexible loads at one level. Prepare it once, then ask
/// for any loads and points. It is immutable and safe to share between threads; two are equal only if they are the same object.
/// </summary>
/// <remarks>
/// Ground above the loaded level is cut away: a point there takes no stress, and moves with the level below it.
/// For loads at several levels, use <see cref="Analysis.Of"/>.
/// </remarks>
public sealed class ExactSolution
{
    // The method has three steps, which DepthEvaluator puts together:
    //   1. WavenumberSolution solves the layers for a surface pressure of each wavenumber k. That is the preparation.
    //   2. DigitalLinearFilter inverts the Hankel or Fourier transform, which gives the effect of a circle or a strip of any size.
    //   3. BoundaryIntegral writes any loaded area as a weighted sum of such circles.
    private readonly WavenumberSolution transformed;
    private readonly bool isElastic;

    internal ExactSolution(SoilColumn column, ReadOnlySpan<LaplaceTerm> terms, bool isElastic = false)
    {
        Column = column;
        transformed = new(ElasticLayer.Below(column), terms);
        this.isElastic = isElastic;
    }

    internal SoilColumn Column { get; }

    /// <summary>Elastic ground, or the final state of viscous ground, for footings whose base is at a depth.</summary>
    /// <exception cref="NoResultException">A layer below that depth lacks a modulus or Poisson's ratio.</exception>
    public static ExactSolution Of(SoilProfile ground, Length baseDepth) => Of(ColumnOf(ground, baseDepth));

    /// <summary>
    /// The ground at a time, when every load has followed a history. Layers with a <see cref="Layer.RetardationTime"/> lag behind it.
    /// </summary>
    /// <exception cref="NoResultException">A layer below the base depth lacks a modulus or Poisson's ratio.</exception>
    public static ExactSolution Of(SoilProfile ground, Length baseDepth, LoadHistory loading, Duration time)
    {
        ArgumentNullException.ThrowIfNull(loading);
        return Of(ColumnOf(ground, baseDepth), loading, Valid.Time.Check(time, nameof(time)).Days);
    }

    /// <summary>The vertical stress that footings add at a point.</summary>
    public Pressure StressAt(ReadOnlySpan<LoadedFooting> footings, GroundPoint point)
    {
        Span<double> stress = [0];
        Evaluate(footings, [point.X.Meters], [point.Y.Meters], [point.Depth.Meters], stress, displacement: []);
        return Pressure.FromKilopascals(stress[0]);
    }

    /// <summary>How far footings move a point down, in mm.</summary>
    /// <exception cref="NoResultException">A strip stands on a half-space.</exception>
    public Length DisplacementAt(ReadOnlySpan<LoadedFooting> footings, GroundPoint point)
    {
        Span<double> displacement = [0];
        Evaluate(footings, [point.X.Meters], [point.Y.Meters], [point.Depth.Meters], stress: [], displacement);
        return Metric.SettlementOf(displacement[0]);
    }

    /// <summary>
    /// Every stress and strain at a point at or below the base of a circle or a strip, in elastic ground.
    /// On an interface they are those of the lower layer.
    /// </summary>
    public StressState StateAt(LoadedFooting footing, GroundPoint point)
    {
        // This comes first because it also checks the footing and the point.
        var verticalStress = StressAt([footing], point).Kilopascals;

        var depth = point.Depth.Meters;
        var isCircleOrStrip = footing.Footing.Shape is FootingShape.Circle or FootingShape.Strip && footing.Embankment is null;
        if (!isElastic || !isCircleOrStrip || IsAboveLoadedLevel(depth))
        {
            const string Message = "The whole state is found in elastic ground, at or below the base of a uniform circle or strip.";
            throw new ArgumentException(Message, nameof(footing));
        }

        var at = Locate(depth);
        var pressure = footing.Pressure!.Value.Kilopascals;
        var horizontal = DepthEvaluator.OfThread.Horizontal(transformed, at, (loads, integrand) =>
            loads.AddFooting(footing.Footing, pressure, point.X.Meters, point.Y.Meters, ShortestLengthAt(depth), integrand));
        return StressState.ByHookesLaw(verticalStress, horizontal, transformed.Layers[at.Layer].ModuliAt(0));
    }

    /// <summary>
    /// The vertical stress (kPa) and the downward displacement (m) at many points, given in metres. It allocates nothing,
    /// and is fastest when points of one depth follow each other. No point's value depends on the others.
    /// </summary>
    /// <param name="footings">The loads. Each needs a pressure, and a base at the depth that this solution was prepared for.</param>
    /// <param name="x">Each point's x.</param>
    /// <param name="y">Each point's y.</param>
    /// <param name="depth">Each point's depth below the surface.</param>
    /// <param name="stress">Receives the stresses; leave it empty to skip them.</param>
    /// <param name="displacement">Receives the displacements; leave it empty to skip them.</param>
    /// <exception cref="NoResultException">Displacements are asked for, and a strip stands on a half-space.</exception>
    public void Evaluate(
        ReadOnlySpan<LoadedFooting> footings,
        ReadOnlySpan<double> x,
        ReadOnlySpan<double> y,
        ReadOnlySpan<double> depth,
        Span<double> stress,
        Span<double> displacement)
    {
        CheckFootings(footings);
        CheckDestination(x, y, depth, stress);
        CheckDestination(x, y, depth, displacement);
        var hasNoDestination = stress.IsEmpty && displacement.IsEmpty && !x.IsEmpty;
        if (hasNoDestination || stress.Overlaps(displacement))
        {
            throw new ArgumentException("Give stress, displacement or both, and separate spans for them.", nameof(displacement));
        }

        var evaluator = DepthEvaluator.OfThread;
        var loads = evaluator.ScratchLoads;
        var currentDepth = double.NaN;
        for (var i = 0; i < x.Length; i++)
        {
            CheckPoint(i, x[i], y[i], depth[i]);
            if (depth[i] != currentDepth)
            {
                currentDepth = depth[i];
                Column.RequireWithin(currentDepth, nameof(depth));
                evaluator.MoveTo(transformed, Locate(currentDepth));
            }

            loads.Clear();
            foreach (var each in footings)
            {
                loads.AddLoad(each, x[i], y[i], ShortestLengthAt(currentDepth));
            }

            if (!stress.IsEmpty)
            {
                stress[i] = IsAboveLoadedLevel(currentDepth) ? 0 : evaluator.Stress(loads);
            }

            if (!displacement.IsEmpty)
            {
                displacement[i] = evaluator.Displacement(loads);
            }
        }
    }

    internal static ExactSolution Of(SoilColumn column) => new(column, [new(S: 0, Weight: 1)], isElastic: true);

    /// <summary>
    /// A homogeneous half-space below a column's base. Its vertical stresses are Boussinesq's, whatever its elastic constants; its
    /// displacements mean nothing.
    /// </summary>
    internal static ExactSolution Homogeneous(SoilColumn column)
    {
        var halfSpace = new SoilProfile([new() { Modulus = Pressure.FromKilopascals(1), Poisson = 0.5 }]);
        return Of(new SoilColumn(halfSpace, column.BaseDepth));
    }

    internal static ExactSolution Of(SoilColumn column, LoadHistory loading, double days) =>
        new(column, CorrespondencePrinciple.Terms(column, loading, days));

    /// <summary>Whether a depth below the surface is in the ground that is cut away, by more than rounding.</summary>
    internal bool IsAboveLoadedLevel(double depth) => depth + (2 * SoilColumn.DepthTolerance(depth)) < Column.BaseDepth;

    /// <summary>This thread's evaluator, moved to a depth below the surface. It stays there until the thread next moves it.</summary>
    internal DepthEvaluator EvaluatorAt(double depth)
    {
        var evaluator = DepthEvaluator.OfThread;
        evaluator.MoveTo(transformed, Locate(depth));
        return evaluator;
    }

    private static SoilColumn ColumnOf(SoilProfile ground, Length baseDepth) =>
        new(ground, Valid.Depth.Check(baseDepth, nameof(baseDepth)).Meters);

    private static void CheckDestination(
        ReadOnlySpan<double> x, ReadOnlySpan<double> y, ReadOnlySpan<double> depth, ReadOnlySpan<double> destination)
    {
        if (!destination.IsEmpty)
        {
            KernelDriver.Check(x, destination, nameof(x));
            KernelDriver.Check(y, destination, nameof(y));
            KernelDriver.Check(depth, destination, nameof(depth));
        }
    }

    private static void CheckPoint(int index, double x, double y, double depth)
    {
        if (!Valid.Position.Contains(x) || !Valid.Position.Contains(y) || !Valid.Depth.Contains(depth))
        {
            var ranges = $"x and y must be {Valid.Position.Description}, and the depth {Valid.Depth.Description}";
            throw new ArgumentOutOfRangeException(nameof(depth), Invariant($"Point {index} is ({x}, {y}, {depth}); {ranges}."));
        }
    }

    private void CheckFootings(ReadOnlySpan<LoadedFooting> footings)
    {
        var baseDepth = Column.BaseDepth;
        var tolerance = 2 * SoilColumn.DepthTolerance(baseDepth);
        for (var i = 0; i < footings.Length; i++)
        {
            if (footings[i]?.Pressure is null || Math.Abs(footings[i].Footing.Depth.Meters - baseDepth) > tolerance)
            {
                var message = Invariant(
                    $"Footing {i} must have a pressure, and its base at {baseDepth:G6} m, for which this solution was prepared.");
                throw new ArgumentException(message, nameof(footings));
            }
        }
    }

    /// <summary>Measures a depth from the loaded level. A point above that level is put on it.</summary>
    private LayerDepth Locate(double depth)
    {
        if (depth <= Column.BaseDepth + SoilColumn.DepthTolerance(depth))
        {
            return new(Layer: 0, Depth: 0);
        }

        // A point on the rigid base belongs to the last layer.
        var layer = Math.Min(Column.LayerAt(depth), Column.Count - 1);
        return new(layer - Column.BearingLayer, depth - Column.BaseDepth);
    }

    /// <summary>
    /// The shortest length over which the response at a depth varies: the distance below the loaded level or, on that level, the top
    /// layer's thickness.
    /// </summary>
    private double ShortestLengthAt(double depth)
    {
        var belowLoadedLevel = Locate(depth).Depth;
        return belowLoadedLevel > 0 ? belowLoadedLevel : transformed.Layers[0].Thickness;
    }
}
