namespace Ground.Functional.Files;

/// <summary>Reads one hole's rows of a sounding, of laboratory curves, or of settlement readings.</summary>
internal static class TableCurves
{
    public static void Sounding(List<TableCells> rows)
    {
        var steps = rows.Select(row => (Row: row, Depth: row.Needed("depth", Dimension.Length, HoleDraft.Depth), Load: row.Needed("load", Dimension.Force, Valid.SoundingLoad)))
            .Where(step => step is { Depth: > 1e-6, Load: not null }).OrderBy(step => step.Depth).ToList();
        List<SoundingReading> readings = [];
        foreach (var (row, depth, load) in steps.Take(Valid.MostReadings + 1))
        {
            // A blank is how a step that sank under its load is recorded.
            double? Count(string key) => row.Text(key)?.Contains("自沈", StringComparison.Ordinal) is false ? row.Needed(key, null, Valid.HalfTurns) : null;
            var turns = Count("halfTurns") ?? Count("nsw") * (depth - (readings.Count == 0 ? 0 : readings[^1].Depth.Value)) ?? 0;
            readings.Add(new(Length.FromMeters(depth!.Value), Force.FromKilonewtons(load!.Value), Math.Min(Rounding.To15Digits(turns), Valid.HalfTurns.Maximum)));
        }

        var faults = Functional.Sounding.Faults(readings).ToList();
        faults.ForEach(fault => steps[Index(fault)].Row.Problem(fault.Path.Split('.')[^1], fault.Cause, fault.Remedy));
        if (readings.Count is 0 or > Valid.MostReadings || rows[0].Hole.Sounding is not null)
        {
            rows[0].Problem("depth", "A hole has one sounding, of 1 to 10,000 steps.", "Tell soundings apart with a column named 'hole'.");
        }
        else if (faults.Count == 0)
        {
            rows[0].Hole.Sounding = new([.. readings]);
        }
    }

    public static void Readings(SiteTable table, List<TableCells> rows)
    {
        foreach (var row in rows.Where(row => row.Text("settlement") is null))
        {
            row.Hole.Warn(row.Line, "The row has no settlement, so it is left out.");
        }

        var (hole, key) = (rows[0].Hole, table.Has("time") ? "time" : "date");
        rows = rows.FindAll(row => row.Text("settlement") is not null);
        var days = key == "time" ? rows.ConvertAll(row => row.Needed("time", Dimension.Time, Valid.Time)) : Dates(rows);
        var read = rows.Select((row, i) => (Row: row, Days: days[i], Metres: row.Needed("settlement", Dimension.Length, Valid.Reading))).Where(each => each is { Days: not null, Metres: not null }).OrderBy(each => each.Days).ToList();
        var sign = read is [var first, .., var last] && last.Metres < first.Metres && last.Metres < 0 ? -1 : 1;
        if (sign < 0)
        {
            hole.Warn(rows[0].Line, "The readings fall, so they are taken as levels, with settlement negative.");
        }

        var readings = read.ConvertAll(each => new SettlementReading(Duration.FromDays(each.Days!.Value), Length.FromMeters((sign * each.Metres!.Value) + 0)));
        var faults = Monitoring.Faults(readings).ToList();
        faults.ForEach(fault => read[Index(fault)].Row.Problem(key, "Another reading has the same time.", "Keep one, or tell the places apart with a column named 'hole'."));
        if (readings.Count > Valid.MostSettlementReadings || (readings.Count > 0 && hole.Monitoring is not null))
        {
            rows[0].Problem(key, "A place has one series of up to 100,000 readings.", "Tell the places apart with a column named 'hole'.");
        }
        else if (faults.Count == 0 && readings.Count > 0)
        {
            hole.Monitoring = new([.. readings]);
        }
    }

    public static void Oedometer(SiteTable table, List<TableCells> rows)
    {
        foreach (var (depth, specimen) in Specimens(rows, "sample"))
        {
            // Strains give the void ratios once the first row has one.
            var initial = specimen[0].Needed("voidRatio", null, Valid.VoidRatio);
            var curve = specimen.Select(row => (Stress: row.Needed("stress", Dimension.Stress, Valid.Stress), Voids: row.Text("voidRatio") is null && table.Has("strain") && row != specimen[0]
                    ? initial - ((1 + initial) * row.Needed("strain", null, new(-0.5, 0.95)))
                    : row.Text("voidRatio") is null ? row.Needed("voidRatio", null, Valid.VoidRatio) : row.Optional("voidRatio", null, Valid.VoidRatio)))
                .Where(point => point is { Stress: not null, Voids: not null }).Select(point => (Pressure.FromKilopascals(point.Stress!.Value), point.Voids!.Value)).ToList();
            var cv = specimen.Average(row => row.Optional("cv", Dimension.Diffusivity, Valid.Cv) is { } value ? Math.Log(value) : (double?)null);
            specimen[0].Hole.AddOedometer(depth, specimen[0].Line, new() { Cv = cv is { } log ? ConsolidationCoefficient.FromSquareMetersPerDay(Math.Clamp(Math.Exp(log), Valid.Cv.Minimum, Valid.Cv.Maximum)) : null }, curve);
        }
    }

    public static void Triaxial(List<TableCells> rows, string? test)
    {
        foreach (var (depth, set) in Specimens(rows, "test"))
        {
            bool? drained = Headings.Bare(Typing.Fold(test ?? set[0].Text("test") ?? "")) switch
            {
                "CD" or "DRAINED" or "排水" or "圧密排水" => true,
                "UU" or "UNDRAINED" or "UNCONFINED" or "非排水" or "非圧密非排水" or "一軸" => false,
                _ => null,
            };
            if (drained is null)
            {
                set[0].Problem("test", "The test is not said to be drained (CD) or unconsolidated undrained (UU).", "Add a column named 'test' with CD or UU, or in a case file 'test: CD'.");
                continue;
            }

            ValueList<TriaxialCurve> curves = [.. Specimens(set, "sample", "cell").Select(specimen => new TriaxialCurve(
                Pressure.FromKilopascals((drained.Value ? specimen.Rows[0].Needed("cell", Dimension.Stress, Valid.Stress) : 0) ?? 0),
                [.. specimen.Rows.Select(row => (Strain: row.Needed("strain", null, Valid.Share), Stress: row.Optional("deviator", Dimension.Stress, Valid.Stress)))
                    .Where(point => point is { Strain: not null, Stress: not null }).Select(point => (point.Strain!.Value, Pressure.FromKilopascals(point.Stress!.Value)))]))];
            try
            {
                var found = drained.Value ? Functional.Triaxial.Drained(curves) : Functional.Triaxial.Undrained(curves);
                set[0].Hole.Add(depth, set[0].Line, "triaxial test", blank => drained.Value
                    ? blank with { Values = new() { Modulus = found.Modulus, Friction = found.Friction, Cohesion = found.Cohesion }, DrainedCurves = curves }
                    : blank with { Values = new() { Modulus = found.Modulus }, TotalCohesion = found.Cohesion });
            }
            catch (Exception error) when (error is NoResultException or ArgumentException)
            {
                set[0].Hole.Warn(set[0].Line, $"The test is left out. {error.Message}");
            }
        }
    }

    /// <summary>A label without what differs between two typings of it. Only a kind of test is a word, whose stops do not count.</summary>
    private static string Spelt(string label, string text) => label == "test" ? Headings.Bare(Typing.Fold(text))
        : NumberText.Split(text, out var unit) is { Cause: null } number ? Invariant($"{number.Value} {unit}") : Typing.Fold(text).TrimEnd('.').ToUpperInvariant();

    private static int Index(Fault fault) => int.Parse(fault.Path.Split('[', ']')[1], System.Globalization.CultureInfo.InvariantCulture);

    /// <summary>Days from the first date.</summary>
    private static List<double?> Dates(List<TableCells> rows)
    {
        var dates = DateText.Parse(rows.ConvertAll(row => row.Text("date") ?? ""));
        foreach (var (row, date) in rows.Zip(dates).Where(each => each.Second.Cause is not null).Take(20))
        {
            row.Problem("date", date.Cause!, date.Remedy);
        }

        var start = dates.Where(date => date.Cause is null).Min(date => (double?)date.Value);
        return dates.ConvertAll(date => date.Cause is null ? Math.Round(date.Value - start!.Value, 8) : (double?)null);
    }

    /// <summary>Runs of rows with one depth and the same labels. A blank goes on from the row above. With no depth, a test lies below every layer.</summary>
    private static List<(double Depth, List<TableCells> Rows)> Specimens(List<TableCells> rows, params string[] labels)
    {
        List<(double, List<TableCells>)> specimens = [];
        var (depth, names) = ((double?)null, new string?[labels.Length]);
        foreach (var row in rows)
        {
            var (ownDepth, ownNames) = (row.Text("depth") is null ? depth : row.Needed("depth", Dimension.Length, HoleDraft.Depth), labels.Select((label, i) => row.Text(label) is { } text ? Spelt(label, text) : names[i]).ToArray());
            if (specimens.Count == 0 || ownDepth != depth || !ownNames.SequenceEqual(names))
            {
                specimens.Add((ownDepth ?? HoleDraft.DeepestHole, []));
            }

            (depth, names) = (ownDepth, ownNames);
            specimens[^1].Item2.Add(row);
        }

        return specimens;
    }
}
