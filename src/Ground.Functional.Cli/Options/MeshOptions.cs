using System.CommandLine;
using System.Globalization;

namespace Ground.Functional.Cli;

/// <summary>The options of the finite-element commands, and the files that they name.</summary>
internal sealed class MeshOptions
{
    private readonly Option<string> refine = new("--refine") { Description = "Divide the size of every element and step by this number, in place of the file's refine." };
    private readonly Option<string> vtu = new("--vtu") { Description = "Also write the mesh and its results to this VTU file, for ParaView. Several plates get numbered files." };
    private readonly Option<bool> plain = new("--no-improvement") { Description = "Leave out the improvement under every raft." };
    private readonly Option<string> checkpoint = new("--checkpoint") { Description = "Save the state to this file as the run goes, and resume from it if it exists." };

    public Option[] OfShaft => [refine, vtu];

    public Option[] OfSite => [.. OfShaft, plain, checkpoint];

    public DesignCase Applied(ParseResult parsed, DesignCase designCase)
    {
        var fem = designCase.Fem ?? new();
        return parsed.GetValue(plain) && fem.Rafts.All(raft => raft is { ImprovedSlab: null, ImprovedGrid: null })
            ? throw new UsageException("--no-improvement: No raft under fem.rafts has an improvement. Leave the option out.")
            : designCase with { Fem = fem with { Refine = Refine(parsed) ?? fem.Refine, IsImproved = fem.IsImproved && !parsed.GetValue(plain) } };
    }

    public ShaftTest Applied(ParseResult parsed, ShaftTest test) => test with { Refine = Refine(parsed) ?? test.Refine };

    /// <summary>Checks the path before the work, and gives what writes the files after it.</summary>
    public Action<FemField[]> Fields(ParseResult parsed, string input)
    {
        // No file that a case reads has this ending, so none can be replaced.
        var path = parsed.GetValue(vtu);
        OutputFile.Open(path?.EndsWith(".vtu", StringComparison.OrdinalIgnoreCase) is false ? throw new UsageException($"--vtu: '{path}' does not end in .vtu. Name a VTU file.") : path, input, vtu.Name)?.Dispose();
        return fields =>
        {
            foreach (var (index, field) in fields.Index().Where(_ => path is not null))
            {
                using var file = OutputFile.Open(fields.Length == 1 ? path : path!.Insert(path.Length - ".vtu".Length, Invariant($"-{index + 1}")), input, vtu.Name)!;
                VtuFile.Write(field, file.Stream);
                file.Commit();
            }
        };
    }

    /// <summary>A file that is there already is replaced only after it has been read as this case's checkpoint.</summary>
    public Checkpoints? Checkpoints(ParseResult parsed, string input, TextWriter errors)
    {
        if (parsed.GetValue(checkpoint) is not { } path)
        {
            return null;
        }

        OutputFile.Open(path, input, checkpoint.Name)?.Dispose();
        var earlier = File.Exists(path) ? File.ReadAllBytes(path) : [];
        if (earlier.Length > 0)
        {
            errors.WriteLine($"Resuming from {path}.");
        }

        return new(bytes =>
        {
            using var file = OutputFile.Open(path, input, checkpoint.Name)!;
            file.Stream.Write(bytes.Span);
            file.Commit();
        })
        { Resume = earlier };
    }

    private double? Refine(ParseResult parsed) => parsed.GetValue(refine) is not { } text ? null
        : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && value is >= 0.1 and <= 20 ? value
        : throw new UsageException($"--refine: '{text}' is not a number from 0.1 to 20. Give one such as 1.5.");
}
