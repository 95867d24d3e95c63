using System.Runtime.InteropServices;

namespace Ground.Functional.FiniteElements;

/// <summary>The free slots of a mesh, numbered, and every slot as a sum of them.</summary>
internal sealed class Unknowns
{
    private readonly (int Unknown, double Factor)[][] terms;

    public Unknowns(Mesh mesh)
    {
        var wet = mesh.Cells.Where(cell => cell.Water is not null).SelectMany(cell => cell.Nodes[..cell.Shape!.Corners]).ToHashSet();
        var all = Enumerable.Range(0, Mesh.Lanes * mesh.Positions.Count);
        Slots = [.. all.Where(slot => !mesh.Ties.ContainsKey(slot) && (slot % Mesh.Lanes != Mesh.Water || wet.Contains(slot / Mesh.Lanes)))];
        (int Unknown, double Factor)[] Resolve(int slot) => mesh.Ties.TryGetValue(slot, out var tie)
            ? [.. tie.SelectMany(term => Resolve(term.Slot).Select(each => (each.Unknown, each.Factor * term.Factor)))]
            : Array.BinarySearch(Slots, slot) is >= 0 and var unknown ? [(unknown, 1)] : [];

        terms = [.. all.Select(Resolve)];
    }

    /// <summary>Each unknown's own slot.</summary>
    public int[] Slots { get; }

    public int Count => Slots.Length;

    public bool IsPressure(int unknown) => Slots[unknown] % Mesh.Lanes == Mesh.Water;

    /// <summary>The largest displacement, or pore pressure, among some values of the unknowns.</summary>
    public double Greatest(double[] values, bool ofPressure) => values.Where((_, i) => IsPressure(i) == ofPressure).Select(Math.Abs).DefaultIfEmpty().Max();

    /// <summary>A cell's slots as sums of unknowns, in the order of the unknowns.</summary>
    public (int Unknown, int Local, double Factor)[] Of(Cell cell)
    {
        List<(int Unknown, int Local, double Factor)> found = [];
        for (var local = 0; local < Mesh.Lanes * cell.Nodes.Length; local++)
        {
            foreach (var (unknown, factor) in local % Mesh.Lanes == Mesh.Water && cell.Water is null ? [] : terms[Mesh.Slot(cell.Nodes[local / Mesh.Lanes], local % Mesh.Lanes)])
            {
                found.Add((unknown, local, factor));
            }
        }

        found.Sort((a, b) => a.Unknown == b.Unknown ? a.Local - b.Local : a.Unknown - b.Unknown);
        return [.. found];
    }

    public Vec[] Spread(double[] values)
    {
        var nodal = new Vec[terms.Length / Mesh.Lanes];
        var slots = MemoryMarshal.Cast<Vec, double>(nodal.AsSpan());
        for (var slot = 0; slot < terms.Length; slot++)
        {
            foreach (var (unknown, factor) in terms[slot])
            {
                slots[slot] += factor * values[unknown];
            }
        }

        return nodal;
    }

    public double[] Gather(ReadOnlySpan<Vec> nodal)
    {
        var values = new double[Count];
        var slots = MemoryMarshal.Cast<Vec, double>(nodal);
        for (var slot = 0; slot < terms.Length; slot++)
        {
            foreach (var (unknown, factor) in terms[slot])
            {
                values[unknown] += factor * slots[slot];
            }
        }

        return values;
    }
}
