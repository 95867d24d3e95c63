namespace Ground.Functional.Files;

/// <summary>
/// The several accounts that one row of ISPT gives of its test. The increments say most, then the totals, then the report.
/// Penetrations are in metres.
/// </summary>
/// <remarks>A test has six increments of 75 mm. The first two are the seating drive, and the other four the main drive.</remarks>
internal sealed class AgsDrive
{
    private const double FullIncrement = 0.075;
    private const double FullSeatingDrive = 0.15;

    /// <summary>The blows at which a seating drive is given up.</summary>
    private const double SeatingRefusalBlows = 25;

    /// <summary>Increments that add up to more than this make a full main drive.</summary>
    private const double CompleteDrive = 0.99 * PenetrationTest.FullDrive;

    private readonly AgsRow row;
    private readonly IncrementSum? mainIncrements;

    /// <summary>The main drive's blows by the total, the N or the report.</summary>
    private readonly double? statedBlows;

    /// <summary>The main drive's penetration by the N or the report, as in 50/75.</summary>
    private readonly double? statedPenetration;

    /// <summary>Of both drives together.</summary>
    private readonly double? wholePenetration;

    private readonly double? seatingBlows;
    private readonly double seatingPenetration;

    public AgsDrive(AgsRow row)
    {
        this.row = row;
        mainIncrements = SumOfIncrements(first: 3, last: 6);
        var seatingIncrements = SumOfIncrements(first: 1, last: 2);

        var n = BlowText.Parse(row.Text("ISPT_NVAL") ?? "", BlowText.Millimetre);
        var report = BlowText.Parse(row.Text("ISPT_REP") ?? "", BlowText.Millimetre);
        statedPenetration = n?.Penetration ?? report?.Penetration;

        // N is often left at 0, or blank, for a refusal.
        double?[] counts = [Blows("ISPT_MAIN"), n?.Blows, report?.Blows];
        statedBlows = Array.Find(counts, count => count > 0) ?? Array.Find(counts, count => count is not null);

        wholePenetration = Penetration("ISPT_NPEN");
        seatingBlows = seatingIncrements?.Blows ?? Blows("ISPT_SEAT");
        seatingPenetration = seatingIncrements?.Penetration ?? Math.Min(FullSeatingDrive, wholePenetration ?? FullSeatingDrive);
    }

    /// <summary>The drive that gives N; null if the row does not tell.</summary>
    public BlowCount? MainDrive()
    {
        var hasMainBlows = statedBlows > 0 || mainIncrements?.Blows > 0;
        if (!hasMainBlows && seatingBlows >= SeatingRefusalBlows)
        {
            return new(seatingBlows.Value, seatingPenetration);
        }

        if (HasIncrementsOfUnknownLength())
        {
            return null;
        }

        if (mainIncrements is not null && AreComplete(mainIncrements))
        {
            return FromIncrements(mainIncrements);
        }

        return statedBlows is { } blows ? new(blows, PenetrationOfMainDrive(blows, otherwise: PenetrationTest.FullDrive)) : null;
    }

    /// <summary>A few increments and nothing else could be of 75 mm or of 150 mm.</summary>
    private bool HasIncrementsOfUnknownLength() =>
        statedBlows is null
        && mainIncrements is { IsMeasured: false, Blows: > 0 and < PenetrationTest.RefusalBlows }
        && row.Text("ISPT_INC6") is null;

    /// <summary>Increments that fall short of the stated blows may have some missing, unless they make a full drive or a refusal.</summary>
    private bool AreComplete(IncrementSum increments)
    {
        var isFullDrive = increments.Blows > 0 && increments.Penetration > CompleteDrive;
        var isRefusal = increments.Blows >= PenetrationTest.RefusalBlows;
        return statedBlows is null || increments.Blows >= statedBlows || isFullDrive || isRefusal;
    }

    private BlowCount FromIncrements(IncrementSum increments)
    {
        var (blows, penetration, isMeasured) = increments;
        if (statedBlows is { } stated && stated != blows && stated < PenetrationTest.RefusalBlows)
        {
            row.Warn(Phrases.Ags.TotalDisagrees(stated, blows));
        }

        var isAllZero = blows == 0 && penetration == 0;
        return new(blows, isMeasured && !isAllZero ? penetration : PenetrationOfMainDrive(blows, otherwise: penetration));
    }

    /// <summary>For a main drive whose increments are not measured.</summary>
    private double PenetrationOfMainDrive(double blows, double otherwise)
    {
        if (statedPenetration is { } stated)
        {
            return stated;
        }

        // Without refusal, the drive was at least a full one.
        var beyondSeating = wholePenetration - seatingPenetration;
        if (blows < PenetrationTest.RefusalBlows)
        {
            return Math.Max(PenetrationTest.FullDrive, beyondSeating ?? 0);
        }

        // The whole penetration should include the seating drive, but in some files does not.
        return beyondSeating > 0 ? Rounding.To15Digits(beyondSeating.Value) : wholePenetration ?? otherwise;
    }

    /// <summary>Null if none has its blows. An increment with blows but no penetration is taken as a full one.</summary>
    private IncrementSum? SumOfIncrements(int first, int last)
    {
        List<(double? Blows, double? Penetration)> increments = [];
        for (var number = first; number <= last; number++)
        {
            increments.Add((Blows($"ISPT_INC{number}"), Penetration($"ISPT_PEN{number}")));
        }

        if (increments.TrueForAll(each => each.Blows is null))
        {
            return null;
        }

        var blows = increments.Sum(each => each.Blows ?? 0);
        var penetration = increments.Sum(each => each.Penetration ?? (each.Blows > 0 ? FullIncrement : 0));
        var isAnyMeasured = increments.Exists(each => each.Penetration is not null);
        var isAnyAssumed = increments.Exists(each => each is { Blows: > 0, Penetration: null });
        return new(blows, Rounding.To15Digits(penetration), IsMeasured: isAnyMeasured && !isAnyAssumed);
    }

    private double? Blows(string heading) => row.Number(heading, PenetrationTest.ValidBlows);

    private double? Penetration(string heading) => row.Quantity(heading, Dimension.Length, "mm", PenetrationTest.ValidPenetration);

    /// <summary>Some increments added up, and whether their penetration was measured and not assumed.</summary>
    private sealed record IncrementSum(double Blows, double Penetration, bool IsMeasured);
}
