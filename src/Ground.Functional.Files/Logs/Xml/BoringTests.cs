namespace Ground.Functional.Files;

/// <summary>Reads the standard penetration tests of a boring exchange file, checking each total against its parts.</summary>
internal sealed class BoringTests(BoringDocument document)
{
    private static readonly string[][] Parts = [["0_10", "0_100"], ["10_20", "100_200"], ["20_30", "200_300"]];

    public ValueList<PenetrationTest> Read()
    {
        var drives = document.Records("標準貫入試験").Select(Drive).ToList();
        var metresPerUnit = drives.Count == 0 ? 0 : InMillimetres(drives) ? 0.001 : 0.01;
        List<PenetrationTest> tests = [];
        foreach (var (record, blows, length) in drives)
        {
            var depth = record.Number("開始深度");

            // With no penetration given, the blows are those of a full drive.
            var penetration = Rounding.To15Digits(length * metresPerUnit ?? 0.3);
            if (depth is { } start && Valid.Depth.Contains(start) && blows is { } count && PenetrationTest.ValidBlows.Contains(count) && count % 1 == 0
                && PenetrationTest.ValidPenetration.Contains(penetration) && count + penetration > 0)
            {
                tests.Add(new(Length.FromMeters(start), (int)count, Length.FromMeters(penetration)));
            }
            else
            {
                document.Warn(record.Line, "The depth, blows or penetration of this penetration test is missing or impossible, so the test is left out.");
            }
        }

        return [.. tests.OrderBy(test => test.Depth.Value)];
    }

    private static double? Blows(BoringRecord record, params ReadOnlySpan<string> keys) => Typing.Fold(record.Text(keys) ?? "") switch
    {
        var text when text.Contains("自沈", StringComparison.Ordinal) => 0,
        ">50" or "50<" or "50以上" or "≧50" or "50+" => 50,
        _ => record.Number(keys),
    };

    private static double? Sum(IEnumerable<double?> values) => values.Aggregate((double?)null, (sum, value) => value is null ? sum : (sum ?? 0) + value);

    private (BoringRecord Record, double? Blows, double? Penetration) Drive(BoringRecord record)
    {
        var (blows, length) = (Blows(record, "合計打撃回数"), record.Number("合計貫入量"));
        var partBlows = Sum(Parts.Select(part => Blows(record, part[0] + "打撃回数", part[1] + "打撃回数")));
        var partLength = Sum(Parts.Select(part => record.Number(part[0] + "貫入量", part[1] + "貫入量")));

        // Parts that fall short of the totals in both blows and length are only incomplete.
        var incomplete = partBlows <= blows && !(partLength >= length);
        if (!incomplete && (Math.Abs(partBlows - blows ?? 0) > 1e-6 || Math.Abs(partLength - length ?? 0) > 1e-6))
        {
            document.Warn(record.Line, Invariant($"The test's totals ({blows} blows for {length}) disagree with the sum of its parts ({partBlows} for {partLength}); the parts are used."));
            (blows, length) = (partBlows ?? blows, partLength ?? length);
        }

        var sank = record.Text("備考")?.Contains("自沈", StringComparison.Ordinal) == true;
        return (record, blows ?? partBlows ?? (sank ? 0 : null), length ?? partLength);
    }

    /// <summary>
    /// Penetration is in cm up to version 3.00 and in mm from 4.00. Converters get this wrong, but a drive that ends
    /// before refusal goes 30 cm or a little more, which shows the unit.
    /// </summary>
    private bool InMillimetres(List<(BoringRecord Record, double? Blows, double? Penetration)> drives)
    {
        var version = NumberText.Parse(document.Version);
        var full = drives.Where(drive => drive is { Blows: > 0 and < 50, Penetration: > 0 }).Select(drive => drive.Penetration!.Value).Order().ToList();
        bool? stated = version.Cause is null ? version.Value >= 4 : null;
        bool? shown = full.Count == 0 ? null : full[full.Count / 2] switch
        {
            >= 25 and <= 70 => false,
            >= 250 => true,
            _ => null,
        };
        if (stated is null && shown is null)
        {
            document.Problems.Add(drives[0].Record.Line, "DTD_version", "The file has no version, so it is not known whether penetration is in cm or mm.", "Add DTD_version to the root element.");
        }
        else if (shown is { } millimetres && stated is not null && stated != shown)
        {
            document.Warn(drives[0].Record.Line, $"Version {document.Version} gives penetration in {(millimetres ? "cm" : "mm")}, but the values are plainly in {(millimetres ? "mm" : "cm")}, and are read so.");
        }

        return shown ?? stated ?? false;
    }
}
