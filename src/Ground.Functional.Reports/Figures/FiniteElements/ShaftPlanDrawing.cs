namespace Ground.Functional.Reports;

/// <summary>The ground round a shaft's first plate, in plan and to scale, with contours of its movement along the load.</summary>
internal static class ShaftPlanDrawing
{
    /// <summary>In pixels.</summary>
    private const double PlotHeight = 290;

    // How much ground is drawn beyond the shaft's wall, in widths of the plate.
    private const double WidthsAhead = 3;
    private const double WidthsBehind = 1;

    /// <summary>An arc is drawn as this many chords on each side of the x axis.</summary>
    private const int HalfArcChords = 40;

    public static Chart? Draw(ReportLocale locale, ShaftAnalysis analysis, CancellationToken cancellation)
    {
        if (!ShaftCharts.EveryPlateHasACurve(analysis))
        {
            return null;
        }

        // The origin is on the shaft's axis, and the plate pushes along x.
        var plate = analysis.Plates[0];
        var width = plate.Plate.Width.Meters;
        var radius = (analysis.Test.Diameter ?? plate.Plate.Width).Meters / 2;
        var left = -radius - (WidthsBehind * width);
        var right = radius + (WidthsAhead * width);
        var halfAlongX = radius + ((WidthsAhead + WidthsBehind) / 2 * width);
        var halfAlongY = PlotHeight / ChartLayout.PlotWidth * halfAlongX;

        var catalogue = locale.Catalogue;
        var chart = new Chart(
            catalogue[Phrases.ChartTitle.ShaftPlan(plate.Name)],
            new("x", left, right, locale.Units.Length),
            new("y", -halfAlongY, halfAlongY, locale.Units.Length),
            PlotHeight);

        var movements = ContourPlot.Sample((left, -halfAlongY), (right, halfAlongY), (x, y) => MovementAt(plate, x, y), cancellation);
        chart.AddContours(movements, locale.Units.Settlement, evenlySpaced: false);

        var plateHalfAngle = Math.Asin(Math.Min(1, width / 2 / radius));
        chart.AddLine(catalogue[Phrases.ChartLegend.Lining], ChartColours.Black, ArcPoints(radius, Math.PI), thickness: Chart.ThinLine);
        chart.AddLine(catalogue[Phrases.ChartLegend.Plate], ChartColours.Black, ArcPoints(radius, plateHalfAngle), thickness: 3);
        return chart;
    }

    /// <summary>The soil's movement along x at the plate's depth, in millimetres; NaN in the shaft and its lining.</summary>
    private static double MovementAt(ShaftPlateResult plate, double x, double y)
    {
        // The mesh is the half with y ≥ 0. A cell of soil has its layer's number as its region, and the lining has a negative one.
        var field = plate.Field;
        var places = field.Tree.At(Vectors.Create(x, Math.Abs(y), plate.Plate.Depth.Meters));
        var inSoil = places.FindAll(place => field.Mesh.Cells[place.Cell].Region > 0);
        if (inSoil.Count == 0)
        {
            return double.NaN;
        }

        return Metric.MillimetresPerMetre * FemField.ValueAt(field.Mesh, inSoil[0], field.Last.Nodal)[Mesh.X];
    }

    /// <summary>An arc of the shaft's wall that reaches an angle, in radians, to each side of the x axis.</summary>
    private static IEnumerable<(double X, double Y)> ArcPoints(double radius, double halfAngle)
    {
        for (var i = -HalfArcChords; i <= HalfArcChords; i++)
        {
            var angle = halfAngle * i / HalfArcChords;
            yield return (radius * Math.Cos(angle), radius * Math.Sin(angle));
        }
    }
}
