namespace Ground.Functional;

/// <summary>
/// Bishop's simplified method of slices: each slice is in vertical equilibrium with no shear on its sides, and the whole in moment
/// equilibrium about the centre. F = Σ[(c·b + W'·tan φ)/mα] / Σ[W·sin α], with mα = cos α + sin α·tan φ/F.
/// </summary>
/// <remarks>
/// The arc is cut wherever the soil or the surface changes, and the slices of each piece are the nodes of a Gauss rule. So F is smooth
/// in the circle, and no thin layer is missed. An instance holds working memory, and serves one thread.
/// </remarks>
internal sealed class BishopMethod(EmbankmentSection section)
{
    /// <summary>In radians. With the rule below, a piece this long gives F to about five digits.</summary>
    private const double LongestPiece = 0.25;

    /// <summary>In radians. A shorter piece lies between two cuts that differ by rounding, and its soil cannot be told.</summary>
    private const double ShortestPiece = 1e-9;

    /// <summary>Of the driving force. What is left out of balance when F is accepted.</summary>
    private const double Tolerance = 1e-10;

    /// <summary>A lower factor than this is zero.</summary>
    private const double LeastFactor = 1e-9;

    /// <summary>A driving force under this share of the fill's weight on the arc is the error of a symmetric sum.</summary>
    private const double LeastDrivingShare = 1e-6;

    private static readonly Gauss Rule = new(4);

    private readonly BearingGround ground = section.Ground;
    private readonly double fillTangent = Tangent(section.Friction);
    private readonly double[] layerTangents = [.. section.Ground.Layers.Select(layer => Tangent(section.Ground.Friction(layer)))];
    private readonly double[] cornerXs = [.. section.Corners.Select(corner => corner.X)];
    private readonly List<double> cuts = [];
    private readonly List<BishopSlice> slices = [];

    /// <summary>The greatest −tan α·tan φ on the arc. At or below this F, some mα is not positive.</summary>
    private double singularFactor;

    /// <summary>The factor by which c and tan φ are divided at failure; infinite if nothing drives the slide.</summary>
    public double FactorOfSafety(TrialCircle circle)
    {
        CutIntoSlices(circle);

        // The ground is level, so its own weight has no moment about the centre.
        var driving = 0.0;
        var load = 0.0;
        foreach (var slice in slices)
        {
            driving += slice.Load * slice.Sine;
            load += slice.Load;
        }

        return driving > LeastDrivingShare * load ? Solve(driving) : double.PositiveInfinity;
    }

    /// <summary>The least mα where the arc rises in soil with friction; 1 if it does so nowhere.</summary>
    public double LeastPassiveM(TrialCircle circle, double factor)
    {
        CutIntoSlices(circle);
        return slices
            .Where(slice => slice.Sine * slice.Tangent < 0)
            .Select(slice => slice.Cosine + (slice.Sine * slice.Tangent / factor))
            .DefaultIfEmpty(1)
            .Min();
    }

    private static double Tangent(double degrees) => Math.Tan(double.DegreesToRadians(degrees));

    /// <summary>While every mα is positive, the mobilised shear falls as F rises. So there is one root, and it can be bracketed.</summary>
    private double Solve(double driving)
    {
        // This is linear in F where there is no friction, and nearly so elsewhere.
        double Imbalance(double factor) => (driving / MobilisedShear(factor)) - 1;

        var low = (singularFactor * (1 + LeastFactor)) + LeastFactor;
        var atLow = Imbalance(low);
        if (atLow >= 0)
        {
            return singularFactor;
        }

        var high = 2 * Math.Max(1, low);
        var atHigh = Imbalance(high);
        while (atHigh < 0)
        {
            low = high;
            atLow = atHigh;
            high *= 4;
            atHigh = Imbalance(high);
        }

        return Roots.Between(Imbalance, (low, atLow), (high, atHigh), Tolerance);
    }

    /// <summary>Σ[(c·b + W'·tan φ)/(F·mα)], in kN/m.</summary>
    private double MobilisedShear(double factor)
    {
        var sum = 0.0;
        foreach (var slice in slices)
        {
            sum += slice.Strength / ((factor * slice.Cosine) + (slice.Sine * slice.Tangent));
        }

        return sum;
    }

    private void CutIntoSlices(TrialCircle circle)
    {
        FindCuts(circle);
        slices.Clear();
        singularFactor = 0;
        for (var i = 1; i < cuts.Count; i++)
        {
            var span = cuts[i] - cuts[i - 1];
            var pieces = span < ShortestPiece ? 0 : (int)Math.Ceiling(span / LongestPiece);
            for (var piece = 0; piece < pieces; piece++)
            {
                AddSlices(circle, cuts[i - 1] + (piece * span / pieces), span / pieces);
            }
        }
    }

    /// <summary>Lists α at the ends and the bottom, under the fill's corners, and at each layer's top and the water table.</summary>
    private void FindCuts(TrialCircle circle)
    {
        cuts.Clear();
        cuts.Add(circle.ExitAngle);
        cuts.Add(circle.EntryAngle);
        CutAt(0);
        foreach (var x in cornerXs)
        {
            CutAt(circle.AngleAtX(x));
        }

        CutAtDepth(ground.Overburden.WaterTable);
        for (var layer = 0; layer < ground.Column.Count && ground.Column.Top(layer) < -circle.Bottom; layer++)
        {
            CutAtDepth(ground.Column.Top(layer));
        }

        cuts.Sort();

        void CutAtDepth(double depth)
        {
            if (depth < -circle.Bottom)
            {
                var angle = circle.AngleAtY(-depth);
                CutAt(angle);
                CutAt(-angle);
            }
        }

        void CutAt(double angle)
        {
            if (angle > circle.ExitAngle && angle < circle.EntryAngle)
            {
                cuts.Add(angle);
            }
        }
    }

    /// <summary>Adds the slices of a piece of the arc that lies in one soil.</summary>
    private void AddSlices(TrialCircle circle, double from, double span)
    {
        var middle = circle.PointAt(from + (span / 2));
        var isInFill = middle.Y > 0;
        var layer = isInFill ? 0 : LayerAbove(-middle.Y);
        var tangent = isInFill ? fillTangent : layerTangents[layer];
        var crestPressure = Math.Abs(middle.X) < section.ShoulderX ? section.CrestPressure : 0;
        singularFactor = Math.Max(singularFactor, -Math.Tan(from) * tangent);

        for (var node = 0; node < Rule.Count; node++)
        {
            var (sine, cosine) = Math.SinCos(from + (span * (1 + Rule.Nodes[node]) / 2));
            var width = circle.Radius * cosine * span * Rule.Weights[node] / 2;
            var x = circle.Centre.X - (circle.Radius * sine);
            var y = circle.Centre.Y - (circle.Radius * cosine);

            var fillAbove = Math.Max(0, section.SurfaceAt(x) - Math.Max(0, y));
            var pressure = (section.UnitWeight * fillAbove) + crestPressure;
            var overburden = isInFill ? 0 : ground.Overburden.InLayer(layer, -y);
            var cohesion = isInFill ? section.Cohesion : ground.CohesionAt(layer, -y);
            var strength = cohesion + ((pressure + overburden) * tangent);
            slices.Add(new(sine, cosine, tangent, Load: pressure * width, Strength: strength * width));
        }
    }

    /// <summary>The layer that holds a depth; at the rigid base, the last.</summary>
    private int LayerAbove(double depth) => Math.Min(ground.Column.LayerAt(depth), ground.Column.Count - 1);

    /// <param name="Sine">sin α.</param>
    /// <param name="Cosine">cos α.</param>
    /// <param name="Tangent">tan φ at its base.</param>
    /// <param name="Load">The weight of its fill and of what stands on that, in kN/m.</param>
    /// <param name="Strength">c·b + W'·tan φ, in kN/m.</param>
    private readonly record struct BishopSlice(double Sine, double Cosine, double Tangent, double Load, double Strength);
}
