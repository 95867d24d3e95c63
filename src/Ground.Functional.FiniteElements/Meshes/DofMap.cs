using System.Runtime.InteropServices;

namespace Ground.Functional.FiniteElements;

/// <summary>
/// Numbers the free dofs of a mesh as the unknowns of its equations, and writes every dof as a sum of them: u = T·x.
/// This is master–slave elimination of the constraints.
/// </summary>
internal sealed class DofMap
{
    /// <summary>The rows of T: for each dof, the unknowns that it is a sum of.</summary>
    private readonly (int Unknown, double Factor)[][] sums;

    public DofMap(Mesh mesh)
    {
        var pressureNodes = mesh.Cells
            .Where(cell => cell.Water is not null)
            .SelectMany(cell => cell.Nodes[..cell.Shape!.Corners])
            .ToHashSet();
        bool Exists(int dof) => Mesh.LaneOf(dof) != Mesh.Water || pressureNodes.Contains(Mesh.NodeOf(dof));

        var allDofs = Enumerable.Range(0, Mesh.Lanes * mesh.Positions.Count);
        Dofs = [.. allDofs.Where(dof => !mesh.Constraints.ContainsKey(dof) && Exists(dof))];
        sums = [.. allDofs.Select(dof => Resolve(mesh, dof))];
    }

    /// <summary>Each unknown's own dof, in rising order.</summary>
    public int[] Dofs { get; }

    /// <summary>How many unknowns there are.</summary>
    public int Count => Dofs.Length;

    /// <summary>Negative if the dof is not free.</summary>
    public int UnknownOf(int dof) => Array.BinarySearch(Dofs, dof);

    public bool IsPressure(int unknown) => Mesh.LaneOf(Dofs[unknown]) == Mesh.Water;

    /// <summary>The largest magnitude of a displacement among some values of the unknowns.</summary>
    public double GreatestDisplacement(double[] values) => Greatest(values.Where((_, unknown) => !IsPressure(unknown)));

    /// <summary>The largest magnitude of a pore pressure among them; zero if there is none.</summary>
    public double GreatestPressure(double[] values) => Greatest(values.Where((_, unknown) => IsPressure(unknown)));

    /// <summary>A cell's dofs as sums of unknowns, in the order of the unknowns.</summary>
    public CellDofTerm[] TermsOf(Cell cell)
    {
        var lanes = cell.Water is null ? Mesh.Lanes - 1 : Mesh.Lanes;
        List<CellDofTerm> terms = [];
        for (var node = 0; node < cell.Nodes.Length; node++)
        {
            for (var lane = 0; lane < lanes; lane++)
            {
                foreach (var (unknown, factor) in sums[Mesh.Dof(cell.Nodes[node], lane)])
                {
                    terms.Add(new(unknown, Mesh.Dof(node, lane), factor));
                }
            }
        }

        terms.Sort((a, b) => a.Unknown == b.Unknown ? a.LocalDof - b.LocalDof : a.Unknown - b.Unknown);
        return [.. terms];
    }

    /// <summary>T·x: the values at every node, from those of the unknowns.</summary>
    public Vec[] Expand(double[] values)
    {
        var nodal = new Vec[sums.Length / Mesh.Lanes];
        var byDof = MemoryMarshal.Cast<Vec, double>(nodal.AsSpan());
        for (var dof = 0; dof < sums.Length; dof++)
        {
            foreach (var (unknown, factor) in sums[dof])
            {
                byDof[dof] += factor * values[unknown];
            }
        }

        return nodal;
    }

    /// <summary>Tᵀ·f: the force on each unknown, from those at the nodes.</summary>
    public double[] Reduce(ReadOnlySpan<Vec> nodal)
    {
        var values = new double[Count];
        var byDof = MemoryMarshal.Cast<Vec, double>(nodal);
        for (var dof = 0; dof < sums.Length; dof++)
        {
            foreach (var (unknown, factor) in sums[dof])
            {
                values[unknown] += factor * byDof[dof];
            }
        }

        return values;
    }

    private static double Greatest(IEnumerable<double> values) => values.Select(Math.Abs).DefaultIfEmpty().Max();

    /// <summary>Follows a dof's constraints down to unknowns, since it may be tied to one that is tied in turn.</summary>
    private (int Unknown, double Factor)[] Resolve(Mesh mesh, int dof)
    {
        if (mesh.Constraints.TryGetValue(dof, out var masters))
        {
            return
            [
                .. from master in masters
                   from term in Resolve(mesh, master.Dof)
                   select (term.Unknown, term.Factor * master.Factor),
            ];
        }

        var unknown = UnknownOf(dof);
        return unknown >= 0 ? [(unknown, 1)] : [];
    }
}
