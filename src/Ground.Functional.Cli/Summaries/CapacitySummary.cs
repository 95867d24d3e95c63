using static Ground.Functional.Cli.SummaryFormat;

namespace Ground.Functional.Cli;

/// <summary>A footing's bearing capacity by each method, as a multiple of the true one where limit analysis has bounded that.</summary>
internal sealed class CapacitySummary(Capacities capacities, BearingMethod used)
{
    private const int MultipleDecimals = 2;

    public void Write(SummaryWriter writer)
    {
        var rows = Rows().ToList();
        if (rows.Count == 0)
        {
            return;
        }

        var table = new SummaryTable()
            .Left("Bearing by")
            .Right("Ultimate, kPa", "Long term", "Short term")
            .Right(capacities.Bounds is null ? [] : ["Over the true"])
            .Left("");
        writer.Table(table, rows);
        writer.Line();
    }

    private static string Remark(BearingCapacity capacity) => capacity switch
    {
        CodeCapacity code => $"in layer {code.Governing.Layer + 1}",
        PunchingCapacity { SideShear.Kilopascals: > 0 } punching => $"into layer {punching.Governing.Layer + 1}",
        PunchingCapacity => "does not punch",
        SlipCapacity { WeakGround: { } weak } => $"along layer {weak.Layer + 1}",
        SlipCapacity slip => $"down to layer {slip.Slices.Max(slice => slice.Layer) + 1}",
        LimitCapacity { IsEstimate: true } bounds => $"an estimate, up to {Fixed(bounds.UpperBound.Kilopascals)}",
        LimitCapacity bounds => $"the upper bound is {Fixed(bounds.UpperBound.Kilopascals)}",
        _ => "",
    };

    private static string Multiple(LimitCapacity bounds, BearingCapacity capacity)
    {
        var (least, greatest) = bounds.MultipleOf(capacity);
        return $"{Fixed(least, MultipleDecimals)} to {Fixed(greatest, MultipleDecimals)}";
    }

    /// <summary>A row for each method that gave a capacity.</summary>
    private IEnumerable<string[]> Rows()
    {
        foreach (var method in Enum.GetValues<BearingMethod>())
        {
            if (capacities[method] is { } capacity)
            {
                yield return Row(MethodName(method.Name(), isUsed: method == used), capacity);
            }
        }

        if (capacities.BishopCircle is { } bishop)
        {
            yield return Row("circle, Bishop", bishop);
        }

        if (capacities.OrdinaryCircle is { } ordinary)
        {
            yield return Row("circle, ordinary", ordinary);
        }
    }

    private string[] Row(string name, BearingCapacity capacity)
    {
        // A field test gives the allowable stresses directly, and no ultimate capacity.
        var isFieldTest = capacity is SoundingCapacity or PlateCapacity;
        var ultimate = isFieldTest ? Dash : Fixed(capacity.Ultimate.Kilopascals);
        string[] stresses = [name, ultimate, Allowable(capacity.LongTerm), Allowable(capacity.ShortTerm)];
        if (capacities.Bounds is not { } bounds)
        {
            return [.. stresses, Remark(capacity)];
        }

        return [.. stresses, isFieldTest ? Dash : Multiple(bounds, capacity), Remark(capacity)];
    }
}
