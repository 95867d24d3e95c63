using System.Diagnostics;
using System.Globalization;
using static System.FormattableString;

namespace Ground.Functional.Benchmarks;

/// <summary>Solves a cone programme by ECOS, through Debian's r-cran-ecosolver. Only the time within its solver is counted.</summary>
internal static class EcosPeer
{
    private static readonly BlockVector[] UnitVectors = [new(1, 0, 0, 0), new(0, 1, 0, 0), new(0, 0, 1, 0), new(0, 0, 0, 1)];

    /// <summary>The greatest load factor, and the least seconds of three runs.</summary>
    public static (double LoadFactor, double Seconds) Solve(ConeProgramme programme, double relativeGap, double feasibility)
    {
        var folder = Directory.CreateTempSubdirectory().FullName;
        try
        {
            Write(programme, folder);
            var script = Path.Combine(AppContext.BaseDirectory, "ecos_peer.R");
            var start = new ProcessStartInfo("Rscript", [script, folder, Invariant($"{relativeGap}"), Invariant($"{feasibility}")])
            {
                RedirectStandardOutput = true,
            };
            using var process = Process.Start(start)!;
            var numbers = process.StandardOutput.ReadToEnd().Split(' ', StringSplitOptions.TrimEntries);
            return (double.Parse(numbers[0], CultureInfo.InvariantCulture), double.Parse(numbers[1], CultureInfo.InvariantCulture));
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    /// <summary>ECOS's form is A·x = b with h − G·x in the cones. The load factor comes first. Unused unknowns are left out.</summary>
    private static void Write(ConeProgramme programme, string folder)
    {
        var loads = programme.Loads.Index().Where(load => load.Item != 0);
        List<string> equations = [.. loads.Select(load => Entry(load.Index, 0, -load.Item))];
        List<string> cones = [];
        var columns = 1;
        for (var block = 0; block < programme.BlockCount; block++)
        {
            foreach (var unit in UnitVectors)
            {
                var before = equations.Count + cones.Count;
                for (var term = programme.TermStarts[block]; term < programme.TermStarts[block + 1]; term++)
                {
                    AddUnlessZero(equations, programme.Terms[term].Equation, columns, programme.Terms[term].Coefficients.Dot(unit));
                }

                for (var cone = programme.ConeStarts[block]; cone < programme.ConeStarts[block + 1]; cone++)
                {
                    var column = programme.Cones[cone].Map.Times(unit);
                    AddUnlessZero(cones, 3 * cone, columns, -column.Axis);
                    AddUnlessZero(cones, (3 * cone) + 1, columns, -column.U);
                    AddUnlessZero(cones, (3 * cone) + 2, columns, -column.V);
                }

                columns += equations.Count + cones.Count > before ? 1 : 0;
            }
        }

        var constants = programme.Cones.ToArray().Select(cone => cone.Constant);
        File.WriteAllLines(Path.Combine(folder, "A"), equations);
        File.WriteAllLines(Path.Combine(folder, "G"), cones);
        File.WriteAllLines(Path.Combine(folder, "b"), programme.Constants.Select(value => Invariant($"{value:R}")));
        File.WriteAllLines(Path.Combine(folder, "h"), constants.Select(h => Invariant($"{h.Axis:R} {h.U:R} {h.V:R}")));
    }

    private static void AddUnlessZero(List<string> entries, int row, int column, double value)
    {
        if (value != 0)
        {
            entries.Add(Entry(row, column, value));
        }
    }

    private static string Entry(int row, int column, double value) => Invariant($"{row + 1} {column + 1} {value:R}");
}
