using System.Runtime.InteropServices;

namespace Ground.Functional.FiniteElements;

/// <summary>
/// A model's symmetric tangent matrix: its pattern, which is laid out once, its assembly, and the solver that factorises it.
/// </summary>
internal sealed class SystemMatrix
{
    /// <summary>The matrices of this many cells take about 6 MB.</summary>
    private const int CellsAtOnce = 128;

    /// <summary>Columns are dealt to the threads in runs of about one node's.</summary>
    private const int ColumnsInRun = 4;

    private readonly DiscreteModel model;
    private readonly CellDofTerm[][] termsOfCell;
    private readonly SparsePattern pattern;
    private double[]? values;

    public SystemMatrix(DiscreteModel model, Func<SparsePattern, ISparseSolver> createSolver)
    {
        this.model = model;
        termsOfCell = [.. model.Mesh.Cells.Select(model.Unknowns.TermsOf)];
        pattern = LayOut();
        Solver = createSolver(pattern);
    }

    public ISparseSolver Solver { get; }

    /// <summary>The matrix's entries at the model's latest trial. The array is used again by the next call.</summary>
    public double[] Assemble(double flowDays, CancellationToken cancellation)
    {
        values ??= new double[pattern.Rows.Length];
        Array.Clear(values);

        var cellMatrices = new Vec[Math.Min(CellsAtOnce, termsOfCell.Length) * CellMatrices.MostVectors];
        Span<Vec> MatrixAt(int i) => cellMatrices.AsSpan(i * CellMatrices.MostVectors, CellMatrices.MostVectors);

        var threads = Environment.ProcessorCount;
        foreach (var cells in Enumerable.Range(0, termsOfCell.Length).Chunk(CellsAtOnce))
        {
            // Each thread adds to columns of its own, cell by cell, so the sums do not depend on the threads.
            void AddCells(int thread)
            {
                for (var i = 0; i < cells.Length; i++)
                {
                    AddCell(cells[i], MemoryMarshal.Cast<Vec, double>(MatrixAt(i)), thread, threads);
                }
            }

            ParallelLoop.For(cells.Length, progress: null, i => model.CellMatrix(cells[i], flowDays, MatrixAt(i)), cancellation);
            ParallelLoop.For(threads, progress: null, AddCells, cancellation);
        }

        if (model.Mesh.Spring is var (dof, stiffness))
        {
            var diagonal = pattern.Starts[model.Unknowns.UnknownOf(dof)];
            values[diagonal] += stiffness;
        }

        return values;
    }

    /// <summary>Two unknowns have an entry if they share a cell, and every unknown has one on the diagonal.</summary>
    private SparsePattern LayOut()
    {
        var size = model.Unknowns.Count;
        var cellsOfUnknown = termsOfCell
            .SelectMany((terms, cell) => terms.Select(term => (term.Unknown, Cell: cell)))
            .ToLookup(each => each.Unknown, each => each.Cell);

        var starts = new int[size + 1];
        List<int> rows = [];
        var lastColumnOfRow = new int[size];
        Array.Fill(lastColumnOfRow, -1);
        for (var column = 0; column < size; column++)
        {
            rows.Add(column);
            foreach (var cell in cellsOfUnknown[column])
            {
                foreach (var (row, _, _) in termsOfCell[cell])
                {
                    if (row > column && lastColumnOfRow[row] != column)
                    {
                        rows.Add(row);
                        lastColumnOfRow[row] = column;
                    }
                }
            }

            CollectionsMarshal.AsSpan(rows)[starts[column]..].Sort();
            starts[column + 1] = rows.Count;
        }

        var coordinates = model.Unknowns.Dofs.SelectMany(GridCoordinates);
        var isPressure = Enumerable.Range(0, size).Select(model.Unknowns.IsPressure);
        return new(starts, [.. rows], [.. coordinates], [.. isPressure]);
    }

    /// <summary>A node between two grid lines goes with the first, so that every cut of the dissection falls on a line.</summary>
    private double[] GridCoordinates(int dof)
    {
        var place = model.Mesh.Places[Mesh.NodeOf(dof)];
        return [place.I / 2, place.J / 2, place.K / 2];
    }

    /// <summary>Adds the lower triangle of a cell's matrix, in the columns that belong to one thread.</summary>
    private void AddCell(int cell, ReadOnlySpan<double> cellMatrix, int thread, int threads)
    {
        var terms = termsOfCell[cell];
        var height = Mesh.Lanes * model.Mesh.Cells[cell].Nodes.Length;
        var rows = pattern.Rows;
        var entries = values!;

        // The terms are in the order of their unknowns, so the lower triangle starts at the first term of a column's own unknown.
        var firstOfUnknown = 0;
        for (var j = 0; j < terms.Length; j++)
        {
            var column = terms[j];
            if (column.Unknown != terms[firstOfUnknown].Unknown)
            {
                firstOfUnknown = j;
            }

            if (column.Unknown / ColumnsInRun % threads != thread)
            {
                continue;
            }

            var entry = pattern.Starts[column.Unknown];
            for (var i = firstOfUnknown; i < terms.Length; i++)
            {
                var row = terms[i];
                while (rows[entry] < row.Unknown)
                {
                    entry++;
                }

                entries[entry] += row.Factor * column.Factor * cellMatrix[(column.LocalDof * height) + row.LocalDof];
            }
        }
    }
}
