namespace Ground.Functional.Files;

/// <summary>Reads what a row says of its soil, whether the row is a layer or a test.</summary>
internal static class SoilCells
{
    /// <summary>Every property of a layer that the row has, but the thickness.</summary>
    public static Layer Properties(SiteTableRow row)
    {
        var values = new Layer();
        foreach (var property in LayerProperties.All.Where(property => property != LayerProperties.Thickness))
        {
            var range = property == LayerProperties.UnitWeight ? LogRanges.UnitWeight : property.Range;
            if (row.Optional(property.Key, property.Dimension, range) is { } value)
            {
                values = property.Set(values, value);
            }
        }

        return values;
    }

    /// <summary>cu, or else qu/2.</summary>
    public static Pressure? UndrainedStrength(SiteTableRow row)
    {
        var strength = row.Optional("cu", Dimension.Stress, LogRanges.Strength)
            ?? (row.Optional("qu", Dimension.Stress, LogRanges.Strength) / 2);
        return strength is null ? null : Pressure.FromKilopascals(strength.Value);
    }

    /// <summary>The row's test, at a depth in metres; null, with a warning, if its blows are missing or impossible.</summary>
    public static PenetrationTest? Test(SiteTable table, SiteTableRow row, double depth)
    {
        var test = MainDrive(table, row)?.ToTest(depth);
        if (test is null)
        {
            row.Warn(Phrases.SiteTable.TestLeftOut);
        }

        return test;
    }

    private static BlowCount? MainDrive(SiteTable table, SiteTableRow row)
    {
        var key = !row.IsFilled("blows") && table.Has("n") ? "n" : "blows";
        if (row.PlainText(key) is not { } text)
        {
            return null;
        }

        // The unit of a penetration may stand in the heading of the blows, as in "blows/cm".
        var unit = table["penetration"]?.Unit ?? table[key]!.Unit.Split('/')[^1];
        if (ParseBlows(text, UnitText.MetresIn(unit)) is not { } drive)
        {
            row.AddProblem(key, $"{Problems.Quote(text)} is not a count of blows.", "Write it as 12, or a refusal as 50/120mm.");
            return null;
        }

        // Blows go with the penetration beside them. An N is already for 300 mm, unless it is a refusal.
        var takesPenetration = key == "blows" || drive.Blows == PenetrationTest.RefusalBlows;
        if (drive.Penetration is null && takesPenetration)
        {
            return drive with { Penetration = row.Optional("penetration", Dimension.Length, PenetrationTest.ValidPenetration) };
        }

        return drive;
    }

    private static BlowCount? ParseBlows(string text, double? bareUnit)
    {
        var number = NumberText.Parse(text);
        if (number.IsValid)
        {
            return new(number.Value);
        }

        return NumberText.HasAmbiguousComma(text) ? null : BlowText.Parse(text, bareUnit);
    }
}
