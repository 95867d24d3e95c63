using static Ground.Functional.Cli.Page;
using static Ground.Functional.Cli.Phrases;

namespace Ground.Functional.Cli;

/// <summary>One footing in detail: the answer, then each criterion and method.</summary>
internal sealed class FootingSummary(Page page)
{
    public void Write(FootingResult footing, DesignCase designCase)
    {
        Answer(footing, designCase);
        Capacities(footing.Bearing, designCase.Options.BearingMethod);
        Methods(footing, designCase.Method);
    }

    private void Answer(FootingResult footing, DesignCase designCase)
    {
        var (input, allowable) = (footing.Input, footing.Allowable);
        page.Line($"{footing.Name}: {Outline(input.Footing)}, {Brief(input.Footing.Depth.Meters)} m deep"
            + (input.Pressure is { } pressure ? $", under {Fixed(pressure.Kilopascals)} kPa" : ""));
        page.Table(["<", "<"], [
            ["Allowable stress", allowable is null ? "not found: see the warnings"
                : $"{Allowed(allowable.Stress)} kPa{(designCase.Options.Term == LoadTerm.ShortTerm ? " (short term)" : "")}, governed by {Words(allowable.GovernedBy)}  {Verdict(footing.Passes)}"],
            ["Settlement", footing.Total is { } total ? $"{Fixed(total.Millimeters)} mm at the centre{(designCase.Footings.Count + designCase.Fills.Count > 1 || designCase.Surcharge is not null ? ", under all loads" : "")}" : "not found: see the warnings"],
            .. footing.Rigid is { } rigid ? [["As a rigid footing", $"{Fixed(rigid.Settlement.Millimeters)} mm immediate, tilt {Slope(rigid.TiltX)} along x and {Slope(rigid.TiltY)} along y"]] : (string[][])[]]);
        page.Line();
        if (footing.Bearing[designCase.Options.BearingMethod] is not { } bearing)
        {
            return;
        }

        string[] Settling(Criterion criterion, Pressure? stress, Length limit) =>
            [Words(criterion), Allowed(stress), $"limit {Brief(limit.Millimeters)} mm{(stress is null && allowable is not null ? ", not reached before failure" : "")}"];

        var safe = designCase.Options.Term == LoadTerm.ShortTerm ? bearing.ShortTerm : bearing.LongTerm;
        List<string[]> rows =
        [
            [Words(Criterion.Bearing), Allowed(safe), $"by {Words(designCase.Options.BearingMethod)}"],
            Settling(Criterion.Immediate, allowable?.ImmediateStress, footing.Limits.Immediate),
        ];
        if (designCase.Options.Term == LoadTerm.LongTerm)
        {
            rows.Add(Settling(Criterion.Consolidation, allowable?.ConsolidationStress, footing.Limits.Consolidation));
        }

        if (allowable?.ThinLayerRuleStress.Kilopascals > safe.Kilopascals)
        {
            rows.Add(["thin-layer rule", Allowed(allowable.ThinLayerRuleStress), designCase.Options.UseThinLayerRule ? "used" : "not used"]);
        }

        page.Table(["<Criterion", "Allows, kPa", "<"], rows);
        page.Line();
    }

    private void Capacities(Capacities bearing, BearingMethod chosen)
    {
        var found = Enum.GetValues<BearingMethod>().Select(method => (Name: Words(method) + (method == chosen ? " (used)" : ""), Capacity: bearing[method]))
            .Concat<(string Name, BearingCapacity? Capacity)>([("a circle, Bishop", bearing.BishopCircle), ("a circle, ordinary", bearing.OrdinaryCircle)])
            .Where(each => each.Capacity is not null).ToList();
        if (found.Count > 0)
        {
            page.Table(["<Bearing by", "Ultimate, kPa", "Long term", "Short term", "<"], found.Select(each => new[]
            {
                each.Name, Fixed(each.Capacity is SoundingCapacity or PlateCapacity ? null : each.Capacity!.Ultimate.Kilopascals), Allowed(each.Capacity!.LongTerm), Allowed(each.Capacity.ShortTerm),
                each.Capacity switch
                {
                    CodeCapacity code => $"in layer {code.Governing.Layer + 1}",
                    PunchingCapacity punching => punching.SideShear.Value > 0 ? $"into layer {punching.Governing.Layer + 1}" : "does not punch",
                    SlipCapacity slip => $"down to layer {slip.Slices.Max(slice => slice.Layer) + 1}",
                    _ => "",
                },
            }));
            page.Line();
        }
    }

    private void Methods(FootingResult footing, SettlementMethod chosen)
    {
        if (footing.Input.Pressure is null)
        {
            return;
        }

        page.Table(["<Method", "Immediate, mm", "Error", "Consolidation, mm", "Error"], Enum.GetValues<SettlementMethod>().OrderBy(method => method != chosen).Select(method => new[]
        {
            Words(method) + (method == chosen ? " (used)" : ""),
            Fixed(footing.Immediate[method]?.Total.Millimeters),
            Error(footing.ImmediateError(method), method),
            Fixed(footing.Consolidation[method]?.Total.Millimeters),
            Error(footing.ConsolidationError(method), method),
        }));
        page.Line();
    }
}
