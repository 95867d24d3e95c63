namespace Ground.Functional.Reports;

/// <summary>A footing's consolidation in time: the curve, and its values at the times and degrees that the case asks for.</summary>
internal static class ConsolidationTimeSection
{
    public static void Write(ReportDocument document, FootingWorkings footing, CancellationToken cancellation)
    {
        if (TimeSettlementChart.Draw(document.Locale, footing, cancellation) is not { } chart)
        {
            return;
        }

        document.AddSection(Phrases.ReportSettlement.TimeHeading);
        document.AddFigure(chart);
        if (footing.Result.Course is { } course)
        {
            WriteTimes(document, footing.Case.Times, course);
            WriteDegrees(document, footing.Case.Degrees, course);
        }
    }

    private static void WriteTimes(ReportDocument document, ValueList<Duration> times, ConsolidationCourse course)
    {
        var settlement = document.Units.Settlement;
        var table = new ReportTable<(Duration Time, Length Primary, Length Secondary)>(times.Zip(course.Primary, course.Secondary));
        table.AddNumbers(Phrases.ReportHeading.DaysElapsed, row => row.Time.Days);
        table.AddQuantities(Phrases.ReportHeading.Primary, settlement, row => row.Primary.Millimeters);
        table.AddQuantities(Phrases.ReportHeading.Secondary, settlement, row => row.Secondary.Millimeters);
        document.AddTable(table);
    }

    private static void WriteDegrees(ReportDocument document, ValueList<double> degrees, ConsolidationCourse course)
    {
        var table = new ReportTable<(double Degree, Duration? Time)>(degrees.Zip(course.TimesToDegrees));
        table.AddValues(Phrases.ReportHeading.Degree, row => ReportFormat.Percent(row.Degree, "0.#"));
        table.AddNumbers(Phrases.ReportHeading.DaysNeeded, row => row.Time?.Days, "0.0");
        document.AddTable(table);
    }
}
