namespace Ground.Functional.Tests.Embankments;

/// <summary>
/// Bishop's method as a textbook sets it out, as a reference that shares no code with the library: equal slices, total weights and
/// pore pressures, repeated substitution, and a grid of centres and radii. Lengths are in metres, with y up from the ground.
/// </summary>
internal sealed class PlainSlices(SoilProfile ground, Embankment bank)
{
    private readonly double height = bank.Height.Meters;
    private readonly double toe = bank.Width.Meters / 2;
    private readonly double waterTable = ground.WaterTable?.Meters ?? double.PositiveInfinity;
    private readonly double crestPressure = bank.CrestPressure.Kilopascals;
    private readonly Soil[] soils = SoilsOf(ground, bank);

    /// <summary>F on the arc of a circle between two values of x; infinite if it has none.</summary>
    public double Factor((double X, double Y) centre, double radius, double from, double to, int count)
    {
        var first = Math.Asin(Math.Clamp((centre.X - from) / radius, -1, 1));
        var step = (first - Math.Asin(Math.Clamp((centre.X - to) / radius, -1, 1))) / count;
        var slices = new (double Sin, double Cos, double Tan, double Strength)[count];
        var driving = 0.0;
        for (var i = 0; i < count; i++)
        {
            var (sin, cos) = Math.SinCos(first - ((i + 0.5) * step));
            var top = Surface(centre.X - (radius * sin));
            var y = centre.Y - (radius * cos);
            var stress = top == height ? crestPressure : 0;
            var atBase = soils[0];
            foreach (var soil in soils)
            {
                stress += soil.UnitWeight * Math.Max(0, Math.Min(top, soil.Top) - Math.Max(y, soil.Bottom));
                atBase = soil.Top > y ? soil : atBase;
            }

            var width = radius * cos * step;
            var cohesion = atBase.Cohesion + (atBase.Gradient * (atBase.Top - y));
            var porePressure = 9.81 * Math.Max(0, -y - waterTable);
            driving += stress * width * sin;
            slices[i] = (sin, cos, atBase.Tan, width * (cohesion + ((stress - porePressure) * atBase.Tan)));
        }

        var factor = 50.0;
        for (var iteration = 0; iteration < 300 && driving > 0; iteration++)
        {
            if (slices.Any(slice => slice.Cos + (slice.Sin * slice.Tan / factor) <= 0))
            {
                break;
            }

            var next = slices.Sum(slice => slice.Strength / (slice.Cos + (slice.Sin * slice.Tan / factor))) / driving;
            if (Math.Abs(next - factor) < 1e-6 * next)
            {
                return next;
            }

            factor = Math.Sqrt(factor * next);
        }

        return double.PositiveInfinity;
    }

    /// <summary>The least F over a grid of centres and bottoms, which is drawn in round the best of them again and again.</summary>
    public double Search()
    {
        var size = toe + height;
        var deepest = Math.Max(soils[^1].Bottom, -1.5 * size);
        double[] interfaces = [.. soils.Select(soil => soil.Bottom + 1e-6).Where(y => y > deepest)];
        var bottoms = Enumerable.Range(0, 8).Select(i => double.Lerp(deepest + 1e-6, height, i / 8.0)).Concat(interfaces);
        return bottoms.Min(bottom => SearchCentres(bottom, size));
    }

    private static Soil[] SoilsOf(SoilProfile ground, Embankment bank)
    {
        static double Tan(Angle? friction) => Math.Tan(friction?.Radians ?? 0);

        var fillWeight = bank.UnitWeight.KilonewtonsPerCubicMeter;
        List<Soil> soils = [new(bank.Height.Meters, 0, fillWeight, bank.Cohesion?.Kilopascals ?? 0, 0, Tan(bank.Friction))];
        foreach (var layer in ground.Layers)
        {
            var top = soils[^1].Bottom;
            var bottom = top - (layer.Thickness?.Meters ?? 1e6);
            var weight = layer.UnitWeight.Value.KilonewtonsPerCubicMeter;
            var gradient = layer.CohesionGradient?.KilonewtonsPerCubicMeter ?? 0;
            soils.Add(new(top, bottom, weight, layer.Cohesion?.Kilopascals ?? 0, gradient, Tan(layer.Friction)));
        }

        return [.. soils];
    }

    private double SearchCentres(double bottom, double size)
    {
        (double X, double Y) best = (toe, height + size);
        for (var step = size / 4; step > size / 400; step /= 3)
        {
            var grid =
                from i in Enumerable.Range(-4, 9)
                from j in Enumerable.Range(-4, 9)
                select (best.X + (i * step), best.Y + (j * step));
            best = grid.MinBy(centre => FactorOfWholeCircle(centre, bottom, count: 100));
        }

        return FactorOfWholeCircle(best, bottom, count: 20_000);
    }

    /// <summary>F on the first stretch of a circle that lies in the soil; infinite if that overhangs.</summary>
    private double FactorOfWholeCircle((double X, double Y) centre, double bottom, int count)
    {
        var radius = centre.Y - bottom;
        bool IsInSoil(double x) => centre.Y - Math.Sqrt(Math.Max(0, (radius * radius) - Math.Pow(x - centre.X, 2))) < Surface(x);

        double Crossing(double outside, double inside)
        {
            for (var i = 0; i < 30; i++)
            {
                var middle = (outside + inside) / 2;
                (outside, inside) = IsInSoil(middle) ? (outside, middle) : (middle, inside);
            }

            return inside;
        }

        double[] xs = [.. Enumerable.Range(0, 61).Select(i => centre.X + (radius * ((i / 30.0) - 1))).Append(toe).Append(-toe).Order()];
        var first = Array.FindIndex(xs, IsInSoil);
        var afterLast = first > 0 ? Array.FindIndex(xs, first, x => !IsInSoil(x)) : -1;
        if (radius <= 0 || afterLast < 0 || xs[first] <= centre.X - radius || centre.Y < Surface(centre.X - radius))
        {
            return double.PositiveInfinity;
        }

        return Factor(centre, radius, Crossing(xs[first - 1], xs[first]), Crossing(xs[afterLast], xs[afterLast - 1]), count);
    }

    private double Surface(double x) => Math.Abs(x) >= toe ? 0 : Math.Min(height, (toe - Math.Abs(x)) / bank.Slope);

    private sealed record Soil(double Top, double Bottom, double UnitWeight, double Cohesion, double Gradient, double Tan);
}
