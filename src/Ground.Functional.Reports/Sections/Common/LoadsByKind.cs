namespace Ground.Functional.Reports;

/// <summary>The characteristic loads of the footings that have them by kind, as they act at the centre of each base.</summary>
internal static class LoadsByKind
{
    public static void Write(ReportDocument document, DesignCase designCase)
    {
        var loaded = Enumerable.Range(0, designCase.Footings.Count).Where(index => designCase.Footings[index].HasLoads).ToList();
        if (loaded.Count == 0)
        {
            return;
        }

        var footings = loaded.ConvertAll(index => designCase.Footings[index]);
        var weights = footings.Select(footing => footing.OwnWeight).OfType<FootingWeight>().Distinct();
        var heights = footings.Select(footing => footing.LoadHeight.Meters).Where(height => height > 0).Distinct();
        document.AddLead(Phrase.Sentences(
        [
            Phrases.ReportLoads.ByKind,
            .. weights.Select(weight => Describe(weight, document.Units)),
            .. heights.Select(height => Phrases.ReportLoads.MovedDown(document.Units.Length.Quantity(height))),
        ]));

        // A strip's forces are per length, and so need a table of their own.
        foreach (var alike in loaded.GroupBy(index => designCase.Footings[index].Footing.Shape == FootingShape.Strip))
        {
            WriteTable(document, designCase, [.. alike]);
        }
    }

    /// <summary>Adds a column for each force and moment.</summary>
    public static void AddForces<TRow>(ReportTable<TRow> table, DisplayUnitSet units, FootingShape shape, Func<TRow, Resultant> forcesOf)
    {
        var force = units.On(shape, units.Force);
        var moment = units.On(shape, units.Moment);
        table.AddQuantities("V", force, row => forcesOf(row).Vertical);
        table.AddQuantities("H_{x}", force, row => forcesOf(row).HorizontalX);
        table.AddQuantities("H_{y}", force, row => forcesOf(row).HorizontalY);
        table.AddQuantities("M_{x}", moment, row => forcesOf(row).MomentX);
        table.AddQuantities("M_{y}", moment, row => forcesOf(row).MomentY);
    }

    private static Phrase Describe(FootingWeight weight, DisplayUnitSet units)
    {
        var backfill = units.UnitWeight.Quantity(weight.Backfill.KilonewtonsPerCubicMeter);
        if (weight.Thickness is not { } thickness)
        {
            return Phrases.ReportLoads.MeanOwnWeight(backfill);
        }

        var concrete = units.UnitWeight.Quantity(weight.Concrete.KilonewtonsPerCubicMeter);
        return Phrases.ReportLoads.OwnWeight(units.Length.Quantity(thickness.Meters), concrete, backfill);
    }

    private static void WriteTable(ReportDocument document, DesignCase designCase, List<int> footings)
    {
        // Every row names its footing, since a page may start with any of them.
        var rows =
            from index in footings
            from load in designCase.Footings[index].Sources()
            select (Footing: designCase.NameOf(index), Load: load);

        var table = new ReportTable<(string Footing, LoadSource Load)>(rows);
        table.AddText(Phrases.ReportHeading.Footing, row => row.Footing);
        table.AddText(Phrases.ReportHeading.Load, row => row.Load.Name ?? "");
        table.AddText(Phrases.ReportHeading.Kind, row => KindOf(row.Load, designCase.Options));
        AddForces(table, document.Units, designCase.Footings[footings[0]].Footing.Shape, row => row.Load.Forces);
        document.AddTable(table);
    }

    /// <summary>Its kind, with whatever else decides its combinations.</summary>
    private static Phrase KindOf(LoadSource load, DesignOptions options)
    {
        var accompanies = options.Eurocode is not null && load.Kind is not (LoadKind.Permanent or LoadKind.Seismic);
        Phrase?[] parts =
        [
            load.Kind.Name(),
            load.IsReversible ? Phrase.Verbatim("±") : null,
            accompanies ? Phrase.Verbatim($"ψ₀ = {ReportFormat.Number(load.CombinationFactor)}") : null,
            load.SustainedShare == load.Kind.Defaults().SustainedShare ? null : Phrases.ReportLoads.Sustained(load.SustainedShare),
        ];
        return Phrase.List(parts.OfType<Phrase>());
    }
}
