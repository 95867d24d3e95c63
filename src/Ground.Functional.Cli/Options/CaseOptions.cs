using System.CommandLine;
using System.Text.Json;

namespace Ground.Functional.Cli;

/// <summary>The options that make a case from a file: which hole, which correlations, and a footing.</summary>
internal sealed class CaseOptions
{
    private static readonly Dictionary<string, SettlementMethod> Methods =
        Enum.GetValues<SettlementMethod>().ToDictionary(method => JsonNamingPolicy.CamelCase.ConvertName(method.ToString()));

    private readonly Option<string> width = new("--width") { Description = "The footing's width, such as 2m or 6ft. It replaces a case file's footings." };
    private readonly Option<string> length = new("--length") { Description = "Its length; without it the footing is square." };
    private readonly Option<string> depth = new("--depth") { Description = "The depth of its base below the surface." };
    private readonly Option<string> pressure = new("--pressure") { Description = "Its pressure, such as 80kPa. Without it, 'run' finds only what the footing may carry." };
    private readonly Option<string> hole = new("--hole") { Description = "Which borehole of a log to use." };
    private readonly Option<string[]> units = new("--unit") { Description = "The unit of a table's column that states none, such as stress=kPa. It may be repeated." };
    private readonly Option<string> method = Choice("--method", "The settlement method that feeds the allowable stress.", [.. Methods.Keys]);
    private readonly Option<string> friction = Choice("--friction", "The correlation for sand's friction angle. The default is osaki.", "osaki", "hatanaka");
    private readonly Option<string> modulus = Choice("--modulus", "One correlation for every modulus: plate is 2800N kPa, borehole 700N.", "plate", "borehole");

    public Option[] All => [width, length, depth, pressure, hole, units, method, friction, modulus];

    public DesignCase Case(ParseResult parsed, InputFile input)
    {
        if (input.IsBoreholeLog)
        {
            return FromLog(parsed, input);
        }

        return new Option[] { hole, units, friction, modulus }.FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false }) is { } misplaced
            ? throw new UsageException($"{misplaced.Name}: It applies to a borehole log, and {input.Name} is a case file. Leave it out.")
            : Amend(parsed, CaseFile.Read(input));
    }

    public ValueList<Borehole> Holes(ParseResult parsed, InputFile input)
    {
        var holes = BoreholeFile.Read(input, (parsed.GetValue(units) ?? []).Select(pair => pair.Split('=')).DistinctBy(parts => parts[0])
            .ToDictionary(parts => parts[0], parts => parts is [_, var unit] ? unit : throw new UsageException("--unit: Write a column and its unit, as in --unit stress=kPa.")));
        if (parsed.GetValue(hole) is not { } id)
        {
            return holes;
        }

        return (holes.FirstOrDefault(each => each.Id == id) ?? holes.FirstOrDefault(each => each.Id.Equals(id, StringComparison.OrdinalIgnoreCase))) is { } found
            ? [found]
            : throw new UsageException($"--hole: {input.Name} has no hole '{id}'. Use one of: {string.Join(", ", holes.Select(each => each.Id))}.");
    }

    public DesignCase FromLog(ParseResult parsed, InputFile input)
    {
        var rules = parsed.GetValue(friction) == "hatanaka" ? new() { SandFriction = Correlations.HatanakaFriction } : new Correlations();
        if (parsed.GetValue(modulus) is { } name)
        {
            var rule = name == "plate" ? Correlations.PlateModulus : Correlations.BoreholeModulus;
            rules = rules with { SandModulus = rule, ClayModulus = rule };
        }

        var holes = Holes(parsed, input);
        return holes is [var log] ? Amend(parsed, log.ToCase(rules)) : throw new UsageException(string.Join('\n', holes
            .Select(each => Invariant($"  {each.Id}: {(each.Layers.Count == 0 ? "no layers" : Invariant($"{each.Layers.Count} layers to {each.Layers[^1].Bottom.Meters} m"))}, {each.PenetrationTests.Count} penetration tests, {each.Samples.Count} samples"))
            .Prepend($"--hole: {input.Name} has {holes.Count} holes. Choose one:")));
    }

    private static Option<string> Choice(string name, string description, params string[] values) =>
        new Option<string>(name) { Description = description }.AcceptOnlyFromAmong(values);

    private DesignCase Amend(ParseResult parsed, DesignCase designCase)
    {
        designCase = parsed.GetValue(method) is { } name ? designCase with { Method = Methods[name] } : designCase;
        if (Array.TrueForAll([width, length, depth, pressure], option => parsed.GetValue(option) is null))
        {
            return designCase;
        }

        // Each option is tried on a footing of its own, so that all their problems are told at once.
        List<string> problems = [];
        T? Read<T>(Option<string> option, string? example, Func<string, T> read)
        {
            try
            {
                return parsed.GetValue(option) is { } text ? read(text)
                    : example is null ? default
                    : throw new FormatException($"It is missing. Add it, as in {option.Name} {example}.");
            }
            catch (Exception error) when (error is FormatException or ArgumentException)
            {
                problems.Add($"{option.Name}: {error.Message.Split(" (Parameter")[0]}{(error is FormatException && parsed.GetValue(option) is not null ? " In an option, leave out the space." : "")}");
                return default;
            }
        }

        var probe = Footing.Rectangle(Length.FromMeters(1), Length.FromMeters(1), Length.FromMeters(0));
        var b = Read<Length?>(width, "2m", text => probe.WithWidth(QuantityText.ToLength(text)).Width);
        var l = Read(length, null, text => probe.WithLength(QuantityText.ToLength(text)).Length);
        var d = Read<Length?>(depth, "1m", text => (probe with { Depth = QuantityText.ToLength(text) }).Depth);
        var q = Read(pressure, null, text => new LoadedFooting(probe, QuantityText.ToPressure(text)).Pressure);
        if (d?.Value >= designCase.Ground.RigidBaseDepth?.Value)
        {
            problems.Add($"--depth: The footing is at or below the rigid base. Make it shallower than {designCase.Ground.RigidBaseDepth.Value.Value} m.");
        }

        if (problems.Count > 0)
        {
            throw new UsageException(string.Join('\n', problems));
        }

        return designCase with { Footings = [new(Footing.Rectangle(b!.Value, l ?? b.Value, d!.Value), q)] };
    }
}
