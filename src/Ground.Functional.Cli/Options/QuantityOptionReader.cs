using System.CommandLine;

namespace Ground.Functional.Cli;

/// <summary>Reads options whose values are quantities, and collects their problems. A value that has a problem is null.</summary>
internal sealed class QuantityOptionReader(ParseResult parsed)
{
    private readonly List<string> problems = [];

    public T? Required<T>(Option<string> option, Func<string, T> parse, string example)
        where T : struct
    {
        if (parsed.GetValue(option) is null)
        {
            Refuse(option, $"It is missing. Add it, as in {option.Name} {example}.");
            return null;
        }

        return Optional(option, parse);
    }

    public T? Optional<T>(Option<string> option, Func<string, T> parse)
        where T : struct
    {
        if (parsed.GetValue(option) is not { } text)
        {
            return null;
        }

        try
        {
            return parse(text);
        }
        catch (FormatException error)
        {
            // The message's example is written as in a file, "2 m", which a shell would split in two.
            Refuse(option, $"{Cause(error)} In an option, leave out the space.");
        }
        catch (ArgumentException error)
        {
            Refuse(option, Cause(error));
        }

        return null;
    }

    public void Refuse(Option option, string problem) => problems.Add($"{option.Name}: {problem}");

    public void ThrowIfAnyRefused()
    {
        if (problems.Count > 0)
        {
            throw new UsageException(problems);
        }
    }

    /// <summary>The message without the name of the C# parameter, which .NET appends.</summary>
    private static string Cause(Exception error) => error.Message.Split(" (Parameter")[0];
}
