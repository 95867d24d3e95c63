using static Ground.Functional.Files.YamlText;

namespace Ground.Functional.Files;

/// <summary>The <c>design</c> block as YAML. Only the factors that differ from the code's own are written.</summary>
internal static class DesignWriter
{
    public static string? Block(DesignOptions options)
    {
        if (options.Eurocode is not { } eurocode)
        {
            return Mapping(("safety", Changed(DesignKeys.Safety, options.Safety, new())));
        }

        var recommended = new Eurocode7(eurocode.Approach);
        var sets = DesignKeys.FactorSets.Select(set => (set.Key, Changed(set.Factors, set.Get(eurocode), set.Get(recommended))));
        return Mapping(
            ("code", DesignCode.Eurocode7.Key()),
            ("approach", eurocode.Approach.ToString()),
            ("factors", Mapping(sets)),
            ("safety", Changed(DesignKeys.Safety.Except(DesignKeys.SafetyOfAllowableStress), options.Safety, new())));
    }

    private static string? Changed<T>(IEnumerable<NamedFactor<T>> factors, T given, T usual) => Mapping(factors
        .Where(factor => factor.Get(given) != factor.Get(usual))
        .Select(factor => (factor.Key, Number(factor.Get(given)))));
}
