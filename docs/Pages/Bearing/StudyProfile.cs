using System.Globalization;

namespace Ground.Functional.Pages;

/// <summary>A layer of a <see cref="StudyProfile"/>, in m, kN and degrees. A thickness of 0 is a half-space.</summary>
internal sealed record StudyLayer(double Thickness, double UnitWeight, double Friction, double Cohesion, double CohesionGradient = 0)
{
    public Layer ToLayer() => new()
    {
        Thickness = Thickness > 0 ? Length.FromMeters(Thickness) : null,
        UnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter(UnitWeight),
        Friction = Angle.FromDegrees(Friction),
        Cohesion = Pressure.FromKilopascals(Cohesion),
        CohesionGradient = CohesionGradient > 0 ? SpecificWeight.FromKilonewtonsPerCubicMeter(CohesionGradient) : null,
    };
}

/// <summary>A footing on layered ground with the bounds on its capacity, in m and kPa: one row of the study's table.</summary>
internal sealed record StudyProfile(string Family, bool IsCircle, double Width, double Depth, double? WaterTable, StudyLayer[] Layers)
{
    public const string Headings =
        "ground,shape,width,depth,waterTable,layers (thickness unitWeight friction cohesion gradient),lower,upper";

    public double Lower { get; init; }

    public double Upper { get; init; }

    public SoilProfile Ground => new([.. Layers.Select(layer => layer.ToLayer())])
    {
        WaterTable = WaterTable is { } depth ? Length.FromMeters(depth) : null,
    };

    public Footing Footing => IsCircle
        ? Footing.Circle(Length.FromMeters(Width), Length.FromMeters(Depth))
        : Footing.Strip(Length.FromMeters(Width), Length.FromMeters(Depth));

    public static StudyProfile[] ReadAll(string path) => [.. File.ReadLines(path).Skip(1).Select(Parse)];

    public string ToRow()
    {
        static string Text(StudyLayer layer) =>
            FormattableString.Invariant($"{layer.Thickness} {layer.UnitWeight} {layer.Friction} {layer.Cohesion} {layer.CohesionGradient}");

        var shape = IsCircle ? "circle" : "strip";
        var layers = string.Join('/', Layers.Select(Text));
        return FormattableString.Invariant($"{Family},{shape},{Width},{Depth},{WaterTable},{layers},{Lower:G5},{Upper:G5}");
    }

    private static StudyProfile Parse(string row)
    {
        static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
        static StudyLayer LayerOf(string text)
        {
            var values = Array.ConvertAll(text.Split(' '), Number);
            return new(values[0], values[1], values[2], values[3], values[4]);
        }

        var cells = row.Split(',');
        double? waterTable = cells[4].Length > 0 ? Number(cells[4]) : null;
        return new(cells[0], cells[1] == "circle", Number(cells[2]), Number(cells[3]), waterTable, [.. cells[5].Split('/').Select(LayerOf)])
        {
            Lower = Number(cells[6]),
            Upper = Number(cells[7]),
        };
    }
}
