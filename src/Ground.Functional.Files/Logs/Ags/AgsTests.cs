namespace Ground.Functional.Files;

/// <summary>Reads the standard penetration tests of an AGS file. The increments say most, then the totals, then the report.</summary>
internal static class AgsTests
{
    private const double Increment = 0.075, Seating = 0.15, FullDrive = 0.3;

    public static void Read(IEnumerable<AgsRow> rows)
    {
        foreach (var row in rows)
        {
            if (row.Value("ISPT_TOP", Dimension.Length, "m", HoleDraft.Depth) is { } depth && Drive(row) is var (blows, metres) && BlowText.Test(depth, blows, metres) is { } test)
            {
                row.Hole.Tests.Add(test);
            }
            else
            {
                row.Hole.Warn(row.Line, "The depth or blows of this penetration test are missing or impossible, so the test is left out.");
            }
        }

        if (rows.FirstOrDefault(row => row.Number("ISPT_ERAT", new(0, 1000)) is > 0 and (< 50 or > 100)) is { } odd)
        {
            odd.Hole.Warn(odd.Line, $"The hammer's energy ratio is given as {odd.Text("ISPT_ERAT")}%. N is not corrected for it; if it is truly below 50%, N flatters the ground.");
        }
    }

    private static (double Blows, double Metres)? Drive(AgsRow row)
    {
        var (main, seat) = (Increments(row, 3, 6), Increments(row, 1, 2));
        var (stated, reported) = (BlowText.Parse(row.Text("ISPT_NVAL") ?? "", 0.001), BlowText.Parse(row.Text("ISPT_REP") ?? "", 0.001));
        var (total, whole) = (row.Number("ISPT_MAIN", PenetrationTest.ValidBlows), Metres(row, "ISPT_NPEN"));
        var seatBlows = seat?.Blows ?? row.Number("ISPT_SEAT", PenetrationTest.ValidBlows);
        var seatMetres = seat?.Metres ?? Math.Min(Seating, whole ?? Seating);

        // N is often left at 0, or blank, for a refusal.
        var summary = ((double?[])[total, stated?.Blows, reported?.Blows]).FirstOrDefault(count => count > 0) ?? total ?? stated?.Blows ?? reported?.Blows;
        if (!(summary > 0) && !(main?.Blows > 0) && seatBlows >= 25)
        {
            return (seatBlows.Value, seatMetres);
        }

        // A few increments and nothing else could be of 75 mm or of 150 mm.
        if (summary is null && main is { IsMeasured: false, Blows: > 0 and < 50 } && row.Text("ISPT_INC6") is null)
        {
            return null;
        }

        if (main is var (blows, metres, isMeasured) && (blows >= summary || summary is null || (blows > 0 && metres > 0.99 * FullDrive) || blows >= 50))
        {
            if (summary != blows && summary < 50)
            {
                row.Hole.Warn(row.Line, Invariant($"The test's total, {summary}, disagrees with the sum of its increments, {blows}; the increments are used."));
            }

            return (blows, isMeasured && blows + metres > 0 ? metres : Length(blows, metres));
        }

        return summary is { } count ? (count, Length(count, FullDrive)) : null;

        // The whole penetration should include the seating drive, but in some files does not. Without refusal, the drive was a full one.
        double Length(double count, double otherwise) => stated?.Metres ?? reported?.Metres
            ?? (count < 50 ? Math.Max(FullDrive, whole - seatMetres ?? 0) : whole > seatMetres ? Rounding.To15Digits(whole.Value - seatMetres) : whole ?? otherwise);
    }

    /// <summary>Null if none has its blows. An increment with no penetration is taken as a full one.</summary>
    private static (double Blows, double Metres, bool IsMeasured)? Increments(AgsRow row, int first, int last)
    {
        var parts = Enumerable.Range(first, last - first + 1).Select(i => (Blows: row.Number($"ISPT_INC{i}", PenetrationTest.ValidBlows), Metres: Metres(row, $"ISPT_PEN{i}"))).ToList();
        return parts.TrueForAll(part => part.Blows is null) ? null
            : (parts.Sum(part => part.Blows ?? 0), Rounding.To15Digits(parts.Sum(part => part.Metres ?? (part.Blows > 0 ? Increment : 0))), parts.TrueForAll(part => part.Metres is not null || !(part.Blows > 0)) && parts.Exists(part => part.Metres is not null));
    }

    private static double? Metres(AgsRow row, string heading) => row.Value(heading, Dimension.Length, "mm", PenetrationTest.ValidPenetration);
}
