using OxyPlot;

namespace Ground.Functional.Reports;

/// <summary>The figures that are sections and plans.</summary>
internal static class Drawings
{
    private const double ColumnHeight = 300, LabelHeight = 11;
    private const int MostNamed = 60;

    private static readonly OxyColor Concrete = OxyColor.FromRgb(90, 90, 90);

    public static Chart Column(Voice say, DesignCase designCase, Footing? footing)
    {
        var column = new SoilColumn(designCase.Ground, 0);
        var known = Math.Max(designCase.ExploredDepth?.Value ?? 0, designCase.Ground.RigidBaseDepth?.Value ?? 1.25 * column.Top(column.Count - 1));
        var deepest = designCase.Ground.RigidBaseDepth?.Value ?? Math.Max(Math.Max(1, known), footing?.Depth.Value + (2 * footing?.Outline.ShortSide) ?? 0);
        var hasTests = designCase.PenetrationTests.Count > 0;
        var chart = new Chart(footing is null ? say["The ground", "柱状図"] : say["The ground; the footing's width is not to scale", "柱状図（基礎幅は模式的）"],
            new(hasTests ? say["N (values above 50 are drawn at 50)", "N値（50以上は50の位置に示す）"] : "", null, -1.5, 70, Ticks: hasTests ? 50 : -1), new(say["Depth", "深さ"], say.Depth, deepest, 0), ColumnHeight);
        Strata(chart, say, column, deepest, ColumnHeight, 68);
        if (footing is not null)
        {
            var (level, slab) = (footing.Depth.Value, 0.02 * deepest);
            chart.Boxes(say["footing", "基礎"], Concrete, [(53, Math.Max(0, level - slab), 64, Math.Max(level, slab / 4)), (57.5, 0, 59.5, level)]);
        }

        return chart.Level(say["water table", "地下水位"], 0, Math.Max(0, designCase.Ground.WaterTable?.Value ?? double.NaN))
            .Line(say["N", "N値"], null, designCase.PenetrationTests.Select(test => (Math.Min(50, test.N), test.Depth.Value)), hasMarkers: true, thickness: 0.8);
    }

    public static Chart? Slip(Voice say, DesignCase designCase, Explanation footing)
    {
        if (footing.Result.Bearing[BearingMethod.Slices] is not SlipCapacity slip)
        {
            return null;
        }

        var (level, half) = (footing.Footing.Depth.Value, -slip.Line[0].X.Value);
        var line = slip.Line.Select(point => (X: point.X.Value, Y: level + point.Depth.Value)).ToList();
        var deepest = 1.2 * line.Max(point => point.Y);
        var width = Math.Max(1.2 * (line.Max(point => point.X) + half), deepest * Chart.PlotWidth / 260);
        var (height, left) = (Math.Max(130, Chart.PlotWidth * deepest / width), ((line.Max(point => point.X) - half) / 2) - (width / 2));
        deepest = height * width / Chart.PlotWidth;
        var chart = new Chart(say["The critical composite slip line, to scale", "最小支持力を与える複合すべり面"], new(say["Distance", "水平距離"], say.Depth, left, left + width), new(say["Depth", "深さ"], say.Depth, deepest, 0), height);
        Strata(chart, say, new(designCase.Ground, 0), deepest, height, left + (0.975 * width));
        return chart.Boxes(say["footing", "基礎"], Concrete, [(-half, Math.Max(0, level - (0.04 * deepest)), half, Math.Max(level, 0.01 * deepest))])
            .Level(say["water table", "地下水位"], 0, designCase.Ground.WaterTable?.Value < deepest ? Math.Max(0, designCase.Ground.WaterTable.Value.Value) : double.NaN)
            .Line(say["slip line", "すべり面"], 1, line, thickness: 2);
    }

    public static Chart? Plan(Voice say, DesignCase designCase, string title, Func<(double X, double Y), (double X, double Y), double[,]?> settlement)
    {
        var loads = designCase.Footings.Concat(designCase.Fills).Select(each => each.Footing).ToList();
        if (loads.SelectMany(footing => Corners(footing, footing.Y.Value - footing.Width.Value, footing.Y.Value + footing.Width.Value)).ToList() is not [_, ..] corners)
        {
            return null;
        }

        var (left, right, low, high) = (corners.Min(at => at.X), corners.Max(at => at.X), corners.Min(at => at.Y), corners.Max(at => at.Y));
        var margin = loads.Count == 1 ? Math.Max(right - left, high - low) : 0.12 * Math.Max(right - left, high - low);
        var perPoint = Math.Max((right - left + (2 * margin)) / Chart.PlotWidth, (high - low + (2 * margin)) / 380);
        var height = Math.Max(170, (high - low + (2 * margin)) / perPoint);
        var (across, up) = (new Scale("x", say.Depth, ((left + right) - (Chart.PlotWidth * perPoint)) / 2, (left + right + (Chart.PlotWidth * perPoint)) / 2), new Scale("y", say.Depth, (low + high - (height * perPoint)) / 2, (low + high + (height * perPoint)) / 2));
        if (settlement((across.From, up.From), (across.To, up.To)) is not { } grid)
        {
            return null;
        }

        var chart = Contours(new(title, across, up, height), grid, say.Settlement, isEven: designCase.Fem?.Rafts.Count > 0);
        IEnumerable<(double, double)> Outlines(ValueList<LoadedFooting> of) => of.Select(each => Corners(each.Footing, up.From, up.To)).SelectMany(ring => ring.Append(ring[0]).Append((double.NaN, double.NaN)));
        chart.Line(say["footings", "基礎"], null, Outlines(designCase.Footings), thickness: 1).Line(say["fills", "盛土など"], null, Outlines(designCase.Fills), LineStyle.Dash, thickness: 1);

        // A name goes above its footing, unless it would run into another.
        List<(double X, double Y, double Half)> placed = [];
        foreach (var (index, footing) in designCase.Footings.Select(each => each.Footing).Index().Where(_ => designCase.Footings.Count is > 1 and <= MostNamed))
        {
            var name = string.Concat(designCase.NameOf(index).EnumerateRunes().Take(8));
            var at = (footing.Centre.X, Y: Math.Min(up.To - (LabelHeight * perPoint), Corners(footing, up.From, up.To).Max(corner => corner.Y) + (0.7 * LabelHeight * perPoint)), Half: name.Sum(letter => letter > '\u2E7F' ? 5 : 3.5) * perPoint);
            if (at.X - at.Half > across.From && at.X + at.Half < across.To && placed.TrueForAll(other => Math.Abs(other.X - at.X) > other.Half + at.Half || Math.Abs(other.Y - at.Y) > LabelHeight * perPoint))
            {
                placed.Add(at);
                chart.Label(name, at.X, at.Y);
            }
        }

        return chart;
    }

    /// <summary>Lines of equal value on a grid that fills the plot. NaN marks where there is no ground.</summary>
    public static Chart Contours(Chart chart, double[,] grid, Unit unit, bool isEven)
    {
        var values = grid.Cast<double>().Where(double.IsFinite).Select(value => value * unit.Scale).ToList();
        foreach (var (colour, level) in Levels(values.Min(), values.Max(), isEven).Index())
        {
            chart.Contour($"{Voice.Number(level, "0.######")} {unit.Name}", ((int[])[5, 0, 2, 4, 1, 3])[colour], grid, level / unit.Scale);
        }

        return chart;
    }

    /// <summary>Up to six round values: 1, 2, 5 and so on where the range is wide, and evenly spaced where it is not or that is asked for.</summary>
    private static IEnumerable<double> Levels(double least, double most, bool isEven)
    {
        var round = Enumerable.Range(-6, 14).SelectMany(power => (double[])[Math.Pow(10, power), 2 * Math.Pow(10, power), 5 * Math.Pow(10, power)]).ToList();
        least = isEven && most > 0 ? Math.Max(0, least) : least;
        var step = round.Find(each => each >= (most - least) / 6);
        return least < most / 10 && !isEven ? round.Where(each => each < most && each > Math.Max(least, most / 60)).TakeLast(6)
            : Enumerable.Range(1, 6).Select(i => (Math.Floor(least / step) + i) * step).Where(each => each < most);
    }

    private static List<(double X, double Y)> Corners(Footing footing, double stripFrom, double stripTo)
    {
        var (x, y, half) = (footing.X.Value, footing.Y.Value, footing.Width.Value / 2);
        var (low, high) = footing.Length is { } length ? (y - (length.Value / 2), y + (length.Value / 2)) : (stripFrom, stripTo);
        return footing.Shape switch
        {
            FootingShape.Polygon => [.. footing.Vertices.Select(vertex => (x + vertex.X.Value, y + vertex.Y.Value))],
            FootingShape.Circle => [.. Enumerable.Range(0, 48).Select(i => (x + (half * double.CosPi(i / 24.0)), y + (half * double.SinPi(i / 24.0))))],
            _ => [(x - half, low), (x + half, low), (x + half, high), (x - half, high)],
        };
    }

    /// <summary>The layers as bands, each with its number if there is room.</summary>
    public static void Strata(Chart chart, Voice say, SoilColumn column, double deepest, double height, double labelsAt)
    {
        var bands = Enumerable.Range(0, column.Count).Where(layer => column.Top(layer) < deepest).Select(layer => (Layer: layer, Top: column.Top(layer), Bottom: Math.Min(deepest, column.Bottom(layer)))).ToList();
        foreach (var kind in bands.GroupBy(band => column[band.Layer].ImpliedSoil))
        {
            chart.Boxes(kind.Key is null ? null : say.Of(kind.Key), Chart.Fill(kind.Key), kind.Select(band => (chart.Across.From, band.Top, chart.Across.To, band.Bottom)));
        }

        bands.FindAll(band => (band.Bottom - band.Top) * height / deepest >= LabelHeight).ForEach(band => chart.Label($"{band.Layer + 1}", labelsAt, (band.Top + band.Bottom) / 2));
    }
}
