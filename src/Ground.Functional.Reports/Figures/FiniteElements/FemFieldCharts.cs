namespace Ground.Functional.Reports;

/// <summary>
/// The fields of a site's finite-element analysis, in plan and in the vertical section along x through the first load. Lengths are in
/// metres. A chart with nothing to draw is null.
/// </summary>
internal sealed class FemFieldCharts(ReportLocale locale, FemAnalysis analysis, CancellationToken cancellation)
{
    /// <summary>In pixels.</summary>
    private const double SectionHeight = 190;

    private const int ProfilePoints = 241;

    /// <summary>The profile shows at most this many states before the last one.</summary>
    private const int MostEarlierStates = 6;

    /// <summary>An excess pore pressure below this, in kPa, is not worth a figure.</summary>
    private const double LeastPorePressure = 0.01;

    // The margin beside the loads is a load's depth and this many of its widths, but at most this many depths of the domain.
    private const double MarginInWidths = 2;
    private const double MostMarginInDepths = 2;

    /// <summary>A section is this many margins deep.</summary>
    private const double SectionDepthInMargins = 1.5;

    private readonly SiteDomain domain = analysis.Site.Domain;

    private Catalogue Catalogue => locale.Catalogue;

    private double SectionY => domain.Loads.FirstOrDefault()?.Load.Footing.Centre.Y ?? 0;

    private string SectionPosition => locale.Units.Length.Quantity(SectionY);

    /// <summary>Contours of the settlement of the surface and the bases, in the last state.</summary>
    public Chart? Plan()
    {
        double SurfaceSettlement(double x, double y) => IsInDomain(x, y) ? SettlementAt(x, y, 0, analysis.Field.Last) : double.NaN;

        return SitePlanDrawing.Draw(
            locale, analysis.Case, Phrases.ChartTitle.FemPlan, (from, to) => ContourPlot.Sample(from, to, SurfaceSettlement, cancellation));
    }

    /// <summary>The settlement of the surface along the section, at some of the reported times and in the last state.</summary>
    public Chart? Profile()
    {
        if (domain.Loads.Count == 0)
        {
            return null;
        }

        var alongX = AxisAlongX();

        List<(double X, double Y)> Curve(Snapshot state) =>
            [.. alongX.Values(ProfilePoints).Select(x => (x, SettlementAt(x, SectionY, 0, state)))];

        var curves = EarlierStates().Select(state => (Name: TimeOf(state), Points: Curve(state))).ToList();
        curves.Add((Phrases.ChartLegend.LastState, Curve(analysis.Field.Last)));
        var settlements = curves.SelectMany(curve => curve.Points).Select(point => point.Y);
        if (FemCurveCharts.SettlementAxis(locale, settlements) is not { } settlement)
        {
            return null;
        }

        var chart = new Chart(Catalogue[Phrases.ChartTitle.Profile(SectionPosition)], alongX, settlement);
        foreach (var (index, curve) in curves.Index())
        {
            chart.AddFamilyCurve(Catalogue[curve.Name], index, curve.Points);
        }

        return chart;
    }

    /// <summary>Contours of settlement in the section, in the last state.</summary>
    public Chart SettlementSection() => Section(
        Phrases.ChartTitle.SettlementSection(SectionPosition),
        locale.Units.Settlement,
        (x, depth) => SettlementAt(x, SectionY, depth, analysis.Field.Last));

    /// <summary>Contours of excess pore pressure in the section, at the reported time when it is highest.</summary>
    public Chart? PorePressureSection()
    {
        var state = analysis.Field.Kept.MaxBy(GreatestPorePressure);
        if (state is null || GreatestPorePressure(state) <= LeastPorePressure)
        {
            return null;
        }

        return Section(
            Phrases.ChartTitle.PorePressureSection(TimeOf(state), SectionPosition),
            locale.Units.Stress,
            (x, depth) => analysis.Site.ValuesAt(x, SectionY, depth, state).Pressure);
    }

    private static double GreatestPorePressure(Snapshot state) => state.Nodal.Max(node => node[Mesh.Water]);

    private static Phrase TimeOf(Snapshot state) => Phrases.ChartLegend.Days(state.Days);

    private Chart Section(Phrase title, DisplayUnit unit, Func<double, double, double> valueAt)
    {
        var alongX = AxisAlongX();
        var deepest = Math.Min(domain.Depth, SectionDepthInMargins * Margin());

        double ValueInGround(double x, double depth)
        {
            var isDugOut = domain.Loads.Exists(load => depth < load.Base && load.Contains(x, SectionY));
            return isDugOut ? double.NaN : valueAt(x, depth);
        }

        var values = ContourPlot.Sample((alongX.From, deepest), (alongX.To, 0), ValueInGround, cancellation);
        var chart = new Chart(Catalogue[title], alongX, ChartAxis.Depth(locale, deepest), SectionHeight);
        chart.AddSoilBands(Catalogue, domain.Materials.Column, double.Lerp(alongX.From, alongX.To, SoilBands.LabelsAcross));
        chart.AddContours(values, unit, evenlySpaced: true);
        return chart;
    }

    /// <summary>The loads and a margin on each side, within the domain.</summary>
    private ChartAxis AxisAlongX()
    {
        var from = domain.Bounds[Mesh.X].From;
        var to = domain.Bounds[Mesh.X].To;
        if (domain.Loads.Count > 0)
        {
            from = Math.Max(from, domain.Loads.Min(load => load.Spans[Mesh.X].From) - Margin());
            to = Math.Min(to, domain.Loads.Max(load => load.Spans[Mesh.X].To) + Margin());
        }

        return new("x", from, to, locale.Units.Length);
    }

    /// <summary>How far from the loads the ground is drawn.</summary>
    private double Margin()
    {
        if (domain.Loads.Count == 0)
        {
            return domain.Depth;
        }

        var reach = domain.Loads.Max(load => load.Base + (MarginInWidths * load.Width));
        return Math.Min(MostMarginInDepths * domain.Depth, reach);
    }

    /// <summary>The reported states before the last one, thinned evenly if there are too many to tell apart.</summary>
    private IEnumerable<Snapshot> EarlierStates()
    {
        var earlier = analysis.Field.Kept.Where(state => state.Days < analysis.Field.Last.Days).ToList();
        var stride = (earlier.Count / MostEarlierStates) + 1;
        return earlier.Where((_, index) => index % stride == 0);
    }

    private bool IsInDomain(double x, double y)
    {
        var alongX = domain.Bounds[Mesh.X];
        var alongY = domain.Bounds[Mesh.Y];
        return x >= alongX.From && x <= alongX.To && y >= alongY.From && y <= alongY.To;
    }

    /// <summary>In millimetres.</summary>
    private double SettlementAt(double x, double y, double depth, Snapshot state) =>
        Metric.MillimetresPerMetre * analysis.Site.ValuesAt(x, y, depth, state).Settlement;
}
