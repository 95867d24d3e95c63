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
    private readonly LayerWaves waves;
    private readonly bool isElastic;

    internal ExactSolution(SoilColumn column, ReadOnlySpan<LaplaceTerm> terms, bool isElastic = false) =>
        (Column, waves, this.isElastic) = (column, new(ElasticLayer.Below(column), terms), isElastic);

    internal SoilColumn Column { get; }

    /// <summary>Elastic ground, or the final state of viscous ground, for footings whose base is at a depth.</summary>
    /// <exception cref="NoResultException">A layer below that depth lacks a modulus or Poisson's ratio.</exception>
    public static ExactSolution Of(SoilProfile ground, Length baseDepth) => Of(new(ground, Valid.Depth.Check(baseDepth, nameof(baseDepth)).Value));

    /// <summary>The ground at a time, when every load has followed a history. Layers with a <see cref="Layer.RetardationTime"/> lag behind it.</summary>
    /// <exception cref="NoResultException">A layer below the base depth lacks a modulus or Poisson's ratio.</exception>
    public static ExactSolution Of(SoilProfile ground, Length baseDepth, LoadHistory loading, Duration time)
    {
        ArgumentNullException.ThrowIfNull(loading);
        return Of(new(ground, Valid.Depth.Check(baseDepth, nameof(baseDepth)).Value), loading, Valid.Time.Check(time, nameof(time)).Value);
    }

    /// <summary>The vertical stress that footings add at a point.</summary>
    public Pressure StressAt(ReadOnlySpan<LoadedFooting> footings, GroundPoint point)
    {
        Span<double> stress = [0];
        Evaluate(footings, [point.X.Value], [point.Y.Value], [point.Depth.Value], stress, []);
        return Pressure.FromKilopascals(stress[0]);
    }

    /// <summary>How far footings move a point down, in mm.</summary>
    /// <exception cref="NoResultException">A strip stands on a half-space.</exception>
    public Length DisplacementAt(ReadOnlySpan<LoadedFooting> footings, GroundPoint point)
    {
        Span<double> displacement = [0];
        Evaluate(footings, [point.X.Value], [point.Y.Value], [point.Depth.Value], [], displacement);
        return Length.FromMillimeters(1000 * displacement[0]);
    }

    /// <summary>Every stress and strain at a point at or below the base of a circle or a strip, in elastic ground. On an interface they are those of the lower layer.</summary>
    public StressState StateAt(LoadedFooting footing, GroundPoint point)
    {
        var vertical = StressAt([footing], point).Value;
        if (!isElastic || footing.Footing.Shape is not (FootingShape.Circle or FootingShape.Strip) || IsAbove(point.Depth.Value))
        {
            throw new ArgumentException("The whole state is found in elastic ground, at or below the base of a circle or a strip.", nameof(footing));
        }

        var (layer, depth) = Locate(point.Depth.Value);
        var (shear, spread, hoop) = Probe.OfThread.Horizontal(waves, layer, depth, (pattern, moment) =>
            pattern.Add(footing.Footing, footing.Pressure!.Value.Value, point.X.Value, point.Y.Value, Finest(point.Depth.Value), moment));

        // Written with differences of stress, so that it holds at ν = 0.5.
        var material = waves.Layers[layer].At(0);
        var (twiceShear, gamma) = (material.TwiceShear.Real, material.Gamma.Real);
        var axial = ((1 - (2 * gamma)) * spread) + (2 * (1 - gamma) * vertical / twiceShear);
        return new()
        {
            Vertical = Pressure.FromKilopascals(vertical),
            Radial = Pressure.FromKilopascals(vertical + (twiceShear * (spread - hoop - axial))),
            Tangential = Pressure.FromKilopascals(vertical + (twiceShear * (hoop - axial))),
            Shear = Pressure.FromKilopascals(shear),
            VerticalStrain = axial,
            RadialStrain = spread - hoop,
            TangentialStrain = hoop,
            ShearStrain = 2 * shear / twiceShear,
        };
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
    public void Evaluate(ReadOnlySpan<LoadedFooting> footings, ReadOnlySpan<double> x, ReadOnlySpan<double> y, ReadOnlySpan<double> depth, Span<double> stress, Span<double> displacement)
    {
        Check(footings);
        Check(x, y, depth, stress);
        Check(x, y, depth, displacement);
        if (stress.Overlaps(displacement) || (stress.IsEmpty && displacement.IsEmpty && !x.IsEmpty))
        {
            throw new ArgumentException("Give stress, displacement or both, and separate spans for them.", nameof(displacement));
        }

        var (probe, level) = (Probe.OfThread, double.NaN);
        for (var i = 0; i < x.Length; i++)
        {
            if (!Valid.Position.Contains(x[i]) || !Valid.Position.Contains(y[i]) || !Valid.Depth.Contains(depth[i]))
            {
                throw new ArgumentOutOfRangeException(nameof(depth), Invariant(
                    $"Point {i} is ({x[i]}, {y[i]}, {depth[i]}); x and y must be {Valid.Position.Description}, and the depth {Valid.Depth.Description}."));
            }

            if (depth[i] != level)
            {
                Column.RequireWithin(level = depth[i], nameof(depth));
                MoveTo(probe, level);
            }

            probe.Pattern.Clear();
            foreach (var each in footings)
            {
                probe.Pattern.Add(each.Footing, each.Pressure!.Value.Value, x[i], y[i], Finest(level));
            }

            if (!stress.IsEmpty)
            {
                stress[i] = IsAbove(level) ? 0 : probe.Stress(probe.Pattern);
            }

            if (!displacement.IsEmpty)
            {
                displacement[i] = probe.Displacement(probe.Pattern);
            }
        }
    }

    internal static ExactSolution Of(SoilColumn column) => new(column, [new(0, 1)], isElastic: true);

    internal static ExactSolution Of(SoilColumn column, LoadHistory loading, double days) => new(column, Viscosity.Terms(column, loading, days));

    internal bool IsAbove(double depth) => depth + (2 * SoilColumn.DepthTolerance(depth)) < Column.BaseDepth;

    /// <summary>Moves a probe to a depth below the surface.</summary>
    internal void MoveTo(Probe probe, double depth)
    {
        var (layer, below) = Locate(depth);
        probe.MoveTo(waves, layer, below);
    }

    /// <summary>The shortest length over which the response at a depth varies: that depth, or the top layer's thickness at the loaded level.</summary>
    internal double Finest(double depth) => Locate(depth).Below is > 0 and var below ? below : waves.Layers[0].Thickness;

    private static void Check(ReadOnlySpan<double> x, ReadOnlySpan<double> y, ReadOnlySpan<double> depth, ReadOnlySpan<double> destination)
    {
        if (!destination.IsEmpty)
        {
            KernelDriver.Check(x, destination, nameof(x));
            KernelDriver.Check(y, destination, nameof(y));
            KernelDriver.Check(depth, destination, nameof(depth));
        }
    }

    private (int Layer, double Below) Locate(double depth) => depth <= Column.BaseDepth + SoilColumn.DepthTolerance(depth)
        ? (0, 0)
        : (Math.Min(Column.LayerAt(depth), Column.Count - 1) - Column.BearingLayer, depth - Column.BaseDepth);

    private void Check(ReadOnlySpan<LoadedFooting> footings)
    {
        for (var i = 0; i < footings.Length; i++)
        {
            if (footings[i]?.Pressure is null || Math.Abs(footings[i].Footing.Depth.Value - Column.BaseDepth) > 2 * SoilColumn.DepthTolerance(Column.BaseDepth))
            {
                throw new ArgumentException(Invariant($"Footing {i} must have a pressure, and its base at {Column.BaseDepth:G6} m, for which this solution was prepared."), nameof(footings));
            }
        }
    }
}
