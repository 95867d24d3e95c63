using System.Runtime.InteropServices;

namespace Ground.Functional.FiniteElements;

/// <summary>A body's symmetric matrix: its pattern, laid out once, and its factors.</summary>
internal sealed class SystemMatrix
{
    private const int CellsAtOnce = 128, MostEntries = Mesh.Lanes * 20 * 20;

    private readonly Body body;
    private readonly (int Unknown, int Local, double Factor)[][] terms;
    private readonly SparsePattern pattern;
    private double[]? values;

    public SystemMatrix(Body body, Func<SparsePattern, ISparseSolver> solver)
    {
        var (mesh, unknowns) = (body.Mesh, body.Unknowns);
        (this.body, terms) = (body, [.. mesh.Cells.Select(unknowns.Of)]);
        var touching = terms.SelectMany((own, cell) => own.Select(term => (term.Unknown, cell))).ToLookup(each => each.Unknown, each => each.cell);
        var (starts, rows, seen) = (new int[unknowns.Count + 1], new List<int>(), new int[unknowns.Count]);
        for (var column = 0; column < unknowns.Count; column++)
        {
            rows.Add(column);
            foreach (var cell in touching[column])
            {
                foreach (var (row, _, _) in terms[cell])
                {
                    if (row > column && seen[row] != column + 1)
                    {
                        rows.Add(row);
                        seen[row] = column + 1;
                    }
                }
            }

            CollectionsMarshal.AsSpan(rows)[starts[column]..].Sort();
            starts[column + 1] = rows.Count;
        }

        // A node between two grid lines goes with the first, so that every cut falls on a line.
        var places = unknowns.Slots.Select(slot => mesh.Places[slot / Mesh.Lanes]).SelectMany(place => (double[])[place.I / 2, place.J / 2, place.K / 2]);
        pattern = new(starts, [.. rows], [.. places], [.. Enumerable.Range(0, unknowns.Count).Select(unknowns.IsPressure)]);
        Solver = solver(pattern);
    }

    public ISparseSolver Solver { get; }

    /// <summary>The matrix's entries at the body's latest trial. The array is used again by the next call.</summary>
    public double[] Assemble(double flowDays, CancellationToken cancellation)
    {
        Array.Clear(values ??= new double[pattern.Rows.Length]);
        var (matrices, cores) = (new Vec[Math.Min(CellsAtOnce, terms.Length) * MostEntries], Environment.ProcessorCount);
        foreach (var cells in Enumerable.Range(0, terms.Length).Chunk(CellsAtOnce))
        {
            ParallelLoop.For(cells.Length, null, i => body.Matrix(cells[i], flowDays, matrices.AsSpan(i * MostEntries, MostEntries)), cancellation);

            // Each thread adds to columns of its own, cell by cell, so the sums do not depend on the threads.
            ParallelLoop.For(cores, null, core => Array.ForEach(cells, cell => Add(cell, MemoryMarshal.Cast<Vec, double>(matrices.AsSpan((cell - cells[0]) * MostEntries)), core, cores)), cancellation);
        }

        if (body.Mesh.Spring is var (slot, stiffness))
        {
            values[pattern.Starts[Array.BinarySearch(body.Unknowns.Slots, slot)]] += stiffness;
        }

        return values;
    }

    private void Add(int cell, ReadOnlySpan<double> matrix, int core, int cores)
    {
        var (own, height, rows, into) = (terms[cell], Mesh.Lanes * body.Mesh.Cells[cell].Nodes.Length, pattern.Rows, values!);
        for (var (j, first) = (0, 0); j < own.Length; j++)
        {
            first = own[j].Unknown == own[first].Unknown ? first : j;
            for (var (i, entry) = (first, pattern.Starts[own[j].Unknown]); i < own.Length && own[j].Unknown / 4 % cores == core; i++)
            {
                while (rows[entry] < own[i].Unknown)
                {
                    entry++;
                }

                into[entry] += own[i].Factor * own[j].Factor * matrix[(own[j].Local * height) + own[i].Local];
            }
        }
    }
}
