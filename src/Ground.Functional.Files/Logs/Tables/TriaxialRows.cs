namespace Ground.Functional.Files;

/// <summary>Reads one hole's rows of triaxial curves. The specimens of one depth and one kind of test make one sample.</summary>
internal static class TriaxialRows
{
    /// <param name="rows">The rows.</param>
    /// <param name="kindOfTest">CD or UU, if it is given apart from the table; it then holds for every row.</param>
    public static void Read(List<SiteTableRow> rows, string? kindOfTest)
    {
        foreach (var test in SpecimenRows.Split(rows, "test"))
        {
            if (IsDrained(kindOfTest ?? test.First.Text("test") ?? "") is not { } isDrained)
            {
                test.First.AddProblem(
                    "test",
                    "The test is not said to be drained (CD) or unconsolidated undrained (UU).",
                    "Add a column named 'test' with CD or UU, or in a case file 'test: CD'.");
                continue;
            }

            var curves = SpecimenRows.Split(test.Rows, "sample", "cell").ConvertAll(specimen => Curve(specimen, isDrained));
            AddSample(test, [.. curves], isDrained);
        }
    }

    /// <summary>Null for any other kind of test, such as a consolidated undrained one.</summary>
    private static bool? IsDrained(string kindOfTest) => Headings.Bare(Typing.Fold(kindOfTest)) switch
    {
        "CD" or "DRAINED" or "排水" or "圧密排水" => true,
        "UU" or "UNDRAINED" or "UNCONFINED" or "非排水" or "非圧密非排水" or "一軸" => false,
        _ => null,
    };

    private static TriaxialCurve Curve(SpecimenRows specimen, bool isDrained)
    {
        var cellPressure = isDrained ? specimen.First.Needed("cell", Dimension.Stress, Valid.Stress) : null;
        List<(double Strain, Pressure Deviator)> points = [];
        foreach (var row in specimen.Rows)
        {
            var strain = row.Needed("strain", dimension: null, Valid.Share);
            var deviator = row.Optional("deviator", Dimension.Stress, Valid.Stress);
            if (strain is not null && deviator is not null)
            {
                points.Add((strain.Value, Pressure.FromKilopascals(deviator.Value)));
            }
        }

        return new(Pressure.FromKilopascals(cellPressure ?? 0), [.. points]);
    }

    private static void AddSample(SpecimenRows test, ValueList<TriaxialCurve> curves, bool isDrained)
    {
        var row = test.First;
        try
        {
            var sample = row.Hole.BlankSample(test.Depth, row.Line, Phrases.Source.TriaxialTest);
            row.Hole.AddSample(isDrained ? WithDrainedResults(sample, curves) : WithUndrainedResults(sample, curves));
        }
        catch (NoResultException error)
        {
            row.Warn(Phrases.Laboratory.LeftOut(error.Warning.Phrase));
        }
        catch (ArgumentException)
        {
            row.Warn(Phrases.Laboratory.LeftOut(Phrases.Laboratory.OutOfRange));
        }
    }

    private static SoilSample WithDrainedResults(SoilSample sample, ValueList<TriaxialCurve> curves)
    {
        var results = Triaxial.Drained(curves);
        var values = new Layer { Modulus = results.Modulus, Friction = results.Friction, Cohesion = results.Cohesion };
        return sample with { Values = values, DrainedCurves = curves };
    }

    private static SoilSample WithUndrainedResults(SoilSample sample, ValueList<TriaxialCurve> curves)
    {
        var results = Triaxial.Undrained(curves);
        return sample with { Values = new() { Modulus = results.Modulus }, TotalCohesion = results.Cohesion };
    }
}
