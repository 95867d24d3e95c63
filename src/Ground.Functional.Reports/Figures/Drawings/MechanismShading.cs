using OxyPlot;
using Point = (double X, double Y);

namespace Ground.Functional.Reports;

/// <summary>Draws a collapse mechanism on a section that is to scale: shades for its speed, and arrows for its direction.</summary>
/// <param name="mechanism">The mechanism.</param>
/// <param name="baseDepth">The depth of the load's base, in metres.</param>
internal sealed class MechanismShading(CollapseMechanism mechanism, double baseDepth)
{
    // In pixels.
    private const double ArrowSpacing = 20;
    private const double LongestArrow = 15;
    private const double ArrowHead = 3.5;
    private const double LeastArea = 0.1;

    /// <summary>The angle between an arrow's shaft and each barb, in radians.</summary>
    private const double BarbAngle = 0.45;

    /// <summary>The opacity that each shade adds, out of 255.</summary>
    private const int ShadeStep = 26;

    /// <summary>The least speed of each shade, over the load's.</summary>
    private static readonly double[] Shades = [0.05, 0.15, 0.4, 0.8, 1.5];

    private readonly List<MovingTriangle> drawn = [.. mechanism.Triangles.Where(triangle => triangle.Speed >= Shades[0])];

    /// <summary>The corners of all that is drawn, across and below the surface.</summary>
    public IEnumerable<Point> Points => drawn.SelectMany(CornersOf);

    public void AddTo(Chart chart, Catalogue catalogue)
    {
        var pixel = (chart.Horizontal.To - chart.Horizontal.From) / ChartLayout.PlotWidth;
        var visible = drawn.Where(triangle => triangle.Shape.Area >= LeastArea * pixel * pixel);
        foreach (var shade in visible.GroupBy(triangle => Shades.Count(least => triangle.Speed >= least)).OrderBy(shade => shade.Key))
        {
            chart.AddShading(OxyColor.FromAColor((byte)(ShadeStep * shade.Key), ChartColours.Purple), shade.Select(CornersOf));
        }

        chart.AddLine(catalogue[Phrases.ChartLegend.Motion], ChartColours.Black, Arrows(chart, pixel), thickness: Chart.ThinLine);
    }

    /// <summary>An arrow's shaft and barbs, and then a break in the line.</summary>
    private static Point[] Arrow(Point middle, MovingTriangle triangle, double pixel)
    {
        Point Step(Point from, double angle, double pixels) =>
            (from.X + (pixels * pixel * Math.Cos(angle)), from.Y + (pixels * pixel * Math.Sin(angle)));

        // By the root of the speed, so that slow soil still shows its direction.
        var length = LongestArrow * Math.Sqrt(Math.Min(1, triangle.Speed));
        var angle = Math.Atan2(triangle.VelocityDown, triangle.VelocityX);
        var tip = Step(middle, angle, length / 2);
        Point[] head = [Step(tip, angle - BarbAngle, -ArrowHead), tip, Step(tip, angle + BarbAngle, -ArrowHead)];
        return [Step(middle, angle, -length / 2), tip, .. head, (double.NaN, double.NaN)];
    }

    private static bool Holds(MovingTriangle triangle, SectionPoint point) =>
        triangle.Shape.CoordinatesOf(point) is { OfA: >= 0, OfB: >= 0, OfC: >= 0 };

    private Point[] CornersOf(MovingTriangle triangle) =>
        [.. triangle.Corners.Select(corner => (corner.X.Meters, baseDepth + corner.Depth.Meters))];

    private IEnumerable<Point> Arrows(Chart chart, double pixel)
    {
        var spacing = ArrowSpacing * pixel;
        for (var y = chart.Vertical.To + (spacing / 2); y < chart.Vertical.From; y += spacing)
        {
            for (var x = chart.Horizontal.From + (spacing / 2); x < chart.Horizontal.To; x += spacing)
            {
                var index = drawn.FindIndex(triangle => Holds(triangle, new(x, y - baseDepth)));
                foreach (var point in index < 0 ? [] : Arrow((x, y), drawn[index], pixel))
                {
                    yield return point;
                }
            }
        }
    }
}
