using static Ground.Functional.Cli.SummaryFormat;

namespace Ground.Functional.Cli;

/// <summary>One footing in detail: the answer, then each criterion, each bearing method and each settlement method.</summary>
internal sealed class FootingSummary(FootingResult footing, DesignCase designCase, SummaryWriter writer)
{
    private const string NotFound = "not found: see the warnings";

    private DesignOptions Options => designCase.Options;

    private bool IsShortTerm => Options.Term == LoadTerm.ShortTerm;

    /// <param name="loadsInteract">Whether the case has other loads, which add to this footing's settlement.</param>
    public void Write(bool loadsInteract)
    {
        WriteHeading();
        WriteAnswer(loadsInteract);
        WriteCriteria();
        WriteCapacities();
        WriteSettlements();
    }

    private static string MethodName(Phrase name, bool isUsed) => isUsed ? $"{Words(name)} (used)" : Words(name);

    private static string[] CapacityRow(string name, BearingCapacity capacity)
    {
        // A field test gives the allowable stresses directly, and no ultimate capacity.
        var isFieldTest = capacity is SoundingCapacity or PlateCapacity;
        var ultimate = isFieldTest ? Dash : Fixed(capacity.Ultimate.Kilopascals);
        return [name, ultimate, Allowable(capacity.LongTerm), Allowable(capacity.ShortTerm), WhereItFails(capacity)];
    }

    private static string WhereItFails(BearingCapacity capacity) => capacity switch
    {
        CodeCapacity code => $"in layer {code.Governing.Layer + 1}",
        PunchingCapacity { SideShear.Kilopascals: > 0 } punching => $"into layer {punching.Governing.Layer + 1}",
        PunchingCapacity => "does not punch",
        SlipCapacity slip => $"down to layer {slip.Slices.Max(slice => slice.Layer) + 1}",
        _ => "",
    };

    /// <summary>An approximation's error against the exact solution, as a signed percentage.</summary>
    private static string Error(SettlementMethod method, double? error) =>
        method == SettlementMethod.Exact || error is null ? "" : Invariant($"{100 * error:+0;-0;0}%");

    private void WriteHeading()
    {
        var input = footing.Input;
        var heading = $"{footing.Name}: {SizeAndShape(input.Footing)}, {Brief(input.Footing.Depth.Meters)} m deep";
        if (input.Pressure is { } pressure)
        {
            heading += $", under {Fixed(pressure.Kilopascals)} kPa";
        }

        writer.Line(heading);
    }

    private void WriteAnswer(bool loadsInteract)
    {
        List<string[]> rows =
        [
            ["Allowable stress", AllowableStressText()],
            ["Settlement", SettlementText(loadsInteract)],
        ];
        if (footing.Rigid is { } rigid)
        {
            var tilt = $"tilt {Slope(rigid.TiltX)} along x and {Slope(rigid.TiltY)} along y";
            rows.Add(["As a rigid footing", $"{Fixed(rigid.Settlement.Millimeters)} mm immediate, {tilt}"]);
        }

        writer.Table(new SummaryTable().Left("", ""), rows);
        writer.Line();
    }

    private string AllowableStressText()
    {
        if (footing.Allowable is not { } allowable)
        {
            return NotFound;
        }

        var term = IsShortTerm ? " (short term)" : "";
        return $"{Allowable(allowable.Stress)} kPa{term}, governed by {Words(allowable.GovernedBy.Name())}  {Verdict(footing.Passes)}";
    }

    private string SettlementText(bool loadsInteract)
    {
        if (footing.Total is not { } total)
        {
            return NotFound;
        }

        var loads = loadsInteract ? ", under all loads" : "";
        return $"{Fixed(total.Millimeters)} mm at the centre{loads}";
    }

    /// <summary>What each criterion would allow alone.</summary>
    private void WriteCriteria()
    {
        if (footing.Bearing[Options.BearingMethod] is not { } capacity)
        {
            return;
        }

        var allowable = footing.Allowable;
        var bearingStress = IsShortTerm ? capacity.ShortTerm : capacity.LongTerm;
        List<string[]> rows =
        [
            [Words(Criterion.Bearing.Name()), Allowable(bearingStress), $"by {Words(Options.BearingMethod.Name())}"],
            SettlementCriterionRow(Criterion.Immediate, allowable?.ImmediateStress, footing.Limits.Immediate),
        ];
        if (!IsShortTerm)
        {
            rows.Add(SettlementCriterionRow(Criterion.Consolidation, allowable?.ConsolidationStress, footing.Limits.Consolidation));
        }

        if (allowable?.ThinLayerRuleStress.Kilopascals > bearingStress.Kilopascals)
        {
            rows.Add(["thin-layer rule", Allowable(allowable.ThinLayerRuleStress), Options.UseThinLayerRule ? "used" : "not used"]);
        }

        var table = new SummaryTable()
            .Left("Criterion")
            .Right("Allows, kPa")
            .Left("");
        writer.Table(table, rows);
        writer.Line();
    }

    private string[] SettlementCriterionRow(Criterion criterion, Pressure? stress, Length limit)
    {
        var remark = $"limit {Brief(limit.Millimeters)} mm";
        if (stress is null && footing.Allowable is not null)
        {
            remark += ", not reached before failure";
        }

        return [Words(criterion.Name()), Allowable(stress), remark];
    }

    private void WriteCapacities()
    {
        var rows = CapacityRows().ToList();
        if (rows.Count == 0)
        {
            return;
        }

        var table = new SummaryTable()
            .Left("Bearing by")
            .Right("Ultimate, kPa", "Long term", "Short term")
            .Left("");
        writer.Table(table, rows);
        writer.Line();
    }

    /// <summary>A row for each method that gave a capacity.</summary>
    private IEnumerable<string[]> CapacityRows()
    {
        foreach (var method in Enum.GetValues<BearingMethod>())
        {
            if (footing.Bearing[method] is { } capacity)
            {
                yield return CapacityRow(MethodName(method.Name(), isUsed: method == Options.BearingMethod), capacity);
            }
        }

        if (footing.Bearing.BishopCircle is { } bishop)
        {
            yield return CapacityRow("circle, Bishop", bishop);
        }

        if (footing.Bearing.OrdinaryCircle is { } ordinary)
        {
            yield return CapacityRow("circle, ordinary", ordinary);
        }
    }

    private void WriteSettlements()
    {
        if (footing.Input.Pressure is null)
        {
            return;
        }

        var others = Enum.GetValues<SettlementMethod>().Where(method => method != designCase.Method);
        SettlementMethod[] usedFirst = [designCase.Method, .. others];
        var table = new SummaryTable()
            .Left("Method")
            .Right("Immediate, mm", "Error", "Consolidation, mm", "Error");
        writer.Table(table, usedFirst.Select(SettlementRow));
        writer.Line();
    }

    private string[] SettlementRow(SettlementMethod method) =>
    [
        MethodName(method.Name(), isUsed: method == designCase.Method),
        Fixed(footing.Immediate[method]?.Total.Millimeters),
        Error(method, footing.ImmediateError(method)),
        Fixed(footing.Consolidation[method]?.Total.Millimeters),
        Error(method, footing.ConsolidationError(method)),
    ];
}
