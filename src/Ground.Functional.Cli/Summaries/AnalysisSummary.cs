using static Ground.Functional.Cli.SummaryFormat;

namespace Ground.Functional.Cli;

/// <summary>The readable result of a case: the answer first, then its parts, the ground and the warnings.</summary>
internal static class AnalysisSummary
{
    /// <summary>More footings than this get a row each, in place of their details.</summary>
    private const int MostFootingsInDetail = 3;

    public static void Write(Sizing sizing, SummaryWriter writer)
    {
        if (sizing.IsFound)
        {
            writer.Line("These are the smallest footings that pass.");
        }
        else
        {
            writer.Line($"No sizes pass. {Words(sizing.ReasonPhrase)} These are the last that were tried.");
        }

        writer.Line();
        Write(sizing.Analysis, writer);
    }

    public static void Write(Analysis analysis, SummaryWriter writer)
    {
        var designCase = analysis.Case;
        var loadedAreas = designCase.Footings.Count + designCase.Fills.Count;
        var hasSurcharge = designCase.Surcharge is not null;
        var loadsInteract = loadedAreas > 1 || hasSurcharge;

        writer.Title(designCase.Title);
        if (loadsInteract)
        {
            WriteWorstChecks(analysis, writer);
        }

        if (analysis.Footings.Count > MostFootingsInDetail)
        {
            WriteOverview(analysis, writer);
        }
        else
        {
            foreach (var footing in analysis.Footings)
            {
                new FootingSummary(footing, designCase, writer).Write(loadsInteract);
            }
        }

        TimeSummary.Write(analysis, writer);
        SimulationSummary.Write(analysis, writer);
        PointSummary.Write(analysis, writer);

        // A case with no load is only a forecast from readings.
        if (loadedAreas > 0 || hasSurcharge)
        {
            new GroundSummary(analysis, writer).Write();
        }

        writer.Warnings(analysis.Warnings);
    }

    private static void WriteWorstChecks(Analysis analysis, SummaryWriter writer)
    {
        string[] Row(DesignCheck check) =>
        [
            Words(check.Kind.Name()),
            string.Join(" to ", check.Footings.Select(index => analysis.Footings[index].Name)),
            Amount(check.Demand),
            check.Limit is Pressure allowable ? $"{Allowable(allowable)} kPa" : Amount(check.Limit),
            Verdict(check.Passes),
        ];

        var title = $"Checks under all loads, the worst of each kind  {Verdict(analysis.Passes)}".TrimEnd();
        var table = new SummaryTable()
            .Left("Check", "Where")
            .Right("Found", "Limit")
            .Left("");
        writer.Section(title, table, analysis.WorstChecks().Select(Row));
    }

    private static string Amount(IQuantity? quantity) => quantity switch
    {
        Length settlement => $"{Fixed(settlement.Millimeters)} mm",
        Pressure pressure => $"{Fixed(pressure.Kilopascals)} kPa",
        Ratio slope => Slope(slope.DecimalFractions),
        _ => Dash,
    };

    private static void WriteOverview(Analysis analysis, SummaryWriter writer)
    {
        static string[] Row(FootingResult footing) =>
        [
            footing.Name,
            SizeAndShape(footing.Input.Footing),
            Fixed(footing.Input.Pressure?.Kilopascals),
            Allowable(footing.Allowable?.Stress),
            Words(footing.Allowable?.GovernedBy.Name()),
            Fixed(footing.Total?.Millimeters),
            Verdict(footing.Passes),
        ];

        var title = $"Footings, by {Words(analysis.Case.Method.Name())}";
        if (analysis.Uneven is { } uneven)
        {
            title += $"; their settlements differ by up to {Fixed(uneven.Differential.Millimeters)} mm";
        }

        var table = new SummaryTable()
            .Left("Name", "Outline")
            .Right("Pressure, kPa", "Allowable, kPa")
            .Left("Governed by")
            .Right("Settlement, mm")
            .Left("");
        writer.Line(title);
        writer.Table(table, analysis.Footings.Select(Row));
        writer.Line();
    }
}
